## Decode

pack-legacy-encoding = Questo file non è in UTF-8, quindi è stato letto come { $encoding }. Se gli accenti sono sbagliati, salvalo in UTF-8 o imposta «language».

## Exercise

pack-kind-missing = A questo esercizio serve il tipo, per esempio kind = "evaluate".
no-generator = I problemi di tipo «{ $kind }» non si possono generare.
pack-beside-random = Un esercizio generato sceglie da sé «{ $key }». Togli questa riga oppure quella con «random».
pack-approximate = La risposta di questo esercizio, { $answer }, non è esatta. Sono accettati i decimali arrotondati ad almeno due cifre.
pack-key-disagrees = Il programma trova un'altra risposta: { $answer }. { $why } Correggi il problema o questa riga.
pack-no-right-option = Nessuna di queste opzioni è giusta. Aggiungi la risposta, { $answer }.
pack-option-twice = Questa opzione compare due volte. Cambiane una.
pack-several-right-options = C'è più di un'opzione giusta: { $letters }. Tienine una sola.

## Fault

pack-fault-at = { $file }:{ $line }:{ $column }: { $message }
toml-duplicate = Questa voce compare due volte. Togline una, o inizia un nuovo esercizio con [[exercise]].
toml-curly-quotes = Queste sono virgolette tipografiche. Usa quelle dritte: "…".
toml-backslash = Tra virgolette doppie la barra rovesciata ha un significato speciale.
pack-lost-command = Tra virgolette doppie l'inizio di «{ $command }» è letto come un carattere invisibile, quindi il comando va perso.
toml-keep-backslash = Scrivi la barra due volte, o metti questo testo tra apici: '…', oppure '''…''' se ha un apostrofo o più righe.
toml-lower-case = Scrivi true e false in minuscolo.
toml-list = In un elenco metti tra virgolette tutto tranne i numeri semplici, come in [1, "1/2"], e chiudi ogni parentesi.
toml-unquoted = Tutto ciò che non è un numero semplice va tra virgolette: "{ $value }".
toml-unclosed = In questa riga le virgolette non sono chiuse.
toml-other = Non riesco a leggere questa riga. Una riga è chiave = "valore", oppure [[exercise]], [test] o un commento dopo #.

## Load

pack-too-large = Limite superato: una raccolta può occupare al massimo { $most } MB.
pack-newer = Questa raccolta ha il formato { $version }, ma il programma legge fino al formato { $newest }. Aggiorna horner.
pack-bad-id = Un id è un nome breve, adatto a un file, come "settimana-3".
pack-empty = Qui non ci sono esercizi. Comincia ciascuno con una riga [[exercise]].
pack-too-many = È superato il limite di { $most } esercizi per raccolta.
pack-same-id = Un altro esercizio ha già l'id «{ $id }». Danne uno diverso a questo.
pack-id-too-long = Questo id ha più di { $most } caratteri, quindi le sue domande usano il numero dell'esercizio. Accorcialo.
pack-too-much-work = Qui la raccolta supera il limite di calcolo, quindi il seguito non è stato letto. Dividila o usa problemi più piccoli.
pack-pass-wanted = Qui serve un numero di punti, o una percentuale come "80%".
pack-pass-out-of-reach = Nessuno può superare il test: il totale dei punti è { $total }. Abbassa la soglia o aggiungi esercizi.
pack-pass-as-share = Se intendi una percentuale dei punti, scrivi pass = "{ $percent }".
pack-pass-is-low = Così basta un punteggio di { $enough } su { $total } per superare il test. Se intendi una percentuale dei punti, scrivi pass = "{ $percent }".

## Misplaced

pack-belongs-to-test = «{ $key }» riguarda le regole del test. Ogni regola va subito sotto una riga [test]; se manca, aggiungila.
pack-belongs-at-top = «{ $key }» riguarda tutta la raccolta. Sposta questa voce all'inizio del file, prima di ogni riga tra parentesi quadre.
pack-belongs-to-either = Qui «{ $key }» non ha significato. Se è della raccolta, sposta questa voce all'inizio del file. Se è di un esercizio, spostala subito sotto la sua riga [[exercise]].
pack-maybe-of-pack = Se vale per tutta la raccolta, spostala all'inizio del file.
pack-maybe-of-exercise = Se è di un esercizio, spostala subito sotto la sua riga [[exercise]].
pack-maybe-of-random = Per un esercizio generato scrivi random = {"{"} level = 2, count = 3 {"}"}.
pack-stray-entry = Questa voce «{ $key }» appartiene all'ultimo esercizio, non alla raccolta. Se è per la raccolta, spostala all'inizio del file. Altrimenti spostala subito sotto la riga [[exercise]].

## Pack

fresh-test = Problemi nuovi
pack-too-few-problems = Questo livello non ha { $count } problemi diversi. Chiedine meno o alza il livello.
pack-too-few-options = Non riesco a creare { $count } opzioni diverse. Chiedine meno o elencale tu.

## Question

option-line = { $letter }) { $option }
pack-same-prompt = (La stessa introduzione della prima domanda di questo esercizio.)

## Source

pack-unknown-key = Qui la chiave «{ $key }» non è prevista.
pack-table-wanted = Qui serve una tabella con queste chiavi: { $keys }.
pack-value-wanted = Qui serve un numero semplice, un testo tra virgolette o un loro elenco.
pack-one-value-wanted = Qui serve un solo valore, non un elenco.
unknown-language = La lingua «{ $code }» non è disponibile.
pack-flag-wanted = Qui serve true o false.
pack-amount-wanted = Qui serve un numero semplice maggiore di 0, al massimo { $most }.
pack-count-wanted = Qui serve un intero da { $least } fino al limite di { $most }.
pack-id-is-device = Windows non permette di chiamare un file «{ $id }». Scegli un altro id, come "settimana-3".
