kind-choice = Pojmy
idea-choice = Vyzkoušej každou možnost na malém příkladu. Jediný protipříklad ji vyloučí.

input-prompt = Otázka
input-options = Možnosti oddělené znakem ;
input-correct = Číslo správné možnosti, počítáno od 1
input-explain = Proč je tato možnost správná
