kind-count = Liczenie działań
idea-count = Ważny jest tylko stopień, bo liczymy każdy współczynnik, nawet 0 i 1. Policz, ile dodaje każda potęga.

input-method = Sposób liczenia wartości: naive, powers lub horner

question-count = Ilu mnożeń wymaga jedna wartość wielomianu { $poly }? Metoda: { $way }. Licz każdy współczynnik, nawet 0 i 1.

way-naive = każda potęga od nowa
way-powers = potęga z poprzedniej
way-horner = schemat Hornera
way-naive-why = Wyraz stopnia k liczony od nowa wymaga k mnożeń: razem n(n + 1)/2.
way-powers-why = Każdą potęgę liczymy z poprzedniej i mnożymy przez współczynnik: razem 2n − 1.
way-horner-why = W schemacie jest jedno mnożenie na każdy stopień: razem n.
count-start = Policz, ile dodaje każdy wyraz w każdej z trzech metod. Każda wymaga też n dodawań.
count-term = W trzech kolumnach wyraz z { $term } dodaje kolejno { $naive }; { $powers } oraz { $horner }.
ask-count-term = Ile mnożeń dodaje wyraz z { $term }? Metoda: { $way }.
count-total = razem

mistake-other-way = To wynik dla innej metody: { $other }. W zadaniu jest metoda: { $way }.
mistake-count-zero = Pomijasz brakujące potęgi. Tu współczynnik 0 liczy się jak każdy inny.
label-method = Sposób liczenia wartości
