kind-newton = Newton’s method
idea-newton = Two rows of the scheme give the value and the derivative at your guess. Divide the value by the derivative and subtract that from the guess.

input-start = The first guess
input-steps = How many steps to take (1 if left out)
input-digits = Decimal places to round to (4 if left out)

question-newton = Take { $steps } { $steps ->
        [one] step
       *[other] steps
    } of Newton’s method on { $poly } from { $start }. Round each result to { $digits } decimal { $digits ->
        [one] place
       *[other] places
    }.

newton-flat = Step { $step } cannot be taken: { $slope }, so the tangent is flat and never meets the axis. Choose another start.
newton-rows = The two rows end in { $value } and { $slope }.
newton-next = The tangent meets the axis at the next guess, { $name }.
ask-newton = What is { $name }, to { $digits } decimal { $digits ->
        [one] place
       *[other] places
    }?
newton-deflate = Divide the result out to look for further roots. The nearer the remainder { $rest } is to 0, the better this quotient is.

mistake-newton-added = You added the correction. The value over the derivative is subtracted from the guess.
mistake-newton-inverted = Your fraction is upside down. The value goes on top and the derivative below.
mistake-newton-early = That is the result of step { $step }. Take one more.
