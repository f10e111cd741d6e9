//! The commands that start an activity, on the screen or in lines: home, show, learn, explore,
//! practice and test.

use super::output::{Unheeded, tell_notices};
use super::problem::{self, word};
use super::{Failure, Ran, Status, faults};
use crate::locale::{Language, Text};
use crate::plain::Console;
use crate::problem::{Kind, Level, suggest};
use crate::session::{Activity, Begin, CannotStart, Desk, Menu, TestRequest};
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
    let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let wants_plain = matches.get_flag("plain") || desk.settings.plain;

    has_terminal && !is_dumb && !wants_plain
}

fn level(matches: &ArgMatches) -> Option<Level> {
    let number: u8 = word(matches, "level")?.parse().ok()?;
    Level::try_from(number).ok()
}

fn plan(matches: &ArgMatches, language: Language) -> Result<Plan, Failure> {
    if let Some(homework) = problem::homework_in(matches, language)? {
        return Ok(Plan::Own(homework.drafts()));
    }

    let level = level(matches);

    if word(matches, "kind").is_some() {
        let draft = problem::draft(matches, language)?;
        if draft.values.is_empty() {
            let kind = draft.kind;
            return Ok(Plan::Skill { kind, level });
        }
        return Ok(Plan::Own(vec![draft]));
    }

    if level.is_some() {
        return Err(text!("usage-missing", argument = "--kind").into());
    }
    Ok(match word(matches, "pack") {
        Some(pack) => Plan::Pack(pack.to_owned()),
        None => Plan::Review,
    })
}

fn request(matches: &ArgMatches, desk: &mut Desk) -> Result<TestRequest, Failure> {
    let level = level(matches);
    let kind = word(matches, "kind").map(Kind::from_name).transpose()?;
    if let Some(kind) = kind
        && !kind.has_generator()
    {
        return Err(text!("no-generator", kind = kind.name()).into());
    }

    let pack = if matches.get_flag("fresh") || kind.is_some() || level.is_some() {
        desk.fresh_test(kind, level)
    } else {
        PackName::Named(word(matches, "pack").unwrap_or(USUAL_TEST).to_owned())
    };

    let student = word(matches, "student").map(|name| name.trim().to_owned());
    if student.as_ref().is_some_and(String::is_empty) {
        return Err(text!("usage-no-value", argument = "--student").into());
    }

    let hand_in = matches.get_one::<PathBuf>("hand-in");
    let hand_in = hand_in.map(std::path::absolute).transpose()?;
    Ok(TestRequest {
        pack,
        student,
        hand_in,
    })
}

fn learn(matches: &ArgMatches) -> Result<Activity, Text> {
    let Some(name) = word(matches, "lesson") else {
        return Ok(Activity::Menu(Menu::Learn));
    };

    let Some(lesson) = Lesson::find(name) else {
        let ids = Lesson::all().into_iter().map(|lesson| lesson.id);
        return Err(text!("unknown-lesson", name).and(&suggest(name, ids)));
    };
    Ok(Activity::Lesson(lesson))
}

fn explore(matches: &ArgMatches, language: Language) -> Result<Activity, Failure> {
    let Some(typed) = word(matches, "polynomial") else {
        return Ok(Activity::Explore(None));
    };

    let bench =
        Workbench::new(typed, language).map_err(|fault| Failure::in_text(fault, Some(typed)))?;
    Ok(Activity::Explore(Some(Box::new(bench))))
}

/// The outer error is one in the command's words, and the inner one in what they name.
fn activity(
    name: &str,
    matches: &ArgMatches,
    desk: &mut Desk,
) -> Result<Result<Activity, CannotStart>, Failure> {
    let language = desk.locale.language;

    Ok(match name {
        "show" => Ok(Activity::Watch(problem::problem(matches, language)?)),
        "learn" => Ok(learn(matches)?),
        "explore" => Ok(explore(matches, language)?),
        "practice" => {
            let mut practice = desk.practice(plan(matches, language)?, Begin::Afresh);
            if let Some(level) = level(matches) {
                practice = practice.map(|practice| practice.scaffolded(level));
            }
            if let Ok(practice) = &practice
                && matches!(practice.plan(), Plan::Own(_))
            {
                let own = &practice.attempt.question.problem;
                own.refuse_doubt()
                    .map_err(|fault| Failure::in_draft(fault, own.draft()))?;
            }
            practice.map(Box::new).map(Activity::Practice)
        }
        "test" => {
            let request = request(matches, desk)?;
            let begin = if io::stdin().is_terminal() {
                Begin::WhereLeft
            } else {
                Begin::Afresh
            };

            desk.test(&request, begin).map(Box::new).map(Activity::Test)
        }
        _ => Ok(Activity::Menu(Menu::Home)),
    })
}

pub(super) fn run(name: &str, matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let activity = match activity(name, matches, desk)? {
        Ok(activity) => activity,
        Err(CannotStart::Said(reason)) => return Err(reason.into()),
        Err(CannotStart::Problem(fault, draft)) => return Err(Failure::in_draft(*fault, &draft)),
        Err(CannotStart::FaultyPack(opened)) => {
            faults::tell(&opened, desk.locale);
            return Ok(Status::No);
        }
    };

    let is_test = matches!(activity, Activity::Test(_));
    let ending = if has_screen(matches, desk) {
        crate::tui::run(desk, activity)
    } else {
        let output: &mut dyn Write = if is_test {
            &mut Unheeded
        } else {
            &mut io::stdout()
        };
        in_lines(desk, output, |console| console.run(activity))
    };

    // What waits to be saved gets its last try even if the terminal has failed.
    desk.close();
    tell_notices(desk);

    let ending = ending?;
    if let Some(trouble) = ending.trouble {
        return Err(trouble.into());
    }
    if is_test && !ending.passed {
        return Ok(Status::No);
    }
    Ok(Status::Done)
}
