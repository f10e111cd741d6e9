kind-inequality = Nierówności
idea-inequality = Znajdź pierwiastki rzeczywiste. Między sąsiednimi znak się nie zmienia, więc wystarczy jeden znak na przedział.

input-relation = Jak wielomian ma się do 0: <, <=, > lub >=

question-inequality = Rozwiąż nierówność { $inequality } w zbiorze liczb rzeczywistych.

relation-differs = To inny znak niż w samej nierówności. Usuń jeden z nich.
relation-missing = Nierówność musi mieć znak. Zapisz go, jak w x^2 - 1 < 0, albo podaj klucz „relation”.
chart-roots = Uporządkuj pierwiastki rzeczywiste. Tylko w nich znak może się zmienić.
chart-factor = Wiersz dla { $factor } pokazuje znak w każdym przedziale.
chart-product = Pomnóż znaki w każdej kolumnie.
ask-chart = Wpisz znak { $name } w { $count } { $count ->
        [one] przedziale
        [few] przedziałach
       *[many] przedziałach
    }, od lewej do prawej.
hint-chart = Daleko po prawej znak jest taki jak znak współczynnika wiodącego, { $lead }. Zmienia się w każdym pierwiastku o nieparzystej krotności.
inequality-one-side = Przenieś wszystko na lewą stronę.
inequality-read = Wybierz kolumny, w których { $wanted }.

mistake-ends-included = Przedziały są dobre, ale nierówność jest ostra. W pierwiastku wartość to 0, więc pierwiastki odpadają.
mistake-ends-excluded = Przedziały są dobre, ale nierówność dopuszcza 0. Każdy pierwiastek należy więc do rozwiązania.
mistake-opposite-side = Tam znak jest przeciwny. W zadaniu ma być { $wanted }.
mistake-even-root = Zmieniasz znak w każdym pierwiastku. W pierwiastku o parzystej krotności znak się nie zmienia.
hint-chart-even = Parzysta potęga nigdy nie jest ujemna.
hint-chart-factor = Daleko po prawej ten czynnik jest dodatni. Zmienia znak tylko tam, gdzie sam jest równy 0.
label-relation = Znak nierówności, jeśli nie ma go wyżej
