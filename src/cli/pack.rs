//! `horner pack`: new, list, add, remove and schema, and the way to its other commands.

use super::faults::sound;
use super::output::{print, print_json, prose};
use super::problem::word;
use super::{Ran, Status, export, pack_check};
use crate::locale::{Locale, Text, harmless};
use crate::session::Desk;
use crate::store::{Opened, Origin, write_new};
use crate::text;
use clap::ArgMatches;
use serde_json::{Value, json};
use std::path::Path;

const SCHEMA: &str = include_str!("../../assets/pack.schema.json");
const TEMPLATE: &str = include_str!("../../assets/templates/pack.toml");

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let Some((name, matches)) = matches.subcommand() else {
        return Ok(Status::Unusable);
    };
    let argument = |id| word(matches, id).unwrap_or_default();

    match name {
        "new" => new(argument("file"), desk.locale),
        "check" => pack_check::run(matches, desk),
        "list" => list(matches, desk),
        "add" => add(argument("file"), desk),
        "remove" => remove(argument("id"), desk),
        "export" => export::run(matches, desk),
        _ => {
            print(SCHEMA.trim_end())?;
            Ok(Status::Done)
        }
    }
}

fn done(what: &Text, locale: Locale) -> Ran {
    print(&locale.say(what))?;
    Ok(Status::Done)
}

fn new(file: &str, locale: Locale) -> Ran {
    write_new(Path::new(file), template(locale).as_bytes())?;
    done(&text!("pack-written", file), locale)
}

fn add(file: &str, desk: &Desk) -> Ran {
    let opened = Opened::find(file, None)?.verified();
    let Some(pack) = sound(&opened, desk.locale) else {
        return Ok(Status::No);
    };

    let home = desk.home.as_ref().ok_or_else(|| text!("no-home"))?;
    let has_replaced = opened.install(home)?;

    let said = if has_replaced {
        text!("pack-replaced", id = pack.id)
    } else {
        text!("pack-installed", id = pack.id)
    };
    done(&said, desk.locale)
}

fn remove(id: &str, desk: &Desk) -> Ran {
    Opened::remove(id, desk.home.as_ref())?;
    done(&text!("pack-removed", id), desk.locale)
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
        ("let", say(text!("template-let"))),
        (
            "ask",
            quoted(text!("template-ask", poly = "{poly}", a = "$a$")),
        ),
        ("parts", say(text!("template-parts"))),
    ];

    let mut filled = TEMPLATE.to_owned();
    for (name, filling) in fillings {
        filled = filled.replace(&format!("<{name}>"), &filling);
    }
    filled
}

fn listed_json(id: &str, opened: &Opened, locale: Locale) -> Result<Value, Text> {
    let pack = opened.pack()?;
    Ok(json!({
        "id": id,
        "title": prose(locale).say(&pack.title),
        "exercises": pack.len(),
        "origin": opened.origin,
        "ok": true,
    }))
}

fn broken_json(id: &str, fault: &Text, locale: Locale) -> Value {
    json!({
        "id": id,
        "origin": Origin::Installed,
        "ok": false,
        "message": prose(locale).say(fault),
    })
}

fn about(opened: &Opened) -> Result<Text, Text> {
    let pack = opened.pack()?;
    let size = text!("menu-pack-size", count = pack.len());

    Ok(match opened.origin {
        Origin::BuiltIn => text!("pack-list-built-in", title = pack.title, size),
        Origin::Installed | Origin::File => text!("pack-list-installed", title = pack.title, size),
    })
}

fn list(matches: &ArgMatches, desk: &Desk) -> Ran {
    let locale = desk.locale;
    let all = Opened::all(desk.home.as_ref());

    if matches.get_flag("json") {
        let mut packs = Vec::new();
        for (id, opened) in all {
            let json = opened.and_then(|opened| listed_json(&id, &opened, locale));
            packs.push(json.unwrap_or_else(|fault| broken_json(&id, &fault, locale)));
        }
        print_json(&packs)?;
        return Ok(Status::Done);
    }

    let widths = all.iter().map(|(id, _)| id.chars().count());
    let width = widths.max().unwrap_or(0);
    for (id, opened) in all {
        let (Ok(said) | Err(said)) = opened.and_then(|opened| about(&opened));
        print(&format!("{:width$}  {}", harmless(&id), locale.say(&said)))?;
    }
    Ok(Status::Done)
}
