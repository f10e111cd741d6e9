kind-bounds = Odhady kořenů
idea-bounds = Každé pravidlo bere jen absolutní hodnoty koeficientů a porovnává je s vedoucím koeficientem nebo s absolutním členem.

input-rule = Odhad: cauchy, lower, sum, max nebo radical

question-bounds = Odhadni absolutní hodnotu kořenů mnohočlenu { $poly }. Použij { $rule } odhad. { $formula }

bounds-constant = Konstanta nemá kořeny, takže není co odhadovat.
rule-cauchy = Cauchyho
rule-lower = dolní
rule-sum = součtový
rule-max = maximový
rule-radical = odmocninový
rule-cauchy-is = Je to 1 + A/|aₙ|, kde A je největší z čísel |a₀|, …, |aₙ₋₁|.
rule-lower-is = Je to 1/(1 + B/|a₀|), kde B je největší z čísel |a₁|, …, |aₙ|; pro a₀ = 0 je to 0.
rule-sum-is = Je to součet čísel |aⱼ/aₙ| pro j < n, nejméně však 1.
rule-max-is = Je to největší z čísel |a₀/aₙ| a 1 + |aⱼ/aₙ| pro 0 < j < n.
rule-radical-is = Je to dvojnásobek největší k-té odmocniny z |aₙ₋ₖ/aₙ|, přesně nebo se zaokrouhlením nahoru na celé číslo.
bounds-sizes-label = |aⱼ|
bounds-sizes = Záleží jen na absolutních hodnotách koeficientů.
ask-sizes = Napiš absolutní hodnoty koeficientů, od nejvyšší mocniny.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Každou vyděl absolutní hodnotou vedoucího koeficientu.
bounds-line = { $rule }: { $bound }
bounds-roots = Kořeny: { $roots }
bounds-real-roots = Reálné kořeny: { $roots }
bounds-compare = Každý kořen, reálný i komplexní, splňuje všech pět odhadů. Žádný z nich není vždy nejlepší.

mistake-missing-one = To je jen zlomek. Podle pravidla se k němu přičítá 1.
mistake-bound-lead = Chybí dělení absolutní hodnotou vedoucího koeficientu, tedy číslem { $lead }.
mistake-other-rule = To je { $other } odhad. V zadání je ale { $rule }.
label-rule = Odhad
