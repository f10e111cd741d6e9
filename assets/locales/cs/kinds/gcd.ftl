kind-gcd = Společný dělitel
idea-gcd = Vyděl jeden mnohočlen druhým, pak dělitele zbytkem a tak dále. Poslední nenulový zbytek je největší společný dělitel (NSD).

input-with = Druhý mnohočlen

question-gcd = Najdi největšího společného dělitele mnohočlenů { $first } a { $second }. Zapiš ho bez závorek.

gcd-of-zeros = Nulu dělí cokoli, takže dva nulové mnohočleny největšího společného dělitele nemají.
euclid-end = Nic nezbylo, takže { $divisor } je největší společný dělitel, až na násobek konstantou.
euclid-step = Zbytek { $remainder } je další dělitel.
euclid-scaled = Zbytek je { $remainder }. Na násobku konstantou nezáleží, takže dál vezmi { $scaled }.
ask-remainder = Vyděl { $dividend } mnohočlenem { $divisor }. Jaký je zbytek? Stačí i jeho násobek.
hint-remainder = Podíl je { $quotient }. Vynásob ho dělitelem a odečti.

mistake-euclid-early = To je jeden z dělitelů po cestě, ale po dělení jím ještě něco zbude. Pokračuj, dokud nevyjde zbytek 0.
