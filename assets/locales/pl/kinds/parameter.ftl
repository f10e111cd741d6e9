kind-parameter = Wyznaczanie parametru
idea-parameter = Zastosuj schemat z literą w komórkach. Przyrównaj ostatnią komórkę do żądanej reszty i rozwiąż równanie.

input-remainder = Żądana reszta (domyślnie 0)

question-parameter = Dla jakiego { $letter } wielomian { $poly } jest podzielny przez { $divisor }?
question-parameter-remainder = Dla jakiego { $letter } wielomian { $poly } daje resztę { $remainder } z dzielenia przez { $divisor }?

parameter-missing = Wielomian musi mieć oprócz x jeszcze jedną literę, jak w x^3 + mx - 6.
parameter-divisor = Dzielnik musi być stopnia 1, jak x - 2.
parameter-drops-out = Przy tym dzielniku reszta nie zależy od { $letter }, więc nie wyznacza tej wartości.
parameter-top = Zapisz współczynniki jak zwykle. Literę { $letter } traktujemy jak liczbę.
parameter-equation = Ostatnia komórka to reszta, więc musi wynosić { $remainder }. Wyznacz { $letter }.

mistake-ignored-remainder = Ta wartość daje resztę 0. Przyrównaj ostatnią komórkę do { $remainder }.
parameter-use-unknowns = Gdy liter jest kilka albo litera jest w potędze, użyj rodzaju „unknowns”.
parameter-value = Ta wartość to reszta, więc musi wynosić { $remainder }. Wyznacz { $letter }.
