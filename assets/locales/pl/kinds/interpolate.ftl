kind-interpolate = Interpolacja
idea-interpolate = Dla każdego punktu zbuduj wielomian równy 1 w tym punkcie i 0 w pozostałych. Pomnóż każdy przez jego y i dodaj wyniki.

input-points = Punkty: (0; 1); (1; 3)

question-interpolate = Znajdź wielomian najniższego stopnia, którego wykres przechodzi przez { $points }.

points-same-x = Dwa punkty mają to samo x, { $x }. Wielomian ma tam tylko jedną wartość, więc usuń jeden z nich.
hint-one-factor-at-a-time = Mnóż po jednym nawiasie.
interpolate-omega = Ten iloczyn zeruje się dla każdego z danych x. Wymnażamy go tylko raz.
interpolate-basis = Iloraz z tego wiersza zeruje się w pozostałych punktach. Podzielony przez { $value } daje 1 dla { $x }.
ask-basis-value = Wiersz { $row } daje { $quotient }. Jaka jest jego wartość dla { $x }?
hint-basis-value = Pomnóż różnice między { $x } a każdym z pozostałych x.
interpolate-sum = Pomnóż każdy iloraz przez jego y, podziel przez jego wartość i wszystko dodaj.

mistake-missing-weights = Mnożysz każdy iloraz przez jego y, ale trzeba go też podzielić przez jego wartość w tym punkcie.
mistake-node-sign = Twój wykres przechodzi przez punkty o przeciwnych x. Punkt o x = a daje czynnik x − a.
mistake-swapped-coordinates = Współrzędne są zamienione. Pierwsza liczba punktu to x, a druga to wartość.
