## Draft

over-integers = v oboru celých čísel
over-rationals = v oboru racionálních čísel
over-reals = v oboru reálných čísel
over-complex = v oboru komplexních čísel

## Hunt

hunt-candidates = Kandidáti: { $list }
hunt-try = Zkus { $point }.
hunt-formula = Vzorec pro kořeny kvadratické rovnice dává { $roots }.

## Judge

left-reduces = { $part } lze zkrátit.
left-root = { $part } lze zjednodušit.
left-work-out = Dopočítej { $part }.
left-multiply-out = Roznásob { $part }.
left-collect = Sečti členy { $first } a { $second }.
wrong-rounded = { $typed } je blízko, ale je to zaokrouhlené. Napiš přesnou hodnotu.
wrong-too-few-places = { $typed } je blízko. Zaokrouhli aspoň na dvě desetinná místa.
wrong-places = { $typed } je blízko. Zaokrouhli správně na { $places } { $places ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }.
wrong-plain = To není správná hodnota.
wrong-sign-count = Čekám { $count } { $count ->
        [one] znaménko
        [few] znaménka
       *[other] znamének
    }.
wrong-sign = Znaménko na { $place }. místě není správně.
wrong-option = To není správná možnost.
wrong-count = Čekám { $wanted } { $wanted ->
        [one] číslo
        [few] čísla
       *[other] čísel
    }, ale čtu { $typed }.
wrong-at-place = Číslo { $typed } na { $place }. místě tvého seznamu není správně.
wrong-not-candidate = { $number } není kandidát: p musí dělit absolutní člen a q vedoucí koeficient.
wrong-not-root-value = { $number } není kořen: { $value }.
wrong-not-among = { $number } není mezi čísly k ověření.
wrong-outside-domain = { $number } se tu nepočítá, protože úlohu řešíme { $over }.
wrong-not-root = { $number } nepatří mezi hledané kořeny.
wrong-multiplicity = { $number } je kořen, ale jeho násobnost není { $count }.
wrong-missing-candidates = Kandidátů je víc.
wrong-not-empty = Aspoň jeden kořen tu je.
left-multiplicity = Ještě uveď, které kořeny jsou násobné a kolikrát, třeba { $example }.
wrong-degree = Stupeň nesouhlasí: tobě vychází { $degree }.
wrong-constant = Absolutní člen není správně.
wrong-coefficient = Koeficient u { $term } není správně.
wrong-shifted-coefficient = V rozvoji podle mocnin { $base } není správně koeficient u stupně { $power }.
left-powers = Zapiš to pomocí mocnin { $base }, každou jen jednou.
left-nest = Ve výrazu { $part } lze vytýkat dál: vytkni vždy jedno { $variable }.
left-not-polynomial = Každý činitel musí být mnohočlen, a { $part } jím není.
left-factors = { $part } lze { $over } ještě rozložit.
wrong-not-factor = { $part } není činitelem tohoto mnohočlenu.
wrong-factor-outside = { $part } obsahuje čísla, která { $over } použít nelze.
wrong-product = Tvůj součin dá po roznásobení { $product }.
wrong-denominator = Pod zbytek patří do jmenovatele dělitel, { $divisor }.
left-divide = Zbytek { $remainder } lze dělit dál: musí mít nižší stupeň než dělitel.
wrong-no-remainder = Podíl je správně, ale vyjde ještě zbytek.
wrong-remainder = Podíl je správně, ale zbytek ne.
wrong-quotient = Podívej se znovu na podíl. { $detail }
wrong-set-extra = Tvá množina obsahuje { $point }, ale toto číslo není řešením.
wrong-set-missing = Ve tvé množině chybí { $point }, ale toto číslo je řešením.
wrong-missing-roots = Všechny uvedené kořeny jsou správně, ale je jich víc.
wrong-not-polynomial = To není mnohočlen: proměnná zůstala ve jmenovateli.

## Marking

right = Správně.
example-number = Číslo se píše třeba -3 nebo 1/2 nebo 1+sqrt(2).
example-numbers = Čísla odděl znakem ; jako v 4; -1; 1/2.
example-list = Seznam se píše třeba 1; -2; 1/2. Je-li prázdný, napiš „žádné“.
example-formula = Piš třeba { $formula }.
example-division = Napiš podíl a pak zbytek, třeba { $x }^2 + 1; 5.
example-set = Množina se píše třeba (-inf; 1> U (2; 3) nebo { $x } <= 1. Je-li prázdná, napiš „žádné“.
example-numeral = Periodu dej do závorky, třeba 0,0(0011).
example-signs = Znaménka se píšou třeba + - 0 +.
unfinished = Rovná se, ale není to hotové. { $left }
incomplete = Zatím to platí, ale není to hotové. { $left }

## Problem

answer-is = Výsledek: { $answer }

## Slips

slip-sign-of-c = Špatné znaménko vlevo v tabulce
slip-missing-zero = Vynechaná 0 za chybějící mocninu
slip-reversed = Čísla v opačném pořadí
slip-no-multiply = Vynechané násobení
slip-multiplied-top-row = Násobení horního řádku místo výsledku
slip-no-add = Nepřičtený koeficient shora
slip-quotient-degree = Podíl o stupeň vyšší
slip-not-rescaled = Chybí dělení vedoucím koeficientem
slip-missing-factorial = Vynechaný faktoriál
slip-root-sign = Obrácená znaménka kořenů
slip-lost-leading = Ztracený vedoucí koeficient
slip-lost-zero-root = Ztracený kořen 0
slip-lost-multiplicity = Příliš nízká násobnost kořene
slip-rounded = Zaokrouhlení místo přesné hodnoty
slip-missing-roots = Nenalezeny všechny kořeny
slip-p-q-swapped = Převrácené zlomky u kandidátů
slip-missing-negatives = Vynechaní záporní kandidáti
slip-missing-fractions = Vynechané zlomky mezi kandidáty
slip-endpoints = Špatně určené krajní body
slip-opposite-side = Řešení opačné nerovnice
slip-even-root = Změna znaménka ve dvojnásobném kořeni
slip-term-by-term = Vynechané smíšené součiny
slip-minus-before-bracket = Minus před závorkou jen u prvního členu
slip-other-method = Jiné pravidlo, než je v zadání
slip-stopped-early = Konec o krok dřív
slip-one-row-too-many = Započítaný řádek, který nevyšel
slip-power-kept = Nesnížené exponenty v derivaci
slip-missing-one = Vynechaná 1 v odhadu
slip-not-negated = Sturmův zbytek bez změny znaménka
slip-root-at-end = Přehlédnutý kořen v krajním bodě
slip-counted-repeats = Násobný kořen započítaný víckrát
slip-newton-added = Přičtená Newtonova oprava
slip-newton-inverted = Převrácený Newtonův zlomek
slip-swapped-coordinates = Prohozené x a y
slip-missing-weights = Dílčí mnohočleny nevydělené svou hodnotou
slip-missing-conjugate = Vynechaný sdružený kořen
slip-ignored-remainder = Nula místo požadovaného zbytku
slip-repeated-part = NSD místo podílu
mistake-sign-of-c = Počítáš s číslem { $used }, nebo odčítáš. Vlevo patří { $point } a ve schématu se vždy sčítá.
mistake-missing-zero = Chybí ti sloupec. Člen stupně { $power } v mnohočlenu není, ale svou nulu mít musí: tabulka má { $count } { $count ->
        [one] sloupec
        [few] sloupce
       *[other] sloupců
    }.
mistake-reversed = Jdeš z opačného konce, od čísla { $last }. Začni nejvyšší mocninou, u které je { $first }.
mistake-no-multiply = Jen sčítáš, třeba { $sum }. Před přičtením vynásob poslední výsledek číslem { $point }.
mistake-multiplied-top-row = Číslem { $point } násobíš { $coefficient } z horního řádku. Násobí se ale poslední výsledek v dolním řádku.

## Steps

mistake-subtracted = Odčítáš: { $difference }. Ve schématu se vždy sčítá, znaménko už je v čísle { $point } vlevo.
mistake-no-add = { $product } je jen součin. Ještě přičti { $above } z horního řádku.
mistake-point-sign = Pozor na znaménko. S číslem { $used } vlevo by tabulka dělila jinou závorkou.
mistake-member-sign = Znaménko je opačné. Člen řetězce smíš násobit jen kladným číslem a u zbytku se znaménko obrací.
row-cell-wrong = Podívej se znovu na { $place }. políčko, kde máš { $typed }.
row-follows = Políčka označená ~ jsou z tvého čísla spočítána správně.

## Beside the answer

wrong-claim = Píšeš { $claim }, a to tady neplatí.
wrong-other-point = Uvádíš hodnotu v bodě { $point }, ale otázka se ptá na { $points }.
left-solve = Vyřeš { $equation }.
wrong-not-divisor = Číslo { $number } není dělitelem čísla { $whole }.
wrong-missing-divisors = Všechna tato čísla dělí { $whole }, ale nějaká chybějí.
left-product = Zapiš to jako součin a vytkni všechny činitele.
example-values = Napiš hodnotu. Je-li jich víc, odděl je znakem ; od sebe.
example-yes-or-no = Napiš ano nebo ne, a pokud chceš, i důvod: ne, P(7) = 3.
example-counts = Například: 3 nebo 1 kladný, 0 záporných.
wrong-missing-values = Co máš, podmínky splňuje, ale existuje ještě další řešení.
wrong-conditions = Pro { $values } nejsou splněny všechny podmínky. Dosaď do každé z nich a uvidíš, která neplatí.
wrong-not-between = { $number } je kořen, ale leží mimo zadaný interval.
wrong-pair = Čísla { $first } a { $second } mají součet { $sum } a součin { $product }.
wrong-positive-count = Počet kladných kořenů není správně. Spočítej znaménkové změny v původním mnohočlenu.
wrong-negative-count = Počet záporných kořenů není správně. Změň znaménka u lichých mocnin a spočítej změny znovu.
left-other-side = Uveď počty kladných i záporných kořenů.
left-fewer-roots = Pravidlo připouští i méně kořenů: o 2, o 4 a tak dále. Uveď i tyto počty.
wrong-conclusion = Tvůj důvod platí, ale dokazuje opak. Zbytek 0 znamená ano, každý jiný ne.
wrong-yes-or-no = Je to naopak. Spočítej zbytek: jen 0 znamená ano.
left-reason = Zdůvodni to zbytkem nebo hodnotou mnohočlenu.
left-whole-divisor = Tím je vyřízena jen část výrazu { $divisor }. Dokonči to pro celý.
wrong-other-divisor = Píšeš o { $other }, ale otázka se týká { $divisor }.
wrong-root-or-factor = Kořen je číslo, kdežto činitel je mnohočlen. Nezaměňuj je.
wrong-way-round = Je to naopak: otázka zní, zda je { $divisor } dělitelem mnohočlenu.
wrong-reason-point = Číslo { $point } se tu dosazovat nemá: výraz { $divisor } pro ně není roven 0.
wrong-sum-on-the-way = Konečná hodnota je správně, ale některý mezivýpočet se jí nerovná.
left-like-terms = Ve výrazu { $part } sečti členy stejného druhu.
left-letter = Ještě zbývá určit { $letter }.
left-asked = Teď dopočítej to, na co se úloha ptá.
slip-letters-swapped = Hodnoty u nesprávných písmen
slip-sides-swapped = Prohozené kladné a záporné kořeny
slip-signs-not-turned = Nezměněná znaménka u lichých mocnin
slip-vieta-sign = Špatné znaménko ve Viètových vzorcích
slip-vieta-lead = Viètovy vzorce bez vedoucího koeficientu
wrong-part-with = To není správná hodnota. Zkontroluj členy s { $letter }.
wrong-part-without = Členy s písmeny jsou správně, ale samotné číslo ne.
