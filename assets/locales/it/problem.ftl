input-poly = Il polinomio, o i suoi coefficienti: 1; 4; 2; 3
input-at = Il punto; per i valori anche più di uno: -1; 2; 3
input-by = Il divisore, per esempio x - 2
input-over = I numeri da usare: integers, rationals, reals o complex
input-known = Una radice già nota
input-not-taken = Il tipo «{ $kind }» non ha la chiave «{ $input }».
input-missing = Il tipo «{ $kind }» richiede la chiave «{ $input }». { $help }

question-rounding = Se non trovi una forma esatta, arrotonda ad almeno due cifre decimali.

options-count = Una domanda deve avere da 2 a { $most } opzioni.
derivative-rule = Moltiplica ogni coefficiente per il suo esponente e abbassa l'esponente di uno. Il termine noto sparisce.
ask-derivative = Quanto vale { $name }?
hint-work-out = Calcola { $sum }.
evaluate-last = L'ultimo numero di una riga è il valore in quel punto.
hint-expand-row = Moltiplica i coefficienti e somma gli esponenti, un termine alla volta.
ask-expand-row = Sviluppa { $sum }.
gcd-monic = Per convenzione lo si scrive con coefficiente direttore 1.
poly-not-rational = I coefficienti devono essere interi, decimali o frazioni.
poly-is-inequality = Questa è una disequazione, quindi il suo tipo è «inequality».
poly-is-zero = Questo è il polinomio nullo. Ogni numero è una sua radice, quindi non c'è nulla da trovare.
value-unknown = Qui «{ $typed }» non è un valore ammesso per «{ $input }».
known-is-no-root = La radice nota non è una radice: { $value }, non 0.
count-out-of-range = «{ $input }» deve essere un intero da { $least } fino al limite di { $most }.
unknown-kind = Non esiste il tipo «{ $name }».
did-you-mean = Intendevi «{ $name }»?
choose-from = Scegli tra: { $names }.
working-too-long = Lo svolgimento supera il limite di calcolo, quindi c'è solo la risposta.

mistake-factor-sign = I segni sono invertiti. La radice r dà il fattore { $variable } − r, non { $variable } + r.
mistake-root-sign = I segni sono invertiti. Il fattore { $variable } + r dà la radice −r, e una riga che finisce con 0 dà proprio il numero alla sua sinistra.
label-over = I numeri da usare
choice-integers = interi
choice-rationals = razionali
choice-reals = reali
choice-complex = tutti, anche con i
answer-with-exact = { $answer }, dove { $exact }
