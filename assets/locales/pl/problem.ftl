input-poly = Wielomian lub jego współczynniki: [1; 4; 2; 3]
input-at = Punkt; przy liczeniu wartości także kilka: -1; 2; 3
input-by = Dzielnik, np. x - 2
input-over = Zbiór liczb: integers, rationals, reals lub complex
input-known = Znany już pierwiastek
input-not-taken = Rodzaj „{ $kind }” nie ma klucza „{ $input }”.
input-missing = Rodzaj „{ $kind }” wymaga klucza „{ $input }”. { $help }

question-rounding = Gdy nie ma dokładnej postaci, podaj co najmniej dwa miejsca po przecinku.

options-count = Pytanie musi mieć od 2 do { $most } odpowiedzi.
derivative-rule = Pomnóż każdy współczynnik przez wykładnik, a wykładnik zmniejsz o jeden. Wyraz wolny znika.
ask-derivative = Ile wynosi { $name }?
hint-work-out = Oblicz { $sum }.
evaluate-last = Ostatnia liczba wiersza to wartość dla liczby po jego lewej stronie.
hint-expand-row = Mnóż współczynniki i dodawaj wykładniki, wyraz po wyrazie.
ask-expand-row = Wymnóż { $sum }.
gcd-monic = Zwyczajowo zapisuje się go ze współczynnikiem wiodącym 1.
poly-not-rational = Współczynniki muszą być liczbami całkowitymi albo ułamkami zwykłymi lub dziesiętnymi.
poly-is-inequality = To nierówność, więc jej rodzaj to „inequality”.
poly-is-zero = To wielomian zerowy. Każda liczba jest jego pierwiastkiem, więc nie ma czego szukać.
value-unknown = Klucz „{ $input }” nie przyjmuje tu wartości „{ $typed }”.
known-is-no-root = Podana liczba nie jest pierwiastkiem: { $value }, a nie 0.
count-out-of-range = „{ $input }” musi być liczbą całkowitą od { $least } do limitu { $most }.
unknown-kind = Nie ma rodzaju o nazwie „{ $name }”.
did-you-mean = Czy chodzi o „{ $name }”?
choose-from = Do wyboru: { $names }.
working-too-long = Rozwiązanie przekracza limit obliczeń, więc widać tylko odpowiedź.

mistake-factor-sign = Znaki są odwrotne. Pierwiastek r daje czynnik { $variable } − r, a nie { $variable } + r.
mistake-root-sign = Znaki są odwrotne. Czynnik { $variable } + r daje pierwiastek −r, a wiersz zakończony zerem daje dokładnie liczbę po lewej.
label-over = Zbiór liczb
choice-integers = całkowite
choice-rationals = wymierne
choice-reals = rzeczywiste
choice-complex = wszystkie, także z i
answer-with-exact = { $answer }, gdzie { $exact }
