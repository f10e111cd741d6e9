//! Reading a numeral. Its letters are digits, so it is read from characters and not from tokens.
//!
//! ```text
//! numeral = [anything ("=" | ":")] (body | "(" body ")" | "[" body "]") [base]
//! body    = [prefix] [sign] {digit} [("." | ",") {digit} [period]]
//! period  = "(" digits ")" | "\overline{" digits "}"
//! prefix  = "0b" | "0o" | "0x" | "#"
//! base    = "₂" | "_2" | "(2)" | "base 2" | "b" | "h" | …
//! ```
//!
//! Spaces, dollar signs, and LaTeX's fonts and braces are passed over.

use super::Numeral;
use crate::algebra::budget::{Limit, MAX_CHARACTERS};
use crate::notation::{Cause, Read};

const PREFIXES: [(u32, &str); 4] = [(2, "0b"), (8, "0o"), (16, "0x"), (16, "#")];
const OVERLINE: &str = r"\overline{";
const MARKUP: [&str; 5] = [OVERLINE, r"\mathrm{", r"\text{", "{", "}"];
/// From this base on s is a digit, and so "base" is a numeral itself.
const FIRST_BASE_WITH_S: u32 = 29;

/// A character with its place in the text.
#[derive(Clone, Copy)]
struct Placed {
    at: usize,
    character: char,
}

/// How far into a numeral the reading has got.
#[derive(Clone, Copy)]
enum DigitRun {
    Whole,
    Fraction,
    Period { opened_at: usize },
    AfterPeriod,
}

impl Numeral {
    pub fn read(text: &str, base: u32) -> Read<Self> {
        // The bytes come first, so that a huge text is refused without being counted.
        if text.len() > char::MAX_LEN_UTF8 * MAX_CHARACTERS || text.chars().count() > MAX_CHARACTERS
        {
            return Err(Cause::Limit(Limit::Characters).at_character(0));
        }

        let mut numeral = Self::from_body(&body(text, base), base)?;
        if numeral.whole.is_empty() {
            if numeral.fraction.is_empty() && numeral.period.is_empty() {
                return Err(Cause::NumberWanted.at_all_of(text));
            }
            numeral.whole.push(0);
        }
        Ok(numeral)
    }

    /// Deals the digits out to the three parts, any of which may be left empty.
    fn from_body(body: &[Placed], base: u32) -> Read<Self> {
        let first = body.first().map(|first| first.character);
        let negative = matches!(first, Some('-' | '−' | '–'));
        let has_sign = negative || first == Some('+');
        let unsigned = if has_sign { &body[1..] } else { body };

        let mut whole = Vec::new();
        let mut fraction = Vec::new();
        let mut period = Vec::new();
        let mut run = DigitRun::Whole;
        for &placed in unsigned {
            match (run, placed.character) {
                (DigitRun::Whole, '.' | ',') => run = DigitRun::Fraction,
                (DigitRun::Whole, _) => whole.push(placed.digit(base)?),

                (DigitRun::Fraction, '(') => {
                    run = DigitRun::Period {
                        opened_at: placed.at,
                    }
                }
                (DigitRun::Fraction, _) => fraction.push(placed.digit(base)?),

                (DigitRun::Period { .. }, ')') if !period.is_empty() => run = DigitRun::AfterPeriod,
                (DigitRun::Period { .. }, _) => period.push(placed.digit(base)?),

                (DigitRun::AfterPeriod, _) => return Err(Cause::Unexpected.at_character(placed.at)),
            }
        }

        if let DigitRun::Period { opened_at } = run {
            return Err(Cause::Unclosed.at_character(opened_at));
        }
        Ok(Self {
            base,
            negative,
            whole,
            fraction,
            period,
        })
    }
}

impl Placed {
    fn digit(self, base: u32) -> Read<u32> {
        if !self.character.is_ascii_alphanumeric() {
            return Err(Cause::Unexpected.at_character(self.at));
        }

        let digit = self.character.to_digit(base);
        digit.ok_or_else(|| Cause::BadDigit { base }.at_character(self.at))
    }
}

/// The numeral's own characters, without a label, a prefix such as 0x, or the base written after
/// them.
fn body(text: &str, base: u32) -> Vec<Placed> {
    let characters: Vec<_> = text
        .chars()
        .enumerate()
        .filter(|&(_, character)| !character.is_whitespace() && character != '$')
        .map(|(at, character)| Placed { at, character })
        .collect();

    let rest = without_label(&characters);
    let rest = without_base(rest, base);
    let rest = without_brackets(rest);
    let rest = without_prefix(rest, base);
    without_latex(rest)
}

fn spelling(text: &[Placed]) -> String {
    text.iter()
        .map(|placed| placed.character.to_ascii_lowercase())
        .collect()
}

fn without_label(text: &[Placed]) -> &[Placed] {
    let ends_label = |placed: &Placed| matches!(placed.character, '=' | ':');
    match text.iter().rposition(ends_label) {
        Some(at) => &text[at + 1..],
        None => text,
    }
}

/// Takes off a base that follows the digits: `11₂`, `11_2`, `11(2)`, `(11)2` or `11 base 2`.
fn without_base(text: &[Placed], base: u32) -> &[Placed] {
    let spelt = spelling(text);
    let endings = base_endings(&spelt, base);
    let Some(ending) = endings.iter().find(|ending| spelt.ends_with(*ending)) else {
        return text;
    };

    match &text[..text.len() - ending.chars().count()] {
        [] => text,
        digits => digits,
    }
}

/// The ways in which the text `spelt` might name its base at its end. The first that fits counts.
fn base_endings(spelt: &str, base: u32) -> Vec<String> {
    let lowered = subscript(base);
    let mut endings = vec![
        format!("₍{lowered}₎"),
        lowered,
        format!("_{base}"),
        format!("_{{{base}}}"),
        format!("_({base})"),
    ];

    // After a point, a bracket that can be read as a repeating part is one.
    let may_be_period = spelt.contains(['.', ',']) && base >= 10 && spelt.matches('(').count() <= 1;
    if !may_be_period {
        endings.push(format!("({base})"));
    }

    if base < FIRST_BASE_WITH_S {
        endings.push(format!("(base{base})"));
        endings.push(format!("inbase{base}"));
        endings.push(format!("base{base}"));
    }
    if spelt.ends_with(&format!("){base}")) {
        endings.push(base.to_string());
    }

    match base {
        2 => endings.push("b".to_owned()),
        16 => endings.push("h".to_owned()),
        _ => {}
    }
    endings
}

fn subscript(number: u32) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}

fn without_brackets(text: &[Placed]) -> &[Placed] {
    if let [open, inside @ .., close] = text
        && matches!((open.character, close.character), ('(', ')') | ('[', ']'))
    {
        return inside;
    }
    text
}

fn without_prefix(text: &[Placed], base: u32) -> &[Placed] {
    for (its_base, prefix) in PREFIXES {
        if its_base == base && text.len() > prefix.len() && spelling(text).starts_with(prefix) {
            return &text[prefix.len()..];
        }
    }
    text
}

/// Drops LaTeX's fonts and braces, and gives the digits under a bar their brackets.
fn without_latex(mut rest: &[Placed]) -> Vec<Placed> {
    let mut plain = Vec::new();
    let mut is_under_bar = false;

    while let Some(&first) = rest.first() {
        let Some(markup) = MARKUP.into_iter().find(|markup| starts_with(rest, markup)) else {
            plain.push(first);
            rest = &rest[1..];
            continue;
        };

        let in_its_place = |character| Placed { character, ..first };
        if markup == OVERLINE {
            plain.push(in_its_place('('));
        } else if markup == "}" && is_under_bar {
            plain.push(in_its_place(')'));
        }

        is_under_bar = markup == OVERLINE;
        rest = &rest[markup.len()..];
    }
    plain
}

fn starts_with(text: &[Placed], markup: &str) -> bool {
    let start = text.iter().take(markup.len());
    start.map(|placed| placed.character).eq(markup.chars())
}
