//! Polynomials in several letters.

use crate::algebra::{Lettered, Number, Powers};
use crate::notation::write::math::Atom;
use crate::notation::{Math, ToMath};

fn term(coefficient: &Number, powers: &Powers) -> Math {
    let letters = powers
        .iter()
        .map(|(letter, &power)| letter.to_math().power(power));
    Math::term(
        coefficient,
        letters.fold(Math::default(), |product, next| product.then(&next)),
    )
}

/// The terms go by falling powers of the first letter, then of the next.
impl ToMath for Lettered {
    fn to_math(&self) -> Math {
        let letters = self.letters();
        let mut terms: Vec<_> = self.terms().collect();
        terms.sort_by_cached_key(|(powers, _)| {
            letters
                .iter()
                .map(|letter| powers.get(letter).copied())
                .collect::<Vec<_>>()
        });

        Math::sum(
            terms
                .into_iter()
                .rev()
                .map(|(powers, coefficient)| term(coefficient, powers)),
        )
    }
}

impl Math {
    /// By falling powers of `variable`, each with its whole coefficient.
    pub fn lettered(value: &Lettered, variable: char) -> Self {
        let parts = value.by_powers_of(variable).into_iter().rev();
        Self::sum(
            parts.map(|(power, coefficient)| Self::lettered_term(&coefficient, variable, power)),
        )
    }

    pub fn lettered_term(coefficient: &Lettered, variable: char, power: usize) -> Self {
        if let Some(number) = coefficient.as_number() {
            return Self::monomial(&number, variable, power);
        }
        if power == 0 || coefficient.terms().len() == 1 {
            return (coefficient * &Lettered::power_of(variable, power)).to_math();
        }

        coefficient
            .to_math()
            .bracketed()
            .then(&variable.to_math().power(power))
    }

    /// With other maths in the place of each letter that `replacement` has some for.
    pub fn replacing(&self, replacement: &impl Fn(char) -> Option<Self>) -> Self {
        let inside = |inner: &Self| inner.replacing(replacement);

        let mut atoms = Vec::new();
        for atom in &self.0 {
            match atom {
                Atom::Letter(letter) if let Some(math) = replacement(*letter) => {
                    atoms.extend(math.0);
                }
                Atom::Fraction(top, bottom) => {
                    atoms.push(Atom::Fraction(inside(top), inside(bottom)));
                }
                Atom::Inline(inner) => atoms.push(Atom::Inline(inside(inner))),
                other => atoms.push(other.clone()),
            }
        }
        Self(atoms)
    }
}
