kind-gcd = Massimo comune divisore
idea-gcd = Dividi un polinomio per l'altro, poi il divisore per il resto, e così via. L'ultimo resto diverso da 0 è il MCD.

input-with = Il secondo polinomio

question-gcd = Trova il massimo comune divisore di { $first } e { $second }. Scrivilo senza parentesi.

gcd-of-zeros = Ogni polinomio divide 0, quindi due polinomi nulli non hanno un massimo comune divisore.
euclid-end = Il resto è 0, quindi { $divisor } è il massimo comune divisore, a meno di un fattore costante.
euclid-step = Il resto { $remainder } è il nuovo divisore.
euclid-scaled = Il resto è { $remainder }. Un fattore costante non conta, quindi continua con { $scaled }.
ask-remainder = Dividi { $dividend } per { $divisor }. Qual è il resto? Va bene anche un suo multiplo.
hint-remainder = Il quoziente è { $quotient }. Moltiplicalo per il divisore e sottrai.

mistake-euclid-early = Questo è uno dei divisori intermedi, ma la divisione dà ancora un resto. Continua finché il resto è 0.
