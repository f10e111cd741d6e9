## App

keys-help = guida
more-room = Ingrandisci la finestra.
no-shell = Qui non si può sospendere il programma: non c'è una riga di comando a cui tornare. Per uscire, premi Ctrl+C.
help-close = Premi un tasto per tornare indietro.
keys-scroll = scorri
keys-quit = esci

## Keys

keys-choose = scegli
keys-back = torna
keys-space = Spazio

## Explore

legend-root = radice
legend-tangent = tentativo e tangente
legend-derivative = derivata
bench-approximate = ≈ approssimato
about-explore = Scrivi un numero per applicare Ruffini. Quando una riga finisce con 0, dividi per il fattore di quella radice e continua con ciò che rimane. Il metodo di Newton trova le radici senza forma esatta. Il grafico mostra sempre tutto il polinomio.
bench-leave = Questa tabella non viene salvata. Premi di nuovo Esc per uscire.
keys-pan = sposta
keys-zoom = zoom
keys-reframe = adatta
keys-try = prova
keys-divide = dividi
keys-newton = Newton
keys-undo = annulla

## Form

about-form = Scrivi per sostituire l’esempio, oppure entraci con le frecce per modificarlo. Un campo che parte vuoto può restare vuoto. La riga in basso mostra come viene letto il problema.
keys-start = inizia
keys-next-field = altro campo
keys-clear = svuota
keys-invent = inventa

## Lesson

about-lesson = Con Invio percorri tutta la lezione: le pagine, gli esempi animati e, alla fine, qualche problema.
keys-example = guarda l'esempio
keys-problems = fai i problemi
keys-page = pagina

## Menu

menu-pick-kind = Che tipo di problema?
about-menu = Scegli con le frecce e Invio, o con il mouse. È la prima volta? Guarda mostra la regola in azione, Impara la spiega dall'inizio. I tuoi progressi si salvano man mano su questo computer.
keys-change = cambia
keys-open = apri
home-caption = La regola di Ruffini: moltiplica, somma, ripeti. Una tabella dà valori, quozienti e radici.
settings-caption = Ogni scuola disegna la tabella a modo suo. Scegli quella che conosci.

## Page

about-progress = Con Invio ti eserciti su un argomento o correggi un errore. Il livello sale dopo due risposte giuste senza aiuto e scende dopo una sbagliata. Ogni argomento torna per il ripasso a intervalli sempre più lunghi, e un ! segna quelli da ripassare.

## Practice

about-practice = Scrivi una casella, il resto della riga o la risposta, e premi Invio. La riga sotto il campo mostra come viene letto, e un errore di battitura non costa nulla. Ogni aiuto svela un po' di più. Il livello sale solo con le risposte senza aiuto. La freccia in su richiama l'ultima risposta.
keys-next = avanti
keys-pick = rispondi
keys-watch = svolgimento
keys-steps = passo passo
keys-direct = solo risposta
keys-check = verifica
keys-hint = aiuto
keys-last-hint = arrenditi
keys-show-me = mostra
keys-skip = salta

## Prompt

prompt-example = Oppure premi Invio per: { $example }

## Results

test-time-up = Il tempo è scaduto, quindi il test è stato consegnato così com'era.
hand-in-ask = Scrivi il tuo nome, come lo conosce l'insegnante.
result-you = tu: { $answer }
result-right = giusta: { $answer }
result-both = { $given }     { $right }
about-results = Scegli una domanda per vedere l'errore, guardare lo svolgimento o leggere la lezione. Se l'insegnante ritira questo test, salva le risposte in un file e consegnalo.
keys-misses = ripassa gli errori
keys-lesson = lezione
keys-save = salva consegna
results-lessons = Da leggere: { $lessons }.

## Test

test-all-answered = Hai risposto a tutte le domande. Ricontrolla, poi consegna.
test-unanswered = { $count } { $count ->
        [one] domanda è
       *[other] domande sono
    } ancora senza risposta.
test-unreadable = illeggibile:
test-hand-in = Consegna
about-test = Nulla viene corretto finché non consegni. Puoi saltare una domanda, segnarla e tornarci dopo. Se esci, le risposte e il tempo restano per la prossima volta.
keys-previous = indietro
keys-flag = segna
keys-hand-in = consegna
keys-leave = sospendi

## Watch

watch-step = passo { $step } di { $count }
watch-speed = velocità { $percent }%
about-watch = Lo svolgimento procede da solo. I dati di un passo sono tra parentesi (tonde), il risultato tra [quadre]. Home torna all'inizio, End mostra tutto.
keys-pause = pausa
keys-again = rivedi
keys-play = avvia
keys-step = passo
keys-row = riga
keys-speed = ritmo
keys-layout = stile
keys-table = tabella
keys-graph = grafico
keys-go-on = avanti
keys-try-one = prova
keys-other-problem = altro problema

## Answer

preview-or = { $first }   o   { $second }
preview-read = leggo  { $read }
preview-warning = { $read }   ! { $warning }

## Nest

nest-progress = moltiplicazioni: { $done } di { $all }
nest-naive = (termine per termine: { $count })
loop-start = valore ← a[n]
loop-for = per i da n−1 fino a 0
loop-body = valore ← valore·x + a[i]
keys-commands = altro
keys-see-it = guarda
keys-questions = tutte le domande
earlier-steps = Passi precedenti
keys-product = prima il prodotto
about-spot = Lo svolgimento contiene un solo errore, e i passi successivi ne seguono correttamente. Indica il passo con le frecce o il mouse, premi Invio e scrivi come dovrebbe essere.
keys-to-end = mostra tutto
keys-this-one = è questo
keys-mend = correggi
keys-practise = esercitati
keys-route = altro modo
keys-factor-it = scomponi
keys-solve-it = risolvi
keys-watch-it = guarda
keys-form = modulo
about-sentence = Scrivi o incolla un problema con le parole del tuo libro. Il tutor mostra come l'ha capito. Se non va bene, apri il modulo e correggilo.
sentence-ask = Scrivi il testo del problema.
sentence-examples = Per esempio:
    (2x^3 - 9x + 1) : (x - 3)
    Stabilisci se 2x^3 + 5x^2 - x - 1 è divisibile per 2x - 1
    Risolvi l'equazione x^4 - 9x^2 + 8 = 0
    Trova a e b se x^3 + ax^2 + bx - 6 è divisibile per x - 1 e x + 2
