## Table

top-row-with-zeros = Zapisz współczynniki w wierszu, od najwyższej potęgi. Za brakującą potęgę wpisz 0.
top-row = Zapisz współczynniki w wierszu, od najwyższej potęgi.
ask-top-row = Przygotuj tabelę: wpisz współczynniki wielomianu { $poly }.
hint-top-row = Idź od { $highest } do wyrazu wolnego: to { $count } { $count ->
        [one] liczba
        [few] liczby
       *[many] liczb
    }, z zerem za brakującą potęgę.
row-point = Po lewej stoi { $point }. Przez tę liczbę mnożymy każdy wynik w tym wierszu.
cell-down = Przepisz na dół pierwszy współczynnik, { $sum }.
hint-cell-down = Pierwszą liczbę tylko przepisujemy z góry.
cell-sum = { $multiply }, a potem { $add }.
hint-cell = Pomnóż { $previous } przez { $point }, a potem dodaj { $above }.
cell-absent = Nie ma wyrazu z { $term }, więc w jego kolumnie stoi 0.
ask-cell-rounded = Wypełnij zaznaczoną komórkę z dokładnością do { $places } { $places ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku.
ask-cell = Wypełnij zaznaczoną komórkę.
label-remainder = reszta
factors-so-far = Znalezione czynniki: { $factors }
