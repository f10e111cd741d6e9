//! What a kind of problem is made of, and what can be asked of one without a problem.

use std::sync::LazyLock;

use super::given::Given;
use super::task::Aim;
use super::{Dice, Fault, Input, InputName, Kind, Level};
use crate::algebra::Poly;
use crate::locale::{Phrase, Text};
use crate::marking::{AnswerKey, Mistake};
use crate::notation::{Math, Shape};
use crate::text;
use crate::working::{Decision, Working};

/// Of a longer word, only the start is compared with the known names.
const COMPARED: usize = 40;
/// A word this long may be a name that was cut short, or one with more after it.
const SHORTEST_ABBREVIATION: usize = 3;
/// A shorter name starts too many words by chance.
const SHORTEST_STEM: usize = 4;
/// A name is offered with at most one wrong letter in so many.
const LETTERS_PER_TYPO: usize = 3;

/// What else the kinds are commonly called.
const EVERYDAY_NAMES: [(&str, Kind); 14] = [
    ("factorise", Kind::Factor),
    ("factorize", Kind::Factor),
    ("factoring", Kind::Factor),
    ("zeros", Kind::Roots),
    ("zeroes", Kind::Roots),
    ("equation", Kind::Roots),
    ("synthetic-division", Kind::Divide),
    ("division", Kind::Divide),
    ("ruffini", Kind::Divide),
    ("value", Kind::Evaluate),
    ("remainder-theorem", Kind::Remainder),
    ("factor-theorem", Kind::IsFactor),
    ("is-root", Kind::IsFactor),
    ("viete", Kind::Vieta),
];

/// What a kind does with one problem of its own.
pub(super) trait Method {
    fn question(&self) -> Text;

    /// The question for one who has been told the polynomial, where it takes more than leaving that out.
    fn question_by_name(&self) -> Option<Text> {
        None
    }

    /// The options that are part of the problem itself.
    fn options(&self) -> &[Phrase] {
        &[]
    }

    /// The answer, or why it cannot be written.
    fn solve(&self) -> Result<AnswerKey, Text>;

    /// The sort of answer, where the question allows more ways to put it than its answer key shows.
    fn shape(&self) -> Option<Shape> {
        None
    }

    /// What an answer may begin by copying from the question, though it is no ordinary maths.
    fn copied(&self) -> Option<Math> {
        None
    }

    /// What it asks, for the search for mistakes and the marking of written lines.
    fn aim(&self) -> Aim {
        Aim::Other
    }

    /// The polynomial that its answer settles, which the student may go on to factor or solve.
    fn found(&self) -> Option<Poly> {
        None
    }

    /// Other answers that are right as well.
    fn also_right(&self) -> Vec<AnswerKey> {
        Vec::new()
    }

    /// The method run again with each known mistake, the most specific first.
    ///
    /// The list is frozen: see `Problem::mistakes`.
    fn mistakes(&self) -> Vec<Mistake>;

    fn work(&self, working: &mut Working, decisions: &[Decision]);
}

/// A new problem's inputs, as they would be typed in English.
pub(super) type Generated = Vec<(Input, String)>;
pub(super) type Built = Result<Box<dyn Method>, Fault>;

/// When review suggests a skill that has not been tried yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    /// The scheme itself.
    First,
    /// What is built on it.
    Then,
    /// What can wait until the rest is done.
    Last,
}

/// What there is to know about a kind without a problem.
pub(super) struct Spec {
    pub title: fn() -> Text,
    /// The first hint.
    pub idea: fn() -> Text,
    /// The id of the lesson that teaches it.
    pub lesson: &'static str,
    pub stage: Stage,
    /// Whether a test of fresh problems asks it of every student.
    pub is_core: bool,
    pub inputs: &'static [Input],
    pub build: fn(&mut Given) -> Built,
    pub generate: Option<fn(&mut Dice, Level) -> Generated>,
}

impl Kind {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The kinds that can be set outside a pack.
    pub fn by_themselves() -> impl Iterator<Item = Self> + Clone {
        Self::ALL
            .iter()
            .copied()
            .filter(|&kind| kind != Self::Custom)
    }

    /// The kinds that have a generator, which are the skills that a student builds.
    pub fn skills() -> impl Iterator<Item = Self> + Clone {
        Self::ALL
            .iter()
            .copied()
            .filter(|kind| kind.has_generator())
    }

    /// The skills in the order in which a newcomer is led through them.
    pub fn course() -> Vec<Self> {
        let mut skills: Vec<_> = Self::skills().collect();
        skills.sort_by_key(|kind| kind.spec().stage);
        skills
    }

    /// The plain scheme, where the course starts.
    pub fn first() -> Self {
        Self::course()[0]
    }

    pub fn has_generator(self) -> bool {
        self.spec().generate.is_some()
    }

    /// Whether its working is a hunt for roots.
    pub fn is_hunt(self) -> bool {
        matches!(self, Self::Roots | Self::Factor | Self::Inequality)
    }

    pub fn is_core(self) -> bool {
        self.spec().is_core
    }

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn from_name(name: &str) -> Result<Self, Text> {
        let joined = name.trim().replace(['_', ' '], "-").to_lowercase();
        let everyday = || {
            EVERYDAY_NAMES
                .iter()
                .find(|(own, _)| *own == joined)
                .map(|&(_, kind)| kind)
        };
        if let Some(kind) = joined.parse().ok().or_else(everyday) {
            return Ok(kind);
        }

        let known = Self::ALL.iter().map(|kind| kind.name());
        Err(text!("unknown-kind", name).and(&suggest(name, known)))
    }

    /// The kind that a mistyped name may have been meant for.
    pub fn nearest(typed: &str) -> Option<Self> {
        nearest(typed, Self::ALL.iter().map(|kind| kind.name()))?
            .parse()
            .ok()
    }

    pub fn title(self) -> Text {
        (self.spec().title)()
    }

    pub fn idea(self) -> Text {
        (self.spec().idea)()
    }

    pub fn lesson(self) -> &'static str {
        self.spec().lesson
    }

    pub fn inputs(self) -> &'static [Input] {
        self.spec().inputs
    }

    pub fn takes(self, name: InputName) -> bool {
        self.inputs().iter().any(|input| input.name == name)
    }

    pub fn takes_named(self, name: &str) -> bool {
        self.inputs()
            .iter()
            .any(|input| input.name.as_str() == name)
    }
}

impl Input {
    /// Every kind's inputs, each name once. Kinds that share a name agree on its help, and on its
    /// type but for the words that they allow.
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Input>> = LazyLock::new(|| {
            let declared = Kind::ALL.iter().flat_map(|kind| kind.inputs());
            let mut all: Vec<_> = declared.copied().collect();

            all.sort_by_key(|input| input.name);
            all.dedup_by_key(|input| input.name);
            all
        });
        &ALL
    }

    /// Those that have a flag.
    pub fn of_flags() -> impl Iterator<Item = Self> + Clone {
        Self::all()
            .iter()
            .copied()
            .filter(|input| !input.is_for_packs)
    }

    pub fn from_name(name: &str) -> Option<Self> {
        let is_named = |input: &&Self| input.name.as_str().eq_ignore_ascii_case(name);
        Self::all().iter().find(is_named).copied()
    }
}

/// Offers the known name that is nearest to a mistyped one, or else all of them.
pub(crate) fn suggest<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Text {
    match nearest(typed, known.clone()) {
        Some(name) => text!("did-you-mean", name),
        None => text!("choose-from", names = known.collect::<Vec<_>>().join(", ")),
    }
}

fn nearest<'a>(typed: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.trim().to_lowercase().chars().take(COMPARED).collect();

    let name = known.min_by_key(|name| distance(&typed, name))?;
    (distance(&typed, name) <= name.len().div_ceil(LETTERS_PER_TYPO)).then_some(name)
}

/// The number of typos, where stopping short or running on counts as one.
fn distance(typed: &str, name: &str) -> usize {
    let stops_short = name.starts_with(typed);
    let runs_on = typed.starts_with(name) && name.len() >= SHORTEST_STEM;

    if typed.len() >= SHORTEST_ABBREVIATION && (stops_short || runs_on) {
        return 1;
    }
    strsim::damerau_levenshtein(typed, name)
}
