//! `--batch`: one JSON problem a line in, one JSON result a line out.

use super::cores::on_all_cores;
use super::failure::ErrorJson;
use super::{Failure, Ran, Status};
use crate::algebra::Limit;
use crate::locale::{Language, Locale, Text};
use crate::plain::read_line;
use crate::problem::{
    Draft, Input, InputType, InputValue, Kind, Problem, Staging, Stated, suggest,
};
use crate::text;
use serde::Serialize;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, BufReader, Stdin, Write};

const BUFFER: usize = 1 << 20;

/// A core takes so many lines at a time.
const LINES_IN_PIECE: usize = 32;

/// The entries of a line that are not inputs of its problem.
const OWN_NAMES: [&str; 6] = ["id", "kind", "text", "lang", "answer", "working"];
/// Lists go no deeper than a list of points does.
const DEEPEST_LIST: usize = 2;
/// A longer line that is not JSON has most likely been cut short.
const LONG_LINE: usize = 1_000_000;
/// Of a longer name, a message quotes only the start.
const QUOTED: usize = 40;

/// Raw, so that 0.1 stays exactly one tenth and an id comes back as it was.
type Line<'a> = BTreeMap<Name<'a>, &'a RawValue>;

#[derive(PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
struct Name<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Serialize)]
struct Reply<'a, T> {
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a RawValue>,
    #[serde(flatten)]
    result: Option<T>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<ErrorJson>,
}

/// What the student wrote.
pub(super) struct Written {
    pub answer: Option<String>,
    pub working: Option<Vec<String>>,
}

fn is_null(value: &RawValue) -> bool {
    value.get() == "null"
}

fn get<'a>(line: &Line<'a>, name: &'a str) -> Option<&'a RawValue> {
    let value = line.get(&Name(name.into())).copied();
    value.filter(|value| !is_null(value))
}

fn stated(value: &RawValue, depth: usize) -> Result<Stated, Text> {
    let json = value.get();
    let unfit = || text!("pack-value-wanted");

    Ok(match json.as_bytes().first() {
        Some(b'"') if !json.contains('\\') => Stated::Text(json[1..json.len() - 1].to_owned()),
        Some(b'"') => Stated::Text(serde_json::from_str(json).map_err(|_| unfit())?),
        Some(b'[') if depth < DEEPEST_LIST => {
            let items: Vec<&RawValue> = serde_json::from_str(json).map_err(|_| unfit())?;
            let items = items.into_iter().map(|item| stated(item, depth + 1));
            Stated::List(items.collect::<Result<_, _>>()?)
        }
        Some(b't' | b'f') => Stated::Text(json.to_owned()),
        Some(b'-' | b'0'..=b'9') => Stated::Number(json.to_owned()),
        _ => return Err(unfit()),
    })
}

fn word(line: &Line, name: &'static str) -> Result<Option<String>, Text> {
    let Some(value) = get(line, name) else {
        return Ok(None);
    };
    Ok(Some(stated(value, 0)?.typed()))
}

/// A list of lines, or one text that holds them all.
fn working(line: &Line) -> Result<Option<Vec<String>>, Text> {
    let Some(value) = get(line, "working") else {
        return Ok(None);
    };

    Ok(Some(match stated(value, 0)? {
        Stated::List(lines) => lines.into_iter().map(Stated::typed_as_item).collect(),
        text => text.typed().lines().map(str::to_owned).collect(),
    }))
}

fn unknown_name(name: &str, kind: Kind) -> Text {
    let quoted: String = name.chars().take(QUOTED).collect();
    let inputs = kind.inputs().iter().map(|input| input.name.as_str());
    text!("pack-unknown-key", key = quoted).and(&suggest(name, inputs.chain(OWN_NAMES)))
}

fn input_value(input: Input, stated: Stated) -> InputValue {
    match stated {
        Stated::List(items) if input.takes == InputType::Phrases => {
            let texts = items.into_iter().map(Stated::typed_as_item);
            InputValue::Words(texts.map(|text| text.as_str().into()).collect())
        }
        other => InputValue::Typed(other.typed_for(input)),
    }
}

fn problem(line: &Line, language: Language) -> Result<Problem, Failure> {
    let (kind, mut values) = match (word(line, "kind")?, word(line, "text")?) {
        (Some(kind), None) => (Kind::from_name(&kind)?, BTreeMap::new()),
        (None, Some(sentence)) => {
            let homework = super::problem::homework(&sentence, std::iter::empty(), language)?;
            let draft = homework
                .only()
                .map_err(|unclear| unclear.in_full())?
                .draft()
                .clone();
            (draft.kind, draft.values)
        }
        (Some(_), Some(_)) => {
            return Err(text!("usage-conflict", argument = "text", other = "kind").into());
        }
        (None, None) => return Err(text!("usage-missing", argument = "kind").into()),
    };

    for (Name(name), value) in line {
        if OWN_NAMES.contains(&name.as_ref()) || is_null(value) {
            continue;
        }

        let input = Input::from_name(name).ok_or_else(|| unknown_name(name, kind))?;
        let stated = stated(value, 0).map_err(|unfit| input.fault(unfit))?;
        values.insert(input.name, input_value(input, stated));
    }

    let draft = Draft {
        kind,
        language,
        values,
        staging: Staging::default(),
    };
    Ok(Problem::typed(draft)?)
}

fn parse(text: &[u8]) -> Result<Line<'_>, Text> {
    serde_json::from_slice(text).map_err(|error| {
        if text.len() >= LONG_LINE {
            return Limit::Characters.into();
        }
        text!("batch-not-json", column = error.column())
    })
}

/// A line's `lang` changes `locale`, so that a failure is told in that language too.
fn answer_line<T>(line: &Line, locale: &mut Locale, answer: &impl Answer<T>) -> Result<T, Failure> {
    if let Some(code) = word(line, "lang")? {
        let language = Language::from_code(&code);
        locale.language = language.ok_or_else(|| text!("unknown-language", code))?;
    }

    let problem = problem(line, locale.language)?;
    let written = Written {
        answer: word(line, "answer")?,
        working: working(line)?,
    };
    answer(&problem, &written, *locale)
}

/// What is done with each line's problem and with what the student wrote.
trait Answer<T>: Fn(&Problem, &Written, Locale) -> Result<T, Failure> + Sync {}

impl<T, F: Fn(&Problem, &Written, Locale) -> Result<T, Failure> + Sync> Answer<T> for F {}

/// The results of some lines, and whether all of them had one.
struct Replies {
    json: Vec<u8>,
    status: Status,
}

fn replies<T: Serialize>(
    lines: &[Vec<u8>],
    usual: Locale,
    answer: &impl Answer<T>,
) -> io::Result<Replies> {
    let mut replies = Replies {
        json: Vec::new(),
        status: Status::Done,
    };

    for bytes in lines {
        let unmarked = bytes.strip_prefix("\u{feff}".as_bytes());
        let text = unmarked.unwrap_or(bytes).trim_ascii();
        if text.is_empty() {
            continue;
        }

        let mut locale = usual;
        let line = parse(text);
        let result = match &line {
            Ok(line) => answer_line(line, &mut locale, answer),
            Err(unread) => Err(unread.clone().into()),
        };
        if result.is_err() {
            replies.status = Status::Unusable;
        }

        let reply = Reply {
            id: line.as_ref().ok().and_then(|line| get(line, "id")),
            error: result.as_ref().err().map(|failure| failure.json(locale)),
            result: result.ok(),
        };
        serde_json::to_writer(&mut replies.json, &reply)?;
        replies.json.push(b'\n');
    }
    Ok(replies)
}

/// The next line, and those after it that have come already. A grader may be waiting for their
/// results before it sends more.
fn waiting_lines(input: &mut BufReader<Stdin>) -> io::Result<Vec<Vec<u8>>> {
    let mut lines = Vec::new();

    while lines.is_empty() || input.buffer().contains(&b'\n') {
        let mut line = Vec::new();
        if !read_line(input, &mut line)? {
            break;
        }
        lines.push(line);
    }
    Ok(lines)
}

pub(super) fn run<T: Serialize>(
    usual: Locale,
    answer: impl Fn(&Problem, &Written, Locale) -> Result<T, Failure> + Sync,
) -> Ran {
    let mut input = BufReader::with_capacity(BUFFER, io::stdin());
    let mut output = io::stdout().lock();
    let mut status = Status::Done;

    loop {
        let lines = waiting_lines(&mut input)?;
        if lines.is_empty() {
            return Ok(status);
        }

        let pieces: Vec<_> = lines.chunks(LINES_IN_PIECE).collect();
        for piece in on_all_cores(&pieces, |lines| replies(lines, usual, &answer)) {
            let piece = piece?;
            status = status.max(piece.status);
            output.write_all(&piece.json)?;
        }
        output.flush()?;
    }
}
