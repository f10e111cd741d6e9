## Console

plain-choose = Napiš číslo od 1 do { $count }, nebo se samotným Enterem vrať zpět.

## Explore

explore-ask = Napiš mnohočlen.
plain-explore-help = Napiš číslo, které chceš zkusit, nebo :divide, :newton, :undo, :graph či :quit.
plain-graph = Graf se setkává s osou poblíž: { $roots }. Obrací se poblíž: { $turns }.

## Learn

plain-next-page = Pokračuj Enterem, nebo napiš :quit.

## Menu

plain-entry = { $label }: { $note }
open-file-ask = Napiš cestu k souboru sady.
plain-keeps = Enter ponechá { $typed }, znak - údaj vynechá.
plain-field = { $help }. { $kept }

## Practice

plain-practice-help = Místo odpovědi můžeš napsat :hint (nápověda), :show (ukázat), :skip (přeskočit) nebo :quit (konec). Příkaz :direct přepíná mezi kroky a samotným výsledkem, :route nabídne jiný postup.
place-of = { $place } z { $count }
title-and-part = { $title } · { $part }
plain-cell = Ve sloupci { $column } je nahoře { $above }. Co patří do dolního řádku?

## Progress

plain-skill = { $skill }: úroveň { $level }, { $due }
slip-count = { $count }× { $slip }
plain-past-test = { $date }  { $title }: { $result }
progress-skills = Dovednosti
progress-slips = Časté chyby
progress-tests = Testy

## Test

practise-misses = Procvičit, co nevyšlo
plain-next = Co dál?
plain-save = Uložit odpovědi pro učitele
plain-test-help = Prázdný řádek otázku přeskočí.
test-resumed = Test byl přerušen a pokračuje tam, kde skončil.
plain-keep-answer = Napiš odpověď znovu, nebo ji Enterem ponech.
plain-kept-answer = Tvoje dosavadní odpověď: { $answer }. Prázdný řádek ji ponechá.
plain-result-right = { $number }. Správně. { $title }: { $answer }
plain-result-wrong = { $number }. Špatně. { $title }. Ty: { $given }. Správně: { $answer }
plain-result-unmarked = { $number }. Nešlo opravit. { $title }. Ty: { $given }. Správně: { $answer }
plain-lesson = Stojí za přečtení: { $title } (horner learn { $id })
no-such-command = Příkaz „{ $command }“ neexistuje.
question-missed = ✗ { $title }
plain-list-help = Příkazem :list si vybereš jinou úlohu.
plain-suggestion = Doporučuji pokračovat takto. { $step }
plain-spot-help = Napiš číslo špatného kroku, nebo :show, :skip či :quit.
plain-sequel = Chceš-li teď mnohočlen rozložit nebo najít jeho kořeny: horner "{ $poly }"
