kind-square-free = Parte libera da quadrati
idea-square-free = Una radice multipla è anche radice della derivata. Trova il MCD tra il polinomio e la sua derivata, e dividi per esso.

question-square-free = Trova la parte libera da quadrati di { $poly }: il polinomio con le stesse radici, tutte semplici. Scrivilo senza parentesi.

square-free-derivative = Una radice di molteplicità k è radice della derivata k − 1 volte, quindi il MCD contiene proprio le ripetizioni.
square-free-divide = Dividendo per il MCD, ogni radice rimane una volta sola.

mistake-repeated-part = Questo è il MCD con la derivata. Ora dividi il polinomio per il MCD.
mistake-dropped-repeats = Hai tolto del tutto le radici multiple. Ognuna deve restare, una volta sola.
