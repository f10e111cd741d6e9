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
