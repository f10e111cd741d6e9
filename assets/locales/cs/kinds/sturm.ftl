kind-sturm = Sturmova věta
idea-sturm = Sestav řetězec: mnohočlen, jeho derivace a pak zbytky s opačným znaménkem. Na obou koncích spočítej změny znaménka. Rozdíl je počet kořenů.

input-between = Krajní body: -3; 0 (jinak celá osa)
input-chain = Začátek řetězce: standard nebo negated

question-sturm-all = Kolik různých reálných kořenů má { $poly }?
question-sturm = Kolik různých reálných kořenů má { $poly } od { $left } do { $right } včetně krajních bodů?
question-sturm-negated = V řetězci použij derivaci s opačným znaménkem.

sturm-square-free = Mnohočlen má násobné kořeny, proto řetězec začíná jeho bezčtvercovou částí.
sturm-first = Řetězec začíná samotným mnohočlenem. Každý člen smíš vynásobit kladným číslem.
sturm-negated-derivative = Následuje derivace s opačným znaménkem.
sturm-derivative = Následuje derivace.
sturm-remainder = Vyděl { $dividend } mnohočlenem { $divisor } a u zbytku obrať znaménko.
ask-member = Čemu se rovná { $name }? Stačí libovolný kladný násobek.
sturm-changes = změny
sturm-table = Teď urči znaménka všech členů v obou krajních bodech a spočítej, kolikrát se v řádku změní.
hint-signs-at = Dosaď { $point } do každého členu. Záleží jen na znaménku výsledku.
hint-signs-far = Daleko od nuly rozhoduje vedoucí člen. Při lichém stupni má vlevo opačné znaménko.
ask-signs = Napiš znaménka všech { $count } členů v bodě { $place }.
sturm-row = Zapiš znaménko každého členu v bodě { $place }.
sturm-difference = Počet změn v bodě { $more } minus počet změn v bodě { $fewer } je počet kořenů mezi nimi.
sturm-end = Tento počet vynechává krajní bod { $end }, který je tu kořenem, proto přičti 1.

mistake-root-at-end = Ověř i krajní body. Kořen v krajním bodě se počítá, ale změny znaménka jeden z nich vynechávají.
mistake-counted-repeats = Násobný kořen tak počítáš víckrát. Otázka se ptá na různé kořeny.
mistake-not-negated = Tolik vyjde s obyčejnými zbytky. Ve Sturmově řetězci se u každého zbytku obrací znaménko.
sturm-at-zero = Řádek pro 0 navíc oddělí záporné kořeny od kladných.
sturm-count = Projdi každý řádek a spočítej přechody z + na − a z − na +. Nuly se přeskakují.
ask-changes = Kolikrát se v každém řádku změní znaménko? Napiš čísla shora dolů.
label-chain = Druhý člen řetězce
choice-standard = derivace
choice-negated = derivace s opačným znaménkem
