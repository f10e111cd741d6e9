## Activity

unknown-lesson = Non esiste una lezione «{ $name }».

## Arguments

help-arguments = Argomenti
help-options = Opzioni
help-usage = Uso:
help-commands = Comandi
help-examples = Esempi:
help-json = Stampa in JSON
help-kind = Il tipo di problema: { $kinds }
help-inputs = Chiavi del problema
help-batch = Leggi un problema JSON per riga e stampa un risultato JSON per riga
help-pack-name = Il file di una raccolta, o l'id di una inclusa o installata
help-level = Il livello dei problemi generati, da 1 a 5
help-pack-file = Il file di una raccolta
help-pack-export = Crea schede di esercizi o un deposito di domande
help-export-to = Il formato: html, latex o moodle
help-export-variants = Quante varianti creare, fino a { $most }
help-export-output = Scrivi in questo file, non sul terminale
help-export-key = Scrivi anche risposte e svolgimenti in questo file
help-pack = Scrivi, controlla, installa ed esporta raccolte
help-pack-new = Crea una raccolta funzionante da cui partire
help-pack-check = Trova ogni errore nelle raccolte e stampa le risposte
help-pack-list = Elenca le raccolte incluse e installate
help-pack-add = Installa una raccolta, o una sua copia più recente
help-pack-remove = Rimuovi una raccolta installata
help-pack-id = L'id di una raccolta installata
help-csv = Stampa in CSV per un foglio di calcolo
help-show = Anima lo svolgimento di un problema
help-solve = Stampa lo svolgimento e la risposta di un problema
help-latex = Stampa lo svolgimento in LaTeX
help-answer = La risposta da correggere
help-check = Correggi una risposta
help-practice = Esercitati con la correzione; senza argomenti, fai il ripasso
help-test = Fai un test con punteggio
help-fresh = Usa problemi appena generati
help-student = Il tuo nome, che determina anche la tua variante
help-hand-in = Scrivi le tue risposte in questo file, per l'insegnante
help-hand-ins = Le consegne, o le cartelle che le contengono
help-shell = bash, zsh, fish, elvish o powershell
help-learn = Leggi le lezioni
help-lesson = Il nome o il numero di una lezione
help-explore = Lavora su un tuo polinomio, accanto al suo grafico
help-progress = Mostra gli esercizi fatti e i punteggi
help-grade = Correggi le consegne in base alla tua raccolta
help-completions = Stampa i completamenti per una shell
help-man = Stampa la pagina di manuale
help-lang = La lingua: { $codes }
help-layout = Come disegnare la tabella: two-row, three-row o ruffini
help-seed = Lo stesso numero intero genera sempre gli stessi problemi
help-plain = Usa righe di testo, senza spostare il cursore
help-ascii = Non usare caratteri speciali in formule e tabelle
help-help = Stampa questa guida
help-version = Stampa la versione
help-horner = Un tutor per la regola di Ruffini (schema di Horner). Senza comandi apre la schermata iniziale.

## Batch

batch-not-json = Questa riga non è un oggetto JSON: la lettura si è fermata alla colonna { $column }.

## Check

check-wrong = Sbagliato.
check-unreadable = Non riesco a leggerlo.
check-read-as = Letto come: { $read }

## Cli

stream-failed = Lettura o scrittura non riuscita: { $cause }

## Pack

pack-written = Ho scritto { $file }. Aprilo con un editor di testo, poi esegui: horner pack check { $file }
pack-replaced = Raccolta «{ $id }» aggiornata. I progressi sugli esercizi invariati restano.
pack-installed = Raccolta «{ $id }» installata. Ora è nella schermata iniziale.
pack-removed = Raccolta «{ $id }» rimossa.
pack-has-faults = { $file } contiene { $count } { $count ->
        [one] errore
       *[other] errori
    }.
template-about = Una raccolta per horner. Le righe che iniziano con # sono commenti. Formule e testi vanno tra virgolette dritte.
template-check = Dopo ogni modifica esegui: horner pack check FILE. Trova ogni errore e stampa le risposte.
template-title = La mia prima raccolta
template-language = Come vengono lette le virgole nelle formule di questo file.
template-test = Le regole quando è usata come test. Per attivare una riga togli il # iniziale.
template-first = Tu scrivi il problema, e il programma calcola la risposta.
template-prompt = Usa la regola di Ruffini.
template-expect = Con «expect», il controllo fallisce se il programma trova un'altra risposta.
template-options = Scelta multipla: le opzioni sbagliate nascono dagli errori tipici.
template-choice = Una domanda a parole. «correct» conta a partire da 1.
template-question = Una riga della tabella finisce con 0. Che cos'è il numero alla sua sinistra?
template-right = Una radice
template-wrong = Il grado
template-random = Problemi generati, livelli da 1 a 5. Ogni studente riceve i suoi.
pack-key-line = { $id }. { $question }
pack-key-is-sample = Questa è una variante della raccolta. Ogni studente ha la sua; aggiungi --seed per vederne una precisa.
pack-is-sound = { $file } è in ordine. Domande: { $count }. Punti: { $total }. Sufficienza: { $pass }.
pack-list-built-in = { $title } ({ $size })
pack-list-installed = { $title } ({ $size }, installata)

## Usage

usage-unknown-flag = Qui non esiste l'opzione --{ $name }.
usage-unknown-command = Non esiste il comando «{ $name }».
usage-extra-word = «{ $argument }» è una parola di troppo. Metti tra virgolette tutto ciò che contiene spazi.
usage-missing = Manca questo: { $argument }.
usage-conflict = { $argument } non si può usare insieme a { $other }.
usage-encoding = Una parte del comando non è testo Unicode valido.
usage-no-value = { $argument } richiede un valore.
usage-bad-value = { $argument } non può essere «{ $value }». { $help }.
usage-see-help = Per saperne di più esegui: { $command } --help
help-text = Il testo del problema, in una riga. Può anche stare al posto di KIND
sentence-as-flags = Finora è letto come: { $words }
