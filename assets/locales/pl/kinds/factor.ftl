kind-factor = Rozkład na czynniki
idea-factor = Każdy pierwiastek r daje czynnik x − r. Szukaj pierwiastków schematem i dziel przez ich czynniki. Nie zgub współczynnika wiodącego.

question-factor = Rozłóż { $poly } na czynniki nierozkładalne { $over }.

factor-unwritable = Nie da się zapisać pełnej odpowiedzi: pierwiastki kwadratowe nie wystarczą, by rozłożyć { $factor } { $over }. Zapytaj o czynniki wymierne, ustawiając „over” na „rationals”.
factor-collect = Każdy pierwiastek r daje czynnik { $variable } − r. Do iloczynu wchodzi też współczynnik wiodący i to, co się nie rozkłada.

mistake-lost-leading = Czynniki mają dobre pierwiastki, ale po wymnożeniu na początku musi stać { $lead }. Brakuje liczby z przodu.
mistake-lost-multiplicity = Wszystkie czynniki są dobre, ale jeden się powtarza. Suma stopni musi wynosić { $degree }.
