kind-count = Counting the work
idea-count = Only the degree matters, since every coefficient is counted, even 0 and 1. Count what each power adds.

input-method = The way to evaluate: naive, powers or horner

question-count = How many multiplications does one value of { $poly } take? Method: { $way }. Count every coefficient, even 0 and 1.

way-naive = each power afresh
way-powers = reusing powers
way-horner = the Horner scheme
way-naive-why = Afresh, the term of degree k takes k multiplications: n(n + 1)/2 in all.
way-powers-why = Each power comes from the one before and is then multiplied by its coefficient: 2n − 1 in all.
way-horner-why = The scheme multiplies once for each degree: n in all.
count-start = Count what each term adds, in all three ways. Each way also takes n additions.
count-term = In the three columns, the { $term } term adds { $naive }, { $powers } and { $horner }.
ask-count-term = How many multiplications does the { $term } term add? Method: { $way }.
count-total = in all

mistake-other-way = That is the count for another method: { $other }. The one asked for is: { $way }.
mistake-count-zero = You skipped the absent powers. Here a coefficient of 0 is counted like any other.
label-method = The way to evaluate
