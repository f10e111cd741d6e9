## Base

kind-base = Number bases
idea-base = Digits are the coefficients of a polynomial, and the numeral is its value at the base. To reach a new base, divide by it again and again.
hint-digits = One number for each digit. A is 10, B is 11, and so on.
hint-digit-count = The top row has { $count ->
        [one] one number
       *[other] { $count } numbers
    }.
ask-digits = Set up the table. { $how }
base-whole = The digits of the whole part are the coefficients, and the point is the base.
base-fraction = The digits after the point go in reverse order, followed by a 0, and are run at 1 over the base.
base-value = The last numbers of the rows add up to the value.
base-value-of-row = The last number of the row is the value.
base-period = The repeating part adds a geometric series, which is the last term here.
base-digit = digit
base-divide = Divide by { $base } until nothing is left. The remainders are the digits, the last one first.
ask-base-remainder = What is the remainder when { $number } is divided by { $base }?
base-multiply = Multiply the fractional part by { $base }. The whole part of the result is the next digit. When a fraction comes back, the digits repeat.
ask-base-whole = What is the whole part of { $product }?
base-goes-on = It goes on in the same way, to { $digits } digits.
question-base = Convert { $numeral } from base { $from } to base { $to }.
mistake-remainders-order = Your digits are in reverse order. The first remainder is the last digit.
mistake-digits-order = You took the digits from the right. The scheme starts with the leftmost digit.
mistake-digit-zero = You skipped the zeros. A digit 0 has its column like any other.
mistake-digit-sum = You only added the digits. Multiply by the base { $base } before each addition.

## Bounds

kind-bounds = Bounds on roots
idea-bounds = Every rule uses only the sizes of the coefficients, without their signs, and compares them with the leading one or with the constant term.
bounds-constant = A constant has no roots, so there is nothing to bound.
rule-cauchy = Cauchy
rule-lower = lower
rule-sum = sum
rule-max = maximum
rule-radical = radical
rule-cauchy-is = It is 1 + A/|aₙ|, where A is the largest of |a₀|, …, |aₙ₋₁|.
rule-lower-is = It is 1/(1 + B/|a₀|), where B is the largest of |a₁|, …, |aₙ|, or 0 when a₀ is 0.
rule-sum-is = It is the sum of |aⱼ/aₙ| over j < n, or 1 if that is larger.
rule-max-is = It is the largest of |a₀/aₙ| and of 1 + |aⱼ/aₙ| over 0 < j < n.
rule-radical-is = It is twice the largest k-th root of |aₙ₋ₖ/aₙ|, exact or rounded up to a whole number.
question-bounds = Bound the size of the roots of { $poly } by this rule: { $rule }. { $formula }
mistake-missing-one = That is only the fraction. The rule adds 1 to it.
mistake-bound-lead = You did not divide by the size of the leading coefficient, { $lead }.
mistake-other-rule = That is what another rule gives: { $other }. The one asked for is: { $rule }.
bounds-sizes-label = |aⱼ|
bounds-sizes = Only the sizes of the coefficients matter.
ask-sizes = Type the sizes of the coefficients, without signs, the highest power first.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Divide each by the size of the leading coefficient.
bounds-line = { $rule }: { $bound }
bounds-roots = The roots: { $roots }
bounds-real-roots = The real roots: { $roots }
bounds-compare = Every root, real or complex, lies within all five bounds. None of the rules is always the best.

## Candidates

kind-candidates = Root candidates
idea-candidates = With whole coefficients, a rational root is p/q: p divides the constant term and q divides the leading coefficient. Both signs count.
candidates-too-many = That is past the limit: there are more than { $most } candidates, or the outer coefficients are too large to factor.
question-candidates-integer = List the candidates for the integer roots of { $poly }.
question-candidates = List the candidates for the rational roots of { $poly }.
mistake-p-q-swapped = Your fractions are upside down. The top divides the constant term { $constant }, and the bottom divides the leading coefficient { $lead }.
mistake-missing-negatives = Those are the positive ones. Each is a candidate with a minus sign too.
mistake-missing-fractions = Those are the whole ones. The leading coefficient is { $lead }, so there are fractions too.
ask-divisors = List the positive divisors of { $number }.
hint-divisors = Divisors come in pairs that multiply to the number, and 1 is always among them.
candidates-p = The top of a root, p, divides the constant term { $constant }.
candidates-q = The bottom of a root, q, divides the leading coefficient { $lead }.
candidates-all = Take every p over every q, reduced, with both signs.
candidates-whole = Only whole numbers are in question here, so take every p with both signs.

## Choice

kind-choice = Concepts
idea-choice = Try each option on a small example. One example against it rules an option out.
options-count = A question needs from 2 to { $most } options.

## Count

kind-count = Counting the work
idea-count = Only the degree matters, since every coefficient is counted, even 0 and 1. Count what each power adds.
way-naive = each power afresh
way-powers = reusing powers
way-horner = the Horner scheme
way-naive-why = Afresh, the term of degree k takes k multiplications: n(n + 1)/2 in all.
way-powers-why = Each power comes from the one before and is then multiplied by its coefficient: 2n − 1 in all.
way-horner-why = The scheme multiplies once for each degree: n in all.
question-count = How many multiplications does one value of { $poly } take? Method: { $way }. Count every coefficient, even 0 and 1.
mistake-other-way = That is the count for another method: { $other }. The one asked for is: { $way }.
mistake-count-zero = You skipped the absent powers. Here a coefficient of 0 is counted like any other.
count-start = Count what each term adds, in all three ways. Each way also takes n additions.
count-term = In the three columns, the { $term } term adds { $naive }, { $powers } and { $horner }.
ask-count-term = How many multiplications does the { $term } term add? Method: { $way }.
count-total = in all

## Derivative

kind-derivative = Derivatives
idea-derivative = At a point, run the scheme again on each quotient. Row k + 1 ends in the k-th derivative over k!. With no point, each term axⁿ becomes n·axⁿ⁻¹.
question-derivative = For { $poly }, find the derivative { $wanted }.
mistake-power-kept = You multiplied by the powers but kept them. Each power also goes down by one.
mistake-power-factor = You lowered the powers, but each coefficient is also multiplied by its old power.
mistake-missing-factorial = { $remainder } is the last number of the row. The derivative is that times { $factorial }.
mistake-row-short = That is { $found }. Run the scheme once more, on the row without its last number.
derivative-rule = Multiply each coefficient by its power, and lower the power by one. The constant term drops out.
derivative-tidy = Add up the derivatives of the terms.
ask-derivative = What is { $name }?
derivative-two-rows = The first row ends in the value and the second in the derivative. A program fills both in one pass, column by column.
derivative-factorial = Row { $row } ends in the derivative divided by { $factorial }, so multiply that back in.

## Divide

kind-divide = Division
idea-divide = For a linear divisor, run the scheme at the number that makes it 0. The last cell is the remainder, and the others give the quotient. Otherwise use long division.
divide-by-zero = Nothing can be divided by 0.
divide-point = { $divisor } is 0 at { $point }, so that number goes at the left.
ask-point-divisor = To divide by { $divisor }, which number goes at the left?
hint-point-divisor = Solve { $equation }.
divide-meaning = The last number is the remainder. Those before it make { $row }, one degree below the dividend.
divide-rescale = The table divided by { $monic }. Our divisor is { $lead } times that, so the quotient is divided by { $lead }.
long-start = Write the coefficients under their powers. Each round takes away a multiple of the divisor.
long-term = { $ratio } is the next term of the quotient. Times the divisor it makes { $multiple }.
ask-long-term = What is the next term of the quotient?
hint-long-term = Divide the leading terms: { $ratio }.
long-subtract = Subtract, and { $rest } is left.
ask-long-subtract = Subtract. Which polynomial is left?
hint-work-out = Work out { $sum }.
long-end = What is left has a lower degree than the divisor, so it is the remainder.
question-divide = Divide { $poly } by { $divisor }. Give the quotient and the remainder.
mistake-quotient-degree = Your quotient starts at degree { $degree }, like the dividend. Dividing lowers the degree, so every power in it is too high.
mistake-not-rescaled = That is the quotient by { $monic }. The divisor is { $lead } times as much, so divide your quotient by { $lead }.
divide-check = To check: the divisor times the quotient, plus the remainder, gives the dividend back.

## Evaluate

kind-evaluate = Evaluate
idea-evaluate = Copy the first coefficient. Then multiply by the point and add the next coefficient, again and again. The last number is the value.
question-evaluate = Find the { $count ->
        [one] value
       *[other] values
    } of { $poly } at { $at }.
ask-point-value = For { $value }, which number goes at the left?
hint-point-value = It is the number that stands in for { $variable }, with its own sign.
evaluate-last = The last number of a row is the value at its point.
evaluate-quotient = The numbers before that value are the quotient by { $divisor }.

## Expand

kind-expand = Multiplying out
idea-expand = Multiply every term of one bracket by every term of the other, and then collect the terms with the same power.
expand-grid = Multiply { $first } by { $second } in a grid: every term by every term.
hint-expand-row = Multiply the coefficients and add the powers, one term at a time.
ask-expand-row = Multiply out { $sum }.
expand-power-line = { $term }: { $sum }
expand-power = Add up the coefficients of all the cells with { $term }.
ask-collect = Collect the like terms of the grid.
expand-collect = Add up the terms that have the same power.
question-expand = Multiply out and collect { $poly }.
question-coefficients = In { $poly }, find the { $count ->
        [one] coefficient
       *[other] coefficients
    } of { $terms }.
mistake-term-by-term = You multiplied only first by first and last by last. Every term meets every term of the other bracket.
mistake-minus-before-bracket = The minus before a bracket changes the sign of every term in it, not only the first.
expand-columns = Write each part under its powers. A minus before a bracket changes every sign in it.

## Factor

kind-factor = Factoring
idea-factor = Each root r gives a factor x − r. Find roots with the scheme and divide them out, and keep the leading coefficient.
question-factor = Factor { $poly } completely { $over }.
factor-unwritable = No full answer can be written: square roots do not split { $factor } { $over }. Ask for the rational factors instead, with “over” set to “rationals”.
mistake-lost-leading = Your factors have the right roots, but multiplied out they must start with { $lead }. A number in front is missing.
mistake-factor-sign = The signs are flipped. The root r gives the factor { $variable } − r, not { $variable } + r.
mistake-lost-multiplicity = Every factor is right, but one of them is repeated. The degrees must add up to { $degree }.
factor-collect = Each root r gives a factor { $variable } − r. With the leading coefficient and whatever does not split, they make the product.

## From roots

kind-from-roots = From the roots
idea-from-roots = Each root r gives a factor x − r, and a root with i or a square root brings its conjugate. Multiply the factors and the leading coefficient.
lead-not-rational = The leading coefficient must be a whole number or a fraction, and not 0.
question-from-roots = Find the polynomial of least degree with rational coefficients, the leading coefficient { $lead } and the { $count ->
        [one] root
       *[other] roots
    } { $roots }. Multiply it out.
mistake-lead-unused = The roots are right, but the leading coefficient must be { $lead }.
mistake-missing-conjugate = Your coefficients are not rational. A root with i or a square root needs its conjugate as a root too.
mistake-root-once = A root that is listed more than once needs its factor that many times.
from-roots-factors = Each root r gives a factor x − r.
from-roots-conjugates = Rational coefficients need the conjugates as roots too.
from-roots-multiply = Multiply in the next factor.

## Gcd

kind-gcd = Common divisor
idea-gcd = Divide one by the other, then the divisor by the remainder, and so on. The last remainder that is not 0 is the gcd.
gcd-of-zeros = Everything divides 0, so two zero polynomials have no greatest common divisor.
euclid-end = Nothing remains, so { $divisor } is the greatest common divisor, up to a constant factor.
euclid-step = The remainder { $remainder } is the next divisor.
euclid-scaled = The remainder is { $remainder }. A constant factor does not matter, so go on with { $scaled }.
ask-remainder = Divide { $dividend } by { $divisor }. What is the remainder? A multiple of it will do too.
hint-remainder = The quotient is { $quotient }. Multiply it by the divisor and subtract.
question-gcd = Find the greatest common divisor of { $first } and { $second }. Give it without brackets.
mistake-euclid-early = That is one of the divisors on the way, but dividing by it still leaves a remainder. Go on until the remainder is 0.
gcd-monic = By custom it is scaled so that its leading coefficient is 1.

## Inequality

kind-inequality = Inequalities
idea-inequality = Find the real roots. Between two of them the sign cannot change, so one sign for each interval settles it.
relation-differs = This differs from the sign in the inequality itself. Leave one of them out.
relation-missing = An inequality needs its sign. Write it out, as in x^2 - 1 < 0, or give the key “relation”.
chart-roots = Put the real roots in order. The sign can change only at one of them.
chart-factor = Mark the sign of { $factor } everywhere.
chart-product = Multiply the signs in each column.
ask-chart = Type the sign of { $name } on each of the { $count } { $count ->
        [one] interval
       *[other] intervals
    }, from left to right.
hint-chart = Far to the right it has the sign of its leading coefficient, { $lead }. It flips at each root of odd multiplicity.
question-inequality = Solve { $inequality } over the real numbers.
mistake-ends-included = The intervals are right, but the inequality is strict. At a root the value is 0, so the roots stay out.
mistake-ends-excluded = The intervals are right, but the inequality allows 0. So every root belongs to the answer.
mistake-opposite-side = That is where the sign is the opposite one. The question asks for { $wanted }.
mistake-even-root = You changed the sign at every root. At a root of even multiplicity the sign stays the same.
inequality-one-side = Bring everything to the left side.
inequality-read = Keep the columns where { $wanted }.

## Interpolate

kind-interpolate = Interpolation
idea-interpolate = For each point, build a polynomial that is 1 there and 0 at all the other points. Multiply each by its y and add them up.
points-same-x = Two points have the same x, { $x }. A polynomial has only one value there, so leave one of them out.
question-interpolate = Find the polynomial of least degree through { $points }.
mistake-missing-weights = You multiplied each quotient by its y, but it must also be divided by its own value at that point.
mistake-node-sign = Yours passes through the points with the sign of x flipped. The point at a gives the factor x − a.
mistake-swapped-coordinates = You swapped the coordinates. The first number of each point is x, and the second is the value.
hint-one-factor-at-a-time = Multiply in one bracket at a time.
interpolate-omega = This product is 0 at every given x. It is multiplied out only once.
interpolate-basis = This row’s quotient is 0 at all the other points. Divided by { $value }, it is 1 at { $x }.
ask-basis-value = Row { $row } gives { $quotient }. What is its value at { $x }?
hint-basis-value = Multiply the differences between { $x } and each of the other x.
interpolate-sum = Multiply each quotient by its y, divide by its value, and add them all up.

## Multiplicity

kind-multiplicity = Multiplicity
idea-multiplicity = Run the scheme again on each quotient, and count the rows that end in 0 before one does not.
question-multiplicity = What is the multiplicity of { $point } as a root of { $poly }? It is 0 for no root.
mistake-stopped-dividing = You stopped too early. Go on for as long as the rows end in 0.
mistake-one-row-too-many = Count only the rows that end in 0. The one that fails does not count.
multiplicity-count = The multiplicity is the number of rows that end in 0.

## Nest

kind-nest = Nesting
idea-nest = Leave the constant term outside and take one x out of all the rest. Then do the same inside the bracket.
question-nest = Write { $poly } in nested form.
nest-line = { $form }    ({ $count } { $count ->
        [one] multiplication
       *[other] multiplications
    })
nest-start = Term by term, with each power worked out afresh, this takes { $count } { $count ->
        [one] multiplication
       *[other] multiplications
    }.
nest-level = Take { $variable } out of { $from }. One multiplication now serves all those terms.
ask-nest = Take { $variable } out of { $from }. What is left in the bracket?
hint-nest = Lower every power by one.

## Newton

kind-newton = Newton’s method
idea-newton = Two rows of the scheme give the value and the derivative at your guess. Divide the value by the derivative and subtract that from the guess.
newton-flat = Step { $step } cannot be taken: { $slope }, so the tangent is flat and never meets the axis. Choose another start.
question-newton = Take { $steps } { $steps ->
        [one] step
       *[other] steps
    } of Newton’s method on { $poly } from { $start }. Round each result to { $digits } decimal { $digits ->
        [one] place
       *[other] places
    }.
mistake-newton-added = You added the correction. The value over the derivative is subtracted from the guess.
mistake-newton-inverted = Your fraction is upside down. The value goes on top and the derivative below.
mistake-newton-early = That is the result of step { $step }. Take one more.
newton-rows = The two rows end in { $value } and { $slope }.
newton-next = The tangent meets the axis at the next guess, { $name }.
ask-newton = What is { $name }, to { $digits } decimal { $digits ->
        [one] place
       *[other] places
    }?
newton-deflate = Divide the result out to look for further roots. The nearer the remainder { $rest } is to 0, the better this quotient is.

## Parameter

kind-parameter = Finding a parameter
idea-parameter = Run the scheme with the letter in its cells. Set the last cell equal to the remainder that is wanted, and solve.
parameter-missing = The polynomial needs one more letter besides x, as in x^3 + mx - 6.
parameter-divisor = The divisor must have degree 1, like x - 2.
parameter-drops-out = With this divisor the remainder does not depend on { $letter }, so it cannot settle its value.
question-parameter = For which { $letter } is { $poly } divisible by { $divisor }?
question-parameter-remainder = For which { $letter } does { $poly } leave the remainder { $remainder } when it is divided by { $divisor }?
mistake-ignored-remainder = That value leaves the remainder 0. Set the last cell equal to { $remainder } instead.
parameter-top = Write the coefficients as usual. The letter { $letter } is carried along like a number.
parameter-equation = The last cell is the remainder, so it must be { $remainder }. Solve for { $letter }.

## Roots

kind-roots = Roots
idea-roots = Try the candidates with the scheme. When a row ends in 0, go on with that row. Solve a quadratic that is left by its formula.
question-known = One root is { $known }.
question-roots = Find all roots of { $poly } { $over }.
question-multiplicities = Give the multiplicity of each.
roots-unwritable = No full answer can be written: square roots do not reach the complex roots of { $factor }. Ask for the real roots instead, with “over” set to “reals”.
mistake-root-sign = The signs are flipped. A factor { $variable } + r gives the root −r, and a row ending in 0 gives the very number at its left.
roots-repeated = A factor that comes more than once gives a repeated root.
mistake-lost-zero-root = You divided by { $variable } and then forgot it. That factor counts too, and it has a root.

## Square free

kind-square-free = Square-free part
idea-square-free = A repeated root is also a root of the derivative. Find the gcd of the polynomial and its derivative, and divide by it.
question-square-free = Find the square-free part of { $poly }: the polynomial with the same roots, each once. Give it without brackets.
mistake-repeated-part = That is the gcd with the derivative. Now divide the polynomial by it.
mistake-dropped-repeats = You removed the repeated roots altogether. Each of them stays, once.
square-free-derivative = A root of multiplicity k is a root of the derivative k − 1 times, so their gcd holds just the repeats.
square-free-divide = Dividing by the gcd leaves every root once.

## Sturm

kind-sturm = Sturm’s count
idea-sturm = Build the chain: the polynomial, its derivative, then each negated remainder. Count its changes of sign at both ends. The difference is the number of roots.
sturm-square-free = The polynomial has repeated roots, so the chain starts from its square-free part.
sturm-first = The chain starts with the polynomial. Any member may be scaled by a positive number.
sturm-negated-derivative = Next comes the derivative with its sign changed.
sturm-derivative = Next comes the derivative.
sturm-remainder = Divide { $dividend } by { $divisor }, and change the sign of the remainder.
ask-member = What is { $name }? Any positive multiple will do.
question-sturm-all = How many different real roots does { $poly } have?
question-sturm = How many different real roots does { $poly } have from { $left } to { $right }, the ends included?
question-sturm-negated = Start the chain with the negated derivative.
mistake-root-at-end = Check the ends themselves. A root at an end counts, and the changes of sign leave one end out.
mistake-counted-repeats = That counts a repeated root more than once. The question asks for different roots.
mistake-not-negated = That is the count you get with plain remainders. In Sturm’s chain each remainder has its sign changed.
sturm-changes = changes
sturm-table = Now find the sign of every member at each end, and count how often it changes along the row.
hint-signs-at = Put { $point } into each member. Only the sign of the result matters.
hint-signs-far = Far out, only the leading term matters. On the left, an odd degree flips its sign.
ask-signs = Type the signs of all { $count } members at { $place }.
sturm-row = At { $place } the sign changes { $count } { $count ->
        [one] time
       *[other] times
    }. Zeros are skipped.
sturm-difference = The changes at { $more } minus those at { $fewer } count the roots between them.
sturm-end = That count leaves out the end { $end }, which is a root here, so add 1.

## Taylor

kind-taylor = Taylor shift
idea-taylor = Run the scheme at the same point on each quotient in turn. The remainders are the new coefficients, the constant term first.
staircase-again = Run the scheme at { $point } again, on the last row without its last number.
question-taylor = Write { $poly } in powers of { $base }, or give those coefficients, highest first.
mistake-staircase-order = Your coefficients are in reverse order. The first remainder is the constant term.
mistake-one-row = Those are the numbers of the first row. Only its last one is final: run the scheme again on the others.
taylor-read = The last numbers of the rows, from the bottom up, are the coefficients of the powers of { $base }.

## Test roots

kind-test-roots = Testing roots
idea-test-roots = Run the scheme once for each number. It is a root exactly when its row ends in 0.
question-test-roots = Which of { $among } are roots of { $poly }?
mistake-tested-opposite = You tested the opposite of each number. Put the number itself at the left, and add.
