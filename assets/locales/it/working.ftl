## Table

top-row-with-zeros = Scrivi i coefficienti in riga, dalla potenza più alta. Per ogni potenza mancante metti uno 0.
top-row = Scrivi i coefficienti in riga, dalla potenza più alta.
ask-top-row = Prepara la tabella: scrivi i coefficienti di { $poly }.
hint-top-row = Scendi da { $highest } fino al termine noto: { $count } { $count ->
        [one] numero
       *[other] numeri
    }, con 0 per ogni potenza mancante.
row-point = A sinistra c’è { $point }, che moltiplica ogni risultato di questa riga.
cell-down = Abbassa il primo coefficiente, { $sum }.
hint-cell-down = Il primo numero si ricopia soltanto da sopra.
cell-sum = { $multiply }, poi { $add }.
hint-cell = Moltiplica { $previous } per { $point }, poi somma { $above }.
cell-absent = Manca il termine in { $term }, quindi nella sua colonna c'è 0.
ask-cell-rounded = Completa la casella indicata, con { $places } { $places ->
        [one] cifra decimale
       *[other] cifre decimali
    }.
ask-cell = Completa la casella indicata.
label-remainder = resto
factors-so-far = Fattori trovati: { $factors }
move-given-factors = fattori già dati
move-common-factor = raccoglimento totale
move-perfect-square = quadrato di un binomio
move-perfect-cube = cubo di un binomio
move-difference-of-squares = differenza di quadrati
move-cubes = somma o differenza di cubi
move-square-root = radice quadrata
move-trinomial = somma e prodotto
move-formula = formula risolutiva
move-grouping = raccoglimento parziale
move-substitution = sostituzione
move-scheme = tabella di Ruffini
move-long-division = divisione in colonna
move-direct = sostituzione del numero
top-row-with-letters = Scrivi i coefficienti come al solito. Le lettere si trattano come numeri.
direct-put-in = Sostituisci { $point } al posto di { $variable }, tra parentesi dove serve.
direct-terms = Calcola ogni termine: prima la potenza, poi il prodotto.
ask-direct-terms = Quanto vale ogni termine? Scrivili tutti ({ $count }), con il loro segno.
hint-direct-terms = Una potenza pari di un numero negativo è positiva, una dispari è negativa.
direct-add = Somma i termini.
ask-direct-sum = Sommali. Quanto vale { $name }?
remainder-theorem = Il resto della divisione per { $divisor } è { $value }.
remainder-last-cell = L'ultimo numero della riga è il resto, ed è anche il valore del polinomio in quel punto.
powers-leaves = { $power } dà resto { $remainder }
powers-cycle = { $power } diviso per { $divisor } dà come resto solo { $value }. Quindi si può mettere ovunque questo resto al posto della potenza.
powers-split = { $split }. Sostituisci ciò che è tra parentesi e dividi ciò che ha ancora grado troppo alto.
powers-squaring = Arriva a { $power } elevando più volte al quadrato, e ogni volta tieni solo il resto.
powers-add = Metti ciascuno di questi resti al posto della sua potenza e somma i termini simili.
ask-power-remainder = Qual è il resto della divisione di { $power } per { $divisor }?
hint-power-cycle = Dividi { $power } per { $divisor }. Nel resto la variabile non compare più.
