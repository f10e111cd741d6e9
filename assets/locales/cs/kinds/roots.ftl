kind-roots = Kořeny
idea-roots = Zkoušej kandidáty schématem. Když řádek skončí nulou, pokračuj s ním. Zbylou kvadratickou rovnici vyřeš vzorcem.

input-multiplicity = Ptát se i na násobnosti: true nebo false

question-known = Jeden kořen je { $known }.
question-roots = Najdi všechny kořeny mnohočlenu { $poly } { $over }.
question-multiplicities = U každého uveď násobnost.

roots-unwritable = Úplnou odpověď nelze zapsat: na komplexní kořeny činitele { $factor } druhé odmocniny nestačí. Zadej raději reálné kořeny: nastav „over“ na „reals“.
roots-repeated = Činitel, který se opakuje, dává násobný kořen.

mistake-lost-zero-root = Dělíš výrazem { $variable } a pak na něj zapomínáš. I to je činitel a má svůj kořen.
label-multiplicity = Ptát se i na násobnosti
question-all-roots = Najdi všechny kořeny mnohočlenu { $poly }.
question-between = Uveď jen ty, které leží v intervalu { $stretch }.
roots-between = Ponecháme jen kořeny z intervalu { $stretch }.
