//! The languages, as their folders describe them.

use super::folders::{FOLDERS, text_in};
use super::messages::Messages;
use super::vocabulary;
use crate::notation::{Conventions, Reader, Words};
use fluent_bundle::FluentArgs;
use include_dir::{Dir, File};
use serde::{Deserialize, Serialize};
use std::sync::{LazyLock, OnceLock};

/// English first, and then the others by their codes.
static LANGUAGES: LazyLock<Vec<Folder>> = LazyLock::new(|| {
    let mut all: Vec<_> = FOLDERS.dirs().filter_map(Folder::new).collect();
    all.sort_by_key(|folder| (folder.code != "en", folder.code));
    all
});

/// The three ways in which schools draw the table.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Layout {
    TwoRow,
    ThreeRow,
    Ruffini,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
struct Description {
    name: String,
    layout: Layout,
    legacy_encoding: String,
    /// Its letters in order, with spaces between them.
    alphabet: String,
    conventions: Conventions,
    words: Words,
}

/// What is in it is read when it is first needed.
struct Folder {
    code: &'static str,
    settings: &'static str,
    description: OnceLock<Description>,
    messages: OnceLock<Messages>,
}

impl Folder {
    fn new(folder: &'static Dir) -> Option<Self> {
        Some(Self {
            code: folder.path().to_str()?,
            settings: text_in(folder, "language.toml")?,
            description: OnceLock::new(),
            messages: OnceLock::new(),
        })
    }
}

/// A position in [`LANGUAGES`].
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..LANGUAGES.len()).map(Self)
    }

    /// Takes "cs" as well as "cs-CZ" and "cs_CZ.UTF-8".
    pub fn from_code(code: &str) -> Option<Self> {
        let code = code.trim().split(['-', '_', '.', '@']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    pub fn of_system() -> Self {
        wanted_locales()
            .iter()
            .find_map(|code| Self::from_code(code))
            .unwrap_or_default()
    }

    fn description(self) -> &'static Description {
        let folder = &LANGUAGES[self.0];
        let parse =
            || toml::from_str(folder.settings).expect("the tests use every embedded language");
        folder.description.get_or_init(parse)
    }

    pub fn code(self) -> &'static str {
        LANGUAGES[self.0].code
    }

    pub fn name(self) -> &'static str {
        &self.description().name
    }

    pub fn layout(self) -> Layout {
        self.description().layout
    }

    /// What a name in small letters is sorted by. A letter that is not in the alphabet goes by its `plain` form.
    pub(crate) fn sort_key(self, mut name: &str, plain: fn(&str) -> String) -> Vec<u32> {
        let alphabet: Vec<_> = (u32::from(char::MAX)..)
            .zip(self.description().alphabet.split(' '))
            .collect();
        let mut key = Vec::new();

        while let Some(first) = name.chars().next() {
            let own = alphabet
                .iter()
                .filter(|(_, letter)| name.starts_with(letter))
                .max_by_key(|(_, letter)| letter.len());
            let (letter, rest) =
                name.split_at(own.map_or(first.len_utf8(), |(_, letter)| letter.len()));

            let known = own.or_else(|| alphabet.iter().find(|(_, known)| *known == plain(letter)));
            key.push(known.map_or(u32::from(first), |(rank, _)| *rank));
            name = rest;
        }
        key
    }

    pub fn legacy_encoding(self) -> &'static str {
        &self.description().legacy_encoding
    }

    pub fn conventions(self) -> Conventions {
        let description = self.description();
        Conventions {
            words: Some(&description.words),
            ..description.conventions
        }
    }

    pub fn reader(self) -> Reader {
        Reader::new(
            self.conventions().decimal_comma,
            vocabulary::word,
            vocabulary::cue,
        )
    }

    /// The contents of this language's message files, those of the kinds included.
    pub(super) fn message_files(self) -> impl Iterator<Item = &'static str> {
        let own = FOLDERS.get_dir(self.code()).into_iter();
        let folders = own.flat_map(|folder| folder.dirs().chain([folder]));

        folders
            .flat_map(Dir::files)
            .filter(|file| file.path().extension() == Some("ftl".as_ref()))
            .filter_map(File::contents_utf8)
    }

    /// Falls back to English, and then to the id itself.
    pub(super) fn format(self, id: &str, arguments: &FluentArgs) -> String {
        self.format_own(id, arguments)
            .or_else(|| Self::ENGLISH.format_own(id, arguments))
            .unwrap_or_else(|| id.to_owned())
    }

    fn format_own(self, id: &str, arguments: &FluentArgs) -> Option<String> {
        let messages = &LANGUAGES[self.0].messages;
        let messages = messages.get_or_init(|| Messages::new(self.code(), self.message_files()));
        messages.format(id, arguments)
    }
}

/// The user's locales, the favourite first. `LC_ALL` and `LC_MESSAGES` replace the system's choice,
/// even with a language that the tutor lacks, where `sys_locale` would only put them before it.
fn wanted_locales() -> Vec<String> {
    let Some(forced) = variable("LC_ALL").or_else(|| variable("LC_MESSAGES")) else {
        return sys_locale::get_locales().collect();
    };

    // These ask for no translation at all.
    if matches!(forced.split('.').next(), Some("C" | "POSIX")) {
        return Vec::new();
    }

    let favourites = variable("LANGUAGE").unwrap_or_default();
    let mut wanted: Vec<_> = favourites.split(':').map(str::to_owned).collect();
    wanted.push(forced);
    wanted
}

/// One that is empty counts as not set.
fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

impl std::fmt::Debug for Language {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.code())
    }
}

impl Serialize for Language {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::from_code(&code).ok_or_else(|| serde::de::Error::unknown_variant(&code, &[]))
    }
}
