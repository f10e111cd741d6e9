kind-from-roots = Mnohočlen z kořenů
idea-from-roots = Každý kořen r dává činitel x − r a ke kořeni s i nebo s odmocninou patří i sdružený. Vynásob činitele a vedoucí koeficient.

input-roots = Kořeny, i s opakováním: 1; 1; -2
input-lead = Vedoucí koeficient (jinak 1)

question-from-roots = Najdi mnohočlen nejnižšího stupně s racionálními koeficienty, který má vedoucí koeficient { $lead } a { $count ->
        [one] kořen
        [few] kořeny
       *[other] kořeny
    } { $roots }. Roznásob ho.

lead-not-rational = Vedoucí koeficient musí být celé číslo nebo zlomek a nesmí být 0.
from-roots-factors = Každý kořen r dává činitel x − r.
from-roots-conjugates = Mají-li být koeficienty racionální, musí být kořeny i čísla sdružená.
from-roots-multiply = Vynásob dalším činitelem.

mistake-lead-unused = Kořeny jsou správně, ale vedoucí koeficient musí být { $lead }.
mistake-missing-conjugate = Tvé koeficienty nejsou racionální. Ke kořeni s i nebo s odmocninou musí být kořenem i číslo sdružené.
mistake-root-once = Kolikrát je kořen uveden, tolikrát musí být v součinu jeho činitel.
ask-root-factors = Nejdřív ho zapiš jako součin: vedoucí koeficient a za každý kořen jeden činitel.
hint-root-factor = Kořen { $root } dává činitel { $factor }. Ke kořenu s i nebo s odmocninou patří i kořen sdružený.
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
