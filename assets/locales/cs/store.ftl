## Desk

mixed-problems = Směs úloh
review = Opakování
hand-in-written = Tvé odpovědi jsou v souboru { $path }. Odevzdej ho učiteli.
test-not-resumed = Tento test máš rozdělaný, ale jeho sada nebo seed se mezitím změnily, a tak začíná znovu.
hand-in-would-replace = Soubor { $path } už existuje a nejsou to tvoje odpovědi k této sadě. Zvol jiný název.
hand-in-sat-before = V souboru { $path } už tvoje odpovědi jsou. Zůstanou v něm, ale pokud teď na něco odpovíš, bude se počítat tento pokus.
hand-in-later-counts = Počítá se tento pokus a dříve odevzdané odpovědi v souboru zůstávají také.
hand-in-earlier-counts = V tomto pokusu není žádná odpověď, takže se dál počítá ten dřívější.
hand-in-full = S tímto pokusem by soubor { $path } překročil limit { $most } MB, a tak zůstane beze změny.
hand-in-ungradable = Překračuje ale limit { $most } MB, takže ho učitel bude muset opravit ručně.

## Files

cause-not-found = takový soubor ani složka neexistuje
cause-not-allowed = chybí oprávnění
cause-disk-full = disk je plný
cause-too-large = soubor by byl větší, než je tam povoleno
cause-exists = něco s tímto názvem už existuje
cause-is-folder = je to složka
cause-not-folder = část cesty není složka
cannot-read = Nemohu přečíst { $path }: { $cause }.
cannot-write = Nemohu zapsat { $path }: { $cause }.

## Menus

layout-two-row = dva řádky
layout-three-row = tři řádky
layout-ruffini = Ruffini
menu-home = Horner
menu-watch = Ukázky
menu-learn = Lekce
menu-practise = Procvičování
menu-test = Test
menu-settings = Nastavení
menu-open-file = Otevřít soubor sady
menu-level = úroveň { $level }
menu-nothing-due = není co opakovat, zkus něco nového
menu-one-skill = Jedna dovednost
menu-one-skill-note = nové úlohy na tvé úrovni
menu-homework = Vlastní úloha
menu-homework-note = vyber druh a vyplň formulář
menu-fresh-note = na míru tvým úrovním, pokaždé jiné
menu-broken = Tuto sadu nelze použít
menu-broken-note = otevři a uvidíš proč
menu-due = dnes k opakování: { $count } { $count ->
        [one] dovednost
        [few] dovednosti
       *[other] dovedností
    }
menu-watch-note = sleduj schéma krok za krokem
menu-learn-note = krátký výklad od začátku
menu-practise-note = s kontrolou každého políčka
menu-test-note = zjisti, jak na tom jsi
menu-explore = Zkoumání
menu-explore-note = vyzkoušej vlastní mnohočlen
menu-progress = Pokrok
menu-progress-note = úrovně, chyby a výsledky
menu-continue = Pokračovat
menu-pack = Sada
menu-open = Otevřít
menu-open-note = soubor sady od učitele
setting-on = zapnuto
setting-off = vypnuto
setting-language = Jazyk
setting-layout = Tabulka
setting-motion = Animace
setting-ascii = Jednoduché znaky
setting-plain = Spouštět jako text
menu-pack-size = { $count } { $count ->
        [one] otázka
        [few] otázky
       *[other] otázek
    }

## Packs

unknown-pack = Soubor ani sada „{ $name }“ neexistuje.
pack-id-taken = „{ $id }“ je id vestavěné sady. Dej této jiné: na začátek přidej řádek id = "…".
pack-is-built-in = Sada „{ $id }“ je vestavěná, takže ji nelze odebrat.

## Progress

cause-disk-error = disk je plný nebo vadný, případně je omezena velikost souborů
no-home = Nemohu najít tvou domovskou složku, takže se nic neukládá. Nastav HORNER_HOME na nějakou složku.
progress-newer = Pokrok v souboru { $path } pochází z novější verze programu. Zůstane beze změny a tentokrát se nic neuloží.
progress-damaged = Soubor s pokrokem { $path } je poškozený. Zůstane beze změny a tentokrát se nic neuloží. Chceš-li začít znovu, přesuň ho jinam.
progress-unsaved = Nemohu uložit tvůj pokrok do { $path }: { $cause }. Můžeš pokračovat bez ukládání.
progress-locked = Soubor { $path } používá jiný program. Můžeš pokračovat: tvůj pokrok uložím, až se soubor uvolní.
progress-caught-up = Tvůj pokrok se zase ukládá a nic se neztratilo.
progress-still-locked = Soubor { $path } stále používá jiný program, takže se tvůj poslední pokrok nepodařilo uložit.

## Settings

settings-newer = Nastavení v souboru { $path } pochází z novější verze programu. Zůstane, jak je, a změny se neuloží.
settings-damaged = Neumím přečíst řádek { $line } v nastavení { $path }. Soubor zůstane, jak je, a změny se neuloží.

## Summary

best-so-far = zatím nejlépe: { $score } z { $total }
due-in = za { $days } { $days ->
        [one] den
        [few] dny
       *[other] dní
    }
due-now = opakovat teď
progress-empty = Zatím tu nic není. Trochu procvičuj nebo si zkus test.
progress-answers = Zatím { $answers } { $answers ->
        [one] vyhodnocená odpověď
        [few] vyhodnocené odpovědi
       *[other] vyhodnocených odpovědí
    }.
menu-path = Moje cesta
menu-start-here = Začni tady
menu-start-here-note = vyber si cíl a nech se k němu vést
path-question = Jaký máš cíl?
path-finished = hotovo: zkus si test
path-next = Další krok
path-placement = Přeskočit, co umím
path-placement-note = pár úloh ukáže, co už umíš
path-other-goal = Změnit cíl
stop-done = ✓
stop-ticked = ✓ { $title }
stop-open = ○ { $title }
menu-spot = Najdi chybu
menu-spot-note = najdi špatný krok a oprav ho
menu-mend = Odstraň chybu
menu-mend-note = dvě minuty nad tvou vlastní chybou
menu-topics = Vlastní témata
menu-topics-note = co už umíš, nebo co si vybereš
topics-start = Spustit test
topics-count = vybraná témata: { $count }
topics-length = Délka
topics-none = Nejdřív vyber aspoň jedno téma.
round-more = Další kolo
round-stop = Zatím stačí
slip-cured = ✓ odstraněno
slip-open = k odstranění
skill-untried = zatím nevyzkoušeno
menu-sentence = Můj domácí úkol
menu-sentence-note = napiš ho tak, jak je zadán
