kind-sturm = Metoda Sturma
idea-sturm = Zbuduj ciąg: wielomian, jego pochodna, potem reszty ze zmienionym znakiem. Policz zmiany znaku na obu końcach. Różnica to liczba pierwiastków.

input-between = Oba końce: -3; 0 (domyślnie cała oś)
input-chain = Początek ciągu: standard lub negated

question-sturm-all = Ile różnych pierwiastków rzeczywistych ma { $poly }?
question-sturm = Ile różnych pierwiastków rzeczywistych ma { $poly } od { $left } do { $right }, wliczając końce?
question-sturm-negated = Użyj w ciągu pochodnej ze zmienionym znakiem.

sturm-square-free = Wielomian ma pierwiastki wielokrotne, więc ciąg zaczynamy od jego części bezkwadratowej.
sturm-first = Ciąg zaczyna się od wielomianu. Każdy wyraz ciągu wolno pomnożyć przez liczbę dodatnią.
sturm-negated-derivative = Następna jest pochodna ze zmienionym znakiem.
sturm-derivative = Następna jest pochodna.
sturm-remainder = Podziel { $dividend } przez { $divisor } i zmień znak reszty.
ask-member = Podaj { $name }. Może być pomnożony przez dowolną liczbę dodatnią.
sturm-changes = zmiany
sturm-table = Teraz ustal znak każdego wyrazu ciągu na obu końcach i policz, ile razy zmienia się w wierszu.
hint-signs-at = Podstaw { $point } do każdego wyrazu ciągu. Liczy się tylko znak wyniku.
hint-signs-far = Daleko od zera liczy się tylko najwyższa potęga. Po lewej nieparzysty stopień zmienia znak.
ask-signs = Wpisz znaki { $count } { $count ->
        [one] wyrazu
        [few] wyrazów
       *[many] wyrazów
    } ciągu dla { $place }.
sturm-row = Zapisz znak każdego wyrazu ciągu dla { $place }.
sturm-difference = Liczba zmian dla { $more } minus liczba zmian dla { $fewer } to liczba pierwiastków między nimi.
sturm-end = Ten wynik pomija koniec { $end }, który jest tu pierwiastkiem, więc dodaj 1.

mistake-root-at-end = Sprawdź same końce. Pierwiastek na końcu się liczy, a zmiany znaku pomijają jeden koniec.
mistake-counted-repeats = Pierwiastek wielokrotny liczysz kilka razy. Pytanie dotyczy różnych pierwiastków.
mistake-not-negated = Taki wynik dają zwykłe reszty. W ciągu Sturma każdej reszcie zmieniamy znak.
sturm-at-zero = Wiersz dla 0 dodatkowo oddziela pierwiastki ujemne od dodatnich.
sturm-count = Przejdź każdy wiersz i policz przejścia z + na − oraz z − na +. Zera pomijamy.
ask-changes = Ile razy zmienia się znak w każdym wierszu? Wpisz liczby od góry do dołu.
label-chain = Drugi wyraz ciągu
choice-standard = pochodna
choice-negated = pochodna z przeciwnym znakiem
