kind-evaluate = Calcolare un valore
idea-evaluate = Abbassa il primo coefficiente. Poi moltiplica per il numero a sinistra e somma il coefficiente successivo, fino in fondo. L'ultimo numero è il valore.

question-evaluate = Calcola { $count ->
        [one] il valore
       *[other] i valori
    } di { $poly } per { $at }.

ask-point-value = Per calcolare { $value }, quale numero va a sinistra?
hint-point-value = È il numero che prende il posto di { $variable }, con il suo segno.
evaluate-quotient = I numeri prima di quel valore danno il quoziente della divisione per { $divisor }.
