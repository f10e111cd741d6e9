## Reading

limit-degree = To je nad limit: stupeň smí být nejvýše { $most }.
limit-points = To je nad limit: bodů smí být nejvýše { $most }.
limit-digits = To je nad limit: číslo v úloze smí mít nejvýše { $most } { $most ->
        [one] číslici
        [few] číslice
       *[other] číslic
    }.
limit-characters = To je nad limit: úloha či odpověď smí mít nejvýše { $most } { $most ->
        [one] znak
        [few] znaky
       *[other] znaků
    }.
limit-depth = To je nad limit: závorky, znaménka a mocniny lze vnořit nejvýše do hloubky { $most }.
limit-radicand = To je nad limit výpočtů: číslo pod odmocninou je na zjednodušení příliš velké.
limit-work = To je nad limit výpočtů na jednu úlohu. Zkus nižší stupeň nebo menší čísla.
limit-output = To je nad limit velikosti jednoho exportu. Zadej méně variant nebo sadu rozděl.
read-empty = Zatím tu nic není.
read-unexpected = „{ $part }“ sem nepatří.
read-unknown-word = Nerozumím, co tu znamená „{ $part }“.
read-ends-early = Za „{ $part }“ něco chybí.
read-unclosed = Tato závorka není uzavřená.
read-unopened = K této závorce chybí otevírací.
read-product-or-power = Je { $part } exponent, nebo činitel? Pro mocninu napiš ^{ $part }, pro násobení *{ $part }.
read-and-or-imaginary = Je toto i spojka, nebo imaginární jednotka? Čísla odděl znakem ; nebo napiš i hned za číslo, třeba 2i.
read-division-by-zero = Tady se dělí nulou.
read-wrong-letter = Proměnná je tu { $variable }, ne „{ $part }“.
read-number-wanted = Sem patří číslo.
read-one-number-wanted = Sem patří jen jedna hodnota.
read-real-wanted = Sem patří reálné číslo.
read-not-polynomial = To není mnohočlen: proměnná smí mít jen přirozené exponenty a nesmí být ve jmenovateli.
read-parameter-not-linear = Druhé písmeno smí být jen v první mocnině a nesmí být ve jmenovateli.
read-undecidable = Tento tvar neumím přesně posoudit. Zapiš ho obyčejnými druhými odmocninami nebo desetinným číslem.
read-backward-interval = Tento interval je obráceně. Menší mez napiš první.
read-pair-wanted = Bod jsou dvě čísla v závorce, třeba (1; 3).
read-option-wanted = Napiš jedno písmeno od a do { $last }.
read-signs-wanted = Sem patří jen +, − a 0.
read-bad-digit = „{ $part }“ není číslice soustavy o základu { $base }.

## Text

verbatim = { $value }
two-sentences = { $first } { $next }

## Doubts

read-fractional-power = Je mocnitelem celé { $part }? Pak ho dej do závorky: ^({ $part }).
read-bare-divisor = Je ve jmenovateli celé { $part }? Pak ho dej do závorky: /({ $part }).
read-ends-unsure = Patří krajní body do množiny? Ukaž to znaky < a <=, třeba 1 < x <= 2.
read-candidates-unworked = Jsou to hodnoty p a q? Pak vypiš všechny zlomky p/q, třeba ±1; ±2; ±1/3.
read-no-label = Nevím, co tu znamená „{ $part }“. Napiš odpověď bez toho.
read-stray-label = Patří „{ $part }“ mezi tvá čísla? Pokud ano, vynech označení. Pokud ne, vynech to celé.
read-two-ways = „{ $part }“ může znamenat { $read } nebo { $meant }. Napiš to, co myslíš.
read-only-end = Z „{ $part }“ by se použilo jen { $read }. Napiš jen číslo, které myslíš.
read-kept-as = „{ $part }“ se čte jako { $read }.
read-if-meant = Pokud myslíš { $meant }, napiš to takto.
read-trails-off = Nevím, jak desetinná místa pokračují. Napiš přesnou hodnotu, nebo dej periodu do závorky, třeba 0,1(6).
limit-power = Žádný exponent nesmí být větší než { $most }.
limit-letters = Počet písmen kromě proměnné smí být nejvýše { $most }.
read-condition-wanted = „{ $part }“ není podmínka. Piš třeba P(2) = 5, P mod (x - 1) = 0 nebo P = (x + 1)(x + a) a mezi podmínky dej středník.
read-yes-or-no-wanted = Není jasné, jestli to znamená ano, nebo ne.
read-side-wanted = Uveď, který počet patří ke kladným kořenům a který k záporným.
read-coefficients-named = Jsou to koeficienty podílu? Pak napiš podíl jako mnohočlen a za něj zbytek, například 7x + 8; 9.
read-unparted = Začíná tady další číslo? Pak před ně napiš ;, například 5; -7.
read-power-or-count = Je { $part } kořen s násobností? Pak ho zapiš jako 5 (2x).
