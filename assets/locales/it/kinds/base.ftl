kind-base = Basi numeriche
idea-base = Le cifre sono i coefficienti di un polinomio, e il numero è il suo valore nella base. Per passare a una nuova base, dividi più volte per quella base.

input-number = Il numero da convertire
input-from = La base di partenza, da 2 a 36 (10 se omessa)
input-to = La base di arrivo, da 2 a 36 (10 se omessa)

question-base = Converti { $numeral } dalla base { $from } alla base { $to }.

hint-digits = Un numero per ogni cifra. A vale 10, B vale 11 e così via.
hint-digit-count = Numeri nella riga in alto: { $count }.
ask-digits = Prepara la tabella. { $how }
base-whole = Le cifre della parte intera sono i coefficienti, e a sinistra va la base.
base-fraction = Le cifre dopo la virgola vanno in ordine inverso, seguite da uno 0, e a sinistra va 1 fratto la base.
base-value = La somma degli ultimi numeri delle righe è il valore.
base-value-of-row = L’ultimo numero della riga è il valore.
base-period = Il periodo aggiunge una serie geometrica, che qui è l'ultimo termine.
base-digit = cifra
base-divide = Dividi per { $base } finché il quoziente è 0. I resti sono le cifre, a partire dall'ultima.
ask-base-remainder = Qual è il resto di { $number } diviso { $base }?
base-multiply = Moltiplica la parte frazionaria per { $base }. La parte intera del risultato è la cifra successiva. Quando una frazione ritorna, le cifre si ripetono.
ask-base-whole = Qual è la parte intera di { $product }?
base-goes-on = Si continua allo stesso modo, fino a { $digits } cifre.

mistake-remainders-order = Le tue cifre sono in ordine inverso. Il primo resto è l'ultima cifra.
mistake-digits-order = Hai preso le cifre da destra. Si comincia dalla cifra più a sinistra.
mistake-digit-zero = Hai saltato gli zeri. La cifra 0 ha la sua colonna come le altre.
mistake-digit-sum = Hai solo sommato le cifre. Prima di ogni somma moltiplica per la base { $base }.
