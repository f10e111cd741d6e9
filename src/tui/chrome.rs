//! What stands round every screen: its title above, a frame, its keys below, and the help.

use super::area::take_top;
use super::keys::{self, Action, Binding};
use super::screen::Screen;
use super::theme::{FAINT, PLAIN, STRONG};
use super::view::{Lines, View, blank, padded};
use crate::locale::Text;
use crate::text;
use ratatui::layout::{Margin, Rect};
use ratatui::symbols::border;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Clear, Padding, Widget};

/// A window of this height can spare a line inside the top of its frame.
const ROOMY_HEIGHT: u16 = 28;

const SIMPLE_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

/// Between one key and the next, and the same where it saves a line.
const AIRY_GAP: usize = 3;
const TIGHT_GAP: usize = 2;
/// Between a key and what it does, in the help.
const HELP_GAP: usize = 3;

/// Draws the title and the status at the top of `area`, and takes them off it.
pub(super) fn draw_title(view: &mut View, area: &mut Rect, screen: &dyn Screen) {
    let title = screen.title();
    let activity = format!(" {} ", view.say(&title.activity));
    let mut line = Line::from(Span::styled(activity, view.theme.title()));
    if let Some(topic) = &title.topic {
        let topic = format!(" {}", view.say(topic));
        line.push_span(Span::styled(topic, STRONG));
    }

    // Where the two do not fit, it is the title that is cut.
    let status = screen.status(view);
    let top = take_top(area, 1).inner(Margin::new(1, 0));
    let width = top.width.saturating_sub(status.width() as u16 + 1);
    view.lines(Rect { width, ..top }, &[line]);
    view.at_right(top, top.y, &status);
}

/// Clears `area` and draws a frame round it. Gives the room inside.
pub(super) fn draw_frame(view: &mut View, area: Rect) -> Rect {
    let border = if view.locale.ascii {
        SIMPLE_BORDER
    } else {
        border::ROUNDED
    };
    let top = u16::from(area.height >= ROOMY_HEIGHT);
    let frame = Block::bordered()
        .border_set(border)
        .border_style(FAINT)
        .padding(Padding::new(1, 1, top, 0));

    let inside = frame.inner(area);
    Clear.render(area, view.buffer);
    frame.render(area, view.buffer);
    inside
}

/// The keys on one line. Where they are too many, those that are also commands give way to the
/// colon that lists them, and only then is a further line taken. The colon is also named beside
/// function keys, which some keyboards and editors keep for themselves.
pub(super) fn key_lines(view: &View, bindings: &[Binding], width: u16) -> Lines {
    let is_colon = |binding: &&Binding| binding.action(keys::COMMANDS) == Some(Action::Commands);
    let gives_way = |binding: &&Binding| {
        binding
            .command()
            .is_some_and(|(action, _)| !action.is_essential())
    };

    let without_colon: Vec<_> = bindings
        .iter()
        .filter(|binding| !is_colon(binding))
        .collect();
    let lines = lines_of(view, &without_colon, width);
    if lines.len() == 1 && !bindings.iter().any(Binding::is_function_key) {
        return lines;
    }

    // The help is last, and stays.
    let mut listed: Vec<_> = bindings.iter().collect();
    let mut lines = lines_of(view, &listed, width);
    while lines.len() > 1
        && let Some(at) = listed[..listed.len() - 1].iter().rposition(gives_way)
    {
        listed.remove(at);
        lines = lines_of(view, &listed, width);
    }
    lines
}

fn lines_of(view: &View, bindings: &[&Binding], width: u16) -> Lines {
    let entries: Lines = bindings
        .iter()
        .map(|binding| key_entry(view, binding))
        .collect();

    let airy = packed(&entries, AIRY_GAP, width.into());
    let tight = packed(&entries, TIGHT_GAP, width.into());
    if tight.len() < airy.len() {
        tight
    } else {
        airy
    }
}

fn key_entry(view: &View, binding: &Binding) -> Line<'static> {
    let name = view.span(&binding.name(), view.theme.selected());
    let label = format!(" {}", view.say(&binding.label));
    Line::from(vec![name, Span::raw(label)])
}

/// As many entries to a line as fit.
fn packed(entries: &[Line<'static>], gap: usize, width: usize) -> Lines {
    let mut lines = Lines::new();
    for entry in entries {
        let spans = entry.spans.iter().cloned();

        if let Some(line) = lines.last_mut()
            && line.width() + gap + entry.width() <= width
        {
            line.push_span(blank(gap));
            line.extend(spans);
        } else {
            let mut line = Line::from(" ");
            line.extend(spans);
            lines.push(line);
        }
    }
    lines
}

pub(super) fn draw_help(view: &mut View, mut area: Rect, about: &Text, bindings: &[Binding]) {
    let about = view.prose(about, area.width, PLAIN);
    view.block(&mut area, &about);

    let on_this_screen = bindings
        .iter()
        .map(|binding| (binding.name(), binding.label.clone()));
    let on_every_screen = [
        (Text::of(&"PgUp PgDn"), text!("keys-scroll")),
        (Text::of(&"Ctrl+C"), text!("keys-quit")),
    ];
    let keys: Vec<_> = on_this_screen.chain(on_every_screen).collect();

    let name_width = view.widest(keys.iter().map(|(name, _)| name)) + HELP_GAP;
    let mut lines = Lines::new();
    for (name, label) in &keys {
        let name = padded(&view.say(name), name_width);
        let name = Span::styled(name, view.theme.selected());
        lines.push(Line::from(vec![name, view.span(label, PLAIN)]));
    }
    view.lines(area, &lines);
}
