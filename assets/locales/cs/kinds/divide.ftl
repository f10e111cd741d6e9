kind-divide = Dělení
idea-divide = U lineárního dělitele použij schéma pro jeho nulový bod. Poslední políčko je zbytek, ostatní dávají podíl. Jinak děl písemně.

question-divide = Vyděl { $poly } mnohočlenem { $divisor }. Urči podíl a zbytek.

divide-by-zero = Nulou dělit nelze.
divide-point = { $divisor } má nulový bod { $point }, proto toto číslo patří vlevo.
ask-point-divisor = Které číslo patří vlevo, když je dělitel { $divisor }?
hint-point-divisor = Vyřeš rovnici { $equation }.
divide-meaning = Poslední číslo je zbytek. Čísla před ním dávají { $row }, o stupeň níž než dělenec.
divide-rescale = Tabulka dělila výrazem { $monic }. Náš dělitel je tento výraz krát { $lead }, proto podíl vydělíme číslem { $lead }.
long-start = Napiš všechny mocniny, chybějící s koeficientem 0. V každém kole se odečte násobek dělitele.
long-term = { $ratio } je další člen podílu. Po vynásobení dělitelem dá { $multiple }.
ask-long-term = Jaký je další člen podílu?
hint-long-term = Vyděl vedoucí členy: { $ratio }.
long-subtract = Po odečtení zbude { $rest }.
ask-long-subtract = Odečti. Jaký mnohočlen zbude?
long-end = Co zbylo, má nižší stupeň než dělitel, takže je to zbytek.
divide-check = Zkouška: dělitel krát podíl plus zbytek dá zase dělence.

mistake-quotient-degree = Tvůj podíl má stupeň { $degree } jako dělenec. Dělení stupeň snižuje, takže máš všechny mocniny moc vysoké.
mistake-not-rescaled = To je podíl po dělení výrazem { $monic }. Dělitel je tento výraz krát { $lead }, proto svůj podíl vyděl číslem { $lead }.
divide-by-letter = U nejvyšší mocniny dělitele musí stát číslo. Písmeno by se mohlo rovnat 0.
long-in-table = Tabulka je totéž dělení, jen bez mocnin.
long-same-numbers = V jejím dolním řádku jsou čísla, kterými začínají jednotlivá kola, a pak zbytek.
