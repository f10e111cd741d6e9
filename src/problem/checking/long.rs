//! The lines of a long division, in any country's layout.

use super::world::{Objection, Ruling, World, divides};
use crate::algebra::Poly;
use crate::locale::Text;
use crate::marking::Slip;
use crate::notation::{Math, Member, form};
use crate::problem::routes::factoring::as_written;
use crate::problem::routes::shortcuts::terms_of;
use crate::problem::task::Aim;
use crate::text;

/// What stands between a divisor and a dividend.
const BARS: [&str; 5] = ["|", "│", r"\mid", "⟌", " ) "];

/// A long division that is being written.
#[derive(Clone)]
pub(super) struct Long {
    dividend: Poly,
    divisor: Poly,
    /// The quotient's terms so far, and what they leave.
    quotient: Poly,
    rest: Poly,
    /// The multiple that has been written under `rest`, and is still to be subtracted.
    multiple: Option<Poly>,
    has_begun: bool,
}

/// Whether `part` is the first few terms of `whole`, as one brings them down.
fn is_start_of(part: &Poly, whole: &Poly) -> bool {
    let missing = whole - part;
    missing.is_zero() || !part.is_zero() && missing.degree() < part.lowest_power()
}

impl Long {
    pub(super) fn new(dividend: Poly, divisor: Poly) -> Self {
        Self {
            rest: dividend.clone(),
            dividend,
            divisor,
            quotient: Poly::ZERO,
            multiple: None,
            has_begun: false,
        }
    }

    fn next_term(&self) -> Option<Poly> {
        let power = self
            .rest
            .degree()
            .checked_sub(self.divisor.degree())
            .filter(|_| !self.rest.is_zero())?;
        Some(Poly::monomial(
            self.rest.lead() / self.divisor.lead(),
            power,
        ))
    }

    /// Half a round on: with the next multiple written, or with that subtracted.
    fn next(&self) -> Option<Self> {
        let term = self.next_term()?;

        Some(match &self.multiple {
            None => Self {
                multiple: Some(&term * &self.divisor),
                has_begun: true,
                ..self.clone()
            },
            Some(multiple) => {
                // A wrong multiple still takes the leading term away.
                let left = terms_of(&(&self.rest - multiple))
                    .into_iter()
                    .filter(|own| own.degree() < self.rest.degree());
                Self {
                    quotient: &self.quotient + &term,
                    rest: left.fold(Poly::ZERO, |sum, own| sum + own),
                    multiple: None,
                    ..self.clone()
                }
            }
        })
    }

    /// The next move, if the student is dividing this way.
    pub(super) fn hint(&self, world: &World) -> Option<Text> {
        if !self.has_begun {
            return None;
        }

        let rest = world.show(&self.rest);
        if let Some(multiple) = &self.multiple {
            let multiple = world.show(multiple);
            return Some(text!("hint-long-subtract", multiple, rest));
        }

        // A division on the way to the factors ends in no answer.
        world.asks_for_division().then(|| match self.next_term() {
            Some(_) => text!("hint-long-next-term", rest),
            None => text!("long-end"),
        })
    }

    /// The state that `line` shows, however many rounds it skips.
    fn after(&self, line: &Poly) -> Option<Self> {
        std::iter::successors(Some(self.clone()), Self::next).find(|state| match &state.multiple {
            Some(multiple) => line == multiple || *line == -multiple,
            None => is_start_of(line, &state.rest),
        })
    }

    fn result(&self) -> (Poly, Poly) {
        let last = std::iter::successors(Some(self.clone()), Self::next)
            .last()
            .unwrap_or_else(|| self.clone());
        (last.quotient, last.rest)
    }

    /// Whether it is the quotient as far as it goes, or one of its terms.
    fn is_of_quotient(&self, line: &Poly) -> bool {
        let (quotient, _) = self.result();
        is_start_of(line, &quotient) || terms_of(&quotient).contains(line)
    }

    /// Takes a wrong line for the one that was due, and says what is wrong with it.
    fn take_wrong(&mut self, line: &Poly, variable: char) -> Option<Objection> {
        let mut due = self.next()?;
        let show = |poly: &Poly| Math::poly(poly, variable);

        let objection = if let Some(right) = due.multiple.clone().filter(|_| {
            line.degree() == self.rest.degree() && terms_of(line).len() <= self.divisor.degree() + 1
        }) {
            due.multiple = Some(if line.lead() == -right.lead() {
                -line
            } else {
                line.clone()
            });
            Objection::new(text!(
                "line-wrong-multiple",
                term = show(&self.next_term()?),
                divisor = show(&self.divisor)
            ))
        } else {
            let multiple = due.multiple.clone().or(self.multiple.clone())?;
            if due.multiple.is_some() {
                due = due.next()?;
            }

            let lower = terms_of(&due.rest)
                .into_iter()
                .filter(|term| !line.is_zero() && term.degree() < line.lowest_power());
            let own = lower.fold(line.clone(), |sum, term| sum + term);
            let is_sign = terms_of(&(&own - &due.rest)).iter().all(|off| {
                let power = off.degree();
                own.coefficient(power) == -due.rest.coefficient(power)
                    || own.coefficient(power)
                        == self.rest.coefficient(power) + multiple.coefficient(power)
            });

            due.rest = own;
            let says = text!("line-wrong-subtraction", multiple = show(&multiple));
            Objection {
                slip: is_sign.then_some(Slip::OneCellSign),
                ..Objection::new(says)
            }
        };

        *self = due;
        Some(objection)
    }
}

impl World {
    fn asks_for_division(&self) -> bool {
        matches!(self.task.aim, Aim::Division(_) | Aim::Remainder(_))
    }

    /// A polynomial that stands by itself.
    fn lone_poly(&self, text: &str) -> Option<Poly> {
        let relations = self.reader.relations(text).ok()?;
        let [Member::Expr(expr)] = &relations.members[..] else {
            return None;
        };

        // A product or a fraction rewrites the problem, and is no line of a division.
        let is_flat = form::terms(expr)
            .iter()
            .all(|(_, term)| term.written_terms() == 1)
            || form::terms(expr).len() == 1 && as_written(expr).is_none();
        expr.poly()
            .filter(|_| is_flat && text.matches('(').count() < 2)
    }

    pub(super) fn as_long_division(&mut self, typed: &str) -> Option<Ruling> {
        if let Some(ruling) = self.as_heading_in_line(typed) {
            return Some(ruling);
        }

        let Some((left, right)) = BARS.iter().find_map(|bar| typed.split_once(bar)) else {
            let line = self.lone_poly(typed)?;
            return self.long_line(&line, false);
        };

        let parts: Vec<_> = [left, right]
            .into_iter()
            .filter(|part| !part.trim().is_empty())
            .map(|part| self.lone_poly(part))
            .collect::<Option<_>>()?;
        if let [first, second] = &parts[..]
            && (self.begin_long(first, second) || self.begin_long(second, first))
        {
            return Some(Ruling::Holds(text!("line-long-division")));
        }

        let divisor = self.long.as_ref()?.divisor.clone();
        let mut ruling = Ruling::Holds(text!("line-long-division"));
        for part in parts.iter().filter(|&part| *part != divisor) {
            ruling = ruling.and(|| self.long_line(part, true).unwrap_or(Ruling::Unknown));
        }
        Some(ruling)
    }

    /// "dividend : divisor = quotient", where the quotient may be only begun.
    fn as_heading_in_line(&mut self, typed: &str) -> Option<Ruling> {
        let (division, quotient) = typed.split_once('=').unwrap_or((typed, ""));
        let (dividend, divisor) = division.split_once([':', '÷'])?;
        let dividend = self.lone_poly(dividend)?;
        let divisor = self.lone_poly(divisor)?;

        let mut world = self.clone();
        if !world.begin_long(&dividend, &divisor) {
            return None;
        }
        let long = world.long.as_ref()?;

        let ruling = match self.lone_poly(quotient) {
            _ if quotient.trim().is_empty() => Ruling::Holds(text!("line-long-division")),
            Some(quotient) if long.is_of_quotient(&quotient) => {
                Ruling::Holds(text!("line-long-division"))
            }
            Some(_) => Ruling::fails(text!("line-wrong-quotient")),
            None => {
                self.long = world.long;
                return None;
            }
        };
        *self = world;
        Some(ruling)
    }

    /// Starts a division, if it is the problem's own or one of a polynomial that is being factored.
    fn begin_long(&mut self, dividend: &Poly, divisor: &Poly) -> bool {
        let fits = match &self.task.aim {
            Aim::Division(own) | Aim::Remainder(own) => {
                *dividend == self.task.poly && divisor == own
            }
            Aim::Roots(_) | Aim::Factors(_) | Aim::Signs(_) => {
                (1..dividend.degree()).contains(&divisor.degree())
                    && divides(dividend, &self.task.poly)
            }
            _ => false,
        };
        if !fits {
            return false;
        }

        self.long = Some(Long {
            has_begun: true,
            ..Long::new(dividend.clone(), divisor.clone())
        });
        if self.points().is_empty() && divides(divisor, dividend) {
            self.note_factor(divisor.clone());
            self.note_factor(dividend.div_rem(divisor).0);
        }
        true
    }

    /// `None` for a line that need not belong to a long division at all.
    fn long_line(&mut self, line: &Poly, has_bar: bool) -> Option<Ruling> {
        let long = self.long.as_ref()?;
        let holds = Some(Ruling::Holds(text!("line-long-division")));

        if *line == long.dividend && !long.has_begun {
            return None;
        }
        if let Some(state) = long.after(line) {
            self.long = Some(state);
            return holds;
        }
        if long.is_of_quotient(line) {
            return holds;
        }

        let is_due = line.degree() <= long.rest.degree()
            && (long.has_begun || has_bar)
            && long.next_term().is_some();
        let is_problems_own = self.asks_for_division();
        if !is_due || !is_problems_own && divides(line, &self.task.poly) {
            return None;
        }

        let mut long = long.clone();
        let objection = long.take_wrong(line, self.task.variable)?;
        if is_problems_own {
            self.division = Some(long.result());
        }
        self.long = Some(long);
        Some(Ruling::Fails(objection))
    }
}
