//! `horner pack`: new, check, list, add, remove and schema.

use super::faults::sound;
use super::problem::word;
use super::{Failure, Ran, Status, complain, print, print_json, prose};
use crate::locale::{Locale, Text, harmless};
use crate::notation::Math;
use crate::pack::{PackFault, Question};
use crate::session::Desk;
use crate::store::{Opened, Origin, write_new};
use crate::text;
use crate::tutor::points;
use clap::ArgMatches;
use serde_json::json;
use std::path::Path;

const SCHEMA: &str = include_str!("../../assets/pack.schema.json");

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let locale = desk.locale;
    let say = |text: Text| {
        print(&locale.say(&text))
            .map(|()| Status::Done)
            .map_err(Failure::from)
    };
    let Some((name, matches)) = matches.subcommand() else {
        return Ok(Status::Unusable);
    };
    let file = word(matches, "file").unwrap_or_default();
    match name {
        "new" => {
            write_new(Path::new(file), template(desk.locale).as_bytes())?;
            say(text!("pack-written", file))
        }
        "check" => check(matches, desk),
        "list" => list(matches, desk),
        "export" => super::export::run(matches, desk),
        "schema" => Ok(print(SCHEMA.trim_end()).map(|()| Status::Done)?),
        "add" => {
            let opened = Opened::find(file, None)?.verified();
            let Some(pack) = sound(&opened, desk.locale) else {
                return Ok(Status::No);
            };
            say(
                match opened.install(desk.home.as_ref().ok_or_else(|| text!("no-home"))?)? {
                    true => text!("pack-replaced", id = pack.id),
                    false => text!("pack-installed", id = pack.id),
                },
            )
        }
        _ => {
            let id = word(matches, "id").unwrap_or_default();
            Opened::remove(id, desk.home.as_ref())?;
            say(text!("pack-removed", id))
        }
    }
}

/// A working pack, with its comments and words in the user's language.
fn template(locale: Locale) -> String {
    let say = |text: Text| prose(locale).say(&text);
    let quoted = |text: Text| toml::Value::from(say(text)).to_string();
    let fillings = [
        ("about", say(text!("template-about"))),
        ("check", say(text!("template-check"))),
        ("title", quoted(text!("template-title"))),
        ("language", locale.language.code().to_owned()),
        ("language-note", say(text!("template-language"))),
        ("test", say(text!("template-test"))),
        ("first", say(text!("template-first"))),
        ("prompt", quoted(text!("template-prompt"))),
        ("expect", say(text!("template-expect"))),
        ("options", say(text!("template-options"))),
        ("choice", say(text!("template-choice"))),
        ("question", quoted(text!("template-question"))),
        ("right", quoted(text!("template-right"))),
        ("wrong", quoted(text!("template-wrong"))),
        ("random", say(text!("template-random"))),
    ];
    let template = include_str!("../../assets/templates/pack.toml").to_owned();
    fillings.iter().fold(template, |text, (name, filling)| {
        text.replace(&format!("<{name}>"), filling)
    })
}

fn exercise_json(question: &Question) -> serde_json::Value {
    let (problem, options) = (&question.problem, question.options.as_ref());
    let answer = options.map_or_else(
        || problem.answer().ok().cloned(),
        |options| Some(Math::option(options.correct)),
    );
    let mut json = json!({ "id": question.id, "kind": problem.kind().name(), "answer": answer.map(|answer| answer.bare()) });
    let keys = problem.draft().values.keys().filter_map(|&input| {
        Some((
            input.as_str().to_owned(),
            json!(problem.draft().typed(input)?),
        ))
    });
    json["problem"] = keys.collect();
    json
}

fn fault_json(line: usize, column: usize, message: &Text, locale: Locale) -> serde_json::Value {
    json!({ "line": line, "column": column, "message": prose(locale).say(message) })
}

fn check(matches: &ArgMatches, desk: &Desk) -> Ran {
    let (locale, seed, is_json) = (
        desk.locale,
        matches.get_one::<u64>("seed").copied(),
        matches.get_flag("json"),
    );
    let mut status = Status::Done;
    for file in matches.get_many::<String>("file").into_iter().flatten() {
        let opened = match Opened::find(file, desk.home.as_ref()) {
            Ok(opened) => opened.verified(),
            Err(reason) => {
                status = Status::Unusable;
                match is_json {
                    true => print_json(
                        &json!({ "file": file, "ok": false, "exercises": [], "errors": [fault_json(0, 0, &reason, locale)] }),
                    )?,
                    false => complain(&locale.say(&reason)),
                }
                continue;
            }
        };
        let pack = opened.loaded.pack.as_ref();
        status = status.max(if pack.is_some() {
            Status::Done
        } else {
            Status::No
        });
        let questions = pack.map_or(Vec::new(), |pack| {
            seed.map_or_else(|| pack.questions(0), |seed| pack.paper(seed))
        });
        if is_json {
            let located = |faults: &[PackFault]| {
                faults
                    .iter()
                    .map(|fault| fault_json(fault.line, fault.column, &fault.message, locale))
                    .collect::<Vec<_>>()
            };
            print_json(&json!({
                "file": file,
                "ok": pack.is_some(),
                "exercises": questions.iter().map(exercise_json).collect::<Vec<_>>(),
                "errors": located(&opened.loaded.faults),
                "notices": located(&opened.loaded.notices),
            }))?;
        } else if let Some(pack) = sound(&opened, locale) {
            let entry = |question: &Question| {
                let options = question.option_lines().into_iter();
                let lines = [text!(
                    "pack-key-line",
                    id = question.id,
                    question = question.text()
                )]
                .into_iter()
                .chain(options)
                .chain([text!("answer-is", answer = question.answer())]);
                lines
                    .map(|line| locale.say(&line))
                    .collect::<Vec<_>>()
                    .join("\n   ")
                    + "\n"
            };
            print(&questions.iter().map(entry).collect::<String>())?;
            if pack.varies() && seed.is_none() {
                print(&locale.say(&text!("pack-key-is-sample")))?;
            }
            print(&locale.say(&text!(
                "pack-is-sound",
                file,
                count = pack.len(),
                total = points(&pack.total()),
                pass = points(&pack.rules.pass)
            )))?;
        }
    }
    Ok(status)
}

fn list(matches: &ArgMatches, desk: &Desk) -> Ran {
    let (locale, all) = (desk.locale, Opened::all(desk.home.as_ref()));
    let packs = all.iter().map(|(id, opened)| {
        (
            id,
            opened
                .as_ref()
                .map_err(Text::clone)
                .and_then(|opened| Ok((opened.pack()?, opened.origin))),
        )
    });
    if matches.get_flag("json") {
        let json = packs.map(|(id, pack)| match pack {
            Ok((pack, origin)) => json!({ "id": id, "title": prose(locale).say(&pack.title), "exercises": pack.len(), "origin": origin, "ok": true }),
            Err(fault) => json!({ "id": id, "origin": Origin::Installed, "ok": false, "message": prose(locale).say(&fault) }),
        });
        print_json(&json.collect::<Vec<_>>())?;
        return Ok(Status::Done);
    }
    let width = all
        .iter()
        .map(|(id, _)| id.chars().count())
        .max()
        .unwrap_or(0);
    for (id, pack) in packs {
        let about = match pack {
            Ok((pack, Origin::BuiltIn)) => {
                text!(
                    "pack-list-built-in",
                    title = pack.title,
                    size = text!("menu-pack-size", count = pack.len())
                )
            }
            Ok((pack, _)) => {
                text!(
                    "pack-list-installed",
                    title = pack.title,
                    size = text!("menu-pack-size", count = pack.len())
                )
            }
            Err(fault) => fault,
        };
        print(&format!("{:width$}  {}", harmless(id), locale.say(&about)))?;
    }
    Ok(Status::Done)
}
