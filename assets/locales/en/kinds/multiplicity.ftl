kind-multiplicity = Multiplicity
idea-multiplicity = Run the scheme again on each quotient, and count the rows that end in 0 before one does not.

question-multiplicity = What is the multiplicity of { $point } as a root of { $poly }? It is 0 for no root.

multiplicity-count = The multiplicity is the number of rows that end in 0.

mistake-stopped-dividing = You stopped too early. Go on for as long as the rows end in 0.
mistake-one-row-too-many = Count only the rows that end in 0. The one that fails does not count.
