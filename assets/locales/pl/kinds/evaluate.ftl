kind-evaluate = Wartość wielomianu
idea-evaluate = Przepisz pierwszy współczynnik. Potem raz za razem mnóż przez liczbę po lewej i dodawaj kolejny współczynnik. Ostatnia liczba to wartość.

question-evaluate = Oblicz { $count ->
        [one] wartość
        [few] wartości
       *[many] wartości
    } wielomianu { $poly } dla { $at }.

ask-point-value = Liczymy { $value }. Jaką liczbę wpisać po lewej?
hint-point-value = To liczba, którą podstawiamy za { $variable }, razem z jej znakiem.
evaluate-quotient = Liczby przed tą wartością to iloraz z dzielenia przez { $divisor }.
