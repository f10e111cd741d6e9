kind-from-roots = Wielomian z pierwiastków
idea-from-roots = Każdy pierwiastek r daje czynnik x − r, a liczba z jednostką i lub z pierwiastkiem kwadratowym wymaga też sprzężonej. Pomnóż czynniki i współczynnik wiodący.

input-roots = Pierwiastki, z powtórzeniami: 1; 1; -2
input-lead = Współczynnik wiodący (domyślnie 1)

question-from-roots = Znajdź wielomian najniższego stopnia o współczynnikach wymiernych, który ma współczynnik wiodący { $lead } oraz { $count ->
        [one] pierwiastek
        [few] pierwiastki
       *[many] pierwiastki
    } { $roots }. Wymnóż nawiasy.

lead-not-rational = Współczynnik wiodący musi być liczbą całkowitą lub ułamkiem, różnym od 0.
from-roots-factors = Każdy pierwiastek r daje czynnik x − r.
from-roots-conjugates = Współczynniki są wymierne, więc pierwiastkami są też liczby sprzężone.
from-roots-multiply = Pomnóż przez kolejny czynnik.

mistake-lead-unused = Pierwiastki się zgadzają, ale współczynnik wiodący musi wynosić { $lead }.
mistake-missing-conjugate = Twoje współczynniki nie są wymierne. Obok liczby z jednostką i lub z pierwiastkiem kwadratowym musi wystąpić sprzężona.
mistake-root-once = Pierwiastek podany kilka razy wymaga tyle samo czynników.
ask-root-factors = Najpierw zapisz go jako iloczyn: współczynnik wiodący i po jednym czynniku na każdy pierwiastek.
hint-root-factor = Pierwiastek { $root } daje czynnik { $factor }. Liczba z i lub ze znakiem √ wymaga też liczby sprzężonej.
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
