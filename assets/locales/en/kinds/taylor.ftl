kind-taylor = Taylor shift
idea-taylor = Run the scheme at the same point on each quotient in turn. The remainders are the new coefficients, the constant term first.

question-taylor = Write { $poly } in powers of { $base }, or give those coefficients, highest first.

staircase-again = Run the scheme at { $point } again, on the last row without its last number.
taylor-read = The last numbers of the rows, from the bottom up, are the coefficients of the powers of { $base }.

mistake-staircase-order = Your coefficients are in reverse order. The first remainder is the constant term.
mistake-one-row = Those are the numbers of the first row. Only its last one is final: run the scheme again on the others.
