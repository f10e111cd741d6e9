kind-evaluate = Evaluate
idea-evaluate = Copy the first coefficient. Then multiply by the point and add the next coefficient, again and again. The last number is the value.

question-evaluate = Find the { $count ->
        [one] value
       *[other] values
    } of { $poly } at { $at }.

ask-point-value = For { $value }, which number goes at the left?
hint-point-value = It is the number that stands in for { $variable }, with its own sign.
evaluate-quotient = The numbers before that value are the quotient by { $divisor }.
