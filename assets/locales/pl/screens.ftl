## App

keys-help = pomoc
more-room = Powiększ okno.
no-shell = Nie można tu wstrzymać programu: nie ma wiersza poleceń, do którego można wrócić. Aby wyjść, naciśnij Ctrl+C.
help-close = Naciśnij dowolny klawisz, aby wrócić.
keys-scroll = przewiń
keys-quit = wyjdź

## Keys

keys-choose = wybierz
keys-back = wróć
keys-space = Spacja

## Explore

legend-root = pierwiastek
legend-tangent = twoja próba i styczna
legend-derivative = pochodna
bench-approximate = ≈ w przybliżeniu
about-explore = Wpisz liczbę, aby zastosować dla niej schemat. Gdy wiersz kończy się zerem, podziel przez znaleziony czynnik i badaj dalej iloraz. Metoda Newtona znajduje pierwiastek, którego nie da się zapisać wzorem. Wykres zawsze pokazuje cały wielomian.
bench-leave = Ta tabela nie zostanie zapisana. Naciśnij Esc jeszcze raz, aby wyjść.
keys-pan = przesuń
keys-zoom = skala
keys-reframe = całość
keys-try = próbuj
keys-divide = podziel
keys-newton = Newton
keys-undo = cofnij

## Form

about-form = Zacznij pisać, aby zastąpić przykład, albo wejdź w niego strzałkami i go zmień. Pole, które na początku jest puste, może takie zostać. Wiersz na dole pokazuje, jak zadanie zostało zrozumiane.
keys-start = start
keys-next-field = dalsze pole
keys-clear = wyczyść
keys-invent = wylosuj

## Lesson

about-lesson = Enter prowadzi przez całą lekcję: jej strony, animowane przykłady i kilka zadań na końcu.
keys-example = zobacz przykład
keys-problems = rozwiąż zadania
keys-page = strona

## Menu

menu-pick-kind = Jaki rodzaj zadania?
about-menu = Wybieraj strzałkami i klawiszem Enter albo myszą. Pierwszy raz tutaj? „Oglądaj” pokazuje schemat w działaniu, a „Ucz się” objaśnia go od podstaw. Postępy zapisują się na bieżąco na tym komputerze.
keys-change = zmień
keys-open = otwórz
home-caption = Schemat Hornera: pomnóż, dodaj, powtórz. Jedna tabelka daje wartości, ilorazy i pierwiastki.
settings-caption = W szkołach różnie rysuje się tabelę. Wybierz tę, którą znasz.

## Page

about-progress = Enter zaczyna ćwiczenie umiejętności albo poprawianie błędu. Poziom rośnie po dwóch dobrych odpowiedziach bez pomocy, a spada po złej. Każda umiejętność wraca do powtórki po coraz dłuższej przerwie, a ! oznacza te, na które już pora.

## Practice

about-practice = Wpisz jedną komórkę, resztę wiersza albo od razu odpowiedź i naciśnij Enter. Wiersz pod polem pokazuje, jak wpis został odczytany, a literówka nic nie kosztuje. Każda podpowiedź zdradza trochę więcej. Poziom podnoszą tylko odpowiedzi bez pomocy. Strzałka w górę przywraca ostatni wpis.
keys-next = dalej
keys-pick = odpowiedz
keys-watch = rozwiązanie
keys-steps = krokami
keys-direct = sam wynik
keys-check = sprawdź
keys-hint = rada
keys-last-hint = poddaj się
keys-show-me = pokaż
keys-skip = pomiń

## Prompt

prompt-example = Albo naciśnij sam Enter, aby wziąć: { $example }

## Results

test-time-up = Czas minął, więc test został oddany w obecnym stanie.
hand-in-ask = Wpisz imię i nazwisko, tak jak w dzienniku.
result-you = ty: { $answer }
result-right = poprawnie: { $answer }
result-both = { $given }     { $right }
about-results = Wybierz pytanie, aby zobaczyć, co poszło źle, obejrzeć rozwiązanie lub przeczytać lekcję. Jeśli nauczyciel zbiera ten test, zapisz odpowiedzi do pliku i oddaj ten plik.
keys-misses = ćwicz błędne
keys-lesson = lekcja
keys-save = zapisz pracę
results-lessons = Warto przeczytać: { $lessons }.

## Test

test-all-answered = Każde pytanie ma odpowiedź. Przejrzyj je i oddaj test.
test-unanswered = { $count } { $count ->
        [one] pytanie nie ma
        [few] pytania nie mają
       *[many] pytań nie ma
    } jeszcze odpowiedzi.
test-unreadable = nieczytelne:
test-hand-in = Oddaj
about-test = Nic nie jest oceniane, dopóki nie oddasz testu. Pytanie możesz pominąć, oznaczyć i do niego wrócić. Jeśli wyjdziesz, odpowiedzi i stan zegara zostaną zachowane.
keys-previous = wstecz
keys-flag = oznacz
keys-hand-in = oddaj
keys-leave = przerwij

## Watch

watch-step = krok { $step } z { $count }
watch-speed = tempo { $percent }%
about-watch = Rozwiązanie odtwarza się samo. Dane kroku stoją w nawiasach (okrągłych), a jego wynik w [kwadratowych]. Home wraca na początek, a End pokazuje całość.
keys-pause = pauza
keys-again = od nowa
keys-play = start
keys-step = krok
keys-row = wiersz
keys-speed = tempo
keys-layout = układ
keys-table = tabela
keys-graph = wykres
keys-go-on = dalej
keys-try-one = spróbuj
keys-other-problem = inne zadanie

## Answer

preview-or = { $first }   lub   { $second }
preview-read = czytam jako  { $read }
preview-warning = { $read }   ! { $warning }

## Nest

nest-progress = mnożenia: { $done } z { $all }
nest-naive = (wyraz po wyrazie: { $count })
loop-start = wynik ← a[n]
loop-for = dla i od n−1 w dół do 0
loop-body = wynik ← wynik·x + a[i]
keys-commands = więcej
keys-see-it = pokaz
keys-questions = wszystkie zadania
earlier-steps = Dotychczasowe kroki
keys-product = najpierw iloczyn
about-spot = W rozwiązaniu jest jeden błąd, a dalsze kroki poprawnie z niego wynikają. Wskaż krok strzałkami lub myszą, naciśnij Enter i wpisz poprawną wersję.
keys-to-end = pokaż całość
keys-this-one = ten jest błędny
keys-mend = popraw
keys-practise = ćwicz
keys-route = inaczej
keys-factor-it = rozłóż
keys-solve-it = rozwiąż
keys-watch-it = pokaz
keys-form = formularz
about-sentence = Wpisz lub wklej jedno zadanie tak, jak brzmi w podręczniku. Program pokaże, jak je zrozumiał. Jeśli coś się nie zgadza, otwórz formularz i popraw.
sentence-ask = Wpisz treść zadania.
sentence-examples = Na przykład:
    (2x^3 - 9x + 1) : (x - 3)
    Czy wielomian 2x^3 + 5x^2 - x - 1 jest podzielny przez 2x - 1?
    Rozwiąż równanie x^4 - 9x^2 + 8 = 0
    Wyznacz a i b, gdy x^3 + ax^2 + bx - 6 dzieli się przez x - 1 i x + 2
