//! What leaves the tutor for other programs: worksheets, Moodle question banks and grade tables.

mod cloze;
mod document;
mod figures;
mod inert;
mod latex;
mod moodle;
mod report;
mod spreadsheet;
mod tables;
mod templates;
mod typesetter;
mod worksheet;

pub(crate) use latex::has_missing_glyphs;
pub(crate) use report::{INDEX, SIGNATURE, StudentPages, class_page, page_names};
pub(crate) use spreadsheet::{grades_csv, progress_csv};
pub(crate) use tables::grade_tables;
pub(crate) use worksheet::latex_working;

use std::collections::BTreeSet;

use crate::algebra::{Limit, budget};
use crate::locale::{Locale, Phrase, Text};
use crate::pack::{Pack, Question};
use crate::problem::Dice;
use crate::text;
use document::{Document, MOST_BYTES, MOST_MEGABYTES};
use typesetter::Typesetter;
use worksheet::Edition;

/// In all variants together.
const MOST_QUESTIONS: usize = 10_000;
/// The work that any export may take.
const WORK_PER_EXPORT: u64 = 4 * budget::PROBLEM;
/// The work that each question adds to that.
const WORK_PER_QUESTION: u64 = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq, strum::EnumString)]
#[strum(ascii_case_insensitive)]
pub(crate) enum Format {
    Html,
    Latex,
    Moodle,
}

pub(crate) struct Export<'a> {
    pub pack: &'a Pack,
    pub format: Format,
    pub locale: Locale,
    /// That of the first variant. The others follow from it.
    pub seed: u64,
    pub variants: usize,
    pub is_compact: bool,
    pub with_answer_key: bool,
    /// The answers alone, of all the variants.
    pub with_answers: bool,
}

pub(crate) struct Exported {
    pub questions: String,
    pub answer_key: Option<String>,
    pub answers: Option<String>,
    /// The ids of the typed questions that had to become multiple choice.
    pub turned_to_choice: BTreeSet<String>,
}

struct Variant {
    /// Counted from 1.
    number: usize,
    seed: u64,
    questions: Vec<Question>,
}

impl Export<'_> {
    pub(crate) fn run(&self) -> Result<Exported, Text> {
        if (self.with_answer_key || self.with_answers || self.is_compact)
            && self.format == Format::Moodle
        {
            return Err(text!("export-key-with-moodle"));
        }

        let count = self.variants * self.pack.len();
        if count > MOST_QUESTIONS {
            return Err(text!("export-too-many", count, most = MOST_QUESTIONS));
        }

        self.check_repeated_words()?;

        let allowance = WORK_PER_EXPORT + WORK_PER_QUESTION * count as u64;
        match budget::within(allowance, || self.write()) {
            Ok(exported) => exported,
            Err(Limit::Output) => Err(Limit::Output.into()),
            Err(_) => Err(text!("export-too-much-work")),
        }
    }

    /// A long prompt or hint is written out with every question that has it. Where that alone is
    /// too much, the exercise can be named, and before any work is done.
    fn check_repeated_words(&self) -> Result<(), Text> {
        let bytes = |phrase: Option<&Phrase>| {
            phrase.map_or(0, |phrase| phrase.in_language(self.locale.language).len())
        };
        let documents = if self.with_answer_key { 2 } else { 1 };

        let mut sizes = Vec::new();
        for wording in self.pack.wordings() {
            let once = match self.format {
                Format::Moodle => bytes(wording.prompt) + bytes(wording.hint),
                Format::Html | Format::Latex => bytes(wording.prompt),
            };
            let copies = wording.questions * self.variants * documents;
            sizes.push((once as u64 * copies as u64, wording.id));
        }

        let total: u64 = sizes.iter().map(|(size, _)| size).sum();
        if total > MOST_BYTES as u64
            && let Some((_, id)) = sizes.iter().max()
        {
            return Err(text!("export-too-wordy", id, most = MOST_MEGABYTES));
        }
        Ok(())
    }

    fn write(&self) -> Result<Exported, Text> {
        let setter = Typesetter::new(self.format, self.locale);
        let variants = self.draw_variants();
        let worksheet =
            |edition, document| worksheet::write(document, self.pack, &variants, edition, &setter);

        let mut turned_to_choice = BTreeSet::new();
        let document = Document::with_room(MOST_BYTES);
        let questions = match self.format {
            Format::Moodle => moodle::write(
                document,
                self.pack,
                &variants,
                &setter,
                &mut turned_to_choice,
            )?,
            _ if self.is_compact => worksheet(Edition::Compact, document)?,
            Format::Html | Format::Latex => worksheet(Edition::Blank, document)?,
        };

        let beside =
            |edition| worksheet(edition, Document::with_room(MOST_BYTES - questions.len()));
        let answer_key = self
            .with_answer_key
            .then(|| beside(Edition::Key))
            .transpose()?;
        let answers = self
            .with_answers
            .then(|| beside(Edition::Answers))
            .transpose()?;

        Ok(Exported {
            questions,
            answer_key,
            answers,
            turned_to_choice,
        })
    }

    /// Later seeds are drawn and not counted up, so that exports under neighbouring seeds share no
    /// variant.
    fn draw_variants(&self) -> Vec<Variant> {
        let mut dice = Dice::new(self.seed, "variants");
        let mut variants = Vec::new();

        for number in 1..=self.variants {
            budget::spend(1);
            let seed = if number == 1 { self.seed } else { dice.seed() };

            variants.push(Variant {
                number,
                seed,
                questions: self.pack.paper(seed),
            });
        }
        variants
    }
}

fn failed(error: impl std::fmt::Display) -> Text {
    text!("export-failed", cause = error.to_string())
}
