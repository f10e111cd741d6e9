kind-expand = Wymnażanie nawiasów
idea-expand = Pomnóż każdy wyraz jednego nawiasu przez każdy wyraz drugiego, a potem zredukuj wyrazy podobne.

input-powers = Pytaj tylko o współczynniki przy tych potęgach: 5; 4

question-expand = Wymnóż i uporządkuj { $poly }.
question-coefficients = W wielomianie { $poly } znajdź { $count ->
        [one] współczynnik
        [few] współczynniki
       *[many] współczynniki
    } przy { $terms }.

expand-grid = Pomnóż { $first } przez { $second } w tabelce: każdy wyraz przez każdy.
expand-power-line = { $term }: { $sum }
expand-power = Dodaj współczynniki ze wszystkich komórek z { $term }.
ask-collect = Zredukuj wyrazy podobne z tabelki.
expand-collect = Dodaj wyrazy z tą samą potęgą.
expand-columns = Zapisz każdą część pod jej potęgami. Minus przed nawiasem zmienia w nim wszystkie znaki.

mistake-term-by-term = Mnożysz tylko pierwszy wyraz przez pierwszy i ostatni przez ostatni. Każdy wyraz mnoży się przez każdy z drugiego nawiasu.
mistake-minus-before-bracket = Minus przed nawiasem zmienia znak każdego wyrazu w nawiasie, nie tylko pierwszego.
