kind-divide = Dzielenie
idea-divide = Gdy dzielnik jest liniowy, zastosuj schemat dla liczby, która go zeruje. Ostatnia komórka to reszta, a pozostałe dają iloraz. W innych przypadkach dziel pisemnie.

question-divide = Podziel { $poly } przez { $divisor }. Podaj iloraz i resztę.

divide-by-zero = Nie można dzielić przez 0.
divide-point = { $divisor } zeruje się dla { $point }, więc tę liczbę piszemy po lewej.
ask-point-divisor = Dzielimy przez { $divisor }. Jaką liczbę wpisać po lewej?
hint-point-divisor = Rozwiąż równanie { $equation }.
divide-meaning = Ostatnia liczba to reszta. Poprzednie dają { $row }, stopnia o jeden niższego niż dzielna.
divide-rescale = Tabela dzieli przez { $monic }. Nasz dzielnik to ten dwumian razy { $lead }, więc iloraz dzielimy przez { $lead }.
long-start = Write every power, with 0 for one that is absent. Each round takes away a multiple of the divisor.
long-term = { $ratio } to kolejny wyraz ilorazu. Pomnożony przez dzielnik daje { $multiple }.
ask-long-term = Jaki jest kolejny wyraz ilorazu?
hint-long-term = Podziel wyrazy najwyższego stopnia: { $ratio }.
long-subtract = Po odjęciu zostaje { $rest }.
ask-long-subtract = Odejmij. Jaki wielomian zostaje?
long-end = To, co zostało, ma niższy stopień niż dzielnik, więc jest resztą.
divide-check = Sprawdzenie: dzielnik razy iloraz plus reszta daje z powrotem dzielną.

mistake-quotient-degree = Twój iloraz ma stopień { $degree }, tak jak dzielna. Dzielenie obniża stopień, więc wszystkie potęgi są za wysokie.
mistake-not-rescaled = To iloraz z dzielenia przez { $monic }. Dzielnik to ten dwumian razy { $lead }, więc podziel swój iloraz przez { $lead }.
divide-by-letter = The divisor’s highest power must have a number before it. A letter there could be 0.
long-in-table = The table is the same division without the powers.
long-same-numbers = Its bottom row holds the number that leads each round, and then the remainder.
