kind-derivative = Pochodne
idea-derivative = W punkcie: powtarzaj schemat dla kolejnych ilorazów. Wiersz k + 1 kończy się k-tą pochodną podzieloną przez k!. Bez punktu: z każdego axⁿ powstaje n·axⁿ⁻¹.

input-order = Rząd pochodnej (domyślnie 1)

question-derivative = Dla { $poly } wyznacz pochodną { $wanted }.

derivative-tidy = Dodaj pochodne poszczególnych wyrazów.
derivative-two-rows = Pierwszy wiersz kończy się wartością, a drugi pochodną. Program wypełnia oba naraz, kolumna po kolumnie.
derivative-factorial = Wiersz { $row } kończy się pochodną podzieloną przez { $factorial }, więc pomnóż wynik przez tę liczbę.

mistake-power-kept = Mnożysz przez wykładniki, ale ich nie zmieniasz. Każdy wykładnik maleje o jeden.
mistake-power-factor = Wykładniki są zmniejszone, ale każdy współczynnik trzeba też pomnożyć przez dawny wykładnik.
mistake-missing-factorial = { $remainder } to ostatnia liczba wiersza. Pochodna to ta liczba razy { $factorial }.
mistake-row-short = To jest { $found }. Zastosuj schemat jeszcze raz, do wiersza bez ostatniej liczby.
