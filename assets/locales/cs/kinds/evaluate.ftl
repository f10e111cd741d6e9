kind-evaluate = Hodnota mnohočlenu
idea-evaluate = Opiš první koeficient. Pak pořád dokola násob dosazovaným číslem a přičítej další koeficient. Poslední číslo je hodnota.

question-evaluate = Urči { $count ->
        [one] hodnotu
        [few] hodnoty
       *[other] hodnoty
    } mnohočlenu { $poly } pro { $at }.

ask-point-value = Které číslo patří vlevo, když hledáš { $value }?
hint-point-value = To, které dosazuješ za { $variable }, i se svým znaménkem.
evaluate-quotient = Čísla před touto hodnotou jsou podíl po dělení výrazem { $divisor }.
