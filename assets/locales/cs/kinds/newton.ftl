kind-newton = Newtonova metoda
idea-newton = Dva řádky schématu dají hodnotu a derivaci ve tvém odhadu. Vyděl hodnotu derivací a výsledek od odhadu odečti.

input-start = První odhad
input-steps = Počet kroků (jinak 1)
input-digits = Počet desetinných míst (jinak 4)

question-newton = Proveď { $steps } { $steps ->
        [one] krok
        [few] kroky
       *[other] kroků
    } Newtonovy metody pro { $poly }, začni od { $start }. Každý výsledek zaokrouhli na { $digits } { $digits ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }.

newton-flat = Krok { $step } nelze provést: { $slope }, takže tečna je vodorovná a osu neprotne. Začni jinde.
newton-rows = Konce obou řádků dávají { $value } a { $slope }.
newton-next = Tečna protne osu v dalším odhadu, { $name }.
ask-newton = Kolik je { $name } na { $digits } { $digits ->
        [one] desetinné místo
        [few] desetinná místa
       *[other] desetinných míst
    }?
newton-deflate = Další kořeny hledej v podílu z řádku pro tento výsledek. Čím blíž je zbytek { $rest } nule, tím je podíl přesnější.

mistake-newton-added = Opravu přičítáš. Hodnota dělená derivací se od odhadu odečítá.
mistake-newton-inverted = Zlomek máš převrácený. Hodnota patří do čitatele a derivace do jmenovatele.
mistake-newton-early = To je výsledek kroku { $step }. Udělej ještě jeden.
