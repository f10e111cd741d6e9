## Desk

mixed-problems = Zadania mieszane
review = Powtórka
hand-in-written = Twoje odpowiedzi są w pliku { $path }. Przekaż go nauczycielowi.
test-not-resumed = Ten test był niedokończony, ale jego zestaw lub ziarno się zmieniły, więc zaczyna się od nowa.
hand-in-would-replace = Plik { $path } już istnieje i nie są to twoje odpowiedzi do tego zestawu. Wybierz inną nazwę.
hand-in-sat-before = W pliku { $path } są już twoje odpowiedzi. Zostaną w nim, ale jeśli teraz na coś odpowiesz, liczyć się będzie to podejście.
hand-in-later-counts = Liczy się to podejście, a wcześniej oddane odpowiedzi też zostają w pliku.
hand-in-earlier-counts = W tym podejściu nie ma odpowiedzi, więc nadal liczy się wcześniejsze.
hand-in-full = Z tym podejściem plik { $path } przekroczyłby limit { $most } MB, więc zostaje bez zmian.
hand-in-ungradable = Przekracza on jednak limit { $most } MB, więc nauczyciel będzie musiał ocenić go ręcznie.

## Files

cause-not-found = nie ma takiego pliku ani folderu
cause-not-allowed = brak uprawnień
cause-disk-full = dysk jest pełny
cause-too-large = plik byłby większy, niż tam wolno
cause-exists = coś o tej nazwie już tam jest
cause-is-folder = to jest folder
cause-not-folder = część tej ścieżki nie jest folderem
cannot-read = Nie mogę odczytać { $path }: { $cause }.
cannot-write = Nie mogę zapisać { $path }: { $cause }.

## Menus

layout-two-row = dwa wiersze
layout-three-row = trzy wiersze
layout-ruffini = Ruffini
menu-home = Horner
menu-watch = Oglądaj
menu-learn = Ucz się
menu-practise = Ćwicz
menu-test = Sprawdź się
menu-settings = Ustawienia
menu-open-file = Otwórz plik zestawu
menu-level = poziom { $level }
menu-nothing-due = nie ma powtórek, spróbuj czegoś nowego
menu-one-skill = Jedna umiejętność
menu-one-skill-note = nowe zadania na twoim poziomie
menu-homework = Własne zadanie
menu-homework-note = wybierz rodzaj i wypełnij formularz
menu-fresh-note = na twoim poziomie, za każdym razem inne
menu-broken = Tego zestawu nie da się użyć
menu-broken-note = otwórz, aby zobaczyć dlaczego
menu-due = { $count } { $count ->
        [one] umiejętność
        [few] umiejętności
       *[many] umiejętności
    } do powtórki na dziś
menu-watch-note = schemat w działaniu, krok po kroku
menu-learn-note = krótkie lekcje, od podstaw
menu-practise-note = ze sprawdzaniem każdej komórki
menu-test-note = zobacz, ile już umiesz
menu-explore = Badaj
menu-explore-note = wypróbuj własny wielomian
menu-progress = Postępy
menu-progress-note = poziomy, błędy i wyniki
menu-continue = Kontynuuj
menu-pack = Zestaw
menu-open = Otwórz
menu-open-note = plik z zestawem od nauczyciela
setting-on = wł.
setting-off = wył.
setting-language = Język
setting-layout = Tabela
setting-motion = Animacje
setting-ascii = Proste znaki
setting-plain = Start w trybie tekstu
menu-pack-size = { $count } { $count ->
        [one] pytanie
        [few] pytania
       *[many] pytań
    }

## Packs

unknown-pack = Nie ma pliku ani zestawu o nazwie „{ $name }”.
pack-id-taken = „{ $id }” to id wbudowanego zestawu. Nadaj temu inne, wierszem id = "…" na początku pliku.
pack-is-built-in = Zestaw „{ $id }” jest wbudowany, więc nie można go usunąć.

## Progress

cause-disk-error = dysk jest pełny lub uszkodzony albo rozmiar plików jest ograniczony
no-home = Nie mogę znaleźć folderu domowego, więc nic nie jest zapisywane. Wskaż folder w HORNER_HOME.
progress-newer = Postępy w { $path } pochodzą z nowszej wersji programu horner. Plik zostaje bez zmian i tym razem nic się nie zapisze.
progress-damaged = Plik postępów { $path } jest uszkodzony. Zostaje bez zmian i tym razem nic się nie zapisze. Przenieś go, aby zacząć od nowa.
progress-unsaved = Nie mogę zapisać postępów w { $path }: { $cause }. Możesz pracować dalej bez zapisywania.
progress-locked = Inny program blokuje plik { $path }. Możesz pracować dalej: zapiszę postępy, gdy plik się zwolni.
progress-caught-up = Postępy znów się zapisują i nic nie przepadło.
progress-still-locked = Inny program nadal blokuje plik { $path }, więc nie udało się zapisać ostatnich postępów.

## Settings

settings-newer = Ustawienia w { $path } pochodzą z nowszej wersji programu horner. Plik zostaje, jaki był, a zmiany się nie zapiszą.
settings-damaged = Nie umiem odczytać wiersza { $line } ustawień w { $path }. Plik zostaje, jaki był, a zmiany się nie zapiszą.

## Summary

best-so-far = najlepszy wynik: { $score } z { $total }
due-in = za { $days } { $days ->
        [one] dzień
        [few] dni
       *[many] dni
    }
due-now = do powtórki
progress-empty = Na razie nic tu nie ma. Poćwicz trochę albo rozwiąż test.
progress-answers = Do tej pory sprawdzono { $answers } { $answers ->
        [one] odpowiedź
        [few] odpowiedzi
       *[many] odpowiedzi
    }.
menu-path = Moja ścieżka
menu-start-here = Zacznij tutaj
menu-start-here-note = wybierz cel i idź krok po kroku
path-question = Jaki masz cel?
path-finished = gotowe: zrób test
path-next = Następny krok
path-placement = Pomiń to, co umiem
path-placement-note = kilka zadań pokaże, co już umiesz
path-other-goal = Zmień cel
stop-done = ✓
stop-ticked = ✓ { $title }
stop-open = ○ { $title }
menu-spot = Znajdź błąd
menu-spot-note = wskaż błędny krok i popraw go
menu-mend = Popraw błąd
menu-mend-note = dwie minuty nad twoim własnym błędem
menu-topics = Wybrane tematy
menu-topics-note = to, co już znasz, albo własny wybór
topics-start = Zacznij test
topics-count = zaznaczone tematy: { $count }
topics-length = Długość
topics-none = Najpierw zaznacz co najmniej jeden temat.
round-more = Kolejna runda
round-stop = Na razie wystarczy
slip-cured = ✓ usunięty
slip-open = do poprawy
skill-untried = jeszcze nie ćwiczone
menu-sentence = Moja praca domowa
menu-sentence-note = wpisz treść zadania
