## Exporting

export-key-with-moodle = A Moodle question bank holds its own answers and has no pages, so --key, --answers and --compact are only for html and latex.
export-same-file = { $path } is named twice. The pack, --output, --key and --answers must each be a different file.
export-too-many = That makes { $count } questions, which is past the limit of { $most } in one export. Ask for fewer variants.
export-too-much-work = That is past the limit on work for one export. Ask for fewer variants, or split the pack.
export-too-wordy = That is past the limit of { $most } MB in one export. A prompt or a hint is repeated with every question, and those of exercise “{ $id }” take the most room. Shorten them, or ask for fewer questions or variants.
export-failed = The export could not be put together: { $cause }
export-seed = To make the same problems again, add: --seed { $seed }
export-variants-alike = This pack has nothing generated or shuffled, so all its variants are the same.
export-missing-glyphs = The text has characters that pdflatex cannot set. Each is printed as a question mark in a box; --to html keeps them.
export-written = Wrote { $path }.
help-pack-schema = Print the JSON Schema of packs, for editors

## Worksheets

sheet-key-title = { $title }: answers and workings
sheet-variant = Variant { $number }
sheet-variant-with-seed = Variant { $number } (seed { $seed })
sheet-name = Name:
sheet-date = Date:
sheet-answer = Answer:
sheet-marks = Marks: { $marks }
sheet-table-too-wide = This table is too wide to print.

## Moodle

moodle-name = { $id }. { $title } (variant { $number })
moodle-how-to-fill = Type one number in each box, without spaces, even if it is 0 or 1. Write a fraction in lowest terms, like -3/4.
moodle-how-to-fill-monic = Give the polynomial whose leading coefficient is 1. Type 0 for each power that it does not have.
moodle-how-to-fill-numeral = Type the number without spaces, extra zeros in front or its base. If digits repeat, put the shortest repeating part in brackets, as early as you can, like 0.1(6).

## Grading

grade-left-out = { $file } was left out. { $reason }
grade-other-pack = It answers another pack, “{ $pack }”.
grade-other-version = It answers another version of this pack. Grade it against the file that the student was given.
grade-answer-count = Its number of answers is { $found }, but the number of questions is { $wanted }.
grade-no-name = It has no student’s name in it.
grade-duplicate = “{ $student }” has already been graded from { $other }. Remove the one that should not count.
grade-not-json = { $file } was passed over, because its name does not end in .json.
grade-too-deep = { $file } was passed over, because it is too many folders down.
grade-seed-not-by-name = { $file } was graded, but its seed is { $seed }, and the name “{ $student }” gives { $expected }. If you set a seed for the class, give it here too, with --seed. A test that was started without --student draws its own seed.
grade-seed-not-as-given = { $file } was graded, but its seed is { $seed } and not { $expected }.
grade-nothing = There is no hand-in that could be graded.
grade-summary = Graded: { $graded }. Passed: { $passed }. Mean score: { $mean }/{ $total }.
grade-slips = Commonest slips

## Columns of tables and spreadsheets

column-student = Student
column-score = Score
column-total = Total
column-passed = Passed
column-minutes = Minutes
column-seed = Seed
column-file = File
column-question = Question
column-title = Title
column-right = Right
column-rate = Rate
column-times = Times
column-students = Students
column-marks-for = Marks { $id }
column-answer-to = Answer { $id }
column-section = Section
column-date = Date
column-level = Level
column-due = Next review
cell-yes = yes
cell-no = no

# Never shown. In lower case, the words that a spreadsheet reads as part of a number, a date or a price.
spreadsheet-words-in-values =
    january february march april may june july august september october november december
    monday tuesday wednesday thursday friday saturday sunday e t a p am pm usd gbp eur
spreadsheet-truth-values = true false
export-turned-to-choice = Moodle cannot check the typed answers to these questions, so they became multiple choice: { $ids }.
sheet-label = { $id }.
sheet-answers-title = { $title }: answers
help-export-answers = Also write the answers of all the variants to this file, on as few pages as fit
help-export-compact = The questions alone, with no room to write in
moodle-how-to-fill-decimal = Type a decimal number, with no unit.
