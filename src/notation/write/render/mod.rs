//! Maths as text in each script, by each country's conventions.

mod mathml;
mod spelling;

use super::math::{Atom, Math, Spoken, Symbol};
use crate::algebra::Int;
use crate::notation::syntax::symbols::{SUBSCRIPTS, SUPERSCRIPTS};
use spelling::spelling;
use std::fmt::{Display, Write};

/// The signs that Unicode has for roots, from the square root up.
const ROOT_SIGNS: [char; 3] = ['√', '∛', '∜'];

pub(crate) const GREEK: [(char, &str); 6] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "epsilon"),
    ('ζ', "zeta"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Unicode,
    Ascii,
    /// ASCII with no labels, for JSON and for problems that are stored.
    Bare,
    Latex,
    MathMl,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub struct Conventions {
    pub decimal_comma: bool,
    /// ⟨a; b⟩ for a closed interval.
    pub angle_brackets: bool,
    pub polynomial_name: char,
    /// `None` for the English of JSON.
    #[serde(skip)]
    pub words: Option<&'static Words>,
}

/// How a language spells each [`Spoken`].
#[derive(Debug, PartialEq, serde::Deserialize)]
pub struct Words {
    yes: String,
    no: String,
    or: String,
    positive: String,
    negative: String,
}

impl Conventions {
    pub const ENGLISH: Self = Self {
        decimal_comma: false,
        angle_brackets: false,
        polynomial_name: 'P',
        words: None,
    };

    /// With the spaces and the colon that go with it.
    fn word(self, spoken: Spoken) -> String {
        let [yes, no, or, positive, negative] = match self.words {
            Some(own) => {
                [&own.yes, &own.no, &own.or, &own.positive, &own.negative].map(String::as_str)
            }
            None => ["yes", "no", "or", "positive", "negative"],
        };

        match spoken {
            Spoken::Yes => yes.to_owned(),
            Spoken::No => no.to_owned(),
            Spoken::Or => format!(" {or} "),
            Spoken::Positive => format!("{positive}: "),
            Spoken::Negative => format!("{negative}: "),
        }
    }
}

impl Math {
    pub fn render(&self, script: Script, conventions: Conventions) -> String {
        let mut renderer = Renderer {
            script,
            conventions,
            out: String::with_capacity(4 * self.0.len()),
        };

        renderer.math(self);
        renderer.out
    }

    /// The stretches between the places where a line may break: before a sign between terms, and
    /// after a list's item.
    pub fn pieces(&self) -> Vec<Self> {
        self.0
            .chunk_by(|before, after| !may_break_between(before, after))
            .map(|atoms| Self(atoms.to_vec()))
            .collect()
    }

    /// Plain ASCII in English notation.
    pub fn bare(&self) -> String {
        self.render(Script::Bare, Conventions::ENGLISH)
    }

    /// One number or one letter, which never needs brackets.
    fn is_simple(&self) -> bool {
        matches!(
            self.0[..],
            [Atom::Whole(_) | Atom::Letter(_) | Atom::Decimal { .. }]
        )
    }
}

fn may_break_between(before: &Atom, after: &Atom) -> bool {
    use Symbol::{ApproximatelyEquals, Equals, ListSeparator, Minus, Plus, Union};

    let ends_item = *before == Atom::Symbol(ListSeparator);
    let starts_term = matches!(
        after,
        Atom::Symbol(Plus | Minus | Equals | ApproximatelyEquals | Union)
    );
    ends_item || starts_term
}

struct Renderer {
    script: Script,
    conventions: Conventions,
    out: String,
}

impl Renderer {
    fn is_ascii(&self) -> bool {
        matches!(self.script, Script::Ascii | Script::Bare)
    }

    fn put(&mut self, text: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(self.out, "{text}");
    }

    fn wrapped(&mut self, before: &str, math: &Math, after: &str) {
        self.out.push_str(before);
        self.math(math);
        self.out.push_str(after);
    }

    fn bracketed_if(&mut self, needed: bool, math: &Math) {
        if needed {
            self.wrapped("(", math, ")");
        } else {
            self.math(math);
        }
    }

    fn math(&mut self, math: &Math) {
        match self.script {
            Script::Unicode | Script::Ascii | Script::Bare => self.line_of_text(math),
            Script::MathMl => self.mathml(math),
            Script::Latex => {
                for atom in &math.0 {
                    self.latex(atom);
                }
            }
        }
    }

    fn line_of_text(&mut self, math: &Math) {
        let mut previous = None;

        for atom in &math.0 {
            if previous.is_some_and(|before| self.needs_times_between(before, atom)) {
                self.symbol(Symbol::Times);
            }
            self.text(atom);
            previous = Some(atom);
        }
    }

    fn needs_times_between(&self, before: &Atom, after: &Atom) -> bool {
        match (before, after) {
            // Without a bar over it, a root would seem to cover the letter after it.
            (Atom::Root(..), Atom::Letter(_)) => true,
            (Atom::Letter(_), Atom::Root(..)) if self.is_ascii() => true,
            (Atom::Letter(_), Atom::Letter(next)) if self.is_ascii() => !next.is_ascii(),
            (Atom::Symbol(_) | Atom::Label(_), _) => false,
            (_, Atom::Root(index, _)) => *index > self.highest_root_with_sign(),
            _ => false,
        }
    }

    /// A higher root is written as a power, so it starts with its radicand.
    fn highest_root_with_sign(&self) -> usize {
        if self.is_ascii() { 2 } else { 4 }
    }

    fn text(&mut self, atom: &Atom) {
        match atom {
            Atom::Whole(whole) => self.whole(whole),
            Atom::Decimal { units, places } => self.decimal(units, *places),
            Atom::Letter(letter) => self.letter(*letter),
            Atom::Upright(text) => self.put(text),
            Atom::Symbol(symbol) => self.symbol(*symbol),
            Atom::Fraction(top, bottom) => self.fraction(top, bottom),
            Atom::Root(index, radicand) => self.root(*index, radicand),
            Atom::Superscript(inner) => self.off_the_line(inner, '^', &SUPERSCRIPTS),
            Atom::Subscript(inner) => self.off_the_line(inner, '_', &SUBSCRIPTS),
            Atom::Inline(inner) => self.wrapped("(", inner, ")"),
            Atom::Label(_) if self.script == Script::Bare => {}
            Atom::Label(inner) => self.math(inner),
        }
    }

    fn whole(&mut self, whole: &Int) {
        match u64::try_from(whole) {
            Ok(small) => self.out.push_str(itoa::Buffer::new().format(small)),
            Err(_) => self.put(whole),
        }
    }

    fn decimal(&mut self, units: &Int, places: usize) {
        let digits = units.to_string();
        let leading_zeros = (places + 1).saturating_sub(digits.len());
        let digits = "0".repeat(leading_zeros) + &digits;

        let (whole, decimals) = digits.split_at(digits.len() - places);
        self.put(whole);
        if !decimals.is_empty() {
            self.symbol(Symbol::DecimalPoint);
            self.put(decimals);
        }
    }

    fn symbol(&mut self, symbol: Symbol) {
        match symbol {
            Symbol::Name => self.out.push(self.conventions.polynomial_name),
            Symbol::Word(spoken) if self.script == Script::Latex => {
                self.put(format_args!(r"\mbox{{{}}}", self.conventions.word(spoken)));
            }
            Symbol::Word(spoken) => self.put(self.conventions.word(spoken)),
            _ => self
                .out
                .push_str(spelling(symbol, self.script, self.conventions)),
        }
    }

    /// The Greek letters that name roots are spelt out where they cannot be printed.
    fn letter(&mut self, letter: char) {
        let name = GREEK.iter().find(|(own, _)| *own == letter);

        match name {
            Some((_, name)) if self.script == Script::Latex => self.put(format_args!(r"\{name} ")),
            Some((_, name)) if self.is_ascii() => self.put(name),
            _ => self.out.push(letter),
        }
    }

    fn fraction(&mut self, top: &Math, bottom: &Math) {
        let is_one_piece = match bottom.0[..] {
            [Atom::Root(..)] => true,
            [Atom::Letter(_), Atom::Subscript(_)] => self.script != Script::Bare,
            _ => bottom.is_simple(),
        };

        self.bracketed_if(top.is_sum(), top);
        self.out.push('/');
        self.bracketed_if(!is_one_piece, bottom);
    }

    fn root(&mut self, index: usize, radicand: &Math) {
        let has_sign = (2..=self.highest_root_with_sign()).contains(&index);

        if !has_sign {
            self.bracketed_if(!radicand.is_simple(), radicand);
            self.put(format_args!("^(1/{index})"));
        } else if self.is_ascii() {
            self.wrapped("sqrt(", radicand, ")");
        } else {
            self.out.push(ROOT_SIGNS[index - 2]);
            self.bracketed_if(!radicand.is_simple(), radicand);
        }
    }

    /// A superscript or a subscript: in `small_digits` where it can be, and otherwise after `mark`.
    fn off_the_line(&mut self, inner: &Math, mark: char, small_digits: &[char; 10]) {
        if !self.is_ascii()
            && let [Atom::Whole(whole)] = &inner.0[..]
        {
            for digit in whole.to_string().bytes() {
                self.out.push(small_digits[usize::from(digit - b'0')]);
            }
            return;
        }

        // Several atoms that count as one have their brackets already.
        let lacks_brackets = inner.0.len() == 1 || inner.outermost().count() > 1;
        self.out.push(mark);
        self.bracketed_if(lacks_brackets && !inner.is_simple(), inner);
    }

    fn latex(&mut self, atom: &Atom) {
        match atom {
            Atom::Upright(text) => self.put(format_args!(r"\mathrm{{{text}}}")),
            Atom::Fraction(top, bottom) => {
                self.wrapped(r"\frac{", top, "}");
                self.wrapped("{", bottom, "}");
            }
            Atom::Root(2, radicand) => self.wrapped(r"\sqrt{", radicand, "}"),
            Atom::Root(index, radicand) => {
                self.put(format_args!(r"\sqrt[{index}]"));
                self.wrapped("{", radicand, "}");
            }
            Atom::Superscript(inner) => self.wrapped("^{", inner, "}"),
            Atom::Subscript(inner) => self.wrapped("_{", inner, "}"),
            Atom::Inline(inner) => self.math(inner),
            _ => self.text(atom),
        }
    }
}
