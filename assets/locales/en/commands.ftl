## Activity

unknown-lesson = There is no lesson called “{ $name }”.

## Arguments

help-arguments = Arguments
help-options = Options
help-usage = Usage:
help-commands = Commands
help-examples = Examples:
help-json = Print JSON
help-kind = The kind of problem: { $kinds }
help-inputs = Keys of the problem
help-batch = Read one JSON problem a line, and print one JSON result a line
help-pack-name = A pack’s file, or the id of a built-in or installed pack
help-level = The level of generated problems, 1 to 5
help-pack-file = A pack’s file
help-pack-export = Write worksheets or a question bank
help-export-to = The format: html, latex or moodle
help-export-variants = How many variants to make, up to { $most }
help-export-output = Write to this file, not to the terminal
help-export-key = Also write the answers and their workings to this file
help-pack = Write, verify, install and export packs
help-pack-new = Write a working pack to start from
help-pack-check = Find every fault in packs, and print their answers
help-pack-list = List the built-in and installed packs
help-pack-add = Install a pack, or a newer copy of one
help-pack-remove = Remove an installed pack
help-pack-id = The id of an installed pack
help-csv = Print CSV for a spreadsheet
help-show = Animate a problem’s working
help-solve = Print a problem’s working and its answer
help-latex = Print the working as LaTeX
help-answer = The answer to mark
help-check = Mark one answer
help-practice = Practise with feedback; by itself, what is due for review
help-test = Take a scored self-test
help-fresh = Use newly generated problems
help-student = Your name, which also picks your own variant
help-hand-in = Write your answers to this file, for your teacher
help-hand-ins = Hand-ins, or folders of them
help-shell = bash, zsh, fish, elvish or powershell
help-learn = Read the lessons
help-lesson = A lesson’s name or number
help-explore = Work on your own polynomial, beside its graph
help-progress = Show what you have practised and scored
help-grade = Mark hand-ins against your own pack
help-completions = Print completions for a shell
help-man = Print the manual page
help-lang = The language: { $codes }
help-layout = How the table is drawn: two-row, three-row or ruffini
help-seed = The same whole number always gives the same generated problems
help-plain = Use lines of text, with no cursor movement
help-ascii = Use no special characters for maths and tables
help-help = Print this help
help-version = Print the version
help-horner = A tutor for the Horner scheme. With no command, it opens the home screen.

## Batch

batch-not-json = This line is not a JSON object: reading stopped at column { $column }.

## Check

check-wrong = Wrong.
check-unreadable = I cannot read that.
check-read-as = Read as: { $read }

## Cli

stream-failed = Reading or writing failed: { $cause }

## Pack

pack-written = Wrote { $file }. Open it in any text editor, and then run: horner pack check { $file }
pack-replaced = Installed “{ $id }” over its older copy. Progress on unchanged exercises is kept.
pack-installed = Installed “{ $id }”. It is now on the home screen.
pack-removed = Removed “{ $id }”.
pack-has-faults = { $file } has { $count } { $count ->
        [one] fault
       *[other] faults
    }.
template-about = A pack for horner. A line that starts with # is a comment. Maths and text go in straight quotes.
template-check = After every change, run: horner pack check FILE. It finds every fault and prints the answers.
template-title = My first pack
template-language = How commas in the maths of this file are read.
template-test = The rules when it is taken as a test. Remove the # before a line to use it.
template-first = You write the problem, and the engine works out the answer.
template-prompt = Use the scheme.
template-expect = With “expect”, the check fails if the engine disagrees with you.
template-options = Multiple choice: the wrong options are made from typical slips.
template-choice = A question in words. “correct” counts from 1.
template-question = A row of the scheme ends in 0. What is the number at its left?
template-right = A root
template-wrong = The degree
template-random = Generated problems, levels 1 to 5. Every student gets their own.
pack-key-line = { $id }. { $question }
pack-key-is-sample = This is one variant of the pack. Each student gets their own; add --seed to see a particular one.
pack-is-sound = { $file } is sound. Questions: { $count }. Marks: { $total }. To pass: { $pass }.
pack-list-built-in = { $title } ({ $size })
pack-list-installed = { $title } ({ $size }, installed)

## Usage

usage-unknown-flag = There is no --{ $name } here.
usage-unknown-command = There is no command “{ $name }”.
usage-extra-word = “{ $argument }” is one word too many. Put quotes round anything that has spaces in it.
usage-missing = This is missing: { $argument }.
usage-conflict = { $argument } cannot be used together with { $other }.
usage-encoding = Part of the command is not valid Unicode text.
usage-no-value = { $argument } needs a value.
usage-bad-value = { $argument } cannot be “{ $value }”. { $help }.
usage-see-help = For more, run: { $command } --help
help-text = The problem as it is set, in one line. It may also stand in the place of KIND
sentence-as-flags = So far it reads as: { $words }
