kind-bounds = Oszacowania pierwiastków
idea-bounds = Każda reguła używa tylko modułów współczynników i porównuje je ze współczynnikiem wiodącym albo z wyrazem wolnym.

input-rule = Oszacowanie: cauchy, lower, sum, max lub radical

question-bounds = Oszacuj moduły pierwiastków wielomianu { $poly }. Reguła: { $rule }. { $formula }

bounds-constant = Stała nie ma pierwiastków, więc nie ma czego szacować.
rule-cauchy = Cauchy
rule-lower = z dołu
rule-sum = suma
rule-max = maksimum
rule-radical = pierwiastkowa
rule-cauchy-is = Jest to 1 + A/|aₙ|, gdzie A to największa z liczb |a₀|; …; |aₙ₋₁|.
rule-lower-is = Jest to 1/(1 + B/|a₀|), gdzie B to największa z liczb |a₁|; …; |aₙ|, albo 0, gdy a₀ = 0.
rule-sum-is = Jest to suma liczb |aⱼ/aₙ| dla j < n albo 1, jeśli suma jest mniejsza.
rule-max-is = Jest to największa z liczb |a₀/aₙ| oraz 1 + |aⱼ/aₙ| dla 0 < j < n.
rule-radical-is = Jest to podwojony największy z pierwiastków stopnia k z |aₙ₋ₖ/aₙ|, dokładnie lub w zaokrągleniu w górę do całości.
bounds-sizes-label = |aⱼ|
bounds-sizes = Liczą się tylko moduły (wartości bezwzględne) współczynników.
ask-sizes = Wpisz moduły współczynników, czyli bez znaków, od najwyższej potęgi.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Podziel każdy przez moduł współczynnika wiodącego.
bounds-line = { $rule }: { $bound }
bounds-roots = Pierwiastki: { $roots }
bounds-real-roots = Pierwiastki rzeczywiste: { $roots }
bounds-compare = Każdy pierwiastek, rzeczywisty czy zespolony, spełnia wszystkie pięć oszacowań. Żadna reguła nie jest zawsze najlepsza.

mistake-missing-one = To tylko ułamek. Reguła dodaje do niego 1.
mistake-bound-lead = Brakuje dzielenia przez moduł współczynnika wiodącego, { $lead }.
mistake-other-rule = Taki wynik daje inna reguła: { $other }. W zadaniu jest reguła: { $rule }.
label-rule = Oszacowanie
