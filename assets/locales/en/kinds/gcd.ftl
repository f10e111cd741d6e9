kind-gcd = Common divisor
idea-gcd = Divide one by the other, then the divisor by the remainder, and so on. The last remainder that is not 0 is the gcd.

input-with = The second polynomial

question-gcd = Find the greatest common divisor of { $first } and { $second }. Give it without brackets.

gcd-of-zeros = Everything divides 0, so two zero polynomials have no greatest common divisor.
euclid-end = Nothing remains, so { $divisor } is the greatest common divisor, up to a constant factor.
euclid-step = The remainder { $remainder } is the next divisor.
euclid-scaled = The remainder is { $remainder }. A constant factor does not matter, so go on with { $scaled }.
ask-remainder = Divide { $dividend } by { $divisor }. What is the remainder? A multiple of it will do too.
hint-remainder = The quotient is { $quotient }. Multiply it by the divisor and subtract.

mistake-euclid-early = That is one of the divisors on the way, but dividing by it still leaves a remainder. Go on until the remainder is 0.
