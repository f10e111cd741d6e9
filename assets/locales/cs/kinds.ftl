## Base

kind-base = Číselné soustavy
idea-base = Číslice jsou koeficienty mnohočlenu a číslo je jeho hodnota v základu soustavy. Do nové soustavy převádíš opakovaným dělením jejím základem.
hint-digits = Za každou číslici jedno číslo. A je 10, B je 11 a tak dále.
hint-digit-count = Počet čísel v horním řádku: { $count }.
ask-digits = Připrav tabulku. { $how }
base-whole = Číslice celé části jsou koeficienty a dosazuje se základ soustavy.
base-fraction = Číslice za čárkou se píšou pozpátku, za ně přijde 0 a dosazuje se 1 lomeno základ.
base-value = Poslední čísla řádků dají v součtu hodnotu.
base-value-of-row = Poslední číslo řádku je hledaná hodnota.
base-period = Perioda přidá geometrickou řadu; tady je to poslední sčítanec.
base-digit = číslice
base-divide = Děl číslem { $base }, dokud nevyjde 0. Zbytky jsou číslice, od poslední k první.
ask-base-remainder = Jaký zbytek dá { $number } po dělení číslem { $base }?
base-multiply = Část za čárkou vynásob číslem { $base }. Celá část výsledku je další číslice. Jakmile se některý zlomek vrátí, číslice se opakují.
ask-base-whole = Jaká je celá část čísla { $product }?
base-goes-on = Stejně se pokračuje dál, celkem na { $digits } { $digits ->
        [one] číslici
        [few] číslice
       *[other] číslic
    }.
question-base = Převeď { $numeral } ze soustavy o základu { $from } do soustavy o základu { $to }.
mistake-remainders-order = Číslice máš v opačném pořadí. První zbytek je poslední číslice.
mistake-digits-order = Bereš číslice zprava. Schéma začíná první číslicí zleva.
mistake-digit-zero = Vynecháváš nuly. Číslice 0 má svůj sloupec jako každá jiná.
mistake-digit-sum = Číslice jen sčítáš. Před každým přičtením násob základem { $base }.

## Bounds

kind-bounds = Odhady kořenů
idea-bounds = Každé pravidlo bere jen absolutní hodnoty koeficientů a porovnává je s vedoucím koeficientem nebo s absolutním členem.
bounds-constant = Konstanta nemá kořeny, takže není co odhadovat.
rule-cauchy = Cauchyho
rule-lower = dolní
rule-sum = součtový
rule-max = maximový
rule-radical = odmocninový
rule-cauchy-is = Je to 1 + A/|aₙ|, kde A je největší z čísel |a₀|, …, |aₙ₋₁|.
rule-lower-is = Je to 1/(1 + B/|a₀|), kde B je největší z čísel |a₁|, …, |aₙ|; pro a₀ = 0 je to 0.
rule-sum-is = Je to součet čísel |aⱼ/aₙ| pro j < n, nejméně však 1.
rule-max-is = Je to největší z čísel |a₀/aₙ| a 1 + |aⱼ/aₙ| pro 0 < j < n.
rule-radical-is = Je to dvojnásobek největší k-té odmocniny z |aₙ₋ₖ/aₙ|, přesně nebo se zaokrouhlením nahoru na celé číslo.
question-bounds = Odhadni absolutní hodnotu kořenů mnohočlenu { $poly }. Použij { $rule } odhad. { $formula }
mistake-missing-one = To je jen zlomek. Podle pravidla se k němu přičítá 1.
mistake-bound-lead = Chybí dělení absolutní hodnotou vedoucího koeficientu, tedy číslem { $lead }.
mistake-other-rule = To je { $other } odhad. V zadání je ale { $rule }.
bounds-sizes-label = |aⱼ|
bounds-sizes = Záleží jen na absolutních hodnotách koeficientů.
ask-sizes = Napiš absolutní hodnoty koeficientů, od nejvyšší mocniny.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Každou vyděl absolutní hodnotou vedoucího koeficientu.
bounds-line = { $rule }: { $bound }
bounds-roots = Kořeny: { $roots }
bounds-real-roots = Reálné kořeny: { $roots }
bounds-compare = Každý kořen, reálný i komplexní, splňuje všech pět odhadů. Žádný z nich není vždy nejlepší.

## Candidates

kind-candidates = Kandidáti na kořeny
idea-candidates = Při celočíselných koeficientech má racionální kořen tvar p/q: p dělí absolutní člen a q vedoucí koeficient. Počítej s oběma znaménky.
candidates-too-many = To je nad limit: kandidátů je víc než { $most }, nebo jsou krajní koeficienty na rozklad příliš velké.
question-candidates-integer = Vypiš kandidáty na celočíselné kořeny mnohočlenu { $poly }.
question-candidates = Vypiš kandidáty na racionální kořeny mnohočlenu { $poly }.
mistake-p-q-swapped = Zlomky máš převrácené. Čitatel dělí absolutní člen { $constant } a jmenovatel vedoucí koeficient { $lead }.
mistake-missing-negatives = To jsou ti kladní. Každý je kandidátem i se znaménkem minus.
mistake-missing-fractions = To jsou ti celočíselní. Vedoucí koeficient je { $lead }, takže přibudou i zlomky.
ask-divisors = Vypiš kladné dělitele čísla { $number }.
hint-divisors = Dělitele hledej ve dvojicích, jejichž součinem je dané číslo. Vždy k nim patří 1.
candidates-p = Čitatel kořene, p, dělí absolutní člen { $constant }.
candidates-q = Jmenovatel kořene, q, dělí vedoucí koeficient { $lead }.
candidates-all = Vezmi každé p lomeno každé q, v základním tvaru a s oběma znaménky.
candidates-whole = Tady jde jen o celá čísla, takže vezmi každé p s oběma znaménky.

## Choice

kind-choice = Pojmy
idea-choice = Vyzkoušej každou možnost na malém příkladu. Jediný protipříklad ji vyloučí.
options-count = Počet možností v otázce musí být od 2 do { $most }.

## Count

kind-count = Počet operací
idea-count = Záleží jen na stupni, protože se počítá každý koeficient, i 0 a 1. Spočítej, kolik násobení přidá každá mocnina.
way-naive = každá mocnina zvlášť
way-powers = mocniny postupně
way-horner = Hornerovo schéma
way-naive-why = Počítá-li se zvlášť, stojí člen stupně k právě k násobení: celkem n(n + 1)/2.
way-powers-why = Každá mocnina vznikne z předchozí a pak se násobí svým koeficientem: celkem 2n − 1.
way-horner-why = Schéma násobí jednou za každý stupeň: celkem n.
question-count = Kolik násobení stojí jedna hodnota mnohočlenu { $poly }? Postup: { $way }. Počítej každý koeficient, i 0 a 1.
mistake-other-way = To je počet pro jiný postup: { $other }. V zadání je: { $way }.
mistake-count-zero = Vynecháváš chybějící mocniny. Koeficient 0 se tu počítá jako každý jiný.
count-start = Pro všechny tři postupy spočítej, co přidá každý člen. Každý postup navíc potřebuje n sčítání.
count-term = Ve třech sloupcích přidá člen { $term } postupně { $naive }, { $powers } a { $horner }.
ask-count-term = Kolik násobení přidá člen { $term }? Postup: { $way }.
count-total = celkem

## Derivative

kind-derivative = Derivace
idea-derivative = V bodě: opakuj schéma na každém podílu. Řádek k + 1 končí k-tou derivací dělenou k!. Obecně: z každého členu axⁿ se stane n·axⁿ⁻¹.
question-derivative = Pro { $poly } urči derivaci { $wanted }.
mistake-power-kept = Koeficienty násobíš správně, ale exponenty necháváš. Každý exponent se také zmenší o jedna.
mistake-power-factor = Exponenty snižuješ, ale každý koeficient se také násobí původním exponentem.
mistake-missing-factorial = { $remainder } je poslední číslo řádku. Derivace je toto číslo krát { $factorial }.
mistake-row-short = To je { $found }. Použij schéma ještě jednou, na řádek bez posledního čísla.
derivative-rule = Každý koeficient vynásob exponentem a exponent sniž o jedna. Absolutní člen zmizí.
derivative-tidy = Sečti derivace jednotlivých členů.
ask-derivative = Čemu se rovná { $name }?
derivative-two-rows = První řádek končí hodnotou a druhý derivací. Program vyplní oba najednou, sloupec po sloupci.
derivative-factorial = Řádek { $row } končí derivací dělenou { $factorial }, proto tímto číslem zase násob.

## Divide

kind-divide = Dělení
idea-divide = U lineárního dělitele použij schéma pro jeho nulový bod. Poslední políčko je zbytek, ostatní dávají podíl. Jinak děl písemně.
divide-by-zero = Nulou dělit nelze.
divide-point = { $divisor } má nulový bod { $point }, proto toto číslo patří vlevo.
ask-point-divisor = Které číslo patří vlevo, když je dělitel { $divisor }?
hint-point-divisor = Vyřeš rovnici { $equation }.
divide-meaning = Poslední číslo je zbytek. Čísla před ním dávají { $row }, o stupeň níž než dělenec.
divide-rescale = Tabulka dělila výrazem { $monic }. Náš dělitel je tento výraz krát { $lead }, proto podíl vydělíme číslem { $lead }.
long-start = Napiš koeficienty pod jejich mocniny. V každém kole se odečte násobek dělitele.
long-term = { $ratio } je další člen podílu. Po vynásobení dělitelem dá { $multiple }.
ask-long-term = Jaký je další člen podílu?
hint-long-term = Vyděl vedoucí členy: { $ratio }.
long-subtract = Po odečtení zbude { $rest }.
ask-long-subtract = Odečti. Jaký mnohočlen zbude?
hint-work-out = Spočítej { $sum }.
long-end = Co zbylo, má nižší stupeň než dělitel, takže je to zbytek.
question-divide = Vyděl { $poly } mnohočlenem { $divisor }. Urči podíl a zbytek.
mistake-quotient-degree = Tvůj podíl má stupeň { $degree } jako dělenec. Dělení stupeň snižuje, takže máš všechny mocniny moc vysoké.
mistake-not-rescaled = To je podíl po dělení výrazem { $monic }. Dělitel je tento výraz krát { $lead }, proto svůj podíl vyděl číslem { $lead }.
divide-check = Zkouška: dělitel krát podíl plus zbytek dá zase dělence.

## Evaluate

kind-evaluate = Hodnota mnohočlenu
idea-evaluate = Opiš první koeficient. Pak pořád dokola násob dosazovaným číslem a přičítej další koeficient. Poslední číslo je hodnota.
question-evaluate = Urči { $count ->
        [one] hodnotu
        [few] hodnoty
       *[other] hodnoty
    } mnohočlenu { $poly } pro { $at }.
ask-point-value = Které číslo patří vlevo, když hledáš { $value }?
hint-point-value = To, které dosazuješ za { $variable }, i se svým znaménkem.
evaluate-last = Poslední číslo řádku je hodnota v jeho bodě.
evaluate-quotient = Čísla před touto hodnotou jsou podíl po dělení výrazem { $divisor }.

## Expand

kind-expand = Roznásobení
idea-expand = Vynásob každý člen jedné závorky každým členem druhé a pak sečti členy se stejnou mocninou.
expand-grid = Vynásob { $first } a { $second } v mřížce: každý člen s každým.
hint-expand-row = Člen po členu násob koeficienty a sčítej exponenty.
ask-expand-row = Roznásob { $sum }.
expand-power-line = { $term }: { $sum }
expand-power = Sečti koeficienty ze všech políček, kde je { $term }.
ask-collect = Sečti v mřížce členy se stejnou mocninou.
expand-collect = Sečti členy se stejnou mocninou.
question-expand = Roznásob a zjednoduš { $poly }.
question-coefficients = Ve výrazu { $poly } urči { $count ->
        [one] koeficient
        [few] koeficienty
       *[other] koeficienty
    } u { $terms }.
mistake-term-by-term = Násobíš jen první člen s prvním a poslední s posledním. Každý člen se násobí každým členem druhé závorky.
mistake-minus-before-bracket = Minus před závorkou mění znaménko všech členů v ní, nejen prvního.
expand-columns = Každou část napiš pod její mocniny. Minus před závorkou v ní mění všechna znaménka.

## Factor

kind-factor = Rozklad na součin
idea-factor = Každý kořen r dává činitel x − r. Hledej kořeny schématem, děl jejich činiteli a nezapomeň na vedoucí koeficient.
question-factor = Rozlož { $poly } úplně na součin { $over }.
factor-unwritable = Úplnou odpověď nelze zapsat: { $factor } se { $over } pomocí druhých odmocnin nerozloží. Zadej raději racionální rozklad: nastav „over“ na „rationals“.
mistake-lost-leading = Tvé činitele mají správné kořeny, ale po roznásobení musí být vedoucí koeficient { $lead }. Vpředu chybí číslo.
mistake-factor-sign = Znaménka jsou obráceně. Kořen r dává činitel { $variable } − r, ne { $variable } + r.
mistake-lost-multiplicity = Všechny činitele jsou správně, ale některý se opakuje. Součet stupňů musí být { $degree }.
factor-collect = Každý kořen r dává činitel { $variable } − r. Do součinu patří ještě vedoucí koeficient a to, co rozložit nejde.

## From roots

kind-from-roots = Mnohočlen z kořenů
idea-from-roots = Každý kořen r dává činitel x − r a ke kořeni s i nebo s odmocninou patří i sdružený. Vynásob činitele a vedoucí koeficient.
lead-not-rational = Vedoucí koeficient musí být celé číslo nebo zlomek a nesmí být 0.
question-from-roots = Najdi mnohočlen nejnižšího stupně s racionálními koeficienty, který má vedoucí koeficient { $lead } a { $count ->
        [one] kořen
        [few] kořeny
       *[other] kořeny
    } { $roots }. Roznásob ho.
mistake-lead-unused = Kořeny jsou správně, ale vedoucí koeficient musí být { $lead }.
mistake-missing-conjugate = Tvé koeficienty nejsou racionální. Ke kořeni s i nebo s odmocninou musí být kořenem i číslo sdružené.
mistake-root-once = Kolikrát je kořen uveden, tolikrát musí být v součinu jeho činitel.
from-roots-factors = Každý kořen r dává činitel x − r.
from-roots-conjugates = Mají-li být koeficienty racionální, musí být kořeny i čísla sdružená.
from-roots-multiply = Vynásob dalším činitelem.

## Gcd

kind-gcd = Společný dělitel
idea-gcd = Vyděl jeden mnohočlen druhým, pak dělitele zbytkem a tak dále. Poslední nenulový zbytek je největší společný dělitel (NSD).
gcd-of-zeros = Nulu dělí cokoli, takže dva nulové mnohočleny největšího společného dělitele nemají.
euclid-end = Nic nezbylo, takže { $divisor } je největší společný dělitel, až na násobek konstantou.
euclid-step = Zbytek { $remainder } je další dělitel.
euclid-scaled = Zbytek je { $remainder }. Na násobku konstantou nezáleží, takže dál vezmi { $scaled }.
ask-remainder = Vyděl { $dividend } mnohočlenem { $divisor }. Jaký je zbytek? Stačí i jeho násobek.
hint-remainder = Podíl je { $quotient }. Vynásob ho dělitelem a odečti.
question-gcd = Najdi největšího společného dělitele mnohočlenů { $first } a { $second }. Zapiš ho bez závorek.
mistake-euclid-early = To je jeden z dělitelů po cestě, ale po dělení jím ještě něco zbude. Pokračuj, dokud nevyjde zbytek 0.
gcd-monic = Bývá zvykem upravit ho tak, aby měl vedoucí koeficient 1.

## Inequality

kind-inequality = Nerovnice
idea-inequality = Najdi reálné kořeny. Mezi dvěma sousedními se znaménko nemění, takže v každém intervalu stačí určit jedno.
relation-differs = Tohle se liší od znaku v samotné nerovnici. Jeden z nich vynech.
relation-missing = Nerovnice potřebuje znak nerovnosti. Napiš ji celou, třeba x^2 - 1 < 0, nebo zadej klíč „relation“.
chart-roots = Seřaď reálné kořeny. Znaménko se může změnit jen v nich.
chart-factor = Vyznač všude znaménko činitele { $factor }.
chart-product = Vynásob znaménka v každém sloupci.
ask-chart = Napiš zleva doprava, jaké znaménko má { $name } na { $count } { $count ->
        [one] intervalu
        [few] intervalech
       *[other] intervalech
    }.
hint-chart = Daleko vpravo má znaménko vedoucího koeficientu { $lead }. Mění ho v každém kořeni liché násobnosti.
question-inequality = Řeš v oboru reálných čísel nerovnici { $inequality }.
mistake-ends-included = Intervaly jsou správně, ale nerovnost je ostrá. V kořeni je hodnota 0, takže kořeny do řešení nepatří.
mistake-ends-excluded = Intervaly jsou správně, ale nerovnost připouští i 0. Do řešení proto patří každý kořen.
mistake-opposite-side = Tam je znaménko opačné. Hledáš, kde platí { $wanted }.
mistake-even-root = Měníš znaménko v každém kořeni. V kořeni sudé násobnosti zůstává stejné.
inequality-one-side = Převeď všechno na levou stranu.
inequality-read = Vyber sloupce, kde platí { $wanted }.

## Interpolate

kind-interpolate = Interpolace
idea-interpolate = Ke každému bodu sestav mnohočlen, který má v něm hodnotu 1 a v ostatních 0. Každý vynásob příslušným y a všechny sečti.
points-same-x = Dva body mají stejné x, totiž { $x }. Mnohočlen tam má jen jednu hodnotu, takže jeden z nich vynech.
question-interpolate = Najdi mnohočlen nejnižšího stupně, jehož graf prochází body { $points }.
mistake-missing-weights = Každý podíl násobíš jeho y, ale je třeba ho také vydělit jeho vlastní hodnotou v tom bodě.
mistake-node-sign = Tvůj graf prochází body s opačným x. Bod a dává činitel x − a.
mistake-swapped-coordinates = Máš prohozené souřadnice. První číslo každého bodu je x, druhé je hodnota.
hint-one-factor-at-a-time = Násob postupně, závorku po závorce.
interpolate-omega = Tento součin je 0 pro každé zadané x. Roznásobí se jen jednou.
interpolate-basis = Podíl z tohoto řádku je ve všech ostatních bodech 0. Po vydělení číslem { $value } má v bodě { $x } hodnotu 1.
ask-basis-value = Řádek { $row } dává { $quotient }. Jaká je hodnota v bodě { $x }?
hint-basis-value = Od čísla { $x } odečti každé z ostatních x a rozdíly vynásob.
interpolate-sum = Každý podíl vynásob jeho y, vyděl jeho hodnotou a všechny sečti.

## Multiplicity

kind-multiplicity = Násobnost
idea-multiplicity = Opakuj schéma na každém podílu a počítej, kolik řádků za sebou skončí nulou.
question-multiplicity = Jakou násobnost má číslo { $point } jako kořen mnohočlenu { $poly }? Není-li kořenem, napiš 0.
mistake-stopped-dividing = Končíš moc brzy. Pokračuj, dokud řádky končí nulou.
mistake-one-row-too-many = Počítej jen řádky, které končí nulou. Ten, který nevyšel, se nepočítá.
multiplicity-count = Násobnost je počet řádků, které končí nulou.

## Nest

kind-nest = Postupné vytýkání
idea-nest = Absolutní člen nech stranou a ze všeho ostatního vytkni jedno x. Totéž pak udělej uvnitř závorky.
question-nest = Postupným vytýkáním zapiš { $poly } v Hornerově tvaru.
nest-line = { $form }    ({ $count } násobení)
nest-start = Člen po členu, s každou mocninou počítanou zvlášť, to stojí { $count } násobení.
nest-level = Vytkni { $variable } z výrazu { $from }. Všem těmto členům teď poslouží jedno násobení.
ask-nest = Vytkni { $variable } z výrazu { $from }. Co zbude v závorce?
hint-nest = Každý exponent sniž o jedna.

## Newton

kind-newton = Newtonova metoda
idea-newton = Dva řádky schématu dají hodnotu a derivaci ve tvém odhadu. Vyděl hodnotu derivací a výsledek od odhadu odečti.
newton-flat = Krok { $step } nelze provést: { $slope }, takže tečna je vodorovná a osu neprotne. Začni jinde.
question-newton = Proveď { $steps } { $steps ->
        [one] krok
        [few] kroky
       *[other] kroků
    } Newtonovy metody pro { $poly }, začni od { $start }. Každý výsledek zaokrouhli na { $digits } { $digits ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }.
mistake-newton-added = Opravu přičítáš. Hodnota dělená derivací se od odhadu odečítá.
mistake-newton-inverted = Zlomek máš převrácený. Hodnota patří do čitatele a derivace do jmenovatele.
mistake-newton-early = To je výsledek kroku { $step }. Udělej ještě jeden.
newton-rows = Konce obou řádků dávají { $value } a { $slope }.
newton-next = Tečna protne osu v dalším odhadu, { $name }.
ask-newton = Kolik je { $name } na { $digits } { $digits ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }?
newton-deflate = Další kořeny hledej v podílu z řádku pro tento výsledek. Čím blíž je zbytek { $rest } nule, tím je podíl přesnější.

## Parameter

kind-parameter = Hledání parametru
idea-parameter = Počítej schéma i s písmenem v políčkách. Poslední políčko polož rovno požadovanému zbytku a vyřeš rovnici.
parameter-missing = Mnohočlen potřebuje kromě x ještě jedno písmeno, třeba x^3 + mx - 6.
parameter-divisor = Dělitel musí mít stupeň 1, třeba x - 2.
parameter-drops-out = S tímto dělitelem zbytek na { $letter } nezávisí, takže z něj parametr určit nelze.
question-parameter = Pro které { $letter } je mnohočlen { $poly } dělitelný výrazem { $divisor }?
question-parameter-remainder = Pro které { $letter } dává mnohočlen { $poly } po dělení výrazem { $divisor } zbytek { $remainder }?
mistake-ignored-remainder = S touto hodnotou vyjde zbytek 0. Poslední políčko se ale má rovnat { $remainder }.
parameter-top = Napiš koeficienty jako obvykle. S písmenem { $letter } se počítá jako s číslem.
parameter-equation = Poslední políčko je zbytek, takže se musí rovnat { $remainder }. Vypočítej { $letter }.

## Roots

kind-roots = Kořeny
idea-roots = Zkoušej kandidáty schématem. Když řádek skončí nulou, pokračuj s ním. Zbylou kvadratickou rovnici vyřeš vzorcem.
question-known = Jeden kořen je { $known }.
question-roots = Najdi všechny kořeny mnohočlenu { $poly } { $over }.
question-multiplicities = U každého uveď násobnost.
roots-unwritable = Úplnou odpověď nelze zapsat: na komplexní kořeny činitele { $factor } druhé odmocniny nestačí. Zadej raději reálné kořeny: nastav „over“ na „reals“.
mistake-root-sign = Znaménka jsou obráceně. Činitel { $variable } + r dává kořen −r, a končí-li řádek nulou, je kořenem přímo číslo vlevo.
roots-repeated = Činitel, který se opakuje, dává násobný kořen.
mistake-lost-zero-root = Dělíš výrazem { $variable } a pak na něj zapomínáš. I to je činitel a má svůj kořen.

## Square free

kind-square-free = Bezčtvercová část
idea-square-free = Násobný kořen je i kořenem derivace. Najdi největšího společného dělitele (NSD) mnohočlenu a jeho derivace a vyděl jím.
question-square-free = Najdi bezčtvercovou část mnohočlenu { $poly }: má stejné kořeny, ale každý jen jednou. Zapiš ji bez závorek.
mistake-repeated-part = To je NSD mnohočlenu a derivace. Teď jím mnohočlen vyděl.
mistake-dropped-repeats = Násobné kořeny ti zmizely úplně. Každý z nich má jednou zůstat.
square-free-derivative = Kořen násobnosti k má v derivaci násobnost k − 1, takže v jejich NSD je právě to, co se opakuje.
square-free-divide = Po vydělení NSD zůstane každý kořen jednou.

## Sturm

kind-sturm = Sturmova věta
idea-sturm = Sestav řetězec: mnohočlen, jeho derivace a pak zbytky s opačným znaménkem. Na obou koncích spočítej změny znaménka. Rozdíl je počet kořenů.
sturm-square-free = Mnohočlen má násobné kořeny, proto řetězec začíná jeho bezčtvercovou částí.
sturm-first = Řetězec začíná samotným mnohočlenem. Každý člen smíš vynásobit kladným číslem.
sturm-negated-derivative = Následuje derivace s opačným znaménkem.
sturm-derivative = Následuje derivace.
sturm-remainder = Vyděl { $dividend } mnohočlenem { $divisor } a u zbytku obrať znaménko.
ask-member = Čemu se rovná { $name }? Stačí libovolný kladný násobek.
question-sturm-all = Kolik různých reálných kořenů má { $poly }?
question-sturm = Kolik různých reálných kořenů má { $poly } od { $left } do { $right } včetně krajních bodů?
question-sturm-negated = V řetězci použij derivaci s opačným znaménkem.
mistake-root-at-end = Ověř i krajní body. Kořen v krajním bodě se počítá, ale změny znaménka jeden z nich vynechávají.
mistake-counted-repeats = Násobný kořen tak počítáš víckrát. Otázka se ptá na různé kořeny.
mistake-not-negated = Tolik vyjde s obyčejnými zbytky. Ve Sturmově řetězci se u každého zbytku obrací znaménko.
sturm-changes = změny
sturm-table = Teď urči znaménka všech členů v obou krajních bodech a spočítej, kolikrát se v řádku změní.
hint-signs-at = Dosaď { $point } do každého členu. Záleží jen na znaménku výsledku.
hint-signs-far = Daleko od nuly rozhoduje vedoucí člen. Při lichém stupni má vlevo opačné znaménko.
ask-signs = Napiš znaménka všech { $count } členů v bodě { $place }.
sturm-row = V bodě { $place } najdeš { $count } { $count ->
        [one] změnu
        [few] změny
       *[other] změn
    } znaménka. Nuly se přeskakují.
sturm-difference = Počet změn v bodě { $more } minus počet změn v bodě { $fewer } je počet kořenů mezi nimi.
sturm-end = Tento počet vynechává krajní bod { $end }, který je tu kořenem, proto přičti 1.

## Taylor

kind-taylor = Taylorův rozvoj
idea-taylor = Opakuj schéma ve stejném bodě na každém dalším podílu. Zbytky jsou nové koeficienty, počínaje absolutním členem.
staircase-again = Použij znovu schéma pro { $point }, na poslední řádek bez posledního čísla.
question-taylor = Rozviň { $poly } podle mocnin { $base }, nebo napiš koeficienty rozvoje od nejvyšší mocniny.
mistake-staircase-order = Koeficienty máš v opačném pořadí. První zbytek je absolutní člen.
mistake-one-row = To jsou čísla z prvního řádku. Hotové je jen poslední: na ostatní použij schéma znovu.
taylor-read = Poslední čísla řádků, čtená zdola nahoru, jsou koeficienty u mocnin { $base }.

## Test roots

kind-test-roots = Ověřování kořenů
idea-test-roots = Použij schéma pro každé číslo zvlášť. Kořenem je právě tehdy, když jeho řádek končí nulou.
question-test-roots = Která z čísel { $among } jsou kořeny mnohočlenu { $poly }?
mistake-tested-opposite = Zkoušíš čísla opačná. Vlevo napiš přímo dané číslo a sčítej.
