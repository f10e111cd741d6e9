kind-count = Contare le operazioni
idea-count = Conta solo il grado, perché si considera ogni coefficiente, anche 0 e 1. Guarda quanto aggiunge ogni potenza.

input-method = Il metodo di calcolo: naive, powers o horner

question-count = Quante moltiplicazioni servono per un valore di { $poly }? Metodo: { $way }. Conta ogni coefficiente, anche 0 e 1.

way-naive = ogni potenza da capo
way-powers = riuso delle potenze
way-horner = Ruffini-Horner
way-naive-why = Da capo, il termine di grado k richiede k moltiplicazioni: n(n + 1)/2 in tutto.
way-powers-why = Ogni potenza si ricava dalla precedente e poi si moltiplica per il suo coefficiente: 2n − 1 in tutto.
way-horner-why = La regola fa una moltiplicazione per ogni grado: n in tutto.
count-start = Conta quanto aggiunge ogni termine, nei tre modi. In ciascuno servono anche n addizioni.
count-term = Nelle tre colonne, il termine in { $term } ne aggiunge { $naive }, { $powers } e { $horner }.
ask-count-term = Quante moltiplicazioni aggiunge il termine in { $term }? Metodo: { $way }.
count-total = in tutto

mistake-other-way = Questo è il conto di un altro metodo: { $other }. Quello richiesto è: { $way }.
mistake-count-zero = Hai saltato le potenze mancanti. Qui un coefficiente 0 conta come gli altri.
label-method = Il metodo di calcolo
