kind-nest = Postać Hornera
idea-nest = Zostaw wyraz wolny, a z pozostałych wyłącz x przed nawias. Potem zrób to samo w nawiasie.

question-nest = Zapisz { $poly } w postaci zagnieżdżonej.

nest-line = { $form }    ({ $count } { $count ->
        [one] mnożenie
        [few] mnożenia
       *[many] mnożeń
    })
nest-start = Wyraz po wyrazie, z każdą potęgą liczoną od nowa, to { $count } { $count ->
        [one] mnożenie
        [few] mnożenia
       *[many] mnożeń
    }.
nest-level = Wyłącz { $variable } z { $from }. Jedno mnożenie wystarcza teraz dla wszystkich tych wyrazów.
ask-nest = Wyłącz { $variable } z { $from }. Co zostaje w nawiasie?
hint-nest = Zmniejsz każdy wykładnik o jeden.
