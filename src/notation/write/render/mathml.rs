//! Maths as `MathML`, with one element for each atom.

use super::{Renderer, Script};
use crate::notation::write::math::{Atom, Math, Symbol};

const THIN_SPACE: char = '\u{2009}';

impl Renderer {
    /// Writes one `mrow`.
    pub(super) fn mathml(&mut self, math: &Math) {
        self.put("<mrow>");

        let mut element_start = self.out.len();
        for atom in &math.0 {
            // A script takes the element before it as its base, so it opens where that one did.
            let takes_base = matches!(atom, Atom::Superscript(_) | Atom::Subscript(_));
            if !takes_base {
                element_start = self.out.len();
            }

            let tag = tag(atom);
            let opening = format!("<{tag}{}>", attributes(atom));
            self.out.insert_str(element_start, &opening);
            self.content(atom);
            self.put(format_args!("</{tag}>"));
        }

        self.put("</mrow>");
    }

    fn content(&mut self, atom: &Atom) {
        match atom {
            Atom::Fraction(top, bottom) => {
                self.mathml(top);
                self.mathml(bottom);
            }
            Atom::Root(2, inner)
            | Atom::Superscript(inner)
            | Atom::Subscript(inner)
            | Atom::Inline(inner)
            | Atom::Label(inner) => self.mathml(inner),
            Atom::Root(index, radicand) => {
                self.mathml(radicand);
                self.put(format_args!("<mn>{index}</mn>"));
            }
            Atom::Symbol(Symbol::Space) => self.put(THIN_SPACE),
            Atom::Symbol(Symbol::Word(spoken)) => {
                self.put(self.conventions.word(*spoken).replace(' ', "\u{a0}"));
            }
            _ => {
                let text = Math::of(atom.clone()).render(Script::Unicode, self.conventions);
                self.put(quick_xml::escape::escape(text.trim()));
            }
        }
    }
}

fn tag(atom: &Atom) -> &'static str {
    match atom {
        Atom::Whole(_) | Atom::Decimal { .. } | Atom::Upright(_) => "mn",
        Atom::Letter(_) => "mi",
        Atom::Symbol(symbol) => symbol_tag(*symbol),
        Atom::Fraction(..) => "mfrac",
        Atom::Root(2, _) => "msqrt",
        Atom::Root(..) => "mroot",
        Atom::Superscript(_) => "msup",
        Atom::Subscript(_) => "msub",
        Atom::Inline(_) | Atom::Label(_) => "mrow",
    }
}

fn symbol_tag(symbol: Symbol) -> &'static str {
    match symbol {
        Symbol::Name | Symbol::Infinity | Symbol::Empty | Symbol::Reals | Symbol::Omega => "mi",
        Symbol::Space | Symbol::DecimalPoint | Symbol::Word(_) => "mtext",
        _ => "mo",
    }
}

/// Only operators have any.
fn attributes(atom: &Atom) -> &'static str {
    let &Atom::Symbol(symbol) = atom else {
        return "";
    };
    if symbol_tag(symbol) != "mo" {
        return "";
    }

    match symbol {
        Symbol::Positive | Symbol::Negative | Symbol::PositiveNegative | Symbol::About => {
            r#" lspace="0" rspace="0""#
        }
        Symbol::Bar | Symbol::Fold | Symbol::Prime | Symbol::Factorial => {
            r#" lspace="0" rspace="0" stretchy="false""#
        }
        Symbol::ListSeparator => r#" separator="true""#,
        Symbol::DividedBy => r#" lspace="0.22em" rspace="0.22em""#,
        // These may come first in a piece, where they would be spaced as signs.
        Symbol::Plus | Symbol::Minus => r#" form="infix""#,
        _ => r#" stretchy="false""#,
    }
}
