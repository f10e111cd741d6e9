kind-roots = Pierwiastki
idea-roots = Sprawdzaj kandydatów schematem. Gdy wiersz kończy się zerem, licz dalej z tego wiersza. Gdy zostanie trójmian kwadratowy, użyj delty.

input-multiplicity = Czy pytać też o krotności: true lub false

question-known = Jednym z pierwiastków jest { $known }.
question-roots = Znajdź wszystkie pierwiastki wielomianu { $poly } { $over }.
question-multiplicities = Podaj krotność każdego z nich.

roots-unwritable = Nie da się zapisać pełnej odpowiedzi: pierwiastki kwadratowe nie wyrażą zespolonych pierwiastków { $factor }. Zapytaj o rzeczywiste, ustawiając „over” na „reals”.
roots-repeated = Czynnik, który się powtarza, daje pierwiastek wielokrotny.

mistake-lost-zero-root = Po podzieleniu przez { $variable } ten czynnik się zgubił. On też się liczy i ma pierwiastek.
label-multiplicity = Czy pytać też o krotności
question-all-roots = Znajdź wszystkie pierwiastki wielomianu { $poly }.
question-between = Podaj tylko te z przedziału { $stretch }.
roots-between = Zostawiamy tylko pierwiastki z przedziału { $stretch }.
