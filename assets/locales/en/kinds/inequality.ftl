kind-inequality = Inequalities
idea-inequality = Find the real roots. Between two of them the sign cannot change, so one sign for each interval settles it.

input-relation = How the polynomial stands to 0: <, <=, > or >=

question-inequality = Solve { $inequality } over the real numbers.

relation-differs = This differs from the sign in the inequality itself. Leave one of them out.
relation-missing = An inequality needs its sign. Write it out, as in x^2 - 1 < 0, or give the key “relation”.
chart-roots = Put the real roots in order. The sign can change only at one of them.
chart-factor = The row of { $factor } shows its sign on each interval.
chart-product = Multiply the signs in each column.
ask-chart = Type the sign of { $name } on each of the { $count } { $count ->
        [one] interval
       *[other] intervals
    }, from left to right.
hint-chart = Far to the right it has the sign of its leading coefficient, { $lead }. It flips at each root of odd multiplicity.
inequality-one-side = Bring everything to the left side.
inequality-read = Keep the columns where { $wanted }.

mistake-ends-included = The intervals are right, but the inequality is strict. At a root the value is 0, so the roots stay out.
mistake-ends-excluded = The intervals are right, but the inequality allows 0. So every root belongs to the answer.
mistake-opposite-side = That is where the sign is the opposite one. The question asks for { $wanted }.
mistake-even-root = You changed the sign at every root. At a root of even multiplicity the sign stays the same.
hint-chart-even = An even power is never negative.
hint-chart-factor = Far to the right this factor is positive. Its sign changes only where it is 0 itself.
label-relation = The sign, unless it is written above
