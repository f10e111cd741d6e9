kind-interpolate = Interpolation
idea-interpolate = For each point, build a polynomial that is 1 there and 0 at all the other points. Multiply each by its y and add them up.

input-points = The points: (0; 1); (1; 3)

question-interpolate = Find the polynomial of least degree through { $points }.

points-same-x = Two points have the same x, { $x }. A polynomial has only one value there, so leave one of them out.
hint-one-factor-at-a-time = Multiply in one bracket at a time.
interpolate-omega = This product is 0 at every given x. It is multiplied out only once.
interpolate-basis = This row’s quotient is 0 at all the other points. Divided by { $value }, it is 1 at { $x }.
ask-basis-value = Row { $row } gives { $quotient }. What is its value at { $x }?
hint-basis-value = Multiply the differences between { $x } and each of the other x.
interpolate-sum = Multiply each quotient by its y, divide by its value, and add them all up.

mistake-missing-weights = You multiplied each quotient by its y, but it must also be divided by its own value at that point.
mistake-node-sign = Yours passes through the points with the sign of x flipped. The point at a gives the factor x − a.
mistake-swapped-coordinates = You swapped the coordinates. The first number of each point is x, and the second is the value.
