## App

keys-help = pomoc
more-room = Zvětši prosím okno.
no-shell = Program tu nejde pozastavit: chybí příkazový řádek, kam se vrátit. Ukončíš ho klávesami Ctrl+C.
help-close = Libovolnou klávesou se vrátíš.
keys-scroll = posun
keys-quit = konec

## Keys

keys-choose = výběr
keys-back = zpět
keys-space = Mezera

## Explore

legend-root = kořen
legend-tangent = tvůj pokus a tečna
legend-derivative = derivace
bench-approximate = ≈ přibližně
about-explore = Napiš číslo a schéma se pro něj spočítá. Když řádek skončí nulou, vyděl kořenovým činitelem a pokračuj s tím, co zbude. Kořen, který nejde přesně zapsat, najde Newtonova metoda. Graf ukazuje vždy celý mnohočlen.
bench-leave = Tato tabulka se neukládá. Pro odchod stiskni znovu Esc.
keys-pan = posun
keys-zoom = lupa
keys-reframe = celek
keys-try = zkusit
keys-divide = vydělit
keys-newton = Newton
keys-undo = vrátit

## Form

about-form = Psaním příklad nahradíš, šipkami do něj vstoupíš a upravíš ho. Pole, které je na začátku prázdné, může prázdné zůstat. Řádek dole ukazuje, jak je úloha pochopena.
keys-start = začít
keys-next-field = další pole
keys-clear = smazat
keys-invent = vymyslet

## Lesson

about-lesson = Enter tě provede celou lekcí: jejími stránkami, živými ukázkami a několika úlohami na konci.
keys-example = pustit ukázku
keys-problems = zkusit úlohy
keys-page = strana

## Menu

menu-pick-kind = Jaký druh úlohy?
about-menu = Vybírej šipkami a Enterem nebo myší. Jsi tu poprvé? Ukázky předvedou schéma v chodu a Lekce ho vysvětlí od začátku. Tvůj pokrok se průběžně ukládá do tohoto počítače.
keys-change = změnit
keys-open = otevřít
home-caption = Hornerovo schéma: násob, přičti, opakuj. Jedna malá tabulka dá hodnoty, podíly i kořeny.
settings-caption = Školy kreslí tabulku různě. Vyber si tu, kterou znáš.

## Page

about-progress = Enter spustí procvičování dovednosti nebo odstraňování chyby. Úroveň stoupne po dvou správných odpovědích bez pomoci a po chybné klesne. Každá dovednost se vrací k opakování po stále delší době a ! označuje ty, které jsou na řadě.

## Practice

about-practice = Napiš jedno políčko, zbytek řádku nebo rovnou odpověď a stiskni Enter. Řádek pod polem ukazuje, jak ji program čte, a překlep tě nic nestojí. Každá nápověda prozradí o něco víc. Úroveň zvyšují jen odpovědi bez pomoci. Šipka nahoru vrátí tvůj poslední zápis.
keys-next = další
keys-pick = odpovědět
keys-watch = pustit postup
keys-steps = po krocích
keys-direct = jen výsledek
keys-check = ověřit
keys-hint = poradit
keys-last-hint = vzdát
keys-show-me = ukázat
keys-skip = vynechat

## Prompt

prompt-example = Nebo jen stiskni Enter pro: { $example }

## Results

test-time-up = Čas vypršel, takže se test odevzdal tak, jak byl.
hand-in-ask = Napiš své jméno tak, jak ho zná učitel.
result-you = ty: { $answer }
result-right = správně: { $answer }
result-both = { $given }     { $right }
about-results = Vyber otázku a uvidíš, kde se stala chyba; můžeš si pustit postup nebo přečíst lekci. Pokud učitel test vybírá, ulož odpovědi do souboru a ten odevzdej.
keys-misses = procvičit chyby
keys-lesson = lekce
keys-save = uložit pro učitele
results-lessons = Stojí za přečtení: { $lessons }.

## Test

test-all-answered = Všechny otázky mají odpověď. Projdi si je a pak test odevzdej.
test-unanswered = { $count } { $count ->
        [one] otázka zatím nemá
        [few] otázky zatím nemají
       *[other] otázek zatím nemá
    } odpověď.
test-unreadable = nelze přečíst:
test-hand-in = Odevzdat
about-test = Dokud test neodevzdáš, nic se nehodnotí. Otázku můžeš přeskočit, označit a vrátit se k ní. Když odejdeš, odpovědi i čas se uchovají na příště.
keys-previous = zpět
keys-flag = označit
keys-hand-in = odevzdat
keys-leave = přerušit

## Watch

watch-step = krok { $step } z { $count }
watch-speed = rychlost { $percent } %
about-watch = Postup se přehrává sám. Vstupy kroku jsou v (kulatých) závorkách a jeho výsledek v [hranatých]. Home se vrátí na začátek a End ukáže všechno.
keys-pause = pauza
keys-again = znovu
keys-play = pustit
keys-step = krok
keys-row = řádek
keys-speed = tempo
keys-layout = vzhled
keys-table = tabulka
keys-graph = graf
keys-go-on = dál
keys-try-one = zkusit
keys-other-problem = jiná úloha

## Answer

preview-or = { $first }   nebo   { $second }
preview-read = čtu jako  { $read }
preview-warning = { $read }   ! { $warning }

## Nest

nest-progress = násobení: { $done } z { $all }
nest-naive = (člen po členu: { $count })
loop-start = hodnota ← a[n]
loop-for = pro i od n−1 dolů k 0
loop-body = hodnota ← hodnota·x + a[i]
keys-commands = další
keys-see-it = ukázka
keys-questions = všechny úlohy
earlier-steps = Dosavadní postup
keys-product = nejdřív součin
about-spot = V postupu je jedna chyba a všechny další kroky z ní správně vycházejí. Ukaž na krok šipkami nebo myší, stiskni Enter a pak napiš, jak má být.
keys-to-end = ukázat vše
keys-this-one = tento je špatně
keys-mend = odstranit
keys-practise = procvičit
keys-route = jinak
keys-factor-it = rozložit
keys-solve-it = vyřešit
keys-watch-it = ukázka
keys-form = formulář
about-sentence = Napiš nebo vlož jednu úlohu tak, jak je v učebnici. Program ukáže, jak jí porozuměl. Pokud to nesedí, otevři formulář a oprav ji.
sentence-ask = Napiš úlohu tak, jak je zadána.
sentence-examples = Například:
    (2x^3 - 9x + 1) : (x - 3)
    Je mnohočlen 2x^3 + 5x^2 - x - 1 dělitelný dvojčlenem 2x - 1?
    Řešte rovnici x^4 - 9x^2 + 8 = 0
    Určete a, b, je-li x^3 + ax^2 + bx - 6 dělitelný x - 1 a x + 2
