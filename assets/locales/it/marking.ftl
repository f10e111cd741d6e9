## Draft

over-integers = nei numeri interi
over-rationals = nei numeri razionali
over-reals = nei numeri reali
over-complex = nei numeri complessi

## Hunt

hunt-candidates = Candidati: { $list }
hunt-try = Prova { $point }.
hunt-formula = La formula risolutiva dà { $roots }.

## Judge

left-reduces = { $part } si può ridurre.
left-root = { $part } si può semplificare.
left-work-out = Calcola { $part }.
left-multiply-out = Sviluppa { $part }.
left-collect = Somma i termini simili { $first } e { $second }.
wrong-rounded = { $typed } è vicino, ma è arrotondato. Scrivi il valore esatto.
wrong-too-few-places = { $typed } è vicino. Arrotonda ad almeno due cifre decimali.
wrong-places = { $typed } è vicino. Arrotonda correttamente a { $places } { $places ->
        [one] cifra decimale
       *[other] cifre decimali
    }.
wrong-plain = Non è il valore giusto.
wrong-sign-count = { $count ->
        [one] Serve { $count } segno
       *[other] Servono { $count } segni
    }.
wrong-sign = Il segno numero { $place } non è giusto.
wrong-option = Non è l'opzione giusta.
wrong-count = { $wanted ->
        [one] Serve { $wanted } numero
       *[other] Servono { $wanted } numeri
    }, ma ne leggo { $typed }.
wrong-at-place = Il numero al posto { $place } del tuo elenco, { $typed }, non è giusto.
wrong-not-candidate = { $number } non è un candidato: p deve dividere il termine noto e q il coefficiente direttore.
wrong-not-root-value = { $number } non è una radice: { $value }.
wrong-not-among = { $number } non è tra i numeri da verificare.
wrong-outside-domain = Qui { $number } non vale, perché si lavora { $over }.
wrong-not-root = { $number } non è una delle radici richieste.
wrong-multiplicity = { $number } è una radice, ma la sua molteplicità non è { $count }.
wrong-missing-candidates = Ci sono altri candidati oltre a questi.
wrong-not-empty = C'è almeno una radice da trovare.
left-multiplicity = Ora indica quali radici si ripetono e quante volte, come in { $example }.
wrong-degree = Il grado non è giusto: il tuo è { $degree }.
wrong-constant = Il termine noto non è giusto.
wrong-coefficient = Il coefficiente di { $term } non è giusto.
wrong-shifted-coefficient = In potenze di { $base }, il coefficiente di grado { $power } non è giusto.
left-powers = Scrivilo in potenze di { $base }, ciascuna una volta sola.
left-nest = { $part } si può annidare ancora: raccogli una { $variable } alla volta.
left-not-polynomial = Ogni fattore deve essere un polinomio, e { $part } non lo è.
left-factors = { $part } si scompone ancora { $over }.
wrong-not-factor = { $part } non è un fattore del polinomio.
wrong-factor-outside = { $part } ha coefficienti non ammessi { $over }.
wrong-product = Sviluppato, il tuo prodotto dà { $product }.
wrong-denominator = Il resto va scritto sopra il divisore, { $divisor }.
left-divide = Il resto { $remainder } si può dividere ancora: deve avere grado minore del divisore.
wrong-no-remainder = Il quoziente è giusto, ma c'è anche un resto.
wrong-remainder = Il quoziente è giusto, ma il resto no.
wrong-quotient = Ricontrolla il quoziente. { $detail }
wrong-set-extra = Il tuo insieme contiene { $point }, che però non è una soluzione.
wrong-set-missing = Il tuo insieme esclude { $point }, che però è una soluzione.
wrong-missing-roots = Le radici che hai scritto sono giuste, ma ce ne sono altre.
wrong-not-polynomial = Non è un polinomio: la lettera è rimasta al denominatore.

## Marking

right = Giusto.
example-number = Un numero si scrive come -3 o 1/2 o 1+sqrt(2).
example-numbers = Separa i numeri con ; come in 4; -1; 1/2.
example-list = Scrivi un elenco come 1; -2; 1/2. Se è vuoto, scrivi «nessuna».
example-formula = Per esempio { $formula }.
example-division = Scrivi il quoziente e poi il resto, come in { $x }^2 + 1; 5.
example-set = Scrivi un insieme come (-inf; 1] U (2; 3) o { $x } <= 1. Se è vuoto, scrivi «impossibile».
example-numeral = Metti il periodo tra parentesi, come in 0,0(0011).
example-signs = I segni si scrivono così: + - 0 +.
unfinished = È equivalente, ma non hai finito. { $left }
incomplete = Fin qui è vero, ma non hai finito. { $left }

## Problem

answer-is = Risposta: { $answer }

## Slips

slip-sign-of-c = Segno sbagliato a sinistra della tabella
slip-missing-zero = Nessuno 0 per una potenza mancante
slip-reversed = Numeri presi in ordine inverso
slip-no-multiply = Una moltiplicazione saltata
slip-multiplied-top-row = Moltiplicata la riga in alto, non il risultato
slip-no-add = Coefficiente in alto non sommato
slip-quotient-degree = Quoziente con un grado di troppo
slip-not-rescaled = Mancata divisione per il coefficiente direttore
slip-missing-factorial = Fattoriale dimenticato
slip-root-sign = Segni delle radici invertiti
slip-lost-leading = Coefficiente direttore perso
slip-lost-zero-root = Radice 0 persa
slip-lost-multiplicity = Radice multipla contata troppo poche volte
slip-rounded = Valore arrotondato anziché esatto
slip-missing-roots = Ricerca delle radici lasciata a metà
slip-p-q-swapped = Candidati capovolti
slip-missing-negatives = Candidati negativi dimenticati
slip-missing-fractions = Candidati frazionari dimenticati
slip-endpoints = Estremi inclusi o esclusi per errore
slip-opposite-side = Risolta la disequazione opposta
slip-even-root = Segno cambiato in una radice doppia
slip-term-by-term = Prodotti incrociati dimenticati
slip-minus-before-bracket = Meno davanti alla parentesi non distribuito
slip-other-method = Regola diversa da quella richiesta
slip-stopped-early = Manca l'ultimo passo
slip-one-row-too-many = Contata la riga con resto non nullo
slip-power-kept = Esponenti non abbassati nella derivata
slip-missing-one = Dimenticato l'1 in una limitazione
slip-not-negated = Resto di Sturm non cambiato di segno
slip-root-at-end = Radice in un estremo dimenticata
slip-counted-repeats = Radice multipla contata più volte
slip-newton-added = Correzione di Newton sommata
slip-newton-inverted = Frazione di Newton capovolta
slip-swapped-coordinates = x e y scambiate
slip-missing-weights = Polinomi di base non divisi per il loro valore
slip-missing-conjugate = Radice coniugata dimenticata
slip-ignored-remainder = Resto posto uguale a 0 anziché a quello voluto
slip-repeated-part = Dato il MCD anziché il quoziente
mistake-sign-of-c = Hai usato { $used }, oppure hai sottratto. Il numero a sinistra è { $point }, e con Ruffini si somma sempre.
mistake-missing-zero = Hai saltato una colonna. Il termine di grado { $power } manca, ma serve comunque il suo 0: le colonne sono { $count }.
mistake-reversed = Hai cominciato dalla parte sbagliata, da { $last }. Parti dalla potenza più alta, che ha coefficiente { $first }.
mistake-no-multiply = Hai solo sommato, come in { $sum }. Prima di sommare moltiplica l'ultimo risultato per { $point }.
mistake-multiplied-top-row = Hai moltiplicato per { $point } il numero { $coefficient } della riga in alto. Va moltiplicato l'ultimo risultato, nella riga in basso.

## Steps

mistake-subtracted = Hai sottratto: { $difference }. Con Ruffini si somma sempre, perché il segno è già nel numero { $point } a sinistra.
mistake-no-add = { $product } è solo il prodotto. Ora somma { $above }, dalla riga in alto.
mistake-point-sign = Attenzione al segno. Con { $used } a sinistra, la tabella dividerebbe per il binomio sbagliato.
mistake-member-sign = Il segno è opposto. Un elemento della catena si può moltiplicare solo per un numero positivo, e il resto va cambiato di segno.
row-cell-wrong = Ricontrolla la casella { $place }, dove hai scritto { $typed }.
row-follows = Le caselle con ~ sono coerenti con il tuo numero.

## Beside the answer

wrong-claim = Hai scritto { $claim }, ma qui non è vero.
wrong-other-point = Dai il valore in { $point }, ma la domanda lo chiede in { $points }.
left-solve = Risolvi { $equation }.
wrong-not-divisor = { $number } non è un divisore di { $whole }.
wrong-missing-divisors = Sono tutti divisori di { $whole }, ma ce ne sono altri.
left-product = Scrivilo come prodotto, mettendo in evidenza ogni fattore.
example-values = Scrivi il valore. Se sono più di uno, metti ; tra l'uno e l'altro.
example-yes-or-no = Scrivi sì o no, e se vuoi il motivo: no, P(7) = 3.
example-counts = Per esempio: 3 o 1 positive, 0 negative.
wrong-missing-values = Ciò che hai trovato soddisfa le condizioni, ma c'è un'altra soluzione.
wrong-conditions = Con { $values } non tutte le condizioni sono soddisfatte. Sostituisci in ciascuna per vedere quale non vale.
wrong-not-between = { $number } è una radice, ma è fuori dall'intervallo richiesto.
wrong-pair = { $first } e { $second } hanno somma { $sum } e prodotto { $product }.
wrong-positive-count = Il numero delle radici positive non è giusto. Conta le variazioni di segno nel polinomio così com'è.
wrong-negative-count = Il numero delle radici negative non è giusto. Cambia il segno delle potenze dispari e riconta le variazioni.
left-other-side = Indica sia il numero delle radici positive sia quello delle negative.
left-fewer-roots = La regola ammette anche 2 radici in meno, 4 in meno e così via. Elenca anche questi casi.
wrong-conclusion = Il tuo motivo è vero, ma dimostra il contrario. Resto 0 vuol dire sì, ogni altro resto vuol dire no.
wrong-yes-or-no = È il contrario. Calcola il resto: solo 0 vuol dire sì.
left-reason = Spiega perché, con il resto o con il valore del polinomio.
left-whole-divisor = Così hai trattato solo una parte di { $divisor }. Concludi per tutto il divisore.
wrong-other-divisor = Parli di { $other }, ma la domanda riguarda { $divisor }.
wrong-root-or-factor = Una radice è un numero, mentre un fattore è un polinomio. Non confonderli.
wrong-way-round = È il contrario: la domanda è se { $divisor } è un fattore del polinomio.
wrong-reason-point = { $point } non è il numero da provare: non annulla { $divisor }.
wrong-sum-on-the-way = Arrivi al valore giusto, ma un calcolo intermedio non dà quel valore.
left-like-terms = Somma i termini simili in { $part }.
left-letter = Resta da trovare { $letter }.
left-asked = Ora calcola ciò che è richiesto.
slip-letters-swapped = Valori dati alle lettere sbagliate
slip-sides-swapped = Radici positive e negative scambiate
slip-signs-not-turned = Potenze dispari non cambiate di segno
slip-vieta-sign = Segno sbagliato nelle formule di Viète
slip-vieta-lead = Formule di Viète senza coefficiente direttore
wrong-part-with = Non è il valore giusto. Ricontrolla i termini con { $letter }.
wrong-part-without = I termini con le lettere sono giusti, ma il numero da solo no.
