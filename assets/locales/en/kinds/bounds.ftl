kind-bounds = Bounds on roots
idea-bounds = Every rule uses only the sizes of the coefficients, without their signs, and compares them with the leading one or with the constant term.

input-rule = The bound: cauchy, lower, sum, max or radical

question-bounds = Bound the size of the roots of { $poly } by this rule: { $rule }. { $formula }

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
bounds-sizes-label = |aⱼ|
bounds-sizes = Only the sizes of the coefficients matter.
ask-sizes = Type the sizes of the coefficients, without signs, the highest power first.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Divide each by the size of the leading coefficient.
bounds-line = { $rule }: { $bound }
bounds-roots = The roots: { $roots }
bounds-real-roots = The real roots: { $roots }
bounds-compare = Every root, real or complex, lies within all five bounds. None of the rules is always the best.

mistake-missing-one = That is only the fraction. The rule adds 1 to it.
mistake-bound-lead = You did not divide by the size of the leading coefficient, { $lead }.
mistake-other-rule = That is what another rule gives: { $other }. The one asked for is: { $rule }.
label-rule = The bound
