kind-multiplicity = Násobnost
idea-multiplicity = Opakuj schéma na každém podílu a počítej, kolik řádků za sebou skončí nulou.

question-multiplicity = Jakou násobnost má číslo { $point } jako kořen mnohočlenu { $poly }? Není-li kořenem, napiš 0.

multiplicity-count = Násobnost je počet řádků, které končí nulou.

mistake-stopped-dividing = Končíš moc brzy. Pokračuj, dokud řádky končí nulou.
mistake-one-row-too-many = Počítej jen řádky, které končí nulou. Ten, který nevyšel, se nepočítá.
