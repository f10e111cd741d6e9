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
move-given-factors = podane czynniki
move-common-factor = wyłączenie wspólnego czynnika
move-perfect-square = kwadrat sumy lub różnicy
move-perfect-cube = sześcian sumy lub różnicy
move-difference-of-squares = różnica kwadratów
move-cubes = suma lub różnica sześcianów
move-square-root = pierwiastkowanie
move-trinomial = suma i iloczyn
move-formula = wzory z deltą
move-grouping = grupowanie wyrazów
move-substitution = podstawienie
move-scheme = tabela
move-long-division = dzielenie pisemne
move-direct = podstawienie liczby
top-row-with-letters = Zapisz współczynniki jak zwykle. Litery traktujemy jak liczby.
direct-put-in = Podstaw { $point } za { $variable }, w razie potrzeby w nawiasie.
direct-terms = Oblicz każdy wyraz: najpierw potęgę, potem iloczyn.
ask-direct-terms = Ile wynosi każdy wyraz? Wpisz wszystkie (razem { $count }), ze znakami.
hint-direct-terms = Parzysta potęga liczby ujemnej jest dodatnia, a nieparzysta ujemna.
direct-add = Dodaj wyrazy.
ask-direct-sum = Dodaj je. Ile wynosi { $name }?
remainder-theorem = Reszta z dzielenia przez { $divisor } to { $value }.
remainder-last-cell = Ostatnia liczba wiersza to reszta, a zarazem wartość wielomianu w tym punkcie.
powers-leaves = { $power } daje resztę { $remainder }
powers-cycle = Z dzielenia { $power } przez { $divisor } zostaje tylko reszta { $value }. Można więc wszędzie zastąpić nią tę potęgę.
powers-split = { $split }. Zastąp to, co jest w nawiasie, i podziel to, co nadal ma za wysoki stopień.
powers-squaring = Dojdź do { $power }, podnosząc kolejno do kwadratu, i za każdym razem zostaw tylko resztę.
powers-add = Wstaw każdą z tych reszt w miejsce jej potęgi i zredukuj wyrazy podobne.
ask-power-remainder = Jaką resztę daje { $power } z dzielenia przez { $divisor }?
hint-power-cycle = Podziel { $power } przez { $divisor }. W reszcie nie będzie już zmiennej.
