//! `--batch`: one JSON problem a line in, one JSON result a line out.

use super::{ErrorJson, Failure, Ran, Status};
use crate::algebra::Limit;
use crate::locale::{Language, Locale, Text};
use crate::plain::read_line;
use crate::problem::{Draft, Input, InputType, InputValue, Kind, Problem, Stated, suggest};
use crate::text;
use serde::Serialize;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, BufReader, BufWriter, Write};

const BUFFER: usize = 1 << 16;
const OWN_KEYS: [&str; 4] = ["id", "kind", "lang", "answer"];

/// Raw, so that 0.1 stays exactly one tenth and an id comes back as it was.
type Line<'a> = BTreeMap<Name<'a>, &'a RawValue>;

#[derive(PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Serialize)]
struct Answered<'a, T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a RawValue>,
    #[serde(flatten)]
    result: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<ErrorJson>,
}

fn get<'a>(line: &Line<'a>, key: &'a str) -> Option<&'a RawValue> {
    line.get(&Name(key.into()))
        .copied()
        .filter(|value| value.get() != "null")
}

/// Lists go no deeper than points do.
fn stated(value: &RawValue, depth: usize) -> Result<Stated, Text> {
    let unfit = || text!("pack-value-wanted");
    Ok(match value.get().as_bytes().first() {
        Some(b'"') => Stated::Text(serde_json::from_str(value.get()).map_err(|_| unfit())?),
        Some(b'[') if depth < 2 => {
            let items: Vec<&RawValue> = serde_json::from_str(value.get()).map_err(|_| unfit())?;
            Stated::List(
                items
                    .into_iter()
                    .map(|item| stated(item, depth + 1))
                    .collect::<Result<_, _>>()?,
            )
        }
        Some(b't' | b'f') => Stated::Text(value.get().to_owned()),
        Some(b'-' | b'0'..=b'9') => Stated::Number(value.get().to_owned()),
        _ => return Err(unfit()),
    })
}

fn word(line: &Line, key: &'static str) -> Result<Option<String>, Text> {
    get(line, key)
        .map(|value| Ok(stated(value, 0)?.typed()))
        .transpose()
}

fn problem(line: &Line, language: Language) -> Result<Problem, Failure> {
    let kind = Kind::from_name(
        &word(line, "kind")?.ok_or_else(|| text!("usage-missing", argument = "kind"))?,
    )?;
    let mut draft = Draft {
        kind,
        language,
        values: BTreeMap::new(),
    };
    for (Name(key), value) in line
        .iter()
        .filter(|(key, value)| !OWN_KEYS.contains(&&*key.0) && value.get() != "null")
    {
        let known = || {
            kind.inputs()
                .iter()
                .map(|input| input.name.as_str())
                .chain(OWN_KEYS)
        };
        let input = Input::from_name(key).ok_or_else(|| {
            text!(
                "pack-unknown-key",
                key = key.chars().take(40).collect::<String>()
            )
            .and(&suggest(key, known()))
        })?;
        draft.values.insert(
            input.name,
            match stated(value, 0).map_err(|unfit| Failure::Problem(input.fault(unfit), None))? {
                Stated::List(options) if input.takes == InputType::Phrases => InputValue::Words(
                    options
                        .into_iter()
                        .map(|option| option.typed_as_item().as_str().into())
                        .collect(),
                ),
                other => InputValue::Typed(other.typed_for(input)),
            },
        );
    }
    Problem::new(draft).map_err(|fault| Failure::Problem(fault, None))
}

/// Runs `answer` on each line's problem and its `answer` key.
pub(super) fn run<T: Serialize>(
    usual: Locale,
    answer: impl Fn(&Problem, Option<&str>, Locale) -> Result<T, Failure>,
) -> Ran {
    let (mut input, mut output) = (
        BufReader::with_capacity(BUFFER, io::stdin()),
        BufWriter::with_capacity(BUFFER, io::stdout().lock()),
    );
    let (mut bytes, mut status) = (Vec::new(), Status::Done);
    loop {
        // A grader may be waiting for this result before it sends the next line.
        if !input.buffer().contains(&b'\n') {
            output.flush()?;
        }
        if !read_line(&mut input, &mut bytes)? {
            return Ok(status);
        }
        let text = bytes
            .strip_prefix("\u{feff}".as_bytes())
            .unwrap_or(&bytes)
            .trim_ascii();
        if text.is_empty() {
            continue;
        }
        let line = serde_json::from_slice::<Line>(text).map_err(|error| match text.len() {
            1_000_000.. => Limit::Characters.into(),
            _ => text!("batch-not-json", column = error.column()),
        });
        let mut locale = usual;
        let result = line
            .as_ref()
            .map_err(|unread| unread.clone().into())
            .and_then(|line| {
                if let Some(code) = word(line, "lang")? {
                    locale.language = Language::from_code(&code)
                        .ok_or_else(|| text!("unknown-language", code))?;
                }
                answer(
                    &problem(line, locale.language)?,
                    word(line, "answer")?.as_deref(),
                    locale,
                )
            });
        status = status.max(if result.is_ok() {
            Status::Done
        } else {
            Status::Unusable
        });
        let (id, error) = (
            line.as_ref().ok().and_then(|line| get(line, "id")),
            result.as_ref().err().map(|failure| failure.json(locale)),
        );
        serde_json::to_writer(
            &mut output,
            &Answered {
                id,
                result: result.ok(),
                error,
            },
        )
        .map_err(io::Error::from)?;
        output.write_all(b"\n")?;
    }
}
