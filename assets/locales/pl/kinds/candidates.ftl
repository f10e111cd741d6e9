kind-candidates = Kandydaci na pierwiastki
idea-candidates = Gdy współczynniki są całkowite, pierwiastek wymierny to p/q: p dzieli wyraz wolny, a q współczynnik wiodący. Liczą się oba znaki.

question-candidates-integer = Wypisz kandydatów na pierwiastki całkowite wielomianu { $poly }.
question-candidates = Wypisz kandydatów na pierwiastki wymierne wielomianu { $poly }.

candidates-too-many = To przekracza limit: kandydatów jest więcej niż { $most } albo skrajne współczynniki są za duże, by je rozłożyć.
ask-divisors = Wypisz dodatnie dzielniki liczby { $number }.
hint-divisors = Dzielniki tworzą pary, których iloczyn to dana liczba. Zawsze jest wśród nich 1.
candidates-p = Licznik pierwiastka, p, dzieli wyraz wolny { $constant }.
candidates-q = Mianownik pierwiastka, q, dzieli współczynnik wiodący { $lead }.
candidates-all = Podziel każde p przez każde q, skróć i weź oba znaki.
candidates-whole = Tu chodzi tylko o liczby całkowite, więc weź każde p z oboma znakami.

mistake-p-q-swapped = Ułamki są odwrócone. Licznik dzieli wyraz wolny { $constant }, a mianownik współczynnik wiodący { $lead }.
mistake-missing-negatives = To tylko liczby dodatnie. Każda z nich jest kandydatem także z minusem.
mistake-missing-fractions = To tylko liczby całkowite. Współczynnik wiodący to { $lead }, więc są też ułamki.
