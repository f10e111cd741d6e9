kind-test-roots = Sprawdzanie pierwiastków
idea-test-roots = Zastosuj schemat do każdej liczby. Jest ona pierwiastkiem dokładnie wtedy, gdy jej wiersz kończy się zerem.

input-among = Liczby do sprawdzenia: -1; 2; 3

question-test-roots = Które z liczb { $among } są pierwiastkami wielomianu { $poly }?

mistake-tested-opposite = Sprawdzasz liczby przeciwne. Wpisz po lewej samą liczbę i dodawaj.
