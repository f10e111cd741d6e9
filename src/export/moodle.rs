//! A question bank in Moodle XML.
//!
//! HTML goes in as escaped text and never as CDATA, so nothing in a pack can end a section early.

use super::document::Document;
use super::figures::lines;
use super::typesetter::{Typesetter, fit_for_xml};
use super::{Variant, cloze, failed};
use crate::locale::{Text, harmless};
use crate::pack::{Options, Pack, Question, Rules};
use crate::problem::Dice;
use crate::text;
use crate::tutor::points;
use quick_xml::events::{BytesDecl, BytesText, Event};
use std::collections::HashMap;
use std::io;

type Xml = quick_xml::Writer<Document>;

/// For an answer that does not fit in gaps.
const OPTIONS: usize = 4;
/// A name in Moodle holds 255 characters, and must have room for an id and a variant too.
const LONGEST_TITLE: usize = 150;

enum QuestionType {
    /// The gaps and how to fill them, as HTML.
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
        let given_degree = || problem.subject().map_or(0, |given| given.poly.degree());
        if let Some(answer_key) = problem.answer_key()
            && let Some(gaps) = answer_key.gaps(problem.variable(), given_degree)
        {
            let line = cloze::line(&gaps, setter);
            let how_to_fill = setter.text(&answer_key.how_to_fill_gaps());
            return Self::Cloze(format!("<p>{line}</p><p>{how_to_fill}</p>"));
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

/// Moodle strips tags from names, and takes all that follows the sign in P(x)<0 for one. An entity
/// would show in its editor, so the sign's full-width twin stands in.
fn name(text: &str) -> String {
    harmless(text).replace('<', "＜")
}

/// The questions after it go into the category with this path.
///
/// The path names no context, such as `$course$`, since that would override the bank that the
/// teacher is importing into.
fn category(xml: &mut Xml, path: &[&str]) -> io::Result<()> {
    let parts: Vec<_> = path.iter().map(|part| category_name(part)).collect();

    let path = format!("top/{}", parts.join("/"));
    question_element(xml, "category", |xml| plain(xml, "category", &path))
}

fn category_name(text: &str) -> String {
    // Moodle passes over a category of this name, which is that of its own root.
    if text == "top" {
        return "Top".to_owned();
    }

    // A doubled slash is a literal one. Moodle trims the spaces that keep it off a separator.
    let escaped = name(text).replace('/', "//");
    if escaped.starts_with('/') || escaped.ends_with('/') {
        return format!(" {escaped} ");
    }
    escaped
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
    title: &str,
    setter: &Typesetter,
) -> io::Result<()> {
    let paragraph = |text: &Text| format!("<p>{}</p>", setter.text(text));
    let question_type = QuestionType::of(question, variant.seed, setter);

    let full_name = text!(
        "moodle-name",
        id = question.id,
        title,
        number = variant.number
    );

    let mut asked = paragraph(&question.text());
    if let QuestionType::Cloze(gaps) = &question_type {
        asked.push_str(gaps);
    }

    let working = question.problem.working(&[]);
    let feedback: String = lines(&working)
        .map(|line| paragraph(&line.text()))
        .collect();

    question_element(xml, question_type.name(), |xml| {
        plain(xml, "name", &name(&setter.locale.say(&full_name)))?;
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

    // A title can be very long, so it is shortened once for all the questions that share it.
    let exercises = pack.questions(0);
    for alike in exercises.chunk_by(|one, next| one.title() == next.title()) {
        let whole_title = setter.locale.say(&alike[0].title());
        let title: String = whole_title.chars().take(LONGEST_TITLE).collect();

        for exercise in alike {
            // A quiz can then draw one variant of each exercise at random.
            if variants.len() > 1 {
                category(xml, &[&pack.id, &format!("{}. {title}", exercise.id)])?;
            }

            let versions = by_identity.get(exercise.identity.as_str());
            for (variant, asked) in versions.into_iter().flatten() {
                question(xml, pack, variant, asked, &title, setter)?;
            }
        }
    }
    Ok(())
}

pub(super) fn write(
    document: Document,
    pack: &Pack,
    variants: &[Variant],
    setter: &Typesetter,
) -> Result<String, Text> {
    let mut xml = Xml::new_with_indent(document, ' ', 2);
    let declaration = BytesDecl::new("1.0", Some("UTF-8"), None);

    xml.write_event(Event::Decl(declaration)).map_err(failed)?;
    xml.create_element("quiz")
        .write_inner_content(|xml| quiz(xml, pack, variants, setter))
        .map_err(failed)?;

    let mut document = xml.into_inner();
    document.push(b"\n");
    document.finish()
}
