kind-factor = Rozklad na součin
idea-factor = Každý kořen r dává činitel x − r. Hledej kořeny schématem, děl jejich činiteli a nezapomeň na vedoucí koeficient.

question-factor = Rozlož { $poly } úplně na součin { $over }.

factor-unwritable = Úplnou odpověď nelze zapsat: { $factor } se { $over } pomocí druhých odmocnin nerozloží. Zadej raději racionální rozklad: nastav „over“ na „rationals“.
factor-collect = Každý kořen r dává činitel { $variable } − r. Do součinu patří ještě vedoucí koeficient a to, co rozložit nejde.

mistake-lost-leading = Tvé činitele mají správné kořeny, ale po roznásobení musí být vedoucí koeficient { $lead }. Vpředu chybí číslo.
mistake-lost-multiplicity = Všechny činitele jsou správně, ale některý se opakuje. Součet stupňů musí být { $degree }.
