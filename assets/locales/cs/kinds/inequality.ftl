kind-inequality = Nerovnice
idea-inequality = Najdi reálné kořeny. Mezi dvěma sousedními se znaménko nemění, takže v každém intervalu stačí určit jedno.

input-relation = Vztah mnohočlenu k nule: <, <=, > nebo >=

question-inequality = Řeš v oboru reálných čísel nerovnici { $inequality }.

relation-differs = Tohle se liší od znaku v samotné nerovnici. Jeden z nich vynech.
relation-missing = Nerovnice potřebuje znak nerovnosti. Napiš ji celou, třeba x^2 - 1 < 0, nebo zadej klíč „relation“.
chart-roots = Seřaď reálné kořeny. Znaménko se může změnit jen v nich.
chart-factor = Řádek pro { $factor } ukazuje znaménko v každém intervalu.
chart-product = Vynásob znaménka v každém sloupci.
ask-chart = Napiš zleva doprava, jaké znaménko má { $name } na { $count } { $count ->
        [one] intervalu
        [few] intervalech
       *[other] intervalech
    }.
hint-chart = Daleko vpravo má znaménko vedoucího koeficientu { $lead }. Mění ho v každém kořeni liché násobnosti.
inequality-one-side = Převeď všechno na levou stranu.
inequality-read = Vyber sloupce, kde platí { $wanted }.

mistake-ends-included = Intervaly jsou správně, ale nerovnost je ostrá. V kořeni je hodnota 0, takže kořeny do řešení nepatří.
mistake-ends-excluded = Intervaly jsou správně, ale nerovnost připouští i 0. Do řešení proto patří každý kořen.
mistake-opposite-side = Tam je znaménko opačné. Hledáš, kde platí { $wanted }.
mistake-even-root = Měníš znaménko v každém kořeni. V kořeni sudé násobnosti zůstává stejné.
hint-chart-even = Sudá mocnina není nikdy záporná.
hint-chart-factor = Daleko vpravo je tento činitel kladný. Znaménko mění jen tam, kde je sám roven nule.
label-relation = Znak nerovnosti, pokud není napsán výše
