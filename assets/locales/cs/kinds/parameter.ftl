kind-parameter = Hledání parametru
idea-parameter = Počítej schéma i s písmenem v políčkách. Poslední políčko polož rovno požadovanému zbytku a vyřeš rovnici.

input-remainder = Požadovaný zbytek (jinak 0)

question-parameter = Pro které { $letter } je mnohočlen { $poly } dělitelný výrazem { $divisor }?
question-parameter-remainder = Pro které { $letter } dává mnohočlen { $poly } po dělení výrazem { $divisor } zbytek { $remainder }?

parameter-missing = Mnohočlen potřebuje kromě x ještě jedno písmeno, třeba x^3 + mx - 6.
parameter-divisor = Dělitel musí mít stupeň 1, třeba x - 2.
parameter-drops-out = S tímto dělitelem zbytek na { $letter } nezávisí, takže z něj parametr určit nelze.
parameter-top = Napiš koeficienty jako obvykle. S písmenem { $letter } se počítá jako s číslem.
parameter-equation = Poslední políčko je zbytek, takže se musí rovnat { $remainder }. Vypočítej { $letter }.

mistake-ignored-remainder = S touto hodnotou vyjde zbytek 0. Poslední políčko se ale má rovnat { $remainder }.
parameter-use-unknowns = Pro více písmen nebo pro mocninu písmene použij druh „unknowns“.
parameter-value = Tato hodnota je zbytek, takže se musí rovnat { $remainder }. Vypočítej { $letter }.
