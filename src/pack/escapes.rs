//! LaTeX commands whose start TOML takes for an escape: "\frac" is a form feed and then "rac".

use super::remarks::{ByteRange, MOST_FAULTS, Remark, Remarks};
use super::syntax::BrokenLines;
use crate::text;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// Of a longer command, a message quotes only the start.
const QUOTED: usize = 40;

/// An author may well mean `\n` or `\t`, so of the commands that begin so, only known ones count.
const KNOWN: &str = "\
    nabla natural ncong ne nearrow neg neq newcommand newline newpage nexists ngeq ngeqslant ngtr \
    ni nleftarrow nLeftarrow nleftrightarrow nLeftrightarrow nleq nleqslant nless nmid noindent \
    nolimits nonumber normalsize not notag notin nparallel nrightarrow nRightarrow nsim nsubset \
    nsubseteq nsupseteq nu nwarrow \
    tan tanh tau tbinom text textbf textit textrm textstyle tfrac tg tgh therefore theta thickapprox \
    thinspace tilde times tiny to top triangle triangledown triangleleft triangleq triangleright tt";

/// These are also a line break and then a word: Italian "e", Polish "i" or Czech "u".
const DOUBTFUL: [&str; 3] = ["ne", "ni", "nu"];

/// The first command that a string has lost.
struct Lost {
    string: ByteRange,
    remark: Remark,
}

/// Gives a notice for each string that has lost a command. If the string has faults after the
/// first `syntax_faults`, they come of the loss, which is then told in their place.
pub(super) fn remark_on(
    root: &DeTable,
    text: &str,
    broken_lines: &BrokenLines,
    syntax_faults: usize,
    remarks: &mut Remarks,
) {
    let is_readable = |string: &ByteRange| {
        !broken_lines.contain(string.start) && !broken_lines.any_starts_in(string.clone())
    };

    let mut strings = Vec::new();
    for item in root.values() {
        gather_strings(item, &mut strings);
    }
    strings.sort_by_key(|string| string.start);

    let losses: Vec<_> = strings
        .into_iter()
        .filter_map(|string| Lost::find(string, text))
        .filter(|lost| is_readable(&lost.string))
        .take(MOST_FAULTS)
        .collect();

    let mut has_fault = vec![false; losses.len()];
    remarks.withdraw_after(syntax_faults, |fault| {
        let Some(index) = holding(&losses, fault.place.start) else {
            return false;
        };
        has_fault[index] = true;
        true
    });

    for (lost, has_fault) in losses.into_iter().zip(has_fault) {
        if has_fault {
            remarks.faults.push(lost.remark);
        } else {
            remarks.notices.push(lost.remark);
        }
    }
}

fn gather_strings(item: &Spanned<DeValue>, strings: &mut Vec<ByteRange>) {
    match item.get_ref() {
        DeValue::String(_) => strings.push(item.span()),
        DeValue::Array(items) => {
            for inner in items {
                gather_strings(inner, strings);
            }
        }
        DeValue::Table(table) => {
            for inner in table.values() {
                gather_strings(inner, strings);
            }
        }
        _ => {}
    }
}

/// The index of the loss whose string holds a byte. The losses are in the file's order.
fn holding(losses: &[Lost], byte: usize) -> Option<usize> {
    let index = losses.partition_point(|lost| lost.string.end <= byte);
    let lost = losses.get(index)?;
    lost.string.contains(&byte).then_some(index)
}

impl Lost {
    fn find(string: ByteRange, text: &str) -> Option<Self> {
        let written = text.get(string.clone())?;
        if !written.starts_with('"') {
            return None;
        }

        let inside = first_command(written)?;
        let command: String = written[inside.clone()].chars().take(QUOTED).collect();
        let message = text!("pack-lost-command", command).and(&text!("toml-keep-backslash"));

        let place = string.start + inside.start..string.start + inside.end;
        let remark = Remark::new(place, message);
        Some(Self { string, remark })
    }
}

/// The place of the first escape that was meant as a command, in a string as it is written.
fn first_command(written: &str) -> Option<ByteRange> {
    let mut characters = written.char_indices();
    let mut is_between_dollars = false;

    while let Some((start, character)) = characters.next() {
        if character == '$' {
            is_between_dollars = !is_between_dollars;
        }
        if character != '\\' {
            continue;
        }

        // What is escaped may be a second backslash.
        characters.next();

        let rest = &written[start + 1..];
        let after = rest.trim_start_matches(char::is_alphabetic);
        let name = &rest[..rest.len() - after.len()];

        let is_prose = !is_between_dollars && is_line_of_prose(name, &written[..start], after);
        if is_command(name, after) && !is_prose {
            return Some(start..start + 1 + name.len());
        }
    }

    None
}

/// `name` is the letters after a backslash.
fn is_command(name: &str, after: &str) -> bool {
    match name.as_bytes() {
        // Nobody wants a backspace or a form feed.
        [b'b' | b'f', ..] | [b'e' | b'r', _, ..] => true,
        [b'n' | b't', b'a'..=b'z', ..] if after.starts_with('{') => true,
        [b'n' | b't', _, ..] => KNOWN.split(' ').any(|known| known == name),
        _ => false,
    }
}

/// Whether `\n` and one letter are likelier to start a new line than to stand in a formula.
fn is_line_of_prose(name: &str, before: &str, after: &str) -> bool {
    if !DOUBTFUL.contains(&name) || before.ends_with([' ', '(', '{']) {
        return false;
    }

    let ends_clause = before.ends_with(['.', ',', ':', ';', '?', '!']) || before.ends_with(r"\n");
    let is_list_item = after.starts_with([')', '.']);
    ends_clause || is_list_item || starts_with_word(after)
}

/// A space and then several letters, where a formula would have one letter or a number.
fn starts_with_word(text: &str) -> bool {
    let Some(word) = text.strip_prefix(' ') else {
        return false;
    };

    let mut letters = word.chars().take_while(|letter| letter.is_alphabetic());
    letters.nth(1).is_some()
}
