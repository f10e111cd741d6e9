kind-roots = Radici
idea-roots = Prova i candidati con Ruffini. Quando una riga finisce con 0, continua da quella. Se rimane un polinomio di secondo grado, usa la formula risolutiva.

input-multiplicity = Chiedi anche le molteplicità: true o false

question-known = Una radice è { $known }.
question-roots = Trova tutte le radici di { $poly } { $over }.
question-multiplicities = Indica la molteplicità di ciascuna.

roots-unwritable = Non si può scrivere una risposta completa: i radicali quadratici non bastano per le radici complesse di { $factor }. Chiedi le radici reali, con «over» uguale a «reals».
roots-repeated = Un fattore che compare più volte dà una radice multipla.

mistake-lost-zero-root = Hai diviso per { $variable } e poi l'hai dimenticato. Anche quel fattore conta, e ha una radice.
label-multiplicity = Chiedi anche le molteplicità
question-all-roots = Trova tutte le radici di { $poly }.
question-between = Indica solo quelle nell'intervallo { $stretch }.
roots-between = Si tengono solo le radici nell'intervallo { $stretch }.
