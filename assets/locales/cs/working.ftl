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
