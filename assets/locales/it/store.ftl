## Desk

mixed-problems = Problemi misti
review = Ripasso
hand-in-written = Le tue risposte sono in { $path }. Consegna questo file all'insegnante.
test-not-resumed = Questo test era in sospeso, ma la raccolta o il seme sono cambiati, quindi ricomincia da capo.
hand-in-would-replace = { $path } esiste già e non è la tua consegna per questa raccolta. Scegli un altro nome.
hand-in-sat-before = { $path } contiene già le tue risposte. Restano nel file, ma se ora rispondi a qualcosa conterà questo tentativo.
hand-in-later-counts = Conta questo tentativo, e nel file resta anche ciò che avevi già consegnato.
hand-in-earlier-counts = Questo tentativo non ha risposte, quindi conta ancora quello precedente.
hand-in-full = Con questo tentativo { $path } supererebbe il limite di { $most } MB, quindi resta com'è.
hand-in-ungradable = Però supera il limite di { $most } MB, quindi l'insegnante dovrà correggerlo a mano.

## Files

cause-not-found = il file o la cartella non esiste
cause-not-allowed = mancano i permessi
cause-disk-full = il disco è pieno
cause-too-large = il file sarebbe più grande del consentito
cause-exists = esiste già qualcosa con quel nome
cause-is-folder = è una cartella
cause-not-folder = una parte del percorso non è una cartella
cannot-read = Non riesco a leggere { $path }: { $cause }.
cannot-write = Non riesco a scrivere { $path }: { $cause }.

## Menus

layout-two-row = due righe
layout-three-row = tre righe
layout-ruffini = Ruffini
menu-home = Horner
menu-watch = Guarda
menu-learn = Impara
menu-practise = Esercitati
menu-test = Test
menu-settings = Impostazioni
menu-open-file = Apri una raccolta
menu-level = livello { $level }
menu-nothing-due = niente da ripassare: prova qualcosa di nuovo
menu-one-skill = Un argomento
menu-one-skill-note = problemi nuovi al tuo livello
menu-homework = Il mio esercizio
menu-homework-note = scegli il tipo e compila un modulo
menu-fresh-note = su misura per te, ogni volta diversi
menu-broken = Raccolta inutilizzabile
menu-broken-note = aprila per sapere perché
menu-due = { $count } { $count ->
        [one] argomento
       *[other] argomenti
    } da ripassare oggi
menu-watch-note = la regola in azione, passo per passo
menu-learn-note = lezioni brevi, dall'inizio
menu-practise-note = con la correzione a ogni casella
menu-test-note = scopri a che punto sei
menu-explore = Esplora
menu-explore-note = prova un tuo polinomio
menu-progress = Progressi
menu-progress-note = livelli, errori e punteggi
menu-continue = Continua
menu-pack = Raccolta
menu-open = Apri
menu-open-note = una raccolta data dall'insegnante
setting-on = sì
setting-off = no
setting-language = Lingua
setting-layout = Tabella
setting-motion = Animazioni
setting-ascii = Caratteri semplici
setting-plain = Avvio in solo testo
menu-pack-size = { $count } { $count ->
        [one] domanda
       *[other] domande
    }

## Packs

unknown-pack = Non c'è nessun file o raccolta di nome «{ $name }».
pack-id-taken = «{ $id }» è l'id di una raccolta inclusa. Danne un altro a questa, con una riga id = "…" all'inizio.
pack-is-built-in = La raccolta «{ $id }» è inclusa, quindi non si può rimuovere.

## Progress

cause-disk-error = il disco è pieno o guasto, oppure la dimensione dei file è limitata
no-home = Non trovo la tua cartella personale, quindi non salvo nulla. Indica una cartella in HORNER_HOME.
progress-newer = I progressi in { $path } vengono da un horner più recente. Restano come sono, e questa volta non salvo nulla.
progress-damaged = Il file dei progressi { $path } è danneggiato. Resta com'è, e questa volta non salvo nulla. Spostalo per ripartire da zero.
progress-unsaved = Non riesco a salvare i progressi in { $path }: { $cause }. Puoi continuare senza salvare.
progress-locked = Un altro programma sta usando { $path }. Puoi continuare: salverò i progressi quando il file sarà libero.
progress-caught-up = I progressi vengono di nuovo salvati, e non si è perso nulla.
progress-still-locked = Un altro programma sta ancora usando { $path }, quindi non ho potuto salvare gli ultimi progressi.

## Settings

settings-newer = Le impostazioni in { $path } vengono da un horner più recente. Restano come sono, e le modifiche non vengono salvate.
settings-damaged = Non riesco a leggere la riga { $line } delle impostazioni in { $path }. Il file resta com'è, e le modifiche non vengono salvate.

## Summary

best-so-far = record: { $score } su { $total }
due-in = tra { $days } { $days ->
        [one] giorno
       *[other] giorni
    }
due-now = da ripassare
progress-empty = Qui non c'è ancora nulla. Esercitati un po' o fai un test.
progress-answers = Finora hai dato { $answers } { $answers ->
        [one] risposta
       *[other] risposte
    }.
menu-path = Il mio percorso
menu-start-here = Inizia da qui
menu-start-here-note = scegli un obiettivo e segui i passi
path-question = Qual è il tuo obiettivo?
path-finished = tutto fatto: prova un test
path-next = Prossimo passo
path-placement = Salta ciò che so
path-placement-note = pochi problemi mostrano cosa sai fare
path-other-goal = Cambia obiettivo
stop-done = ✓
stop-ticked = ✓ { $title }
stop-open = ○ { $title }
menu-spot = Trova l'errore
menu-spot-note = trova il passo sbagliato e correggilo
menu-mend = Correggi un errore
menu-mend-note = due minuti su un tuo errore
menu-topics = Argomenti a scelta
menu-topics-note = quelli che hai studiato, o che scegli
topics-start = Inizia il test
topics-count = argomenti scelti: { $count }
topics-length = Lunghezza
topics-none = Prima scegli almeno un argomento.
round-more = Un altro giro
round-stop = Per ora basta
slip-cured = ✓ superato
slip-open = da correggere
skill-untried = non ancora provato
menu-sentence = I miei compiti
menu-sentence-note = scrivi il testo così com'è
