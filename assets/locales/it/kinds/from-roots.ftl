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
input-through = A point of its graph, in place of the leading coefficient: (2; 54)
question-through = Find the polynomial of least degree with rational coefficients, the roots { $roots } and { $value }.
through-and-lead = Give either the leading coefficient or a point, and not both.
through-one-point = Give just one point, as in (2; 54).
through-on-axis = That point cannot settle the leading coefficient. It must lie off the x-axis, and not above or below a root.
through-unknown-lead = The number a in front is not known yet.
through-put-in = Put in { $at } for x. The result must be { $value }.
ask-through-product = What do the brackets multiply to at x = { $at }?
hint-through = Put { $at } into { $factors }.
through-lead = Divide to find a.
ask-through-lead = So what is a?
through-factored = This form is an answer already. It may also be multiplied out.
mistake-point-unused = The roots are right, but a number must stand in front so that { $value }.
