//! Worksheets and their keys, from the templates in assets/templates.

use super::figures::{Solution, Table, blank_tables, solution};
use super::typesetter::Typesetter;
use super::{Format, Variant, failed};
use crate::locale::{Locale, Text};
use crate::pack::{Pack, Question};
use crate::problem::Problem;
use crate::text;
use crate::tutor::points;
use crate::working::Figure;
use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment};
use serde::Serialize;

const TEMPLATES: [(&str, &str); 4] = [
    (
        "worksheet.html",
        include_str!("../../assets/templates/worksheet.html"),
    ),
    (
        "worksheet.tex",
        include_str!("../../assets/templates/worksheet.tex"),
    ),
    (
        "working.tex",
        include_str!("../../assets/templates/working.tex"),
    ),
    (
        "slide.tex",
        include_str!("../../assets/templates/slide.tex"),
    ),
];

/// Room to write in, in millimetres.
const ROOM_UNDER_TABLE: usize = 10;
const ROOM_FOR_LINES: usize = 35;
const ROOM_FOR_GRID: usize = 45;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Edition {
    Blank,
    Answers,
}

/// Every string from here down is markup, escaped by the typesetter.
#[derive(Serialize)]
struct Document {
    language: &'static str,
    is_key: bool,
    title: String,
    plain_title: String,
    author: Option<String>,
    terms: Option<String>,
    name_label: String,
    date_label: String,
    answer_label: String,
    papers: Vec<Paper>,
}

#[derive(Serialize)]
struct Paper {
    variant: Option<String>,
    items: Vec<Item>,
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
    let options = question.option_lines().into_iter();
    let tables = if edition == Edition::Blank {
        blank_tables(&working, setter)
    } else {
        Vec::new()
    };
    let room = match working
        .figures
        .iter()
        .any(|figure| matches!(figure, Figure::Grid(_)))
    {
        _ if !question.problem.options().is_empty() => 0,
        true => ROOM_FOR_GRID,
        false if tables.is_empty() => ROOM_FOR_LINES,
        false => ROOM_UNDER_TABLE,
    };
    // The working ends in the bare answer, and whoever marks options needs the letter too.
    let answer = text!("answer-is", answer = question.answer());
    Item {
        question: setter.text(&question.text()),
        marks: setter.text(&text!("sheet-marks", marks = points(&question.marks))),
        options: options.map(|option| setter.text(&option)).collect(),
        tables,
        room,
        solution: (edition == Edition::Answers).then(|| match question.problem.answer() {
            Ok(_) => solution(&working, &answer, setter),
            Err(reason) => solution(&working, reason, setter),
        }),
    }
}

fn render(template: &str, values: impl Serialize) -> Result<String, minijinja::Error> {
    let mut environment = Environment::new();
    // Jinja's usual braces would be lost among those of LaTeX and CSS.
    let mut syntax = SyntaxConfig::builder();
    syntax
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>");
    environment.set_syntax(
        syntax
            .trim_blocks(true)
            .lstrip_blocks(true)
            .keep_trailing_newline(true)
            .build()?,
    );
    environment.set_auto_escape_callback(|_| AutoEscape::None);
    TEMPLATES
        .into_iter()
        .try_for_each(|(name, source)| environment.add_template(name, source))?;
    environment.get_template(template)?.render(Serde(values))
}

pub(super) fn write(
    pack: &Pack,
    variants: &[Variant],
    edition: Edition,
    setter: &Typesetter,
) -> Result<String, Text> {
    let paper = |&Variant {
                     number,
                     seed,
                     ref questions,
                 }: &Variant| {
        let variant = match pack.varies() {
            true => Some(text!(
                "sheet-variant-with-seed",
                number,
                seed = seed.to_string()
            )),
            false => (variants.len() > 1).then(|| text!("sheet-variant", number)),
        };
        Paper {
            variant: variant.map(|variant| setter.text(&variant)),
            items: questions
                .iter()
                .map(|question| item(question, edition, setter))
                .collect(),
        }
    };
    let is_key = edition == Edition::Answers;
    let title = if is_key {
        text!("sheet-key-title", title = pack.title)
    } else {
        pack.title.clone()
    };
    let author = pack.author.as_ref().map(Text::of);
    // The template repeats these on every variant, which has to count towards the limit on size.
    for repeated in std::iter::repeat_n([Some(&title), author.as_ref()], variants.len())
        .flatten()
        .flatten()
    {
        setter.text(repeated);
    }
    let document = Document {
        language: setter.locale.language.code(),
        is_key,
        title: setter.text(&title),
        plain_title: setter.words(&title),
        author: author.map(|author| setter.text(&author)),
        terms: pack
            .is_test
            .then(|| setter.text(&crate::tutor::terms(pack))),
        name_label: setter.text(&text!("sheet-name")),
        date_label: setter.text(&text!("sheet-date")),
        answer_label: setter.text(&text!("sheet-answer")),
        papers: variants.iter().map(paper).collect(),
    };
    render(
        if setter.format == Format::Latex {
            "worksheet.tex"
        } else {
            "worksheet.html"
        },
        document,
    )
    .map_err(failed)
}

/// One problem and its working, to paste into a document or onto a slide.
pub(crate) fn latex_working(problem: &Problem, locale: Locale) -> Result<String, Text> {
    let item = item(
        &problem.clone().into(),
        Edition::Answers,
        &Typesetter::new(Format::Latex, locale),
    );
    render("slide.tex", item).map_err(failed)
}
