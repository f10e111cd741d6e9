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
move-given-factors = the factors that are given
move-common-factor = a common factor
move-perfect-square = a perfect square
move-perfect-cube = a perfect cube
move-difference-of-squares = a difference of squares
move-cubes = a sum or difference of cubes
move-square-root = a square root
move-trinomial = sum and product
move-formula = the quadratic formula
move-grouping = grouping
move-substitution = a substitution
move-scheme = the table
move-long-division = long division
move-direct = putting the number in
top-row-with-letters = Write the coefficients as usual. Letters are carried along like numbers.
direct-put-in = Put { $point } in for { $variable }, with brackets where it needs them.
direct-terms = Work out each term: the power first, and then the product.
ask-direct-terms = What is each term worth? Type all { $count }, with their signs.
hint-direct-terms = An even power of a negative number is positive, and an odd one is negative.
direct-add = Add the terms up.
ask-direct-sum = Add them up. What is { $name }?
remainder-theorem = The remainder on dividing by { $divisor } is { $value }.
remainder-last-cell = The last number of the row is the remainder, and the value of the polynomial there.
powers-leaves = { $power } leaves { $remainder }
powers-cycle = Divided by { $divisor }, { $power } leaves just { $value }. So it may be replaced by that wherever it stands.
powers-split = { $split }. Replace what is in the bracket, and divide what is still too high.
powers-squaring = Build { $power } up by squaring, and keep only the remainder each time.
powers-add = Put each of these in the place of its power, and collect the terms.
ask-power-remainder = What remainder does { $power } leave when it is divided by { $divisor }?
hint-power-cycle = Divide { $power } by { $divisor }. No letter of the variable is left.
