kind-bounds = Limitazioni delle radici
idea-bounds = Ogni regola usa solo i moduli dei coefficienti, senza segno, e li confronta con il coefficiente direttore o con il termine noto.

input-rule = La limitazione: cauchy, lower, sum, max o radical

question-bounds = Limita il modulo delle radici di { $poly } con questa regola: { $rule }. { $formula }

bounds-constant = Una costante non ha radici, quindi non c'è nulla da limitare.
rule-cauchy = Cauchy
rule-lower = dal basso
rule-sum = somma
rule-max = massimo
rule-radical = radicali
rule-cauchy-is = Vale 1 + A/|aₙ|, dove A è il massimo tra |a₀|; …; |aₙ₋₁|.
rule-lower-is = Vale 1/(1 + B/|a₀|), dove B è il massimo tra |a₁|; …; |aₙ|, oppure 0 se a₀ è 0.
rule-sum-is = È la somma dei valori |aⱼ/aₙ| per j < n, oppure 1 se la somma è minore.
rule-max-is = È il massimo tra |a₀/aₙ| e i valori 1 + |aⱼ/aₙ| per 0 < j < n.
rule-radical-is = È il doppio della più grande radice k-esima di |aₙ₋ₖ/aₙ|, esatta o arrotondata per eccesso a un intero.
bounds-sizes-label = |aⱼ|
bounds-sizes = Contano solo i moduli dei coefficienti.
ask-sizes = Scrivi i moduli dei coefficienti, senza segno, dalla potenza più alta.
bounds-ratios-label = |aⱼ/aₙ|
bounds-ratios = Dividi ciascuno per il modulo del coefficiente direttore.
bounds-line = { $rule }: { $bound }
bounds-roots = Le radici: { $roots }
bounds-real-roots = Le radici reali: { $roots }
bounds-compare = Ogni radice, reale o complessa, rispetta tutte e cinque le limitazioni. Nessuna regola è sempre la migliore.

mistake-missing-one = Questa è solo la frazione. La regola le aggiunge 1.
mistake-bound-lead = Non hai diviso per il modulo del coefficiente direttore, { $lead }.
mistake-other-rule = Questo è il risultato di un'altra regola: { $other }. Quella richiesta è: { $rule }.
label-rule = La limitazione
