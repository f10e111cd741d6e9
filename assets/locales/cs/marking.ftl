## Draft

key-poly = Mnohočlen nebo jeho koeficienty: [1; 4; 2; 3]
key-at = Bod; pro výpočet hodnot i více bodů: -1; 2; 3
key-by = Dělitel, třeba x - 2
key-over = Číselný obor: integers, rationals, reals nebo complex
key-among = Čísla k ověření: -1; 2; 3
key-known = Kořen, který už je známý
key-multiplicity = Ptát se i na násobnosti: true nebo false
key-relation = Vztah mnohočlenu k nule: <, <=, > nebo >=
key-powers = Ptát se jen na koeficienty u těchto mocnin: 5; 4
key-method = Postup výpočtu: naive, powers nebo horner
key-number = Číslo k převodu
key-from = Základ jeho soustavy, 2 až 36 (jinak 10)
key-to = Základ cílové soustavy, 2 až 36 (jinak 10)
key-order = Řád derivace (jinak 1)
key-with = Druhý mnohočlen
key-rule = Odhad: cauchy, lower, sum, max nebo radical
key-between = Krajní body: -3; 0 (jinak celá osa)
key-chain = Začátek řetězce: standard nebo negated
key-start = První odhad
key-steps = Počet kroků (jinak 1)
key-digits = Počet desetinných míst (jinak 4)
key-points = Body: (0; 1); (1; 3)
key-roots = Kořeny, i s opakováním: 1; 1; -2
key-lead = Vedoucí koeficient (jinak 1)
key-remainder = Požadovaný zbytek (jinak 0)
key-prompt = Otázka
key-options = Možnosti oddělené znakem ;
key-correct = Číslo správné možnosti, počítáno od 1
key-explain = Proč je tato možnost správná
key-not-taken = Druh „{ $kind }“ nemá klíč „{ $key }“.
key-missing = Druh „{ $kind }“ potřebuje klíč „{ $key }“. { $help }
poly-not-rational = Koeficienty musí být celá čísla, desetinná čísla nebo zlomky.
poly-is-inequality = Tohle je nerovnice, takže její druh je „inequality“.
poly-is-zero = Tohle je nulový mnohočlen. Jeho kořenem je každé číslo, takže není co hledat.
value-unknown = Hodnotu „{ $typed }“ tu klíč „{ $key }“ mít nemůže.
known-is-no-root = Známý kořen není kořenem: { $value }, a ne 0.
count-out-of-range = „{ $key }“ musí být celé číslo od { $least } do limitu { $most }.
over-integers = v oboru celých čísel
over-rationals = v oboru racionálních čísel
over-reals = v oboru reálných čísel
over-complex = v oboru komplexních čísel

## Hunt

hunt-common = Vytkni { $common }. Zbudou celočíselné koeficienty bez společného dělitele.
hunt-zero-root = Z toho je vidět, že 0 je kořen.
hunt-nothing = Není třeba nic zkoušet: případné kořeny jsou vidět rovnou.
hunt-left = Z posledního řádku, který končí nulou, zbývá { $left }.
ask-left = Jaký mnohočlen zbude po vydělení těmito kořenovými činiteli?
hint-left = Přečti poslední řádek, který končí nulou, bez této nuly. Stupeň je { $degree }.
hunt-over = Žádný další kandidát není kořenem, takže zkoušení končí.
hunt-too-many = Na ruční zkoušení je kandidátů moc, proto přejdeme rovnou ke kořenům.
hunt-candidates = Kandidáti: { $list }
hunt-candidates-why = Racionální kořen má tvar p/q, kde p dělí absolutní člen a q vedoucí koeficient.
hunt-candidates-whole = Celočíselný kořen dělí absolutní člen.
hunt-no-candidate = Tady žádný kandidát kořenem není.
hunt-known = Začni známým kořenem { $root }.
hunt-conjugate = Koeficienty jsou racionální, takže kořenem je i sdružené číslo { $root }.
hunt-try = Zkus { $point }.
ask-candidate-or-formula = Kterého kandidáta zkusíš teď? Necháš-li pole prázdné, použije se vzorec s diskriminantem.
ask-candidate = Kterého kandidáta zkusíš?
hint-candidate = Začni malými; kořen se může i opakovat. Zbývá: { $open }
hunt-hit = Řádek končí nulou, takže { $point } je kořen. Odteď je tento řádek horním řádkem.
hunt-last-hit = Řádek končí nulou, takže { $point } je kořen. Už není co dělit a hledání končí.
hunt-miss = Řádek končí číslem { $value }, ne nulou, proto ho škrtneme.
hunt-substitute = Zbyly jen sudé mocniny, takže substituce { $substitution } sníží stupeň na polovinu.
hunt-factors = Co zbylo, nemá racionální kořen, a přesto je to součin. Ověř to roznásobením.
hunt-stays = { $factor } nelze { $over } rozložit.
hunt-discriminant = Diskriminant mnohočlenu { $quadratic } je { $value }.
ask-discriminant = Jaký je diskriminant mnohočlenu { $quadratic }?
ask-quadratic-roots = Jaké kořeny má { $quadratic }?
hint-discriminant = Je to b² − 4ac, tady { $sum }.
hunt-formula = Vzorec pro kořeny kvadratické rovnice dává { $roots }.
hunt-roots-of = Kořeny činitele { $factor }: { $roots }
hunt-by-quadratics = Pomocí odmocnin se { $factor } rozloží na kvadratické činitele a ty vyřeší vzorec.
hunt-real-roots-of = Reálné kořeny činitele { $factor }: { $roots }
hunt-by-sturm = Na { $factor } obyčejné druhé odmocniny nestačí. Sturmova metoda určí počet reálných kořenů a každý z nich najde.
row-is-root = { $value }, takže { $point } je kořen.
row-is-no-root = { $value }, takže { $point } není kořen.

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

## Kinds

unknown-kind = Druh „{ $name }“ neexistuje.
did-you-mean = Nemá to být „{ $name }“?
choose-from = Na výběr je: { $names }.

## Problem

question-rounding = Kde přesný tvar nenajdeš, zaokrouhli aspoň na dvě desetinná místa.
working-too-long = Postup je nad limit výpočtů, proto se ukáže jen výsledek.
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
