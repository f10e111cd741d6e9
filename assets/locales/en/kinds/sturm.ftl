kind-sturm = Sturm’s count
idea-sturm = Build the chain: the polynomial, its derivative, then each negated remainder. Count its changes of sign at both ends. The difference is the number of roots.

input-between = The two ends: -3; 0 (the whole line if left out)
input-chain = How the chain starts: standard or negated

question-sturm-all = How many different real roots does { $poly } have?
question-sturm = How many different real roots does { $poly } have from { $left } to { $right }, the ends included?
question-sturm-negated = Start the chain with the negated derivative.

sturm-square-free = The polynomial has repeated roots, so the chain starts from its square-free part.
sturm-first = The chain starts with the polynomial. Any member may be scaled by a positive number.
sturm-negated-derivative = Next comes the derivative with its sign changed.
sturm-derivative = Next comes the derivative.
sturm-remainder = Divide { $dividend } by { $divisor }, and change the sign of the remainder.
ask-member = What is { $name }? Any positive multiple will do.
sturm-changes = changes
sturm-table = Now find the sign of every member at each end, and count how often it changes along the row.
hint-signs-at = Put { $point } into each member. Only the sign of the result matters.
hint-signs-far = Far out, only the leading term matters. On the left, an odd degree flips its sign.
ask-signs = Type the signs of all { $count } members at { $place }.
sturm-row = Write the sign of each member at { $place }.
sturm-difference = The changes at { $more } minus those at { $fewer } count the roots between them.
sturm-end = That count leaves out the end { $end }, which is a root here, so add 1.

mistake-root-at-end = Check the ends themselves. A root at an end counts, and the changes of sign leave one end out.
mistake-counted-repeats = That counts a repeated root more than once. The question asks for different roots.
mistake-not-negated = That is the count you get with plain remainders. In Sturm’s chain each remainder has its sign changed.
sturm-at-zero = A row at 0 also tells the negative roots from the positive ones.
sturm-count = Go along each row and count the steps from + to − or from − to +. Zeros are skipped.
ask-changes = How often does the sign change in each row? Type the numbers from the top down.
label-chain = The second member of the chain
choice-standard = the derivative
choice-negated = minus the derivative
