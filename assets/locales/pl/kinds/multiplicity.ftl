kind-multiplicity = Krotność
idea-multiplicity = Powtarzaj schemat dla kolejnych ilorazów i licz wiersze zakończone zerem, aż trafisz na inny.

question-multiplicity = Jaka jest krotność liczby { $point } jako pierwiastka wielomianu { $poly }? Jeśli to nie pierwiastek, wpisz 0.

multiplicity-count = Krotność to liczba wierszy zakończonych zerem.

mistake-stopped-dividing = Kończysz za wcześnie. Licz dalej, dopóki wiersze kończą się zerem.
mistake-one-row-too-many = Licz tylko wiersze zakończone zerem. Ten z inną resztą się nie liczy.
