kind-test-roots = Ověřování kořenů
idea-test-roots = Použij schéma pro každé číslo zvlášť. Kořenem je právě tehdy, když jeho řádek končí nulou.

input-among = Čísla k ověření: -1; 2; 3

question-test-roots = Která z čísel { $among } jsou kořeny mnohočlenu { $poly }?

mistake-tested-opposite = Zkoušíš čísla opačná. Vlevo napiš přímo dané číslo a sčítej.
