//! The home screen and every other menu.

use ratatui::layout::{Rect, Size};
use ratatui::text::{Line, Span};

use super::preview::Example;
use super::{begin, opening_example};
use crate::locale::Text;
use crate::problem::Kind;
use crate::session::{Menu, MenuEntry, Start};
use crate::text;
use crate::tui::area::{take_left, take_top};
use crate::tui::keys::{self, Action, Binding};
use crate::tui::screen::{Context, Next, Screen, Title};
use crate::tui::theme::{FAINT, PLAIN};
use crate::tui::view::{Lines, View, hanging, padded};
use crate::tui::widgets::{Figures, List};
use crate::tutor::Round;
use crate::working::{Moment, Working};

const SAMPLE_HEIGHT: usize = 6;
/// Between the sample and its caption.
const CAPTION_GAP: usize = 4;
const WIDEST_LABEL: usize = 40;
/// Between a label and its note.
const NOTE_GAP: usize = 3;
/// A window of this size has room for an example beside the entries, which keep this width.
const ROOMY: Size = Size::new(124, 24);
const ENTRIES_WIDTH: usize = 76;

pub(super) struct MenuScreen {
    menu: Menu,
    entries: Vec<MenuEntry>,
    list: List,
    /// A filled table, as an emblem and to show what the settings do.
    sample: Option<Working>,
    /// The last one that was shown beside the entries.
    example: Option<Example>,
}

impl MenuScreen {
    pub(super) fn new(menu: Menu, context: &mut Context) -> Self {
        let sample = match menu {
            Menu::Home | Menu::Settings => sample_working(),
            _ => None,
        };

        Self {
            entries: context.desk.entries(&menu),
            menu,
            list: List::default(),
            sample,
            example: None,
        }
    }

    fn draw_sample(&self, view: &mut View, mut area: Rect, sample: &Working) {
        let mut figures = Figures::default();
        let drawing = figures.drawing(sample, view.locale, area.width, Figures::UNCHANGING);
        let width = drawing.table_width() + CAPTION_GAP;

        // The table stands in line with the labels below it.
        take_left(&mut area, List::POINTER_WIDTH.into());
        let filled = Moment::still(sample.steps_before_answer());
        figures.draw(view, take_left(&mut area, width), sample, filled);

        let caption = match self.menu {
            Menu::Home => text!("home-caption"),
            _ => text!("settings-caption"),
        };
        let caption = view.prose(&caption, area.width, FAINT);

        // A caption that would be cut is left out.
        take_top(&mut area, 1);
        if caption.len() <= area.height.into() {
            view.lines(area, &caption);
        }
    }

    fn draw_example(&mut self, view: &mut View, area: Rect) {
        let selected = self.entries.get(self.list.selected);
        let kind = selected
            .and_then(|entry| entry.start.kind())
            .unwrap_or(Kind::Divide);
        if self
            .example
            .as_ref()
            .is_none_or(|example| example.kind != kind)
        {
            self.example = Example::of(kind);
        }

        if let Some(example) = &mut self.example {
            example.draw(view, area);
        }
    }

    /// Whether its entries lead to problems that an example can show.
    fn has_examples(&self) -> bool {
        matches!(
            self.menu,
            Menu::Home | Menu::Path | Menu::Watch | Menu::Learn | Menu::Skills | Menu::Homework
        )
    }

    fn draw_entries(&mut self, view: &mut View, area: Rect) {
        let with_notes = self.entries.iter().filter(|entry| entry.note.is_some());
        let widest = view.widest(with_notes.map(|entry| &entry.label));
        let layout = EntryLayout {
            label_width: widest.min(WIDEST_LABEL) + NOTE_GAP,
            width: area.width.saturating_sub(List::POINTER_WIDTH),
            selected: self.list.selected,
        };

        let entries = &self.entries;
        let item = |view: &View, index: usize| layout.lines(view, &entries[index], index);
        self.list.draw(view, area, entries.len(), item);
    }
}

/// Draws what the round came to at the top of `area`, and takes it off.
fn draw_round(view: &mut View, area: &mut Rect, round: &Round) {
    view.heading(area, &round.counts);

    let remarks = round
        .remarks
        .iter()
        .flat_map(|(tone, text)| view.remark(*tone, text, area.width));
    let lines: Lines = remarks.collect();
    if !lines.is_empty() {
        view.capped_block(area, &lines);
    }
}

fn sample_working() -> Option<Working> {
    let problem = opening_example().ok()?;
    Some(problem.working(&[]))
}

/// What the entries of a menu are laid out by.
struct EntryLayout {
    label_width: usize,
    width: u16,
    selected: usize,
}

impl EntryLayout {
    fn lines(&self, view: &View, entry: &MenuEntry, index: usize) -> Lines {
        let mut lines = Lines::new();
        if entry.apart && index > 0 {
            lines.push(Line::default());
        }

        let is_selected = index == self.selected;
        let label = view.say(&entry.label);
        let label_style = view.theme.item(is_selected);
        let Some(note) = &entry.note else {
            lines.push(Span::styled(label, label_style).into());
            return lines;
        };

        // Even a label that is too wide for its column has a space after it.
        let label = padded(&(label + " "), self.label_width);
        let lead = Span::styled(label, label_style);
        let note_style = if is_selected { PLAIN } else { FAINT };
        lines.extend(hanging(lead, &view.say(note), self.width, note_style));
        lines
    }
}

impl Screen for MenuScreen {
    fn title(&self) -> Title {
        let activity = self.menu.title();
        match self.menu {
            Menu::Watch | Menu::Homework | Menu::Skills => {
                Title::with_topic(activity, text!("menu-pick-kind"))
            }
            Menu::Path if matches!(self.entries[0].start, Start::Aim(_)) => {
                Title::with_topic(activity, text!("path-question"))
            }
            Menu::AfterRound(ref round) => Title::with_topic(activity, round.title.clone()),
            Menu::Topics(_) => Title::with_topic(activity, text!("menu-topics")),
            Menu::Slips => Title::with_topic(activity, text!("menu-mend")),
            _ => Title::new(activity),
        }
    }

    fn about(&self) -> Text {
        text!("about-menu")
    }

    fn bindings(&self) -> Vec<Binding> {
        let enter = match self.menu {
            Menu::Settings => keys::enter(text!("keys-change")),
            Menu::Topics(_) if self.list.selected > 0 => keys::enter(text!("keys-change")),
            _ => keys::enter(text!("keys-open")),
        };
        let leave = match self.menu {
            Menu::Home => keys::letter('q', Action::Quit, text!("keys-quit")),
            _ => keys::back(),
        };

        let mut bindings = vec![keys::choose(), enter];
        if let Some(index) = self
            .entries
            .iter()
            .position(|entry| matches!(entry.start, Start::Watch(None)))
        {
            bindings.push(keys::letter(
                'w',
                Action::Click(index),
                text!("keys-see-it"),
            ));
        }
        bindings.push(leave);
        bindings
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Next {
        if action == Action::Back {
            return Next::Back;
        }
        let is_opened = self.list.update(action, self.entries.len());
        if !is_opened {
            return Next::Stay;
        }

        let start = self.entries[self.list.selected].start.clone();
        if let Start::Revise(menu) = start {
            self.menu = menu;
            self.refresh(context);
            return Next::Stay;
        }

        let next = match begin(start, context) {
            // There is no coming back to a round that is over.
            Next::Open(screen) if matches!(self.menu, Menu::AfterRound(_)) => Next::Become(screen),
            next => next,
        };

        // An entry that opens nothing has changed a setting or the goal.
        if matches!(next, Next::Stay) {
            self.refresh(context);
        }
        next
    }

    fn refresh(&mut self, context: &mut Context) {
        self.entries = context.desk.entries(&self.menu);

        let last = self.entries.len().saturating_sub(1);
        self.list.selected = self.list.selected.min(last);

        // The next step is always under Enter.
        if self.menu == Menu::Path {
            self.list = List::default();
        }
    }

    fn draw(&mut self, view: &mut View, mut area: Rect) {
        if area.width >= ROOMY.width && area.height >= ROOMY.height && self.has_examples() {
            let mut beside = area;
            area = take_left(&mut beside, ENTRIES_WIDTH);
            take_left(&mut beside, NOTE_GAP);
            self.draw_example(view, beside);
        }
        if let Menu::AfterRound(round) = &self.menu {
            draw_round(view, &mut area, round);
        }

        let has_room = usize::from(area.height) > self.entries.len() + SAMPLE_HEIGHT;
        if has_room && let Some(sample) = &self.sample {
            self.draw_sample(view, take_top(&mut area, SAMPLE_HEIGHT), sample);
        }

        self.draw_entries(view, area);
    }
}
