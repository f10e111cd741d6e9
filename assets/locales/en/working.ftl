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
