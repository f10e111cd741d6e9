## Draft

over-integers = w zbiorze liczb całkowitych
over-rationals = w zbiorze liczb wymiernych
over-reals = w zbiorze liczb rzeczywistych
over-complex = w zbiorze liczb zespolonych

## Hunt

hunt-candidates = Kandydaci: { $list }
hunt-try = Sprawdź { $point }.
hunt-formula = Wzory z deltą dają { $roots }.

## Judge

left-reduces = { $part } można skrócić.
left-root = { $part } można uprościć.
left-work-out = Oblicz { $part }.
left-multiply-out = Wymnóż { $part }.
left-collect = Zredukuj wyrazy podobne { $first } oraz { $second }.
wrong-rounded = { $typed } to blisko, ale w zaokrągleniu. Podaj dokładną wartość.
wrong-too-few-places = { $typed } to blisko. Podaj co najmniej dwa miejsca po przecinku.
wrong-places = { $typed } to blisko. Zaokrąglij poprawnie do { $places } { $places ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku.
wrong-plain = To nie jest dobra wartość.
wrong-sign-count = Trzeba podać { $count } { $count ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
wrong-sign = Znak numer { $place } się nie zgadza.
wrong-option = To nie jest dobra odpowiedź.
wrong-count = Trzeba podać { $wanted } { $wanted ->
        [one] liczbę
        [few] liczby
       *[many] liczb
    }, a widzę { $typed }.
wrong-at-place = Liczba numer { $place } na twojej liście, { $typed }, się nie zgadza.
wrong-not-candidate = { $number } nie jest kandydatem: p musi dzielić wyraz wolny, a q współczynnik wiodący.
wrong-not-root-value = { $number } nie jest pierwiastkiem: { $value }.
wrong-not-among = Liczby { $number } nie ma wśród liczb do sprawdzenia.
wrong-outside-domain = { $number } się tu nie liczy, bo zadanie rozwiązujemy { $over }.
wrong-not-root = { $number } nie jest żadnym z szukanych pierwiastków.
wrong-multiplicity = { $number } jest pierwiastkiem, ale jego krotność to nie { $count }.
wrong-missing-candidates = Kandydatów jest więcej.
wrong-not-empty = Jest co najmniej jeden pierwiastek.
left-multiplicity = Teraz podaj, które pierwiastki się powtarzają i ile razy, np. { $example }.
wrong-degree = Stopień się nie zgadza: u ciebie to { $degree }.
wrong-constant = Wyraz wolny się nie zgadza.
wrong-coefficient = Współczynnik przy { $term } się nie zgadza.
wrong-shifted-coefficient = W rozwinięciu według potęg { $base } nie zgadza się współczynnik przy potędze { $power }.
left-powers = Zapisz to według potęg { $base }, każdą potęgę raz.
left-nest = { $part } można zagnieździć dalej: wyłączaj po jednym { $variable }.
left-not-polynomial = Każdy czynnik musi być wielomianem, a { $part } nim nie jest.
left-factors = { $part } jeszcze się rozkłada { $over }.
wrong-not-factor = { $part } nie jest czynnikiem tego wielomianu.
wrong-factor-outside = { $part } zawiera liczby niedozwolone przy rozkładzie { $over }.
wrong-product = Twój iloczyn po wymnożeniu to { $product }.
wrong-denominator = Pod resztą, w mianowniku, ma stać dzielnik { $divisor }.
left-divide = Resztę { $remainder } można dzielić dalej: musi mieć niższy stopień niż dzielnik.
wrong-no-remainder = Iloraz jest dobry, ale jest jeszcze reszta.
wrong-remainder = Iloraz jest dobry, ale reszta nie.
wrong-quotient = Przyjrzyj się jeszcze ilorazowi. { $detail }
wrong-set-extra = Twój zbiór zawiera { $point }, a ta liczba nie jest rozwiązaniem.
wrong-set-missing = Twój zbiór pomija { $point }, a ta liczba jest rozwiązaniem.
wrong-missing-roots = Wszystkie podane pierwiastki są dobre, ale jest ich więcej.
wrong-not-polynomial = To nie jest wielomian: litera została w mianowniku.

## Marking

right = Dobrze.
example-number = Liczbę zapisz np. tak: -3; 1/2 lub 1+sqrt(2).
example-numbers = Rozdziel liczby znakiem ; jak tutaj: 4; -1; 1/2.
example-list = Wpisz listę, np. 1; -2; 1/2. Jeśli jest pusta, wpisz „brak”.
example-formula = Zapisz to np. jako { $formula }.
example-division = Wpisz iloraz, a po nim resztę, np. { $x }^2 + 1; 5.
example-set = Wpisz zbiór, np. (-inf; 1> U (2; 3) lub { $x } <= 1. Jeśli jest pusty, wpisz „brak”.
example-numeral = Okres ujmij w nawias, np. 0,0(0011).
example-signs = Znaki zapisz np. tak: + - 0 +.
unfinished = Zgadza się, ale to nie koniec. { $left }
incomplete = Na razie to prawda, ale to nie koniec. { $left }

## Problem

answer-is = Odpowiedź: { $answer }

## Slips

slip-sign-of-c = Zły znak liczby po lewej stronie tabeli
slip-missing-zero = Brak zera przy brakującej potędze
slip-reversed = Liczby w odwrotnej kolejności
slip-no-multiply = Pominięte mnożenie
slip-multiplied-top-row = Mnożenie górnego wiersza zamiast wyniku
slip-no-add = Niedodany współczynnik z góry
slip-quotient-degree = Stopień ilorazu o jeden za wysoki
slip-not-rescaled = Brak dzielenia przez współczynnik wiodący
slip-missing-factorial = Pominięta silnia
slip-root-sign = Odwrotne znaki pierwiastków
slip-lost-leading = Zgubiony współczynnik wiodący
slip-lost-zero-root = Zgubiony pierwiastek 0
slip-lost-multiplicity = Zaniżona krotność pierwiastka
slip-rounded = Zaokrąglenie zamiast dokładnej wartości
slip-missing-roots = Znaleziona tylko część pierwiastków
slip-p-q-swapped = Kandydaci q/p zamiast p/q
slip-missing-negatives = Pominięci kandydaci ujemni
slip-missing-fractions = Pominięci kandydaci ułamkowi
slip-endpoints = Źle domknięte przedziały
slip-opposite-side = Rozwiązana nierówność przeciwna
slip-even-root = Zmiana znaku w pierwiastku podwójnym
slip-term-by-term = Pominięte iloczyny mieszane
slip-minus-before-bracket = Minus przed nawiasem nie zmienił znaków
slip-other-method = Inna reguła niż w zadaniu
slip-stopped-early = Koniec o krok za wcześnie
slip-one-row-too-many = Policzony wiersz z niezerową resztą
slip-power-kept = Niezmniejszone wykładniki w pochodnej
slip-missing-one = Pominięta jedynka w oszacowaniu
slip-not-negated = Reszta w ciągu Sturma bez zmiany znaku
slip-root-at-end = Pominięty pierwiastek na końcu przedziału
slip-counted-repeats = Pierwiastek wielokrotny liczony ponownie
slip-newton-added = Dodana poprawka w metodzie Newtona
slip-newton-inverted = Odwrócony ułamek w metodzie Newtona
slip-swapped-coordinates = Zamienione x oraz y
slip-missing-weights = Nieprzeskalowane wielomiany bazowe
slip-missing-conjugate = Pominięty pierwiastek sprzężony
slip-ignored-remainder = Reszta 0 zamiast żądanej
slip-repeated-part = NWD zamiast ilorazu
mistake-sign-of-c = Używasz { $used } albo odejmujesz. Po lewej stoi { $point }, a w schemacie zawsze dodajemy.
mistake-missing-zero = Brakuje kolumny. Wyrazu stopnia { $power } nie ma, ale trzeba wpisać za niego 0. Liczba kolumn to { $count }.
mistake-reversed = Zaczynasz od złego końca, od { $last }. Zacznij od najwyższej potęgi, przy której stoi { $first }.
mistake-no-multiply = Tylko dodajesz, jak w { $sum }. Przed dodaniem pomnóż ostatni wynik przez { $point }.
mistake-multiplied-top-row = Mnożysz { $coefficient } z górnego wiersza przez { $point }. Mnoży się ostatni wynik, z dolnego wiersza.

## Steps

mistake-subtracted = Odejmujesz: { $difference }. W schemacie zawsze dodajemy, bo znak jest już w liczbie { $point } po lewej.
mistake-no-add = { $product } to tylko iloczyn. Dodaj jeszcze { $above } z górnego wiersza.
mistake-point-sign = Uważaj na znak. Z liczbą { $used } po lewej tabela dzieliłaby przez inny dwumian.
mistake-member-sign = Znak jest przeciwny. Wyraz ciągu wolno mnożyć tylko przez liczbę dodatnią, a reszcie zmieniamy znak.
row-cell-wrong = Sprawdź jeszcze komórkę { $place }, w której masz { $typed }.
row-follows = Komórki ze znakiem ~ są dobrze policzone z twojej liczby.

## Beside the answer

wrong-claim = Piszesz { $claim }, a to tutaj nie jest prawdą.
wrong-other-point = Podajesz wartość dla { $point }, a pytanie dotyczy { $points }.
left-solve = Rozwiąż { $equation }.
wrong-not-divisor = Liczba { $number } nie jest dzielnikiem liczby { $whole }.
wrong-missing-divisors = Wszystkie te liczby dzielą { $whole }, ale jakichś brakuje.
left-product = Zapisz to jako iloczyn, wyłączając każdy czynnik.
example-values = Wpisz wartość. Jeśli jest ich kilka, wstaw ; między nimi.
example-yes-or-no = Wpisz tak lub nie, a jeśli chcesz, także uzasadnienie: nie, W(7) = 3.
example-counts = Na przykład: 3 lub 1 dodatni, 0 ujemnych.
wrong-missing-values = To, co masz, spełnia warunki, ale jest jeszcze inne rozwiązanie.
wrong-conditions = Dla { $values } nie wszystkie warunki są spełnione. Podstaw to do każdego z nich, a zobaczysz, który nie zachodzi.
wrong-not-between = { $number } jest pierwiastkiem, ale leży poza podanym przedziałem.
wrong-pair = Liczby { $first } oraz { $second } mają sumę { $sum } i iloczyn { $product }.
wrong-positive-count = Liczba pierwiastków dodatnich się nie zgadza. Policz zmiany znaku w wyjściowym wielomianie.
wrong-negative-count = Liczba pierwiastków ujemnych się nie zgadza. Zmień znaki przy potęgach nieparzystych i policz zmiany jeszcze raz.
left-other-side = Podaj liczbę zarówno dodatnich, jak i ujemnych pierwiastków.
left-fewer-roots = Reguła dopuszcza też mniej pierwiastków: o 2, o 4 i tak dalej. Wypisz także te liczby.
wrong-conclusion = Twoje uzasadnienie jest prawdziwe, ale wynika z niego coś przeciwnego. Reszta 0 oznacza „tak”, a każda inna „nie”.
wrong-yes-or-no = Jest odwrotnie. Oblicz resztę: tylko 0 oznacza „tak”.
left-reason = Uzasadnij to, podając resztę lub wartość wielomianu.
left-whole-divisor = To rozstrzyga sprawę tylko dla części wyrażenia { $divisor }. Dokończ dla całego.
wrong-other-divisor = Piszesz o { $other }, a pytanie dotyczy { $divisor }.
wrong-root-or-factor = Pierwiastek to liczba, a czynnik to wielomian. Nie myl ich.
wrong-way-round = Jest odwrotnie: pytanie brzmi, czy { $divisor } jest dzielnikiem wielomianu.
wrong-reason-point = Liczba { $point } nie jest tą, którą trzeba sprawdzić: { $divisor } się dla niej nie zeruje.
wrong-sum-on-the-way = Końcowa wartość jest dobra, ale jedno z działań po drodze jej nie daje.
left-like-terms = Zredukuj wyrazy podobne w { $part }.
left-letter = Trzeba jeszcze wyznaczyć { $letter }.
left-asked = Teraz oblicz to, o co pyta zadanie.
slip-letters-swapped = Wartości przypisane złym literom
slip-sides-swapped = Zamienione pierwiastki dodatnie i ujemne
slip-signs-not-turned = Te same znaki przy potęgach nieparzystych
slip-vieta-sign = Zły znak we wzorach Viète’a
slip-vieta-lead = Wzory Viète’a bez współczynnika wiodącego
wrong-part-with = To nie jest właściwa wartość. Sprawdź wyrazy z { $letter }.
wrong-part-without = Wyrazy z literami się zgadzają, ale sama liczba nie.
