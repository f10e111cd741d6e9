kind-from-roots = From the roots
idea-from-roots = Each root r gives a factor x − r, and a root with i or a square root brings its conjugate. Multiply the factors and the leading coefficient.

input-roots = The roots, with repeats: 1; 1; -2
input-lead = The leading coefficient (1 if left out)

question-from-roots = Find the polynomial of least degree with rational coefficients, the leading coefficient { $lead } and the { $count ->
        [one] root
       *[other] roots
    } { $roots }. Multiply it out.

lead-not-rational = The leading coefficient must be a whole number or a fraction, and not 0.
from-roots-factors = Each root r gives a factor x − r.
from-roots-conjugates = Rational coefficients need the conjugates as roots too.
from-roots-multiply = Multiply in the next factor.

mistake-lead-unused = The roots are right, but the leading coefficient must be { $lead }.
mistake-missing-conjugate = Your coefficients are not rational. A root with i or a square root needs its conjugate as a root too.
mistake-root-once = A root that is listed more than once needs its factor that many times.
ask-root-factors = First write it as a product: the leading coefficient, and a factor for each root.
hint-root-factor = The root { $root } gives the factor { $factor }. A root with i or a square root brings its conjugate too.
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
