## Table

top-row-with-zeros = Napiš koeficienty do řádku, od nejvyšší mocniny. Za chybějící mocninu patří 0.
top-row = Napiš koeficienty do řádku, od nejvyšší mocniny.
ask-top-row = Připrav tabulku: napiš koeficienty mnohočlenu { $poly }.
hint-top-row = Jdi od { $highest } až k absolutnímu členu: { $count } { $count ->
        [one] číslo
        [few] čísla
       *[other] čísel
    }, za chybějící mocninu 0.
row-point = Vlevo stojí { $point }. Tímto číslem se násobí každý výsledek v řádku.
cell-down = První koeficient, { $sum }, opiš dolů.
hint-cell-down = První číslo se jen opíše shora.
cell-sum = { $multiply } a pak { $add }.
hint-cell = Vynásob { $previous } číslem { $point } a pak přičti { $above }.
cell-absent = Člen { $term } chybí, proto je v jeho sloupci 0.
ask-cell-rounded = Doplň označené políčko na { $places } { $places ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }.
ask-cell = Doplň označené políčko.
label-remainder = zbytek
factors-so-far = Zatím nalezení činitelé: { $factors }
move-given-factors = zadaný rozklad
move-common-factor = vytýkání před závorku
move-perfect-square = druhá mocnina dvojčlenu
move-perfect-cube = třetí mocnina dvojčlenu
move-difference-of-squares = rozdíl druhých mocnin
move-cubes = součet nebo rozdíl třetích mocnin
move-square-root = odmocnění
move-trinomial = součet a součin
move-formula = vzorec s diskriminantem
move-grouping = postupné vytýkání po dvojicích
move-substitution = substituce
move-scheme = tabulka
move-long-division = písemné dělení
move-direct = dosazení čísla
top-row-with-letters = Napiš koeficienty jako obvykle. S písmeny se počítá jako s čísly.
direct-put-in = Za { $variable } dosaď { $point }, podle potřeby v závorkách.
direct-terms = Vypočítej každý člen: nejdřív mocninu, pak součin.
ask-direct-terms = Jakou hodnotu mají jednotlivé členy? Napiš všechny (celkem { $count }) i se znaménky.
hint-direct-terms = Sudá mocnina záporného čísla je kladná, lichá je záporná.
direct-add = Sečti členy.
ask-direct-sum = Sečti je. Čemu se rovná { $name }?
remainder-theorem = Zbytek po dělení výrazem { $divisor } je { $value }.
remainder-last-cell = Poslední číslo řádku je zbytek a zároveň hodnota mnohočlenu v tomto bodě.
powers-leaves = { $power } dává zbytek { $remainder }
powers-cycle = Po dělení výrazem { $divisor } dává { $power } zbytek jen { $value }. Tímto zbytkem lze tedy mocninu všude nahradit.
powers-split = { $split }. Nahraď obsah závorky a vyděl to, co má stále moc vysoký stupeň.
powers-squaring = K { $power } dojdi opakovaným umocňováním na druhou a pokaždé si nech jen zbytek.
powers-add = Každý z těchto zbytků dosaď za jeho mocninu a členy sečti.
ask-power-remainder = Jaký zbytek dává { $power } po dělení výrazem { $divisor }?
hint-power-cycle = Vyděl { $power } výrazem { $divisor }. Ve zbytku už proměnná nebude.
