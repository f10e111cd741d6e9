//! The screens, and what opens each.

mod checking;
mod explore;
mod form;
mod homework;
mod lesson;
mod menu;
mod overview;
mod practice;
mod preview;
mod progress;
mod prompt;
mod remedy;
mod results;
mod spot;
mod test;
mod text_page;
mod watch;

use self::homework::HomeworkBox;
use super::screen::{Context, Next, Screen};
use crate::locale::Language;
use crate::problem::{Draft, Kind, Problem};
use crate::session::{Activity, Begin, CannotStart, Menu, Start, TestRequest};
use crate::text;
use crate::tutor::{Plan, Workbench};
use explore::Explore;
use form::{ProblemForm, Purpose};
use lesson::LessonScreen;
use menu::MenuScreen;
use practice::PracticeScreen;
use progress::ProgressScreen;
use prompt::{Prompt, Refusal};
use remedy::RemedyScreen;
use spot::SpotScreen;
use test::TestScreen;
use text_page::TextPage;
use watch::Watch;

const EXPLORE_EXAMPLE: &str = "3x^4 - 4x^3 - 12x^2 + 5";

pub(super) fn of_activity(activity: Activity, context: &mut Context) -> Box<dyn Screen> {
    match activity {
        Activity::Menu(menu) => Box::new(MenuScreen::new(menu, context)),
        Activity::Watch(problem) => Box::new(Watch::new(problem, context)),
        Activity::Lesson(lesson) => Box::new(LessonScreen::new(lesson, context)),
        Activity::Explore(Some(bench)) => Box::new(Explore::new(*bench)),
        Activity::Explore(None) => Box::new(explore_prompt()),
        Activity::Practice(practice) => Box::new(PracticeScreen::new(*practice)),
        Activity::Test(test) => Box::new(TestScreen::new(*test, context)),
    }
}

/// Does what an entry of a menu stands for.
fn begin(start: Start, context: &mut Context) -> Next {
    let screen = match start {
        Start::Menu(menu) | Start::Revise(menu) => of_activity(Activity::Menu(menu), context),
        Start::Leave => return Next::Back,
        Start::Remedy(slip, kind) => Box::new(RemedyScreen::new(context.desk.remedy(slip, kind))),
        Start::Spot => match context.desk.spot() {
            Some(spot) => Box::new(SpotScreen::new(spot, context)),
            None => return Next::Stay,
        },
        Start::Watch(None) => or_reason(opening_example(), |problem| Watch::new(problem, context)),
        Start::Watch(Some(kind)) => Box::new(ProblemForm::new(kind, Purpose::Watch, context)),
        Start::Homework(kind) => Box::new(ProblemForm::new(kind, Purpose::Practise, context)),
        Start::Sentence => Box::new(HomeworkBox::default()),
        Start::Lesson(lesson) => of_activity(Activity::Lesson(lesson), context),
        Start::Practice { plan, begin } => {
            let practice = context.desk.practice(plan, begin);
            or_reason(practice, PracticeScreen::new)
        }
        Start::Test(request) => test_of(&request, context),
        Start::OpenFile => Box::new(file_prompt()),
        Start::Explore => Box::new(explore_prompt()),
        Start::Progress => Box::new(ProgressScreen::new(context.desk.summary())),
        Start::Tell(text) => Box::new(TextPage::message(text)),
        Start::Aim(goal) => {
            context.desk.progress.aim_at(goal);
            return Next::Stay;
        }
        Start::Change(settings) => {
            context.desk.change_settings(settings);
            return Next::Stay;
        }
    };
    Next::Open(screen)
}

/// The screen of an activity, or a page that says why it cannot start.
fn or_reason<T, S: Screen + 'static>(
    started: Result<T, CannotStart>,
    screen: impl FnOnce(T) -> S,
) -> Box<dyn Screen> {
    match started {
        Ok(activity) => Box::new(screen(activity)),
        Err(cannot) => Box::new(TextPage::message(cannot.reason())),
    }
}

fn practice_of(plan: Plan, context: &mut Context) -> Box<dyn Screen> {
    let practice = context.desk.practice(plan, Begin::Afresh);
    or_reason(practice, PracticeScreen::new)
}

fn test_of(request: &TestRequest, context: &mut Context) -> Box<dyn Screen> {
    let test = context.desk.test(request, Begin::WhereLeft);
    or_reason(test, |test| TestScreen::new(test, context))
}

fn explore_prompt() -> Prompt {
    let prompt = Prompt::new(text!("menu-explore"), text!("explore-ask"), explore_typed);
    prompt.with_example(EXPLORE_EXAMPLE)
}

fn explore_typed(typed: &str, context: &mut Context) -> Result<Next, Refusal> {
    let bench = Workbench::new(typed, context.desk.locale.language)?;
    Ok(Next::Open(Box::new(Explore::new(bench))))
}

fn file_prompt() -> Prompt {
    Prompt::new(text!("menu-open-file"), text!("open-file-ask"), open_file)
}

fn open_file(typed: &str, context: &mut Context) -> Result<Next, Refusal> {
    let menu = Menu::of_file(typed);

    // The menu of a file that cannot be used ends in an entry that says why.
    if let Some(last) = context.desk.entries(&menu).pop()
        && let Start::Tell(fault) = last.start
    {
        return Err(fault.into());
    }
    Ok(Next::Become(of_activity(Activity::Menu(menu), context)))
}

fn opening_example() -> Result<Problem, CannotStart> {
    let draft = Draft::example(Kind::first(), Language::ENGLISH);
    Problem::new(draft).map_err(|fault| fault.message.into())
}
