## Activity

unknown-lesson = Lekce „{ $name }“ neexistuje.

## Arguments

help-arguments = Argumenty
help-options = Přepínače
help-usage = Použití:
help-commands = Příkazy
help-examples = Příklady:
help-json = Vypíše JSON
help-kind = Druh úlohy: { $kinds }
help-inputs = Klíče úlohy
help-batch = Čte úlohy v JSON po řádcích a stejně vypisuje výsledky
help-pack-name = Soubor sady nebo id vestavěné či nainstalované sady
help-level = Úroveň generovaných úloh, 1 až 5
help-pack-file = Soubor sady
help-pack-export = Vytvoří pracovní listy nebo banku úloh
help-export-to = Formát: html, latex nebo moodle
help-export-variants = Počet variant, nejvýše { $most }
help-export-output = Zapíše výstup do tohoto souboru, ne na terminál
help-export-key = Do tohoto souboru navíc zapíše výsledky a postupy
help-pack = Tvorba, kontrola, instalace a export sad
help-pack-new = Vytvoří funkční sadu pro začátek
help-pack-check = Najde v sadách všechny chyby a vypíše výsledky
help-pack-list = Vypíše vestavěné a nainstalované sady
help-pack-add = Nainstaluje sadu nebo její novější verzi
help-pack-remove = Odebere nainstalovanou sadu
help-pack-id = Id nainstalované sady
help-csv = Vypíše CSV pro tabulkový procesor
help-show = Přehraje postup řešení úlohy
help-solve = Vypíše postup a výsledek úlohy
help-latex = Vypíše postup v LaTeXu
help-answer = Odpověď ke kontrole
help-check = Zkontroluje jednu odpověď
help-practice = Procvičování s kontrolou; bez argumentů to, co je čas zopakovat
help-test = Spustí bodovaný test
help-fresh = Použije nově vygenerované úlohy
help-student = Tvé jméno, které určí i tvou variantu
help-hand-in = Zapíše tvé odpovědi do tohoto souboru pro učitele
help-hand-ins = Odevzdané práce nebo složky s nimi
help-shell = bash, zsh, fish, elvish nebo powershell
help-learn = Otevře lekce
help-lesson = Název nebo číslo lekce
help-explore = Zkoumání vlastního mnohočlenu vedle jeho grafu
help-progress = Ukáže, co máš procvičeno a s jakými výsledky
help-grade = Opraví odevzdané práce podle tvé sady
help-completions = Vypíše doplňování příkazů pro shell
help-man = Vypíše manuálovou stránku
help-lang = Jazyk: { $codes }
help-layout = Podoba tabulky: two-row, three-row nebo ruffini
help-seed = Stejné celé číslo dá vždy stejné generované úlohy
help-plain = Použije řádky textu bez pohybu kurzoru
help-ascii = Nepoužije v matematice a tabulkách zvláštní znaky
help-help = Vypíše tuto nápovědu
help-version = Vypíše verzi
help-horner = Výuka Hornerova schématu. Bez příkazu otevře úvodní obrazovku.

## Batch

batch-not-json = Tento řádek není objekt JSON: čtení skončilo ve sloupci { $column }.

## Check

check-wrong = Špatně.
check-unreadable = Tohle neumím přečíst.
check-read-as = Čtu jako: { $read }

## Cli

stream-failed = Čtení nebo zápis se nezdařily: { $cause }

## Pack

pack-written = Soubor { $file } je zapsán. Otevři ho v textovém editoru a pak spusť: horner pack check { $file }
pack-replaced = Sada „{ $id }“ nahradila svou starší verzi. Pokrok v nezměněných úlohách zůstává.
pack-installed = Sada „{ $id }“ je nainstalována. Najdeš ji na úvodní obrazovce.
pack-removed = Sada „{ $id }“ je odebrána.
pack-has-faults = { $file } obsahuje { $count } { $count ->
        [one] chybu
        [few] chyby
       *[other] chyb
    }.
template-about = Sada pro horner. Řádek začínající znakem # je komentář. Matematika a text patří do rovných uvozovek.
template-check = Po každé změně spusť: horner pack check SOUBOR. Najde všechny chyby a vypíše výsledky.
template-title = Moje první sada
template-language = Určuje, jak se v matematice v tomto souboru čtou čárky.
template-test = Pravidla, když se sada píše jako test. Řádek zapneš smazáním znaku # před ním.
template-first = Ty napíšeš zadání a program spočítá výsledek.
template-prompt = Použij Hornerovo schéma.
template-expect = S klíčem „expect“ kontrola selže, pokud programu vyjde něco jiného než tobě.
template-options = Výběr z možností: ty nesprávné vzniknou z typických chyb.
template-choice = Slovní otázka. „correct“ se počítá od 1.
template-question = Řádek schématu končí nulou. Co je číslo vlevo?
template-right = Kořen
template-wrong = Stupeň
template-random = Generované úlohy, úrovně 1 až 5. Každý žák dostane vlastní.
pack-key-line = { $id }. { $question }
pack-key-is-sample = Toto je jedna varianta sady. Každý student dostane svou; konkrétní zobrazíš přidáním --seed.
pack-is-sound = Soubor { $file } je v pořádku. Otázek: { $count }. Bodů: { $total }. Ke splnění: { $pass }.
pack-list-built-in = { $title } ({ $size })
pack-list-installed = { $title } ({ $size }, nainstalováno)

## Usage

usage-unknown-flag = Přepínač --{ $name } tu není.
usage-unknown-command = Příkaz „{ $name }“ neexistuje.
usage-extra-word = „{ $argument }“ je tu navíc. Vše, co obsahuje mezery, dej do uvozovek.
usage-missing = Chybí: { $argument }.
usage-conflict = { $argument } a { $other } nelze použít zároveň.
usage-encoding = Část příkazu není platný text v Unicode.
usage-no-value = { $argument } potřebuje hodnotu.
usage-bad-value = { $argument } nemůže být „{ $value }“. { $help }.
usage-see-help = Více se dozvíš příkazem: { $command } --help
help-text = Úloha tak, jak je zadána, na jednom řádku. Může stát i místo KIND
sentence-as-flags = Zatím to čtu jako: { $words }
