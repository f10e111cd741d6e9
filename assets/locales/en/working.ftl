## Table

top-row-with-zeros = Write the coefficients in a row, the highest power first. A power that is absent gets a 0.
top-row = Write the coefficients in a row, the highest power first.
ask-top-row = Set up the table: type the coefficients of { $poly }.
hint-top-row = Go from { $highest } down to the constant term: { $count } { $count ->
        [one] number
       *[other] numbers
    }, with 0 for an absent power.
row-point = { $point } stands at the left, and multiplies each result in this row.
cell-down = Bring the first coefficient, { $sum }, straight down.
hint-cell-down = The first number is only copied from above.
cell-sum = { $multiply }, and { $add }.
hint-cell = Multiply { $previous } by { $point }, then add { $above }.
cell-absent = There is no { $term } term, so its column holds 0.
ask-cell-rounded = Fill in the marked cell, to { $places } decimal { $places ->
        [one] place
       *[other] places
    }.
ask-cell = Fill in the marked cell.
label-remainder = remainder
factors-so-far = Factors so far: { $factors }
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
