//! A problem as it was stated, before any of it is read as maths.

use super::{Input, InputName, InputType, Kind, Staging};
use crate::algebra::Limit;
use crate::locale::{Language, Phrase, Text};
use crate::notation::Span;
use crate::text;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum InputValue {
    Typed(String),
    Words(Vec<Phrase>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub kind: Kind,
    /// Settles how doubtful commas are read.
    pub language: Language,
    pub values: BTreeMap<InputName, InputValue>,
    #[serde(default, skip_serializing_if = "Staging::is_usual")]
    pub staging: Staging,
}

/// A value in a file or in JSON, where a list has brackets of its own.
pub(crate) enum Stated {
    Text(String),
    /// In the notation of TOML and JSON.
    Number(String),
    List(Vec<Stated>),
}

/// Why a problem cannot be set.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub input: Option<InputName>,
    /// Within the input's text.
    pub span: Option<Span>,
    pub message: Text,
    /// Set when it is a limit that stands in the way.
    pub limit: Option<Limit>,
}

impl Stated {
    /// The value as a student would type it.
    pub(crate) fn typed(self) -> String {
        match self {
            Self::Text(text) => text,
            Self::Number(number) => match number.split_once(['e', 'E']) {
                Some((digits, exponent)) => format!("{digits}*10^({exponent})"),
                None => number,
            },
            Self::List(items) => {
                let items: Vec<_> = items.into_iter().map(Self::typed_as_item).collect();
                items.join("; ")
            }
        }
    }

    /// A list inside a list is a point.
    pub(crate) fn typed_as_item(self) -> String {
        match self {
            Self::List(_) => format!("({})", self.typed()),
            single => single.typed(),
        }
    }

    pub(crate) fn typed_for(self, input: Input) -> String {
        match self {
            Self::List(_) if input.takes == InputType::Subject => format!("[{}]", self.typed()),
            other => other.typed(),
        }
    }
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        Self {
            input: None,
            span: None,
            message: limit.into(),
            limit: Some(limit),
        }
    }
}

impl Draft {
    pub(crate) fn new(
        kind: Kind,
        language: Language,
        values: impl IntoIterator<Item = (Input, String)>,
    ) -> Self {
        let values = values
            .into_iter()
            .map(|(input, text)| (input.name, InputValue::Typed(text)));

        Self {
            kind,
            language,
            values: values.collect(),
            staging: Staging::default(),
        }
    }

    /// From the inputs' names, each with its text.
    pub(crate) fn from_names(
        kind: Kind,
        language: Language,
        named: &[(&str, &str)],
    ) -> Result<Self, Text> {
        let mut values = Vec::new();
        for &(name, typed) in named {
            let Some(input) = Input::from_name(name) else {
                return Err(text!("pack-unknown-key", key = name));
            };
            values.push((input, typed.to_owned()));
        }

        Ok(Self::new(kind, language, values))
    }

    /// The problem that a new form starts with.
    pub(crate) fn example(kind: Kind, language: Language) -> Self {
        let inputs = kind.inputs().iter();
        let examples = inputs.filter_map(|&input| Some((input, input.example?.to_owned())));
        Self::new(kind, language, examples)
    }

    pub(crate) fn typed(&self, name: InputName) -> Option<&str> {
        match self.values.get(&name)? {
            InputValue::Typed(text) => Some(text),
            InputValue::Words(_) => None,
        }
    }
}

impl Serialize for InputName {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for InputName {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let name = String::deserialize(deserializer)?;
        match Input::from_name(&name) {
            Some(input) => Ok(input.name),
            None => Err(serde::de::Error::unknown_field(&name, &[])),
        }
    }
}
