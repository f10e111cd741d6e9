kind-count = Počet operací
idea-count = Záleží jen na stupni, protože se počítá každý koeficient, i 0 a 1. Spočítej, kolik násobení přidá každá mocnina.

input-method = Postup výpočtu: naive, powers nebo horner

question-count = Kolik násobení stojí jedna hodnota mnohočlenu { $poly }? Postup: { $way }. Počítej každý koeficient, i 0 a 1.

way-naive = každá mocnina zvlášť
way-powers = mocniny postupně
way-horner = Hornerovo schéma
way-naive-why = Počítá-li se zvlášť, stojí člen stupně k právě k násobení: celkem n(n + 1)/2.
way-powers-why = Každá mocnina vznikne z předchozí a pak se násobí svým koeficientem: celkem 2n − 1.
way-horner-why = Schéma násobí jednou za každý stupeň: celkem n.
count-start = Pro všechny tři postupy spočítej, co přidá každý člen. Každý postup navíc potřebuje n sčítání.
count-term = Ve třech sloupcích přidá člen { $term } postupně { $naive }, { $powers } a { $horner }.
ask-count-term = Kolik násobení přidá člen { $term }? Postup: { $way }.
count-total = celkem

mistake-other-way = To je počet pro jiný postup: { $other }. V zadání je: { $way }.
mistake-count-zero = Vynecháváš chybějící mocniny. Koeficient 0 se tu počítá jako každý jiný.
label-method = Postup výpočtu
