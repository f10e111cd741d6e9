kind-nest = Nesting
idea-nest = Leave the constant term outside and take one x out of all the rest. Then do the same inside the bracket.

question-nest = Write { $poly } in nested form.

nest-line = { $form }    ({ $count } { $count ->
        [one] multiplication
       *[other] multiplications
    })
nest-start = Term by term, with each power worked out afresh, this takes { $count } { $count ->
        [one] multiplication
       *[other] multiplications
    }.
nest-level = Take { $variable } out of { $from }. One multiplication now serves all those terms.
ask-nest = Take { $variable } out of { $from }. What is left in the bracket?
hint-nest = Lower every power by one.
