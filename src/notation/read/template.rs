//! An author's maths of any sort: numbers put in for its letters, and how it is shown.
//!
//! Nothing is known here of what the maths is for. It is cut at its signs and separators, and each
//! piece is an expression, or else has brackets with more pieces in them.

use super::Reader;
use crate::math;
use crate::notation::syntax::expr::{Expr, Node, Operator};
use crate::notation::syntax::token::{
    Bracket, Lexeme, Token, Word, outermost, span_of, split, unwrapped,
};
use crate::notation::syntax::{lexer, parser};
use crate::notation::{Cause, Math, Read, Span, Symbol, ToMath, Values};
use std::collections::BTreeSet;

/// The words that may stand between pieces of maths. The lexer would take them for products.
const JOINTS: [&str; 4] = [" mod ", " or ", " and ", " U "];

const EXPAND: &str = "expand(";

/// The LaTeX commands that stand for their own names.
const FUNCTIONS: [&str; 12] = [
    "sin", "cos", "tan", "cot", "log", "ln", "exp", "lim", "max", "min", "deg", "gcd",
];

/// One text that is being filled in.
struct Template<'a> {
    values: &'a Values,
    variable: char,
    /// What takes the place of each span, from left to right.
    changes: Vec<(Span, String)>,
}

fn parts_pieces(token: &Token) -> bool {
    token.separates()
        || matches!(
            token,
            Token::Equals
                | Token::Approximately
                | Token::NotEqual
                | Token::Compare(_)
                | Token::Colon
                | Token::Bar
                | Token::UnknownWord
        )
}

/// Each stretch between joints, with the joint after it.
fn between_joints(mut text: &str) -> Vec<(&str, &'static str)> {
    let mut stretches = Vec::new();

    while let Some((at, joint)) = JOINTS
        .iter()
        .filter_map(|joint| Some((text.find(joint)?, *joint)))
        .min()
    {
        stretches.push((&text[..at], joint));
        text = &text[at + joint.len()..];
    }
    stretches.push((text, ""));
    stretches
}

/// The outermost tokens, each bracket together with all that it holds.
fn items(lexemes: &[Lexeme]) -> Vec<&[Lexeme]> {
    let mut items = Vec::new();
    let mut start = 0;

    for (at, token) in outermost(lexemes) {
        if !matches!(token, Token::Open(_)) {
            items.push(&lexemes[start..=at]);
            start = at + 1;
        }
    }
    items.extend(lexemes[start..].chunks(1));
    items
}

/// The place after the bracket that closes one which is open at the start of `text`.
fn end_of_bracket(text: &str) -> Option<usize> {
    let mut depth = 1;

    for (at, character) in text.char_indices() {
        match character {
            '(' => depth += 1,
            ')' if depth == 1 => return Some(at + 1),
            ')' => depth -= 1,
            _ => {}
        }
    }
    None
}

impl Template<'_> {
    fn letter_of(&self, lexeme: &Lexeme) -> Option<char> {
        let letter = match lexeme.token {
            Token::Letter(letter) => letter,
            Token::Variable => self.variable,
            _ => return None,
        };
        self.values.contains_key(&letter).then_some(letter)
    }

    /// Whether it is P(2) or the like, and no product.
    fn is_call(&self, piece: &[Lexeme]) -> bool {
        let [name, rest @ ..] = piece else {
            return false;
        };
        let is_name = matches!(name.token, Token::Letter(letter) if letter.is_uppercase() || "fghpq".contains(letter));

        is_name && self.letter_of(name).is_none() && unwrapped(rest).is_some()
    }

    /// Whether one of its terms is a call, as in P(a) + P(b).
    fn has_call(&self, piece: &[Lexeme]) -> bool {
        split(piece, Token::is_sign)
            .into_iter()
            .any(|term| self.is_call(term))
    }

    fn fill(&mut self, lexemes: &[Lexeme]) -> Read<()> {
        for piece in split(lexemes, parts_pieces) {
            if piece.iter().all(|lexeme| self.letter_of(lexeme).is_none()) {
                continue;
            }

            match parser::expression(piece) {
                Ok(expr) if !self.has_call(piece) => {
                    let mut math = expr.math_with(self.values, self.variable)?;
                    if unwrapped(piece).is_some() && !math.is_bracketed() {
                        math = math.bracketed();
                    }
                    self.changes.push((span_of(piece), math.bare()));
                }
                _ => self.fill_each_item(piece)?,
            }
        }
        Ok(())
    }

    fn fill_each_item(&mut self, piece: &[Lexeme]) -> Read<()> {
        let items = items(piece);
        for &item in &items {
            if let [_, inside @ .., _] = item {
                self.fill(inside)?;
            } else if let Some(letter) = self.letter_of(&item[0]) {
                let filling = &self.values[&letter];
                let is_lone_factorial =
                    matches!(items[..], [_, [last]] if last.token == Token::Factorial);

                let value = if is_lone_factorial && filling.number.as_count().is_some() {
                    filling.math()
                } else {
                    filling.math().bracketed()
                };
                self.changes.push((span_of(item), value.bare()));
            }
        }
        Ok(())
    }
}

impl Reader {
    fn lexemes_of_template(&self, text: &str, values: &Values) -> Read<Vec<Lexeme>> {
        let reader = self
            .with_any_letters()
            .with_variable(self.variable_or_usual());
        let characters: Vec<_> = text.chars().collect();
        let is_known = |letter: &char| values.contains_key(letter) || reader.is_variable(*letter);

        // A long run of letters is a word to the lexer, and here it may be a product.
        let mut lexemes = Vec::new();
        for lexeme in lexer::lex(text, &reader)? {
            if lexeme.token == Token::UnknownWord
                && characters[lexeme.span.clone()].iter().all(is_known)
            {
                let letter = |at: usize| Lexeme {
                    token: Token::Letter(characters[at]),
                    span: at..at + 1,
                    spaced: false,
                };
                lexemes.extend(lexeme.span.map(letter));
            } else {
                lexemes.push(lexeme);
            }
        }
        Ok(lexemes)
    }

    /// A decimal comma must not part two pieces. Every character keeps its place.
    fn with_decimal_points(&self, text: &str) -> String {
        let mut characters: Vec<_> = text.chars().collect();

        for at in 1..characters.len().saturating_sub(1) {
            if self.decimal_comma
                && matches!(characters[at - 1..=at + 1], ['0'..='9', ',', '0'..='9'])
            {
                characters[at] = '.';
            }
        }
        characters.into_iter().collect()
    }

    /// The letters in it, the variable included. There are none in what cannot be read.
    pub(crate) fn letters_in(&self, text: &str, values: &Values) -> BTreeSet<char> {
        let letter = |lexeme: Lexeme| match lexeme.token {
            Token::Letter(letter) => Some(letter),
            Token::Variable => Some(self.variable_or_usual()),
            _ => None,
        };

        let text = text.replace(EXPAND, "(");
        between_joints(&text)
            .into_iter()
            .flat_map(|(stretch, _)| {
                self.lexemes_of_template(stretch, values)
                    .unwrap_or_default()
            })
            .filter_map(letter)
            .collect()
    }

    /// With each letter of `values` replaced, and each `expand(…)` multiplied out. What cannot be
    /// read stays as it is, for the reader that it is meant for to find fault with.
    pub(crate) fn filled(&self, text: &str, values: &Values) -> Read<String> {
        let text = self.expanded(&self.with_decimal_points(text), values)?;

        let mut filled = String::new();
        for (stretch, joint) in between_joints(&text) {
            filled += &self.filled_stretch(stretch, values)?;
            filled += joint;
        }
        Ok(filled)
    }

    fn filled_stretch(&self, text: &str, values: &Values) -> Read<String> {
        let Ok(lexemes) = self.lexemes_of_template(text, values) else {
            return Ok(text.to_owned());
        };
        let mut template = Template {
            values,
            variable: self.variable_or_usual(),
            changes: Vec::new(),
        };
        template.fill(&lexemes)?;

        let mut characters: Vec<_> = text.chars().collect();
        for (span, new) in template.changes.into_iter().rev() {
            characters.splice(span, new.chars());
        }
        Ok(characters.into_iter().collect())
    }

    /// The innermost comes first.
    fn expanded(&self, text: &str, values: &Values) -> Read<String> {
        let mut text = text.to_owned();

        while let Some(start) = text.rfind(EXPAND) {
            let inside = start + EXPAND.len();
            let end = inside
                + end_of_bracket(&text[inside..])
                    .ok_or_else(|| Cause::Unclosed.at_all_of(&text))?;

            let product = self.filled_stretch(&text[inside..end - 1], values)?;
            let read = self
                .lettered(&product)
                .map_err(|error| error.cause.at_all_of(&text))?;
            let sum = Math::lettered(&read.value, read.variable);

            let is_apart = |neighbour: Option<char>| {
                neighbour.is_none_or(|neighbour| "=<>≤≥;,".contains(neighbour))
            };
            let stands_alone = is_apart(text[..start].trim_end().chars().last())
                && is_apart(text[end..].trim_start().chars().next());
            let sum = if stands_alone { sum } else { sum.bracketed() };
            text.replace_range(start..end, &sum.bare());
        }
        Ok(text)
    }

    /// Maths of any sort, as it was typed.
    pub(crate) fn shown(&self, text: &str) -> Read<Math> {
        let text = self.with_decimal_points(text);

        let mut math = Math::default();
        for (stretch, joint) in between_joints(&text) {
            let lexemes = self.lexemes_of_template(stretch, &Values::new())?;
            math = math.then(&self.shown_pieces(&lexemes, &stretch.chars().collect::<Vec<_>>())?);

            math = match joint.trim() {
                "" => math,
                "U" => math.then(&Symbol::Union),
                word => math![math, Symbol::Space, Math::upright(word), Symbol::Space],
            };
        }
        Ok(math)
    }

    fn shown_pieces(&self, lexemes: &[Lexeme], typed: &[char]) -> Read<Math> {
        let mut partings = outermost(lexemes).filter(|(_, token)| parts_pieces(token));

        let mut math = Math::default();
        for mut piece in split(lexemes, parts_pieces) {
            // The power of an absolute value, whose bar has ended the piece before.
            if let [caret, exponent, rest @ ..] = piece
                && caret.token == Token::Caret
                && let Some(exponent) = exponent.token.whole()
            {
                math = math.raised(exponent);
                piece = rest;
            }

            if let Ok(mut expr) = parser::expression(piece) {
                drop_idle_brackets(&mut expr, typed);
                math = math.then(&expr.math(self.variable_or_usual()));
            } else {
                for item in items(piece) {
                    math = self.with_item(math, item, typed)?;
                }
            }

            if let Some((at, _)) = partings.next() {
                math = self.with_item(math, &lexemes[at..=at], typed)?;
            }
        }
        Ok(math)
    }

    fn with_item(&self, math: Math, item: &[Lexeme], typed: &[char]) -> Read<Math> {
        if let [open, inside @ .., close] = item {
            let opened = self.with_item(math, std::slice::from_ref(open), typed)?;
            let filled = opened.then(&self.shown_pieces(inside, typed)?);
            return self.with_item(filled, std::slice::from_ref(close), typed);
        }

        let lexeme = &item[0];
        let written: String = typed[lexeme.span.clone()]
            .iter()
            .filter(|character| character.is_alphanumeric())
            .collect();

        Ok(match &lexeme.token {
            Token::Subscript(_) => math.subscripted(&subscript(&written)),
            Token::Superscript(exponent) => math.raised(exponent),
            Token::UnknownWord
                if typed[lexeme.span.start] == '\\' && !FUNCTIONS.contains(&written.as_str()) =>
            {
                return Err(Cause::UnknownWord.at(&lexeme.span));
            }
            Token::UnknownWord => math![math, Symbol::Space, Math::upright(written), Symbol::Space],
            Token::Minus if math.is_empty() => math.then(&Symbol::Negative),
            token => match (symbol_of(token), parser::expression(item)) {
                (Some(symbol), _) => math.then(&symbol),
                (None, Ok(expr)) => math.then(&expr.math(self.variable_or_usual())),
                (None, Err(_)) => return Err(Cause::Unexpected.at(&lexeme.span)),
            },
        })
    }
}

/// Takes out the groups that LaTeX makes, and the brackets round a fraction that is a coefficient.
fn drop_idle_brackets(expr: &mut Expr, typed: &[char]) {
    match &mut expr.node {
        Node::Sum(terms) => {
            for (_, term) in terms {
                drop_idle_brackets(term, typed);
            }
        }
        Node::Product(factors) => {
            for (_, factor) in factors.iter_mut() {
                drop_idle_brackets(factor, typed);
            }
            if let [(_, first), (Operator::Times, _), ..] = &mut factors[..]
                && is_plain_fraction(first.bare())
            {
                *first = first.bare().clone();
            }
        }
        Node::Power(_, inner) | Node::Root(_, inner) => drop_idle_brackets(inner, typed),
        Node::Group(inner) => {
            drop_idle_brackets(inner, typed);

            let written: String = typed.iter().skip(expr.span.start).take(5).collect();
            let is_markup = written.starts_with(['{', '\\']) && written != r"\left";
            if is_markup && !matches!(inner.node, Node::Sum(_)) {
                *expr = (**inner).clone();
            }
        }
        _ => {}
    }
}

fn is_plain_fraction(expr: &Expr) -> bool {
    matches!(&expr.node, Node::Product(factors) if matches!(&factors[..], [(_, top), (Operator::Divide, bottom)] if top.whole().is_some() && bottom.whole().is_some()))
}

fn subscript(written: &str) -> Math {
    let on_the_line = |character: char| match character {
        '₀'..='₉' => {
            char::from_digit(u32::from(character) - u32::from('₀'), 10).unwrap_or(character)
        }
        other => other,
    };
    let plain: String = written.chars().map(on_the_line).collect();

    plain
        .parse::<usize>()
        .map_or_else(|_| Math::upright(plain), |index| index.to_math())
}

fn symbol_of(token: &Token) -> Option<Symbol> {
    Some(match token {
        Token::Plus => Symbol::Plus,
        Token::Minus => Symbol::Minus,
        Token::PlusMinus => Symbol::PlusMinus,
        Token::Times => Symbol::Times,
        Token::Divide | Token::Colon => Symbol::DividedBy,
        Token::Equals => Symbol::Equals,
        Token::Approximately => Symbol::ApproximatelyEquals,
        Token::NotEqual => Symbol::NotEqual,
        Token::Compare(relation) => Symbol::Compare(*relation),
        Token::Comma => Symbol::PairSeparator,
        Token::Semicolon => Symbol::ListSeparator,
        Token::Open(Bracket::Round) => Symbol::Open,
        Token::Close(Bracket::Round) => Symbol::Close,
        Token::Open(Bracket::Curly) => Symbol::OpenSet,
        Token::Close(Bracket::Curly) => Symbol::CloseSet,
        Token::Open(_) => Symbol::OpenIncluded,
        Token::Close(_) => Symbol::CloseIncluded,
        Token::Bar => Symbol::Bar,
        Token::Prime => Symbol::Prime,
        Token::Factorial => Symbol::Factorial,
        Token::Ellipsis => Symbol::Ellipsis,
        Token::Word(Word::Infinity) => Symbol::Infinity,
        Token::Word(Word::Union) => Symbol::Union,
        Token::Word(Word::Nothing) => Symbol::Empty,
        Token::Word(Word::Real | Word::All) => Symbol::Reals,
        Token::Word(Word::In) => Symbol::In,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Number;
    use crate::notation::Filling;

    fn reader() -> Reader {
        Reader::new(false, |_| None, |_| None)
    }

    #[test]
    fn values_go_in_as_maths() {
        let numbers = [
            ('a', 1.into()),
            ('b', (-3).into()),
            ('c', Number::ZERO),
            ('d', Number::fraction(1, 2)),
        ];
        let values = numbers
            .map(|(letter, number)| {
                (
                    letter,
                    Filling {
                        number,
                        is_decimal: false,
                    },
                )
            })
            .into();

        for (template, filled) in [
            ("ax^3 + cx^2 + bx - b", "x^3 - 3x + 3"),
            ("(x - a)(x - b)(x - c)", "x(x - 1)(x + 3)"),
            ("expand((x - a)(x - b)) = 4d", "x^2 + 2x - 3 = 2"),
            ("x^2 - (a + b)x + ab", "x^2 + 2x - 3"),
            ("-ax^a + b^2", "-x + 9"),
            ("36b", "-108"),
            ("a - b", "1 + 3"),
            ("abdx", "-(3/2)x"),
            (
                "P(b) = a; P mod (x - d) = c",
                "P(-3) = 1; P mod (x - 1/2) = 0",
            ),
            ("(a; b); [c, 2b)", "(1; -3); [0, -6)"),
            ("x/(x - b) > 0.5b", "x/(x + 3) > -1.5"),
            ("kx + 1x", "kx + 1x"),
        ] {
            assert_eq!(reader().filled(template, &values).unwrap(), filled);
        }
        assert_eq!(
            reader().filled("x/c", &values).unwrap_err().cause,
            Cause::DivisionByZero
        );
    }

    #[test]
    fn maths_that_is_no_expression_is_shown_too() {
        for (typed, shown) in [
            ("f(x) =", "f(x) = "),
            (r"\frac{1}{2} \le x^{2}", "1/2 <= x^2"),
            ("f'(-2) = 0", "f'(-2) = 0"),
            ("[1, 2)", "[1, 2)"),
            (
                r"\frac{x + 1}{x - 1} = \left(2x\right)^2",
                "(x + 1)/(x - 1) = (2x)^2",
            ),
        ] {
            assert_eq!(reader().shown(typed).unwrap().bare(), shown);
        }
        assert!(reader().shown("x @ 2").is_err());
    }
}
