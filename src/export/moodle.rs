//! A question bank in Moodle XML.
//!
//! HTML goes in as escaped text and never as CDATA, so nothing in a pack can end a section early.

use super::document::Document;
use super::figures::lines;
use super::typesetter::{Typesetter, fit_for_xml};
use super::{Variant, cloze, failed};
use crate::algebra::Rational;
use crate::locale::{Text, harmless};
use crate::marking::Gap;
use crate::pack::{Options, Pack, Question, Rules};
use crate::problem::Dice;
use crate::text;
use crate::tutor::points;
use quick_xml::events::{BytesDecl, BytesText, Event};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::io;

type Xml = quick_xml::Writer<Document>;

/// For an answer that does not fit in gaps.
const OPTIONS: usize = 4;

/// Of the lightest box of an exercise.
const MOST_WEIGHT: usize = 60;
/// A name in Moodle holds 255 characters, and must have room for an id and a variant too.
const LONGEST_TITLE: usize = 150;

/// How one question or part is answered.
enum Field {
    /// With how to fill them.
    Gaps(Vec<Gap>, Text),
    Choice(Options),
    /// Left for the teacher to mark.
    Essay,
}

/// What is being written, and what the teacher should be told of it.
struct Bank<'a> {
    pack: &'a Pack,
    setter: &'a Typesetter,
    turned_to_choice: &'a mut BTreeSet<String>,
}

impl Field {
    fn of(question: &Question, seed: u64) -> Self {
        if let Some(options) = &question.options {
            return Self::Choice(options.clone());
        }

        let problem = &question.problem;
        let given_degree = || problem.subject().map_or(0, |given| given.poly.degree());
        if let Some(answer_key) = problem.answer_key()
            && let Some(gaps) = answer_key.gaps(problem.variable(), given_degree)
        {
            return Self::Gaps(gaps, answer_key.how_to_fill_gaps());
        }

        let mut dice = Dice::new(seed, &question.identity);
        Options::generated(problem, OPTIONS, &mut dice).map_or(Self::Essay, Self::Choice)
    }

    fn boxes(&self) -> usize {
        match self {
            Self::Gaps(gaps, _) => gaps.len(),
            Self::Choice(_) | Self::Essay => 1,
        }
    }

    /// As it stands in a question's text.
    fn embedded(&self, weight: usize, setter: &Typesetter) -> String {
        match self {
            Self::Gaps(gaps, how_to_fill) => format!(
                "<p>{}</p>{}",
                cloze::line(gaps, weight, setter),
                paragraph(how_to_fill, setter)
            ),
            Self::Choice(options) => {
                let lines: String = (0..options.list.len())
                    .map(|index| paragraph(&options.line(index), setter))
                    .collect();
                format!("{lines}<p>{}</p>", cloze::choice(options, weight))
            }
            Self::Essay => String::new(),
        }
    }
}

fn paragraph(text: &Text, setter: &Typesetter) -> String {
    format!("<p>{}</p>", setter.text(text))
}

/// For each part, the whole number that each of its boxes weighs, in proportion to its marks.
fn weights(parts: &[Question], fields: &[Field]) -> Vec<usize> {
    let shares: Vec<_> = parts
        .iter()
        .zip(fields)
        .map(|(part, field)| &part.marks / &Rational::from(field.boxes().max(1)))
        .collect();
    let least = shares.iter().min().cloned().unwrap_or(Rational::ONE);

    let scaled = |scale: usize| {
        shares
            .iter()
            .map(|share| share / &least * Rational::from(scale))
            .collect::<Vec<_>>()
    };
    let exact = (1..MOST_WEIGHT)
        .map(scaled)
        .find(|weights| weights.iter().all(Rational::is_integer));
    exact
        .unwrap_or_else(|| scaled(MOST_WEIGHT))
        .iter()
        .map(|weight| weight.to_f64().round() as usize)
        .collect()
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

/// Each exercise as it is asked in each variant, wherever a shuffle has put it. A problem that
/// comes up again is left out.
fn by_identity(variants: &[Variant]) -> HashMap<&str, Vec<(&Variant, &[Question])>> {
    let mut versions = HashMap::<_, Vec<_>>::new();
    let mut seen = HashSet::new();

    for variant in variants {
        for parts in Question::by_exercise(&variant.questions) {
            let identity = parts[0].identity.as_str();
            let contents: Vec<_> = parts.iter().map(Question::content).collect();

            if seen.insert((identity, contents, format!("{:?}", parts[0].values))) {
                versions.entry(identity).or_default().push((variant, parts));
            }
        }
    }
    versions
}

/// The text of an exercise, with its boxes if they are embedded.
fn question_text(
    parts: &[Question],
    fields: &[Field],
    is_cloze: bool,
    setter: &Typesetter,
) -> String {
    let mut asked = parts[0]
        .stem
        .as_ref()
        .map(|stem| paragraph(stem, setter))
        .unwrap_or_default();

    for ((part, field), weight) in parts.iter().zip(fields).zip(weights(parts, fields)) {
        asked += &paragraph(&with_label(part, part.text_under_stem()), setter);
        if is_cloze {
            asked += &field.embedded(weight, setter);
        }
    }
    asked
}

fn with_label(part: &Question, words: Text) -> Text {
    if part.part.is_some() {
        text!("pack-key-line", id = part.id, question = words)
    } else {
        words
    }
}

impl Bank<'_> {
    /// The parts of an exercise are one question.
    fn question(
        &mut self,
        xml: &mut Xml,
        variant: &Variant,
        parts: &[Question],
        title: &str,
    ) -> io::Result<()> {
        let setter = self.setter;
        let fields: Vec<_> = parts
            .iter()
            .map(|part| Field::of(part, variant.seed))
            .collect();
        let type_name = match &fields[..] {
            [Field::Choice(_)] => "multichoice",
            _ if fields.iter().any(|field| matches!(field, Field::Essay)) => "essay",
            _ => "cloze",
        };

        for (part, field) in parts.iter().zip(&fields) {
            if part.options.is_none() && matches!(field, Field::Choice(_)) && type_name != "essay" {
                self.turned_to_choice.insert(part.id.clone());
            }
        }

        let full_name = text!(
            "moodle-name",
            id = parts[0].exercise_id(),
            title,
            number = variant.number
        );
        let marks = parts
            .iter()
            .fold(Rational::ZERO, |sum, part| sum + &part.marks);
        let worked = |part: &Question| {
            lines(&part.problem.working(&[]))
                .map(|line| paragraph(&line.text(), setter))
                .collect::<String>()
        };

        question_element(xml, type_name, |xml| {
            plain(xml, "name", &name(&setter.locale.say(&full_name)))?;
            html(
                xml,
                "questiontext",
                &question_text(parts, &fields, type_name == "cloze", setter),
            )?;
            html(
                xml,
                "generalfeedback",
                &parts.iter().map(worked).collect::<String>(),
            )?;
            value(xml, "defaultgrade", &points(&marks).bare())?;

            if let [Field::Choice(options)] = &fields[..] {
                choices(xml, options, &self.pack.rules, setter)?;
            }
            for hint in parts.iter().filter_map(|part| part.hint.as_ref()) {
                html(xml, "hint", &paragraph(&Text::of(hint), setter))?;
            }
            Ok(())
        })
    }

    fn quiz(&mut self, xml: &mut Xml, variants: &[Variant]) -> io::Result<()> {
        let by_identity = by_identity(variants);
        let pack = self.pack;
        category(xml, &[&pack.id])?;

        // A title can be very long, so it is shortened once for all the questions that share it.
        let questions = pack.questions(0);
        let exercises: Vec<_> = Question::by_exercise(&questions)
            .map(|parts| &parts[0])
            .collect();
        for alike in exercises.chunk_by(|one, next| one.title() == next.title()) {
            let whole_title = self.setter.locale.say(&alike[0].title());
            let title: String = whole_title.chars().take(LONGEST_TITLE).collect();

            for exercise in alike {
                // A quiz can then draw one variant of each exercise at random.
                if variants.len() > 1 {
                    category(
                        xml,
                        &[&pack.id, &format!("{}. {title}", exercise.exercise_id())],
                    )?;
                }

                for (variant, parts) in by_identity
                    .get(exercise.identity.as_str())
                    .into_iter()
                    .flatten()
                {
                    self.question(xml, variant, parts, &title)?;
                }
            }
        }
        Ok(())
    }
}

pub(super) fn write(
    document: Document,
    pack: &Pack,
    variants: &[Variant],
    setter: &Typesetter,
    turned_to_choice: &mut BTreeSet<String>,
) -> Result<String, Text> {
    let mut bank = Bank {
        pack,
        setter,
        turned_to_choice,
    };
    let mut xml = Xml::new_with_indent(document, ' ', 2);
    let declaration = BytesDecl::new("1.0", Some("UTF-8"), None);

    xml.write_event(Event::Decl(declaration)).map_err(failed)?;
    xml.create_element("quiz")
        .write_inner_content(|xml| bank.quiz(xml, variants))
        .map_err(failed)?;

    let mut document = xml.into_inner();
    document.push(b"\n");
    document.finish()
}
