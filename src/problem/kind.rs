//! What a kind of problem is made of, and what can be asked of one without a problem.

use super::draft::Given;
use super::{Dice, Fault, Field, Kind, Level};
use crate::locale::{Phrase, Text};
use crate::marking::{Key, Mistake};
use crate::notation::Shape;
use crate::text;
use crate::working::{Choice, Working};

/// What a kind does with one problem of its own.
pub(super) trait Method {
    fn question(&self) -> Text;

    /// The options that are part of the problem itself.
    fn options(&self) -> &[Phrase] {
        &[]
    }

    /// The answer, or why it cannot be written.
    fn solve(&self) -> Result<Key, Text>;

    /// The sort of answer, where the question allows more ways to put it than its key shows.
    fn shape(&self) -> Option<Shape> {
        None
    }

    /// Other answers that are right as well.
    fn also_right(&self) -> Vec<Key> {
        Vec::new()
    }

    /// The method run again with each known mistake, the most specific first.
    fn mistakes(&self) -> Vec<Mistake>;

    fn work(&self, working: &mut Working, choices: &[Choice]);
}

/// A new problem's keys, as they would be typed in English.
pub(super) type Generated = Vec<(Field, String)>;
pub(super) type Built = Result<Box<dyn Method>, Fault>;

/// What there is to know about a kind without a problem.
pub(super) struct Spec {
    pub title: fn() -> Text,
    /// The first hint.
    pub idea: fn() -> Text,
    /// The id of the lesson that teaches it.
    pub lesson: &'static str,
    /// Each key with the text that a new problem starts from; an empty one is optional.
    pub fields: &'static [(Field, &'static str)],
    pub build: fn(&mut Given) -> Built,
    pub generate: Option<fn(&mut Dice, Level) -> Generated>,
}

impl Kind {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    /// The kinds that have a generator, which are the skills that a student builds.
    pub fn skills() -> impl Iterator<Item = Self> + Clone {
        Self::ALL
            .iter()
            .copied()
            .filter(|kind| kind.spec().generate.is_some())
    }

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn from_name(name: &str) -> Result<Self, Text> {
        name.trim().replace(['_', ' '], "-").parse().map_err(|_| {
            let unknown = text!("unknown-kind", name);
            unknown.and(&suggest(name, Self::ALL.iter().map(|kind| kind.name())))
        })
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

    /// Its keys, each with an example that is empty if the key is optional.
    pub fn fields(self) -> &'static [(Field, &'static str)] {
        self.spec().fields
    }

    pub fn takes(self, field: Field) -> bool {
        self.fields().iter().any(|known| known.0 == field)
    }
}

/// Offers the known name that is nearest to a mistyped one, or else all of them.
pub fn suggest<'a>(typed: &str, known: impl Iterator<Item = &'a str> + Clone) -> Text {
    let typed: String = typed.trim().to_lowercase().chars().take(40).collect();
    let distance = |name: &&str| {
        if typed.len() > 2
            && (name.starts_with(&typed) || typed.starts_with(name) && name.len() > 3)
        {
            1
        } else {
            strsim::damerau_levenshtein(&typed, name)
        }
    };
    match known
        .clone()
        .min_by_key(distance)
        .filter(|name| distance(name) <= name.len().div_ceil(3))
    {
        Some(name) => text!("did-you-mean", name),
        None => text!("choose-from", names = known.collect::<Vec<_>>().join(", ")),
    }
}
