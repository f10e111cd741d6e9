kind-candidates = Possibili radici
idea-candidates = Con coefficienti interi, una radice razionale è p/q: p divide il termine noto e q divide il coefficiente direttore. Valgono entrambi i segni.

question-candidates-integer = Elenca le possibili radici intere di { $poly }.
question-candidates = Elenca le possibili radici razionali di { $poly }.

candidates-too-many = Limite superato: i candidati sono più di { $most }, oppure il primo e l'ultimo coefficiente sono troppo grandi da scomporre.
ask-divisors = Elenca i divisori positivi di { $number }.
hint-divisors = I divisori vanno a coppie che hanno per prodotto il numero, e 1 c'è sempre.
candidates-p = Il numeratore di una radice, p, divide il termine noto { $constant }.
candidates-q = Il denominatore di una radice, q, divide il coefficiente direttore { $lead }.
candidates-all = Prendi ogni p fratto ogni q, ai minimi termini, con entrambi i segni.
candidates-whole = Qui servono solo numeri interi, quindi prendi ogni p con entrambi i segni.

mistake-p-q-swapped = Le tue frazioni sono capovolte. Il numeratore divide il termine noto { $constant }, il denominatore il coefficiente direttore { $lead }.
mistake-missing-negatives = Questi sono i candidati positivi. Ognuno va preso anche con il segno meno.
mistake-missing-fractions = Questi sono i candidati interi. Il coefficiente direttore è { $lead }, quindi ci sono anche frazioni.
