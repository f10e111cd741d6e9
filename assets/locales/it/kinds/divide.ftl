kind-divide = Divisione
idea-divide = Se il divisore è di primo grado, applica Ruffini con il numero che lo annulla. L'ultima casella è il resto, le altre danno il quoziente. Altrimenti dividi in colonna.

question-divide = Dividi { $poly } per { $divisor }. Trova il quoziente e il resto.

divide-by-zero = Non si può dividere per 0.
divide-point = { $divisor } si annulla in { $point }, quindi questo numero va a sinistra.
ask-point-divisor = Per dividere per { $divisor }, quale numero va a sinistra?
hint-point-divisor = Risolvi { $equation }.
divide-meaning = L'ultimo numero è il resto. Quelli prima formano { $row }, con un grado in meno del dividendo.
divide-rescale = La tabella ha diviso per { $monic }. Il nostro divisore è quello moltiplicato per { $lead }, quindi il quoziente va diviso per { $lead }.
long-start = Scrivi tutte le potenze, con 0 per quelle mancanti. A ogni passaggio si toglie un multiplo del divisore.
long-term = { $ratio } è il nuovo termine del quoziente. Moltiplicato per il divisore dà { $multiple }.
ask-long-term = Qual è il prossimo termine del quoziente?
hint-long-term = Dividi i termini di grado massimo: { $ratio }.
long-subtract = Sottrai: rimane { $rest }.
ask-long-subtract = Sottrai. Quale polinomio rimane?
long-end = Ciò che rimane ha grado minore del divisore, quindi è il resto.
divide-check = Verifica: divisore per quoziente, più il resto, ridà il dividendo.

mistake-quotient-degree = Il tuo quoziente ha grado { $degree }, come il dividendo. La divisione abbassa il grado, quindi tutti gli esponenti sono troppo alti.
mistake-not-rescaled = Questo è il quoziente per { $monic }. Il divisore è quello moltiplicato per { $lead }, quindi dividi il quoziente per { $lead }.
divide-by-letter = La potenza più alta del divisore deve avere davanti un numero. Una lettera potrebbe valere 0.
long-in-table = La tabella è la stessa divisione senza le potenze.
long-same-numbers = Nella riga in basso ci sono i numeri con cui inizia ogni passaggio, e poi il resto.
