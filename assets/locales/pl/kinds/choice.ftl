kind-choice = Pojęcia
idea-choice = Sprawdź każdą odpowiedź na małym przykładzie. Jeden kontrprzykład ją wyklucza.

input-prompt = Pytanie
input-options = Odpowiedzi rozdzielone znakiem ;
input-correct = Numer dobrej odpowiedzi, licząc od 1
input-explain = Dlaczego ta odpowiedź jest dobra
