//! The commands that start an activity, on the screen or in lines: home, show, learn, explore, practice and test.

use super::problem::{self, word};
use super::{Failure, Ran, Status, Unheeded, complain, faults};
use crate::plain::Console;
use crate::problem::{Level, suggest};
use crate::session::{Activity, Desk, Menu, TestRequest};
use crate::store::Opened;
use crate::text;
use crate::tutor::{Lesson, PackName, Plan, Workbench};
use clap::ArgMatches;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

const USUAL_TEST: &str = "core-test";

pub(super) fn in_lines<T>(
    desk: &mut Desk,
    output: &mut dyn Write,
    run: impl FnOnce(&mut Console) -> io::Result<T>,
) -> io::Result<T> {
    let mut console = Console {
        desk,
        input: &mut io::stdin().lock(),
        output,
        is_interactive: io::stdin().is_terminal(),
    };
    let ran = run(&mut console);
    console.notices();
    ran
}

fn has_screen(matches: &ArgMatches, desk: &Desk) -> bool {
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    io::stdin().is_terminal()
        && io::stdout().is_terminal()
        && !is_dumb
        && !matches.get_flag("plain")
        && !desk.settings.plain
}

fn level(matches: &ArgMatches) -> Option<Level> {
    Level::try_from(word(matches, "level")?.parse::<u8>().ok()?).ok()
}

fn plan(matches: &ArgMatches, desk: &Desk) -> Result<Plan, Failure> {
    if word(matches, "kind").is_none() {
        return match (word(matches, "pack"), level(matches)) {
            (_, Some(_)) => Err(text!("usage-missing", argument = "--kind").into()),
            (pack, _) => Ok(pack.map_or(Plan::Review, |pack| Plan::Pack(pack.to_owned()))),
        };
    }
    let draft = problem::draft(matches, desk.locale.language)?;
    if draft.values.is_empty() {
        return Ok(Plan::Skill {
            kind: draft.kind,
            level: level(matches),
        });
    }
    Ok(Plan::Own(vec![problem::solved(draft)?.draft().clone()]))
}

fn request(matches: &ArgMatches, desk: &mut Desk) -> Result<TestRequest, Failure> {
    let kind = word(matches, "kind")
        .map(|_| problem::kind(matches))
        .transpose()?;
    if let Some(kind) = kind.filter(|kind| !kind.has_generator()) {
        return Err(text!("no-generator", kind = kind.name()).into());
    }
    let pack = match matches.get_flag("fresh") || kind.is_some() || level(matches).is_some() {
        true => desk.fresh_test(kind, level(matches)),
        false => PackName::Named(word(matches, "pack").unwrap_or(USUAL_TEST).to_owned()),
    };
    let student = word(matches, "student").map(|name| name.trim().to_owned());
    if student.as_ref().is_some_and(String::is_empty) {
        return Err(text!("usage-no-value", argument = "--student").into());
    }
    let hand_in = matches
        .get_one::<PathBuf>("hand-in")
        .map(std::path::absolute)
        .transpose()?;

    Ok(TestRequest {
        pack,
        student,
        hand_in,
    })
}

fn activity(
    name: &str,
    matches: &ArgMatches,
    desk: &mut Desk,
    is_resumable: bool,
) -> Result<Activity, Failure> {
    let language = desk.locale.language;
    Ok(match name {
        "show" => Activity::Watch(problem::problem(matches, language)?),
        "learn" => match word(matches, "lesson") {
            None => Activity::Menu(Menu::Learn),
            Some(name) => Activity::Lesson(Lesson::find(name).ok_or_else(|| {
                text!("unknown-lesson", name).and(&suggest(
                    name,
                    Lesson::all().into_iter().map(|lesson| lesson.id),
                ))
            })?),
        },
        "explore" => {
            let open = |typed: &str| {
                Workbench::new(typed, language)
                    .map_err(|fault| Failure::Problem(fault, Some(typed.to_owned())))
            };
            Activity::Explore(
                word(matches, "polynomial")
                    .map(open)
                    .transpose()?
                    .map(Box::new),
            )
        }
        "practice" => Activity::Practice(Box::new(desk.practice(plan(matches, desk)?, false)?)),
        "test" => {
            let request = request(matches, desk)?;
            Activity::Test(Box::new(desk.test(&request, is_resumable)?))
        }
        _ => Activity::Menu(Menu::Home),
    })
}

pub(super) fn run(name: &str, matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let activity = match activity(name, matches, desk, io::stdin().is_terminal()) {
        Ok(activity) => activity,
        Err(failure) => {
            // A faulty pack is worth all of its faults, not only the first.
            let faulty = word(matches, "pack")
                .and_then(|pack| Opened::find(pack, desk.home.as_ref()).ok())
                .filter(|opened| opened.loaded.pack.is_none());
            return faulty
                .map(|opened| {
                    faults::sound(&opened, desk.locale).map_or(Status::No, |_| Status::Done)
                })
                .ok_or(failure);
        }
    };
    let is_test = matches!(activity, Activity::Test(_));
    let ending = if has_screen(matches, desk) {
        crate::tui::run(desk, activity)?
    } else {
        let output: &mut dyn Write = if is_test {
            &mut Unheeded
        } else {
            &mut io::stdout()
        };
        in_lines(desk, output, |console| console.run(activity))?
    };
    desk.take_notices()
        .iter()
        .for_each(|notice| complain(&desk.locale.say(notice)));
    ending.trouble.map_or(Ok(()), Err)?;
    Ok(if is_test && !ending.passed {
        Status::No
    } else {
        Status::Done
    })
}
