## Reading

limit-degree = That is past the limit: the degree may be { $most } at most.
limit-points = That is past the limit of { $most } points.
limit-digits = That is past the limit: a number in a problem may have { $most } digits at most.
limit-characters = That is past the limit: a problem or an answer may be { $most } characters long at most.
limit-depth = That is past the limit: brackets, signs and powers may go { $most } deep at most.
limit-radicand = That is past the limit on work: the number under the root is too large to simplify.
limit-work = That is past the limit on work for one problem. Try a lower degree or smaller numbers.
limit-output = That is past the limit on the size of one export. Ask for fewer variants, or split the pack.
read-empty = Nothing is typed yet.
read-unexpected = “{ $part }” does not fit here.
read-unknown-word = I do not understand “{ $part }” here.
read-ends-early = Something is missing after “{ $part }”.
read-unclosed = This bracket is never closed.
read-unopened = This bracket was never opened.
read-product-or-power = Is { $part } a power or a factor? Type ^{ $part } for a power, or *{ $part } to multiply.
read-and-or-imaginary = Is this i the word “and” or the imaginary unit? Type ; between numbers, or put i straight after its number, as in 2i.
read-division-by-zero = This divides by 0.
read-wrong-letter = The letter here is { $variable }, not “{ $part }”.
read-number-wanted = A number is wanted here.
read-one-number-wanted = Just one value is wanted here.
read-real-wanted = A real number is wanted here.
read-not-polynomial = This is not a polynomial: the letter may only have whole powers, and may not stand in a denominator.
read-parameter-not-linear = The second letter may only be in the first power, and not in a denominator.
read-undecidable = I cannot decide this form exactly. Write it with plain square roots, or as a decimal.
read-backward-interval = This interval is the wrong way round. Put the smaller end first.
read-pair-wanted = A point is two numbers in brackets, such as (1; 3).
read-option-wanted = Type one letter, from a to { $last }.
read-signs-wanted = Only +, − and 0 are wanted here.
read-bad-digit = “{ $part }” is not a digit in base { $base }.

## Text

verbatim = { $value }
two-sentences = { $first } { $next }

## Doubts

read-fractional-power = Is all of { $part } the power? Then put it in brackets: ^({ $part }).
read-bare-divisor = Is all of { $part } under the fraction bar? Then put it in brackets: /({ $part }).
read-ends-unsure = Do the ends belong to the set? Show it with the signs < and <=, as in 1 < x <= 2.
read-candidates-unworked = Are these the values of p and q? Then list every fraction p/q, such as ±1; ±2; ±1/3.
read-no-label = I cannot tell what “{ $part }” says here. Type the answer without it.
read-stray-label = Is “{ $part }” one of your numbers? If so, leave out its name. If not, leave it out altogether.
read-two-ways = “{ $part }” can mean { $read } or { $meant }. Type the one that you mean.
read-only-end = Of “{ $part }” only { $read } would be used. Type just the number that you mean.
read-kept-as = “{ $part }” is read as { $read }.
read-if-meant = If you mean { $meant }, write that instead.
read-trails-off = I cannot tell how these decimals go on. Give the exact value, or put the digits that repeat in brackets, as in 0.1(6).
limit-power = No power may be higher than { $most }.
limit-letters = There may be at most { $most } letters besides the variable.
read-condition-wanted = “{ $part }” is not a condition. Write one like P(2) = 5, P mod (x - 1) = 0 or P = (x + 1)(x + a), with ; between them.
read-yes-or-no-wanted = It is not clear whether that says yes or no.
read-side-wanted = Say which count is of the positive roots and which of the negative ones.
read-coefficients-named = Are these the quotient’s coefficients? Then write the quotient as a polynomial, and the remainder after it, as in 7x + 8; 9.
read-unparted = Does a new number begin here? Then put ; before it, as in 5; -7.
read-power-or-count = Is { $part } a root with its multiplicity? Then write it like 5 (2x).
