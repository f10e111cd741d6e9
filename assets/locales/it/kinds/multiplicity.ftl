kind-multiplicity = Molteplicità
idea-multiplicity = Riapplica Ruffini a ogni quoziente e conta quante righe di seguito finiscono con 0.

question-multiplicity = Qual è la molteplicità di { $point } come radice di { $poly }? Se non è radice, è 0.

multiplicity-count = La molteplicità è il numero di righe che finiscono con 0.

mistake-stopped-dividing = Hai smesso troppo presto. Continua finché le righe finiscono con 0.
mistake-one-row-too-many = Conta solo le righe che finiscono con 0. Quella con un altro resto non vale.
