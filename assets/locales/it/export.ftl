## Exporting

export-key-with-moodle = Un deposito di domande Moodle contiene già le risposte e non ha pagine, quindi --key, --answers e --compact valgono solo per html e latex.
export-same-file = { $path } è indicato due volte. La raccolta, --output, --key e --answers devono essere file diversi.
export-too-many = Sono { $count } domande, oltre il limite di { $most } per esportazione. Chiedi meno varianti.
export-too-much-work = Limite di calcolo per un'esportazione superato. Chiedi meno varianti o dividi la raccolta.
export-too-wordy = Limite di { $most } MB per esportazione superato. La consegna e il suggerimento si ripetono in ogni domanda, e quelli dell'esercizio «{ $id }» occupano più spazio di tutti. Accorciali, oppure chiedi meno domande o varianti.
export-failed = Esportazione non riuscita: { $cause }
export-seed = Per riottenere gli stessi problemi aggiungi: --seed { $seed }
export-variants-alike = In questa raccolta nulla è generato o mescolato, quindi le varianti sono tutte uguali.
export-missing-glyphs = Il testo ha caratteri che pdflatex non sa comporre. Al loro posto c'è un punto interrogativo in un riquadro; --to html li conserva.
export-written = Ho scritto { $path }.
help-pack-schema = Stampa il JSON Schema delle raccolte, per gli editor

## Worksheets

sheet-key-title = { $title }: risposte e svolgimenti
sheet-variant = Variante { $number }
sheet-variant-with-seed = Variante { $number } (seme { $seed })
sheet-name = Nome:
sheet-date = Data:
sheet-answer = Risposta:
sheet-marks = Punti: { $marks }
sheet-table-too-wide = Questa tabella è troppo larga per la stampa.

## Moodle

moodle-name = { $id }. { $title } (variante { $number })
moodle-how-to-fill = Scrivi un numero in ogni casella, senza spazi, anche se è 0 o 1. Scrivi le frazioni ai minimi termini, come -3/4.
moodle-how-to-fill-monic = Scrivi il polinomio con coefficiente direttore 1. Metti 0 per ogni potenza che manca.
moodle-how-to-fill-numeral = Scrivi il numero senza spazi, senza zeri inutili all'inizio e senza la base. Se le cifre si ripetono, metti tra parentesi il periodo più corto, il prima possibile, come 0,1(6).

## Grading

grade-left-out = Il file { $file } è stato escluso. { $reason }
grade-other-pack = Risponde a un'altra raccolta, «{ $pack }».
grade-other-version = Risponde a un'altra versione di questa raccolta. Correggilo con il file che ha ricevuto lo studente.
grade-answer-count = Il numero di risposte è { $found }, ma quello delle domande è { $wanted }.
grade-no-name = Non contiene il nome dello studente.
grade-duplicate = La consegna di «{ $student }» è già stata corretta da { $other }. Togli quella che non deve contare.
grade-not-json = Il file { $file } è stato saltato, perché il nome non finisce con .json.
grade-too-deep = Ho saltato { $file }, perché è dentro troppe sottocartelle.
grade-seed-not-by-name = Il file { $file } è stato corretto, ma il suo seme è { $seed }, mentre il nome «{ $student }» dà { $expected }. Se hai fissato un seme per la classe, indicalo anche qui con --seed. Un test avviato senza --student estrae un seme a caso.
grade-seed-not-as-given = Il file { $file } è stato corretto, ma il suo seme è { $seed } e non { $expected }.
grade-nothing = Non c'è nessuna consegna che si possa correggere.
grade-summary = Consegne corrette: { $graded }. Sufficienti: { $passed }. Media: { $mean }/{ $total }.
grade-slips = Errori più comuni

## Columns of tables and spreadsheets

column-student = Studente
column-score = Punteggio
column-total = Totale
column-passed = Superato
column-minutes = Minuti
column-seed = Seme
column-file = File
column-question = Domanda
column-title = Titolo
column-right = Giuste
column-rate = Quota
column-times = Volte
column-students = Studenti
column-marks-for = Punti { $id }
column-answer-to = Risposta { $id }
column-section = Sezione
column-date = Data
column-level = Livello
column-due = Ripasso
cell-yes = sì
cell-no = no

# Never shown. In lower case, the words that a spreadsheet reads as part of a number, a date or a price.
spreadsheet-words-in-values =
    gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
spreadsheet-truth-values = vero falso
export-turned-to-choice = In queste domande Moodle non sa controllare la risposta scritta, quindi sono diventate a scelta multipla: { $ids }.
sheet-label = { $id }.
sheet-answers-title = { $title }: risposte
help-export-answers = Scrivi anche le risposte di tutte le varianti, nel minor numero di pagine
help-export-compact = Solo le domande, senza spazio per scrivere
moodle-how-to-fill-decimal = Scrivi un numero decimale, senza unità di misura.
