//! Equations in several letters, solved by putting one letter after another into the rest.

use super::{Lettered, Poly};

/// One letter written by the others.
pub(crate) struct Elimination {
    pub letter: char,
    pub value: Lettered,
    /// The other equations, once it is put into them.
    pub left: Vec<Lettered>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unsolved {
    Contradictory,
    /// Several letters are left, and no equation is linear in any of them.
    Beyond,
}

pub(crate) struct System {
    pub eliminations: Vec<Elimination>,
    /// What the one letter that could not be eliminated is a root of.
    pub last: Option<(char, Poly)>,
}

/// The equation to use next and its letter: the shortest, and a coefficient of ±1 if there is one.
fn easiest(equations: &[Lettered]) -> Option<(usize, char, Lettered)> {
    let mut choices = Vec::new();
    for (index, equation) in equations.iter().enumerate() {
        for letter in equation.letters().into_iter().rev() {
            choices.extend(equation.root_in(letter).map(|value| (index, letter, value)));
        }
    }

    choices.into_iter().min_by_key(|(index, letter, value)| {
        let coefficient = equations[*index].lead(*letter).constant_term();
        (value.letters().len(), !coefficient.pow(2).is_one())
    })
}

/// What all of `equations` come to, if they are in one letter.
fn common_part(equations: &[Lettered]) -> Result<Option<(char, Poly)>, Unsolved> {
    let Some(letter) = equations
        .first()
        .and_then(|first| first.letters().pop_first())
    else {
        return Ok(None);
    };

    let mut common = Poly::ZERO;
    for equation in equations {
        let poly = equation
            .as_poly(letter)
            .filter(Poly::is_rational)
            .ok_or(Unsolved::Beyond)?;
        common = if common.is_zero() {
            poly
        } else {
            common.gcd(&poly)
        };
    }

    if common.degree() == 0 {
        return Err(Unsolved::Contradictory);
    }
    Ok(Some((letter, common)))
}

impl System {
    /// Each equation says that its polynomial is 0.
    pub(crate) fn solve(equations: &[Lettered]) -> Result<Self, Unsolved> {
        let mut left = equations.to_vec();
        let mut eliminations = Vec::new();
        left.retain(|equation| !equation.is_zero());

        while let Some((used, letter, value)) = easiest(&left) {
            left.remove(used);
            left = left
                .iter()
                .map(|equation| equation.at(letter, &value))
                .collect();
            left.retain(|equation| !equation.is_zero());

            eliminations.push(Elimination {
                letter,
                value,
                left: left.clone(),
            });
        }

        if left.iter().any(|equation| equation.as_number().is_some()) {
            return Err(Unsolved::Contradictory);
        }
        Ok(Self {
            last: common_part(&left)?,
            eliminations,
        })
    }

    /// `expression` in the letters that were not eliminated.
    pub(crate) fn reduced(&self, expression: &Lettered) -> Lettered {
        let put_in = |so_far: Lettered, known: &Elimination| so_far.at(known.letter, &known.value);
        self.eliminations.iter().fold(expression.clone(), put_in)
    }
}
