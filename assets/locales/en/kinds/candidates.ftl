kind-candidates = Root candidates
idea-candidates = With whole coefficients, a rational root is p/q: p divides the constant term and q divides the leading coefficient. Both signs count.

question-candidates-integer = List the candidates for the integer roots of { $poly }.
question-candidates = List the candidates for the rational roots of { $poly }.

candidates-too-many = That is past the limit: there are more than { $most } candidates, or the outer coefficients are too large to factor.
ask-divisors = List the positive divisors of { $number }.
hint-divisors = Divisors come in pairs that multiply to the number, and 1 is always among them.
candidates-p = The top of a root, p, divides the constant term { $constant }.
candidates-q = The bottom of a root, q, divides the leading coefficient { $lead }.
candidates-all = Take every p over every q, reduced, with both signs.
candidates-whole = Only whole numbers are in question here, so take every p with both signs.

mistake-p-q-swapped = Your fractions are upside down. The top divides the constant term { $constant }, and the bottom divides the leading coefficient { $lead }.
mistake-missing-negatives = Those are the positive ones. Each is a candidate with a minus sign too.
mistake-missing-fractions = Those are the whole ones. The leading coefficient is { $lead }, so there are fractions too.
