//! Why a command could not be carried out, in words or as JSON.

use super::output::{complain, print_json, prose};
use crate::algebra::Limit;
use crate::locale::{Locale, Text};
use crate::plain::pointer;
use crate::problem::{Draft, Fault, InputName, Unclear};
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

/// A draft as a command line spells it.
fn as_words(draft: &Draft) -> String {
    let flags = draft
        .values
        .keys()
        .filter_map(|&name| Some(format!(r#" --{}="{}""#, name.as_str(), draft.typed(name)?)));
    draft.kind.name().to_owned() + &flags.collect::<String>()
}

impl Failure {
    pub(super) fn in_text(fault: Fault, typed: Option<&str>) -> Self {
        Self::Problem(Box::new(fault), typed.map(str::to_owned))
    }

    pub(super) fn in_sentence(unclear: &Unclear, sentence: &str) -> Self {
        let mut message = unclear.in_full();
        if let Some(form) = unclear.form.as_ref().filter(|_| unclear.offers.is_empty()) {
            message = message.and(&text!("sentence-as-flags", words = as_words(form)));
        }

        let fault = Fault {
            input: None,
            span: unclear.span.clone(),
            message,
            limit: None,
        };
        Self::in_text(fault, Some(sentence))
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
