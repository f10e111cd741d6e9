## Base

kind-base = Systemy liczbowe
idea-base = Cyfry to współczynniki wielomianu, a liczba to jego wartość dla podstawy systemu. Aby przejść do nowej podstawy, dziel przez nią raz za razem.
hint-digits = Jedna liczba na każdą cyfrę. A to 10, B to 11 i tak dalej.
hint-digit-count = Tyle liczb ma górny wiersz: { $count }.
ask-digits = Przygotuj tabelę. { $how }
base-whole = Cyfry części całkowitej to współczynniki, a po lewej stoi podstawa.
base-fraction = Cyfry po przecinku wpisujemy od końca, za nimi 0, a po lewej odwrotność podstawy.
base-value = Suma ostatnich liczb z wierszy to szukana wartość.
base-value-of-row = Ostatnia liczba wiersza to szukana wartość.
base-period = Okres dodaje sumę szeregu geometrycznego; to tutaj ostatni składnik.
base-digit = cyfra
base-divide = Dziel przez { $base }, aż nic nie zostanie. Reszty to cyfry, począwszy od ostatniej.
ask-base-remainder = Ile wynosi reszta z dzielenia { $number } przez { $base }?
base-multiply = Pomnóż część ułamkową przez { $base }. Część całkowita wyniku to kolejna cyfra. Gdy ułamek się powtórzy, cyfry też zaczną się powtarzać.
ask-base-whole = Ile wynosi część całkowita z { $product }?
base-goes-on = Dalej tak samo, aż do { $digits } { $digits ->
        [one] cyfry
        [few] cyfr
       *[many] cyfr
    }.
question-base = Zamień { $numeral } z systemu o podstawie { $from } na system o podstawie { $to }.
mistake-remainders-order = Cyfry są w odwrotnej kolejności. Pierwsza reszta to ostatnia cyfra.
mistake-digits-order = Bierzesz cyfry od prawej. Schemat zaczyna się od pierwszej cyfry z lewej.
mistake-digit-zero = Pomijasz zera. Cyfra 0 ma swoją kolumnę jak każda inna.
mistake-digit-sum = To tylko suma cyfr. Przed każdym dodawaniem pomnóż przez podstawę { $base }.

## Bounds

kind-bounds = Oszacowania pierwiastków
idea-bounds = Każda reguła używa tylko modułów współczynników i porównuje je ze współczynnikiem wiodącym albo z wyrazem wolnym.
bounds-constant = Stała nie ma pierwiastków, więc nie ma czego szacować.
rule-cauchy = Cauchy
rule-lower = z dołu
rule-sum = suma
rule-max = maksimum
rule-radical = pierwiastkowa
rule-cauchy-is = Jest to 1 + A/|aₙ|, gdzie A to największa z liczb |a₀|; …; |aₙ₋₁|.
rule-lower-is = Jest to 1/(1 + B/|a₀|), gdzie B to największa z liczb |a₁|; …; |aₙ|, albo 0, gdy a₀ = 0.
rule-sum-is = Jest to suma liczb |aⱼ/aₙ| dla j < n albo 1, jeśli suma jest mniejsza.
rule-max-is = Jest to największa z liczb |a₀/aₙ| oraz 1 + |aⱼ/aₙ| dla 0 < j < n.
rule-radical-is = Jest to podwojony największy z pierwiastków stopnia k z |aₙ₋ₖ/aₙ|, dokładnie lub w zaokrągleniu w górę do całości.
question-bounds = Oszacuj moduły pierwiastków wielomianu { $poly }. Reguła: { $rule }. { $formula }
mistake-missing-one = To tylko ułamek. Reguła dodaje do niego 1.
mistake-bound-lead = Brakuje dzielenia przez moduł współczynnika wiodącego, { $lead }.
mistake-other-rule = Taki wynik daje inna reguła: { $other }. W zadaniu jest reguła: { $rule }.
bounds-sizes-label = |aⱼ|
bounds-sizes = Liczą się tylko moduły (wartości bezwzględne) współczynników.
ask-sizes = Wpisz moduły współczynników, czyli bez znaków, od najwyższej potęgi.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Podziel każdy przez moduł współczynnika wiodącego.
bounds-line = { $rule }: { $bound }
bounds-roots = Pierwiastki: { $roots }
bounds-real-roots = Pierwiastki rzeczywiste: { $roots }
bounds-compare = Każdy pierwiastek, rzeczywisty czy zespolony, spełnia wszystkie pięć oszacowań. Żadna reguła nie jest zawsze najlepsza.

## Candidates

kind-candidates = Kandydaci na pierwiastki
idea-candidates = Gdy współczynniki są całkowite, pierwiastek wymierny to p/q: p dzieli wyraz wolny, a q współczynnik wiodący. Liczą się oba znaki.
candidates-too-many = To przekracza limit: kandydatów jest więcej niż { $most } albo skrajne współczynniki są za duże, by je rozłożyć.
question-candidates-integer = Wypisz kandydatów na pierwiastki całkowite wielomianu { $poly }.
question-candidates = Wypisz kandydatów na pierwiastki wymierne wielomianu { $poly }.
mistake-p-q-swapped = Ułamki są odwrócone. Licznik dzieli wyraz wolny { $constant }, a mianownik współczynnik wiodący { $lead }.
mistake-missing-negatives = To tylko liczby dodatnie. Każda z nich jest kandydatem także z minusem.
mistake-missing-fractions = To tylko liczby całkowite. Współczynnik wiodący to { $lead }, więc są też ułamki.
ask-divisors = Wypisz dodatnie dzielniki liczby { $number }.
hint-divisors = Dzielniki tworzą pary, których iloczyn to dana liczba. Zawsze jest wśród nich 1.
candidates-p = Licznik pierwiastka, p, dzieli wyraz wolny { $constant }.
candidates-q = Mianownik pierwiastka, q, dzieli współczynnik wiodący { $lead }.
candidates-all = Podziel każde p przez każde q, skróć i weź oba znaki.
candidates-whole = Tu chodzi tylko o liczby całkowite, więc weź każde p z oboma znakami.

## Choice

kind-choice = Pojęcia
idea-choice = Sprawdź każdą odpowiedź na małym przykładzie. Jeden kontrprzykład ją wyklucza.
options-count = Pytanie musi mieć od 2 do { $most } odpowiedzi.

## Count

kind-count = Liczenie działań
idea-count = Ważny jest tylko stopień, bo liczymy każdy współczynnik, nawet 0 i 1. Policz, ile dodaje każda potęga.
way-naive = każda potęga od nowa
way-powers = potęga z poprzedniej
way-horner = schemat Hornera
way-naive-why = Wyraz stopnia k liczony od nowa wymaga k mnożeń: razem n(n + 1)/2.
way-powers-why = Każdą potęgę liczymy z poprzedniej i mnożymy przez współczynnik: razem 2n − 1.
way-horner-why = W schemacie jest jedno mnożenie na każdy stopień: razem n.
question-count = Ilu mnożeń wymaga jedna wartość wielomianu { $poly }? Metoda: { $way }. Licz każdy współczynnik, nawet 0 i 1.
mistake-other-way = To wynik dla innej metody: { $other }. W zadaniu jest metoda: { $way }.
mistake-count-zero = Pomijasz brakujące potęgi. Tu współczynnik 0 liczy się jak każdy inny.
count-start = Policz, ile dodaje każdy wyraz w każdej z trzech metod. Każda wymaga też n dodawań.
count-term = W trzech kolumnach wyraz z { $term } dodaje kolejno { $naive }; { $powers } oraz { $horner }.
ask-count-term = Ile mnożeń dodaje wyraz z { $term }? Metoda: { $way }.
count-total = razem

## Derivative

kind-derivative = Pochodne
idea-derivative = W punkcie: powtarzaj schemat dla kolejnych ilorazów. Wiersz k + 1 kończy się k-tą pochodną podzieloną przez k!. Bez punktu: z każdego axⁿ powstaje n·axⁿ⁻¹.
question-derivative = Dla { $poly } wyznacz pochodną { $wanted }.
mistake-power-kept = Mnożysz przez wykładniki, ale ich nie zmieniasz. Każdy wykładnik maleje o jeden.
mistake-power-factor = Wykładniki są zmniejszone, ale każdy współczynnik trzeba też pomnożyć przez dawny wykładnik.
mistake-missing-factorial = { $remainder } to ostatnia liczba wiersza. Pochodna to ta liczba razy { $factorial }.
mistake-row-short = To jest { $found }. Zastosuj schemat jeszcze raz, do wiersza bez ostatniej liczby.
derivative-rule = Pomnóż każdy współczynnik przez wykładnik, a wykładnik zmniejsz o jeden. Wyraz wolny znika.
derivative-tidy = Dodaj pochodne poszczególnych wyrazów.
ask-derivative = Ile wynosi { $name }?
derivative-two-rows = Pierwszy wiersz kończy się wartością, a drugi pochodną. Program wypełnia oba naraz, kolumna po kolumnie.
derivative-factorial = Wiersz { $row } kończy się pochodną podzieloną przez { $factorial }, więc pomnóż wynik przez tę liczbę.

## Divide

kind-divide = Dzielenie
idea-divide = Gdy dzielnik jest liniowy, zastosuj schemat dla liczby, która go zeruje. Ostatnia komórka to reszta, a pozostałe dają iloraz. W innych przypadkach dziel pisemnie.
divide-by-zero = Nie można dzielić przez 0.
divide-point = { $divisor } zeruje się dla { $point }, więc tę liczbę piszemy po lewej.
ask-point-divisor = Dzielimy przez { $divisor }. Jaką liczbę wpisać po lewej?
hint-point-divisor = Rozwiąż równanie { $equation }.
divide-meaning = Ostatnia liczba to reszta. Poprzednie dają { $row }, stopnia o jeden niższego niż dzielna.
divide-rescale = Tabela dzieli przez { $monic }. Nasz dzielnik to ten dwumian razy { $lead }, więc iloraz dzielimy przez { $lead }.
long-start = Zapisz współczynniki pod ich potęgami. W każdym kroku odejmujemy wielokrotność dzielnika.
long-term = { $ratio } to kolejny wyraz ilorazu. Pomnożony przez dzielnik daje { $multiple }.
ask-long-term = Jaki jest kolejny wyraz ilorazu?
hint-long-term = Podziel wyrazy najwyższego stopnia: { $ratio }.
long-subtract = Po odjęciu zostaje { $rest }.
ask-long-subtract = Odejmij. Jaki wielomian zostaje?
hint-work-out = Oblicz { $sum }.
long-end = To, co zostało, ma niższy stopień niż dzielnik, więc jest resztą.
question-divide = Podziel { $poly } przez { $divisor }. Podaj iloraz i resztę.
mistake-quotient-degree = Twój iloraz ma stopień { $degree }, tak jak dzielna. Dzielenie obniża stopień, więc wszystkie potęgi są za wysokie.
mistake-not-rescaled = To iloraz z dzielenia przez { $monic }. Dzielnik to ten dwumian razy { $lead }, więc podziel swój iloraz przez { $lead }.
divide-check = Sprawdzenie: dzielnik razy iloraz plus reszta daje z powrotem dzielną.

## Evaluate

kind-evaluate = Wartość wielomianu
idea-evaluate = Przepisz pierwszy współczynnik. Potem raz za razem mnóż przez liczbę po lewej i dodawaj kolejny współczynnik. Ostatnia liczba to wartość.
question-evaluate = Oblicz { $count ->
        [one] wartość
        [few] wartości
       *[many] wartości
    } wielomianu { $poly } dla { $at }.
ask-point-value = Liczymy { $value }. Jaką liczbę wpisać po lewej?
hint-point-value = To liczba, którą podstawiamy za { $variable }, razem z jej znakiem.
evaluate-last = Ostatnia liczba wiersza to wartość dla liczby po jego lewej stronie.
evaluate-quotient = Liczby przed tą wartością to iloraz z dzielenia przez { $divisor }.

## Expand

kind-expand = Wymnażanie nawiasów
idea-expand = Pomnóż każdy wyraz jednego nawiasu przez każdy wyraz drugiego, a potem zredukuj wyrazy podobne.
expand-grid = Pomnóż { $first } przez { $second } w tabelce: każdy wyraz przez każdy.
hint-expand-row = Mnóż współczynniki i dodawaj wykładniki, wyraz po wyrazie.
ask-expand-row = Wymnóż { $sum }.
expand-power-line = { $term }: { $sum }
expand-power = Dodaj współczynniki ze wszystkich komórek z { $term }.
ask-collect = Zredukuj wyrazy podobne z tabelki.
expand-collect = Dodaj wyrazy z tą samą potęgą.
question-expand = Wymnóż i uporządkuj { $poly }.
question-coefficients = W wielomianie { $poly } znajdź { $count ->
        [one] współczynnik
        [few] współczynniki
       *[many] współczynniki
    } przy { $terms }.
mistake-term-by-term = Mnożysz tylko pierwszy wyraz przez pierwszy i ostatni przez ostatni. Każdy wyraz mnoży się przez każdy z drugiego nawiasu.
mistake-minus-before-bracket = Minus przed nawiasem zmienia znak każdego wyrazu w nawiasie, nie tylko pierwszego.
expand-columns = Zapisz każdą część pod jej potęgami. Minus przed nawiasem zmienia w nim wszystkie znaki.

## Factor

kind-factor = Rozkład na czynniki
idea-factor = Każdy pierwiastek r daje czynnik x − r. Szukaj pierwiastków schematem i dziel przez ich czynniki. Nie zgub współczynnika wiodącego.
question-factor = Rozłóż { $poly } na czynniki nierozkładalne { $over }.
factor-unwritable = Nie da się zapisać pełnej odpowiedzi: pierwiastki kwadratowe nie wystarczą, by rozłożyć { $factor } { $over }. Zapytaj o czynniki wymierne, ustawiając „over” na „rationals”.
mistake-lost-leading = Czynniki mają dobre pierwiastki, ale po wymnożeniu na początku musi stać { $lead }. Brakuje liczby z przodu.
mistake-factor-sign = Znaki są odwrotne. Pierwiastek r daje czynnik { $variable } − r, a nie { $variable } + r.
mistake-lost-multiplicity = Wszystkie czynniki są dobre, ale jeden się powtarza. Suma stopni musi wynosić { $degree }.
factor-collect = Każdy pierwiastek r daje czynnik { $variable } − r. Do iloczynu wchodzi też współczynnik wiodący i to, co się nie rozkłada.

## From roots

kind-from-roots = Wielomian z pierwiastków
idea-from-roots = Każdy pierwiastek r daje czynnik x − r, a liczba z jednostką i lub z pierwiastkiem kwadratowym wymaga też sprzężonej. Pomnóż czynniki i współczynnik wiodący.
lead-not-rational = Współczynnik wiodący musi być liczbą całkowitą lub ułamkiem, różnym od 0.
question-from-roots = Znajdź wielomian najniższego stopnia o współczynnikach wymiernych, który ma współczynnik wiodący { $lead } oraz { $count ->
        [one] pierwiastek
        [few] pierwiastki
       *[many] pierwiastki
    } { $roots }. Wymnóż nawiasy.
mistake-lead-unused = Pierwiastki się zgadzają, ale współczynnik wiodący musi wynosić { $lead }.
mistake-missing-conjugate = Twoje współczynniki nie są wymierne. Obok liczby z jednostką i lub z pierwiastkiem kwadratowym musi wystąpić sprzężona.
mistake-root-once = Pierwiastek podany kilka razy wymaga tyle samo czynników.
from-roots-factors = Każdy pierwiastek r daje czynnik x − r.
from-roots-conjugates = Współczynniki są wymierne, więc pierwiastkami są też liczby sprzężone.
from-roots-multiply = Pomnóż przez kolejny czynnik.

## Gcd

kind-gcd = Wspólny dzielnik
idea-gcd = Podziel jeden wielomian przez drugi, potem dzielnik przez resztę i tak dalej. Ostatnia niezerowa reszta to NWD.
gcd-of-zeros = Wszystko dzieli 0, więc dwa wielomiany zerowe nie mają największego wspólnego dzielnika.
euclid-end = Nie ma reszty, więc { $divisor } to największy wspólny dzielnik, z dokładnością do stałego czynnika.
euclid-step = Reszta { $remainder } jest następnym dzielnikiem.
euclid-scaled = Reszta to { $remainder }. Stały czynnik nie ma znaczenia, więc dalej bierzemy { $scaled }.
ask-remainder = Podziel { $dividend } przez { $divisor }. Jaka jest reszta? Może być pomnożona przez liczbę.
hint-remainder = Iloraz to { $quotient }. Pomnóż go przez dzielnik i odejmij.
question-gcd = Znajdź największy wspólny dzielnik wielomianów { $first } oraz { $second }. Zapisz go bez nawiasów.
mistake-euclid-early = To jeden z dzielników po drodze, ale dzielenie przez niego daje jeszcze resztę. Licz dalej, aż reszta wyniesie 0.
gcd-monic = Zwyczajowo zapisuje się go ze współczynnikiem wiodącym 1.

## Inequality

kind-inequality = Nierówności
idea-inequality = Znajdź pierwiastki rzeczywiste. Między sąsiednimi znak się nie zmienia, więc wystarczy jeden znak na przedział.
relation-differs = To inny znak niż w samej nierówności. Usuń jeden z nich.
relation-missing = Nierówność musi mieć znak. Zapisz go, jak w x^2 - 1 < 0, albo podaj klucz „relation”.
chart-roots = Uporządkuj pierwiastki rzeczywiste. Tylko w nich znak może się zmienić.
chart-factor = Zaznacz wszędzie znak czynnika { $factor }.
chart-product = Pomnóż znaki w każdej kolumnie.
ask-chart = Wpisz znak { $name } w { $count } { $count ->
        [one] przedziale
        [few] przedziałach
       *[many] przedziałach
    }, od lewej do prawej.
hint-chart = Daleko po prawej znak jest taki jak znak współczynnika wiodącego, { $lead }. Zmienia się w każdym pierwiastku o nieparzystej krotności.
question-inequality = Rozwiąż nierówność { $inequality } w liczbach rzeczywistych.
mistake-ends-included = Przedziały są dobre, ale nierówność jest ostra. W pierwiastku wartość to 0, więc pierwiastki odpadają.
mistake-ends-excluded = Przedziały są dobre, ale nierówność dopuszcza 0. Każdy pierwiastek należy więc do rozwiązania.
mistake-opposite-side = Tam znak jest przeciwny. W zadaniu ma być { $wanted }.
mistake-even-root = Zmieniasz znak w każdym pierwiastku. W pierwiastku o parzystej krotności znak się nie zmienia.
inequality-one-side = Przenieś wszystko na lewą stronę.
inequality-read = Wybierz kolumny, w których { $wanted }.

## Interpolate

kind-interpolate = Interpolacja
idea-interpolate = Dla każdego punktu zbuduj wielomian równy 1 w tym punkcie i 0 w pozostałych. Pomnóż każdy przez jego y i dodaj wyniki.
points-same-x = Dwa punkty mają to samo x, { $x }. Wielomian ma tam tylko jedną wartość, więc usuń jeden z nich.
question-interpolate = Znajdź wielomian najniższego stopnia, którego wykres przechodzi przez { $points }.
mistake-missing-weights = Mnożysz każdy iloraz przez jego y, ale trzeba go też podzielić przez jego wartość w tym punkcie.
mistake-node-sign = Twój wykres przechodzi przez punkty o przeciwnych x. Punkt o x = a daje czynnik x − a.
mistake-swapped-coordinates = Współrzędne są zamienione. Pierwsza liczba punktu to x, a druga to wartość.
hint-one-factor-at-a-time = Mnóż po jednym nawiasie.
interpolate-omega = Ten iloczyn zeruje się dla każdego z danych x. Wymnażamy go tylko raz.
interpolate-basis = Iloraz z tego wiersza zeruje się w pozostałych punktach. Podzielony przez { $value } daje 1 dla { $x }.
ask-basis-value = Wiersz { $row } daje { $quotient }. Jaka jest jego wartość dla { $x }?
hint-basis-value = Pomnóż różnice między { $x } a każdym z pozostałych x.
interpolate-sum = Pomnóż każdy iloraz przez jego y, podziel przez jego wartość i wszystko dodaj.

## Multiplicity

kind-multiplicity = Krotność
idea-multiplicity = Powtarzaj schemat dla kolejnych ilorazów i licz wiersze zakończone zerem, aż trafisz na inny.
question-multiplicity = Jaka jest krotność liczby { $point } jako pierwiastka wielomianu { $poly }? Jeśli to nie pierwiastek, wpisz 0.
mistake-stopped-dividing = Kończysz za wcześnie. Licz dalej, dopóki wiersze kończą się zerem.
mistake-one-row-too-many = Licz tylko wiersze zakończone zerem. Ten z inną resztą się nie liczy.
multiplicity-count = Krotność to liczba wierszy zakończonych zerem.

## Nest

kind-nest = Zagnieżdżanie
idea-nest = Zostaw wyraz wolny, a z pozostałych wyłącz x przed nawias. Potem zrób to samo w nawiasie.
question-nest = Zapisz { $poly } w postaci zagnieżdżonej.
nest-line = { $form }    ({ $count } { $count ->
        [one] mnożenie
        [few] mnożenia
       *[many] mnożeń
    })
nest-start = Wyraz po wyrazie, z każdą potęgą liczoną od nowa, to { $count } { $count ->
        [one] mnożenie
        [few] mnożenia
       *[many] mnożeń
    }.
nest-level = Wyłącz { $variable } z { $from }. Jedno mnożenie wystarcza teraz dla wszystkich tych wyrazów.
ask-nest = Wyłącz { $variable } z { $from }. Co zostaje w nawiasie?
hint-nest = Zmniejsz każdy wykładnik o jeden.

## Newton

kind-newton = Metoda Newtona
idea-newton = Dwa wiersze schematu dają wartość i pochodną dla przybliżenia. Podziel wartość przez pochodną i odejmij wynik od przybliżenia.
newton-flat = Nie da się wykonać kroku { $step }: { $slope }, więc styczna jest pozioma i nie przecina osi. Zacznij od innej liczby.
question-newton = Wykonaj { $steps } { $steps ->
        [one] krok
        [few] kroki
       *[many] kroków
    } metody Newtona dla { $poly }, zaczynając od { $start }. Każdy wynik zaokrąglij do { $digits } { $digits ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku.
mistake-newton-added = Dodajesz poprawkę. Wartość podzieloną przez pochodną odejmuje się od przybliżenia.
mistake-newton-inverted = Ułamek jest odwrócony. Wartość stoi w liczniku, a pochodna w mianowniku.
mistake-newton-early = To wynik kroku { $step }. Wykonaj jeszcze jeden.
newton-rows = Na końcach obu wierszy stoją { $value } oraz { $slope }.
newton-next = Styczna przecina oś w kolejnym przybliżeniu, { $name }.
ask-newton = Ile wynosi { $name } z dokładnością do { $digits } { $digits ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku?
newton-deflate = Podziel przez znaleziony czynnik, by szukać dalszych pierwiastków. Im reszta { $rest } jest bliższa 0, tym lepszy ten iloraz.

## Parameter

kind-parameter = Wyznaczanie parametru
idea-parameter = Zastosuj schemat z literą w komórkach. Przyrównaj ostatnią komórkę do żądanej reszty i rozwiąż równanie.
parameter-missing = Wielomian musi mieć oprócz x jeszcze jedną literę, jak w x^3 + mx - 6.
parameter-divisor = Dzielnik musi być stopnia 1, jak x - 2.
parameter-drops-out = Przy tym dzielniku reszta nie zależy od { $letter }, więc nie wyznacza tej wartości.
question-parameter = Dla jakiego { $letter } wielomian { $poly } jest podzielny przez { $divisor }?
question-parameter-remainder = Dla jakiego { $letter } wielomian { $poly } daje resztę { $remainder } z dzielenia przez { $divisor }?
mistake-ignored-remainder = Ta wartość daje resztę 0. Przyrównaj ostatnią komórkę do { $remainder }.
parameter-top = Zapisz współczynniki jak zwykle. Literę { $letter } traktujemy jak liczbę.
parameter-equation = Ostatnia komórka to reszta, więc musi wynosić { $remainder }. Wyznacz { $letter }.

## Roots

kind-roots = Pierwiastki
idea-roots = Sprawdzaj kandydatów schematem. Gdy wiersz kończy się zerem, licz dalej z tego wiersza. Gdy zostanie trójmian kwadratowy, użyj delty.
question-known = Jednym z pierwiastków jest { $known }.
question-roots = Znajdź wszystkie pierwiastki wielomianu { $poly } { $over }.
question-multiplicities = Podaj krotność każdego z nich.
roots-unwritable = Nie da się zapisać pełnej odpowiedzi: pierwiastki kwadratowe nie wyrażą zespolonych pierwiastków { $factor }. Zapytaj o rzeczywiste, ustawiając „over” na „reals”.
mistake-root-sign = Znaki są odwrotne. Czynnik { $variable } + r daje pierwiastek −r, a wiersz zakończony zerem daje dokładnie liczbę po lewej.
roots-repeated = Czynnik, który się powtarza, daje pierwiastek wielokrotny.
mistake-lost-zero-root = Po podzieleniu przez { $variable } ten czynnik się zgubił. On też się liczy i ma pierwiastek.

## Square free

kind-square-free = Część bezkwadratowa
idea-square-free = Pierwiastek wielokrotny jest też pierwiastkiem pochodnej. Znajdź NWD wielomianu i jego pochodnej, a potem podziel przez niego.
question-square-free = Znajdź część bezkwadratową { $poly }: wielomian o tych samych pierwiastkach, ale jednokrotnych. Zapisz go bez nawiasów.
mistake-repeated-part = To NWD wielomianu i pochodnej. Teraz podziel przez niego wielomian.
mistake-dropped-repeats = Pierwiastki wielokrotne całkiem zniknęły. Każdy z nich ma zostać, jeden raz.
square-free-derivative = Pierwiastek k-krotny ma w pochodnej krotność k − 1, więc NWD zawiera same powtórzenia.
square-free-divide = Po podzieleniu przez NWD każdy pierwiastek zostaje raz.

## Sturm

kind-sturm = Metoda Sturma
idea-sturm = Zbuduj ciąg: wielomian, jego pochodna, potem reszty ze zmienionym znakiem. Policz zmiany znaku na obu końcach. Różnica to liczba pierwiastków.
sturm-square-free = Wielomian ma pierwiastki wielokrotne, więc ciąg zaczynamy od jego części bezkwadratowej.
sturm-first = Ciąg zaczyna się od wielomianu. Każdy wyraz ciągu wolno pomnożyć przez liczbę dodatnią.
sturm-negated-derivative = Następna jest pochodna ze zmienionym znakiem.
sturm-derivative = Następna jest pochodna.
sturm-remainder = Podziel { $dividend } przez { $divisor } i zmień znak reszty.
ask-member = Podaj { $name }. Może być pomnożony przez dowolną liczbę dodatnią.
question-sturm-all = Ile różnych pierwiastków rzeczywistych ma { $poly }?
question-sturm = Ile różnych pierwiastków rzeczywistych ma { $poly } od { $left } do { $right }, wliczając końce?
question-sturm-negated = Użyj w ciągu pochodnej ze zmienionym znakiem.
mistake-root-at-end = Sprawdź same końce. Pierwiastek na końcu się liczy, a zmiany znaku pomijają jeden koniec.
mistake-counted-repeats = Pierwiastek wielokrotny liczysz kilka razy. Pytanie dotyczy różnych pierwiastków.
mistake-not-negated = Taki wynik dają zwykłe reszty. W ciągu Sturma każdej reszcie zmieniamy znak.
sturm-changes = zmiany
sturm-table = Teraz ustal znak każdego wyrazu ciągu na obu końcach i policz, ile razy zmienia się w wierszu.
hint-signs-at = Podstaw { $point } do każdego wyrazu ciągu. Liczy się tylko znak wyniku.
hint-signs-far = Daleko od zera liczy się tylko najwyższa potęga. Po lewej nieparzysty stopień zmienia znak.
ask-signs = Wpisz znaki { $count } { $count ->
        [one] wyrazu
        [few] wyrazów
       *[many] wyrazów
    } ciągu dla { $place }.
sturm-row = Dla { $place } znak zmienia się { $count } { $count ->
        [one] raz
        [few] razy
       *[many] razy
    }. Zera pomijamy.
sturm-difference = Liczba zmian dla { $more } minus liczba zmian dla { $fewer } to liczba pierwiastków między nimi.
sturm-end = Ten wynik pomija koniec { $end }, który jest tu pierwiastkiem, więc dodaj 1.

## Taylor

kind-taylor = Rozwinięcie Taylora
idea-taylor = Stosuj schemat z tą samą liczbą do kolejnych ilorazów. Reszty to nowe współczynniki, począwszy od wyrazu wolnego.
staircase-again = Powtórz schemat dla { $point }, biorąc ostatni wiersz bez ostatniej liczby.
question-taylor = Rozwiń { $poly } według potęg { $base } albo podaj współczynniki rozwinięcia, od najwyższej potęgi.
mistake-staircase-order = Współczynniki są w odwrotnej kolejności. Pierwsza reszta to wyraz wolny.
mistake-one-row = To liczby z pierwszego wiersza. Tylko ostatnia jest gotowa: dla pozostałych powtórz schemat.
taylor-read = Ostatnie liczby wierszy, czytane od dołu, to współczynniki przy potęgach { $base }.

## Test roots

kind-test-roots = Sprawdzanie pierwiastków
idea-test-roots = Zastosuj schemat do każdej liczby. Jest ona pierwiastkiem dokładnie wtedy, gdy jej wiersz kończy się zerem.
question-test-roots = Które z liczb { $among } są pierwiastkami wielomianu { $poly }?
mistake-tested-opposite = Sprawdzasz liczby przeciwne. Wpisz po lewej samą liczbę i dodawaj.
