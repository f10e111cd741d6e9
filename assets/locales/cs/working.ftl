## Table

top-row-with-zeros = Napiš koeficienty do řádku, od nejvyšší mocniny. Za chybějící mocninu patří 0.
top-row = Napiš koeficienty do řádku, od nejvyšší mocniny.
ask-top-row = Připrav tabulku: napiš koeficienty mnohočlenu { $poly }.
hint-top-row = Jdi od { $highest } až k absolutnímu členu: { $count } { $count ->
        [one] číslo
        [few] čísla
       *[other] čísel
    }, za chybějící mocninu 0.
row-point = Vlevo stojí { $point }. Tímto číslem se násobí každý výsledek v řádku.
cell-down = První koeficient, { $sum }, opiš dolů.
hint-cell-down = První číslo se jen opíše shora.
cell-sum = { $multiply } a pak { $add }.
hint-cell = Vynásob { $previous } číslem { $point } a pak přičti { $above }.
cell-absent = Člen { $term } chybí, proto je v jeho sloupci 0.
ask-cell-rounded = Doplň označené políčko na { $places } { $places ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }.
ask-cell = Doplň označené políčko.
label-remainder = zbytek
factors-so-far = Zatím nalezení činitelé: { $factors }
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
