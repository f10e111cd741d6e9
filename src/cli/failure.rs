//! Why a command could not be carried out, in words or as JSON.

use super::output::{complain, print_json, prose};
use crate::algebra::Limit;
use crate::locale::{Locale, Text};
use crate::plain::pointer;
use crate::problem::{Draft, Fault, InputName};
use crate::store::cause;
use crate::text;
use serde::Serialize;
use serde_json::json;
use std::io::{self, ErrorKind};

pub(super) enum Failure {
    Output(io::Error),
    Said(Text),
    /// A fault in a problem, with the text that it is in.
    Problem(Box<Fault>, Option<String>),
}

#[derive(Serialize)]
pub(super) struct ErrorJson {
    #[serde(rename = "key")]
    input: Option<&'static str>,
    column: Option<usize>,
    message: String,
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Text> for Failure {
    fn from(text: Text) -> Self {
        Self::Said(text)
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Problem(Box::new(fault), None)
    }
}

impl Failure {
    pub(super) fn in_text(fault: Fault, typed: Option<&str>) -> Self {
        Self::Problem(Box::new(fault), typed.map(str::to_owned))
    }

    pub(super) fn in_draft(fault: Fault, draft: &Draft) -> Self {
        let typed = fault.input.and_then(|input| draft.typed(input));
        Self::in_text(fault, typed)
    }

    /// Whoever was reading the output has had enough, as with `| head`.
    pub(super) fn is_closed_pipe(&self) -> bool {
        matches!(self, Self::Output(error) if error.kind() == ErrorKind::BrokenPipe)
    }

    fn message(&self) -> Text {
        match self {
            Self::Problem(fault, _) => fault.message.clone(),
            Self::Said(text) => text.clone(),
            // With a code from the system, it is the output that met a limit.
            Self::Output(error)
                if error.kind() == ErrorKind::FileTooLarge && error.raw_os_error().is_none() =>
            {
                Limit::Characters.into()
            }
            Self::Output(error) => text!("stream-failed", cause = cause(error)),
        }
    }

    pub(super) fn json(&self, locale: Locale) -> ErrorJson {
        let message = prose(locale).say(&self.message());
        let Self::Problem(fault, _) = self else {
            return ErrorJson {
                input: None,
                column: None,
                message,
            };
        };

        ErrorJson {
            input: fault.input.map(InputName::as_str),
            column: fault.span.as_ref().map(|span| span.start + 1),
            message,
        }
    }

    pub(super) fn print_as_json(&self, locale: Locale) {
        // If this cannot be printed either, the exit status is all that is left.
        let _ = print_json(&json!({ "error": self.json(locale) }));
    }

    pub(super) fn tell(&self, locale: Locale) {
        let json = self.json(locale);
        let message = locale.glyphs(&json.message);
        match json.input {
            Some(input) => complain(&format!("{input}: {message}")),
            None => complain(&message),
        }

        if let Self::Problem(fault, Some(typed)) = self
            && let Some(span) = &fault.span
        {
            complain(&pointer(typed, span).join("\n"));
        }
    }
}
