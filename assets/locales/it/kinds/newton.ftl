kind-newton = Metodo di Newton
idea-newton = Due righe di Ruffini danno il valore e la derivata nella tua stima. Dividi il valore per la derivata e sottrai il risultato dalla stima.

input-start = La stima iniziale
input-steps = Quanti passi fare (1 se omesso)
input-digits = A quante cifre decimali arrotondare (4 se omesso)

question-newton = Fai { $steps } { $steps ->
        [one] passo
       *[other] passi
    } del metodo di Newton su { $poly } partendo da { $start }. Arrotonda ogni risultato a { $digits } { $digits ->
        [one] cifra decimale
       *[other] cifre decimali
    }.

newton-flat = Il passo { $step } è impossibile: { $slope }, quindi la tangente è orizzontale e non incontra l'asse. Parti da un altro punto.
newton-rows = Le due righe finiscono con { $value } e { $slope }.
newton-next = La tangente incontra l'asse nella nuova stima, { $name }.
ask-newton = Quanto vale { $name }, con { $digits } { $digits ->
        [one] cifra decimale
       *[other] cifre decimali
    }?
newton-deflate = Per cercare altre radici, applica Ruffini con il risultato. Più il resto { $rest } è vicino a 0, migliore è questo quoziente.

mistake-newton-added = Hai sommato la correzione. Il valore fratto la derivata va sottratto dalla stima.
mistake-newton-inverted = La tua frazione è capovolta. Il valore va sopra e la derivata sotto.
mistake-newton-early = Questo è il risultato del passo { $step }. Fanne ancora uno.
