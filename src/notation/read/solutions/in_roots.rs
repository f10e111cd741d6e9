//! Values of expressions in a polynomial's roots. A label says which is which, in whatever order.
//!
//! ```text
//! values = {[label ["=" | "is"]] number}
//! label  = "sum" | "product" | S | P | an expression in x₁, x₂, … or α, β, …
//! ```

use crate::notation::read::{Claim, Cue, Reader, Reading, Role, Says, Shape};
use crate::notation::syntax::lexer::is_greek;
use crate::notation::{Cause, Read, Span, math};

/// What stands for each in the place of a letter.
const SUM: char = 'Σ';
const PRODUCT: char = 'Π';
const OTHER: char = 'Φ';

/// What every root is turned into while a label is looked at.
const ROOT: char = '#';

struct Labelled {
    label: Option<char>,
    value: String,
    span: Span,
}

impl Shape {
    /// For values that are each the roots' [`Cue::Sum`], their [`Cue::Product`], or neither.
    pub(crate) fn in_roots(asked: impl Iterator<Item = Option<Cue>>) -> Self {
        Self::Solutions(asked.map(|cue| label_of(cue).unwrap_or(OTHER)).collect())
    }
}

pub(super) fn are_named(letters: &[char]) -> bool {
    letters
        .iter()
        .all(|letter| [SUM, PRODUCT, OTHER].contains(letter))
}

fn label_of(cue: Option<Cue>) -> Option<char> {
    match cue? {
        Cue::Sum => Some(SUM),
        Cue::Product => Some(PRODUCT),
        _ => None,
    }
}

/// With [`ROOT`] for each root, and with no spaces or signs of multiplication.
fn outline(maths: &str) -> String {
    let mut outline = String::new();

    for character in maths
        .chars()
        .filter(|&character| !" _{}*·⋅×".contains(character))
    {
        let is_index = matches!(character, '1'..='6' | '₁'..='₆');
        if is_index && outline.ends_with(['x', 'r', 'z', 't']) {
            outline.pop();
            outline.push(ROOT);
        } else if is_greek(character) && character.is_lowercase() {
            outline.push(ROOT);
        } else {
            outline.push(character);
        }
    }
    outline
}

fn label_in_maths(maths: &str) -> Option<char> {
    let outline = outline(maths);
    let roots = outline.matches(ROOT).count();
    let is_sum = outline.split('+').all(|term| term.chars().eq([ROOT]));

    match outline.as_str() {
        "S" | "s" | "Σ" => Some(SUM),
        "P" | "p" | "Π" => Some(PRODUCT),
        _ if roots < 2 => None,
        _ if is_sum => Some(SUM),
        _ if roots == outline.len() => Some(PRODUCT),
        _ => Some(OTHER),
    }
}

/// Takes the values in the order of `asked`. Those with no label fill the gaps, and then come last.
fn in_order(values: &mut Vec<Labelled>, asked: &[char]) -> Vec<String> {
    let mut take = |label| {
        let at = values.iter().position(|value| value.label == label)?;
        Some(values.remove(at).value)
    };
    let mut ordered: Vec<_> = asked
        .iter()
        .filter_map(|&label| take(Some(label)).or_else(|| take(None)))
        .collect();

    let bare = values.extract_if(.., |value| value.label.is_none());
    ordered.extend(bare.map(|value| value.value));
    ordered
}

impl Reader {
    pub(super) fn values_in_roots(&self, text: &str, asked: &[char]) -> Read<Vec<Reading>> {
        let shape = Shape::Numbers(asked.len());
        let mut values = self.labelled(text).unwrap_or_default();
        if values.iter().all(|value| value.label.is_none()) {
            return self.answer(text, &shape);
        }

        // The reader cannot tell two such expressions apart.
        let mut others = values.iter().filter(|value| value.label == Some(OTHER));
        if let Some(other) = others.next()
            && asked.iter().filter(|&&label| label == OTHER).count() > 1
        {
            return Err(Cause::NoLabel.at(&other.span));
        }

        let list = in_order(&mut values, asked).join("; ");
        let on_the_way = values.iter().map(|value| self.claim_of_roots(value));
        let claims: Vec<_> = on_the_way.collect::<Read<_>>()?;
        self.with_claims(&list, &shape, &claims, text)
    }

    /// The sum or the product may be given though it is not asked for.
    fn claim_of_roots(&self, labelled: &Labelled) -> Read<Claim> {
        let stray = || Cause::NoLabel.at(&labelled.span);
        let value = self.number(&labelled.value).map_err(|_| stray())?;

        let name = |label: char| math![label, self.variable_or_usual()].equals(&value);
        let (shown, says) = match labelled.label {
            Some(SUM) => (name(SUM), Says::SumOfRoots(value)),
            Some(PRODUCT) => (name(PRODUCT), Says::ProductOfRoots(value)),
            _ => return Err(stray()),
        };
        Ok(Claim { shown, says })
    }

    /// `None` if there is more to the text than values and their labels.
    fn labelled(&self, text: &str) -> Option<Vec<Labelled>> {
        use Cue::{And, Filler, Is, Root, Then};

        let mut values = Vec::new();
        let mut waiting: Option<(char, Span)> = None;

        for passage in self.passages(text) {
            match passage.role {
                Role::Cue(And | Filler | Is | Root | Then) | Role::Comma | Role::Stop => {}
                Role::Cue(_) if waiting.is_none() => {
                    waiting = Some((label_of(passage.cue())?, passage.span));
                }
                Role::Cue(_) | Role::UnknownWord => return None,
                Role::Maths => {
                    let mut value = passage.text.trim_start_matches(['=', ':']);
                    if let Some((head, rest)) = value.split_once('=')
                        && let Some(label) = label_in_maths(head)
                    {
                        let start = passage.span.start;
                        waiting = Some((label, start..start + head.chars().count()));
                        value = rest;
                    }

                    let (label, span) = waiting.take().unzip();
                    values.push(Labelled {
                        label,
                        value: value.to_owned(),
                        span: span.unwrap_or(passage.span),
                    });
                }
            }
        }
        waiting.is_none().then_some(values)
    }
}
