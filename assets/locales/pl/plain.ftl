## Console

plain-choose = Wpisz liczbę od 1 do { $count } albo naciśnij sam Enter, aby wrócić.

## Explore

explore-ask = Wpisz wielomian.
plain-explore-help = Wpisz liczbę do sprawdzenia albo :divide, :newton, :undo, :graph lub :quit.
plain-graph = Wykres spotyka oś w pobliżu: { $roots }. Zawraca w pobliżu: { $turns }.

## Learn

plain-next-page = Naciśnij Enter, aby przejść dalej, albo wpisz :quit.

## Menu

plain-entry = { $label }: { $note }
open-file-ask = Wpisz ścieżkę do pliku zestawu.
plain-keeps = Enter zostawia { $typed }, a znak - to usuwa.
plain-field = { $help }. { $kept }

## Practice

plain-practice-help = Zamiast odpowiedzi możesz wpisać :hint, :show, :skip lub :quit. Wpisz :direct, aby przełączać między krokami a samą odpowiedzią, lub :route, aby liczyć innym sposobem.
place-of = { $place } z { $count }
title-and-part = { $title } · { $part }
plain-cell = W kolumnie { $column } na górze jest { $above }. Co wpisać w dolnym wierszu?

## Progress

plain-skill = { $skill }: poziom { $level }, { $due }
slip-count = { $count }× { $slip }
plain-past-test = { $date }  { $title }: { $result }
progress-skills = Umiejętności
progress-slips = Częste błędy
progress-tests = Testy

## Test

practise-misses = Przećwicz błędne zadania
plain-next = Co dalej?
plain-save = Zapisz odpowiedzi dla nauczyciela
plain-test-help = Pusty wiersz pomija pytanie.
test-resumed = Ten test został przerwany i toczy się dalej od tego samego miejsca.
plain-keep-answer = Wpisz odpowiedź ponownie albo naciśnij sam Enter, aby ją zostawić.
plain-kept-answer = Twoja dotychczasowa odpowiedź: { $answer }. Pusty wiersz ją zachowa.
plain-result-right = { $number }. Dobrze. { $title }: { $answer }
plain-result-wrong = { $number }. Źle. { $title }. Ty: { $given }. Poprawnie: { $answer }
plain-result-unmarked = { $number }. Nie udało się ocenić. { $title }. Ty: { $given }. Poprawnie: { $answer }
plain-lesson = Warto przeczytać: { $title } (horner learn { $id })
no-such-command = Nie ma polecenia „{ $command }”.
question-missed = ✗ { $title }
plain-list-help = Wpisz :list, aby wybrać inne zadanie.
plain-suggestion = Propozycja na teraz. { $step }
plain-spot-help = Wpisz numer błędnego kroku albo :show, :skip lub :quit.
plain-sequel = Aby teraz rozłożyć wielomian lub znaleźć jego pierwiastki: horner "{ $poly }"
