kind-choice = Concetti
idea-choice = Prova ogni opzione su un piccolo esempio. Basta un controesempio per escluderla.

input-prompt = La domanda
input-options = Le opzioni, separate da ;
input-correct = Il numero dell'opzione giusta, contando da 1
input-explain = Perché quell'opzione è giusta
