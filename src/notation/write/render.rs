//! Maths as text in each script, by each country's conventions.

use super::math::{Atom, Math, Symbol};
use crate::algebra::Relation;
use crate::notation::syntax::symbols::SUPERSCRIPTS;
use std::fmt::Write;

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
}

impl Conventions {
    pub const ENGLISH: Self = Self {
        decimal_comma: false,
        angle_brackets: false,
        polynomial_name: 'P',
    };
}

/// A symbol in Unicode, ASCII and LaTeX.
fn spellings(symbol: Symbol, conventions: Conventions) -> [&'static str; 3] {
    match symbol {
        Symbol::Plus => [" + "; 3],
        Symbol::Minus => [" − ", " - ", " - "],
        Symbol::PlusMinus => [" ± ", " +- ", r" \pm "],
        Symbol::Positive => ["+"; 3],
        Symbol::Negative => ["−", "-", "-"],
        Symbol::PositiveNegative => ["±", "+-", r"\pm "],
        Symbol::Times => ["·", "*", r" \cdot "],
        Symbol::DividedBy if conventions.decimal_comma => [" : "; 3],
        Symbol::DividedBy => [" ÷ ", " / ", r" \div "],
        Symbol::Fold => ["×", "x", r"{\times}"],
        Symbol::Equals => [" = "; 3],
        Symbol::ApproximatelyEquals => [" ≈ ", " ~ ", r" \approx "],
        Symbol::About => ["≈", "~", r"\approx "],
        Symbol::NotEqual => [" ≠ ", " != ", r" \neq "],
        Symbol::Compare(Relation::Less) => [" < "; 3],
        Symbol::Compare(Relation::Greater) => [" > "; 3],
        Symbol::Compare(Relation::AtMost) => [" ≤ ", " <= ", r" \leq "],
        Symbol::Compare(Relation::AtLeast) => [" ≥ ", " >= ", r" \geq "],
        Symbol::Open => ["("; 3],
        Symbol::Close => [")"; 3],
        Symbol::OpenIncluded if conventions.angle_brackets => ["⟨", "<", r"\langle "],
        Symbol::CloseIncluded if conventions.angle_brackets => ["⟩", ">", r"\rangle "],
        Symbol::OpenIncluded => ["["; 3],
        Symbol::CloseIncluded => ["]"; 3],
        Symbol::OpenSet => ["{", "{", r"\{"],
        Symbol::CloseSet => ["}", "}", r"\}"],
        Symbol::Bar => ["|"; 3],
        Symbol::Union => [" ∪ ", " U ", r" \cup "],
        Symbol::Infinity => ["∞", "inf", r"\infty"],
        Symbol::Empty => ["∅", "{}", r"\emptyset"],
        Symbol::Reals => ["ℝ", "(-inf, inf)", r"\mathbb{R}"],
        Symbol::PairSeparator if !conventions.decimal_comma => [", "; 3],
        Symbol::ListSeparator | Symbol::PairSeparator => ["; ", "; ", r";\; "],
        Symbol::DecimalPoint if conventions.decimal_comma => [",", ",", "{,}"],
        Symbol::DecimalPoint => ["."; 3],
        Symbol::Space => [" ", " ", r"\,"],
        Symbol::Prime => ["′", "'", "'"],
        Symbol::Factorial => ["!"; 3],
        Symbol::Omega => ["ω", "w", r"\omega "],
        Symbol::Ellipsis => ["…", "...", r"\ldots "],
        Symbol::Name => [""; 3],
    }
}

struct Writer {
    script: Script,
    conventions: Conventions,
    out: String,
}

impl Math {
    pub fn render(&self, script: Script, conventions: Conventions) -> String {
        let mut writer = Writer {
            script,
            conventions,
            out: String::with_capacity(4 * self.0.len()),
        };
        writer.math(self);
        writer.out
    }

    /// The stretches between the places where a line may break: before a sign between terms, and after a list's item.
    pub fn pieces(&self) -> Vec<Self> {
        let holds = |before: &Atom, after: &Atom| {
            use Symbol::{ApproximatelyEquals, Equals, ListSeparator, Minus, Plus, Union};
            *before != Atom::Symbol(ListSeparator)
                && !matches!(
                    after,
                    Atom::Symbol(Plus | Minus | Equals | ApproximatelyEquals | Union)
                )
        };
        self.0
            .chunk_by(holds)
            .map(|atoms| Self(atoms.to_vec()))
            .collect()
    }

    /// Plain ASCII in English notation.
    pub fn bare(&self) -> String {
        self.render(Script::Bare, Conventions::ENGLISH)
    }
}

impl Writer {
    fn put(&mut self, text: impl std::fmt::Display) {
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
            self.wrapped("(", math, ")")
        } else {
            self.math(math)
        }
    }

    fn math(&mut self, math: &Math) {
        if self.script == Script::MathMl {
            return self.markup(math);
        }
        for (index, atom) in math.0.iter().enumerate() {
            let ascii = matches!(self.script, Script::Ascii | Script::Bare);
            // Without a bar over it, a root would seem to cover the letter after it.
            match (index.checked_sub(1).map(|before| &math.0[before]), atom) {
                (Some(Atom::Root(..)), Atom::Letter(_)) if self.script != Script::Latex => {
                    self.symbol(Symbol::Times)
                }
                (Some(Atom::Letter(_)), Atom::Root(..)) if ascii => self.symbol(Symbol::Times),
                (Some(before), Atom::Root(index, _))
                    if self.script != Script::Latex
                        && *index > if ascii { 2 } else { 4 }
                        && !matches!(before, Atom::Symbol(_) | Atom::Label(_)) =>
                {
                    self.symbol(Symbol::Times);
                }
                _ => {}
            }
            if self.script == Script::Latex {
                self.latex(atom)
            } else {
                self.text(atom, ascii)
            }
        }
    }

    fn symbol(&mut self, symbol: Symbol) {
        let column = match self.script {
            Script::Unicode | Script::MathMl => 0,
            Script::Ascii | Script::Bare => 1,
            Script::Latex => 2,
        };
        match symbol {
            Symbol::Name => self.out.push(self.conventions.polynomial_name),
            _ => self
                .out
                .push_str(spellings(symbol, self.conventions)[column]),
        }
    }

    fn text(&mut self, atom: &Atom, ascii: bool) {
        let simple = |math: &Math| {
            matches!(
                math.0[..],
                [Atom::Whole(_) | Atom::Letter(_) | Atom::Decimal { .. }]
            )
        };
        match atom {
            Atom::Whole(n) => match u64::try_from(n) {
                Ok(small) => self.put(small),
                Err(_) => self.put(n),
            },
            Atom::Decimal { units, places } => {
                let digits = units.to_string();
                let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
                let (whole, decimals) = digits.split_at(digits.len() - places);
                self.put(whole);
                if !decimals.is_empty() {
                    self.symbol(Symbol::DecimalPoint);
                    self.put(decimals);
                }
            }
            Atom::Letter(letter) => self.out.push(*letter),
            Atom::Upright(text) => self.put(text),
            Atom::Symbol(symbol) => self.symbol(*symbol),
            Atom::Fraction(top, bottom) => {
                self.bracketed_if(top.is_sum(), top);
                self.out.push('/');
                self.bracketed_if(
                    !simple(bottom) && !matches!(bottom.0[..], [Atom::Root(..)]),
                    bottom,
                );
            }
            Atom::Root(2, radicand) if ascii => self.wrapped("sqrt(", radicand, ")"),
            Atom::Root(index @ 2..=4, radicand) if !ascii => {
                self.out.push(['√', '∛', '∜'][index - 2]);
                self.bracketed_if(!simple(radicand), radicand);
            }
            Atom::Root(index, radicand) => {
                self.bracketed_if(!simple(radicand), radicand);
                self.put(format_args!("^(1/{index})"));
            }
            Atom::Superscript(inner) | Atom::Subscript(inner) => {
                let raised = matches!(atom, Atom::Superscript(_));
                if let ([Atom::Whole(n)], false) = (&inner.0[..], ascii) {
                    let glyphs = if raised {
                        SUPERSCRIPTS
                    } else {
                        ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉']
                    };
                    self.out.extend(
                        n.to_string()
                            .bytes()
                            .map(|digit| glyphs[usize::from(digit - b'0')]),
                    );
                } else {
                    self.out.push(if raised { '^' } else { '_' });
                    self.bracketed_if(
                        !simple(inner) && inner.outermost().count() > 1
                            || inner.0.len() == 1 && !simple(inner),
                        inner,
                    );
                }
            }
            Atom::Inline(inner) => self.wrapped("(", inner, ")"),
            Atom::Label(_) if self.script == Script::Bare => {}
            Atom::Label(inner) => self.math(inner),
        }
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
                self.wrapped(&format!(r"\sqrt[{index}]{{"), radicand, "}")
            }
            Atom::Superscript(inner) => self.wrapped("^{", inner, "}"),
            Atom::Subscript(inner) => self.wrapped("_{", inner, "}"),
            Atom::Inline(inner) => self.math(inner),
            _ => self.text(atom, true),
        }
    }

    /// MathML, as one `mrow`.
    fn markup(&mut self, math: &Math) {
        self.put("<mrow>");
        let mut last_start = self.out.len();
        for atom in &math.0 {
            let start = self.out.len();
            let tag = match atom {
                Atom::Whole(_) | Atom::Decimal { .. } | Atom::Upright(_) => "mn",
                Atom::Letter(_)
                | Atom::Symbol(
                    Symbol::Name | Symbol::Infinity | Symbol::Empty | Symbol::Reals | Symbol::Omega,
                ) => "mi",
                Atom::Symbol(Symbol::Space | Symbol::DecimalPoint) => "mtext",
                Atom::Symbol(_) => "mo",
                Atom::Fraction(..) => "mfrac",
                Atom::Root(2, _) => "msqrt",
                Atom::Root(..) => "mroot",
                Atom::Superscript(_) => "msup",
                Atom::Subscript(_) => "msub",
                Atom::Inline(_) | Atom::Label(_) => "mrow",
            };
            // A script takes the element before it as its base.
            let takes_base = matches!(atom, Atom::Superscript(_) | Atom::Subscript(_));
            last_start = if takes_base { last_start } else { start };
            let attributes = match atom {
                Atom::Symbol(
                    Symbol::Positive | Symbol::Negative | Symbol::PositiveNegative | Symbol::About,
                ) => r#" lspace="0" rspace="0""#,
                Atom::Symbol(Symbol::Bar | Symbol::Fold | Symbol::Prime | Symbol::Factorial) => {
                    r#" lspace="0" rspace="0" stretchy="false""#
                }
                Atom::Symbol(Symbol::ListSeparator) => r#" separator="true""#,
                Atom::Symbol(Symbol::DividedBy) => r#" lspace="0.22em" rspace="0.22em""#,
                // These may come first in a piece, where they would be spaced as signs.
                Atom::Symbol(Symbol::Plus | Symbol::Minus) => r#" form="infix""#,
                Atom::Symbol(_) if tag == "mo" => r#" stretchy="false""#,
                _ => "",
            };
            self.out
                .insert_str(last_start, &format!("<{tag}{attributes}>"));
            match atom {
                Atom::Fraction(top, bottom) => {
                    [top, bottom].into_iter().for_each(|part| self.markup(part))
                }
                Atom::Root(2, inner)
                | Atom::Superscript(inner)
                | Atom::Subscript(inner)
                | Atom::Inline(inner)
                | Atom::Label(inner) => self.markup(inner),
                Atom::Root(index, radicand) => {
                    self.wrapped("", radicand, &format!("<mn>{index}</mn>"))
                }
                Atom::Symbol(Symbol::Space) => self.put('\u{2009}'),
                _ => {
                    let text = Math::of(atom.clone()).render(Script::Unicode, self.conventions);
                    self.put(quick_xml::escape::escape(text.trim()));
                }
            }
            self.put(format_args!("</{tag}>"));
        }
        self.put("</mrow>");
    }
}
