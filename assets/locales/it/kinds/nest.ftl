kind-nest = Forma annidata
idea-nest = Lascia fuori il termine noto e raccogli una x da tutti gli altri. Poi fai lo stesso dentro la parentesi.

question-nest = Scrivi { $poly } in forma annidata.

nest-line = { $form }    ({ $count } { $count ->
        [one] moltiplicazione
       *[other] moltiplicazioni
    })
nest-start = Termine per termine, calcolando ogni potenza da capo, { $count ->
        [one] serve { $count } moltiplicazione
       *[other] servono { $count } moltiplicazioni
    }.
nest-level = Raccogli { $variable } da { $from }. Ora una sola moltiplicazione vale per tutti questi termini.
ask-nest = Raccogli { $variable } da { $from }. Che cosa rimane nella parentesi?
hint-nest = Abbassa di uno ogni esponente.
