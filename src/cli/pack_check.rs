//! `horner pack check`: a sound pack's questions and answers, or all of a faulty one's faults.

use super::faults::sound;
use super::output::{Unheeded, complain, print, print_json, prose};
use super::{Ran, Status, wildcards};
use crate::locale::{Locale, Text};
use crate::notation::Math;
use crate::pack::{Format, Pack, PackFault, Question};
use crate::session::Desk;
use crate::store::Opened;
use crate::text;
use crate::tutor::{points, points_as_json};
use clap::ArgMatches;
use serde_json::{Map, Value, json};
use std::collections::HashSet;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// Besides the first.
const SAMPLES: u64 = 2;

/// With a seed, as a test would ask them. With none, a sample in the file's order.
fn questions(pack: &Pack, seed: Option<u64>) -> Vec<Question> {
    match seed {
        Some(seed) => pack.paper(seed),
        None => pack.questions(0),
    }
}

fn exercise_json(question: &Question, locale: Locale) -> Value {
    let problem = &question.problem;
    let answer = match &question.options {
        Some(options) => Some(Math::option(options.correct).bare()),
        None => problem.answer().ok().map(Math::bare),
    };

    let mut inputs = Map::new();
    for &name in problem.draft().values.keys() {
        if let Some(typed) = problem.draft().typed(name) {
            inputs.insert(name.as_str().to_owned(), json!(typed));
        }
    }

    json!({
        "id": question.id,
        "kind": problem.kind().name(),
        "answer": answer,
        "problem": inputs,
        "question": prose(locale).say(&question.text()),
        "marks": points_as_json(&question.marks),
    })
}

fn fault_json(line: usize, column: usize, message: &Text, locale: Locale) -> Value {
    json!({ "line": line, "column": column, "message": prose(locale).say(message) })
}

fn faults_json(faults: &[PackFault], locale: Locale) -> Vec<Value> {
    let json = |fault: &PackFault| fault_json(fault.line, fault.column, &fault.message, locale);
    faults.iter().map(json).collect()
}

fn checked_json(opened: &Opened, seed: Option<u64>, locale: Locale) -> Value {
    let pack = opened.loaded.pack.as_ref();
    let questions = pack.map(|pack| questions(pack, seed)).unwrap_or_default();
    let exercises: Vec<_> = questions
        .iter()
        .map(|question| exercise_json(question, locale))
        .collect();

    json!({
        "file": opened.name,
        "ok": pack.is_some(),
        "exercises": exercises,
        "errors": faults_json(&opened.loaded.faults, locale),
        "notices": faults_json(&opened.loaded.notices, locale),
    })
}

fn unopened_json(file: &str, reason: &Text, locale: Locale) -> Value {
    json!({
        "file": file,
        "ok": false,
        "exercises": [],
        "errors": [fault_json(0, 0, reason, locale)],
    })
}

/// A question, any options and its answer.
fn entry(question: &Question, locale: Locale) -> String {
    let mut lines = vec![text!(
        "pack-key-line",
        id = question.id,
        question = question.text_in_list(locale.language)
    )];
    lines.extend(question.option_lines());
    lines.push(text!("answer-is", answer = question.answer()));

    let said: Vec<_> = lines.iter().map(|line| locale.say(line)).collect();
    said.join("\n   ") + "\n"
}

/// Further variants of each exercise that has letters of its own, so that its author sees how they differ.
fn samples(pack: &Pack) -> Vec<Question> {
    let mut seen: HashSet<_> = pack
        .questions(0)
        .iter()
        .map(|question| format!("{}{:?}", question.id, question.values))
        .collect();

    let mut samples: Vec<_> = (1..=SAMPLES)
        .flat_map(|seed| pack.questions(seed).into_iter().enumerate())
        .collect();
    samples.retain(|(_, question)| {
        !question.values.is_empty() && seen.insert(format!("{}{:?}", question.id, question.values))
    });
    samples.sort_by_key(|(place, question)| place - question.part.unwrap_or(0));
    samples.into_iter().map(|(_, question)| question).collect()
}

fn print_answer_key(file: &str, pack: &Pack, seed: Option<u64>, locale: Locale) -> io::Result<()> {
    let mut out = BufWriter::new(Unheeded);
    for question in questions(pack, seed) {
        out.write_all(entry(&question, locale).as_bytes())?;
    }
    let samples = if seed.is_none() && pack.format == Format::Two {
        samples(pack)
    } else {
        Vec::new()
    };
    if !samples.is_empty() {
        writeln!(out, "\n{}", locale.say(&text!("pack-more-variants")))?;
    }
    for question in samples {
        out.write_all(entry(&question, locale).as_bytes())?;
    }

    writeln!(out)?;
    out.flush()?;

    if pack.varies() && seed.is_none() {
        print(&locale.say(&text!("pack-key-is-sample")))?;
    }

    let count = pack.len();
    let total = points(&pack.total());
    let pass = points(&pack.rules.pass);
    print(&locale.say(&text!("pack-is-sound", file, count, total, pass)))
}

fn check(file: &str, matches: &ArgMatches, desk: &Desk) -> Ran {
    let locale = desk.locale;
    let seed = matches.get_one::<u64>("seed").copied();
    let is_json = matches.get_flag("json");

    let opened = match Opened::find(file, desk.home.as_ref()) {
        Ok(opened) => opened.verified(),
        Err(reason) => {
            if is_json {
                print_json(&unopened_json(file, &reason, locale))?;
            } else {
                complain(&locale.say(&reason));
            }
            return Ok(Status::Unusable);
        }
    };

    if is_json {
        print_json(&checked_json(&opened, seed, locale))?;
    } else if let Some(pack) = sound(&opened, locale) {
        print_answer_key(file, pack, seed, locale)?;
    }

    Ok(match opened.loaded.pack {
        Some(_) => Status::Done,
        None => Status::No,
    })
}

pub(super) fn run(matches: &ArgMatches, desk: &Desk) -> Ran {
    let mut worst = Status::Done;
    let files = matches.get_many::<String>("file").unwrap_or_default();

    for file in files.flat_map(|file| wildcards::expanded(Path::new(file))) {
        worst = worst.max(check(&file.to_string_lossy(), matches, desk)?);
    }
    Ok(worst)
}
