kind-square-free = Bezčtvercová část
idea-square-free = Násobný kořen je i kořenem derivace. Najdi největšího společného dělitele (NSD) mnohočlenu a jeho derivace a vyděl jím.

question-square-free = Najdi bezčtvercovou část mnohočlenu { $poly }: má stejné kořeny, ale každý jen jednou. Zapiš ji bez závorek.

square-free-derivative = Kořen násobnosti k má v derivaci násobnost k − 1, takže v jejich NSD je právě to, co se opakuje.
square-free-divide = Po vydělení NSD zůstane každý kořen jednou.

mistake-repeated-part = To je NSD mnohočlenu a derivace. Teď jím mnohočlen vyděl.
mistake-dropped-repeats = Násobné kořeny ti zmizely úplně. Každý z nich má jednou zůstat.
