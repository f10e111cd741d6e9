kind-base = Number bases
idea-base = Digits are the coefficients of a polynomial, and the numeral is its value at the base. To reach a new base, divide by it again and again.

input-number = The numeral to convert
input-from = The base it is in, 2 to 36 (10 if left out)
input-to = The base to convert to, 2 to 36 (10 if left out)

question-base = Convert { $numeral } from base { $from } to base { $to }.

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

mistake-remainders-order = Your digits are in reverse order. The first remainder is the last digit.
mistake-digits-order = You took the digits from the right. The scheme starts with the leftmost digit.
mistake-digit-zero = You skipped the zeros. A digit 0 has its column like any other.
mistake-digit-sum = You only added the digits. Multiply by the base { $base } before each addition.
