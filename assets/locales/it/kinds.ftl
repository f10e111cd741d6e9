## Base

kind-base = Basi numeriche
idea-base = Le cifre sono i coefficienti di un polinomio, e il numero è il suo valore nella base. Per passare a una nuova base, dividi più volte per quella base.
hint-digits = Un numero per ogni cifra. A vale 10, B vale 11 e così via.
hint-digit-count = Numeri nella riga in alto: { $count }.
ask-digits = Prepara la tabella. { $how }
base-whole = Le cifre della parte intera sono i coefficienti, e a sinistra va la base.
base-fraction = Le cifre dopo la virgola vanno in ordine inverso, seguite da uno 0, e a sinistra va 1 fratto la base.
base-value = La somma degli ultimi numeri delle righe è il valore.
base-value-of-row = L’ultimo numero della riga è il valore.
base-period = Il periodo aggiunge una serie geometrica, che qui è l'ultimo termine.
base-digit = cifra
base-divide = Dividi per { $base } finché il quoziente è 0. I resti sono le cifre, a partire dall'ultima.
ask-base-remainder = Qual è il resto di { $number } diviso { $base }?
base-multiply = Moltiplica la parte frazionaria per { $base }. La parte intera del risultato è la cifra successiva. Quando una frazione ritorna, le cifre si ripetono.
ask-base-whole = Qual è la parte intera di { $product }?
base-goes-on = Si continua allo stesso modo, fino a { $digits } cifre.
question-base = Converti { $numeral } dalla base { $from } alla base { $to }.
mistake-remainders-order = Le tue cifre sono in ordine inverso. Il primo resto è l'ultima cifra.
mistake-digits-order = Hai preso le cifre da destra. Si comincia dalla cifra più a sinistra.
mistake-digit-zero = Hai saltato gli zeri. La cifra 0 ha la sua colonna come le altre.
mistake-digit-sum = Hai solo sommato le cifre. Prima di ogni somma moltiplica per la base { $base }.

## Bounds

kind-bounds = Limitazioni delle radici
idea-bounds = Ogni regola usa solo i moduli dei coefficienti, senza segno, e li confronta con il coefficiente direttore o con il termine noto.
bounds-constant = Una costante non ha radici, quindi non c'è nulla da limitare.
rule-cauchy = Cauchy
rule-lower = dal basso
rule-sum = somma
rule-max = massimo
rule-radical = radicali
rule-cauchy-is = Vale 1 + A/|aₙ|, dove A è il massimo tra |a₀|; …; |aₙ₋₁|.
rule-lower-is = Vale 1/(1 + B/|a₀|), dove B è il massimo tra |a₁|; …; |aₙ|, oppure 0 se a₀ è 0.
rule-sum-is = È la somma dei valori |aⱼ/aₙ| per j < n, oppure 1 se la somma è minore.
rule-max-is = È il massimo tra |a₀/aₙ| e i valori 1 + |aⱼ/aₙ| per 0 < j < n.
rule-radical-is = È il doppio della più grande radice k-esima di |aₙ₋ₖ/aₙ|, esatta o arrotondata per eccesso a un intero.
question-bounds = Limita il modulo delle radici di { $poly } con questa regola: { $rule }. { $formula }
mistake-missing-one = Questa è solo la frazione. La regola le aggiunge 1.
mistake-bound-lead = Non hai diviso per il modulo del coefficiente direttore, { $lead }.
mistake-other-rule = Questo è il risultato di un'altra regola: { $other }. Quella richiesta è: { $rule }.
bounds-sizes-label = |aⱼ|
bounds-sizes = Contano solo i moduli dei coefficienti.
ask-sizes = Scrivi i moduli dei coefficienti, senza segno, dalla potenza più alta.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Dividi ciascuno per il modulo del coefficiente direttore.
bounds-line = { $rule }: { $bound }
bounds-roots = Le radici: { $roots }
bounds-real-roots = Le radici reali: { $roots }
bounds-compare = Ogni radice, reale o complessa, rispetta tutte e cinque le limitazioni. Nessuna regola è sempre la migliore.

## Candidates

kind-candidates = Possibili radici
idea-candidates = Con coefficienti interi, una radice razionale è p/q: p divide il termine noto e q divide il coefficiente direttore. Valgono entrambi i segni.
candidates-too-many = Limite superato: i candidati sono più di { $most }, oppure il primo e l'ultimo coefficiente sono troppo grandi da scomporre.
question-candidates-integer = Elenca le possibili radici intere di { $poly }.
question-candidates = Elenca le possibili radici razionali di { $poly }.
mistake-p-q-swapped = Le tue frazioni sono capovolte. Il numeratore divide il termine noto { $constant }, il denominatore il coefficiente direttore { $lead }.
mistake-missing-negatives = Questi sono i candidati positivi. Ognuno va preso anche con il segno meno.
mistake-missing-fractions = Questi sono i candidati interi. Il coefficiente direttore è { $lead }, quindi ci sono anche frazioni.
ask-divisors = Elenca i divisori positivi di { $number }.
hint-divisors = I divisori vanno a coppie che hanno per prodotto il numero, e 1 c'è sempre.
candidates-p = Il numeratore di una radice, p, divide il termine noto { $constant }.
candidates-q = Il denominatore di una radice, q, divide il coefficiente direttore { $lead }.
candidates-all = Prendi ogni p fratto ogni q, ai minimi termini, con entrambi i segni.
candidates-whole = Qui servono solo numeri interi, quindi prendi ogni p con entrambi i segni.

## Choice

kind-choice = Concetti
idea-choice = Prova ogni opzione su un piccolo esempio. Basta un controesempio per escluderla.
options-count = Una domanda deve avere da 2 a { $most } opzioni.

## Count

kind-count = Contare le operazioni
idea-count = Conta solo il grado, perché si considera ogni coefficiente, anche 0 e 1. Guarda quanto aggiunge ogni potenza.
way-naive = ogni potenza da capo
way-powers = riuso delle potenze
way-horner = Ruffini-Horner
way-naive-why = Da capo, il termine di grado k richiede k moltiplicazioni: n(n + 1)/2 in tutto.
way-powers-why = Ogni potenza si ricava dalla precedente e poi si moltiplica per il suo coefficiente: 2n − 1 in tutto.
way-horner-why = La regola fa una moltiplicazione per ogni grado: n in tutto.
question-count = Quante moltiplicazioni servono per un valore di { $poly }? Metodo: { $way }. Conta ogni coefficiente, anche 0 e 1.
mistake-other-way = Questo è il conto di un altro metodo: { $other }. Quello richiesto è: { $way }.
mistake-count-zero = Hai saltato le potenze mancanti. Qui un coefficiente 0 conta come gli altri.
count-start = Conta quanto aggiunge ogni termine, nei tre modi. In ciascuno servono anche n addizioni.
count-term = Nelle tre colonne, il termine in { $term } ne aggiunge { $naive }, { $powers } e { $horner }.
ask-count-term = Quante moltiplicazioni aggiunge il termine in { $term }? Metodo: { $way }.
count-total = in tutto

## Derivative

kind-derivative = Derivate
idea-derivative = In un punto, riapplica Ruffini a ogni quoziente. La riga k + 1 finisce con la derivata k-esima divisa per k!. Senza punto, ogni termine axⁿ diventa n·axⁿ⁻¹.
question-derivative = Dato { $poly }, calcola la derivata { $wanted }.
mistake-power-kept = Hai moltiplicato per gli esponenti ma li hai lasciati uguali. Ognuno deve anche scendere di uno.
mistake-power-factor = Hai abbassato gli esponenti, ma ogni coefficiente va anche moltiplicato per il vecchio esponente.
mistake-missing-factorial = { $remainder } è l'ultimo numero della riga. Per avere la derivata moltiplicalo per { $factorial }.
mistake-row-short = Questo è { $found }. Applica Ruffini ancora una volta, alla riga senza l'ultimo numero.
derivative-rule = Moltiplica ogni coefficiente per il suo esponente e abbassa l'esponente di uno. Il termine noto sparisce.
derivative-tidy = Somma le derivate dei singoli termini.
ask-derivative = Quanto vale { $name }?
derivative-two-rows = La prima riga finisce con il valore, la seconda con la derivata. Un programma le riempie insieme, colonna per colonna.
derivative-factorial = La riga { $row } finisce con la derivata divisa per { $factorial }, quindi moltiplica per questo numero.

## Divide

kind-divide = Divisione
idea-divide = Se il divisore è di primo grado, applica Ruffini con il numero che lo annulla. L'ultima casella è il resto, le altre danno il quoziente. Altrimenti dividi in colonna.
divide-by-zero = Non si può dividere per 0.
divide-point = { $divisor } si annulla in { $point }, quindi questo numero va a sinistra.
ask-point-divisor = Per dividere per { $divisor }, quale numero va a sinistra?
hint-point-divisor = Risolvi { $equation }.
divide-meaning = L'ultimo numero è il resto. Quelli prima formano { $row }, con un grado in meno del dividendo.
divide-rescale = La tabella ha diviso per { $monic }. Il nostro divisore è quello moltiplicato per { $lead }, quindi il quoziente va diviso per { $lead }.
long-start = Scrivi i coefficienti sotto le loro potenze. A ogni passaggio si toglie un multiplo del divisore.
long-term = { $ratio } è il nuovo termine del quoziente. Moltiplicato per il divisore dà { $multiple }.
ask-long-term = Qual è il prossimo termine del quoziente?
hint-long-term = Dividi i termini di grado massimo: { $ratio }.
long-subtract = Sottrai: rimane { $rest }.
ask-long-subtract = Sottrai. Quale polinomio rimane?
hint-work-out = Calcola { $sum }.
long-end = Ciò che rimane ha grado minore del divisore, quindi è il resto.
question-divide = Dividi { $poly } per { $divisor }. Trova il quoziente e il resto.
mistake-quotient-degree = Il tuo quoziente ha grado { $degree }, come il dividendo. La divisione abbassa il grado, quindi tutti gli esponenti sono troppo alti.
mistake-not-rescaled = Questo è il quoziente per { $monic }. Il divisore è quello moltiplicato per { $lead }, quindi dividi il quoziente per { $lead }.
divide-check = Verifica: divisore per quoziente, più il resto, ridà il dividendo.

## Evaluate

kind-evaluate = Calcolare un valore
idea-evaluate = Abbassa il primo coefficiente. Poi moltiplica per il numero a sinistra e somma il coefficiente successivo, fino in fondo. L'ultimo numero è il valore.
question-evaluate = Calcola { $count ->
        [one] il valore
       *[other] i valori
    } di { $poly } per { $at }.
ask-point-value = Per calcolare { $value }, quale numero va a sinistra?
hint-point-value = È il numero che prende il posto di { $variable }, con il suo segno.
evaluate-last = L'ultimo numero di una riga è il valore in quel punto.
evaluate-quotient = I numeri prima di quel valore danno il quoziente della divisione per { $divisor }.

## Expand

kind-expand = Sviluppare i prodotti
idea-expand = Moltiplica ogni termine di una parentesi per ogni termine dell'altra, poi somma i termini simili.
expand-grid = Moltiplica { $first } per { $second } in una griglia: ogni termine per ogni termine.
hint-expand-row = Moltiplica i coefficienti e somma gli esponenti, un termine alla volta.
ask-expand-row = Sviluppa { $sum }.
expand-power-line = { $term }: { $sum }
expand-power = Somma i coefficienti di tutte le caselle con { $term }.
ask-collect = Somma i termini simili della griglia.
expand-collect = Somma i termini che hanno lo stesso grado.
question-expand = Sviluppa e riduci { $poly }.
question-coefficients = In { $poly }, trova { $count ->
        [one] il coefficiente
       *[other] i coefficienti
    } di { $terms }.
mistake-term-by-term = Hai moltiplicato solo il primo per il primo e l'ultimo per l'ultimo. Ogni termine va moltiplicato per tutti quelli dell'altra parentesi.
mistake-minus-before-bracket = Il meno davanti a una parentesi cambia il segno di tutti i suoi termini, non solo del primo.
expand-columns = Scrivi ogni parte sotto le sue potenze. Un meno davanti a una parentesi ne cambia tutti i segni.

## Factor

kind-factor = Scomposizione
idea-factor = Ogni radice r dà un fattore x − r. Trova le radici con Ruffini, dividi per i loro fattori e conserva il coefficiente direttore.
question-factor = Scomponi completamente { $poly } { $over }.
factor-unwritable = Non si può scrivere una risposta completa: le radici quadrate non bastano a scomporre { $factor } { $over }. Chiedi i fattori razionali, con «over» uguale a «rationals».
mistake-lost-leading = I tuoi fattori hanno le radici giuste, ma il loro prodotto deve cominciare con { $lead }. Manca un numero davanti.
mistake-factor-sign = I segni sono invertiti. La radice r dà il fattore { $variable } − r, non { $variable } + r.
mistake-lost-multiplicity = I fattori sono tutti giusti, ma uno si ripete. La somma dei gradi deve essere { $degree }.
factor-collect = Ogni radice r dà un fattore { $variable } − r. Con il coefficiente direttore e la parte irriducibile si ottiene il prodotto.

## From roots

kind-from-roots = Dalle radici al polinomio
idea-from-roots = Ogni radice r dà un fattore x − r, e una radice con i o con un radicale porta con sé la coniugata. Moltiplica i fattori e il coefficiente direttore.
lead-not-rational = Il coefficiente direttore deve essere un intero o una frazione, diverso da 0.
question-from-roots = Trova il polinomio di grado minimo a coefficienti razionali con coefficiente direttore { $lead } e con { $count ->
        [one] la radice
       *[other] le radici
    } { $roots }. Scrivilo sviluppato.
mistake-lead-unused = Le radici sono giuste, ma il coefficiente direttore deve essere { $lead }.
mistake-missing-conjugate = I tuoi coefficienti non sono razionali. Se una radice contiene i o un radicale, serve anche la sua coniugata.
mistake-root-once = Se una radice è elencata più volte, il suo fattore va preso altrettante volte.
from-roots-factors = Ogni radice r dà un fattore x − r.
from-roots-conjugates = Per avere coefficienti razionali servono anche le radici coniugate.
from-roots-multiply = Moltiplica per il fattore successivo.

## Gcd

kind-gcd = Massimo comune divisore
idea-gcd = Dividi un polinomio per l'altro, poi il divisore per il resto, e così via. L'ultimo resto diverso da 0 è il MCD.
gcd-of-zeros = Ogni polinomio divide 0, quindi due polinomi nulli non hanno un massimo comune divisore.
euclid-end = Il resto è 0, quindi { $divisor } è il massimo comune divisore, a meno di un fattore costante.
euclid-step = Il resto { $remainder } è il nuovo divisore.
euclid-scaled = Il resto è { $remainder }. Un fattore costante non conta, quindi continua con { $scaled }.
ask-remainder = Dividi { $dividend } per { $divisor }. Qual è il resto? Va bene anche un suo multiplo.
hint-remainder = Il quoziente è { $quotient }. Moltiplicalo per il divisore e sottrai.
question-gcd = Trova il massimo comune divisore di { $first } e { $second }. Scrivilo senza parentesi.
mistake-euclid-early = Questo è uno dei divisori intermedi, ma la divisione dà ancora un resto. Continua finché il resto è 0.
gcd-monic = Per convenzione lo si scrive con coefficiente direttore 1.

## Inequality

kind-inequality = Disequazioni
idea-inequality = Trova le radici reali. Tra due radici vicine il segno non può cambiare, quindi basta un segno per ogni intervallo.
relation-differs = Questo verso è diverso da quello scritto nella disequazione. Togli uno dei due.
relation-missing = A una disequazione serve il verso. Scrivilo, come in x^2 - 1 < 0, oppure usa la chiave «relation».
chart-roots = Metti in ordine le radici reali. Il segno può cambiare solo in una di esse.
chart-factor = Riporta il segno di { $factor } in ogni colonna.
chart-product = Moltiplica i segni di ogni colonna.
ask-chart = Scrivi il segno di { $name } { $count ->
        [one] nell'unico intervallo
       *[other] in ognuno dei { $count } intervalli, da sinistra a destra
    }.
hint-chart = All'estrema destra ha il segno del coefficiente direttore, { $lead }. Cambia a ogni radice di molteplicità dispari.
question-inequality = Risolvi { $inequality } nei numeri reali.
mistake-ends-included = Gli intervalli sono giusti, ma la disuguaglianza è stretta. In una radice il valore è 0, quindi le radici sono escluse.
mistake-ends-excluded = Gli intervalli sono giusti, ma la disequazione ammette anche lo 0. Quindi ogni radice è una soluzione.
mistake-opposite-side = Lì il segno è quello opposto. La domanda chiede dove { $wanted }.
mistake-even-root = Hai cambiato segno a ogni radice. In una radice di molteplicità pari il segno non cambia.
inequality-one-side = Porta tutto a primo membro.
inequality-read = Prendi le colonne in cui { $wanted }.

## Interpolate

kind-interpolate = Interpolazione
idea-interpolate = Per ogni punto costruisci un polinomio che lì vale 1 e negli altri punti vale 0. Moltiplica ciascuno per la sua y e somma.
points-same-x = Due punti hanno la stessa x, { $x }. Lì un polinomio ha un solo valore, quindi togline uno.
question-interpolate = Trova il polinomio di grado minimo che passa per { $points }.
mistake-missing-weights = Hai moltiplicato ogni quoziente per la sua y, ma va anche diviso per il suo valore in quel punto.
mistake-node-sign = Il tuo passa per i punti con la x cambiata di segno. Il punto di ascissa a dà il fattore x − a.
mistake-swapped-coordinates = Hai scambiato le coordinate. Il primo numero di ogni punto è x, il secondo è il valore.
hint-one-factor-at-a-time = Moltiplica una parentesi alla volta.
interpolate-omega = Questo prodotto vale 0 in ogni x data. Si sviluppa una volta sola.
interpolate-basis = Il quoziente di questa riga vale 0 in tutti gli altri punti. Diviso per { $value }, vale 1 in { $x }.
ask-basis-value = La riga { $row } dà { $quotient }. Quanto vale in { $x }?
hint-basis-value = Moltiplica le differenze tra { $x } e ciascuna delle altre x.
interpolate-sum = Moltiplica ogni quoziente per la sua y, dividilo per il suo valore e somma tutto.

## Multiplicity

kind-multiplicity = Molteplicità
idea-multiplicity = Riapplica Ruffini a ogni quoziente e conta quante righe di seguito finiscono con 0.
question-multiplicity = Qual è la molteplicità di { $point } come radice di { $poly }? Se non è radice, è 0.
mistake-stopped-dividing = Hai smesso troppo presto. Continua finché le righe finiscono con 0.
mistake-one-row-too-many = Conta solo le righe che finiscono con 0. Quella con un altro resto non vale.
multiplicity-count = La molteplicità è il numero di righe che finiscono con 0.

## Nest

kind-nest = Forma annidata
idea-nest = Lascia fuori il termine noto e raccogli una x da tutti gli altri. Poi fai lo stesso dentro la parentesi.
question-nest = Scrivi { $poly } in forma annidata.
nest-line = { $form }    ({ $count } { $count ->
        [one] moltiplicazione
       *[other] moltiplicazioni
    })
nest-start = Termine per termine, calcolando ogni potenza da capo, { $count ->
        [one] serve { $count } moltiplicazione
       *[other] servono { $count } moltiplicazioni
    }.
nest-level = Raccogli { $variable } da { $from }. Ora una sola moltiplicazione vale per tutti questi termini.
ask-nest = Raccogli { $variable } da { $from }. Che cosa rimane nella parentesi?
hint-nest = Abbassa di uno ogni esponente.

## Newton

kind-newton = Metodo di Newton
idea-newton = Due righe di Ruffini danno il valore e la derivata nella tua stima. Dividi il valore per la derivata e sottrai il risultato dalla stima.
newton-flat = Il passo { $step } è impossibile: { $slope }, quindi la tangente è orizzontale e non incontra l'asse. Parti da un altro punto.
question-newton = Fai { $steps } { $steps ->
        [one] passo
       *[other] passi
    } del metodo di Newton su { $poly } partendo da { $start }. Arrotonda ogni risultato a { $digits } { $digits ->
        [one] cifra decimale
       *[other] cifre decimali
    }.
mistake-newton-added = Hai sommato la correzione. Il valore fratto la derivata va sottratto dalla stima.
mistake-newton-inverted = La tua frazione è capovolta. Il valore va sopra e la derivata sotto.
mistake-newton-early = Questo è il risultato del passo { $step }. Fanne ancora uno.
newton-rows = Le due righe finiscono con { $value } e { $slope }.
newton-next = La tangente incontra l'asse nella nuova stima, { $name }.
ask-newton = Quanto vale { $name }, con { $digits } { $digits ->
        [one] cifra decimale
       *[other] cifre decimali
    }?
newton-deflate = Per cercare altre radici, applica Ruffini con il risultato. Più il resto { $rest } è vicino a 0, migliore è questo quoziente.

## Parameter

kind-parameter = Trovare un parametro
idea-parameter = Applica Ruffini tenendo la lettera nelle caselle. Poni l'ultima casella uguale al resto voluto e risolvi.
parameter-missing = Nel polinomio serve un'altra lettera oltre a x, come in x^3 + mx - 6.
parameter-divisor = Il divisore deve essere di primo grado, come x - 2.
parameter-drops-out = Con questo divisore il resto non dipende da { $letter }, quindi non può determinarne il valore.
question-parameter = Per quale valore di { $letter } il polinomio { $poly } è divisibile per { $divisor }?
question-parameter-remainder = Per quale valore di { $letter } la divisione di { $poly } per { $divisor } dà resto { $remainder }?
mistake-ignored-remainder = Con questo valore il resto è 0. Poni invece l'ultima casella uguale a { $remainder }.
parameter-top = Scrivi i coefficienti come al solito. La lettera { $letter } si tratta come un numero.
parameter-equation = L'ultima casella è il resto, quindi deve valere { $remainder }. Ricava { $letter }.

## Roots

kind-roots = Radici
idea-roots = Prova i candidati con Ruffini. Quando una riga finisce con 0, continua da quella. Se rimane un polinomio di secondo grado, usa la formula risolutiva.
question-known = Una radice è { $known }.
question-roots = Trova tutte le radici di { $poly } { $over }.
question-multiplicities = Indica la molteplicità di ciascuna.
roots-unwritable = Non si può scrivere una risposta completa: i radicali quadratici non bastano per le radici complesse di { $factor }. Chiedi le radici reali, con «over» uguale a «reals».
mistake-root-sign = I segni sono invertiti. Il fattore { $variable } + r dà la radice −r, e una riga che finisce con 0 dà proprio il numero alla sua sinistra.
roots-repeated = Un fattore che compare più volte dà una radice multipla.
mistake-lost-zero-root = Hai diviso per { $variable } e poi l'hai dimenticato. Anche quel fattore conta, e ha una radice.

## Square free

kind-square-free = Parte libera da quadrati
idea-square-free = Una radice multipla è anche radice della derivata. Trova il MCD tra il polinomio e la sua derivata, e dividi per esso.
question-square-free = Trova la parte libera da quadrati di { $poly }: il polinomio con le stesse radici, tutte semplici. Scrivilo senza parentesi.
mistake-repeated-part = Questo è il MCD con la derivata. Ora dividi il polinomio per il MCD.
mistake-dropped-repeats = Hai tolto del tutto le radici multiple. Ognuna deve restare, una volta sola.
square-free-derivative = Una radice di molteplicità k è radice della derivata k − 1 volte, quindi il MCD contiene proprio le ripetizioni.
square-free-divide = Dividendo per il MCD, ogni radice rimane una volta sola.

## Sturm

kind-sturm = Teorema di Sturm
idea-sturm = Costruisci la catena: il polinomio, la derivata, poi ogni resto cambiato di segno. Conta le variazioni di segno nei due estremi. La differenza è il numero di radici.
sturm-square-free = Il polinomio ha radici multiple, quindi la catena comincia dalla sua parte libera da quadrati.
sturm-first = La catena comincia con il polinomio. Ogni elemento si può moltiplicare per un numero positivo.
sturm-negated-derivative = Poi viene la derivata cambiata di segno.
sturm-derivative = Poi viene la derivata.
sturm-remainder = Dividi { $dividend } per { $divisor } e cambia segno al resto.
ask-member = Qual è { $name }? Va bene qualsiasi multiplo positivo.
question-sturm-all = Quante radici reali distinte ha { $poly }?
question-sturm = Quante radici reali distinte ha { $poly } tra { $left } e { $right }, estremi inclusi?
question-sturm-negated = Comincia la catena con l'opposto della derivata.
mistake-root-at-end = Controlla gli estremi. Una radice in un estremo conta, ma le variazioni di segno ne lasciano fuori uno.
mistake-counted-repeats = Così conti più volte una radice multipla. La domanda chiede le radici distinte.
mistake-not-negated = Questo è il conto con i resti così come sono. Nella catena di Sturm ogni resto va cambiato di segno.
sturm-changes = variazioni
sturm-table = Ora trova il segno di ogni elemento nei due estremi e conta quante volte cambia lungo la riga.
hint-signs-at = Sostituisci { $point } in ogni elemento. Conta solo il segno del risultato.
hint-signs-far = All'infinito conta solo il termine di grado massimo. A sinistra, un grado dispari ne inverte il segno.
ask-signs = Scrivi i segni dei { $count } elementi in { $place }.
sturm-row = In { $place } il segno cambia { $count } { $count ->
        [one] volta
       *[other] volte
    }. Gli zeri si saltano.
sturm-difference = Le variazioni in { $more } meno quelle in { $fewer } danno il numero di radici comprese.
sturm-end = Il conto lascia fuori l'estremo { $end }, che qui è una radice, quindi aggiungi 1.

## Taylor

kind-taylor = Sviluppo di Taylor
idea-taylor = Applica Ruffini a ogni quoziente, sempre con lo stesso numero. I resti sono i nuovi coefficienti, a partire dal termine noto.
staircase-again = Riapplica Ruffini con { $point } all'ultima riga, senza il suo ultimo numero.
question-taylor = Scrivi { $poly } in potenze di { $base }, oppure elenca quei coefficienti dal grado più alto.
mistake-staircase-order = I tuoi coefficienti sono in ordine inverso. Il primo resto è il termine noto.
mistake-one-row = Questi sono i numeri della prima riga. Solo l'ultimo è definitivo: riapplica Ruffini agli altri.
taylor-read = Gli ultimi numeri delle righe, dal basso in alto, sono i coefficienti delle potenze di { $base }.

## Test roots

kind-test-roots = Verificare le radici
idea-test-roots = Applica Ruffini una volta per ogni numero. È una radice se e solo se la sua riga finisce con 0.
question-test-roots = Quali tra i numeri { $among } sono radici di { $poly }?
mistake-tested-opposite = Hai provato l'opposto di ogni numero. A sinistra metti il numero stesso, e somma.
