kind-test-roots = Verificare le radici
idea-test-roots = Applica Ruffini una volta per ogni numero. È una radice se e solo se la sua riga finisce con 0.

input-among = I numeri da verificare: -1; 2; 3

question-test-roots = Quali tra i numeri { $among } sono radici di { $poly }?

mistake-tested-opposite = Hai provato l'opposto di ogni numero. A sinistra metti il numero stesso, e somma.
