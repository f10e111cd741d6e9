## Activity

unknown-lesson = Nie ma lekcji o nazwie „{ $name }”.

## Arguments

help-arguments = Argumenty
help-options = Opcje
help-usage = Użycie:
help-commands = Polecenia
help-examples = Przykłady:
help-json = Wypisz JSON
help-kind = Rodzaj zadania: { $kinds }
help-inputs = Klucze zadania
help-batch = Czytaj z każdego wiersza zadanie JSON i wypisuj wiersz z wynikiem JSON
help-pack-name = Plik zestawu albo id zestawu wbudowanego lub zainstalowanego
help-level = Poziom losowanych zadań, od 1 do 5
help-pack-file = Plik zestawu
help-pack-export = Zapisz karty pracy lub bank pytań
help-export-to = Format: html, latex lub moodle
help-export-variants = Ile wariantów utworzyć, najwyżej { $most }
help-export-output = Zapisz do tego pliku, zamiast wypisywać w terminalu
help-export-key = Zapisz też odpowiedzi z rozwiązaniami do tego pliku
help-pack = Twórz, sprawdzaj, instaluj i eksportuj zestawy
help-pack-new = Zapisz działający zestaw na początek
help-pack-check = Znajdź wszystkie błędy w zestawach i wypisz odpowiedzi
help-pack-list = Wypisz zestawy wbudowane i zainstalowane
help-pack-add = Zainstaluj zestaw lub jego nowszą wersję
help-pack-remove = Usuń zainstalowany zestaw
help-pack-id = Id zainstalowanego zestawu
help-csv = Wypisz CSV do arkusza kalkulacyjnego
help-show = Pokaż animowane rozwiązanie zadania
help-solve = Wypisz rozwiązanie zadania i odpowiedź
help-latex = Wypisz rozwiązanie w LaTeX-u
help-answer = Odpowiedź do sprawdzenia
help-check = Sprawdź jedną odpowiedź
help-practice = Ćwicz z podpowiedziami; bez argumentów: to, co czeka na powtórkę
help-test = Rozwiąż test na punkty
help-fresh = Użyj nowo wylosowanych zadań
help-student = Twoje imię i nazwisko; od nich zależy też twój wariant
help-hand-in = Zapisz odpowiedzi do tego pliku, dla nauczyciela
help-hand-ins = Oddane prace lub foldery z nimi
help-shell = bash, zsh, fish, elvish lub powershell
help-learn = Czytaj lekcje
help-lesson = Nazwa lub numer lekcji
help-explore = Badaj własny wielomian obok jego wykresu
help-progress = Pokaż swoje postępy i wyniki
help-grade = Oceń oddane prace według własnego zestawu
help-completions = Wypisz skrypt uzupełniania dla powłoki
help-man = Wypisz stronę podręcznika
help-lang = Język: { $codes }
help-layout = Wygląd tabeli: two-row, three-row lub ruffini
help-seed = Ta sama liczba całkowita zawsze daje te same losowane zadania
help-plain = Używaj zwykłych wierszy tekstu, bez ruchów kursora
help-ascii = Nie używaj znaków specjalnych we wzorach i tabelach
help-help = Wypisz tę pomoc
help-version = Wypisz wersję
help-horner = Samouczek schematu Hornera. Bez polecenia otwiera ekran główny.

## Batch

batch-not-json = Ten wiersz nie jest obiektem JSON: odczyt przerwano w kolumnie { $column }.

## Check

check-wrong = Źle.
check-unreadable = Nie umiem tego odczytać.
check-read-as = Odczytano jako: { $read }

## Cli

stream-failed = Błąd odczytu lub zapisu: { $cause }

## Pack

pack-written = Zapisano { $file }. Otwórz ten plik w edytorze tekstu, a potem uruchom: horner pack check { $file }
pack-replaced = Zainstalowano „{ $id }” w miejsce starszej wersji. Postępy w niezmienionych zadaniach zostają.
pack-installed = Zainstalowano „{ $id }”. Zestaw jest już na ekranie głównym.
pack-removed = Usunięto „{ $id }”.
pack-has-faults = Plik { $file } ma { $count } { $count ->
        [one] błąd
        [few] błędy
       *[many] błędów
    }.
template-about = Zestaw do programu horner. Wiersz zaczynający się od # to komentarz. Wzory i tekst ujmuj w proste cudzysłowy.
template-check = Po każdej zmianie uruchom: horner pack check PLIK. To polecenie znajduje wszystkie błędy i wypisuje odpowiedzi.
template-title = Mój pierwszy zestaw
template-language = Od tego zależy, jak czytane są przecinki we wzorach w tym pliku.
template-test = Zasady, gdy zestaw służy jako test. Aby użyć wiersza, usuń # z jego początku.
template-first = Ty piszesz zadanie, a program oblicza odpowiedź.
template-prompt = Użyj schematu Hornera.
template-expect = Z kluczem „expect” sprawdzenie zgłosi błąd, jeśli program otrzyma inny wynik niż ty.
template-options = Zadanie zamknięte: złe odpowiedzi powstają z typowych błędów.
template-choice = Pytanie słowne. „correct” liczy się od 1.
template-question = Wiersz schematu kończy się zerem. Czym jest liczba po jego lewej stronie?
template-right = Pierwiastkiem
template-wrong = Stopniem
template-random = Zadania losowane, poziomy od 1 do 5. Każdy uczeń dostaje własne.
pack-key-line = { $id }. { $question }
pack-key-is-sample = To jeden wariant zestawu. Każdy uczeń dostaje własny; dodaj --seed, aby zobaczyć wybrany.
pack-is-sound = Plik { $file } jest poprawny. Pytania: { $count }. Punkty: { $total }. Próg zaliczenia: { $pass }.
pack-list-built-in = { $title } ({ $size })
pack-list-installed = { $title } ({ $size }, zainstalowany)

## Usage

usage-unknown-flag = Nie ma tu opcji --{ $name }.
usage-unknown-command = Nie ma polecenia „{ $name }”.
usage-extra-word = „{ $argument }” to o jedno słowo za dużo. Wszystko, co zawiera spacje, ujmij w cudzysłów.
usage-missing = Brakuje: { $argument }.
usage-conflict = Nie można użyć { $argument } razem z { $other }.
usage-encoding = Część polecenia nie jest poprawnym tekstem Unicode.
usage-no-value = { $argument } wymaga wartości.
usage-bad-value = { $argument } nie może mieć wartości „{ $value }”. { $help }.
usage-see-help = Więcej informacji: { $command } --help
help-text = Treść zadania w jednym wierszu. Może też stać w miejscu KIND
sentence-as-flags = Na razie odczytano: { $words }
