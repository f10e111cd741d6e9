kind-derivative = Derivace
idea-derivative = V bodě: opakuj schéma na každém podílu. Řádek k + 1 končí k-tou derivací dělenou k!. Obecně: z každého členu axⁿ se stane n·axⁿ⁻¹.

input-order = Řád derivace (jinak 1)

question-derivative = Pro { $poly } urči derivaci { $wanted }.

derivative-tidy = Sečti derivace jednotlivých členů.
derivative-two-rows = První řádek končí hodnotou a druhý derivací. Program vyplní oba najednou, sloupec po sloupci.
derivative-factorial = Řádek { $row } končí derivací dělenou { $factorial }, proto tímto číslem zase násob.

mistake-power-kept = Koeficienty násobíš správně, ale exponenty necháváš. Každý exponent se také zmenší o jedna.
mistake-power-factor = Exponenty snižuješ, ale každý koeficient se také násobí původním exponentem.
mistake-missing-factorial = { $remainder } je poslední číslo řádku. Derivace je toto číslo krát { $factorial }.
mistake-row-short = To je { $found }. Použij schéma ještě jednou, na řádek bez posledního čísla.
