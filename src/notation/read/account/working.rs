//! The working that comes before an answer.

use super::Account;
use super::links::maths_of;
use super::member::{Maths, Member, Place, links_of, no_label};
use crate::algebra::{Poly, Relation};
use crate::math;
use crate::notation::read::chain::{is_approximately, is_equals};
use crate::notation::read::claim::{Says, Standing};
use crate::notation::read::label::{Label, Part};
use crate::notation::read::lexemes::Lexemes;
use crate::notation::read::list::items;
use crate::notation::syntax::token::{self, Lexeme, Token, outermost};
use crate::notation::{Cause, Read, Shape, Symbol, ToMath};

fn is_relation(token: &Token) -> bool {
    matches!(token, Token::Compare(_) | Token::NotEqual)
}

pub(super) fn without_final_separators(mut lexemes: &[Lexeme]) -> &[Lexeme] {
    while let [rest @ .., last] = lexemes
        && last.token.separates()
    {
        lexemes = rest;
    }
    lexemes
}

pub(super) fn is_lone_member(clause: &[Lexeme]) -> bool {
    let joins = |token: &Token| {
        is_equals(token) || is_approximately(token) || is_relation(token) || token.separates()
    };
    !outermost(clause).any(|(_, token)| joins(token))
}

impl Account<'_> {
    /// Takes statements that lead to the answer, and are no part of it.
    pub(in crate::notation::read) fn working(&mut self, clause: &[Lexeme]) -> Read<()> {
        // The −2 of "x = 2, −2" has the label of the number before it.
        let mut label = None;

        for line in items(clause) {
            let mut sides = Vec::new();
            for side in token::split(line, is_relation) {
                if side.token(0).is_some_and(is_equals) && !sides.is_empty()
                    || side.last_token().is_some_and(is_equals)
                {
                    return Err(no_label(line));
                }

                let members = links_of(side)
                    .into_iter()
                    .map(|link| self.member(link, Place::Working));
                sides.push(members.collect::<Read<Vec<_>>>()?);
            }
            if sides.iter().any(Vec::is_empty) {
                return Err(no_label(line));
            }

            if let [members] = &mut sides[..]
                && let [Member::Maths(maths)] = &members[..]
            {
                if maths.has_variable() {
                    self.lone_polynomial(maths);
                    continue;
                }
                members.insert(0, Member::Label(label.ok_or_else(|| no_label(line))?));
            }

            label = match sides[0][0] {
                Member::Label(label @ (Label::Unknown | Label::Name(_))) => Some(label),
                _ => None,
            };
            for members in &sides {
                self.chain_of_working(members)?;
            }
            self.inequalities(line, &sides);
        }
        Ok(())
    }

    fn standing(&self) -> Standing {
        if self.shape.seeks_unknown() {
            Standing::AboutAnswer
        } else {
            Standing::AboutVariable
        }
    }

    /// The polynomial as it was factored, in "(x − 1)(x − 2) ⇒ x = 1, 2".
    fn lone_polynomial(&mut self, maths: &Maths) {
        if let Some(poly) = maths.poly() {
            self.claim(
                maths.shown.clone().equals(&0usize),
                Says::Equation(poly, self.standing()),
            );
        }
    }

    fn chain_of_working(&mut self, members: &[Member]) -> Read<()> {
        let exact_at = self.equalities(members);
        if let Some(in_unknown) = maths_of(members).find(|maths| maths.has_variable()) {
            // An equation in the unknown must be checked, and with another letter it cannot be.
            let has_formula = members
                .iter()
                .any(|member| matches!(member, Member::Formula));
            if has_formula && matches!(self.shape, Shape::Unknown(_)) {
                return Err(Cause::NoLabel.at(&in_unknown.expr.span));
            }
            self.equations(members, self.standing());
        }

        let Member::Maths(value) = &members[exact_at] else {
            return Ok(());
        };

        match members[0] {
            Member::Label(Label::Unknown) => self.value_of_unknown(value),
            Member::Label(label) if label.is_letter('D') => self.discriminant(Part::Whole, value),
            _ => {}
        }
        self.labelled(members, value, false)
    }

    /// A decimal may stand for a root that it is not equal to, so it makes no claim.
    fn value_of_unknown(&mut self, value: &Maths) {
        if let Some(numbers) = value.numbers()
            && !value.expr.has_decimal()
        {
            let shown = self
                .reader
                .variable_or_usual()
                .to_math()
                .equals(&value.shown);
            self.claim(
                shown,
                Says::Equation(Poly::from_roots(&numbers), self.standing()),
            );
        }
    }

    fn inequalities(&mut self, line: &[Lexeme], sides: &[Vec<Member>]) {
        let signs = line.tokens().filter(|token| is_relation(token));

        for (sign, pair) in signs.zip(sides.windows(2)) {
            let Token::Compare(relation) = *sign else {
                continue;
            };
            let Some(right) = maths_of(&pair[1]).next() else {
                continue;
            };

            if let Some(left) = maths_of(&pair[0]).next_back() {
                self.inequality(left, relation, right);
            } else if matches!(
                pair[0][0],
                Member::Label(Label::Discriminant(Part::Whole | Part::Quarter))
            ) && right.poly().is_some_and(|poly| poly.is_zero())
            {
                let shown = math!['Δ', Symbol::Compare(relation), right.shown];
                self.claim(shown, Says::DiscriminantSign(relation));
            }
        }
    }

    fn inequality(&mut self, left: &Maths, relation: Relation, right: &Maths) {
        let (Some(one), Some(other)) = (left.poly(), right.poly()) else {
            return;
        };
        let poly = one - other;
        let shown = math![left.shown, Symbol::Compare(relation), right.shown];

        if poly.degree() > 0 {
            self.claim(shown, Says::Inequality(poly, relation));
        } else if poly.is_real() && !relation.holds(poly.lead().sign()) {
            self.claim(shown, Says::Falsehood(left.shown.clone()));
        }
    }
}
