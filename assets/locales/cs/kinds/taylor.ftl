kind-taylor = Taylorův rozvoj
idea-taylor = Opakuj schéma ve stejném bodě na každém dalším podílu. Zbytky jsou nové koeficienty, počínaje absolutním členem.

question-taylor = Rozviň { $poly } podle mocnin { $base }, nebo napiš koeficienty rozvoje od nejvyšší mocniny.

staircase-again = Použij znovu schéma pro { $point }, na poslední řádek bez posledního čísla.
taylor-read = Poslední čísla řádků, čtená zdola nahoru, jsou koeficienty u mocnin { $base }.

mistake-staircase-order = Koeficienty máš v opačném pořadí. První zbytek je absolutní člen.
mistake-one-row = To jsou čísla z prvního řádku. Hotové je jen poslední: na ostatní použij schéma znovu.
