//! A sign chart: its head, a row for each factor, or a line for each stretch between the roots.

use std::cmp::Ordering;

use super::inequalities::{both, is_within};
use super::world::{Ruling, World, divides};
use super::written::Written;
use crate::algebra::{Factorisation, Poly, RealSet, Relation};
use crate::notation::{Cue, Member, Passage, Role};
use crate::problem::kinds::signs_along;
use crate::problem::task::Aim;
use crate::text;

const BARS: [char; 3] = ['|', '│', ':'];

fn sign_of(character: char) -> Option<Ordering> {
    match character {
        '+' => Some(Ordering::Greater),
        '-' | '−' => Some(Ordering::Less),
        '0' => Some(Ordering::Equal),
        _ => None,
    }
}

impl World {
    /// "x | −3 1 2", over the rows of signs.
    pub(super) fn is_head_of_chart(&self, corner: &str, rest: &str) -> bool {
        if !matches!(self.task.aim, Aim::Signs(_))
            || corner != self.task.variable.to_string()
            || !self.task.poly.is_rational()
        {
            return false;
        }

        let (roots, _) = Factorisation::new(&self.task.poly).signs();
        let exact = roots
            .iter()
            .map(|root| root.as_exact().cloned().map(Poly::constant));
        let is_finite = |word: &&str| !word.contains('∞') && !word.contains("inf");
        let finite: Vec<_> = rest.split(' ').filter(is_finite).collect();
        self.polys_in(&finite.join(" "))
            .is_some_and(|cells| Some(cells) == exact.collect())
    }

    /// The sign that a line ends in, as a word or as itself.
    fn last_sign(&self, text: &str) -> Option<Relation> {
        let word = self.reader.passages(text).last().and_then(Passage::cue);

        match (word, text.trim_end().chars().last()?) {
            (Some(Cue::Positive), _) | (_, '+') => Some(Relation::Greater),
            (Some(Cue::Negative), _) | (_, '-' | '−') => Some(Relation::Less),
            _ => None,
        }
    }

    /// "1 < x < 4: negative", or "(1, 4) | + − −" with the sign of the product last.
    pub(super) fn as_sign_on_stretch(&mut self, typed: &str) -> Option<Ruling> {
        if !matches!(self.task.aim, Aim::Signs(_)) || !self.task.poly.is_rational() {
            return None;
        }
        let sign = self.last_sign(typed)?;
        let (place, said) = typed.split_once(BARS).unwrap_or((typed, ""));

        let readings = Written::readings(place, &self.reader, self.task.variable, None);
        let stretch = self.stretch(readings.first()?.parts.first()?.first()?)?;

        // The polynomial may have been turned round since the problem was set.
        let has_sign = |poly: &Poly| is_within(&stretch, &Factorisation::new(poly).solve(sign));
        if has_sign(&self.task.poly) || has_sign(&self.problem.task().poly) {
            return Some(Ruling::Holds(text!("line-signs")));
        }

        // With more on the line, the sign may be that of a factor.
        let passages = self.reader.passages(said);
        let is_alone = matches!(&passages[..], [only] if only.role != Role::Maths || only.text.chars().count() == 1);
        let opposite = Factorisation::new(&self.task.poly).solve(sign.reversed());
        if !is_alone || both(&stretch, &opposite) != stretch {
            return Some(Ruling::Unknown);
        }

        self.solution = self
            .solution
            .combine(&stretch, |was, is_here| was != is_here);
        let factor = self.show(&self.task.poly);
        Some(Ruling::fails(text!("line-wrong-signs", factor)))
    }

    /// Whether it is just one of the open stretches between the roots.
    pub(super) fn is_one_gap(&self, set: &RealSet) -> bool {
        if !self.task.poly.is_rational() || set.pieces().len() != 1 || set.cuts().is_empty() {
            return false;
        }

        let (roots, _) = Factorisation::new(&self.task.poly).signs();
        set.cuts().iter().all(|cut| roots.contains(cut))
            && !roots.iter().any(|root| set.contains(root))
    }

    /// Whether it is the whole line of numbers, cut at the roots.
    pub(super) fn is_partition(&self, set: &RealSet) -> bool {
        if !self.task.poly.is_rational() {
            return false;
        }

        let (roots, _) = Factorisation::new(&self.task.poly).signs();
        let everything = RealSet::constant(true);
        !roots.is_empty() && set.cuts() == roots && set.has_same_gaps(&everything)
    }

    /// "x − 1 | − 0 +", with or without the signs at the roots.
    pub(super) fn as_sign_row(&self, typed: &str) -> Option<Ruling> {
        if !matches!(self.task.aim, Aim::Signs(_)) {
            return None;
        }

        let (label, signs) = typed
            .split_once(BARS)
            .or_else(|| typed.trim().split_once("  "))?;
        let marks = signs
            .chars()
            .filter(|character| !character.is_whitespace() && !"|│".contains(*character));
        let typed: Vec<_> = marks
            .map(sign_of)
            .collect::<Option<_>>()
            .filter(|signs: &Vec<_>| signs.len() > 1)?;

        let factor = match &self.reader.relations(label).ok()?.members[..] {
            [Member::Function { order: 0, .. }] => self.task.poly.clone(),
            [Member::Expr(expr)] => expr
                .poly()
                .filter(|factor| factor.is_rational() && divides(factor, &self.task.poly))?,
            _ => return None,
        };
        let (roots, _) = Factorisation::new(&self.task.poly).signs();
        let everywhere = signs_along(&Factorisation::new(&factor), &roots);

        let on_gaps: Vec<_> = everywhere.iter().copied().step_by(2).collect();
        let with_zeros = everywhere
            .iter()
            .enumerate()
            .filter(|(at, sign)| at % 2 == 0 || sign.is_eq());
        let forms = [
            with_zeros.map(|(_, &sign)| sign).collect(),
            on_gaps,
            everywhere.clone(),
        ];

        // The whole polynomial may have been turned round since the chart's label was chosen.
        let is_whole = factor.degree() == self.task.poly.degree()
            && label.contains('(')
            && !label.contains(['+', '-', '−']);
        let turned: Vec<_> = typed.iter().map(|sign| sign.reverse()).collect();
        Some(if forms.contains(&typed) {
            Ruling::Holds(text!("line-signs"))
        } else if forms.iter().any(|form| form.len() == typed.len())
            && !(is_whole && forms.contains(&turned))
        {
            Ruling::fails(text!("line-wrong-signs", factor = self.show(&factor)))
        } else {
            Ruling::Unknown
        })
    }
}
