input-poly = Mnohočlen nebo jeho koeficienty: [1; 4; 2; 3]
input-at = Bod; pro výpočet hodnot i více bodů: -1; 2; 3
input-by = Dělitel, třeba x - 2
input-over = Číselný obor: integers, rationals, reals nebo complex
input-known = Kořen, který už je známý
input-not-taken = Druh „{ $kind }“ nemá klíč „{ $input }“.
input-missing = Druh „{ $kind }“ potřebuje klíč „{ $input }“. { $help }

question-rounding = Kde přesný tvar nenajdeš, zaokrouhli aspoň na dvě desetinná místa.

options-count = Počet možností v otázce musí být od 2 do { $most }.
derivative-rule = Každý koeficient vynásob exponentem a exponent sniž o jedna. Absolutní člen zmizí.
ask-derivative = Čemu se rovná { $name }?
hint-work-out = Spočítej { $sum }.
evaluate-last = Poslední číslo řádku je hodnota v jeho bodě.
hint-expand-row = Člen po členu násob koeficienty a sčítej exponenty.
ask-expand-row = Roznásob { $sum }.
gcd-monic = Bývá zvykem upravit ho tak, aby měl vedoucí koeficient 1.
poly-not-rational = Koeficienty musí být celá čísla, desetinná čísla nebo zlomky.
poly-is-inequality = Tohle je nerovnice, takže její druh je „inequality“.
poly-is-zero = Tohle je nulový mnohočlen. Jeho kořenem je každé číslo, takže není co hledat.
value-unknown = Hodnotu „{ $typed }“ tu klíč „{ $input }“ mít nemůže.
known-is-no-root = Známý kořen není kořenem: { $value }, a ne 0.
count-out-of-range = „{ $input }“ musí být celé číslo od { $least } do limitu { $most }.
unknown-kind = Druh „{ $name }“ neexistuje.
did-you-mean = Nemá to být „{ $name }“?
choose-from = Na výběr je: { $names }.
working-too-long = Postup je nad limit výpočtů, proto se ukáže jen výsledek.

mistake-factor-sign = Znaménka jsou obráceně. Kořen r dává činitel { $variable } − r, ne { $variable } + r.
mistake-root-sign = Znaménka jsou obráceně. Činitel { $variable } + r dává kořen −r, a končí-li řádek nulou, je kořenem přímo číslo vlevo.
label-over = Číselný obor
choice-integers = celá
choice-rationals = racionální
choice-reals = reálná
choice-complex = všechna, i komplexní
answer-with-exact = { $answer }, kde { $exact }
