## Attempt

ask-row = Scrivi tutta la riga in basso: { $count } numeri.
ask-option = Scegli un'opzione.
ask-answer = Scrivi la tua risposta.
ask-meaning = Allora, qual è la risposta?
offer-working = Se non sai come andare avanti, posso mostrartelo.
offer-steps = Procedendo passo passo vedrai dov'è l'errore.
candidate-failed = { $number } è già stato scartato, e non può diventare una radice più avanti.
candidates-open = Ancora da provare: { $open }

## Hand in

hand-in-too-large = Supera il limite di { $most } MB per una consegna.
hand-in-damaged = È danneggiato o non è una consegna: la lettura si è fermata alla riga { $line }, colonna { $column }.
hand-in-newer = Viene da una versione più recente. Aggiorna horner.
grade-blank = Non contiene risposte, quindi conta { $other }, della stessa persona.
grade-sat-again = { $file } contiene { $count } tentativi con risposte, ed è stato corretto l'ultimo.
grade-unmarked = { $file }: risposte che non è stato possibile correggere, e quindi senza punti: { $count }. Controllale tu. Domande: { $questions }.

## Practice

aimed-at = Attenzione a questo errore: { $slip }.
level-up = Hai raggiunto il livello { $level } in questo argomento.
practice-summary = Giusti senza aiuto: { $unaided }. Con aiuto: { $helped }. Sbagliati: { $missed }. Saltati: { $skipped }.

## Test

test-time-left = ancora { $time }
test-terms = Punti per la sufficienza: { $pass } su { $total }.
test-minutes = Hai { $minutes } { $minutes ->
        [one] minuto
       *[other] minuti
    }.
test-skipped = saltata
test-keeps-decimal-comma = Hai iniziato questo test in un'altra lingua ({ $language }), e le virgole si leggono ancora in quel modo: 2,5 è due e mezzo. Separa i numeri con il punto e virgola.
test-keeps-decimal-point = Hai iniziato questo test in un'altra lingua ({ $language }), e le virgole si leggono ancora in quel modo. Scrivi i decimali con il punto, come 2.5.
test-passed = { $score }/{ $total }  superato
test-failed = { $score }/{ $total }  non superato

## Workbench

bench-nothing-to-undo = Non c'è nulla da annullare.
bench-start = Scrivi un numero da provare.
bench-root = { $point } è una radice. Puoi dividere per il suo fattore.
bench-no-root = Con { $point } la riga finisce con { $value }.
bench-nothing-to-divide = Per dividere serve una radice. Prima trova un numero la cui riga finisce con 0.
bench-divided = La radice { $root } è stata tolta, e si riparte dalla sua riga.
bench-no-newton = Il metodo di Newton serve per le radici reali che non sono frazioni, e qui non ne trova. Prova i candidati.
bench-newton = Il metodo di Newton passa per { $steps } e arriva a { $root }. Da qui in poi i numeri sono approssimati.
bench-other-start = Da { $tried } non ci si arriva, quindi parto più vicino.
bench-flat-start = In { $tried } la derivata è 0, quindi parto da un altro punto.
bench-bound = Nessuna radice ha modulo maggiore di { $bound }.
bench-found = Radici trovate: { $roots }
bench-too-many = I candidati sono troppi per elencarli.
right-quotient = Questo è il quoziente.
ask-remainder-too = E qual è il resto?
hint-product = { $multiply }. Ora somma lungo la colonna.
stage-top-row = I coefficienti
stage-point = Il numero a sinistra
stage-candidate = Scegli un candidato
stage-cells = Moltiplica e somma
stage-after-table = Prosegui dalla tabella
stage-answer = Scrivi la risposta
ask-cell-or-rest = Riempi la casella segnata, o il resto della riga con spazi tra i numeri.
goal-school = Una verifica a scuola
goal-school-note = regola di Ruffini, radici, fattori, disequazioni
goal-course = Tutto il corso
goal-course-note = tutte le lezioni, dall’inizio
goal-computing = Informatica
goal-computing-note = calcolo veloce, basi numeriche, metodo di Newton
stop-lesson = Lezione: { $title }
stop-practice = Esercizi: { $title }
point-is-there = Quel numero è già a sinistra. Prosegui con la prima casella.
right-remainder = Questo è il resto.
ask-quotient-too = E qual è il quoziente?
right-quadratic-roots = Giusto, sono le radici del polinomio di secondo grado rimasto.
ask-product = Prima il prodotto: quanto fa { $factors }?
ask-sum = Ora somma lungo la colonna: quanto fa { $sum }?
right-product = Questo è il prodotto: { $multiply }.
wrong-cell-product = { $factors } non fa { $typed }.
wrong-product-sign = Controlla il segno: segni uguali danno più, segni diversi danno meno.
stage-common-factor = Il fattore comune
stage-candidates = Elenca i candidati
stage-signs = La tabella dei segni
remedy-yours = Hai scritto { $typed }
remedy-example = Con questo errore: { $typed }
remedy-right = È giusto { $answer }
remedy-then = Ora tre problemi in cui questo errore si vedrebbe. Risolvili senza aiuto e sarà superato.
round-mind = Fai attenzione: { $slip } ({ $count }×).
round-rose = { $skill }: ora sei al livello { $level }.
round-first = { $skill }: per la prima volta senza aiuto.
round-cured = Errore superato: { $slip }.
spot-top-row = La riga in alto è { $row }.
spot-point = A sinistra va { $point }.
spot-step = Passo { $step } di { $count }: { $says }
spot-ask-step = Un passo è sbagliato. Quale?
spot-ask-top-row = Come dovrebbe essere la riga in alto?
spot-ask-point = Quale numero dovrebbe stare a sinistra?
spot-ask-cell = Quale numero dovrebbe stare in fondo a quella colonna?
spot-ask-answer = Quali sono il quoziente e il resto?
spot-found = Sì, è questo il passo sbagliato.
spot-is-right = Quel passo è giusto. Cerca più avanti.
spot-follows = Quel passo segue correttamente dai precedenti. Cerca prima.
spot-shown = Il passo sbagliato è il numero { $step }. Dovrebbe essere { $mend }.
spot-slip = Un insegnante scriverebbe accanto: «{ $why }»
spot-summary = Trovati e corretti al primo tentativo: { $found } su { $count }.
route-only-one = Per questo problema non c'è un altro metodo.
route-now = Ora procediamo { $route }.
right-own-factors = Giusto. Proseguiamo dai tuoi fattori.
