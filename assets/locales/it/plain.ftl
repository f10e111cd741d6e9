## Console

plain-choose = Scrivi un numero da 1 a { $count }, o premi Invio per tornare indietro.

## Explore

explore-ask = Scrivi un polinomio.
plain-explore-help = Scrivi un numero da provare, oppure :divide, :newton, :undo, :graph o :quit.
plain-graph = Il grafico incontra l'asse vicino a: { $roots }. Ha massimi o minimi vicino a: { $turns }.

## Learn

plain-next-page = Premi Invio per continuare, o scrivi :quit.

## Menu

plain-entry = { $label }: { $note }
open-file-ask = Scrivi il percorso del file di una raccolta.
plain-keeps = Invio conferma { $typed }, mentre - lo toglie.
plain-field = { $help }. { $kept }

## Practice

plain-practice-help = Al posto della risposta puoi scrivere :hint, :show, :skip o :quit. Con :direct scegli tra i passaggi e la sola risposta, con :route passi a un altro metodo.
place-of = { $place } di { $count }
title-and-part = { $title } · { $part }
plain-cell = La colonna { $column } ha { $above } in alto. Che cosa va nella riga in basso?

## Progress

plain-skill = { $skill }: livello { $level }, { $due }
slip-count = { $count }× { $slip }
plain-past-test = { $date }  { $title }: { $result }
progress-skills = Argomenti
progress-slips = Errori frequenti
progress-tests = Test

## Test

practise-misses = Esercitati sugli errori
plain-next = E adesso?
plain-save = Salva le risposte per l’insegnante
plain-test-help = Una riga vuota salta la domanda.
test-resumed = Questo test era stato interrotto e riprende da dove si era fermato.
plain-keep-answer = Riscrivila, o premi Invio per confermarla.
plain-kept-answer = La tua risposta finora: { $answer }. Una riga vuota la mantiene.
plain-result-right = { $number }. Giusto. { $title }: { $answer }
plain-result-wrong = { $number }. Sbagliato. { $title }. Tu: { $given }. Risposta giusta: { $answer }
plain-result-unmarked = { $number }. Impossibile correggerla. { $title }. Tu: { $given }. Risposta giusta: { $answer }
plain-lesson = Da leggere: { $title } (horner learn { $id })
no-such-command = Il comando «{ $command }» non esiste.
question-missed = ✗ { $title }
plain-list-help = Scrivi :list per scegliere un’altra domanda.
plain-suggestion = Ti consiglio di continuare così. { $step }
plain-spot-help = Scrivi il numero del passo sbagliato, oppure :show, :skip o :quit.
plain-sequel = Per scomporre ora il polinomio o trovarne le radici: horner "{ $poly }"
