kind-factor = Factoring
idea-factor = Each root r gives a factor x − r. Find roots with the scheme and divide them out, and keep the leading coefficient.

question-factor = Factor { $poly } completely { $over }.

factor-unwritable = No full answer can be written: square roots do not split { $factor } { $over }. Ask for the rational factors instead, with “over” set to “rationals”.
factor-collect = Each root r gives a factor { $variable } − r. With the leading coefficient and whatever does not split, they make the product.

mistake-lost-leading = Your factors have the right roots, but multiplied out they must start with { $lead }. A number in front is missing.
mistake-lost-multiplicity = Every factor is right, but one of them is repeated. The degrees must add up to { $degree }.
