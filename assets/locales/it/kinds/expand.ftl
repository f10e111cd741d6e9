kind-expand = Sviluppare i prodotti
idea-expand = Moltiplica ogni termine di una parentesi per ogni termine dell'altra, poi somma i termini simili.

input-powers = Chiedi solo i coefficienti di questi gradi: 5; 4

question-expand = Sviluppa e riduci { $poly }.
question-coefficients = In { $poly }, trova { $count ->
        [one] il coefficiente
       *[other] i coefficienti
    } di { $terms }.

expand-grid = Moltiplica { $first } per { $second } in una griglia: ogni termine per ogni termine.
expand-power-line = { $term }: { $sum }
expand-power = Somma i coefficienti di tutte le caselle con { $term }.
ask-collect = Somma i termini simili della griglia.
expand-collect = Somma i termini che hanno lo stesso grado.
expand-columns = Scrivi ogni parte sotto le sue potenze. Un meno davanti a una parentesi ne cambia tutti i segni.

mistake-term-by-term = Hai moltiplicato solo il primo per il primo e l'ultimo per l'ultimo. Ogni termine va moltiplicato per tutti quelli dell'altra parentesi.
mistake-minus-before-bracket = Il meno davanti a una parentesi cambia il segno di tutti i suoi termini, non solo del primo.
