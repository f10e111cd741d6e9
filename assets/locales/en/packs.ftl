## Decode

pack-legacy-encoding = This file is not saved as UTF-8, so it was read as { $encoding }. If accents look wrong, save it as UTF-8 or set its “language”.

## Exercise

pack-kind-missing = This exercise needs its kind, such as kind = "evaluate".
no-generator = Problems of the kind “{ $kind }” cannot be generated.
pack-beside-random = A generated exercise makes up its own “{ $key }”. Remove this line, or the “random” one.
pack-approximate = The answer to this exercise, { $answer }, is not exact. Decimals rounded to two places or more are accepted.
pack-key-disagrees = The engine disagrees: its answer is { $answer }. { $why } Correct the problem or this line.
pack-no-right-option = None of these options is right. Add the answer, { $answer }.
pack-option-twice = This option is there twice. Change one of them.
pack-several-right-options = More than one option is right: { $letters }. Keep just one of them.

## Fault

pack-fault-at = { $file }:{ $line }:{ $column }: { $message }
toml-duplicate = This is given twice. Remove one, or start a new exercise with [[exercise]].
toml-curly-quotes = These are a word processor’s curly quotes. Use straight ones: "…".
toml-backslash = A backslash has a meaning of its own between double quotes.
pack-lost-command = Between double quotes the start of “{ $command }” is taken for an invisible character, so the command is lost.
toml-keep-backslash = Write the backslash twice, or put single quotes round this text: '…', or '''…''' if it has an apostrophe or several lines.
toml-lower-case = Write true and false in small letters.
toml-list = In a list, put quotes round anything but a plain number, as in [1, "1/2"], and close every bracket.
toml-unquoted = Anything but a plain number needs quotes: "{ $value }".
toml-unclosed = A quote on this line is not closed.
toml-other = I cannot read this line. A line is key = "value", or [[exercise]], or [test], or a comment after #.

## Load

pack-too-large = That is past the limit: a pack may be { $most } MB at most.
pack-newer = This pack has format { $version }, and this program reads up to { $newest }. Please update horner.
pack-bad-id = An id is a short name that a file could have, such as "week-3".
pack-empty = There is no exercise here. Begin each one with a line [[exercise]].
pack-too-many = That is past the limit of { $most } exercises in a pack.
pack-same-id = Another exercise already has the id “{ $id }”. Give this one its own.
pack-id-too-long = This id has more than { $most } characters, so its questions go by the exercise’s number. Shorten it.
pack-too-much-work = Here the pack passes the limit on work, so the rest was not read. Split it, or use smaller problems.
pack-pass-wanted = This should be a number of marks, or a share such as "80%".
pack-pass-out-of-reach = Nobody can pass: the marks in this pack add up to { $total }. Lower this, or add exercises.
pack-pass-as-share = If you mean a share of the marks, write pass = "{ $percent }".
pack-pass-is-low = With this, a score of { $enough } out of { $total } is enough to pass. If you mean a share of the marks, write pass = "{ $percent }".

## Misplaced

pack-belongs-to-test = “{ $key }” is about the rules of a test. Each rule goes directly below a line [test]; add that line if there is none.
pack-belongs-at-top = “{ $key }” is about the whole pack. Move it to the top of the file, before any line in square brackets.
pack-belongs-to-either = “{ $key }” has no meaning here. If it is the pack’s, move it to the top of the file. If it is an exercise’s, move it directly below its [[exercise]] line.
pack-maybe-of-pack = If it is meant for the whole pack, move it to the top of the file.
pack-maybe-of-exercise = If it is meant for an exercise, move it directly below its [[exercise]] line.
pack-maybe-of-random = For a generated exercise, write random = {"{"} level = 2, count = 3 {"}"}.
pack-stray-entry = This “{ $key }” belongs to the last exercise, and not to the pack. If it is meant for the pack, move it to the top of the file. If not, move it directly below the [[exercise]] line.

## Pack

fresh-test = Fresh problems
pack-too-few-problems = This level does not have { $count } different problems to give. Lower the count, or raise the level.
pack-too-few-options = I could not make { $count } different options for this. Ask for fewer, or list them yourself.

## Question

option-line = { $letter }) { $option }
pack-same-prompt = (The same opening words as in this exercise’s first question.)

## Source

pack-unknown-key = The key “{ $key }” is not known here.
pack-table-wanted = This should be a table, with these keys: { $keys }.
pack-value-wanted = This should be a plain number, text in quotes, or a list of those.
pack-one-value-wanted = This should be one value, not a list.
unknown-language = There is no language “{ $code }”.
pack-flag-wanted = This should be true or false.
pack-amount-wanted = This should be a simple number above 0, and { $most } at most.
pack-count-wanted = This should be a whole number from { $least } to the limit of { $most }.
pack-id-is-device = Windows lets no file be called “{ $id }”. Choose another id, such as "week-3".
