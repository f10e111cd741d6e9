//! Worksheets and their answer keys, from the templates in assets/templates.

use super::document::Document;
use super::figures::{Solution, Table, blank_tables, solution};
use super::typesetter::Typesetter;
use super::{Format, Variant, failed};
use crate::locale::{Locale, Text};
use crate::pack::{Pack, Question};
use crate::problem::Problem;
use crate::text;
use crate::tutor::{points, terms};
use crate::working::{Figure, Working};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, Value};
use serde::Serialize;

const WORKSHEET_HTML: &str = include_str!("../../assets/templates/worksheet.html");
const WORKSHEET_TEX: &str = include_str!("../../assets/templates/worksheet.tex");
const WORKING_TEX: &str = include_str!("../../assets/templates/working.tex");
const SLIDE_TEX: &str = include_str!("../../assets/templates/slide.tex");

/// Room to write in, in millimetres.
const ROOM_UNDER_TABLE: usize = 10;
const ROOM_FOR_LINES: usize = 35;
const ROOM_FOR_GRID: usize = 45;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edition {
    Blank,
    Answers,
}

/// What all the papers share. Every string from here down is markup, escaped by the typesetter.
#[derive(Serialize)]
struct Labels {
    language: &'static str,
    #[serde(rename = "is_key")]
    is_answer_key: bool,
    title: String,
    plain_title: String,
    author: Option<String>,
    terms: Option<String>,
    name_label: String,
    date_label: String,
    answer_label: String,
}

#[derive(Serialize)]
struct Item {
    question: String,
    marks: String,
    options: Vec<String>,
    tables: Vec<Table>,
    room: usize,
    solution: Option<Solution>,
}

fn item(question: &Question, edition: Edition, setter: &Typesetter) -> Item {
    let working = question.problem.working(&[]);
    let marks = text!("sheet-marks", marks = points(&question.marks));
    let options = question.option_lines();

    let tables = match edition {
        Edition::Blank => blank_tables(&working, setter),
        Edition::Answers => Vec::new(),
    };
    let solution = match edition {
        Edition::Blank => None,
        Edition::Answers => Some(solution(&working, &last_line(question), setter)),
    };

    Item {
        question: setter.text(&question.text()),
        marks: setter.text(&marks),
        options: options.iter().map(|option| setter.text(option)).collect(),
        room: room_to_write(&question.problem, &working, &tables),
        tables,
        solution,
    }
}

/// The working ends in the bare answer, and whoever marks options needs the letter too.
fn last_line(question: &Question) -> Text {
    match question.problem.answer() {
        Ok(_) => text!("answer-is", answer = question.answer()),
        Err(reason) => reason.clone(),
    }
}

fn room_to_write(problem: &Problem, working: &Working, tables: &[Table]) -> usize {
    let is_grid = |figure: &Figure| matches!(figure, Figure::Grid(_) | Figure::Long(_));

    if !problem.options().is_empty() {
        0
    } else if working.figures.iter().any(is_grid) {
        ROOM_FOR_GRID
    } else if tables.is_empty() {
        ROOM_FOR_LINES
    } else {
        ROOM_UNDER_TABLE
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

fn templates() -> Result<Environment<'static>, minijinja::Error> {
    // Jinja's usual braces would be lost among those of LaTeX and CSS.
    let syntax = SyntaxConfig::builder()
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>")
        .trim_blocks(true)
        .lstrip_blocks(true)
        .keep_trailing_newline(true)
        .build()?;

    let mut environment = Environment::new();
    environment.set_syntax(syntax);
    environment.set_auto_escape_callback(|_| AutoEscape::None);

    environment.add_template("worksheet.html", WORKSHEET_HTML)?;
    environment.add_template("worksheet.tex", WORKSHEET_TEX)?;
    environment.add_template("working.tex", WORKING_TEX)?;
    environment.add_template("slide.tex", SLIDE_TEX)?;

    Ok(environment)
}

fn labels(pack: &Pack, edition: Edition, setter: &Typesetter) -> Labels {
    let title = match edition {
        Edition::Blank => pack.title.clone(),
        Edition::Answers => text!("sheet-key-title", title = pack.title),
    };
    let author = pack.author.as_ref().map(Text::of);

    Labels {
        language: setter.locale.language.code(),
        is_answer_key: edition == Edition::Answers,
        title: setter.text(&title),
        plain_title: setter.words(&title),
        author: author.map(|author| setter.text(&author)),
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
        let label = variant_label(pack, variant, variants.len());
        add(
            "start_paper",
            &[label.map(|label| setter.text(&label)).into()],
        )?;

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
    let item = item(&question, Edition::Answers, &setter);

    let templates = templates().map_err(failed)?;
    let slide = templates.get_template("slide.tex").map_err(failed)?;
    slide.render(Serde(item)).map_err(failed)
}
