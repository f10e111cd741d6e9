//! The sum and the product of the roots, and any other expression that is symmetric in them.

use std::collections::BTreeSet;

use super::prelude::*;
use crate::algebra::symmetric::{elementary, in_elementary, vieta};
use crate::notation::{Cue, GREEK, Ratio, Reader, Shape};
use crate::problem::Fault;
use crate::problem::input::FIND;

/// The letter that stands for the first of the sums while an expression is rewritten.
const FIRST_SUM: char = '\u{4e00}';

const SUBSCRIPTS: [char; 6] = ['₁', '₂', '₃', '₄', '₅', '₆'];

/// The lexer takes ε for "is in", so another letter stands for that root until it is shown.
fn readable(root: char) -> char {
    if root == 'ε' { 'η' } else { root }
}

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-vieta"),
    idea: || text!("idea-vieta"),
    lesson: "coefficients",
    stage: Stage::Last,
    is_core: false,
    inputs: &[
        POLY.with_example("2x^3 - 4x^2 + 3x - 1"),
        FIND.with_example("x1^2 + x2^2 + x3^2"),
    ],
    build,
    generate: Some(generate),
};

struct Vieta {
    subject: Subject,
    asked: Vec<Asked>,
    /// The roots were named α, β, γ, and not x₁, x₂, x₃.
    is_greek: bool,
}

struct Asked {
    /// In the roots. `None` for their sum or product, which need no rewriting.
    shown: Option<Math>,
    /// In the elementary sums.
    ratio: Ratio,
}

fn sum_letter(count: usize) -> char {
    (FIRST_SUM..).nth(count - 1).unwrap_or(FIRST_SUM)
}

/// How many roots are multiplied in each term of the sum that `letter` stands for.
fn count_of(letter: char) -> usize {
    (u32::from(letter) - u32::from(FIRST_SUM)) as usize + 1
}

fn build(given: &mut Given) -> Built {
    let subject = given.nonzero_subject()?;
    if subject.poly.degree() == 0 {
        return Err(POLY.fault(text!("vieta-constant")));
    }

    let typed = given.typed(FIND)?;
    let is_greek = GREEK
        .iter()
        .any(|&(letter, name)| typed.contains(letter) || typed.contains(name));

    let mut vieta = Vieta {
        subject,
        asked: Vec::new(),
        is_greek,
    };
    for (ratio, shown) in given.read(FIND, |reader, text| {
        reader.ratios(&vieta.in_single_letters(reader, text))
    })? {
        let asked = vieta.rewritten(&ratio, shown)?;
        vieta.asked.push(asked);
    }

    if vieta.values(|count| vieta.sum(count)).is_none() {
        return Err(FIND.fault(text!("vieta-zero-below")));
    }
    Ok(Box::new(vieta))
}

impl Vieta {
    fn degree(&self) -> usize {
        self.subject.poly.degree()
    }

    fn sum(&self, count: usize) -> Number {
        vieta(&self.subject.poly, count)
    }

    fn roots(&self) -> Vec<char> {
        GREEK
            .iter()
            .take(self.degree())
            .map(|&(letter, _)| readable(letter))
            .collect()
    }

    /// The text with a Greek letter for each root, Σ for the sum and Π for the product. Every
    /// character keeps its place, so that a fault can be pointed at.
    fn in_single_letters(&self, reader: Reader, typed: &str) -> String {
        let mut characters: Vec<char> = typed.chars().collect();
        for passage in reader.passages(typed) {
            let letter = match passage.cue() {
                Some(Cue::Sum) => 'Σ',
                Some(Cue::Product) => 'Π',
                Some(Cue::And) => ';',
                _ => continue,
            };
            characters[passage.span.clone()].fill(' ');
            characters[passage.span.start] = letter;
        }

        let mut text: String = characters.into_iter().collect();
        for (index, (letter, name)) in GREEK.into_iter().enumerate() {
            let mut spellings = vec![format!("\\{name}"), name.to_owned(), letter.to_string()];
            for root in ['x', self.subject.variable, 'r'] {
                let number = index + 1;
                spellings.extend([
                    format!("{root}_{{{number}}}"),
                    format!("{root}_{number}"),
                    format!("{root}{number}"),
                    format!("{root}{}", SUBSCRIPTS[index]),
                ]);
            }

            for spelling in spellings {
                text = text.replace(
                    &spelling,
                    &format!("{:>1$}", readable(letter), spelling.chars().count()),
                );
            }
        }
        text
    }

    fn rewritten(&self, ratio: &Ratio, shown: Math) -> Result<Asked, Fault> {
        let named = [('Σ', 1), ('Π', self.degree())]
            .into_iter()
            .find(|&(name, _)| ratio.polynomial() == Some(Lettered::letter(name)));
        if let Some((_, count)) = named {
            let ratio = Ratio {
                top: Lettered::letter(sum_letter(count)),
                bottom: Lettered::constant(1),
            };
            return Ok(Asked { shown: None, ratio });
        }

        if self.degree() > GREEK.len() {
            return Err(FIND.fault(text!("vieta-too-many-roots", most = GREEK.len())));
        }

        let roots = self.roots();
        let letters = &ratio.top.letters() | &ratio.bottom.letters();
        if letters.is_empty() || !letters.iter().all(|letter| roots.contains(letter)) {
            return Err(FIND.fault(text!(
                "vieta-other-letter",
                roots = self.with_names(&Math::list(&roots))
            )));
        }

        // Top and bottom may both change their sign when two roots change places.
        let sums: Vec<_> = (1..=roots.len()).map(sum_letter).collect();
        let in_sums = |factor: &Lettered| {
            Some(Ratio {
                top: in_elementary(&(&ratio.top * factor), &roots, &sums)?,
                bottom: in_elementary(&(&ratio.bottom * factor), &roots, &sums)?,
            })
        };

        match in_sums(&Lettered::constant(1)).or_else(|| in_sums(&ratio.bottom)) {
            Some(ratio) => Ok(Asked {
                shown: Some(shown),
                ratio,
            }),
            None => Err(FIND.fault(text!(
                "vieta-not-symmetric",
                expression = self.with_names(&shown),
                roots = self.with_names(&Math::list(&roots))
            ))),
        }
    }

    /// With the roots named as the problem names them, and s₁, s₂, … for the sums.
    fn with_names(&self, math: &Math) -> Math {
        math.replacing(
            &|letter| match GREEK.iter().position(|&(own, _)| readable(own) == letter) {
                Some(index) if !self.is_greek => {
                    Some(self.subject.variable.to_math().indexed(index + 1))
                }
                Some(index) => GREEK.get(index).map(|(own, _)| own.to_math()),
                None if letter >= FIRST_SUM => Some('s'.to_math().indexed(count_of(letter))),
                None => None,
            },
        )
    }

    /// What is asked, if `sum` gives each elementary sum. `None` if that divides by 0.
    fn values(&self, sum: impl Fn(usize) -> Number) -> Option<Vec<Number>> {
        let value = |part: &Lettered| {
            let put_in = |so_far: Lettered, letter| {
                so_far.at(letter, &Lettered::constant(sum(count_of(letter))))
            };
            part.letters()
                .into_iter()
                .fold(part.clone(), put_in)
                .constant_term()
        };

        let of = |asked: &Asked| {
            let bottom = value(&asked.ratio.bottom);
            (!bottom.is_zero()).then(|| value(&asked.ratio.top) / bottom)
        };
        self.asked.iter().map(of).collect()
    }

    /// The top row, the same over its lead, and under that the sums.
    fn write_table(&self, working: &mut Working) {
        let Subject { poly, variable, .. } = &self.subject;
        let powers = (0..=poly.degree())
            .rev()
            .map(|power| Math::monomial(&Number::ONE, *variable, power));
        let header = working.cells(powers);
        working.grid(once(None).chain(header));

        let mut write_row = |label: Math, numbers: Vec<Number>, says: Text, prompt: Text| {
            let skipped = poly.degree() + 1 - numbers.len();
            let cells = working.cells(&numbers);
            let label = working.cell(label);

            working.grid_row(
                once(Some(label))
                    .chain(vec![None; skipped])
                    .chain(cells.clone()),
            );
            working
                .step(says.clone())
                .ask(prompt, says, Wanted::Numbers(numbers))
                .in_cells(cells.into_iter().flatten());
        };

        write_row(
            self.subject.name(),
            poly.highest_first(),
            text!("top-row-with-zeros"),
            text!("ask-top-row", poly = self.subject.show(poly)),
        );

        let lead = poly.lead();
        if !lead.is_one() {
            let label = math![Symbol::DividedBy, lead.to_math().as_operand()];
            write_row(
                label,
                poly.monic().highest_first(),
                text!("vieta-monic", lead),
                text!("ask-vieta-monic", lead),
            );
        }

        let sums = (1..=poly.degree()).map(|count| self.sum(count)).collect();
        write_row(
            's'.to_math(),
            sums,
            text!("vieta-signs"),
            text!("ask-vieta-sums"),
        );
    }

    /// What the sum of `count` roots at a time is, and its value.
    fn sum_line(&self, count: usize) -> Math {
        let mut line = sum_letter(count).to_math();
        if self.degree() <= GREEK.len()
            && (self.degree() <= 4 || count == 1 || count == self.degree())
        {
            line = line.equals(&elementary(&self.roots(), count));
        }
        self.with_names(&line.equals(&self.sum(count)))
    }
}

impl Method for Vieta {
    fn question(&self) -> Text {
        let one = |asked: &Asked| match &asked.shown {
            Some(shown) => Text::of(&self.with_names(shown)),
            None if asked.ratio.top == Lettered::letter(sum_letter(1)) => text!("vieta-their-sum"),
            None => text!("vieta-their-product"),
        };
        let wanted = self
            .asked
            .iter()
            .map(one)
            .reduce(|first, second| text!("vieta-and", first, second));
        let find = text!(
            "question-vieta-find",
            wanted = wanted.unwrap_or_else(|| Text::of(&""))
        );

        let poly = self.subject.named();
        if self.asked.iter().all(|asked| asked.shown.is_none()) {
            return text!("question-vieta-unnamed", poly).and(&find);
        }
        text!(
            "question-vieta",
            poly,
            roots = self.with_names(&Math::joined(self.roots(), Symbol::PairSeparator))
        )
        .and(&find)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        self.values(|count| self.sum(count))
            .map(AnswerKey::Numbers)
            .ok_or_else(|| text!("vieta-zero-below"))
    }

    fn shape(&self) -> Option<Shape> {
        let name = |asked: &Asked| {
            let is_sum_of =
                |count| asked.ratio.polynomial() == Some(Lettered::letter(sum_letter(count)));
            let named = [(Cue::Sum, 1), (Cue::Product, self.degree())];
            named
                .into_iter()
                .find_map(|(cue, count)| is_sum_of(count).then_some(cue))
        };

        // A single root is its own sum and its own product.
        (self.degree() > 1).then(|| Shape::in_roots(self.asked.iter().map(name)))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let lead = self.subject.poly.lead();
        let unsigned = self.values(|count| self.sum(count) * Number::from(-1).pow(count));
        let turned = self.values(|count| -self.sum(count));
        let undivided = self.values(|count| self.sum(count) * &lead);

        let slipped = [
            (Slip::VietaSign, unsigned, text!("mistake-vieta-sign")),
            (
                Slip::VietaLead,
                undivided,
                text!("mistake-vieta-lead", lead),
            ),
            (Slip::VietaSign, turned, text!("mistake-vieta-sign")),
        ];
        slipped
            .into_iter()
            .filter_map(|(slip, values, says)| Some(slip.gives(AnswerKey::Numbers(values?), says)))
            .collect()
    }

    fn work(&self, working: &mut Working, _: &[Decision]) {
        self.write_table(working);
        if self.asked.iter().all(|asked| asked.shown.is_none()) {
            working.conclude();
        }

        let used = self
            .asked
            .iter()
            .flat_map(|asked| &asked.ratio.top.letters() | &asked.ratio.bottom.letters());
        for letter in used.collect::<BTreeSet<_>>() {
            working.line(self.sum_line(count_of(letter)));
        }
        working.step(text!("vieta-sums"));
        working.conclude();

        let values = self.values(|count| self.sum(count)).unwrap_or_default();
        for (asked, value) in self.asked.iter().zip(values) {
            let Some(shown) = &asked.shown else { continue };
            let in_sums = match asked.ratio.polynomial() {
                Some(whole) => whole.to_math(),
                None => Math::fraction(&asked.ratio.top, &asked.ratio.bottom),
            };

            working.line(
                self.with_names(&shown.clone().equals(&in_sums))
                    .equals(&value),
            );
            working.step(text!("vieta-rewrite"));
        }
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let poly = dice.full_poly(level.of([2, 3, 2, 3, 3]), 7);
    let find = dice.pick(level.of::<&[&str]>([
        &["sum; product"],
        &["sum; product"],
        &["x1^2 + x2^2", "1/x1 + 1/x2", "(x1 + 1)(x2 + 1)"],
        &["x1^2 + x2^2 + x3^2", "1/x1 + 1/x2 + 1/x3"],
        &["x1^3 + x2^3 + x3^3", "(x1 + 2)(x2 + 2)(x3 + 2)"],
    ]));

    vec![(POLY, typed_poly(&poly)), (FIND, find.to_owned())]
}
