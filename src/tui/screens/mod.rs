//! The screens, and what opens each.

mod explore;
mod form;
mod lesson;
mod menu;
mod page;
mod practice;
mod prompt;
mod results;
mod test;
mod watch;

use super::screen::{Context, Next, Screen};
use crate::locale::{Language, Text};
use crate::problem::{Draft, Kind, Problem};
use crate::session::{Activity, Menu, Start};
use crate::text;
use crate::tutor::{Plan, Workbench};
use form::{ProblemForm, Purpose};
use page::Page;
use prompt::Prompt;

pub(super) fn of_activity(activity: Activity, context: &mut Context) -> Box<dyn Screen> {
    match activity {
        Activity::Menu(menu) => Box::new(menu::MenuScreen::new(menu, context)),
        Activity::Watch(problem) => Box::new(watch::Watch::new(problem, context)),
        Activity::Lesson(lesson) => Box::new(lesson::Reading::new(lesson, context)),
        Activity::Explore(Some(bench)) => Box::new(explore::Explore::new(*bench)),
        Activity::Explore(None) => Box::new(
            Prompt::new(
                text!("menu-explore"),
                text!("explore-ask"),
                |typed, context| {
                    let bench = Workbench::new(typed, context.desk.locale.language)
                        .map_err(|fault| (fault.message, fault.span))?;
                    Ok(Next::Open(Box::new(explore::Explore::new(bench))))
                },
            )
            .with_example("3x^4 - 4x^3 - 12x^2 + 5"),
        ),
        Activity::Practice(practice) => Box::new(practice::PracticeScreen::new(*practice)),
        Activity::Test(test) => Box::new(test::TestScreen::new(*test, context)),
    }
}

/// The screen of an activity, or a page that says why it cannot start.
fn of_outcome(activity: Result<Activity, Text>, context: &mut Context) -> Box<dyn Screen> {
    activity.map_or_else(
        |reason| Box::new(Page::message(reason)) as Box<dyn Screen>,
        |activity| of_activity(activity, context),
    )
}

fn practice_of(plan: Plan, resume: bool, context: &mut Context) -> Box<dyn Screen> {
    of_outcome(
        context
            .desk
            .practice(plan, resume)
            .map(|practice| Activity::Practice(Box::new(practice))),
        context,
    )
}

fn begin(start: Start, context: &mut Context) -> Next {
    Next::Open(match start {
        Start::Menu(menu) => of_activity(Activity::Menu(menu), context),
        Start::Watch(None) => of_outcome(opening_example().map(Activity::Watch), context),
        Start::Watch(Some(kind)) => Box::new(ProblemForm::new(kind, Purpose::Watch, context)),
        Start::Homework(kind) => Box::new(ProblemForm::new(kind, Purpose::Practise, context)),
        Start::Lesson(lesson) => of_activity(Activity::Lesson(lesson), context),
        Start::Practice { plan, resume } => practice_of(plan, resume, context),
        Start::Test(request) => of_outcome(
            context
                .desk
                .test(&request, true)
                .map(|test| Activity::Test(Box::new(test))),
            context,
        ),
        Start::OpenFile => Box::new(Prompt::new(
            text!("menu-open-file"),
            text!("open-file-ask"),
            |typed, context| {
                let menu = Menu::of_file(typed);
                match context.desk.entries(&menu).pop().map(|entry| entry.start) {
                    Some(Start::Tell(fault)) => Err((fault, None)),
                    _ => Ok(Next::Become(of_activity(Activity::Menu(menu), context))),
                }
            },
        )),
        Start::Explore => of_activity(Activity::Explore(None), context),
        Start::Progress => Box::new(Page::progress(context.desk.summary())),
        Start::Tell(text) => Box::new(Page::message(text)),
        Start::Change(settings) => {
            context.desk.change_settings(settings);
            return Next::Stay;
        }
    })
}

fn opening_example() -> Result<Problem, Text> {
    Problem::new(Draft::example(Kind::first(), Language::ENGLISH)).map_err(|fault| fault.message)
}
