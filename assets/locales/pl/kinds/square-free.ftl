kind-square-free = Część bezkwadratowa
idea-square-free = Pierwiastek wielokrotny jest też pierwiastkiem pochodnej. Znajdź NWD wielomianu i jego pochodnej, a potem podziel przez niego.

question-square-free = Znajdź część bezkwadratową { $poly }: wielomian o tych samych pierwiastkach, ale jednokrotnych. Zapisz go bez nawiasów.

square-free-derivative = Pierwiastek k-krotny ma w pochodnej krotność k − 1, więc NWD zawiera same powtórzenia.
square-free-divide = Po podzieleniu przez NWD każdy pierwiastek zostaje raz.

mistake-repeated-part = To NWD wielomianu i pochodnej. Teraz podziel przez niego wielomian.
mistake-dropped-repeats = Pierwiastki wielokrotne całkiem zniknęły. Każdy z nich ma zostać, jeden raz.
