kind-expand = Roznásobení
idea-expand = Vynásob každý člen jedné závorky každým členem druhé a pak sečti členy se stejnou mocninou.

input-powers = Ptát se jen na koeficienty u těchto mocnin: 5; 4

question-expand = Roznásob a zjednoduš { $poly }.
question-coefficients = Ve výrazu { $poly } urči { $count ->
        [one] koeficient
        [few] koeficienty
       *[other] koeficienty
    } u { $terms }.

expand-grid = Vynásob { $first } a { $second } v mřížce: každý člen s každým.
expand-power-line = { $term }: { $sum }
expand-power = Sečti koeficienty ze všech políček, kde je { $term }.
ask-collect = Sečti v mřížce členy se stejnou mocninou.
expand-collect = Sečti členy se stejnou mocninou.
expand-columns = Každou část napiš pod její mocniny. Minus před závorkou v ní mění všechna znaménka.

mistake-term-by-term = Násobíš jen první člen s prvním a poslední s posledním. Každý člen se násobí každým členem druhé závorky.
mistake-minus-before-bracket = Minus před závorkou mění znaménko všech členů v ní, nejen prvního.
