kind-factor = Scomposizione
idea-factor = Ogni radice r dà un fattore x − r. Trova le radici con Ruffini, dividi per i loro fattori e conserva il coefficiente direttore.

question-factor = Scomponi completamente { $poly } { $over }.

factor-unwritable = Non si può scrivere una risposta completa: le radici quadrate non bastano a scomporre { $factor } { $over }. Chiedi i fattori razionali, con «over» uguale a «rationals».
factor-collect = Ogni radice r dà un fattore { $variable } − r. Con il coefficiente direttore e la parte irriducibile si ottiene il prodotto.

mistake-lost-leading = I tuoi fattori hanno le radici giuste, ma il loro prodotto deve cominciare con { $lead }. Manca un numero davanti.
mistake-lost-multiplicity = I fattori sono tutti giusti, ma uno si ripete. La somma dei gradi deve essere { $degree }.
