kind-derivative = Derivate
idea-derivative = In un punto, riapplica Ruffini a ogni quoziente. La riga k + 1 finisce con la derivata k-esima divisa per k!. Senza punto, ogni termine axⁿ diventa n·axⁿ⁻¹.

input-order = L'ordine della derivata (1 se omesso)

question-derivative = Dato { $poly }, calcola la derivata { $wanted }.

derivative-tidy = Somma le derivate dei singoli termini.
derivative-two-rows = La prima riga finisce con il valore, la seconda con la derivata. Un programma le riempie insieme, colonna per colonna.
derivative-factorial = La riga { $row } finisce con la derivata divisa per { $factorial }, quindi moltiplica per questo numero.

mistake-power-kept = Hai moltiplicato per gli esponenti ma li hai lasciati uguali. Ognuno deve anche scendere di uno.
mistake-power-factor = Hai abbassato gli esponenti, ma ogni coefficiente va anche moltiplicato per il vecchio esponente.
mistake-missing-factorial = { $remainder } è l'ultimo numero della riga. Per avere la derivata moltiplicalo per { $factorial }.
mistake-row-short = Questo è { $found }. Applica Ruffini ancora una volta, alla riga senza l'ultimo numero.
