kind-nest = Postupné vytýkání
idea-nest = Absolutní člen nech stranou a ze všeho ostatního vytkni jedno x. Totéž pak udělej uvnitř závorky.

question-nest = Postupným vytýkáním zapiš { $poly } v Hornerově tvaru.

nest-line = { $form }    ({ $count } násobení)
nest-start = Člen po členu, s každou mocninou počítanou zvlášť, to stojí { $count } násobení.
nest-level = Vytkni { $variable } z výrazu { $from }. Všem těmto členům teď poslouží jedno násobení.
ask-nest = Vytkni { $variable } z výrazu { $from }. Co zbude v závorce?
hint-nest = Každý exponent sniž o jedna.
