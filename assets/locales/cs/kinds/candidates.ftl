kind-candidates = Kandidáti na kořeny
idea-candidates = Při celočíselných koeficientech má racionální kořen tvar p/q: p dělí absolutní člen a q vedoucí koeficient. Počítej s oběma znaménky.

question-candidates-integer = Vypiš kandidáty na celočíselné kořeny mnohočlenu { $poly }.
question-candidates = Vypiš kandidáty na racionální kořeny mnohočlenu { $poly }.

candidates-too-many = To je nad limit: kandidátů je víc než { $most }, nebo jsou krajní koeficienty na rozklad příliš velké.
ask-divisors = Vypiš kladné dělitele čísla { $number }.
hint-divisors = Dělitele hledej ve dvojicích, jejichž součinem je dané číslo. Vždy k nim patří 1.
candidates-p = Čitatel kořene, p, dělí absolutní člen { $constant }.
candidates-q = Jmenovatel kořene, q, dělí vedoucí koeficient { $lead }.
candidates-all = Vezmi každé p lomeno každé q, v základním tvaru a s oběma znaménky.
candidates-whole = Tady jde jen o celá čísla, takže vezmi každé p s oběma znaménky.

mistake-p-q-swapped = Zlomky máš převrácené. Čitatel dělí absolutní člen { $constant } a jmenovatel vedoucí koeficient { $lead }.
mistake-missing-negatives = To jsou ti kladní. Každý je kandidátem i se znaménkem minus.
mistake-missing-fractions = To jsou ti celočíselní. Vedoucí koeficient je { $lead }, takže přibudou i zlomky.
