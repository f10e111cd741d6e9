kind-from-roots = Dalle radici al polinomio
idea-from-roots = Ogni radice r dà un fattore x − r, e una radice con i o con un radicale porta con sé la coniugata. Moltiplica i fattori e il coefficiente direttore.

input-roots = Le radici, con le ripetizioni: 1; 1; -2
input-lead = Il coefficiente direttore (1 se omesso)

question-from-roots = Trova il polinomio di grado minimo a coefficienti razionali con coefficiente direttore { $lead } e con { $count ->
        [one] la radice
       *[other] le radici
    } { $roots }. Scrivilo sviluppato.

lead-not-rational = Il coefficiente direttore deve essere un intero o una frazione, diverso da 0.
from-roots-factors = Ogni radice r dà un fattore x − r.
from-roots-conjugates = Per avere coefficienti razionali servono anche le radici coniugate.
from-roots-multiply = Moltiplica per il fattore successivo.

mistake-lead-unused = Le radici sono giuste, ma il coefficiente direttore deve essere { $lead }.
mistake-missing-conjugate = I tuoi coefficienti non sono razionali. Se una radice contiene i o un radicale, serve anche la sua coniugata.
mistake-root-once = Se una radice è elencata più volte, il suo fattore va preso altrettante volte.
ask-root-factors = Prima scrivilo come prodotto: il coefficiente direttore e un fattore per ogni radice.
hint-root-factor = La radice { $root } dà il fattore { $factor }. Una radice con i o con un radicale porta con sé la coniugata.
