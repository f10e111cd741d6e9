//! A question bank in Moodle XML.
//!
//! HTML goes in as escaped text and never as CDATA, so nothing in a pack can end a section early. Gaps hold only
//! numbers, stand outside the formulas, and earn all or nothing, so they need no escapes and no odd grade fractions.

use super::figures::lines;
use super::typesetter::{Typesetter, fit_for_xml};
use super::{Variant, failed};
use crate::algebra::Rational;
use crate::locale::{Text, harmless};
use crate::marking::{AnswerKey, Gap};
use crate::notation::{Math, ToMath};
use crate::pack::{Options, Pack, Question};
use crate::problem::Dice;
use crate::text;
use crate::tutor::points;
use quick_xml::events::{BytesDecl, BytesText, Event};
use std::io;

type Xml = quick_xml::Writer<Vec<u8>>;

/// For an answer that does not fit in gaps.
const OPTIONS: usize = 4;
/// Moodle compares numerical answers in floating point, which cannot tell larger neighbours apart.
const MOST_NUMERICAL_BITS: usize = 40;
/// Moodle's own limit is 255.
const LONGEST_NAME: usize = 200;

enum QuestionType {
    /// The line of gaps, as HTML.
    Cloze(String),
    Choice(Options),
    /// Left for the teacher to mark.
    Essay,
}

/// A numerical gap cannot read a fraction, so a fraction is matched as text, in each way of writing it exactly.
fn blank(value: &Rational, key: &AnswerKey) -> String {
    let exact = value.to_math().bare();
    if let AnswerKey::Decimal(_, places) = key {
        return format!(
            "{{1:NUMERICAL:={}:0}}",
            Math::decimal(value, *places).bare()
        );
    }
    if value.is_integer() && value.bits() <= MOST_NUMERICAL_BITS {
        return format!("{{1:NUMERICAL:={exact}:0}}");
    }
    let decimal = Math::decimal_if_exact(&value.clone().into()).bare();
    let mut spellings = vec![exact, decimal.clone(), decimal.replace('.', ",")];
    spellings.dedup();
    format!("{{1:SHORTANSWER:={}}}", spellings.join("~="))
}

fn form(question: &Question, seed: u64, setter: &Typesetter) -> QuestionType {
    let problem = &question.problem;
    if let Some(options) = &question.options {
        return QuestionType::Choice(options.clone());
    }
    if let Some((key, gaps)) = problem
        .answer_key()
        .and_then(|key| Some((key, key.gaps(problem.variable())?)))
    {
        let parts = |gap: &Gap| {
            [
                setter.math(&gap.before),
                blank(&gap.value, key),
                setter.math(&gap.after),
            ]
        };
        return QuestionType::Cloze(
            gaps.iter()
                .flat_map(parts)
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join(" "),
        );
    }
    Options::generated(problem, OPTIONS, &mut Dice::new(seed, &question.identity))
        .map_or(QuestionType::Essay, QuestionType::Choice)
}

fn value(xml: &mut Xml, tag: &str, text: &str) -> io::Result<()> {
    xml.create_element(tag)
        .write_text_content(BytesText::new(&fit_for_xml(text)))
        .map(drop)
}

fn plain(xml: &mut Xml, tag: &str, text: &str) -> io::Result<()> {
    xml.create_element(tag)
        .write_inner_content(|xml| value(xml, "text", text))
        .map(drop)
}

fn html(xml: &mut Xml, tag: &str, html: &str) -> io::Result<()> {
    let element = xml.create_element(tag).with_attribute(("format", "html"));
    element
        .write_inner_content(|xml| value(xml, "text", html))
        .map(drop)
}

fn name(text: &str) -> String {
    harmless(text).chars().take(LONGEST_NAME).collect()
}

/// The questions after it go into the category with this path.
fn category(xml: &mut Xml, path: &[&str]) -> io::Result<()> {
    // A doubled slash is a literal one, but next to a separator it could be read either way.
    let path: Vec<_> = path
        .iter()
        .map(|part| name(part).replace('/', "-"))
        .collect();
    let element = xml
        .create_element("question")
        .with_attribute(("type", "category"));
    element
        .write_inner_content(|xml| {
            plain(xml, "category", &format!("$course$/top/{}", path.join("/")))
        })
        .map(drop)
}

fn choices(xml: &mut Xml, options: &Options, shuffle: bool, setter: &Typesetter) -> io::Result<()> {
    value(xml, "single", "true")?;
    value(xml, "shuffleanswers", if shuffle { "1" } else { "0" })?;
    value(xml, "answernumbering", "abc")?;
    for (index, option) in options.list.iter().enumerate() {
        let fraction = if index == options.correct { "100" } else { "0" };
        let answer = xml
            .create_element("answer")
            .with_attributes([("fraction", fraction), ("format", "html")]);
        answer.write_inner_content(|xml| {
            value(xml, "text", &setter.text(&option.text))?;
            html(
                xml,
                "feedback",
                &option
                    .feedback
                    .as_ref()
                    .map(|feedback| setter.text(feedback))
                    .unwrap_or_default(),
            )
        })?;
    }
    Ok(())
}

fn question(
    xml: &mut Xml,
    pack: &Pack,
    variant: &Variant,
    question: &Question,
    setter: &Typesetter,
) -> io::Result<()> {
    let paragraph = |text: &Text| format!("<p>{}</p>", setter.text(text));
    let form = form(question, variant.seed, setter);
    let (type_name, below) = match &form {
        QuestionType::Cloze(gaps) => (
            "cloze",
            format!("<p>{gaps}</p>{}", paragraph(&text!("moodle-how-to-fill"))),
        ),
        QuestionType::Choice(_) => ("multichoice", String::new()),
        QuestionType::Essay => ("essay", String::new()),
    };
    let title = text!(
        "moodle-name",
        id = question.id,
        title = question.title(),
        number = variant.number
    );
    let feedback: String = lines(&question.problem.working(&[]))
        .map(|line| paragraph(&line.text()))
        .collect();
    let element = xml
        .create_element("question")
        .with_attribute(("type", type_name));
    let written = element.write_inner_content(|xml| {
        plain(xml, "name", &name(&setter.locale.say(&title)))?;
        html(xml, "questiontext", &(paragraph(&question.text()) + &below))?;
        html(xml, "generalfeedback", &feedback)?;
        value(xml, "defaultgrade", &points(&question.marks).bare())?;
        if let QuestionType::Choice(options) = &form {
            choices(xml, options, pack.rules.shuffle, setter)?;
        }
        question
            .hint
            .iter()
            .try_for_each(|hint| html(xml, "hint", &paragraph(&Text::of(hint))))
    });
    written.map(drop)
}

fn quiz(xml: &mut Xml, pack: &Pack, variants: &[Variant], setter: &Typesetter) -> io::Result<()> {
    let mut by_identity = std::collections::HashMap::<_, Vec<_>>::new();
    for variant in variants {
        for asked in &variant.questions {
            by_identity
                .entry(asked.identity.as_str())
                .or_default()
                .push((variant, asked));
        }
    }
    category(xml, &[&pack.id])?;
    for exercise in pack.questions(0) {
        // A quiz can then draw one variant of each exercise at random.
        if variants.len() > 1 {
            category(
                xml,
                &[
                    &pack.id,
                    &format!("{}. {}", exercise.id, setter.locale.say(&exercise.title())),
                ],
            )?;
        }
        for (variant, asked) in by_identity
            .get(exercise.identity.as_str())
            .into_iter()
            .flatten()
        {
            question(xml, pack, variant, asked, setter)?;
        }
    }
    Ok(())
}

pub(super) fn write(
    pack: &Pack,
    variants: &[Variant],
    setter: &Typesetter,
) -> Result<String, Text> {
    let mut xml = Xml::new_with_indent(Vec::new(), ' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))
        .map_err(failed)?;
    xml.create_element("quiz")
        .write_inner_content(|xml| quiz(xml, pack, variants, setter))
        .map_err(failed)?;
    Ok(String::from_utf8(xml.into_inner()).map_err(failed)? + "\n")
}
