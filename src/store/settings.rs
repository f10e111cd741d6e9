//! The saved settings.

use super::files::{Home, cannot_read, cannot_write, make_folder_for, read_limited, write_whole};
use super::sharing::share;
use crate::locale::{Language, Layout, Locale, Text};
use crate::text;
use serde::{Deserialize, Serialize};

const FORMAT: i64 = 1;
const MAX_BYTES: usize = 100_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    format: i64,
    /// `None` follows the system.
    pub language: Option<Language>,
    /// `None` follows the language.
    pub layout: Option<Layout>,
    pub ascii: bool,
    pub plain: bool,
    pub motion: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: FORMAT,
            language: None,
            layout: None,
            ascii: false,
            plain: false,
            motion: true,
        }
    }
}

impl Settings {
    pub(crate) fn locale(&self) -> Locale {
        let language = self.language.unwrap_or_else(Language::of_system);
        let usual = Locale::new(language);

        Locale {
            layout: self.layout.unwrap_or(usual.layout),
            ascii: self.ascii,
            ..usual
        }
    }

    pub(crate) fn load(home: &Home) -> Result<Self, Text> {
        let path = home.settings();
        let bytes = match read_limited(&path, MAX_BYTES) {
            Ok(bytes) => bytes,
            Err(_) if !path.exists() => return Ok(Self::default()),
            Err(error) => return Err(cannot_read(&path, &error)),
        };
        let (text, ..) = encoding_rs::UTF_8.decode(&bytes);

        if format_of(&text).is_some_and(|format| format > FORMAT) {
            return Err(text!("settings-newer", path));
        }

        toml::from_str(&text).map_err(|error| {
            let line = line_of(&error, &text);
            text!("settings-damaged", line, path)
        })
    }

    /// A file that cannot be read is never overwritten.
    pub(crate) fn save(&self, home: &Home) -> Result<(), Text> {
        Self::load(home)?;

        let path = home.settings();
        make_folder_for(&path).map_err(|error| cannot_write(&path, &error))?;

        let text = toml::to_string(self).unwrap_or_default();
        write_whole(&path, text.as_bytes())?;
        share(&path);
        Ok(())
    }
}

/// Read first and alone, since a newer format may have TOML keys that this one refuses.
fn format_of(text: &str) -> Option<i64> {
    let table: toml::Table = text.parse().ok()?;
    table.get("format")?.as_integer()
}

/// Counted from 1.
fn line_of(error: &toml::de::Error, text: &str) -> usize {
    let start = error.span().map_or(0, |span| span.start);
    let before = text.bytes().take(start);
    1 + before.filter(|&byte| byte == b'\n').count()
}
