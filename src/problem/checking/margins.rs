//! What stands round the maths of a line: its number, a label, a tag, the operation that comes next.

use super::world::World;
use super::written::RELATIONS;

use crate::problem::task::Aim;

/// With a number and a colon, these only count the lines.
const WORDS_FOR_STEP: [&str; 5] = ["step", "line", "krok", "passo", "passaggio"];

/// A shorter stroke is a sign.
const SHORTEST_RULE: usize = 3;

/// A line without its margins.
pub(super) struct Bare {
    pub text: String,
    /// What was left out cannot have changed what the line claims, so it may be called wrong.
    pub is_certain: bool,
}

/// Whether it only draws a table: a stroke, or the LaTeX round one.
pub(super) fn is_ruling(typed: &str) -> bool {
    let line = typed.trim();
    let is_stroke = |character: char| "-_=—–─".contains(character);
    let is_drawn = line
        .chars()
        .all(|character| is_stroke(character) || "+|│┼└┴ ".contains(character));
    let has_stroke = line
        .split(|character| !is_stroke(character))
        .any(|stroke| stroke.chars().count() >= SHORTEST_RULE);

    let is_markup = [r"\begin{", r"\end{", r"\hline"]
        .iter()
        .any(|command| line.starts_with(command));
    is_drawn && has_stroke || is_markup && !line.contains(['&', '='])
}

/// 2, or ii.
fn is_ordinal(text: &str) -> bool {
    let is_arabic = text.len() <= 2 && text.chars().all(|digit| digit.is_ascii_digit());
    let is_roman = matches!(text.to_lowercase().as_str(), "i" | "ii" | "iii" | "iv");

    !text.is_empty() && is_arabic || is_roman
}

/// After "Step 2:".
fn after_step(line: &str) -> Option<&str> {
    let (word, rest) = line.split_once(' ')?;
    let (number, rest) = rest.split_once(' ')?;

    let is_step = WORDS_FOR_STEP.contains(&word.to_lowercase().as_str());
    (is_step && is_ordinal(number.trim_end_matches([':', '.', ')']))).then_some(rest)
}

/// After "2)", "2." or "(2)".
fn after_number(line: &str) -> Option<&str> {
    let (first, rest) = line.split_once(' ')?;
    let number = first.strip_suffix([')', '.'])?.trim_start_matches('(');

    let goes_on = rest
        .trim_start()
        .starts_with(['+', '*', '·', '×', '/', '=']);
    (is_ordinal(number) && !goes_on).then_some(rest)
}

/// Before the "(1)" or "...(ii)" by which an equation is known later.
fn before_tag(line: &str) -> Option<&str> {
    let (equation, tag) = line.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
    let trimmed = equation.trim_end_matches([' ', '.', '…', '-', '—', '\t']);

    let stands_apart = equation.ends_with([' ', '.', '…', '\t']);
    let is_whole = trimmed.ends_with(|last: char| last.is_alphanumeric() || last == ')');
    (is_ordinal(tag) && stands_apart && is_whole && equation.contains('=')).then_some(trimmed)
}

/// Before the "| +8" or "/:3" that says what is done to both sides next.
fn before_operation(line: &str) -> Option<&str> {
    let (equation, operation) = line.rsplit_once(['|', '/'])?;
    let is_operation = operation
        .trim_start()
        .starts_with([':', '÷', '·', '⋅', '*', '×', '+', '-', '−', '√']);
    let is_division =
        line[equation.len()..].starts_with('/') && operation.trim_start().starts_with('√');

    let stands_apart = equation.ends_with([' ', '\t']);
    (is_operation && !is_division && stands_apart && equation.contains(RELATIONS))
        .then_some(equation)
}

/// Before a remark such as "(divide by 2)".
fn before_remark(line: &str) -> Option<&str> {
    let (maths, remark) = line.strip_suffix(')')?.rsplit_once(" (")?;
    let word = remark.split_whitespace().next()?;

    let is_word = word.chars().count() > 2 && word.chars().all(char::is_alphabetic);
    (is_word && word != "sqrt" && remark.contains(' ') && maths.contains(RELATIONS))
        .then_some(maths)
}

/// A row of a LaTeX array, whose first cell is the corner.
fn as_plain_row(line: &str) -> Option<String> {
    if line.matches('&').count() < 2 || line.contains(RELATIONS) {
        return None;
    }

    let cells = line.replace(r"\hline", "").replace(r"\\", "");
    Some(cells.replacen('&', "|", 1).replace('&', " "))
}

/// "|x − 2| = 3" as "x − 2 = ±(3)".
fn without_modulus(line: &str) -> Option<String> {
    let (inner, rest) = line.strip_prefix('|')?.split_once('|')?;
    let size = rest.trim_start().strip_prefix('=')?;

    (!size.contains(['=', '|'])).then(|| format!("{inner} = ±({})", size.trim()))
}

impl World {
    /// After "Case 1:", "(1) + (2):" or the F of FOIL. A word that tells something is no label.
    fn after_label<'a>(&self, line: &'a str) -> Option<&'a str> {
        let (label, rest) = line.split_once(": ")?;
        let passages = self.reader.passages(label);
        let tells = passages.iter().any(|passage| passage.cue().is_some());

        let is_maths = label.contains(['=', self.task.variable, '∞', ',', ';'])
            || label.ends_with(' ')
            || !label.contains(|character: char| character.is_alphabetic() || character == '(');
        (!tells && !is_maths).then_some(rest)
    }

    /// `None` if the line has no margins.
    pub(super) fn without_margins(&self, typed: &str) -> Option<Bare> {
        let whole = typed.trim();
        let mut line = whole;
        let mut is_certain = true;

        if let Some(rest) = after_step(line) {
            line = rest;
        } else if let Some(rest) = self.after_label(line) {
            line = rest;
            // Equations that are added or subtracted still give a true one.
            is_certain = whole.starts_with('(') && matches!(self.task.aim, Aim::Letters(_));
        } else if let Some(rest) = after_number(line) {
            line = rest;
        }

        if matches!(self.task.aim, Aim::Letters(_)) {
            line = before_tag(line).unwrap_or(line);
        }
        line = before_operation(line).unwrap_or(line);
        if let Some(maths) = before_remark(line) {
            line = maths;
            is_certain = false;
        }

        let line = line.trim();
        let text = if let Some(row) = as_plain_row(line) {
            is_certain = false;
            row
        } else if let Some(cells) = line.strip_suffix(" //") {
            // In Italy a remainder of 0 is struck out.
            format!("{cells} 0")
        } else {
            without_modulus(line).unwrap_or_else(|| line.to_owned())
        };
        (text != whole && !text.is_empty()).then_some(Bare { text, is_certain })
    }
}
