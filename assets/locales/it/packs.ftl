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
toml-backslash = Tra virgolette doppie la barra rovesciata ha un significato speciale. Metti questo testo tra apici: '…'.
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
pack-too-much-work = Qui la raccolta supera il limite di calcolo, quindi il seguito non è stato letto. Dividila o usa problemi più piccoli.
pack-pass-wanted = Qui serve un numero di punti, o una percentuale come "80%".
pack-pass-out-of-reach = Nessuno può superare il test: il totale dei punti è { $total }. Abbassa la soglia o aggiungi esercizi.

## Pack

fresh-test = Problemi nuovi
pack-too-few-problems = Questo livello non ha { $count } problemi diversi. Chiedine meno o alza il livello.
pack-too-few-options = Non riesco a creare { $count } opzioni diverse. Chiedine meno o elencale tu.

## Question

option-line = { $letter }) { $option }

## Source

pack-unknown-key = Qui la chiave «{ $key }» non è prevista.
pack-table-wanted = Qui serve una tabella con queste chiavi: { $keys }.
pack-value-wanted = Qui serve un numero semplice, un testo tra virgolette o un loro elenco.
pack-one-value-wanted = Qui serve un solo valore, non un elenco.
unknown-language = La lingua «{ $code }» non è disponibile.
pack-flag-wanted = Qui serve true o false.
pack-amount-wanted = Qui serve un numero semplice maggiore di 0, al massimo { $most }.
pack-count-wanted = Qui serve un intero da { $least } fino al limite di { $most }.
