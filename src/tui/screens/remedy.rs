//! A remedy's first page: the slip as it was made, beside the right step.

use ratatui::layout::Rect;

use super::practice_of;
use crate::locale::Text;
use crate::text;
use crate::tui::area::{take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::PLAIN;
use crate::tui::view::View;
use crate::tui::widgets::Figures;
use crate::tutor::{Plan, Remedy, Side, Tone};

/// Between the two sides.
const GAP: u16 = 2;
const WIDEST_SIDE: u16 = 60;

pub(super) struct RemedyScreen {
    remedy: Remedy,
}

impl RemedyScreen {
    pub(super) fn new(remedy: Remedy) -> Self {
        Self { remedy }
    }
}

/// Draws a side at the top of `area`, with its figures if it can hold them, and takes it off.
fn draw_side(view: &mut View, area: &mut Rect, side: &Side, tone: Tone) {
    let caption = view.remark(tone, &side.caption, area.width);
    view.at_top(area, &caption);

    let working = &side.attempt.working;
    let moment = side.attempt.moment();
    let mut figures = Figures::default();
    let drawing = figures.drawing(working, view.locale, area.width, Figures::UNCHANGING);

    let height = drawing.shown(moment).len();
    if drawing.width() <= area.width.into()
        && usize::from(area.height) >= height.min(Figures::LEAST_HEIGHT)
    {
        figures.draw(view, take_top(area, height), working, moment);
    }
}

impl Screen for RemedyScreen {
    fn title(&self) -> Title {
        Title::with_topic(text!("menu-mend"), self.remedy.slip.title())
    }

    fn about(&self) -> Text {
        text!("remedy-then")
    }

    fn bindings(&self) -> Vec<Binding> {
        vec![keys::enter(text!("keys-problems")), keys::back()]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        let Remedy { slip, kind, .. } = self.remedy;

        match action {
            Action::Confirm => Next::Become(practice_of(Plan::Remedy { slip, kind }, context)),
            Action::Back => Next::Back,
            _ => Next::Stay,
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        let then = view.prose(&text!("remedy-then"), area.width, view.theme.accent());
        let Some(comparison) = &self.remedy.comparison else {
            return view.lines(area, &then);
        };

        view.heading(&mut area, &comparison.wrong.attempt.question.text());
        let mut below = view.prose(&comparison.why, area.width, PLAIN);
        below.push("".into());
        below.extend(then);

        let height = area.height.saturating_sub(below.len() as u16 + 1);
        let mut right = Rect { height, ..area };
        let width = (area.width.saturating_sub(GAP) / 2).min(WIDEST_SIDE);
        let mut left = take_left(&mut right, width.into());
        take_left(&mut right, GAP.into());

        draw_side(view, &mut left, &comparison.wrong, Tone::Wrong);
        draw_side(view, &mut right, &comparison.right, Tone::Right);

        let used = left.y.max(right.y) - area.y;
        take_top(&mut area, usize::from(used) + 1);
        view.lines(area, &below);
    }
}
