kind-from-roots = Mnohočlen z kořenů
idea-from-roots = Každý kořen r dává činitel x − r a ke kořeni s i nebo s odmocninou patří i sdružený. Vynásob činitele a vedoucí koeficient.

input-roots = Kořeny, i s opakováním: 1; 1; -2
input-lead = Vedoucí koeficient (jinak 1)

question-from-roots = Najdi mnohočlen nejnižšího stupně s racionálními koeficienty, který má vedoucí koeficient { $lead } a { $count ->
        [one] kořen
        [few] kořeny
       *[other] kořeny
    } { $roots }. Roznásob ho.

lead-not-rational = Vedoucí koeficient musí být celé číslo nebo zlomek a nesmí být 0.
from-roots-factors = Každý kořen r dává činitel x − r.
from-roots-conjugates = Mají-li být koeficienty racionální, musí být kořeny i čísla sdružená.
from-roots-multiply = Vynásob dalším činitelem.

mistake-lead-unused = Kořeny jsou správně, ale vedoucí koeficient musí být { $lead }.
mistake-missing-conjugate = Tvé koeficienty nejsou racionální. Ke kořeni s i nebo s odmocninou musí být kořenem i číslo sdružené.
mistake-root-once = Kolikrát je kořen uveden, tolikrát musí být v součinu jeho činitel.
ask-root-factors = Nejdřív ho zapiš jako součin: vedoucí koeficient a za každý kořen jeden činitel.
hint-root-factor = Kořen { $root } dává činitel { $factor }. Ke kořenu s i nebo s odmocninou patří i kořen sdružený.
input-through = Bod grafu, místo vedoucího koeficientu: (2; 54)
question-through = Najdi mnohočlen nejnižšího stupně s racionálními koeficienty, který má kořeny { $roots } a pro který platí { $value }.
through-and-lead = Zadej buď vedoucí koeficient, nebo bod, ne obojí.
through-one-point = Zadej jen jeden bod, třeba (2; 54).
through-on-axis = Z tohoto bodu vedoucí koeficient určit nelze. Bod nesmí ležet na ose x ani nad kořenem či pod ním.
through-unknown-lead = Číslo a před závorkami zatím neznáme.
through-put-in = Za x dosaď { $at }. Musí vyjít { $value }.
ask-through-product = Kolik je součin závorek pro x = { $at }?
hint-through = Dosaď { $at } do { $factors }.
through-lead = Vydělením zjistíš a.
ask-through-lead = Čemu se tedy rovná a?
through-factored = Tento tvar už je odpovědí. Můžeš ho také roznásobit.
mistake-point-unused = Kořeny jsou správně, ale vpředu musí stát takové číslo, aby platilo { $value }.
