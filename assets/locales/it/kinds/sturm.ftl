kind-sturm = Teorema di Sturm
idea-sturm = Costruisci la catena: il polinomio, la derivata, poi ogni resto cambiato di segno. Conta le variazioni di segno nei due estremi. La differenza è il numero di radici.

input-between = I due estremi: -3; 0 (tutta la retta se omessi)
input-chain = Come inizia la catena: standard o negated

question-sturm-all = Quante radici reali distinte ha { $poly }?
question-sturm = Quante radici reali distinte ha { $poly } tra { $left } e { $right }, estremi inclusi?
question-sturm-negated = Comincia la catena con l'opposto della derivata.

sturm-square-free = Il polinomio ha radici multiple, quindi la catena comincia dalla sua parte libera da quadrati.
sturm-first = La catena comincia con il polinomio. Ogni elemento si può moltiplicare per un numero positivo.
sturm-negated-derivative = Poi viene la derivata cambiata di segno.
sturm-derivative = Poi viene la derivata.
sturm-remainder = Dividi { $dividend } per { $divisor } e cambia segno al resto.
ask-member = Qual è { $name }? Va bene qualsiasi multiplo positivo.
sturm-changes = variazioni
sturm-table = Ora trova il segno di ogni elemento nei due estremi e conta quante volte cambia lungo la riga.
hint-signs-at = Sostituisci { $point } in ogni elemento. Conta solo il segno del risultato.
hint-signs-far = All'infinito conta solo il termine di grado massimo. A sinistra, un grado dispari ne inverte il segno.
ask-signs = Scrivi i segni dei { $count } elementi in { $place }.
sturm-row = Scrivi il segno di ogni elemento in { $place }.
sturm-difference = Le variazioni in { $more } meno quelle in { $fewer } danno il numero di radici comprese.
sturm-end = Il conto lascia fuori l'estremo { $end }, che qui è una radice, quindi aggiungi 1.

mistake-root-at-end = Controlla gli estremi. Una radice in un estremo conta, ma le variazioni di segno ne lasciano fuori uno.
mistake-counted-repeats = Così conti più volte una radice multipla. La domanda chiede le radici distinte.
mistake-not-negated = Questo è il conto con i resti così come sono. Nella catena di Sturm ogni resto va cambiato di segno.
sturm-at-zero = Una riga per 0 separa anche le radici negative da quelle positive.
sturm-count = Scorri ogni riga e conta i passaggi da + a − o da − a +. Gli zeri si saltano.
ask-changes = Quante volte cambia il segno in ogni riga? Scrivi i numeri dall'alto in basso.
label-chain = Il secondo elemento della catena
choice-standard = la derivata
choice-negated = la derivata cambiata di segno
