kind-interpolate = Interpolace
idea-interpolate = Ke každému bodu sestav mnohočlen, který má v něm hodnotu 1 a v ostatních 0. Každý vynásob příslušným y a všechny sečti.

input-points = Body: (0; 1); (1; 3)

question-interpolate = Najdi mnohočlen nejnižšího stupně, jehož graf prochází body { $points }.

points-same-x = Dva body mají stejné x, totiž { $x }. Mnohočlen tam má jen jednu hodnotu, takže jeden z nich vynech.
hint-one-factor-at-a-time = Násob postupně, závorku po závorce.
interpolate-omega = Tento součin je 0 pro každé zadané x. Roznásobí se jen jednou.
interpolate-basis = Podíl z tohoto řádku je ve všech ostatních bodech 0. Po vydělení číslem { $value } má v bodě { $x } hodnotu 1.
ask-basis-value = Řádek { $row } dává { $quotient }. Jaká je hodnota v bodě { $x }?
hint-basis-value = Od čísla { $x } odečti každé z ostatních x a rozdíly vynásob.
interpolate-sum = Každý podíl vynásob jeho y, vyděl jeho hodnotou a všechny sečti.

mistake-missing-weights = Každý podíl násobíš jeho y, ale je třeba ho také vydělit jeho vlastní hodnotou v tom bodě.
mistake-node-sign = Tvůj graf prochází body s opačným x. Bod a dává činitel x − a.
mistake-swapped-coordinates = Máš prohozené souřadnice. První číslo každého bodu je x, druhé je hodnota.
