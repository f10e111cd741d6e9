kind-choice = Concepts
idea-choice = Try each option on a small example. One example against it rules an option out.

input-prompt = The question
input-options = The options, with ; between them
input-correct = The number of the right option, counted from 1
input-explain = Why that option is right
