kind-taylor = Sviluppo di Taylor
idea-taylor = Applica Ruffini a ogni quoziente, sempre con lo stesso numero. I resti sono i nuovi coefficienti, a partire dal termine noto.

question-taylor = Scrivi { $poly } in potenze di { $base }, oppure elenca quei coefficienti dal grado più alto.

staircase-again = Riapplica Ruffini con { $point } all'ultima riga, senza il suo ultimo numero.
taylor-read = Gli ultimi numeri delle righe, dal basso in alto, sono i coefficienti delle potenze di { $base }.

mistake-staircase-order = I tuoi coefficienti sono in ordine inverso. Il primo resto è il termine noto.
mistake-one-row = Questi sono i numeri della prima riga. Solo l'ultimo è definitivo: riapplica Ruffini agli altri.
