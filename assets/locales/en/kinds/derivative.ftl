kind-derivative = Derivatives
idea-derivative = At a point, run the scheme again on each quotient. Row k + 1 ends in the k-th derivative over k!. With no point, each term axⁿ becomes n·axⁿ⁻¹.

input-order = Which derivative (1 if left out)

question-derivative = For { $poly }, find the derivative { $wanted }.

derivative-tidy = Add up the derivatives of the terms.
derivative-two-rows = The first row ends in the value and the second in the derivative. A program fills both in one pass, column by column.
derivative-factorial = Row { $row } ends in the derivative divided by { $factorial }, so multiply that back in.

mistake-power-kept = You multiplied by the powers but kept them. Each power also goes down by one.
mistake-power-factor = You lowered the powers, but each coefficient is also multiplied by its old power.
mistake-missing-factorial = { $remainder } is the last number of the row. The derivative is that times { $factorial }.
mistake-row-short = That is { $found }. Run the scheme once more, on the row without its last number.
