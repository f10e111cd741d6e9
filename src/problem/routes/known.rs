//! The roots that a problem gives away.

use crate::algebra::{self, Factorisation, Number, Poly};
use crate::locale::Text;
use crate::notation::{Math, value_at};
use crate::problem::given::Given;
use crate::problem::input::KNOWN;
use crate::problem::{Fault, Subject};
use crate::text;

#[derive(Default)]
pub(crate) struct Known {
    /// With repeats.
    pub roots: Vec<Number>,
    /// The factor that they were given as.
    factor: Option<Math>,
}

impl Known {
    /// A root, a list of them, or a factor.
    pub(in crate::problem) fn read(given: &Given, subject: &Subject) -> Result<Self, Fault> {
        if !given.has(KNOWN) {
            return Ok(Self::default());
        }

        let roots = match given.number(KNOWN) {
            Ok(root) => vec![root],
            Err(fault) => match (given.numbers(KNOWN), given.poly(KNOWN)) {
                (Ok(roots), _) => roots,
                (_, Ok(factor)) if factor.degree() > 0 => return Self::of_factor(&factor, subject),
                _ => return Err(fault),
            },
        };

        for root in &roots {
            let value = subject.poly.at(root);
            if !value.is_zero() {
                return Err(KNOWN.fault(text!(
                    "known-is-no-root",
                    value = value_at(root).equals(&value)
                )));
            }
        }
        Ok(Self {
            roots,
            factor: None,
        })
    }

    fn of_factor(poly: &Poly, subject: &Subject) -> Result<Self, Fault> {
        let factor = subject.show(poly);

        let (_, remainder) = subject.poly.div_rem(poly);
        if !remainder.is_zero() {
            return Err(KNOWN.fault(text!(
                "known-is-no-factor",
                factor,
                remainder = subject.show(&remainder)
            )));
        }

        let roots =
            exact_roots(poly).ok_or_else(|| KNOWN.fault(text!("known-factor-too-hard", factor)))?;
        Ok(Self {
            roots,
            factor: Some(factor),
        })
    }

    /// Adds what is known to a question.
    pub(crate) fn after(&self, question: Text) -> Text {
        match (&self.factor, &self.roots[..]) {
            (Some(factor), _) => question.and(&text!("question-known-factor", factor)),
            (None, []) => question,
            (None, [known]) => question.and(&text!("question-known", known)),
            (None, several) => {
                question.and(&text!("question-known-roots", known = Math::list(several)))
            }
        }
    }
}

/// All of them, with repeats.
fn exact_roots(poly: &Poly) -> Option<Vec<Number>> {
    if poly.degree() == 1 {
        return Some(vec![-poly.monic().coefficient(0)]);
    }
    if !poly.is_rational() {
        return None;
    }

    let mut roots = Vec::new();
    for factor in Factorisation::new(poly).factors {
        for part in algebra::split(&factor.base) {
            if part.degree() > 1 {
                return None;
            }
            roots.extend(vec![-part.coefficient(0); factor.exponent]);
        }
    }
    Some(roots)
}
