//! Sets of real numbers.
//!
//! ```text
//! set          = [working "⇒"] (nothing | {name (":" | "=")} union)
//! union        = intersection {["∪" | "or" | "," | "and"] intersection}
//! intersection = part {("∩" | "and" | "\" | "except") part}
//! part         = named | interval | condition | braces | bracketed
//! named        = reals [sign | x | condition] | "∅" | [reals] x ("∈" | "=" | "∉") part
//! braces       = "{" [x ["∈" reals] ("|" | ":")] [union] "}"
//! bracketed    = "(" union ")"
//! reals        = "R" | "all"
//! ```
//!
//! Each rule is the method of its name. Intervals and conditions are in [`bounds`].

mod bounds;
mod expr;

pub(super) use bounds::End;
pub(crate) use expr::SetExpr;

use super::account::Account;
use super::nothing::says_nothing;
use super::{Reader, implied};
use crate::algebra::Relation;
use crate::algebra::budget::{self, Limit, MAX_DEPTH};
use crate::notation::syntax::parser::Parser;
use crate::notation::syntax::token::{Bracket, Lexeme, Token, Word};
use crate::notation::{Cause, Read};
use expr::{Joint, Sides};

/// A part takes several frames of the stack for each level.
const DEEPEST_PART: usize = MAX_DEPTH / 4;
const COST_OF_PART: usize = 500;
/// No more tokens than this are searched for an inequality.
const LONGEST_LOOK_AHEAD: usize = 60;

impl Reader {
    pub(super) fn set(&self, lexemes: &[Lexeme], account: &mut Account) -> Read<SetExpr> {
        let lexemes = account.conclusion(lexemes)?;
        if says_nothing(lexemes) {
            return Ok(SetExpr::EMPTY);
        }

        let mut rules = SetParser::new(self, lexemes);
        rules.skip_labels();
        let set = rules.union()?;

        rules.parser.finish()?;
        Ok(set)
    }

    /// The two ends of a stretch of the line, such as "−3; ∞".
    pub(super) fn ends(&self, lexemes: &[Lexeme]) -> Read<[End; 2]> {
        let mut rules = SetParser::new(self, lexemes);
        let ends = rules.two_ends()?;

        rules.parser.finish()?;
        Ok(ends)
    }
}

/// The rules of sets, over the parser of expressions, which keeps the place in the text.
struct SetParser<'a> {
    reader: &'a Reader,
    parser: Parser<'a>,
    /// How many parts are open.
    depth: usize,
}

impl<'a> SetParser<'a> {
    fn new(reader: &'a Reader, lexemes: &'a [Lexeme]) -> Self {
        Self {
            reader,
            parser: Parser::new(lexemes, true),
            depth: 0,
        }
    }

    fn next_is(&self, token: &Token) -> bool {
        self.parser.peek(0) == Some(token)
    }

    fn skip_word(&mut self, word: Word) -> bool {
        self.parser.skip(&Token::Word(word))
    }

    fn skip_reals(&mut self) -> bool {
        self.skip_word(Word::All)
            || self.parser.skip(&Token::Letter('R'))
            || self.parser.skip(&Token::Letter('r'))
    }

    /// Skips "K =" and "x:", but not the "x =" of a point.
    fn skip_labels(&mut self) {
        self.parser.skip(&Token::Colon);

        while let Some(name) = self.parser.peek(0)
            && let Some(sign) = self.parser.peek(1)
            && name.is_name()
            && (*sign == Token::Colon || (*sign == Token::Equals && *name != Token::Variable))
        {
            self.parser.at += 2;
        }
    }

    fn union(&mut self) -> Read<SetExpr> {
        let first = self.intersection()?;

        let mut rest = Vec::new();
        while let Some(joint) = self.union_joint() {
            rest.push((joint, self.intersection()?));
        }
        Ok(first.with_all(rest))
    }

    /// Takes what joins the next member of a union, if one follows.
    fn union_joint(&mut self) -> Option<Joint> {
        let joint = match self.parser.peek(0)? {
            Token::Word(Word::Or | Word::Union) | Token::Plus | Token::Bar => Joint::Or,
            Token::Word(Word::And) | Token::Comma | Token::Semicolon | Token::Colon => Joint::Comma,
            // Parts may also just stand side by side.
            Token::Variable | Token::Open(_) => return Some(Joint::Comma),
            _ => return None,
        };
        self.parser.at += 1;

        // As in "x < 1, or x > 2".
        if self.skip_word(Word::Or) {
            return Some(Joint::Or);
        }
        Some(joint)
    }

    fn intersection(&mut self) -> Read<SetExpr> {
        let begins_with_point = self.parser.peek(1) == Some(&Token::Equals);
        let first = self.part()?;

        let mut rest = Vec::new();
        while let Some(joint) = self.intersection_joint_ahead() {
            // Beside a point, "and" only lists.
            if begins_with_point && self.next_is(&Token::Word(Word::And)) {
                break;
            }
            self.parser.at += 1;

            let has_bracket = matches!(
                self.parser.peek(0),
                Some(Token::Open(_) | Token::Close(_) | Token::Compare(_))
            );
            rest.push((joint, self.part()?));

            if matches!(joint, Joint::Except) && !has_bracket {
                rest.extend(self.further_exceptions());
            }
        }
        Ok(first.with_all(rest))
    }

    /// What the next token would join with, if it goes on with an intersection.
    fn intersection_joint_ahead(&self) -> Option<Joint> {
        match self.parser.peek(0)? {
            Token::Intersection => Some(Joint::And),
            // Beside an interval, "and" only lists.
            Token::Word(Word::And) if self.inequality_follows() => Some(Joint::And),
            // In "but x ≠ 3" the condition does the excluding.
            Token::Word(Word::Except)
                if self.inequality_follows() && self.parser.peek(2) == Some(&Token::NotEqual) =>
            {
                Some(Joint::And)
            }
            Token::Word(Word::Except) | Token::Minus | Token::Divide => Some(Joint::Except),
            _ => None,
        }
    }

    /// Whether the variable is compared with something, between the next token and a separator.
    fn inequality_follows(&self) -> bool {
        let ahead: Vec<_> = (1..=LONGEST_LOOK_AHEAD)
            .map_while(|ahead| self.parser.peek(ahead))
            .take_while(|token| !token.separates())
            .collect();

        ahead.windows(2).any(|pair| match pair {
            [Token::Variable, sign] | [sign, Token::Variable] => {
                matches!(sign, Token::Compare(_) | Token::NotEqual)
            }
            _ => false,
        })
    }

    fn part(&mut self) -> Read<SetExpr> {
        budget::spend(COST_OF_PART);
        if self.depth > DEEPEST_PART {
            return Err(Cause::Limit(Limit::Depth).at(&self.parser.stuck().span));
        }

        self.depth += 1;
        let part = self.first_rule_that_fits();
        self.depth -= 1;
        part
    }

    /// Tries each kind of part from the same place. The error is that of the one that got furthest.
    fn first_rule_that_fits(&mut self) -> Read<SetExpr> {
        let rules = [
            Self::named,
            Self::interval,
            Self::condition,
            Self::braces,
            Self::bracketed,
        ];
        let start = self.parser.at;
        let mut furthest = self.parser.stuck();

        for rule in rules {
            let error = match rule(self) {
                Ok(part) => return Ok(part),
                Err(error) => error,
            };

            // It was an interval all right, so no other rule would do better.
            if error.cause == Cause::BackwardInterval {
                return Err(error);
            }

            if error.span.end > furthest.span.end {
                furthest = error;
            }
            self.parser.at = start;
        }
        Err(furthest)
    }

    /// The whole line or nothing by name, and "x ∈" before any part.
    fn named(&mut self) -> Read<SetExpr> {
        let mut says_all = false;
        while self.skip_reals() || self.skip_word(Word::Each) {
            says_all = true;
        }

        let second = self.parser.peek(1);
        if self.next_is(&Token::Variable) {
            match second {
                Some(Token::Word(Word::In) | Token::Equals) => {
                    self.parser.at += 2;
                    return self.part();
                }
                Some(Token::Word(Word::NotIn)) => {
                    self.parser.at += 2;
                    return Ok(SetExpr::ALL.with(Joint::Except, self.part()?));
                }
                Some(Token::Word(Word::All | Word::Each)) => {
                    self.parser.at += 1;
                    return self.part();
                }
                Some(Token::Compare(_) | Token::NotEqual) if says_all => return self.condition(),
                _ => {}
            }
        }

        if says_all {
            return Ok(self.whole_or_half_line());
        }

        // In "not x > 1" and "not (1, 2)" the word denies what follows, and names no set.
        let denies = matches!(second, Some(Token::Variable | Token::Open(_)));
        if !denies && self.skip_word(Word::Nothing) {
            return Ok(SetExpr::EMPTY);
        }
        Err(self.parser.stuck())
    }

    /// What may follow the name of the reals: a sign as in ℝ⁺, or the variable as in "all x".
    fn whole_or_half_line(&mut self) -> SetExpr {
        if let Some(half) = self.half_line() {
            return half;
        }

        self.parser.skip(&Token::Variable);
        SetExpr::ALL
    }

    /// The sign after the name in ℝ⁺ and ℝ⁻.
    fn half_line(&mut self) -> Option<SetExpr> {
        let carets = usize::from(self.next_is(&Token::Caret));
        let relation = match self.parser.peek(carets)? {
            Token::Plus => Relation::Greater,
            Token::Minus => Relation::Less,
            _ => return None,
        };

        // In "R − {1}" the sign joins two parts.
        if let Some(next) = self.parser.peek(carets + 1)
            && !next.separates()
            && !matches!(next, Token::Word(_) | Token::Minus)
        {
            return None;
        }

        let start = self.parser.at;
        self.parser.at += carets + 1;

        let zero = implied::zero(self.parser.span_from(start));
        let zero = self.real(zero).ok()?;
        Some(SetExpr::around(zero, Sides::of(relation)))
    }

    fn braces(&mut self) -> Read<SetExpr> {
        self.parser.expect(&Token::Open(Bracket::Curly))?;
        self.skip_head();

        let close = Token::Close(Bracket::Curly);
        if self.parser.skip(&close) {
            return Ok(SetExpr::EMPTY);
        }

        let set = self.union()?;
        self.parser.expect(&close)?;
        Ok(set)
    }

    /// The head of {x ∈ R : …} says nothing.
    fn skip_head(&mut self) {
        let start = self.parser.at;
        let marks = [Token::Bar, Token::Colon, Token::Divide, Token::Semicolon];

        let has_head = self.parser.skip(&Token::Variable)
            && (!self.skip_word(Word::In) || self.skip_reals())
            && marks.iter().any(|mark| self.parser.skip(mark));
        if !has_head {
            self.parser.at = start;
        }
    }

    fn bracketed(&mut self) -> Read<SetExpr> {
        self.parser.expect(&Token::Open(Bracket::Round))?;

        // Bare numbers in round brackets are an interval or a slip of the pen, never a list of
        // points.
        let start = self.parser.at;
        if self.end().is_ok() && self.relation().is_none() {
            return Err(self.parser.stuck());
        }
        self.parser.at = start;

        let set = self.union()?;
        self.parser.expect(&Token::Close(Bracket::Round))?;
        Ok(set)
    }
}
