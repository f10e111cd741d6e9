## Reading

limit-degree = To przekracza limit: stopień może wynosić najwyżej { $most }.
limit-points = To przekracza limit { $most } punktów.
limit-digits = To przekracza limit: liczba w zadaniu może mieć najwyżej { $most } { $most ->
        [one] cyfrę
        [few] cyfry
       *[many] cyfr
    }.
limit-characters = To przekracza limit: zadanie lub odpowiedź może mieć najwyżej { $most } { $most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
limit-depth = To przekracza limit: nawiasy, znaki i potęgi można zagnieżdżać do głębokości { $most }.
limit-radicand = To przekracza limit obliczeń: liczba pod pierwiastkiem jest za duża, by go uprościć.
limit-work = To przekracza limit obliczeń na jedno zadanie. Weź niższy stopień lub mniejsze liczby.
limit-output = To przekracza limit rozmiaru jednego eksportu. Zmniejsz liczbę wariantów lub podziel zestaw.
read-empty = Jeszcze nic nie wpisano.
read-unexpected = „{ $part }” tu nie pasuje.
read-unknown-word = Nie rozumiem tutaj „{ $part }”.
read-ends-early = Po „{ $part }” czegoś brakuje.
read-unclosed = Ten nawias nie został zamknięty.
read-unopened = Ten nawias nie został otwarty.
read-product-or-power = Czy { $part } to wykładnik, czy czynnik? Wpisz ^{ $part } dla potęgi albo *{ $part } dla mnożenia.
read-and-or-imaginary = Czy to „i” jest spójnikiem, czy jednostką urojoną? Rozdziel liczby znakiem ; albo wpisz i tuż za liczbą, np. 2i.
read-division-by-zero = Tu jest dzielenie przez 0.
read-wrong-letter = Zmienną jest tu { $variable }, a nie „{ $part }”.
read-number-wanted = Tu potrzebna jest liczba.
read-one-number-wanted = Tu potrzebna jest tylko jedna wartość.
read-real-wanted = Tu potrzebna jest liczba rzeczywista.
read-not-polynomial = To nie wielomian: zmienna może mieć tylko naturalne wykładniki i nie może stać w mianowniku.
read-parameter-not-linear = Druga litera może być tylko w pierwszej potędze i nie w mianowniku.
read-undecidable = Nie umiem dokładnie ocenić tej postaci. Użyj zwykłych pierwiastków kwadratowych lub ułamka dziesiętnego.
read-backward-interval = Ten przedział jest odwrócony. Najpierw wpisz mniejszy koniec.
read-pair-wanted = Punkt to dwie liczby w nawiasie, np. (1; 3).
read-option-wanted = Wpisz jedną literę, od a do { $last }.
read-signs-wanted = Tu można wpisać tylko +, − oraz 0.
read-bad-digit = „{ $part }” nie jest cyfrą w systemie o podstawie { $base }.

## Text

verbatim = { $value }
two-sentences = { $first } { $next }

## Doubts

read-fractional-power = Czy wykładnikiem jest całe { $part }? Wtedy weź je w nawias: ^({ $part }).
read-bare-divisor = Czy w mianowniku jest całe { $part }? Wtedy weź je w nawias: /({ $part }).
read-ends-unsure = Czy końce należą do zbioru? Pokaż to znakami < i <=, na przykład 1 < x <= 2.
read-candidates-unworked = Czy to są wartości p i q? Wtedy wypisz wszystkie ułamki p/q, na przykład ±1; ±2; ±1/3.
read-no-label = Nie wiem, co tu znaczy „{ $part }”. Wpisz odpowiedź bez tego.
read-stray-label = Czy „{ $part }” to jedna z twoich liczb? Jeśli tak, pomiń nazwę. Jeśli nie, pomiń całość.
read-two-ways = „{ $part }” może znaczyć { $read } albo { $meant }. Wpisz to, o co ci chodzi.
read-only-end = Z „{ $part }” zostałoby użyte tylko { $read }. Wpisz samą liczbę, o którą ci chodzi.
read-kept-as = „{ $part }” jest czytane jako { $read }.
read-if-meant = Jeśli chodzi ci o { $meant }, zapisz to w ten sposób.
read-trails-off = Nie wiem, jakie są dalsze cyfry. Podaj dokładną wartość albo weź okres w nawias, na przykład 0,1(6).
limit-power = Żaden wykładnik nie może być większy niż { $most }.
limit-letters = Liter oprócz zmiennej może być najwyżej { $most }.
read-condition-wanted = „{ $part }” nie jest warunkiem. Wpisz np. W(2) = 5, W mod (x - 1) = 0 lub W = (x + 1)(x + a), a warunki rozdziel średnikiem.
read-yes-or-no-wanted = Nie wiadomo, czy to znaczy „tak”, czy „nie”.
read-side-wanted = Napisz, która liczba dotyczy pierwiastków dodatnich, a która ujemnych.
read-coefficients-named = Czy to współczynniki ilorazu? Jeśli tak, zapisz iloraz jako wielomian, a po nim resztę, na przykład 7x + 8; 9.
read-unparted = Czy tu zaczyna się następna liczba? Jeśli tak, wpisz przed nią ;, na przykład 5; -7.
read-power-or-count = Czy { $part } to pierwiastek z krotnością? Jeśli tak, zapisz go jak 5 (2x).
