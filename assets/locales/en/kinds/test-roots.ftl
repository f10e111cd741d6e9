kind-test-roots = Testing roots
idea-test-roots = Run the scheme once for each number. It is a root exactly when its row ends in 0.

input-among = The numbers to test: -1; 2; 3

question-test-roots = Which of { $among } are roots of { $poly }?

mistake-tested-opposite = You tested the opposite of each number. Put the number itself at the left, and add.
