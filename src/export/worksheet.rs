//! Worksheets and their answer keys, from the templates in assets/templates.

use super::document::Document;
use super::figures::{Solution, Table, blank_table, solution};
use super::templates::templates;
use super::typesetter::Typesetter;
use super::{Format, Variant, failed};
use crate::locale::{Locale, Text};
use crate::pack::{Pack, Question};
use crate::problem::Problem;
use crate::text;
use crate::tutor::{points, terms};
use crate::working::{Figure, Working};
use minijinja::Value;
use minijinja::value::Serde;
use serde::Serialize;

/// Room to write in, in millimetres.
const ROOM_FOR_LINES: usize = 32;
const ROOM_FOR_GRID: usize = 42;

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Edition {
    /// With room to write in.
    Blank,
    /// The questions alone.
    Compact,
    /// With workings.
    Key,
    /// The answers alone.
    Answers,
}

/// What all the papers share. Every string from here down is markup, escaped by the typesetter.
#[derive(Serialize)]
struct Labels {
    language: &'static str,
    edition: Edition,
    title: String,
    plain_title: String,
    author: Option<String>,
    instructions: Option<String>,
    terms: Option<String>,
    name_label: String,
    date_label: String,
    answer_label: String,
}

#[derive(Serialize)]
struct Item {
    stem: Option<Stem>,
    is_part: bool,
    label: String,
    question: String,
    marks: String,
    options: Vec<String>,
    table: Option<Table>,
    room: usize,
    solution: Option<Solution>,
}

/// What stands above the first of an exercise's parts.
#[derive(Serialize)]
struct Stem {
    label: String,
    words: String,
}

fn label(id: &str, setter: &Typesetter) -> String {
    setter.words(&text!("sheet-label", id))
}

fn item(question: &Question, edition: Edition, setter: &Typesetter) -> Item {
    let stem = question.stem.as_ref().filter(|_| question.part == Some(0));
    let mut item = Item {
        stem: stem.map(|stem| Stem {
            label: label(question.exercise_id(), setter),
            words: setter.text(stem),
        }),
        is_part: question.stem.is_some(),
        label: label(&question.id, setter),
        question: setter.text(&question.text_under_stem()),
        marks: setter.text(&text!("sheet-marks", marks = points(&question.marks))),
        options: question
            .option_lines()
            .iter()
            .map(|option| setter.text(option))
            .collect(),
        table: None,
        room: 0,
        solution: None,
    };

    match edition {
        Edition::Key => item.solution = Some(solution_of(question, setter)),
        Edition::Blank if question.options.is_none() => {
            let working = question.problem.working(&[]);
            item.table = blank_table(&question.problem, &working, setter);
            item.room = room_to_write(&working);
        }
        Edition::Blank | Edition::Compact | Edition::Answers => {}
    }
    item
}

pub(super) fn solution_of(question: &Question, setter: &Typesetter) -> Solution {
    solution(&question.problem.working(&[]), &last_line(question), setter)
}

/// The working ends in the bare answer, and whoever marks options needs the letter too.
fn last_line(question: &Question) -> Text {
    match question.problem.answer() {
        Ok(_) => text!("answer-is", answer = question.answer()),
        Err(reason) => reason.clone(),
    }
}

fn room_to_write(working: &Working) -> usize {
    let is_grid = |figure: &Figure| matches!(figure, Figure::Grid(_) | Figure::Long(_));
    if working.figures.iter().any(is_grid) {
        ROOM_FOR_GRID
    } else {
        ROOM_FOR_LINES
    }
}

/// What tells one paper from the others, unless it is the only one that there can be.
fn variant_label(pack: &Pack, variant: &Variant, variants: usize) -> Option<Text> {
    let number = variant.number;

    if pack.varies() {
        let seed = variant.seed.to_string();
        Some(text!("sheet-variant-with-seed", number, seed))
    } else if variants > 1 {
        Some(text!("sheet-variant", number))
    } else {
        None
    }
}

fn labels(pack: &Pack, edition: Edition, setter: &Typesetter) -> Labels {
    let title = match edition {
        Edition::Blank | Edition::Compact => pack.title.clone(),
        Edition::Key => text!("sheet-key-title", title = pack.title),
        Edition::Answers => text!("sheet-answers-title", title = pack.title),
    };
    let author = pack.author.as_ref().map(Text::of);

    Labels {
        language: setter.locale.language.code(),
        edition,
        title: setter.text(&title),
        plain_title: setter.words(&title),
        author: author.map(|author| setter.text(&author)),
        instructions: pack
            .instructions
            .as_ref()
            .map(|words| setter.text(&Text::of(words))),
        terms: pack.is_test.then(|| setter.text(&terms(pack))),
        name_label: setter.text(&text!("sheet-name")),
        date_label: setter.text(&text!("sheet-date")),
        answer_label: setter.text(&text!("sheet-answer")),
    }
}

/// Calls the template's macros in turn, so that only one question at a time is held as data.
pub(super) fn write(
    mut document: Document,
    pack: &Pack,
    variants: &[Variant],
    edition: Edition,
    setter: &Typesetter,
) -> Result<String, Text> {
    let name = match setter.format {
        Format::Latex => "worksheet.tex",
        Format::Html | Format::Moodle => "worksheet.html",
    };
    let templates = templates().map_err(failed)?;
    let template = templates.get_template(name).map_err(failed)?;

    let labels = Serde(labels(pack, edition, setter));
    let mut macros = template.render_captured(labels).map_err(failed)?;
    let mut add = |part: &str, arguments: &[Value]| {
        let markup = macros.with_state_mut(|state| state.call_macro(part, arguments));
        document.push(markup.map_err(failed)?.as_bytes());
        Ok::<_, Text>(())
    };

    add("start", &[])?;
    for variant in variants {
        let name = variant_label(pack, variant, variants.len()).map(|name| setter.text(&name));
        if edition == Edition::Answers {
            let answer = |question: &Question| {
                (label(&question.id, setter), setter.text(&question.answer()))
            };
            let answers: Vec<_> = variant.questions.iter().map(answer).collect();

            add("answers", &[name.into(), Serde(answers).into()])?;
            continue;
        }

        add("start_paper", &[name.into()])?;

        for (number, question) in (1_usize..).zip(&variant.questions) {
            let item = Serde(item(question, edition, setter));
            add("question", &[item.into(), number.into()])?;
        }
        add("end_paper", &[])?;
    }
    add("end", &[])?;

    document.finish()
}

/// One problem and its working, to paste into a document or onto a slide.
pub(crate) fn latex_working(problem: &Problem, locale: Locale) -> Result<String, Text> {
    let question = Question::from(problem.clone());
    let setter = Typesetter::new(Format::Latex, locale);
    let item = item(&question, Edition::Key, &setter);

    let templates = templates().map_err(failed)?;
    let slide = templates.get_template("slide.tex").map_err(failed)?;
    slide.render(Serde(item)).map_err(failed)
}
