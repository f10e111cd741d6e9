//! The remainder of a polynomial whose powers are too high for a table.

use super::division::Division;
use crate::algebra::Lettered;
use crate::notation::{Math, Symbol, ToMath, math};
use crate::text;
use crate::working::{Move, Wanted, Working};

/// The remainders of the powers are followed this far in search of a number.
const LONGEST_CYCLE: usize = 24;

impl Division {
    fn remainder_of_power(&self, power: usize) -> Lettered {
        Lettered::power_of(self.variable, power).remainder(&self.divisor, self.variable)
    }

    /// The lowest power that leaves no variable, and what it does leave.
    fn cycle(&self) -> Option<(usize, Lettered)> {
        let mut remainders =
            (1..=LONGEST_CYCLE).map(|power| (power, self.remainder_of_power(power)));
        remainders.find(|(_, remainder)| remainder.degree_in(self.variable) == 0)
    }

    /// Each high power gives way to what it leaves.
    pub(super) fn by_powers(&self, working: &mut Working) {
        let variable = self.variable;
        let divisor = self.show(&self.divisor);
        let power_of = |power: usize| variable.to_math().power(power);
        let wanted = |value: &Lettered| Wanted::Lettered(value.clone(), self.letters.clone());
        working.make_move(Move::Substitution);

        let cycle = self.cycle();
        if let Some((length, value)) = &cycle {
            let power = power_of(*length);
            working.line_of_words(text!("powers-leaves", power, remainder = value));

            let prompt = text!("ask-power-remainder", power, divisor);
            working
                .step(text!("powers-cycle", power, divisor, value))
                .ask(
                    prompt,
                    text!("hint-power-cycle", power, divisor),
                    wanted(value),
                );
        }

        let mut powers: Vec<_> = self
            .dividend
            .by_powers_of(variable)
            .into_keys()
            .rev()
            .collect();
        powers.retain(|&power| power >= self.divisor.degree_in(variable));
        for exponent in powers {
            let remainder = self.remainder_of_power(exponent);
            let power = power_of(exponent);

            let says = match &cycle {
                Some((length, _)) => text!(
                    "powers-split",
                    split = power
                        .clone()
                        .equals(&in_cycles(variable, exponent, *length))
                ),
                None => text!("powers-squaring", power),
            };
            working.line_of_words(text!(
                "powers-leaves",
                power,
                remainder = self.show(&remainder)
            ));
            working.step(says.clone()).ask(
                text!("ask-power-remainder", power, divisor),
                says,
                wanted(&remainder),
            );
        }
    }
}

/// x⁷ as (x³)²·x.
fn in_cycles(variable: char, exponent: usize, length: usize) -> Math {
    let cycles = variable
        .to_math()
        .power(length)
        .bracketed()
        .raised(&(exponent / length));

    match exponent % length {
        0 => cycles,
        rest => math![cycles, Symbol::Times, variable.to_math().power(rest)],
    }
}
