kind-inequality = Disequazioni
idea-inequality = Trova le radici reali. Tra due radici vicine il segno non può cambiare, quindi basta un segno per ogni intervallo.

input-relation = Il verso del confronto con 0: <, <=, > o >=

question-inequality = Risolvi { $inequality } nei numeri reali.

relation-differs = Questo verso è diverso da quello scritto nella disequazione. Togli uno dei due.
relation-missing = A una disequazione serve il verso. Scrivilo, come in x^2 - 1 < 0, oppure usa la chiave «relation».
chart-roots = Metti in ordine le radici reali. Il segno può cambiare solo in una di esse.
chart-factor = La riga di { $factor } mostra il suo segno in ogni intervallo.
chart-product = Moltiplica i segni di ogni colonna.
ask-chart = Scrivi il segno di { $name } { $count ->
        [one] nell'unico intervallo
       *[other] in ognuno dei { $count } intervalli, da sinistra a destra
    }.
hint-chart = All'estrema destra ha il segno del coefficiente direttore, { $lead }. Cambia a ogni radice di molteplicità dispari.
inequality-one-side = Porta tutto a primo membro.
inequality-read = Prendi le colonne in cui { $wanted }.

mistake-ends-included = Gli intervalli sono giusti, ma la disuguaglianza è stretta. In una radice il valore è 0, quindi le radici sono escluse.
mistake-ends-excluded = Gli intervalli sono giusti, ma la disequazione ammette anche lo 0. Quindi ogni radice è una soluzione.
mistake-opposite-side = Lì il segno è quello opposto. La domanda chiede dove { $wanted }.
mistake-even-root = Hai cambiato segno a ogni radice. In una radice di molteplicità pari il segno non cambia.
hint-chart-even = Una potenza pari non è mai negativa.
hint-chart-factor = Molto a destra questo fattore è positivo. Cambia segno solo dove vale 0.
label-relation = Il verso, se non è già scritto sopra
