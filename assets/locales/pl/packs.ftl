## Decode

pack-legacy-encoding = Ten plik nie jest zapisany w UTF-8, więc odczytano go jako { $encoding }. Jeśli litery wyglądają źle, zapisz go w UTF-8 lub ustaw „language”.

## Exercise

pack-kind-missing = To zadanie musi mieć rodzaj, np. kind = "evaluate".
no-generator = Zadań rodzaju „{ $kind }” nie można losować.
pack-beside-random = Zadanie losowane samo dobiera „{ $key }”. Usuń ten wiersz albo wiersz „random”.
pack-approximate = Odpowiedź do tego zadania, { $answer }, nie jest dokładna. Uznawane są zaokrąglenia do co najmniej dwóch miejsc po przecinku.
pack-key-disagrees = Program otrzymuje inną odpowiedź: { $answer }. { $why } Popraw zadanie albo ten wiersz.
pack-no-right-option = Żadna z tych odpowiedzi nie jest dobra. Dodaj właściwą: { $answer }.
pack-option-twice = Ta odpowiedź występuje dwa razy. Zmień jedną z nich.
pack-several-right-options = Dobrych odpowiedzi jest kilka: { $letters }. Zostaw tylko jedną.

## Fault

pack-fault-at = { $file }:{ $line }:{ $column }: { $message }
toml-duplicate = To podano dwa razy. Usuń powtórzenie albo zacznij nowe zadanie od [[exercise]].
toml-curly-quotes = To cudzysłowy drukarskie z edytora tekstu. Użyj prostych: "…".
toml-backslash = W podwójnym cudzysłowie ukośnik wsteczny ma specjalne znaczenie.
pack-lost-command = W podwójnym cudzysłowie początek „{ $command }” jest czytany jako niewidoczny znak, więc polecenie znika.
toml-keep-backslash = Napisz ukośnik dwa razy albo ujmij ten tekst w apostrofy: '…', lub '''…''', jeśli zawiera apostrof albo kilka wierszy.
toml-lower-case = Pisz true i false małymi literami.
toml-list = Na liście ujmij w cudzysłów wszystko poza zwykłymi liczbami, np. [1, "1/2"], i zamknij każdy nawias.
toml-unquoted = Wszystko poza zwykłą liczbą wymaga cudzysłowu: "{ $value }".
toml-unclosed = Cudzysłów w tym wierszu nie jest zamknięty.
toml-other = Nie umiem odczytać tego wiersza. Wiersz to klucz = "wartość", [[exercise]], [test] albo komentarz po #.

## Load

pack-too-large = To przekracza limit: zestaw może mieć najwyżej { $most } MB.
pack-newer = Ten zestaw ma format { $version }, a program czyta formaty do { $newest }. Zaktualizuj program horner.
pack-bad-id = Id to krótka nazwa, jaką mógłby mieć plik, np. "tydzien-3".
pack-empty = Nie ma tu żadnego zadania. Każde zacznij od wiersza [[exercise]].
pack-too-many = To przekracza limit { $most } zadań w zestawie.
pack-same-id = Inne zadanie ma już id „{ $id }”. Nadaj temu inne.
pack-id-too-long = To id ma ponad { $most } znaków, więc jego pytania są oznaczane numerem zadania. Skróć je.
pack-too-much-work = W tym miejscu zestaw przekracza limit obliczeń, więc reszty nie odczytano. Podziel go lub daj mniejsze zadania.
pack-pass-wanted = Tu powinna być liczba punktów albo procent, np. "80%".
pack-pass-out-of-reach = Nikt nie zaliczy: suma punktów w tym zestawie to { $total }. Obniż próg lub dodaj zadania.
pack-pass-as-share = Jeśli chodzi o część punktów, napisz pass = "{ $percent }".
pack-pass-is-low = Przy takim progu do zaliczenia wystarczy wynik { $enough } z { $total }. Jeśli chodzi o część punktów, napisz pass = "{ $percent }".

## Misplaced

pack-belongs-to-test = „{ $key }” dotyczy zasad testu. Każdą zasadę wpisz tuż pod wierszem [test]; jeśli go nie ma, dodaj go.
pack-belongs-at-top = „{ $key }” dotyczy całego zestawu. Przenieś to na początek pliku, przed wszystkie wiersze w nawiasach kwadratowych.
pack-belongs-to-either = „{ $key }” nic tu nie znaczy. Jeśli dotyczy zestawu, przenieś to na początek pliku. Jeśli zadania, przenieś to tuż pod jego wiersz [[exercise]].
pack-maybe-of-pack = Jeśli ma to dotyczyć całego zestawu, przenieś to na początek pliku.
pack-maybe-of-exercise = Jeśli dotyczy zadania, przenieś go tuż pod jego wiersz [[exercise]].
pack-maybe-of-random = W zadaniu losowanym napisz random = {"{"} level = 2, count = 3 {"}"}.
pack-stray-entry = To „{ $key }” należy do ostatniego zadania, a nie do zestawu. Jeśli ma dotyczyć zestawu, przenieś je na początek pliku. Jeśli nie, przenieś je tuż pod wiersz [[exercise]].

## Pack

fresh-test = Nowe zadania
pack-too-few-problems = Na tym poziomie nie ma tylu różnych zadań ({ $count }). Zmniejsz ich liczbę lub podnieś poziom.
pack-too-few-options = Nie udało się utworzyć tylu różnych odpowiedzi ({ $count }). Zmniejsz ich liczbę lub wypisz je samodzielnie.

## Question

option-line = { $letter }) { $option }
pack-same-prompt = (Ten sam wstęp co w pierwszym pytaniu tego zadania.)

## Source

pack-unknown-key = Klucz „{ $key }” nie jest tu znany.
pack-table-wanted = Tu powinna być tabela z kluczami: { $keys }.
pack-value-wanted = Tu powinna być zwykła liczba, tekst w cudzysłowie albo ich lista.
pack-one-value-wanted = Tu powinna być jedna wartość, a nie lista.
unknown-language = Nie ma języka „{ $code }”.
pack-flag-wanted = Tu powinno być true albo false.
pack-amount-wanted = Tu powinna być prosta liczba większa od 0, najwyżej { $most }.
pack-count-wanted = Tu powinna być liczba całkowita od { $least } do limitu { $most }.
pack-id-is-device = Windows nie pozwala nazwać pliku „{ $id }”. Wybierz inne id, np. "tydzien-3".
