kind-expand = Multiplying out
idea-expand = Multiply every term of one bracket by every term of the other, and then collect the terms with the same power.

input-powers = Ask only for the coefficients of these powers: 5; 4

question-expand = Multiply out and collect { $poly }.
question-coefficients = In { $poly }, find the { $count ->
        [one] coefficient
       *[other] coefficients
    } of { $terms }.

expand-grid = Multiply { $first } by { $second } in a grid: every term by every term.
expand-power-line = { $term }: { $sum }
expand-power = Add up the coefficients of all the cells with { $term }.
ask-collect = Collect the like terms of the grid.
expand-collect = Add up the terms that have the same power.
expand-columns = Write each part under its powers. A minus before a bracket changes every sign in it.

mistake-term-by-term = You multiplied only first by first and last by last. Every term meets every term of the other bracket.
mistake-minus-before-bracket = The minus before a bracket changes the sign of every term in it, not only the first.
