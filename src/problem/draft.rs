//! A problem as it was stated, and the reading of its keys.

use super::{Kind, suggest};
use crate::algebra::sturm::Place;
use crate::algebra::{Domain, Limit, Number, Poly, budget};
use crate::locale::{Language, Phrase, Text};
use crate::notation::value_at;
use crate::notation::{Math, ReadError, Reader, Span, Statement, Symbol};
use crate::text;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// The keys of all kinds. They are the same on the command line, in JSON and in packs.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case", ascii_case_insensitive)]
pub enum Field {
    Poly,
    At,
    By,
    Over,
    Among,
    Known,
    Multiplicity,
    Relation,
    Powers,
    Method,
    Number,
    From,
    To,
    Order,
    With,
    Rule,
    Between,
    Chain,
    Start,
    Steps,
    Digits,
    Points,
    Roots,
    Lead,
    Remainder,
    Prompt,
    Options,
    Correct,
    Explain,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Typed(String),
    Words(Vec<Phrase>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    pub kind: Kind,
    /// Settles how doubtful commas are read.
    pub language: Language,
    pub values: BTreeMap<Field, Value>,
}

/// A key's value in a file or in JSON, where a list has brackets of its own.
pub enum Stated {
    Text(String),
    /// In the notation of TOML and JSON.
    Number(String),
    List(Vec<Stated>),
}

impl Stated {
    /// The value as a student would type it.
    pub fn typed(self, field: Option<Field>) -> String {
        match self {
            Self::Text(text) => text,
            Self::Number(number) => match number.split_once(['e', 'E']) {
                Some((digits, exponent)) => format!("{digits}*10^({exponent})"),
                None => number,
            },
            Self::List(items) => {
                let list = items
                    .into_iter()
                    .map(|item| item.typed(None))
                    .collect::<Vec<_>>()
                    .join("; ");
                match field {
                    Some(Field::Poly) => format!("[{list}]"),
                    Some(_) => list,
                    None => format!("({list})"),
                }
            }
        }
    }
}

/// Why a problem cannot be set.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub field: Option<Field>,
    /// Within the field's text.
    pub span: Option<Span>,
    pub message: Text,
}

impl Field {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn is_flag(self) -> bool {
        self == Self::Multiplicity
    }

    pub fn fault(self, message: Text) -> Fault {
        Fault {
            field: Some(self),
            span: None,
            message,
        }
    }

    /// A line on what the key means.
    pub fn help(self) -> Text {
        match self {
            Self::Poly => text!("key-poly"),
            Self::At => text!("key-at"),
            Self::By => text!("key-by"),
            Self::Over => text!("key-over"),
            Self::Among => text!("key-among"),
            Self::Known => text!("key-known"),
            Self::Multiplicity => text!("key-multiplicity"),
            Self::Relation => text!("key-relation"),
            Self::Powers => text!("key-powers"),
            Self::Method => text!("key-method"),
            Self::Number => text!("key-number"),
            Self::From => text!("key-from"),
            Self::To => text!("key-to"),
            Self::Order => text!("key-order"),
            Self::With => text!("key-with"),
            Self::Rule => text!("key-rule"),
            Self::Between => text!("key-between"),
            Self::Chain => text!("key-chain"),
            Self::Start => text!("key-start"),
            Self::Steps => text!("key-steps"),
            Self::Digits => text!("key-digits"),
            Self::Points => text!("key-points"),
            Self::Roots => text!("key-roots"),
            Self::Lead => text!("key-lead"),
            Self::Remainder => text!("key-remainder"),
            Self::Prompt => text!("key-prompt"),
            Self::Options => text!("key-options"),
            Self::Correct => text!("key-correct"),
            Self::Explain => text!("key-explain"),
        }
    }
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        Self {
            field: None,
            span: None,
            message: limit.into(),
        }
    }
}

impl Draft {
    pub fn new(
        kind: Kind,
        language: Language,
        values: impl IntoIterator<Item = (Field, String)>,
    ) -> Self {
        Self {
            kind,
            language,
            values: values
                .into_iter()
                .map(|(field, text)| (field, Value::Typed(text)))
                .collect(),
        }
    }

    /// The problem that a new form starts with.
    pub fn example(kind: Kind, language: Language) -> Self {
        let required = kind.fields().iter().filter(|field| !field.1.is_empty());
        Self::new(
            kind,
            language,
            required.map(|(field, example)| (*field, (*example).to_owned())),
        )
    }

    pub fn typed(&self, field: Field) -> Option<&str> {
        if let Value::Typed(text) = self.values.get(&field)? {
            Some(text)
        } else {
            None
        }
    }
}

/// A problem's polynomial.
#[derive(Clone, Debug)]
pub struct Subject {
    pub poly: Poly,
    pub variable: char,
    pub statement: Statement,
}

impl Subject {
    /// A polynomial by itself, which must not be 0.
    pub fn read(typed: &str, language: Language) -> Result<Self, Fault> {
        let draft = Draft::new(Kind::Roots, language, [(Field::Poly, typed.to_owned())]);
        Given::new(&draft)?.nonzero_subject()
    }

    pub fn show(&self, poly: &Poly) -> Math {
        Math::poly(poly, self.variable)
    }

    /// P(x).
    pub fn name(&self) -> Math {
        Math::call(&Symbol::Name, &self.variable)
    }

    /// P(x) = …, as it was stated.
    pub fn named(&self) -> Math {
        self.name().equals(&self.statement.math())
    }
}

/// Reads a draft's keys for its kind.
pub struct Given<'a> {
    draft: &'a Draft,
    pub variable: char,
}

impl<'a> Given<'a> {
    pub fn new(draft: &'a Draft) -> Result<Self, Fault> {
        let kind = draft.kind;
        let Some(stray) = draft.values.keys().find(|field| !kind.takes(**field)) else {
            return Ok(Self {
                draft,
                variable: 'x',
            });
        };
        let message = text!("key-not-taken", kind = kind.name(), key = stray.name());
        Err(stray.fault(message.and(&suggest(
            stray.name(),
            kind.fields().iter().map(|field| field.0.name()),
        ))))
    }

    pub fn has(&self, field: Field) -> bool {
        self.draft.values.contains_key(&field)
    }

    fn missing(&self, field: Field) -> Fault {
        field.fault(text!(
            "key-missing",
            kind = self.draft.kind.name(),
            key = field.name(),
            help = field.help()
        ))
    }

    pub fn read<T>(
        &self,
        field: Field,
        read: impl FnOnce(Reader, &str) -> Result<T, ReadError>,
    ) -> Result<T, Fault> {
        let typed = self.draft.typed(field).ok_or_else(|| self.missing(field))?;
        let read = budget::metered(|| read(self.draft.language.reader(), typed));
        let read = read.map_err(|limit| field.fault(limit.into()))?;
        read.map_err(|error| Fault {
            field: Some(field),
            message: error.explain(typed),
            span: Some(error.span),
        })
    }

    /// The key `poly`, which may be an inequality or hold a parameter if the kind takes such a key.
    pub fn subject(&mut self) -> Result<Subject, Fault> {
        let statement = self.read(Field::Poly, |reader, text| {
            reader.statement(text, self.draft.kind.takes(Field::Remainder))
        })?;
        if !statement.poly.is_rational() {
            return Err(Field::Poly.fault(text!("poly-not-rational")));
        }
        if statement.inequality.is_some() && !self.draft.kind.takes(Field::Relation) {
            return Err(Field::Poly.fault(text!("poly-is-inequality")));
        }
        self.variable = statement.variable;
        Ok(Subject {
            poly: statement.poly.clone(),
            variable: statement.variable,
            statement,
        })
    }

    /// The key `poly`, for the kinds that are about its roots.
    pub fn nonzero_subject(&mut self) -> Result<Subject, Fault> {
        let zero = || Field::Poly.fault(text!("poly-is-zero"));
        Some(self.subject()?)
            .filter(|subject| !subject.poly.is_zero())
            .ok_or_else(zero)
    }

    /// A second polynomial, in the same letter.
    pub fn poly(&self, field: Field) -> Result<Poly, Fault> {
        let statement = self.read(field, |reader, text| {
            reader.with_variable(self.variable).statement(text, false)
        })?;
        if statement.inequality.is_some() {
            Err(field.fault(text!("poly-is-inequality")))
        } else {
            Ok(statement.poly)
        }
    }

    pub fn number(&self, field: Field) -> Result<Number, Fault> {
        self.read(field, |reader, text| reader.number(text))
    }

    pub fn optional_number(&self, field: Field) -> Result<Option<Number>, Fault> {
        self.has(field).then(|| self.number(field)).transpose()
    }

    pub fn numbers(&self, field: Field) -> Result<Vec<Number>, Fault> {
        let numbers = self.read(field, |reader, text| reader.numbers(text))?;
        match numbers.len() {
            0 => Err(self.missing(field)),
            1..=budget::MAX_DEGREE => Ok(numbers),
            _ => Err(field.fault(Limit::Points.into())),
        }
    }

    pub fn stretch(&self, field: Field) -> Result<[Place; 2], Fault> {
        if self.has(field) {
            self.read(field, |reader, text| reader.stretch(text))
        } else {
            Ok([Place::FarLeft, Place::FarRight])
        }
    }

    pub fn count(
        &self,
        field: Field,
        default: Option<usize>,
        range: RangeInclusive<usize>,
    ) -> Result<usize, Fault> {
        match default {
            Some(default) if !self.has(field) => Ok(default),
            _ => in_range(field, &self.number(field)?, range),
        }
    }

    /// One of `names`, the first if the key is left out.
    pub fn one_of<T: Copy>(&self, field: Field, names: &[(&str, T)]) -> Result<T, Fault> {
        let Some(typed) = self.draft.typed(field).map(str::trim) else {
            return Ok(names[0].1);
        };
        names
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(typed))
            .map(|found| found.1)
            .ok_or_else(|| {
                let unknown = text!(
                    "value-unknown",
                    typed = typed.chars().take(40).collect::<String>(),
                    key = field.name()
                );
                field.fault(unknown.and(&suggest(typed, names.iter().map(|name| name.0))))
            })
    }

    pub fn flag(&self, field: Field) -> Result<bool, Fault> {
        self.one_of(
            field,
            &[
                ("false", false),
                ("true", true),
                ("no", false),
                ("yes", true),
            ],
        )
    }

    /// The key `over`, one of `allowed` and by default the first.
    pub fn domain(&self, allowed: &[Domain]) -> Result<Domain, Fault> {
        let name = |domain: Domain| ["integers", "rationals", "reals", "complex"][domain as usize];
        self.one_of(
            Field::Over,
            &allowed
                .iter()
                .map(|&domain| (name(domain), domain))
                .collect::<Vec<_>>(),
        )
    }

    /// The key `known`, which must be a root.
    pub fn known_root(&self, poly: &Poly) -> Result<Option<Number>, Fault> {
        let Some(known) = self.optional_number(Field::Known)? else {
            return Ok(None);
        };
        let value = poly.at(&known);
        if value.is_zero() {
            return Ok(Some(known));
        }
        Err(Field::Known.fault(text!(
            "known-is-no-root",
            value = value_at(&known).equals(&value)
        )))
    }

    /// An author's words. On the command line, several are split at semicolons.
    pub fn phrases(&self, field: Field) -> Result<Vec<Phrase>, Fault> {
        match self
            .draft
            .values
            .get(&field)
            .ok_or_else(|| self.missing(field))?
        {
            Value::Words(phrases) => Ok(phrases.clone()),
            Value::Typed(text) if field == Field::Options => {
                Ok(text.split(';').map(|option| option.trim().into()).collect())
            }
            Value::Typed(text) => Ok(vec![text.as_str().into()]),
        }
    }
}

pub fn in_range(
    field: Field,
    number: &Number,
    range: RangeInclusive<usize>,
) -> Result<usize, Fault> {
    number
        .as_count()
        .filter(|count| range.contains(count))
        .ok_or_else(|| {
            field.fault(text!(
                "count-out-of-range",
                key = field.name(),
                least = *range.start(),
                most = *range.end()
            ))
        })
}
