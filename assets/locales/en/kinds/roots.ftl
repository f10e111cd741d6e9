kind-roots = Roots
idea-roots = Try the candidates with the scheme. When a row ends in 0, go on with that row. Solve a quadratic that is left by its formula.

input-multiplicity = Ask for multiplicities too: true or false

question-known = One root is { $known }.
question-roots = Find all roots of { $poly } { $over }.
question-multiplicities = Give the multiplicity of each.

roots-unwritable = No full answer can be written: square roots do not reach the complex roots of { $factor }. Ask for the real roots instead, with “over” set to “reals”.
roots-repeated = A factor that comes more than once gives a repeated root.

mistake-lost-zero-root = You divided by { $variable } and then forgot it. That factor counts too, and it has a root.
label-multiplicity = Ask for multiplicities too
question-all-roots = Find all roots of { $poly }.
question-between = Give only those in { $stretch }.
roots-between = Only the roots in { $stretch } are kept.
