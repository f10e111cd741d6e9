kind-gcd = Wspólny dzielnik
idea-gcd = Podziel jeden wielomian przez drugi, potem dzielnik przez resztę i tak dalej. Ostatnia niezerowa reszta to NWD.

input-with = Drugi wielomian

question-gcd = Znajdź największy wspólny dzielnik wielomianów { $first } oraz { $second }. Zapisz go bez nawiasów.

gcd-of-zeros = Wszystko dzieli 0, więc dwa wielomiany zerowe nie mają największego wspólnego dzielnika.
euclid-end = Nie ma reszty, więc { $divisor } to największy wspólny dzielnik, z dokładnością do stałego czynnika.
euclid-step = Reszta { $remainder } jest następnym dzielnikiem.
euclid-scaled = Reszta to { $remainder }. Stały czynnik nie ma znaczenia, więc dalej bierzemy { $scaled }.
ask-remainder = Podziel { $dividend } przez { $divisor }. Jaka jest reszta? Może być pomnożona przez liczbę.
hint-remainder = Iloraz to { $quotient }. Pomnóż go przez dzielnik i odejmij.

mistake-euclid-early = To jeden z dzielników po drodze, ale dzielenie przez niego daje jeszcze resztę. Licz dalej, aż reszta wyniesie 0.
