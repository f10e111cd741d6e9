## App

keys-help = help
more-room = Please make the window larger.
no-shell = The tutor cannot be paused here: there is no command line to go back to. To quit, press Ctrl+C.
help-close = Press any key to go back.
keys-scroll = scroll
keys-quit = quit

## Keys

keys-choose = choose
keys-back = back
keys-space = Space

## Explore

legend-root = root
legend-tangent = your try and its tangent
legend-derivative = derivative
bench-approximate = ≈ approximate
about-explore = Type a number to run the scheme at it. When a row ends in 0, divide that root out and go on with what is left. Newton’s method finds a root that has no closed form. The graph always shows the whole polynomial.
bench-leave = This table is not kept. Press Esc again to leave it.
keys-pan = move
keys-zoom = zoom
keys-reframe = fit
keys-try = try
keys-divide = divide out
keys-newton = Newton
keys-undo = undo

## Form

about-form = Just type to replace the example, or move into it with the arrows to change it. A field that starts empty may stay empty. The line below shows how the problem is understood.
keys-start = start
keys-next-field = next field
keys-clear = clear
keys-invent = make one up

## Lesson

about-lesson = Enter takes you through the whole lesson: its pages, their live examples, and a few problems at the end.
keys-example = watch the example
keys-problems = try the problems
keys-page = page

## Menu

menu-pick-kind = Which kind of problem?
about-menu = Choose with the arrows and Enter, or with the mouse. New here? Watch shows the scheme at work, and Learn explains it from the start. Your progress is saved on this computer as you go.
keys-change = change
keys-open = open
home-caption = Synthetic division, or Horner’s scheme: multiply, add, repeat. One small table gives values, quotients and roots.
settings-caption = Schools draw the table in different ways. Pick the one you know.

## Page

about-progress = Enter practises a skill, or mends a slip. A level rises after two right answers without help, and falls with a miss. Each skill comes back for review after a longer and longer gap, and a ! marks those that are due.

## Practice

about-practice = Type one cell, the rest of the row or the answer, and press Enter. The line under the field shows how it is read, and a typo costs nothing. Each hint gives a little more. Only answers without help raise your level. The up arrow brings back your last entry.
keys-next = next
keys-pick = answer this
keys-watch = watch the working
keys-steps = step by step
keys-direct = answer directly
keys-check = check
keys-hint = hint
keys-last-hint = give up
keys-show-me = show me
keys-skip = skip

## Prompt

prompt-example = Or just press Enter for: { $example }

## Results

test-time-up = The time ran out, so the test was handed in as it stood.
hand-in-ask = Type your name, as your teacher knows it.
result-you = you: { $answer }
result-right = right: { $answer }
result-both = { $given }     { $right }
about-results = Choose a question to see what went wrong, watch its working or read its lesson. If your teacher collects this test, save your answers to a file and hand that in.
keys-misses = practise the misses
keys-lesson = lesson
keys-save = save for the teacher
results-lessons = Worth reading: { $lessons }.

## Test

test-all-answered = Every question has an answer. Look them over, then hand in.
test-unanswered = { $count } { $count ->
        [one] question has
       *[other] questions have
    } no answer yet.
test-unreadable = cannot be read:
test-hand-in = Hand in
about-test = Nothing is marked until you hand in. You can skip a question, flag it and come back to it. If you leave, your answers and the clock are kept for next time.
keys-previous = previous
keys-flag = flag
keys-hand-in = hand in
keys-leave = leave for now

## Watch

watch-step = step { $step } of { $count }
watch-speed = speed { $percent }%
about-watch = The working plays by itself. A step’s inputs stand in (round) brackets and its result in [square] ones. Home goes back to the start, and End shows it all.
keys-pause = pause
keys-again = again
keys-play = play
keys-step = step
keys-row = row
keys-speed = speed
keys-layout = layout
keys-table = table
keys-graph = graph
keys-go-on = go on
keys-try-one = try one
keys-other-problem = another problem

## Answer

preview-or = { $first }   or   { $second }
preview-read = read as  { $read }
preview-warning = { $read }   ! { $warning }

## Nest

nest-progress = multiplications: { $done } of { $all }
nest-naive = (term by term takes { $count })
loop-start = value ← a[n]
loop-for = for i from n−1 down to 0
loop-body = value ← value·x + a[i]
keys-commands = more
keys-see-it = watch
keys-questions = all questions
earlier-steps = So far
keys-product = product first
about-spot = The working has one slip in it, and every later step follows rightly from that. Point at the step with the arrows or the mouse, press Enter, and then type what it should be.
keys-to-end = show it all
keys-this-one = this one is wrong
keys-mend = mend it
keys-practise = practise
keys-route = another way
keys-factor-it = factor it
keys-solve-it = solve it
keys-watch-it = watch
keys-form = form
about-sentence = Type or paste one problem in the words of your book. The tutor shows how it has understood it. If that is not right, open the form and mend it.
sentence-ask = Type the problem as it is set.
sentence-examples = For example:
    (2x^3 - 9x + 1) : (x - 3)
    Is 2x - 1 a factor of 2x^3 + 5x^2 - x - 1?
    Solve x^4 - 9x^2 + 8 = 0
    Find a and b so that x - 1 and x + 2 divide x^3 + ax^2 + bx - 6
