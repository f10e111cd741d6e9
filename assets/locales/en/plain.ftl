## Console

plain-choose = Type a number from 1 to { $count }, or just press Enter to go back.

## Explore

explore-ask = Type a polynomial.
plain-explore-help = Type a number to try it, or :divide, :newton, :undo, :graph or :quit.
plain-graph = The graph meets the axis near: { $roots }. It turns near: { $turns }.

## Learn

plain-next-page = Press Enter to go on, or type :quit.

## Menu

plain-entry = { $label }: { $note }
open-file-ask = Type the path of a pack file.
plain-keeps = Enter keeps { $typed }, and - leaves it out.
plain-field = { $help }. { $kept }

## Practice

plain-practice-help = Instead of an answer you can type :hint, :show, :skip or :quit. Type :direct to switch between the steps and the answer alone, and :route for another way to work it.
place-of = { $place } of { $count }
title-and-part = { $title } · { $part }
plain-cell = Column { $column } has { $above } on top. What goes in the bottom row?

## Progress

plain-skill = { $skill }: level { $level }, { $due }
slip-count = { $count }× { $slip }
plain-past-test = { $date }  { $title }: { $result }
progress-skills = Skills
progress-slips = Frequent slips
progress-tests = Tests

## Test

practise-misses = Practise the misses
plain-next = What next?
plain-save = Save the answers for your teacher
plain-test-help = An empty line skips a question.
test-resumed = This test was interrupted, and goes on where it stopped.
plain-keep-answer = Type it again, or just press Enter to keep it.
plain-kept-answer = Your answer so far: { $answer }. An empty line keeps it.
plain-result-right = { $number }. Right. { $title }: { $answer }
plain-result-wrong = { $number }. Not right. { $title }. You: { $given }. Right: { $answer }
plain-result-unmarked = { $number }. Could not be marked. { $title }. You: { $given }. Right: { $answer }
plain-lesson = Worth reading: { $title } (horner learn { $id })
no-such-command = There is no command “{ $command }”.
question-missed = ✗ { $title }
plain-list-help = Type :list to pick another question.
plain-suggestion = Suggested next. { $step }
plain-spot-help = Type the number of the wrong step, or :show, :skip or :quit.
plain-sequel = To factor or solve the polynomial next: horner "{ $poly }"
