## Attempt

ask-row = Type the whole bottom row: { $count } numbers.
ask-option = Pick an option.
ask-answer = Type your answer.
ask-meaning = So what is the answer?
offer-working = If you are stuck, I can show you.
offer-steps = Going step by step will show where it went wrong.
candidate-failed = { $number } has failed already, and it cannot become a root later.
candidates-open = Still open: { $open }

## Hand in

hand-in-too-large = It is past the limit of { $most } MB for a hand-in.
hand-in-damaged = It is damaged or not a hand-in: reading stopped at line { $line }, column { $column }.
hand-in-newer = It comes from a newer version. Please update horner.
grade-blank = It has no answers, so the same student’s { $other } counts instead.
grade-sat-again = { $file } holds { $count } attempts with answers, and the latest was graded.
grade-unmarked = { $file }: answers that could not be marked, and so earn nothing: { $count }. Look at them yourself. Questions: { $questions }.

## Practice

aimed-at = Watch out for this: { $slip }.
level-up = You have reached level { $level } in this skill.
practice-summary = Right on your own: { $unaided }. With help: { $helped }. Missed: { $missed }. Skipped: { $skipped }.

## Test

test-time-left = { $time } left
test-terms = To pass you need { $pass } of { $total } marks.
test-minutes = You have { $minutes } { $minutes ->
        [one] minute
       *[other] minutes
    }.
test-skipped = skipped
test-keeps-decimal-comma = You began this test in another language ({ $language }), and commas are still read its way: 2,5 is two and a half. Put a semicolon between numbers.
test-keeps-decimal-point = You began this test in another language ({ $language }), and commas are still read its way. Write decimals with a point, as in 2.5.
test-passed = { $score }/{ $total }  passed
test-failed = { $score }/{ $total }  not passed

## Workbench

bench-nothing-to-undo = There is nothing to undo.
bench-start = Type a number to try it.
bench-root = { $point } is a root. You can divide it out.
bench-no-root = At { $point } the row ends in { $value }.
bench-nothing-to-divide = Only a root can be divided out. First try a number whose row ends in 0.
bench-divided = { $root } is divided out, and its row is the new top row.
bench-no-newton = Newton’s method is for real roots that are not fractions, and it finds none here. Try the candidates.
bench-newton = Newton’s method goes { $steps } and settles on { $root }. From here on the numbers are approximate.
bench-other-start = { $tried } does not lead there, so I start nearer.
bench-flat-start = At { $tried } the derivative is 0, so I start elsewhere.
bench-bound = No root is larger in size than { $bound }.
bench-found = Roots found: { $roots }
bench-too-many = There are too many candidates to list.
right-quotient = That is the quotient.
ask-remainder-too = And what is the remainder?
hint-product = { $multiply }. Now add down the column.
stage-top-row = The coefficients
stage-point = The number at the left
stage-candidate = Pick a candidate
stage-cells = Multiply, then add
stage-after-table = Go on from the table
stage-answer = Give the answer
ask-cell-or-rest = Fill in the marked cell, or the rest of the row with spaces between.
goal-school = A test at school
goal-school-note = synthetic division, roots, factors, inequalities
goal-course = The whole course
goal-course-note = every lesson, from what a polynomial is
goal-computing = Computing
goal-computing-note = fast evaluation, number bases, Newton’s method
stop-lesson = Lesson: { $title }
stop-practice = Practise: { $title }
point-is-there = That number stands at the left already. Go on with the first cell.
right-remainder = That is the remainder.
ask-quotient-too = And what is the quotient?
right-quadratic-roots = Right, those are the roots of the quadratic that is left.
ask-product = First the product: what is { $factors }?
ask-sum = Now add down the column: what is { $sum }?
right-product = That is the product: { $multiply }.
wrong-cell-product = { $factors } is not { $typed }.
wrong-product-sign = Check the sign: like signs give plus, and unlike signs give minus.
stage-common-factor = The common factor
stage-candidates = List the candidates
stage-signs = The sign chart
remedy-yours = You wrote { $typed }
remedy-example = With this slip: { $typed }
remedy-right = Right is { $answer }
remedy-then = Now three problems in which this slip would show. Do them on your own, and it counts as cured.
round-mind = Mind this: { $slip } ({ $count }×).
round-rose = { $skill } rose to level { $level }.
round-first = { $skill }: you did it on your own for the first time.
round-cured = Cured: { $slip }.
spot-top-row = The top row is { $row }.
spot-point = { $point } goes at the left.
spot-step = Step { $step } of { $count }: { $says }
spot-ask-step = One step is wrong. Which one?
spot-ask-top-row = What should the top row be?
spot-ask-point = Which number should stand at the left?
spot-ask-cell = Which number should stand at the bottom of that column?
spot-ask-answer = What are the quotient and the remainder?
spot-found = Yes, that is the wrong step.
spot-is-right = That step is right. Look further on.
spot-follows = That step follows rightly from what came before. Look earlier.
spot-shown = Step { $step } is wrong. It should be { $mend }.
spot-slip = A teacher would write beside it: “{ $why }”
spot-summary = Found and mended at the first try: { $found } of { $count }.
route-only-one = This problem has no other way to be worked.
route-now = Now { $route }.
right-own-factors = Right. We go on from your factors.
