kind-parameter = Finding a parameter
idea-parameter = Run the scheme with the letter in its cells. Set the last cell equal to the remainder that is wanted, and solve.

input-remainder = The remainder that is wanted (0 if left out)

question-parameter = For which { $letter } is { $poly } divisible by { $divisor }?
question-parameter-remainder = For which { $letter } does { $poly } leave the remainder { $remainder } when it is divided by { $divisor }?

parameter-missing = The polynomial needs one more letter besides x, as in x^3 + mx - 6.
parameter-divisor = The divisor must have degree 1, like x - 2.
parameter-drops-out = With this divisor the remainder does not depend on { $letter }, so it cannot settle its value.
parameter-top = Write the coefficients as usual. The letter { $letter } is carried along like a number.
parameter-equation = The last cell is the remainder, so it must be { $remainder }. Solve for { $letter }.

mistake-ignored-remainder = That value leaves the remainder 0. Set the last cell equal to { $remainder } instead.
parameter-use-unknowns = For several letters, or a power of a letter, use the kind “unknowns”.
parameter-value = That value is the remainder, so it must be { $remainder }. Solve for { $letter }.
