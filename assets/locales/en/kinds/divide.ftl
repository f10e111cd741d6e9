kind-divide = Division
idea-divide = For a linear divisor, run the scheme at the number that makes it 0. The last cell is the remainder, and the others give the quotient. Otherwise use long division.

question-divide = Divide { $poly } by { $divisor }. Give the quotient and the remainder.

divide-by-zero = Nothing can be divided by 0.
divide-point = { $divisor } is 0 at { $point }, so that number goes at the left.
ask-point-divisor = To divide by { $divisor }, which number goes at the left?
hint-point-divisor = Solve { $equation }.
divide-meaning = The last number is the remainder. Those before it make { $row }, one degree below the dividend.
divide-rescale = The table divided by { $monic }. Our divisor is { $lead } times that, so the quotient is divided by { $lead }.
long-start = Write every power, with 0 for one that is absent. Each round takes away a multiple of the divisor.
long-term = { $ratio } is the next term of the quotient. Times the divisor it makes { $multiple }.
ask-long-term = What is the next term of the quotient?
hint-long-term = Divide the leading terms: { $ratio }.
long-subtract = Subtract, and { $rest } is left.
ask-long-subtract = Subtract. Which polynomial is left?
long-end = What is left has a lower degree than the divisor, so it is the remainder.
divide-check = To check: the divisor times the quotient, plus the remainder, gives the dividend back.

mistake-quotient-degree = Your quotient starts at degree { $degree }, like the dividend. Dividing lowers the degree, so every power in it is too high.
mistake-not-rescaled = That is the quotient by { $monic }. The divisor is { $lead } times as much, so divide your quotient by { $lead }.
divide-by-letter = The divisor’s highest power must have a number before it. A letter there could be 0.
long-in-table = The table is the same division without the powers.
long-same-numbers = Its bottom row holds the number that leads each round, and then the remainder.
