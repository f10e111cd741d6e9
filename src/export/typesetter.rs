//! Sentences and maths in a format's markup.
//!
//! All text reaches an export through here, so this is where it is escaped.

use super::document::MOST_BYTES;
use super::{Format, latex};
use crate::algebra::{Limit, budget};
use crate::locale::{Locale, Segment, Text};
use crate::notation::{Math, Script};
use quick_xml::escape::partial_escape;
use std::cell::Cell;

/// Maths longer than this may be broken across lines.
const LONGEST_UNBROKEN: usize = 30;

pub(super) struct Typesetter {
    pub format: Format,
    pub locale: Locale,
    written: Cell<usize>,
}

/// Drops the two characters beyond the controls that XML forbids.
pub(super) fn fit_for_xml(text: &str) -> String {
    text.replace(['\u{fffe}', '\u{ffff}'], "")
}

fn html(prose: &str) -> String {
    partial_escape(fit_for_xml(prose)).replace('\n', "<br>")
}

/// Moodle finds gaps by their braces in the HTML source. Its maths renderer finds `\(` and `$$` in
/// the page, where entities are no disguise, so those are parted by an invisible word joiner.
fn moodle(prose: &str) -> String {
    html(prose)
        .replace('{', "&#123;")
        .replace('}', "&#125;")
        .replace('\\', "\\&#8288;")
        .replace('$', "$&#8288;")
}

/// Moodle's filters would turn (n) into an emoticon and a word into a link, but not in here.
fn unfiltered(markup: &str) -> String {
    format!(r#"<span class="nolink">{markup}</span>"#)
}

impl Typesetter {
    pub(super) fn new(format: Format, mut locale: Locale) -> Self {
        locale.ascii = false;

        Self {
            format,
            locale,
            written: Cell::new(0),
        }
    }

    pub(super) fn text(&self, text: &Text) -> String {
        let set = |segment: &Segment| match segment {
            Segment::Prose(prose) => self.prose(prose),
            Segment::Math(math) if math.size() > LONGEST_UNBROKEN => self.breakable(math),
            Segment::Math(math) => self.math(math),
        };

        let mut markup: String = self.locale.segments(text).iter().map(set).collect();
        if self.format == Format::Moodle {
            markup = unfiltered(&markup);
        }
        self.counted(markup)
    }

    /// For places that take no maths, such as a window's title.
    pub(super) fn words(&self, text: &Text) -> String {
        let line = self.locale.say(text).replace('\n', " ");
        self.counted(self.prose(&line))
    }

    /// A question is set whole before it is written, and even one can be too large.
    pub(super) fn counted(&self, markup: String) -> String {
        self.written.update(|written| written + markup.len());
        if self.written.get() > MOST_BYTES {
            budget::refuse(Limit::Output);
        }
        markup
    }

    fn prose(&self, prose: &str) -> String {
        match self.format {
            Format::Html => html(prose),
            Format::Latex => latex::escape(prose),
            Format::Moodle => moodle(prose),
        }
    }

    pub(super) fn math(&self, math: &Math) -> String {
        if math.is_empty() {
            return String::new();
        }

        let render = |script| math.render(script, self.locale.language.conventions());
        match self.format {
            Format::Html => format!("<math>{}</math>", render(Script::MathMl)),
            Format::Latex => inline(&latex::escape_letters(render(Script::Latex).trim())),
            Format::Moodle => inline(&partial_escape(render(Script::Latex).trim())),
        }
    }

    /// Browsers never break a formula, and TeX does not break a list.
    fn breakable(&self, math: &Math) -> String {
        match self.format {
            Format::Html => {
                let pieces: Vec<_> = math.pieces().iter().map(|piece| self.math(piece)).collect();
                pieces.join("<wbr>")
            }
            Format::Latex => {
                let conventions = self.locale.language.conventions();
                let render = |piece: &Math| piece.render(Script::Latex, conventions);

                let pieces: Vec<_> = math.pieces().iter().map(render).collect();
                inline(&latex::escape_letters(&pieces.join("\\allowbreak\n")))
            }
            Format::Moodle => self.math(math),
        }
    }
}

/// LaTeX maths within a line of text.
fn inline(maths: &str) -> String {
    format!(r"\({maths}\)")
}
