## Attempt

ask-row = Wpisz cały dolny wiersz: { $count } { $count ->
        [one] liczbę
        [few] liczby
       *[many] liczb
    }.
ask-option = Wybierz odpowiedź.
ask-answer = Wpisz odpowiedź.
ask-meaning = Jaka jest więc odpowiedź?
offer-working = Jeśli nie wiesz, co dalej, mogę pokazać.
offer-steps = Licząc krok po kroku, zobaczysz, gdzie jest błąd.
candidate-failed = Liczba { $number } już odpadła i później też nie będzie pierwiastkiem.
candidates-open = Zostały: { $open }

## Hand in

hand-in-too-large = Plik przekracza limit { $most } MB na jedną pracę.
hand-in-damaged = Plik jest uszkodzony albo nie jest pracą: odczyt przerwano w wierszu { $line }, w kolumnie { $column }.
hand-in-newer = Plik pochodzi z nowszej wersji. Zaktualizuj program horner.
grade-blank = Nie ma w nim odpowiedzi, więc liczy się plik { $other } tej samej osoby.
grade-sat-again = Plik { $file } zawiera więcej podejść z odpowiedziami ({ $count }); oceniono ostatnie.
grade-unmarked = { $file }: odpowiedzi, których nie udało się ocenić, więc są bez punktów: { $count }. Przejrzyj je samodzielnie. Pytania: { $questions }.

## Practice

aimed-at = Uważaj na ten błąd: { $slip }.
level-up = Masz już poziom { $level } w tej umiejętności.
practice-summary = Dobrze samodzielnie: { $unaided }. Z pomocą: { $helped }. Źle: { $missed }. Pominięte: { $skipped }.

## Test

test-time-left = zostało { $time }
test-terms = Do zaliczenia potrzeba { $pass } z { $total } pkt.
test-minutes = Masz { $minutes } { $minutes ->
        [one] minutę
        [few] minuty
       *[many] minut
    }.
test-skipped = pominięte
test-keeps-decimal-comma = Ten test zaczął się w innym języku ({ $language }) i przecinki nadal są czytane jak w nim: 2,5 to dwa i pół. Liczby oddzielaj średnikiem.
test-keeps-decimal-point = Ten test zaczął się w innym języku ({ $language }) i przecinki nadal są czytane jak w nim. Ułamki dziesiętne pisz z kropką, np. 2.5.
test-passed = { $score }/{ $total }  zaliczony
test-failed = { $score }/{ $total }  niezaliczony

## Workbench

bench-nothing-to-undo = Nie ma czego cofać.
bench-start = Wpisz liczbę, aby ją sprawdzić.
bench-root = { $point } jest pierwiastkiem. Możesz podzielić przez jego czynnik.
bench-no-root = Dla { $point } na końcu wiersza jest { $value }.
bench-nothing-to-divide = Do dzielenia potrzebny jest pierwiastek. Najpierw znajdź liczbę, której wiersz kończy się zerem.
bench-divided = Pierwiastek { $root } jest wydzielony, a jego wiersz to nowy górny wiersz.
bench-no-newton = Metoda Newtona służy do pierwiastków rzeczywistych, które nie są ułamkami, a tu żadnego nie znajduje. Sprawdź kandydatów.
bench-newton = Metoda Newtona daje kolejno { $steps } i dochodzi do { $root }. Odtąd liczby są przybliżone.
bench-other-start = Start w { $tried } tam nie prowadzi, więc zaczynam bliżej.
bench-flat-start = Dla { $tried } pochodna wynosi 0, więc zaczynam gdzie indziej.
bench-bound = Żaden pierwiastek nie ma modułu większego niż { $bound }.
bench-found = Znalezione pierwiastki: { $roots }
bench-too-many = Kandydatów jest za dużo, by ich wypisać.
right-quotient = To jest iloraz.
ask-remainder-too = A ile wynosi reszta?
hint-product = { $multiply }. Teraz dodaj liczby w kolumnie.
stage-top-row = Współczynniki
stage-point = Liczba po lewej
stage-candidate = Wybierz kandydata
stage-cells = Mnóż i dodawaj
stage-after-table = Skorzystaj z tabeli
stage-answer = Podaj odpowiedź
ask-cell-or-rest = Wypełnij zaznaczoną komórkę albo całą resztę wiersza, ze spacjami.
goal-school = Sprawdzian w szkole
goal-school-note = schemat Hornera, pierwiastki, rozkład, nierówności
goal-course = Cały kurs
goal-course-note = wszystkie lekcje od samego początku
goal-computing = Informatyka
goal-computing-note = szybkie obliczanie, systemy liczbowe, metoda Newtona
stop-lesson = Lekcja: { $title }
stop-practice = Ćwicz: { $title }
point-is-there = Ta liczba już stoi po lewej. Przejdź do pierwszej komórki.
right-remainder = To jest reszta.
ask-quotient-too = A jaki jest iloraz?
right-quadratic-roots = Dobrze, to są pierwiastki pozostałego trójmianu kwadratowego.
ask-product = Najpierw iloczyn: ile to { $factors }?
ask-sum = Teraz dodaj liczby w kolumnie: ile to { $sum }?
right-product = To jest iloczyn: { $multiply }.
wrong-cell-product = { $factors } to nie { $typed }.
wrong-product-sign = Sprawdź znak: jednakowe znaki dają plus, a różne minus.
stage-common-factor = Wspólny czynnik
stage-candidates = Wypisz kandydatów
stage-signs = Tabela znaków
remedy-yours = Twój zapis: { $typed }
remedy-example = Z tym błędem: { $typed }
remedy-right = Poprawnie: { $answer }
remedy-then = Teraz trzy zadania, w których ten błąd by się ujawnił. Rozwiąż je samodzielnie, a uznam go za usunięty.
round-mind = Uważaj na to: { $slip } ({ $count }×).
round-rose = { $skill }: masz już poziom { $level }.
round-first = { $skill }: pierwszy raz samodzielnie.
round-cured = Usunięty błąd: { $slip }.
spot-top-row = Górny wiersz to { $row }.
spot-point = Po lewej wpisujemy { $point }.
spot-step = Krok { $step } z { $count }: { $says }
spot-ask-step = Jeden krok jest błędny. Który?
spot-ask-top-row = Jak powinien wyglądać górny wiersz?
spot-ask-point = Jaka liczba powinna stać po lewej?
spot-ask-cell = Jaka liczba powinna stać na dole tej kolumny?
spot-ask-answer = Jaki jest iloraz i jaka reszta?
spot-found = Tak, to ten krok jest błędny.
spot-is-right = Ten krok jest dobry. Szukaj dalej.
spot-follows = Ten krok poprawnie wynika z poprzednich. Szukaj wcześniej.
spot-shown = Błędny jest krok { $step }. Powinno być { $mend }.
spot-slip = Nauczyciel dopisałby obok: „{ $why }”
spot-summary = Znalezione i poprawione za pierwszym razem: { $found } z { $count }.
route-only-one = Dla tego zadania nie ma innego sposobu.
route-now = Teraz liczymy { $route }.
right-own-factors = Dobrze. Liczymy dalej z twoimi czynnikami.
