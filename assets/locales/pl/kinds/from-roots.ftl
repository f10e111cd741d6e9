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
input-through = Punkt wykresu, zamiast współczynnika wiodącego: (2; 54)
question-through = Znajdź wielomian najniższego stopnia o współczynnikach wymiernych, który ma pierwiastki { $roots } i spełnia warunek { $value }.
through-and-lead = Podaj albo współczynnik wiodący, albo punkt, ale nie oba naraz.
through-one-point = Podaj tylko jeden punkt, np. (2; 54).
through-on-axis = Ten punkt nie wyznacza współczynnika wiodącego. Nie może leżeć na osi x ani nad pierwiastkiem lub pod nim.
through-unknown-lead = Liczby a przed nawiasami jeszcze nie znamy.
through-put-in = Podstaw { $at } za x. Musi wyjść { $value }.
ask-through-product = Ile wynosi iloczyn nawiasów dla x = { $at }?
hint-through = Podstaw { $at } do { $factors }.
through-lead = Podziel, aby wyznaczyć a.
ask-through-lead = Ile więc wynosi a?
through-factored = Ta postać jest już odpowiedzią. Można też wymnożyć nawiasy.
mistake-point-unused = Pierwiastki się zgadzają, ale z przodu musi stać taka liczba, aby { $value }.
