## Desk

mixed-problems = Mixed problems
review = Review
hand-in-written = Your answers are in { $path }. Give that file to your teacher.
test-not-resumed = You left this test unfinished, but its pack or its seed has changed since, so it starts afresh.
hand-in-would-replace = { $path } is there already, and is not your own hand-in for this pack. Choose another name.
hand-in-sat-before = { $path } already holds your answers. They stay in the file, but if you answer anything now, this attempt counts instead.
hand-in-later-counts = This attempt counts, and what you handed in before is kept in the file too.
hand-in-earlier-counts = This attempt has no answers, so the earlier one still counts.
hand-in-full = With this attempt, { $path } would be past the limit of { $most } MB, so it is left as it is.
hand-in-ungradable = It is past the limit of { $most } MB, though, so your teacher will have to mark it by hand.

## Files

cause-not-found = there is no such file or folder
cause-not-allowed = that is not allowed there
cause-disk-full = the disk is full
cause-too-large = the file would be larger than is allowed there
cause-exists = something of that name is there already
cause-is-folder = it is a folder
cause-not-folder = part of that path is not a folder
cannot-read = I cannot read { $path }: { $cause }.
cannot-write = I cannot write { $path }: { $cause }.

## Menus

layout-two-row = two rows
layout-three-row = three rows
layout-ruffini = Ruffini
menu-home = Horner
menu-watch = Watch
menu-learn = Learn
menu-practise = Practise
menu-test = Self-test
menu-settings = Settings
menu-open-file = Open a pack file
menu-level = level { $level }
menu-nothing-due = nothing is due, so try what comes next
menu-one-skill = One skill
menu-one-skill-note = new problems at your level
menu-homework = My own problem
menu-homework-note = pick its kind, and fill in a form
menu-fresh-note = made for your levels, new each time
menu-broken = This pack cannot be used
menu-broken-note = open this to see why
menu-due = { $count } { $count ->
        [one] skill is
       *[other] skills are
    } due today
menu-watch-note = see the scheme work, step by step
menu-learn-note = short lessons, from the start
menu-practise-note = with feedback at every cell
menu-test-note = see where you stand
menu-explore = Explore
menu-explore-note = try your own polynomial
menu-progress = Progress
menu-progress-note = levels, slips and scores
menu-continue = Continue
menu-pack = Pack
menu-open = Open
menu-open-note = a pack file from your teacher
setting-on = on
setting-off = off
setting-language = Language
setting-layout = Table
setting-motion = Motion
setting-ascii = Simple characters
setting-plain = Start as plain text
menu-pack-size = { $count } { $count ->
        [one] question
       *[other] questions
    }

## Packs

unknown-pack = There is no file or pack called “{ $name }”.
pack-id-taken = “{ $id }” is the id of a built-in pack. Give this one another, with a line id = "…" at the top.
pack-is-built-in = “{ $id }” is built in, so it cannot be removed.

## Progress

cause-disk-error = the disk is full or has a fault, or the size of files is limited
no-home = I cannot find your home folder, so nothing is saved. Set HORNER_HOME to a folder.
progress-newer = The progress in { $path } comes from a newer horner. It is left as it is, and nothing is saved this time.
progress-damaged = The progress in { $path } is damaged. It is left as it is, and nothing is saved this time. Move it away to start afresh.
progress-unsaved = I cannot save your progress in { $path }: { $cause }. You can go on without saving.
progress-locked = Another program is holding { $path }. You can go on: I will save your progress when the file is free.
progress-caught-up = Your progress is being saved again, and nothing was lost.
progress-still-locked = Another program is still holding { $path }, so your latest progress could not be saved.

## Settings

settings-newer = The settings in { $path } come from a newer horner. They are left as they are, and changes are not saved.
settings-damaged = I cannot read line { $line } of the settings in { $path }. The file is left as it is, and changes are not saved.

## Summary

best-so-far = best so far: { $score } of { $total }
due-in = in { $days } { $days ->
        [one] day
       *[other] days
    }
due-now = due now
progress-empty = Nothing is here yet. Practise a little or take a self-test.
progress-answers = { $answers } { $answers ->
        [one] answer
       *[other] answers
    } marked so far.
menu-path = My path
menu-start-here = Start here
menu-start-here-note = pick a goal, and be led to it
path-question = What is your goal?
path-finished = all done: try a self-test
path-next = Next step
path-placement = Skip what I know
path-placement-note = a few problems show what you can do
path-other-goal = Change my goal
stop-done = ✓
stop-ticked = ✓ { $title }
stop-open = ○ { $title }
menu-spot = Spot the mistake
menu-spot-note = find the wrong step, and mend it
menu-mend = Mend a slip
menu-mend-note = two minutes on a mistake of your own
menu-topics = Your own topics
menu-topics-note = what you have studied, or what you pick
topics-start = Start the test
topics-count = topics ticked: { $count }
topics-length = Length
topics-none = Tick at least one topic first.
round-more = Another round
round-stop = Stop for now
slip-cured = ✓ cured
slip-open = to mend
skill-untried = not tried yet
menu-sentence = My homework
menu-sentence-note = type it as it is set
