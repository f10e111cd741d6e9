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
input-through = Un punto del grafico, al posto del coefficiente direttore: (2; 54)
question-through = Trova il polinomio di grado minimo a coefficienti razionali con le radici { $roots } e tale che { $value }.
through-and-lead = Indica il coefficiente direttore oppure un punto, non entrambi.
through-one-point = Indica un solo punto, come (2; 54).
through-on-axis = Quel punto non determina il coefficiente direttore. Non deve stare sull'asse x, né sopra o sotto una radice.
through-unknown-lead = Il numero a davanti alle parentesi non è ancora noto.
through-put-in = Sostituisci { $at } al posto di x. Il risultato deve essere { $value }.
ask-through-product = Quanto vale il prodotto delle parentesi per x = { $at }?
hint-through = Sostituisci { $at } in { $factors }.
through-lead = Dividi per trovare a.
ask-through-lead = Allora, quanto vale a?
through-factored = Questa forma è già una risposta. Si può anche sviluppare.
mistake-point-unused = Le radici sono giuste, ma davanti serve un numero tale che { $value }.
