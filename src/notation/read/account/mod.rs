//! Accounting for everything that stands round an answer, so that no text is thrown away.
//!
//! ```text
//! text    = {working "⇒"} chain
//! working = line {separator line}
//! line    = chain {relation chain}
//! chain   = member {("=" | ":" | "∈" | "≈") member}
//! member  = label | formula | sum {"′"}
//! ```
//!
//! One member of the last chain is the answer. Every other piece is a label, becomes a claim, or
//! makes the text unreadable.

mod labels;
mod links;
mod member;
mod working;

use super::chain::{self, is_therefore, last_member};
use super::claim::{Claim, Reading, Says, Standing};
use super::lexemes::Lexemes;
use super::{Answer, Reader, Shape};
use crate::notation::syntax::token::{self, Lexeme, Token};
use crate::notation::{Cause, Math, Read};
use member::{Link, Place, links_of};

/// What has been found so far round the answer of one reading.
pub(super) struct Account<'a> {
    reader: &'a Reader,
    shape: &'a Shape,
    /// A word that is not known may head a text. Further on it could be "rejected" or "wrong",
    /// unless the text labels its values with words from the start.
    labels_with_words: bool,
    claims: Vec<Claim>,
}

/// The member of a chain that is its answer.
pub(super) struct Chosen<'l> {
    pub exact: &'l [Lexeme],
    /// A rounding of it that ends the chain.
    pub rounded: Option<&'l [Lexeme]>,
}

impl<'a> Account<'a> {
    pub(super) fn new(reader: &'a Reader, shape: &'a Shape, lexemes: &[Lexeme]) -> Self {
        Self {
            reader,
            shape,
            labels_with_words: lexemes.token(0) == Some(&Token::UnknownWord),
            claims: Vec::new(),
        }
    }

    pub(super) fn shape(&self) -> &'a Shape {
        self.shape
    }

    /// An account that goes on from here, for a second reading of the same text.
    pub(super) fn branch(&self) -> Self {
        Self {
            claims: self.claims.clone(),
            ..*self
        }
    }

    pub(super) fn claim(&mut self, shown: Math, says: Says) {
        self.claims.push(Claim { shown, says });
    }

    pub(super) fn has_unsolved(&self) -> bool {
        let mut said = self.claims.iter().map(|claim| &claim.says);
        said.any(|says| matches!(says, Says::Equation(_, Standing::Unsolved)))
    }

    pub(super) fn reading(&self, answer: Answer) -> Reading {
        Reading {
            answer,
            claims: self.claims.clone(),
            doubt: None,
        }
    }

    /// What follows the last "so" or ⇒, with all before it taken as working.
    pub(super) fn conclusion<'l>(&mut self, lexemes: &'l [Lexeme]) -> Read<&'l [Lexeme]> {
        let conclusion = chain::conclusion(lexemes);
        if self.reader.is_thorough() {
            let before = &lexemes[..lexemes.len() - conclusion.len()];
            for clause in token::split(before, is_therefore) {
                self.working(clause)?;
            }
        }
        Ok(conclusion)
    }

    /// The member of a chain that is its value.
    pub(super) fn value<'l>(&mut self, lexemes: &'l [Lexeme]) -> Read<&'l [Lexeme]> {
        match self.value_or_equation(lexemes)? {
            Some(chosen) => Ok(chosen.exact),
            None => Err(Cause::NumberWanted.at(&token::span_of(lexemes))),
        }
    }

    /// `None` for an equation that is still to be solved.
    pub(super) fn value_or_equation<'l>(
        &mut self,
        lexemes: &'l [Lexeme],
    ) -> Read<Option<Chosen<'l>>> {
        let is_chain = |token: &Token| chain::is_equals(token) || chain::is_approximately(token);
        if !self.reader.is_thorough() || !lexemes.tokens().any(is_chain) {
            return Ok(Some(Chosen {
                exact: last_member(lexemes)?,
                rounded: None,
            }));
        }

        let links = self.last_chain(lexemes)?;
        self.answer_of(&links)
    }

    /// Whether it need not equal what its arrow points to. A formula leads to its derivative, a
    /// point to its value, and one approximation to the next.
    fn only_leads_on(&self, clause: &[Lexeme]) -> bool {
        match self.shape {
            Shape::Rounded => true,
            Shape::ValuesAt(points) => self
                .reader
                .point_in(clause)
                .is_some_and(|point| points.contains(&point)),
            other => other.takes_formula() && clause.has(&Token::Variable),
        }
    }

    /// The links of the chain that ends the text. An arrow after a lone number stands for "=".
    fn last_chain<'l>(&mut self, lexemes: &'l [Lexeme]) -> Read<Vec<Link<'l>>> {
        let mut clauses = token::split(lexemes, is_therefore);
        let last = clauses.pop().unwrap_or_default();

        let mut links = Vec::new();
        for clause in clauses {
            let clause = working::without_final_separators(clause);
            if !working::is_lone_member(clause) || self.shape.seeks_unknown() {
                self.working(clause)?;
            } else if self.only_leads_on(clause) {
                self.member(
                    Link {
                        lexemes: clause,
                        is_approximate: false,
                    },
                    Place::Working,
                )?;
            } else {
                links.extend(links_of(clause));
            }
        }

        let ends_in_value =
            !chain::right_side(last).is_empty() && last.last_token() != Some(&Token::Approximately);
        if !ends_in_value && let Some(end) = lexemes.last() {
            return Err(Cause::EndsEarly.at(&end.span));
        }
        links.extend(links_of(last));
        Ok(links)
    }
}
