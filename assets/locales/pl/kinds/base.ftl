kind-base = Systemy liczbowe
idea-base = Cyfry to współczynniki wielomianu, a liczba to jego wartość dla podstawy systemu. Aby przejść do nowej podstawy, dziel przez nią raz za razem.

input-number = Liczba do zamiany
input-from = Jej podstawa, od 2 do 36 (domyślnie 10)
input-to = Nowa podstawa, od 2 do 36 (domyślnie 10)

question-base = Zamień { $numeral } z systemu o podstawie { $from } na system o podstawie { $to }.

hint-digits = Jedna liczba na każdą cyfrę. A to 10, B to 11 i tak dalej.
hint-digit-count = Tyle liczb ma górny wiersz: { $count }.
ask-digits = Przygotuj tabelę. { $how }
base-whole = Cyfry części całkowitej to współczynniki, a po lewej stoi podstawa.
base-fraction = Cyfry po przecinku wpisujemy od końca, za nimi 0, a po lewej odwrotność podstawy.
base-value = Suma ostatnich liczb z wierszy to szukana wartość.
base-value-of-row = Ostatnia liczba wiersza to szukana wartość.
base-period = Okres dodaje sumę szeregu geometrycznego; to tutaj ostatni składnik.
base-digit = cyfra
base-divide = Dziel przez { $base }, aż nic nie zostanie. Reszty to cyfry, począwszy od ostatniej.
ask-base-remainder = Ile wynosi reszta z dzielenia { $number } przez { $base }?
base-multiply = Pomnóż część ułamkową przez { $base }. Część całkowita wyniku to kolejna cyfra. Gdy ułamek się powtórzy, cyfry też zaczną się powtarzać.
ask-base-whole = Ile wynosi część całkowita z { $product }?
base-goes-on = Dalej tak samo, aż do { $digits } { $digits ->
        [one] cyfry
        [few] cyfr
       *[many] cyfr
    }.

mistake-remainders-order = Cyfry są w odwrotnej kolejności. Pierwsza reszta to ostatnia cyfra.
mistake-digits-order = Bierzesz cyfry od prawej. Schemat zaczyna się od pierwszej cyfry z lewej.
mistake-digit-zero = Pomijasz zera. Cyfra 0 ma swoją kolumnę jak każda inna.
mistake-digit-sum = To tylko suma cyfr. Przed każdym dodawaniem pomnóż przez podstawę { $base }.
