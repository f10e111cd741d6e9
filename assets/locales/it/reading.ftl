## Reading

limit-degree = Limite superato: il grado può essere al massimo { $most }.
limit-points = È superato il limite di { $most } punti.
limit-digits = Limite superato: in un problema un numero può avere al massimo { $most } cifre.
limit-characters = Limite superato: un problema o una risposta può avere al massimo { $most } caratteri.
limit-depth = Limite superato: parentesi, segni e potenze possono avere al massimo { $most } livelli.
limit-radicand = Limite di calcolo superato: il radicando è troppo grande da semplificare.
limit-work = Limite di calcolo per un problema superato. Prova con un grado più basso o numeri più piccoli.
limit-output = Limite di dimensione per un'esportazione superato. Chiedi meno varianti o dividi la raccolta.
read-empty = Non hai ancora scritto nulla.
read-unexpected = «{ $part }» qui è fuori posto.
read-unknown-word = Qui non capisco «{ $part }».
read-ends-early = Manca qualcosa dopo «{ $part }».
read-unclosed = Questa parentesi non viene chiusa.
read-unopened = Questa parentesi non è stata aperta.
read-product-or-power = { $part } è un esponente o un fattore? Scrivi ^{ $part } per la potenza, *{ $part } per il prodotto.
read-and-or-imaginary = Questa i è una parola o l'unità immaginaria? Separa i numeri con ; oppure attacca la i al suo numero, come in 2i.
read-division-by-zero = Qui si divide per 0.
read-wrong-letter = Qui la lettera è { $variable }, non «{ $part }».
read-number-wanted = Qui serve un numero.
read-one-number-wanted = Qui serve un solo valore.
read-real-wanted = Qui serve un numero reale.
read-not-polynomial = Non è un polinomio: la lettera può avere solo esponenti naturali e non può stare al denominatore.
read-parameter-not-linear = La seconda lettera può comparire solo al primo grado, e non al denominatore.
read-undecidable = Non so valutare esattamente questa forma. Usa radici quadrate semplici o un numero decimale.
read-backward-interval = Questo intervallo è al contrario. Metti prima l'estremo minore.
read-pair-wanted = Un punto è una coppia di numeri tra parentesi, come (1; 3).
read-option-wanted = Scrivi una sola lettera, tra a e { $last }.
read-signs-wanted = Qui servono solo +, − e 0.
read-bad-digit = «{ $part }» non è una cifra in base { $base }.

## Text

verbatim = { $value }
two-sentences = { $first } { $next }

## Doubts

read-fractional-power = L'esponente è tutto { $part }? Allora mettilo tra parentesi: ^({ $part }).
read-bare-divisor = Il denominatore è tutto { $part }? Allora mettilo tra parentesi: /({ $part }).
read-ends-unsure = Gli estremi fanno parte dell'insieme? Mostralo con i segni < e <=, come in 1 < x <= 2.
read-candidates-unworked = Sono i valori di p e q? Allora elenca tutte le frazioni p/q, come ±1; ±2; ±1/3.
read-no-label = Non capisco che cosa significa qui «{ $part }». Scrivi la risposta senza.
read-stray-label = «{ $part }» è uno dei tuoi numeri? Se sì, togli il nome. Se no, toglilo del tutto.
read-two-ways = «{ $part }» può significare { $read } oppure { $meant }. Scrivi quello che intendi.
read-only-end = Di «{ $part }» verrebbe usato solo { $read }. Scrivi soltanto il numero che intendi.
read-kept-as = «{ $part }» viene letto come { $read }.
read-if-meant = Se intendi { $meant }, scrivilo così.
read-trails-off = Non so come continuano questi decimali. Scrivi il valore esatto, oppure metti il periodo tra parentesi, come in 0,1(6).
limit-power = Nessun esponente può essere maggiore di { $most }.
limit-letters = Oltre alla variabile possono esserci al massimo { $most } lettere.
read-condition-wanted = «{ $part }» non è una condizione. Scrivine una come P(2) = 5, P mod (x - 1) = 0 o P = (x + 1)(x + a), con ; tra l'una e l'altra.
read-yes-or-no-wanted = Non è chiaro se la risposta sia sì o no.
read-side-wanted = Indica quale numero si riferisce alle radici positive e quale alle negative.
read-coefficients-named = Sono i coefficienti del quoziente? Allora scrivi il quoziente come polinomio, e dopo il resto, come in 7x + 8; 9.
read-unparted = Qui comincia un altro numero? Allora metti ; prima di esso, come in 5; -7.
read-power-or-count = { $part } è una radice con la sua molteplicità? Allora scrivila come 5 (2x).
