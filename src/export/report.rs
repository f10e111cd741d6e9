//! A class's results as pages: one for the teacher, and one for each student that holds nothing of
//! any other.

use super::tables::{flags, summary, yes_or_no};
use super::templates::templates;
use super::typesetter::Typesetter;
use super::worksheet::solution_of;
use super::{Format, failed};
use crate::algebra::{Rational, budget};
use crate::locale::{Locale, Text};
use crate::marking::Verdict;
use crate::pack::Question;
use crate::text;
use crate::tutor::{
    Adjustment, Graded, GradedAnswer, Grading, HandIn, MarkedQuestion, Report, local_time, points,
};
use minijinja::value::Serde;
use minijinja::{Environment, Value};
use serde::Serialize;
use std::collections::{HashMap, HashSet};

pub(crate) const INDEX: &str = "index.html";

/// Near the start of every page. A file without it is not ours to replace.
pub(crate) const SIGNATURE: &str = r#"<meta name="generator" content="horner report">"#;

const MOST_BANDS: usize = 12;
const CHART_HEIGHT: usize = 120;

/// Of a longer answer, a page quotes only the start.
const QUOTED: usize = 2000;

/// Workings are kept for their problem to come up again, up to this many bytes.
const MOST_KEPT_BYTES: usize = 20_000_000;

#[derive(Serialize)]
struct Page {
    language: &'static str,
    signature: &'static str,
    title: String,
    plain_title: String,
    summary: Vec<String>,
}

#[derive(Serialize)]
struct Band {
    label: String,
    count: usize,
    height: usize,
}

#[derive(Serialize)]
struct Table {
    heading: String,
    header: Vec<Cell>,
    rows: Vec<Vec<Cell>>,
}

#[derive(Serialize)]
struct Cell {
    markup: String,
    class: String,
}

#[derive(Serialize)]
struct Answer {
    label: String,
    marks: String,
    class: &'static str,
    is_right: bool,
    question: Vec<String>,
    given_label: String,
    given: String,
    remarks: Vec<String>,
    working: String,
}

/// Writes one student's page after another.
pub(crate) struct StudentPages<'a> {
    grading: &'a Grading<'a>,
    locale: Locale,
    templates: Environment<'static>,
    workings: HashMap<String, String>,
    kept_bytes: usize,
}

/// Sets the teacher's page.
struct ClassPage<'a> {
    grading: &'a Grading<'a>,
    setter: Typesetter,
}

/// A file name for each of the grading's students. They differ even where case does not count.
pub(crate) fn page_names(grading: &Grading) -> Vec<String> {
    let mut taken = HashSet::new();

    let free_name = |graded: &Graded| {
        let stem = HandIn::file_stem("student", &graded.student);
        let mut name = format!("{stem}.html");

        let mut copy = 1;
        while !taken.insert(HandIn::same_name(&name)) {
            copy += 1;
            name = format!("{stem}.{copy}.html");
        }
        name
    };
    grading.students().into_iter().map(free_name).collect()
}

fn render(templates: &Environment, part: &str, arguments: &[Value]) -> Result<String, Text> {
    let template = templates.get_template("report.html").map_err(failed)?;
    let mut macros = template.render_captured(()).map_err(failed)?;

    macros
        .with_state_mut(|state| state.call_macro(part, arguments))
        .map_err(failed)
}

fn page(title: &Text, summary: &[Text], setter: &Typesetter) -> Value {
    Serde(Page {
        language: setter.locale.language.code(),
        signature: SIGNATURE,
        title: setter.text(title),
        plain_title: setter.words(title),
        summary: summary.iter().map(|line| setter.text(line)).collect(),
    })
    .into()
}

fn class_of(answer: &GradedAnswer, question: &Question) -> &'static str {
    match answer.adjustment {
        Some(Adjustment::Void) => "quiet",
        _ if answer.earned == question.marks => "right",
        _ if answer.earned.is_zero() => "wrong",
        _ => "partly",
    }
}

fn as_typed(typed: &str, setter: &Typesetter) -> String {
    let quoted: String = typed.chars().take(QUOTED).collect();
    format!("<code>{}</code>", setter.words(&Text::of(&quoted)))
}

impl Cell {
    fn words(markup: String) -> Self {
        Self {
            markup,
            class: String::new(),
        }
    }

    fn number(markup: String) -> Self {
        Self {
            markup,
            class: "number".to_owned(),
        }
    }
}

impl ClassPage<'_> {
    fn words(&self, text: &Text) -> Cell {
        Cell::words(self.setter.text(text))
    }

    fn number(&self, text: &Text) -> Cell {
        Cell::number(self.setter.words(text))
    }

    fn chart(&self) -> Vec<Band> {
        let total = self.grading.total().to_f64().floor() as usize;
        let width = (total + 1).div_ceil(MOST_BANDS);

        let mut counts = vec![0; total / width + 1];
        for graded in self.grading.students() {
            counts[(graded.score().to_f64().floor() as usize).min(total) / width] += 1;
        }

        let most = counts.iter().copied().max().unwrap_or(0).max(1);
        let band = |(index, count): (usize, usize)| {
            let [low, high] = [index * width, ((index + 1) * width - 1).min(total)];
            let label = if low == high {
                low.to_string()
            } else {
                format!("{low}–{high}")
            };
            Band {
                label,
                count,
                height: count * CHART_HEIGHT / most,
            }
        };
        counts.into_iter().enumerate().map(band).collect()
    }

    fn marks_row(&self, graded: &Graded, file: &str) -> Vec<Cell> {
        let name = self.setter.words(&Text::of(&graded.student));
        let mut row = vec![
            Cell::words(format!(r#"<a href="{file}">{name}</a>"#)),
            self.number(&Text::of(&points(&graded.score()))),
            self.words(&yes_or_no(self.grading.has_passed(graded))),
            self.words(&flags(graded, self.setter.locale)),
        ];

        for (question, answer) in self.grading.questions.iter().zip(&graded.answers) {
            let mut cell = match answer.adjustment {
                Some(Adjustment::Void) => Cell::number("–".to_owned()),
                Some(_) => Cell {
                    class: "number adjusted".to_owned(),
                    ..self.number(&text!(
                        "report-adjusted-mark",
                        marks = points(&answer.earned)
                    ))
                },
                None => self.number(&Text::of(&points(&answer.earned))),
            };
            cell.class = format!("{} {}", cell.class, class_of(answer, question));
            row.push(cell);
        }

        row.push(Cell::number(local_time(graded.finished)));
        row
    }

    /// A long id stands on end, so that a column is only as wide as its marks.
    fn id_heading(&self, id: &str) -> Cell {
        const LONGEST_LEVEL: usize = 3;

        let mut cell = self.number(&Text::of(&id));
        if id.chars().count() > LONGEST_LEVEL {
            cell.markup = format!(r#"<span class="on-end">{}</span>"#, cell.markup);
        }
        cell
    }

    fn marks(&self, files: &[String]) -> Table {
        let mut header = vec![
            self.words(&text!("column-student")),
            self.number(&text!("column-score")),
            self.words(&text!("column-passed")),
            self.words(&text!("column-notes")),
        ];
        header.extend(
            self.grading
                .questions
                .iter()
                .map(|question| self.id_heading(&question.id)),
        );
        header.push(self.number(&text!("column-finished")));

        let rows = self
            .grading
            .students()
            .into_iter()
            .zip(files)
            .map(|(graded, file)| self.marks_row(graded, file));
        self.table(&text!("report-marks"), header, rows)
    }

    fn hardest(&self) -> Table {
        let grading = self.grading;
        let counting = grading
            .questions
            .iter()
            .enumerate()
            .filter(|(_, question)| !grading.is_void(question));
        let mut shares: Vec<_> = counting
            .map(|(index, question)| (grading.share_earned(index), index, question))
            .collect();
        shares.sort_by(|(one, ..), (other, ..)| one.cmp(other));

        let row = |(share, index, question): (Rational, usize, &Question)| {
            let percent = (share.to_f64() * 100.0).round();
            vec![
                self.words(&Text::of(&question.id)),
                self.words(&question.title()),
                Cell::number(grading.right(index).to_string()),
                Cell::number(format!("{percent}%")),
                Cell::words(format!(
                    r#"<span class="meter" style="width: {percent}px"></span>"#
                )),
            ]
        };

        let header = vec![
            self.words(&text!("column-question")),
            self.words(&text!("column-title")),
            self.number(&text!("column-right")),
            self.number(&text!("column-marks-earned")),
            Cell::words(String::new()),
        ];
        self.table(
            &text!("report-hardest"),
            header,
            shares.into_iter().map(row),
        )
    }

    fn slips(&self) -> Table {
        let rows = self.grading.slips().into_iter().map(|count| {
            let names: Vec<_> = count
                .students
                .iter()
                .map(|graded| graded.student.as_str())
                .collect();
            vec![
                self.words(&count.slip.title()),
                Cell::number(count.times.to_string()),
                self.words(&Text::of(&names.join("; "))),
            ]
        });

        let header = vec![
            self.words(&text!("column-slip")),
            self.number(&text!("column-times")),
            self.words(&text!("column-students")),
        ];
        self.table(&text!("grade-slips"), header, rows)
    }

    fn to_look_at(&self) -> Table {
        let rows = self
            .grading
            .to_look_at()
            .into_iter()
            .map(|(question, graded, answer)| {
                let why = answer
                    .marked
                    .as_ref()
                    .and_then(|marked| marked.marking.as_ref())
                    .map(|marking| self.setter.text(&marking.message));
                vec![
                    self.words(&Text::of(&question.id)),
                    self.words(&Text::of(&graded.student)),
                    Cell::words(as_typed(&answer.typed, &self.setter)),
                    Cell::words(why.unwrap_or_default()),
                ]
            });

        let header = [
            text!("column-question"),
            text!("column-student"),
            text!("column-answer"),
            text!("column-why"),
        ];
        self.table(
            &text!("grade-to-look-at"),
            header.iter().map(|heading| self.words(heading)).collect(),
            rows,
        )
    }

    fn table(
        &self,
        heading: &Text,
        header: Vec<Cell>,
        rows: impl Iterator<Item = Vec<Cell>>,
    ) -> Table {
        Table {
            heading: self.setter.text(heading),
            header,
            rows: rows.collect(),
        }
    }
}

/// `files` are the students' pages, and `notices` what the teacher was told while grading.
pub(crate) fn class_page(
    grading: &Grading,
    files: &[String],
    notices: &[Text],
    locale: Locale,
) -> Result<String, Text> {
    let class = ClassPage {
        grading,
        setter: Typesetter::new(Format::Html, locale),
    };

    let mut lines = vec![
        summary(grading),
        text!(
            "test-terms",
            pass = points(&grading.pass()),
            total = points(&grading.total())
        ),
    ];
    if !grading.missing().is_empty() {
        lines.push(text!("grade-missing", names = grading.missing().join("; ")));
    }
    if grading.students().into_iter().any(Graded::is_adjusted) {
        lines.push(text!("report-adjusted-legend"));
    }

    let notices = notices.iter().map(|notice| vec![class.words(notice)]);
    let tables = [
        class.marks(files),
        class.to_look_at(),
        class.hardest(),
        class.slips(),
        class.table(&text!("column-notes"), Vec::new(), notices),
    ];

    let arguments = [
        page(&grading.pack.title, &lines, &class.setter),
        Serde(class.chart()).into(),
        Serde(tables).into(),
    ];
    render(&templates().map_err(failed)?, "class_page", &arguments)
}

/// What the student is told about one answer, the teacher's word last.
fn remarks(answer: &GradedAnswer, marked: &MarkedQuestion) -> Vec<Text> {
    let is_own_verdict = answer.adjustment != Some(Adjustment::Accepted)
        && (answer.follows || answer.verdict != Some(Verdict::Right));
    let mut remarks = Vec::from_iter(
        marked
            .marking
            .as_ref()
            .filter(|_| is_own_verdict)
            .map(|marking| marking.message.clone()),
    );

    if answer.has_changed {
        remarks.push(text!("report-mended"));
    }
    remarks.extend(answer.adjustment.map(|adjustment| match adjustment {
        Adjustment::Void => text!("report-void"),
        Adjustment::Accepted => text!("report-accepted"),
        Adjustment::Overruled => text!("report-overruled"),
    }));
    remarks.extend(answer.note.as_ref().map(|note| text!("report-note", note)));
    remarks
}

impl<'a> StudentPages<'a> {
    pub(crate) fn new(grading: &'a Grading<'a>, locale: Locale) -> Result<Self, Text> {
        Ok(Self {
            grading,
            locale,
            templates: templates().map_err(failed)?,
            workings: HashMap::new(),
            kept_bytes: 0,
        })
    }

    pub(crate) fn page(&mut self, graded: &Graded) -> Result<String, Text> {
        let setter = Typesetter::new(Format::Html, self.locale);

        let mut answers = Vec::new();
        for answer in &graded.answers {
            if let Some(marked) = &answer.marked {
                answers.push(self.answer(answer, marked, &setter)?);
            }
        }

        let mut finished = text!("report-finished", time = local_time(graded.finished));
        if !graded.flags().is_empty() {
            finished = text!(
                "title-with-note",
                title = finished,
                note = flags(graded, self.locale)
            );
        }
        let headline = Report::headline_of(
            &graded.score(),
            &self.grading.total(),
            self.grading.has_passed(graded),
        );
        let title = text!(
            "title-and-part",
            title = self.grading.pack.title,
            part = graded.student
        );

        let arguments = [
            page(&title, &[headline, finished], &setter),
            Serde(answers).into(),
            setter.text(&text!("report-working")).into(),
        ];
        render(&self.templates, "student_page", &arguments)
    }

    fn answer(
        &mut self,
        answer: &GradedAnswer,
        marked: &MarkedQuestion,
        setter: &Typesetter,
    ) -> Result<Answer, Text> {
        let question = &marked.question;
        let marks = match answer.adjustment {
            Some(Adjustment::Void) => text!("adjusted-void"),
            _ => text!(
                "marks-of",
                earned = points(&answer.earned),
                marks = points(&question.marks)
            ),
        };

        // What was typed is what the mark must be defended by.
        let is_typed = answer.verdict.is_some() && question.chosen(&answer.typed).is_none();
        let given = if is_typed {
            as_typed(&answer.typed, setter)
        } else {
            setter.text(&marked.given())
        };

        Ok(Answer {
            label: setter.text(&text!(
                "pack-key-line",
                id = question.id,
                question = question.title()
            )),
            marks: setter.words(&marks),
            class: class_of(answer, question),
            is_right: answer.verdict == Some(Verdict::Right),
            question: std::iter::once(question.text())
                .chain(question.option_lines())
                .map(|line| setter.text(&line))
                .collect(),
            given_label: setter.text(&text!("report-your-answer")),
            given,
            remarks: remarks(answer, marked)
                .iter()
                .map(|remark| setter.text(remark))
                .collect(),
            working: self.working(question, setter)?,
        })
    }

    fn working(&mut self, question: &Question, setter: &Typesetter) -> Result<String, Text> {
        let key = format!(
            "{:?}{:?}",
            question.problem.draft(),
            question.options.as_ref().map(|options| options.correct)
        );
        if let Some(known) = self.workings.get(&key) {
            return Ok(known.clone());
        }

        let solution = budget::metered(|| solution_of(question, setter))?;
        let markup = render(&self.templates, "worked", &[Serde(solution).into()])?;

        self.kept_bytes += markup.len();
        if self.kept_bytes < MOST_KEPT_BYTES {
            self.workings.insert(key, markup.clone());
        }
        Ok(markup)
    }
}
