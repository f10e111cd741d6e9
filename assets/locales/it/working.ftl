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
