## Attempt

ask-row = Napiš celý dolní řádek: { $count } { $count ->
        [one] číslo
        [few] čísla
       *[other] čísel
    }.
ask-option = Vyber možnost.
ask-answer = Napiš odpověď.
ask-meaning = Jaký je tedy výsledek?
offer-working = Pokud nevíš jak dál, můžu ti to ukázat.
offer-steps = Postup po krocích ukáže, kde se stala chyba.
candidate-failed = Číslo { $number } už neprošlo a později se kořenem stát nemůže.
candidates-open = Zbývá: { $open }

## Hand in

hand-in-too-large = Překračuje limit { $most } MB pro odevzdanou práci.
hand-in-damaged = Je poškozený, nebo to není odevzdaná práce: čtení skončilo na řádku { $line }, ve sloupci { $column }.
hand-in-newer = Pochází z novější verze. Aktualizuj prosím horner.
grade-blank = Není v něm žádná odpověď, takže se počítá soubor { $other } se stejným jménem studenta.
grade-sat-again = Soubor { $file } obsahuje více pokusů s odpověďmi ({ $count }) a opraven byl ten poslední.
grade-unmarked = { $file }: odpovědi, které nešlo opravit, a jsou tedy bez bodů: { $count }. Projdi je ručně. Otázky: { $questions }.

## Practice

aimed-at = Dej si pozor: { $slip }.
level-up = V této dovednosti máš nově úroveň { $level }.
practice-summary = Správně bez pomoci: { $unaided }. S pomocí: { $helped }. Špatně: { $missed }. Vynecháno: { $skipped }.

## Test

test-time-left = zbývá { $time }
test-terms = Body potřebné ke splnění: { $pass } z { $total }.
test-minutes = Máš { $minutes } { $minutes ->
        [one] minutu
        [few] minuty
       *[other] minut
    }.
test-skipped = vynecháno
test-keeps-decimal-comma = Tento test začal v jiném jazyce ({ $language }) a čárky se dál čtou podle něj: 2,5 je dva a půl. Čísla odděluj středníkem.
test-keeps-decimal-point = Tento test začal v jiném jazyce ({ $language }) a čárky se dál čtou podle něj. Desetinná čísla piš s tečkou, třeba 2.5.
test-passed = { $score }/{ $total }  splněno
test-failed = { $score }/{ $total }  nesplněno

## Workbench

bench-nothing-to-undo = Není co vrátit.
bench-start = Napiš číslo, které chceš zkusit.
bench-root = { $point } je kořen. Můžeš vydělit jeho činitelem.
bench-no-root = Pro { $point } končí řádek číslem { $value }.
bench-nothing-to-divide = Dělit lze jen kořenovým činitelem. Nejdřív najdi číslo, jehož řádek končí nulou.
bench-divided = Kořen { $root } je oddělen a jeho řádek je novým horním řádkem.
bench-no-newton = Newtonova metoda je pro reálné kořeny, které nejsou zlomky, a žádný takový tu nenachází. Zkus kandidáty.
bench-newton = Newtonova metoda postupuje { $steps } a ustálí se na { $root }. Od této chvíle jsou čísla přibližná.
bench-other-start = Z { $tried } to k němu nevede, proto začínám blíž.
bench-flat-start = V bodě { $tried } je derivace 0, proto začínám jinde.
bench-bound = Žádný kořen nemá absolutní hodnotu větší než { $bound }.
bench-found = Nalezené kořeny: { $roots }
bench-too-many = Kandidátů je na vypsání příliš mnoho.
right-quotient = To je podíl.
ask-remainder-too = A jaký je zbytek?
hint-product = { $multiply }. Teď sečti čísla ve sloupci.
stage-top-row = Koeficienty
stage-point = Číslo vlevo
stage-candidate = Vyber kandidáta
stage-cells = Násob a přičítej
stage-after-table = Pokračuj z tabulky
stage-answer = Napiš odpověď
ask-cell-or-rest = Doplň označené políčko, nebo celý zbytek řádku s mezerami mezi čísly.
goal-school = Písemka ve škole
goal-school-note = Hornerovo schéma, kořeny, rozklad, nerovnice
goal-course = Celý kurz
goal-course-note = všechny lekce od úplného začátku
goal-computing = Informatika
goal-computing-note = rychlý výpočet, číselné soustavy, Newtonova metoda
stop-lesson = Lekce: { $title }
stop-practice = Procvič: { $title }
point-is-there = Toto číslo už vlevo je. Pokračuj prvním políčkem.
right-remainder = To je zbytek.
ask-quotient-too = A jaký je podíl?
right-quadratic-roots = Správně, to jsou kořeny zbylého kvadratického trojčlenu.
ask-product = Nejdřív součin: kolik je { $factors }?
ask-sum = Teď sečti čísla ve sloupci: kolik je { $sum }?
right-product = To je součin: { $multiply }.
wrong-cell-product = { $factors } není { $typed }.
wrong-product-sign = Zkontroluj znaménko: stejná znaménka dávají plus, různá minus.
stage-common-factor = Společný činitel
stage-candidates = Vypiš kandidáty
stage-signs = Tabulka znamének
remedy-yours = Tvůj zápis: { $typed }
remedy-example = S touto chybou: { $typed }
remedy-right = Správně je { $answer }
remedy-then = Teď tři úlohy, ve kterých by se tato chyba projevila. Vyřeš je bez pomoci a bude odstraněna.
round-mind = Dej si pozor: { $slip } ({ $count }×).
round-rose = { $skill }: máš nově úroveň { $level }.
round-first = { $skill }: poprvé bez pomoci.
round-cured = Odstraněná chyba: { $slip }.
spot-top-row = Horní řádek je { $row }.
spot-point = Vlevo patří { $point }.
spot-step = Krok { $step } z { $count }: { $says }
spot-ask-step = Jeden krok je špatně. Který?
spot-ask-top-row = Jak má vypadat horní řádek?
spot-ask-point = Které číslo má být vlevo?
spot-ask-cell = Které číslo má být v tomto sloupci dole?
spot-ask-answer = Jaký je podíl a zbytek?
spot-found = Ano, tento krok je špatně.
spot-is-right = Ten krok je správně. Hledej dál.
spot-follows = Ten krok správně navazuje na předchozí. Hledej dřív.
spot-shown = Špatně je krok { $step }. Má být { $mend }.
spot-slip = Učitel by k tomu připsal: „{ $why }“
spot-summary = Nalezeno a opraveno napoprvé: { $found } z { $count }.
route-only-one = Tato úloha jiný postup nemá.
route-now = Teď počítáme { $route }.
right-own-factors = Správně. Pokračujeme s tvým rozkladem.
