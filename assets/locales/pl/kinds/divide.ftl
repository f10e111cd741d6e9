kind-divide = Dzielenie
idea-divide = Gdy dzielnik jest liniowy, zastosuj schemat dla liczby, która go zeruje. Ostatnia komórka to reszta, a pozostałe dają iloraz. W innych przypadkach dziel pisemnie.

question-divide = Podziel { $poly } przez { $divisor }. Podaj iloraz i resztę.

divide-by-zero = Nie można dzielić przez 0.
divide-point = { $divisor } zeruje się dla { $point }, więc tę liczbę piszemy po lewej.
ask-point-divisor = Dzielimy przez { $divisor }. Jaką liczbę wpisać po lewej?
hint-point-divisor = Rozwiąż równanie { $equation }.
divide-meaning = Ostatnia liczba to reszta. Poprzednie dają { $row }, stopnia o jeden niższego niż dzielna.
divide-rescale = Tabela dzieli przez { $monic }. Nasz dzielnik to ten dwumian razy { $lead }, więc iloraz dzielimy przez { $lead }.
long-start = Zapisz wszystkie potęgi, brakujące ze współczynnikiem 0. W każdym kroku odejmujemy wielokrotność dzielnika.
long-term = { $ratio } to kolejny wyraz ilorazu. Pomnożony przez dzielnik daje { $multiple }.
ask-long-term = Jaki jest kolejny wyraz ilorazu?
hint-long-term = Podziel wyrazy najwyższego stopnia: { $ratio }.
long-subtract = Po odjęciu zostaje { $rest }.
ask-long-subtract = Odejmij. Jaki wielomian zostaje?
long-end = To, co zostało, ma niższy stopień niż dzielnik, więc jest resztą.
divide-check = Sprawdzenie: dzielnik razy iloraz plus reszta daje z powrotem dzielną.

mistake-quotient-degree = Twój iloraz ma stopień { $degree }, tak jak dzielna. Dzielenie obniża stopień, więc wszystkie potęgi są za wysokie.
mistake-not-rescaled = To iloraz z dzielenia przez { $monic }. Dzielnik to ten dwumian razy { $lead }, więc podziel swój iloraz przez { $lead }.
divide-by-letter = Przy najwyższej potędze dzielnika musi stać liczba. Litera mogłaby być równa 0.
long-in-table = Tabela to to samo dzielenie, tylko bez potęg.
long-same-numbers = W jej dolnym wierszu stoją liczby, od których zaczynają się kolejne kroki, a potem reszta.
