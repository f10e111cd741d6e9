kind-square-free = Square-free part
idea-square-free = A repeated root is also a root of the derivative. Find the gcd of the polynomial and its derivative, and divide by it.

question-square-free = Find the square-free part of { $poly }: the polynomial with the same roots, each once. Give it without brackets.

square-free-derivative = A root of multiplicity k is a root of the derivative k − 1 times, so their gcd holds just the repeats.
square-free-divide = Dividing by the gcd leaves every root once.

mistake-repeated-part = That is the gcd with the derivative. Now divide the polynomial by it.
mistake-dropped-repeats = You removed the repeated roots altogether. Each of them stays, once.
