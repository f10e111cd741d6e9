kind-parameter = Trovare un parametro
idea-parameter = Applica Ruffini tenendo la lettera nelle caselle. Poni l'ultima casella uguale al resto voluto e risolvi.

input-remainder = Il resto voluto (0 se omesso)

question-parameter = Per quale valore di { $letter } il polinomio { $poly } è divisibile per { $divisor }?
question-parameter-remainder = Per quale valore di { $letter } la divisione di { $poly } per { $divisor } dà resto { $remainder }?

parameter-missing = Nel polinomio serve un'altra lettera oltre a x, come in x^3 + mx - 6.
parameter-divisor = Il divisore deve essere di primo grado, come x - 2.
parameter-drops-out = Con questo divisore il resto non dipende da { $letter }, quindi non può determinarne il valore.
parameter-top = Scrivi i coefficienti come al solito. La lettera { $letter } si tratta come un numero.
parameter-equation = L'ultima casella è il resto, quindi deve valere { $remainder }. Ricava { $letter }.

mistake-ignored-remainder = Con questo valore il resto è 0. Poni invece l'ultima casella uguale a { $remainder }.
parameter-use-unknowns = Con più lettere, o con una potenza di una lettera, usa il tipo «unknowns».
parameter-value = Quel valore è il resto, quindi deve essere { $remainder }. Ricava { $letter }.
