input-poly = The polynomial, or its coefficients: [1, 4, 2, 3]
input-at = The point; to evaluate, also several: -1; 2; 3
input-by = The divisor, such as x - 2
input-over = The numbers to use: integers, rationals, reals or complex
input-known = A root that is already known
input-not-taken = The kind “{ $kind }” has no key “{ $input }”.
input-missing = The kind “{ $kind }” needs the key “{ $input }”. { $help }

question-rounding = Where no exact form is at hand, round to two decimal places or more.

options-count = A question needs from 2 to { $most } options.
derivative-rule = Multiply each coefficient by its power, and lower the power by one. The constant term drops out.
ask-derivative = What is { $name }?
hint-work-out = Work out { $sum }.
evaluate-last = The last number of a row is the value at its point.
hint-expand-row = Multiply the coefficients and add the powers, one term at a time.
ask-expand-row = Multiply out { $sum }.
gcd-monic = By custom it is scaled so that its leading coefficient is 1.
poly-not-rational = The coefficients must be whole numbers, decimals or fractions.
poly-is-inequality = This is an inequality, so its kind is “inequality”.
poly-is-zero = This is the zero polynomial. Every number is a root of it, so there is nothing to find.
value-unknown = “{ $typed }” is not a value that “{ $input }” takes here.
known-is-no-root = The known root is not a root: { $value }, not 0.
count-out-of-range = “{ $input }” must be a whole number from { $least } to the limit of { $most }.
unknown-kind = There is no kind called “{ $name }”.
did-you-mean = Did you mean “{ $name }”?
choose-from = Choose from: { $names }.
working-too-long = The working is past the limit on work, so only the answer is shown.

mistake-factor-sign = The signs are flipped. The root r gives the factor { $variable } − r, not { $variable } + r.
mistake-root-sign = The signs are flipped. A factor { $variable } + r gives the root −r, and a row ending in 0 gives the very number at its left.
label-over = The numbers to use
choice-integers = whole
choice-rationals = rational
choice-reals = real
choice-complex = all, even with i
answer-with-exact = { $answer }, where { $exact }
