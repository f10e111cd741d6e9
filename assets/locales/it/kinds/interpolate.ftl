kind-interpolate = Interpolazione
idea-interpolate = Per ogni punto costruisci un polinomio che lì vale 1 e negli altri punti vale 0. Moltiplica ciascuno per la sua y e somma.

input-points = I punti: (0; 1); (1; 3)

question-interpolate = Trova il polinomio di grado minimo che passa per { $points }.

points-same-x = Due punti hanno la stessa x, { $x }. Lì un polinomio ha un solo valore, quindi togline uno.
hint-one-factor-at-a-time = Moltiplica una parentesi alla volta.
interpolate-omega = Questo prodotto vale 0 in ogni x data. Si sviluppa una volta sola.
interpolate-basis = Il quoziente di questa riga vale 0 in tutti gli altri punti. Diviso per { $value }, vale 1 in { $x }.
ask-basis-value = La riga { $row } dà { $quotient }. Quanto vale in { $x }?
hint-basis-value = Moltiplica le differenze tra { $x } e ciascuna delle altre x.
interpolate-sum = Moltiplica ogni quoziente per la sua y, dividilo per il suo valore e somma tutto.

mistake-missing-weights = Hai moltiplicato ogni quoziente per la sua y, ma va anche diviso per il suo valore in quel punto.
mistake-node-sign = Il tuo passa per i punti con la x cambiata di segno. Il punto di ascissa a dà il fattore x − a.
mistake-swapped-coordinates = Hai scambiato le coordinate. Il primo numero di ogni punto è x, il secondo è il valore.
