## Draft

over-integers = over the integers
over-rationals = over the rational numbers
over-reals = over the real numbers
over-complex = over the complex numbers

## Hunt

hunt-candidates = Candidates: { $list }
hunt-try = Try { $point }.
hunt-formula = The quadratic formula gives { $roots }.

## Judge

left-reduces = { $part } reduces.
left-root = { $part } can be simplified.
left-work-out = Work out { $part }.
left-multiply-out = Multiply out { $part }.
left-collect = Collect the like terms { $first } and { $second }.
wrong-rounded = { $typed } is close, but it is rounded. Give the exact value.
wrong-too-few-places = { $typed } is close. Round it to two decimal places or more.
wrong-places = { $typed } is close. Round correctly to { $places } decimal { $places ->
        [one] place
       *[other] places
    }.
wrong-plain = That is not the right value.
wrong-sign-count = There should be { $count } { $count ->
        [one] sign
       *[other] signs
    }.
wrong-sign = Sign number { $place } is not right.
wrong-option = That is not the right option.
wrong-count = There should be { $wanted } { $wanted ->
        [one] number
       *[other] numbers
    }, and I read { $typed }.
wrong-at-place = Number { $place } in your list, { $typed }, is not right.
wrong-not-candidate = { $number } is not a candidate: p must divide the constant term, and q the leading coefficient.
wrong-not-root-value = { $number } is not a root: { $value }.
wrong-not-among = { $number } is not among the numbers to test.
wrong-outside-domain = { $number } does not count here, since the question is asked { $over }.
wrong-not-root = { $number } is not one of the roots asked for.
wrong-multiplicity = { $number } is a root, but its multiplicity is not { $count }.
wrong-missing-candidates = There are more candidates than these.
wrong-not-empty = There is at least one root to find.
left-multiplicity = Now say which roots are repeated and how often, as in { $example }.
wrong-degree = The degree is not right: yours is { $degree }.
wrong-constant = The constant term is not right.
wrong-coefficient = The coefficient of { $term } is not right.
wrong-shifted-coefficient = In powers of { $base }, the coefficient of degree { $power } is not right.
left-powers = Write it in powers of { $base }, each power once.
left-nest = { $part } can be nested further: take out one { $variable } at a time.
left-not-polynomial = Every factor must be a polynomial, and { $part } is not one.
left-factors = { $part } still factors { $over }.
wrong-not-factor = { $part } is not a factor of the polynomial.
wrong-factor-outside = { $part } has numbers that may not be used { $over }.
wrong-product = Multiplied out, yours is { $product }.
wrong-denominator = The remainder belongs over the divisor, { $divisor }.
left-divide = The remainder { $remainder } can be divided further: its degree must be below the divisor’s.
wrong-no-remainder = The quotient is right, but there is a remainder as well.
wrong-remainder = The quotient is right, but the remainder is not.
wrong-quotient = Look at the quotient again. { $detail }
wrong-set-extra = Your set contains { $point }, but that number is not a solution.
wrong-set-missing = Your set leaves out { $point }, but that number is a solution.
wrong-missing-roots = Every root that you list is right, but there are more.
wrong-not-polynomial = That is not a polynomial: the letter is left in a denominator.

## Marking

right = Right.
example-number = A number looks like -3, 1/2 or 1+sqrt(2).
example-numbers = Put ; between the numbers, as in 4; -1; 1/2.
example-list = A list looks like 1; -2; 1/2. For an empty list, type “none”.
example-formula = It may look like { $formula }.
example-division = Type the quotient and then the remainder, as in { $x }^2 + 1; 5.
example-set = A set looks like (-inf; 1] U (2; 3) or like { $x } <= 1. For the empty set, type “none”.
example-numeral = Put a repeating part in brackets, as in 0.0(0011).
example-signs = Signs look like + - 0 +.
unfinished = Equal, but not finished. { $left }
incomplete = True so far, but not finished. { $left }

## Problem

answer-is = Answer: { $answer }

## Slips

slip-sign-of-c = Wrong sign at the left of the table
slip-missing-zero = No 0 for an absent power
slip-reversed = Numbers taken in reverse order
slip-no-multiply = A multiplication left out
slip-multiplied-top-row = Top row multiplied, not the last result
slip-no-add = Coefficient above not added
slip-quotient-degree = Quotient one degree too high
slip-not-rescaled = Leading coefficient not divided out
slip-missing-factorial = Factorial left out
slip-root-sign = Signs of the roots flipped
slip-lost-leading = Leading coefficient lost
slip-lost-zero-root = The root 0 lost
slip-lost-multiplicity = A repeated root counted too few times
slip-rounded = Rounded instead of exact
slip-missing-roots = Stopped before all roots were found
slip-p-q-swapped = Candidates upside down
slip-missing-negatives = Negative candidates left out
slip-missing-fractions = Fractional candidates left out
slip-endpoints = Wrong ends included
slip-opposite-side = The opposite inequality solved
slip-even-root = Sign changed at a double root
slip-term-by-term = Mixed products left out
slip-minus-before-bracket = Minus before a bracket not spread
slip-other-method = Another rule used than the one asked
slip-stopped-early = Stopped a step too early
slip-one-row-too-many = The failed row counted
slip-power-kept = Powers not lowered in a derivative
slip-missing-one = The 1 in a bound left out
slip-not-negated = Sturm remainder not negated
slip-root-at-end = A root at an end missed
slip-counted-repeats = A repeated root counted again
slip-newton-added = Newton’s correction added
slip-newton-inverted = Newton’s fraction upside down
slip-swapped-coordinates = x and y swapped
slip-missing-weights = Basis polynomials not scaled
slip-missing-conjugate = A conjugate root left out
slip-ignored-remainder = The wanted remainder taken as 0
slip-repeated-part = The gcd given, not the quotient
mistake-sign-of-c = You used { $used }, or subtracted. The number at the left is { $point }, and the scheme always adds.
mistake-missing-zero = You left out a column. The term of degree { $power } is absent, but it still needs its 0: there are { $count } columns.
mistake-reversed = You went from the wrong end, starting with { $last }. Start with the highest power, which has { $first }.
mistake-no-multiply = You only added, as in { $sum }. Multiply the last result by { $point } before you add.
mistake-multiplied-top-row = You multiplied { $coefficient } from the top row by { $point }. It is the last result, in the bottom row, that is multiplied.

## Steps

mistake-subtracted = You subtracted: { $difference }. The scheme always adds, since the sign is already in the { $point } at the left.
mistake-no-add = { $product } is only the product. Now add the { $above } from the top row.
mistake-point-sign = Mind the sign. With { $used } at the left, the table would divide by the wrong bracket.
mistake-member-sign = That has the opposite sign. A member of the chain may be scaled only by a positive number, and a remainder is negated.
row-cell-wrong = Look again at cell { $place }, where you have { $typed }.
row-follows = The cells marked ~ are right from your number.

## Beside the answer

wrong-claim = You wrote { $claim }, and that is not true here.
wrong-other-point = You give the value at { $point }, but the question asks at { $points }.
left-solve = Solve { $equation }.
wrong-not-divisor = { $number } does not divide { $whole }.
wrong-missing-divisors = These all divide { $whole }, but there are more.
left-product = Write it as a product, with every factor taken out.
example-values = Type the value. If there are several, put ; between them.
example-yes-or-no = Type yes or no, and the reason if you like: no, P(7) = 3.
example-counts = For example: 3 or 1 positive, 0 negative.
wrong-missing-values = What you have meets the conditions, but there is another solution.
wrong-conditions = With { $values } the conditions are not all met. Put it into each of them to see which one fails.
wrong-not-between = { $number } is a root, but it lies outside the range that is asked for.
wrong-pair = { $first } and { $second } have the sum { $sum } and the product { $product }.
wrong-positive-count = The count of positive roots is not right. Count the changes of sign in the polynomial as it stands.
wrong-negative-count = The count of negative roots is not right. Turn the sign of each odd power, and count the changes again.
left-other-side = Give the counts for both the positive and the negative roots.
left-fewer-roots = The rule also allows fewer roots, by 2, by 4 and so on. List those counts too.
wrong-conclusion = Your reason is true, but it shows the opposite. A remainder of 0 means yes, and any other means no.
wrong-yes-or-no = It is the other way round. Work out the remainder: only 0 means yes.
left-reason = Show why, by the remainder or by the value of the polynomial.
left-whole-divisor = That settles only a part of { $divisor }. Go on to the whole of it.
wrong-other-divisor = You speak of { $other }, but the question is about { $divisor }.
wrong-root-or-factor = A root is a number, and a factor is a polynomial. Do not call one the other.
wrong-way-round = It is the other way round: the question is whether { $divisor } is a factor of the polynomial.
wrong-reason-point = { $point } is not the number to test: it does not make { $divisor } equal to 0.
wrong-sum-on-the-way = You end at the right value, but a sum on the way does not come to it.
left-like-terms = Collect the like terms in { $part }.
left-letter = { $letter } is still to be found.
left-asked = Now work out what is asked for.
slip-letters-swapped = Values given to the wrong letters
slip-sides-swapped = Positive and negative roots swapped
slip-signs-not-turned = Odd powers not turned for negative roots
slip-vieta-sign = Wrong sign in Vieta’s formulas
slip-vieta-lead = Not divided by the leading coefficient
wrong-part-with = That is not the right value. Look again at the terms with { $letter }.
wrong-part-without = The terms with letters are right, but the plain number is not.
