kind-taylor = Rozwinięcie Taylora
idea-taylor = Stosuj schemat z tą samą liczbą do kolejnych ilorazów. Reszty to nowe współczynniki, począwszy od wyrazu wolnego.

question-taylor = Rozwiń { $poly } według potęg { $base } albo podaj współczynniki rozwinięcia, od najwyższej potęgi.

staircase-again = Powtórz schemat dla { $point }, biorąc ostatni wiersz bez ostatniej liczby.
taylor-read = Ostatnie liczby wierszy, czytane od dołu, to współczynniki przy potęgach { $base }.

mistake-staircase-order = Współczynniki są w odwrotnej kolejności. Pierwsza reszta to wyraz wolny.
mistake-one-row = To liczby z pierwszego wiersza. Tylko ostatnia jest gotowa: dla pozostałych powtórz schemat.
