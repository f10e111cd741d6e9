## Exporting

export-key-with-moodle = Banka úloh pro Moodle má výsledky v sobě a nemá stránky, proto jsou --key, --answers a --compact jen pro html a latex.
export-same-file = Soubor { $path } je uveden dvakrát. Sada, --output, --key a --answers musí být různé soubory.
export-too-many = Otázek by bylo { $count }, což je nad limit { $most } na jeden export. Zadej méně variant.
export-too-much-work = To je nad limit výpočtů na jeden export. Zadej méně variant nebo sadu rozděl.
export-too-wordy = To je nad limit { $most } MB na jeden export. Zadání a nápověda se opakují u každé otázky a nejvíc místa zabírají u úlohy „{ $id }“. Zkrať je, nebo zadej méně otázek či variant.
export-failed = Export se nepodařilo sestavit: { $cause }
export-seed = Stejné úlohy dostaneš znovu, když přidáš: --seed { $seed }
export-variants-alike = V této sadě se nic negeneruje ani nemíchá, takže jsou všechny varianty stejné.
export-missing-glyphs = Text obsahuje znaky, které pdflatex nevysází. Místo každého bude otazník v rámečku; --to html je zachová.
export-written = Soubor { $path } je zapsán.
help-pack-schema = Vypíše JSON Schema sad pro editory

## Worksheets

sheet-key-title = { $title }: výsledky a postupy
sheet-variant = Varianta { $number }
sheet-variant-with-seed = Varianta { $number } (seed { $seed })
sheet-name = Jméno:
sheet-date = Datum:
sheet-answer = Odpověď:
sheet-marks = Body: { $marks }
sheet-table-too-wide = Tato tabulka je na tisk příliš široká.

## Moodle

moodle-name = { $id }. { $title } (varianta { $number })
moodle-how-to-fill = Do každého pole napiš jedno číslo bez mezer, i když je to 0 nebo 1. Zlomek piš v základním tvaru, třeba -3/4.
moodle-how-to-fill-monic = Zapiš mnohočlen, jehož vedoucí koeficient je 1. Ke každé mocnině, která v něm není, napiš 0.
moodle-how-to-fill-numeral = Číslo napiš bez mezer, bez zbytečných nul na začátku a bez základu. Pokud se číslice opakují, dej do závorky nejkratší periodu, a to co nejdřív, třeba 0,1(6).

## Grading

grade-left-out = Soubor { $file } byl vynechán. { $reason }
grade-other-pack = Patří k jiné sadě, „{ $pack }“.
grade-other-version = Patří k jiné verzi této sady. Oprav ho podle souboru, který žák dostal.
grade-answer-count = Počet odpovědí je { $found }, ale počet otázek { $wanted }.
grade-no-name = Chybí v něm jméno žáka.
grade-duplicate = Práce se jménem „{ $student }“ už je opravena ze souboru { $other }. Odstraň tu, která se nemá počítat.
grade-not-json = Soubor { $file } byl přeskočen, protože jeho název nekončí na .json.
grade-too-deep = Položka { $file } byla přeskočena, protože je ve složkách příliš hluboko.
grade-seed-not-by-name = Soubor { $file } je opraven, ale má seed { $seed }, kdežto jméno „{ $student }“ dává { $expected }. Má-li třída společný seed, zadej ho i zde pomocí --seed. Test spuštěný bez --student si seed vylosuje.
grade-seed-not-as-given = Soubor { $file } je opraven, ale má seed { $seed }, a ne { $expected }.
grade-nothing = Není tu žádná práce, kterou by šlo opravit.
grade-summary = Opraveno: { $graded }. Splněno: { $passed }. Průměr bodů: { $mean }/{ $total }.
grade-slips = Nejčastější chyby

## Columns of tables and spreadsheets

column-student = Žák
column-score = Body
column-total = Celkem
column-passed = Splněno
column-minutes = Minuty
column-seed = Seed
column-file = Soubor
column-question = Otázka
column-title = Název
column-right = Správně
column-rate = Úspěšnost
column-times = Počet
column-students = Žáci
column-marks-for = Body { $id }
column-answer-to = Odpověď { $id }
column-section = Oddíl
column-date = Datum
column-level = Úroveň
column-due = Další opakování
cell-yes = ano
cell-no = ne

# Never shown. In lower case, the words that a spreadsheet reads as part of a number, a date or a price.
spreadsheet-words-in-values =
    leden ledna únor února březen března duben dubna květen května červen června červenec července
    srpen srpna září říjen října listopad listopadu prosinec prosince dop odp kč czk
spreadsheet-truth-values = pravda nepravda
export-turned-to-choice = U těchto otázek Moodle neumí zkontrolovat psanou odpověď, proto se změnily na výběr z možností: { $ids }.
sheet-label = { $id }.
sheet-answers-title = { $title }: výsledky
help-export-answers = Navíc zapíše výsledky všech variant na co nejméně stran
help-export-compact = Jen otázky, bez místa na psaní
moodle-how-to-fill-decimal = Napiš desetinné číslo bez jednotky.
