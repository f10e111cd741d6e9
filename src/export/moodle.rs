//! A question bank in Moodle XML.
//!
//! HTML goes in as escaped text and never as CDATA, so nothing in a pack can end a section early.
//! Gaps hold only numbers, stand outside the formulas, and earn all or nothing, so they need no
//! escapes and no odd grade fractions.

use super::figures::lines;
use super::typesetter::{Typesetter, fit_for_xml};
use super::{Variant, failed};
use crate::algebra::Rational;
use crate::locale::{Text, harmless};
use crate::marking::{AnswerKey, Gap};
use crate::notation::{Math, ToMath};
use crate::pack::{Options, Pack, Question, Rules};
use crate::problem::Dice;
use crate::text;
use crate::tutor::points;
use quick_xml::events::{BytesDecl, BytesText, Event};
use std::collections::HashMap;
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

impl QuestionType {
    fn of(question: &Question, seed: u64, setter: &Typesetter) -> Self {
        if let Some(options) = &question.options {
            return Self::Choice(options.clone());
        }

        let problem = &question.problem;
        if let Some(answer_key) = problem.answer_key()
            && let Some(gaps) = answer_key.gaps(problem.variable())
        {
            return Self::Cloze(line_of_gaps(&gaps, answer_key, setter));
        }

        let mut dice = Dice::new(seed, &question.identity);
        match Options::generated(problem, OPTIONS, &mut dice) {
            Some(options) => Self::Choice(options),
            None => Self::Essay,
        }
    }

    /// What Moodle calls it.
    fn name(&self) -> &'static str {
        match self {
            Self::Cloze(_) => "cloze",
            Self::Choice(_) => "multichoice",
            Self::Essay => "essay",
        }
    }
}

fn line_of_gaps(gaps: &[Gap], answer_key: &AnswerKey, setter: &Typesetter) -> String {
    let mut parts = Vec::new();
    for gap in gaps {
        parts.push(setter.math(&gap.before));
        parts.push(blank(&gap.value, answer_key));
        parts.push(setter.math(&gap.after));
    }

    parts.retain(|part| !part.is_empty());
    parts.join(" ")
}

/// A numerical gap cannot read a fraction, so a fraction is matched as text, in each way of writing
/// it exactly.
fn blank(value: &Rational, answer_key: &AnswerKey) -> String {
    if let AnswerKey::Decimal(_, places) = answer_key {
        let rounded = Math::decimal(value, *places).bare();
        return format!("{{1:NUMERICAL:={rounded}:0}}");
    }

    let exact = value.to_math().bare();
    if value.is_integer() && value.bits() <= MOST_NUMERICAL_BITS {
        return format!("{{1:NUMERICAL:={exact}:0}}");
    }

    let with_point = Math::decimal_if_exact(&value.clone().into()).bare();
    let with_comma = with_point.replace('.', ",");

    let mut spellings = vec![exact, with_point, with_comma];
    spellings.dedup();
    format!("{{1:SHORTANSWER:={}}}", spellings.join("~="))
}

/// An element that holds its text directly.
fn value(xml: &mut Xml, tag: &str, text: &str) -> io::Result<()> {
    let element = xml.create_element(tag);
    element.write_text_content(BytesText::new(&fit_for_xml(text)))?;
    Ok(())
}

/// An element that holds plain text in a `<text>`.
fn plain(xml: &mut Xml, tag: &str, text: &str) -> io::Result<()> {
    let element = xml.create_element(tag);
    element.write_inner_content(|xml| value(xml, "text", text))?;
    Ok(())
}

/// An element that holds HTML in a `<text>`.
fn html(xml: &mut Xml, tag: &str, html: &str) -> io::Result<()> {
    let element = xml.create_element(tag).with_attribute(("format", "html"));
    element.write_inner_content(|xml| value(xml, "text", html))?;
    Ok(())
}

/// A `<question>`, which is also how Moodle writes a category.
fn question_element(
    xml: &mut Xml,
    type_name: &str,
    content: impl FnOnce(&mut Xml) -> io::Result<()>,
) -> io::Result<()> {
    xml.create_element("question")
        .with_attribute(("type", type_name))
        .write_inner_content(content)?;
    Ok(())
}

fn name(text: &str) -> String {
    harmless(text).chars().take(LONGEST_NAME).collect()
}

/// The questions after it go into the category with this path.
fn category(xml: &mut Xml, path: &[&str]) -> io::Result<()> {
    // A doubled slash is a literal one, but next to a separator it could be read either way.
    let without_slashes = |part: &&str| name(part).replace('/', "-");
    let parts: Vec<_> = path.iter().map(without_slashes).collect();

    let path = format!("$course$/top/{}", parts.join("/"));
    question_element(xml, "category", |xml| plain(xml, "category", &path))
}

fn choices(xml: &mut Xml, options: &Options, rules: &Rules, setter: &Typesetter) -> io::Result<()> {
    value(xml, "single", "true")?;
    value(xml, "shuffleanswers", if rules.shuffle { "1" } else { "0" })?;
    value(xml, "answernumbering", "abc")?;

    for (index, option) in options.list.iter().enumerate() {
        let percent = if index == options.correct { "100" } else { "0" };
        let feedback = match &option.feedback {
            Some(feedback) => setter.text(feedback),
            None => String::new(),
        };

        xml.create_element("answer")
            .with_attributes([("fraction", percent), ("format", "html")])
            .write_inner_content(|xml| {
                value(xml, "text", &setter.text(&option.text))?;
                html(xml, "feedback", &feedback)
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
    let question_type = QuestionType::of(question, variant.seed, setter);

    let title = text!(
        "moodle-name",
        id = question.id,
        title = question.title(),
        number = variant.number
    );

    let mut asked = paragraph(&question.text());
    if let QuestionType::Cloze(gaps) = &question_type {
        let how_to_fill = paragraph(&text!("moodle-how-to-fill"));
        asked = format!("{asked}<p>{gaps}</p>{how_to_fill}");
    }

    let working = question.problem.working(&[]);
    let feedback: String = lines(&working)
        .map(|line| paragraph(&line.text()))
        .collect();

    question_element(xml, question_type.name(), |xml| {
        plain(xml, "name", &name(&setter.locale.say(&title)))?;
        html(xml, "questiontext", &asked)?;
        html(xml, "generalfeedback", &feedback)?;
        value(xml, "defaultgrade", &points(&question.marks).bare())?;

        if let QuestionType::Choice(options) = &question_type {
            choices(xml, options, &pack.rules, setter)?;
        }
        if let Some(hint) = &question.hint {
            html(xml, "hint", &paragraph(&Text::of(hint)))?;
        }
        Ok(())
    })
}

/// Each exercise as it is asked in each variant, wherever a shuffle has put it.
fn by_identity(variants: &[Variant]) -> HashMap<&str, Vec<(&Variant, &Question)>> {
    let mut versions = HashMap::<_, Vec<_>>::new();

    for variant in variants {
        for asked in &variant.questions {
            let identity = asked.identity.as_str();
            versions.entry(identity).or_default().push((variant, asked));
        }
    }
    versions
}

fn quiz(xml: &mut Xml, pack: &Pack, variants: &[Variant], setter: &Typesetter) -> io::Result<()> {
    let by_identity = by_identity(variants);
    category(xml, &[&pack.id])?;

    for exercise in pack.questions(0) {
        // A quiz can then draw one variant of each exercise at random.
        if variants.len() > 1 {
            let title = setter.locale.say(&exercise.title());
            category(xml, &[&pack.id, &format!("{}. {title}", exercise.id)])?;
        }

        let Some(versions) = by_identity.get(exercise.identity.as_str()) else {
            continue;
        };
        for (variant, asked) in versions {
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
    let declaration = BytesDecl::new("1.0", Some("UTF-8"), None);

    xml.write_event(Event::Decl(declaration)).map_err(failed)?;
    xml.create_element("quiz")
        .write_inner_content(|xml| quiz(xml, pack, variants, setter))
        .map_err(failed)?;

    let document = String::from_utf8(xml.into_inner()).map_err(failed)?;
    Ok(document
        + "
")
}
