## Decode

pack-legacy-encoding = Soubor není uložen v UTF-8, proto byl přečten jako { $encoding }. Je-li diakritika špatně, ulož ho v UTF-8 nebo nastav „language“.

## Exercise

pack-kind-missing = Této úloze chybí druh, třeba kind = "evaluate".
no-generator = Úlohy druhu „{ $kind }“ nelze generovat.
pack-beside-random = Generovaná úloha si „{ $key }“ volí sama. Odstraň tento řádek, nebo řádek „random“.
pack-approximate = Výsledek této úlohy, { $answer }, není přesný. Uznávají se čísla zaokrouhlená aspoň na dvě desetinná místa.
pack-key-disagrees = Program nesouhlasí: vychází mu { $answer }. { $why } Oprav zadání, nebo tento řádek.
pack-no-right-option = Žádná z možností není správná. Přidej výsledek { $answer }.
pack-option-twice = Tato možnost je tu dvakrát. Jednu z nich změň.
pack-several-right-options = Správných možností je víc: { $letters }. Nech jen jednu.

## Fault

pack-fault-at = { $file }:{ $line }:{ $column }: { $message }
toml-duplicate = Tohle je zadáno dvakrát. Jedno odstraň, nebo začni novou úlohu řádkem [[exercise]].
toml-curly-quotes = To jsou typografické uvozovky z textového procesoru. Použij rovné: "…".
toml-backslash = Zpětné lomítko má ve dvojitých uvozovkách zvláštní význam.
pack-lost-command = Ve dvojitých uvozovkách se začátek „{ $command }“ čte jako neviditelný znak, takže se příkaz ztratí.
toml-keep-backslash = Napiš zpětné lomítko dvakrát, nebo dej text do jednoduchých uvozovek: '…', případně '''…''', má-li apostrof nebo více řádků.
toml-lower-case = Piš true a false malými písmeny.
toml-list = V seznamu dej do uvozovek vše kromě obyčejných čísel, třeba [1, "1/2"], a uzavři každou závorku.
toml-unquoted = Vše kromě obyčejného čísla patří do uvozovek: "{ $value }".
toml-unclosed = Na tomto řádku nejsou uzavřené uvozovky.
toml-other = Tento řádek neumím přečíst. Řádek je klíč = "hodnota", [[exercise]], [test] nebo komentář za znakem #.

## Load

pack-too-large = To je nad limit: sada smí mít nejvýše { $most } MB.
pack-newer = Sada má formát { $version }, ale tento program čte nejvýše { $newest }. Aktualizuj prosím horner.
pack-bad-id = Id je krátký název, jaký by mohl mít soubor, třeba "tyden-3".
pack-empty = Není tu žádná úloha. Každou začni řádkem [[exercise]].
pack-too-many = To je nad limit: sada smí mít nejvýše { $most } { $most ->
        [one] úlohu
        [few] úlohy
       *[other] úloh
    }.
pack-same-id = Id „{ $id }“ už má jiná úloha. Dej této vlastní.
pack-id-too-long = Toto id má přes { $most } znaků, proto se jeho otázky označují číslem úlohy. Zkrať ho.
pack-too-much-work = Tady sada překračuje limit výpočtů, takže zbytek nebyl přečten. Rozděl ji nebo použij menší úlohy.
pack-pass-wanted = Tady má být počet bodů nebo procenta, třeba "80%".
pack-pass-out-of-reach = Test nikdo nesplní: součet bodů v sadě je { $total }. Sniž tuto hranici nebo přidej úlohy.
pack-pass-as-share = Myslíš-li podíl bodů, napiš pass = "{ $percent }".
pack-pass-is-low = Takto ke splnění stačí výsledek { $enough } z { $total }. Myslíš-li podíl bodů, napiš pass = "{ $percent }".

## Misplaced

pack-belongs-to-test = „{ $key }“ se týká pravidel testu. Každé pravidlo patří hned pod řádek [test]; pokud chybí, přidej ho.
pack-belongs-at-top = „{ $key }“ se týká celé sady. Přesuň ho na začátek souboru, před všechny řádky v hranatých závorkách.
pack-belongs-to-either = „{ $key }“ tady nemá význam. Patří-li sadě, přesuň ho na začátek souboru. Patří-li úloze, přesuň ho hned pod její řádek [[exercise]].
pack-maybe-of-pack = Má-li to platit pro celou sadu, přesuň to na začátek souboru.
pack-maybe-of-exercise = Patří-li k úloze, přesuň ho hned pod její řádek [[exercise]].
pack-maybe-of-random = U generované úlohy napiš random = {"{"} level = 2, count = 3 {"}"}.
pack-stray-entry = Toto „{ $key }“ patří poslední úloze, ne sadě. Má-li patřit sadě, přesuň ho na začátek souboru. Jinak ho přesuň hned pod řádek [[exercise]].

## Pack

fresh-test = Nové úlohy
pack-too-few-problems = Tato úroveň nemá tolik různých úloh ({ $count }). Sniž počet nebo zvyš úroveň.
pack-too-few-options = Tolik různých možností ({ $count }) tu vytvořit neumím. Zadej jich méně nebo je vypiš ručně.

## Question

option-line = { $letter }) { $option }
pack-same-prompt = (Stejný úvod jako u první otázky této úlohy.)

## Source

pack-unknown-key = Klíč „{ $key }“ tu neznám.
pack-table-wanted = Tady má být tabulka s těmito klíči: { $keys }.
pack-value-wanted = Tady má být obyčejné číslo, text v uvozovkách nebo jejich seznam.
pack-one-value-wanted = Tady má být jedna hodnota, ne seznam.
unknown-language = Jazyk „{ $code }“ tu není.
pack-flag-wanted = Tady má být true nebo false.
pack-amount-wanted = Tady má být jednoduché kladné číslo, nejvýše { $most }.
pack-count-wanted = Tady má být celé číslo od { $least } do limitu { $most }.
pack-id-is-device = Windows nedovolí pojmenovat soubor „{ $id }“. Zvol jiné id, třeba "tyden-3".
