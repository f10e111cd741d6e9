kind-newton = Metoda Newtona
idea-newton = Dwa wiersze schematu dają wartość i pochodną dla przybliżenia. Podziel wartość przez pochodną i odejmij wynik od przybliżenia.

input-start = Pierwsze przybliżenie
input-steps = Liczba kroków (domyślnie 1)
input-digits = Liczba miejsc po przecinku (domyślnie 4)

question-newton = Wykonaj { $steps } { $steps ->
        [one] krok
        [few] kroki
       *[many] kroków
    } metody Newtona dla { $poly }, zaczynając od { $start }. Każdy wynik zaokrąglij do { $digits } { $digits ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku.

newton-flat = Nie da się wykonać kroku { $step }: { $slope }, więc styczna jest pozioma i nie przecina osi. Zacznij od innej liczby.
newton-rows = Na końcach obu wierszy stoją { $value } oraz { $slope }.
newton-next = Styczna przecina oś w kolejnym przybliżeniu, { $name }.
ask-newton = Ile wynosi { $name } z dokładnością do { $digits } { $digits ->
        [one] miejsca
        [few] miejsc
       *[many] miejsc
    } po przecinku?
newton-deflate = Podziel przez znaleziony czynnik, by szukać dalszych pierwiastków. Im reszta { $rest } jest bliższa 0, tym lepszy ten iloraz.

mistake-newton-added = Dodajesz poprawkę. Wartość podzieloną przez pochodną odejmuje się od przybliżenia.
mistake-newton-inverted = Ułamek jest odwrócony. Wartość stoi w liczniku, a pochodna w mianowniku.
mistake-newton-early = To wynik kroku { $step }. Wykonaj jeszcze jeden.
