## Exporting

export-key-with-moodle = Bank pytań Moodle sam zawiera odpowiedzi i nie ma stron, więc --key, --answers i --compact są tylko dla html i latex.
export-same-file = Plik { $path } podano dwa razy. Zestaw, --output, --key i --answers muszą być różnymi plikami.
export-too-many = Liczba pytań wyniosłaby { $count }, a limit w jednym eksporcie to { $most }. Zmniejsz liczbę wariantów.
export-too-much-work = To przekracza limit obliczeń na jeden eksport. Zmniejsz liczbę wariantów lub podziel zestaw.
export-too-wordy = To przekracza limit { $most } MB na jeden eksport. Polecenie i podpowiedź powtarzają się przy każdym pytaniu, a najwięcej miejsca zajmują w zadaniu „{ $id }”. Skróć je albo zmniejsz liczbę pytań lub wariantów.
export-failed = Nie udało się przygotować eksportu: { $cause }
export-seed = Aby znów otrzymać te same zadania, dodaj: --seed { $seed }
export-variants-alike = W tym zestawie nic nie jest losowane ani mieszane, więc wszystkie warianty są takie same.
export-missing-glyphs = W tekście są znaki, których pdflatex nie złoży. Każdy zastąpi pytajnik w ramce; --to html je zachowuje.
export-written = Zapisano { $path }.
help-pack-schema = Wypisz JSON Schema zestawów, dla edytorów

## Worksheets

sheet-key-title = { $title }: odpowiedzi i rozwiązania
sheet-variant = Wariant { $number }
sheet-variant-with-seed = Wariant { $number } (ziarno { $seed })
sheet-name = Imię i nazwisko:
sheet-date = Data:
sheet-answer = Odpowiedź:
sheet-marks = Punkty: { $marks }
sheet-table-too-wide = Ta tabela jest za szeroka do druku.

## Moodle

moodle-name = { $id }. { $title } (wariant { $number })
moodle-how-to-fill = W każde pole wpisz jedną liczbę bez spacji, także 0 lub 1. Ułamek zapisz w postaci nieskracalnej, np. -3/4.
moodle-how-to-fill-monic = Podaj wielomian, którego współczynnik wiodący wynosi 1. Przy każdej potędze, której w nim nie ma, wpisz 0.
moodle-how-to-fill-numeral = Wpisz liczbę bez spacji, zbędnych zer na początku i podstawy. Jeśli cyfry się powtarzają, ujmij w nawias najkrótszy okres, i to jak najwcześniej, np. 0,1(6).

## Grading

grade-left-out = Pominięto { $file }. { $reason }
grade-other-pack = To odpowiedzi do innego zestawu, „{ $pack }”.
grade-other-version = To odpowiedzi do innej wersji tego zestawu. Oceń je według pliku, który dostał uczeń.
grade-answer-count = Liczba odpowiedzi to { $found }, a liczba pytań to { $wanted }.
grade-no-name = Brakuje w nim imienia i nazwiska ucznia.
grade-duplicate = Pracę osoby „{ $student }” już oceniono z pliku { $other }. Usuń tę, która ma się nie liczyć.
grade-not-json = Pominięto { $file }, bo nazwa nie kończy się na .json.
grade-too-deep = Pominięto { $file }, bo leży zbyt głęboko w folderach.
grade-seed-not-by-name = Oceniono { $file }, ale ziarno pracy to { $seed }, a podpis „{ $student }” daje { $expected }. Jeśli klasa miała ustalone ziarno, podaj je też tutaj przez --seed. Test rozpoczęty bez --student losuje własne ziarno.
grade-seed-not-as-given = Oceniono { $file }, ale ziarno pracy to { $seed }, a nie { $expected }.
grade-nothing = Nie ma żadnej pracy, którą dałoby się ocenić.
grade-summary = Ocenione: { $graded }. Zaliczone: { $passed }. Średni wynik: { $mean }/{ $total }.
grade-slips = Najczęstsze błędy

## Columns of tables and spreadsheets

column-student = Uczeń
column-score = Wynik
column-total = Maks.
column-passed = Zaliczone
column-minutes = Minuty
column-seed = Ziarno
column-file = Plik
column-question = Pytanie
column-title = Tytuł
column-right = Dobrze
column-rate = Odsetek
column-times = Ile razy
column-students = Uczniowie
column-marks-for = Punkty { $id }
column-answer-to = Odpowiedź { $id }
column-section = Dział
column-date = Data
column-level = Poziom
column-due = Powtórka
cell-yes = tak
cell-no = nie

# Never shown. In lower case, the words that a spreadsheet reads as part of a number, a date or a price.
spreadsheet-words-in-values =
    styczeń stycznia luty lutego marzec marca kwiecień kwietnia maj maja czerwiec czerwca lipiec lipca
    sierpień sierpnia wrzesień września październik października listopad listopada grudzień grudnia zł pln
spreadsheet-truth-values = prawda fałsz
export-turned-to-choice = W tych pytaniach Moodle nie umie sprawdzić wpisanej odpowiedzi, więc stały się zadaniami zamkniętymi: { $ids }.
sheet-label = { $id }.
sheet-answers-title = { $title }: odpowiedzi
help-export-answers = Zapisz też odpowiedzi do wszystkich wariantów, na jak najmniejszej liczbie stron
help-export-compact = Same pytania, bez miejsca na pisanie
moodle-how-to-fill-decimal = Wpisz liczbę dziesiętną bez jednostki.
