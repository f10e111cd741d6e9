//! The places where a problem's one reading may not be the one that was meant.
//!
//! A problem has no right answer to choose a reading by, so both are named, each in a spelling that
//! can mean nothing else.

use super::chain::is_equals;
use super::commas::{is_group_of_three, may_lead_groups};
use super::doubts::is_fractional_power;
use super::label::Label;
use super::lexemes::{Lexemes, as_count};
use super::number_spellings::{mixed_frac, power_of_ten};
use super::respelling::raised_point;
use super::spelt::Spelt;
use super::{Reader, list};
use crate::notation::Span;
use crate::notation::syntax::lexer;
use crate::notation::syntax::token::{self, Bracket, Lexeme, Token, span_of, unwrapped};
use std::ops::Range;

/// What an input of a problem is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ReadAs {
    Poly,
    Number,
    Numbers,
    Numeral,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Misreading {
    pub span: Span,
    /// What the text at the span is taken for.
    pub read: String,
    /// What else it may mean. `None` where a part of it is passed over.
    pub meant: Option<String>,
}

impl Spelt<'_> {
    /// The characters of some lexemes, as they were typed.
    fn cut(&self, places: Range<usize>) -> String {
        self.typed[span_of(&self.lexemes[places])].iter().collect()
    }

    fn one(&self, at: usize) -> String {
        self.cut(at..at + 1)
    }

    fn misreading(&self, places: Range<usize>, read: String, meant: String) -> Misreading {
        Misreading {
            span: span_of(&self.lexemes[places]),
            read,
            meant: Some(meant),
        }
    }
}

/// Whether it has none of the marks that the rules here begin with. Most problems have none.
fn is_plain(text: &str, read_as: ReadAs) -> bool {
    let has_doubtful_space = text.contains(' ') && (read_as != ReadAs::Poly || !text.contains('x'));
    let has_doubtful_equals = text.contains('=') && read_as != ReadAs::Poly;
    let has_mark =
        text.contains(['e', 'E', ',', '·', '\\', '\u{a0}', '\u{202f}']) || text.contains("^1/");

    !has_doubtful_space && !has_doubtful_equals && !has_mark
}

impl Reader {
    pub(crate) fn misreading(&self, text: &str, read_as: ReadAs) -> Option<Misreading> {
        if is_plain(text, read_as) {
            return None;
        }

        let typed: Vec<char> = text.chars().collect();
        let lexemes = lexer::lex(text, self).ok()?;
        let text = Spelt {
            lexemes: &lexemes,
            typed: &typed,
        };

        let anywhere =
            |rule: &dyn Fn(usize) -> Option<Misreading>| (0..lexemes.len()).find_map(rule);
        match read_as {
            ReadAs::Numeral => self.grouped(text, "."),
            ReadAs::Poly => self
                .coefficients(text)
                .or_else(|| anywhere(&|at| in_any_number(text, at, read_as))),
            ReadAs::Number => {
                passed_over(text).or_else(|| anywhere(&|at| in_any_number(text, at, read_as)))
            }
            ReadAs::Numbers => passed_over(text)
                .or_else(|| self.grouped(text, "; "))
                .or_else(|| {
                    anywhere(&|at| {
                        in_any_number(text, at, read_as)
                            .or_else(|| in_row(text, at))
                            .or_else(|| lost_separator(text, at))
                    })
                }),
        }
    }

    /// All of the text is one number with commas between its thousands, which are read as `mark`.
    fn grouped(&self, text: Spelt, mark: &str) -> Option<Misreading> {
        let start = usize::from(text.token(0)?.is_sign());
        let groups = token::split(&text.lexemes[start..], |token| *token == Token::Comma);
        let (lead, rest) = groups.split_first()?;

        let is_group = |group: &&[Lexeme]| {
            group.len() == 1 && group.is_tight(0) && group.digits(0).is_some_and(is_group_of_three)
        };
        let is_grouped = lead.len() == 1
            && may_lead_groups(lead.digits(0)?)
            && !rest.is_empty()
            && rest.iter().all(is_group);

        // A list never has a member such as 000, so there it is read as thousands already.
        let has_leading_zero = rest
            .iter()
            .any(|group| group.digits(0).is_some_and(token::Digits::has_leading_zero));
        let is_settled = self.decimal_comma || has_leading_zero && mark != ".";
        if !is_grouped || is_settled {
            return None;
        }

        let all = 0..text.lexemes.len();
        let typed = text.cut(all.clone());
        Some(text.misreading(all, typed.replace(',', mark), typed.replace(',', "")))
    }

    /// Coefficients that are read as one constant: [1 -5 -6], or [1,2] with a decimal comma.
    fn coefficients(&self, text: Spelt) -> Option<Misreading> {
        let lexemes = text.lexemes;
        if lexemes
            .tokens()
            .any(|token| token.is_name() || matches!(token, Token::Compare(_) | Token::Equals))
        {
            return None;
        }

        let is_bracketed =
            unwrapped(lexemes).is_some() && lexemes[0].token == Token::Open(Bracket::Square);
        let inside = if is_bracketed {
            1..lexemes.len() - 1
        } else {
            0..lexemes.len()
        };
        let typed = text.cut(inside.clone());
        let all = 0..lexemes.len();

        let commas = lexemes.tokens().filter(|token| token.separates()).count();
        if commas == 0 {
            let opens_number = |at: usize| {
                lexemes[at].token.is_sign()
                    && lexemes[at].spaced
                    && lexemes.is_tight(at + 1)
                    && lexemes.follows_operand(at)
            };
            let whole: String = text.typed.iter().collect();
            let is_constant = || {
                self.statement(&whole, false)
                    .is_ok_and(|read| read.expr.is_some())
            };
            if !inside.into_iter().any(opens_number) || !is_constant() {
                return None;
            }

            let numbers: Vec<_> = typed.split_whitespace().collect();
            return Some(text.misreading(
                all,
                numbers.concat(),
                format!("[{}]", numbers.join("; ")),
            ));
        }

        if let Some(lost) = (0..lexemes.len()).find_map(|at| lost_separator(text, at)) {
            return Some(lost);
        }

        let is_one_decimal = self.decimal_comma
            && commas == 1
            && typed.contains(',')
            && !typed.contains([' ', ';'])
            && !typed.contains(",-");
        if !is_bracketed || !is_one_decimal {
            return None;
        }
        Some(text.misreading(
            all,
            typed.replace(',', "."),
            format!("[{}]", typed.replace(',', "; ")),
        ))
    }
}

/// 1e3, 1\frac12, 2·5 and 2^1/2.
fn in_any_number(text: Spelt, at: usize, read_as: ReadAs) -> Option<Misreading> {
    if let Some(rewrite) = power_of_ten(text, at) {
        let end = at + rewrite.length;
        let digits = text.one(at);
        let exponent = text.cut(at + 2..end);

        let read = match read_as {
            ReadAs::Numbers => format!("{digits}; {exponent}"),
            // With a sign after it, the e is the variable of a sum such as 2e-1.
            _ if rewrite.length > 3 => return None,
            _ => format!("{digits}*e^{exponent}"),
        };
        return Some(text.misreading(at..end, read, format!("{digits}*10^({exponent})")));
    }

    if let Some(rewrite) = mixed_frac(text, at)
        && let [Token::Vulgar(top, bottom)] = rewrite.tokens[..]
    {
        let whole = text.one(at - 1);
        let read = format!("{whole}*{top}/{bottom}");
        return Some(text.misreading(
            at - 1..at + rewrite.length,
            read,
            format!("({whole}+{top}/{bottom})"),
        ));
    }

    // In a polynomial or a longer sum, a raised point multiplies.
    if read_as != ReadAs::Poly && text.lexemes.len() <= 4 && raised_point(text, at).is_some() {
        let whole = text.one(at);
        let decimals = text.one(at + 2);
        return Some(text.misreading(
            at..at + 3,
            format!("{whole}*{decimals}"),
            format!("{whole}.{decimals}"),
        ));
    }

    if read_as != ReadAs::Poly && is_fractional_power(text, at) {
        let base = if at > 0 && text.lexemes.digits(at - 1).is_some() {
            at - 1
        } else {
            at
        };
        let before = if base < at {
            text.one(base)
        } else {
            String::new()
        };
        let bottom = text.one(at + 3);

        return Some(text.misreading(
            base..at + 4,
            format!("{before}/{bottom}"),
            format!("{before}^(1/{bottom})"),
        ));
    }
    None
}

/// A space that parts two numbers of a list, but may be inside one: 1 1/2 and 1 000.
fn in_row(text: Spelt, at: usize) -> Option<Misreading> {
    let lexemes = text.lexemes;
    let first = lexemes
        .digits(at)
        .filter(|digits| digits.places.is_none())?;
    let second = lexemes.digits(at + 1)?;
    if lexemes.tokens().any(Token::separates) || lexemes.token_before(at) == Some(&Token::Divide) {
        return None;
    }
    let whole = text.one(at);

    if text.token(at + 2) == Some(&Token::Divide) {
        let is_proper = as_count(text.token(at + 1)?)? < as_count(text.token(at + 3)?)?;
        let fraction = text.cut(at + 1..at + 4);
        return is_proper.then(|| {
            text.misreading(
                at..at + 4,
                format!("{whole}; {fraction}"),
                format!("({whole}+{fraction})"),
            )
        });
    }

    // In a longer row, such as 1 10 100, only a leading zero gives a group away.
    let is_alone = lexemes.tokens().filter(|token| !token.is_sign()).count() == 2;
    let is_group = may_lead_groups(first)
        && is_group_of_three(second)
        && (is_alone || second.has_leading_zero());

    let group = text.one(at + 1);
    is_group.then(|| {
        text.misreading(
            at..at + 2,
            format!("{whole}; {group}"),
            format!("{whole}{group}"),
        )
    })
}

/// The 1 −5 of "1 −5, 6", which is one difference among numbers that have separators.
fn lost_separator(text: Spelt, at: usize) -> Option<Misreading> {
    let lexemes = text.lexemes;
    let is_spaced_as_two = lexemes.digits(at).is_some()
        && text.token(at + 1) == Some(&Token::Minus)
        && !lexemes.is_tight(at + 1)
        && lexemes.is_tight(at + 2)
        && lexemes.digits(at + 2).is_some()
        && text.ends_item(at + 3);
    if !is_spaced_as_two || !lexemes.tokens().any(Token::separates) {
        return None;
    }

    let first = text.one(at);
    let second = text.cut(at + 1..at + 3);
    Some(text.misreading(
        at..at + 3,
        format!("{first}{second}"),
        format!("{first}; {second}"),
    ))
}

/// What stands before an equals sign and is no label, as the 2x of 2x = 4.
fn passed_over(text: Spelt) -> Option<Misreading> {
    for item in list::items(text.lexemes) {
        let mut members = token::split(item, is_equals);
        let value = members.pop()?;

        if members.iter().any(|member| Label::of(member).is_none()) {
            let read = text.typed[span_of(value)].iter().collect();
            return Some(Misreading {
                span: span_of(item),
                read,
                meant: None,
            });
        }
    }
    None
}
