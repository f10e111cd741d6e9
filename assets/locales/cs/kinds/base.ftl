kind-base = Číselné soustavy
idea-base = Číslice jsou koeficienty mnohočlenu a číslo je jeho hodnota v základu soustavy. Do nové soustavy převádíš opakovaným dělením jejím základem.

input-number = Číslo k převodu
input-from = Základ jeho soustavy, 2 až 36 (jinak 10)
input-to = Základ cílové soustavy, 2 až 36 (jinak 10)

question-base = Převeď { $numeral } ze soustavy o základu { $from } do soustavy o základu { $to }.

hint-digits = Za každou číslici jedno číslo. A je 10, B je 11 a tak dále.
hint-digit-count = Počet čísel v horním řádku: { $count }.
ask-digits = Připrav tabulku. { $how }
base-whole = Číslice celé části jsou koeficienty a dosazuje se základ soustavy.
base-fraction = Číslice za čárkou se píšou pozpátku, za ně přijde 0 a dosazuje se 1 lomeno základ.
base-value = Poslední čísla řádků dají v součtu hodnotu.
base-value-of-row = Poslední číslo řádku je hledaná hodnota.
base-period = Perioda přidá geometrickou řadu; tady je to poslední sčítanec.
base-digit = číslice
base-divide = Děl číslem { $base }, dokud nevyjde 0. Zbytky jsou číslice, od poslední k první.
ask-base-remainder = Jaký zbytek dá { $number } po dělení číslem { $base }?
base-multiply = Část za čárkou vynásob číslem { $base }. Celá část výsledku je další číslice. Jakmile se některý zlomek vrátí, číslice se opakují.
ask-base-whole = Jaká je celá část čísla { $product }?
base-goes-on = Stejně se pokračuje dál, celkem na { $digits } { $digits ->
        [one] číslici
        [few] číslice
       *[other] číslic
    }.

mistake-remainders-order = Číslice máš v opačném pořadí. První zbytek je poslední číslice.
mistake-digits-order = Bereš číslice zprava. Schéma začíná první číslicí zleva.
mistake-digit-zero = Vynecháváš nuly. Číslice 0 má svůj sloupec jako každá jiná.
mistake-digit-sum = Číslice jen sčítáš. Před každým přičtením násob základem { $base }.
