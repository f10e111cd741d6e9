//! Several cells at once in a row that has letters. They are taken one by one, up to the first
//! that is not right.

use super::Attempt;
use crate::locale::Locale;
use crate::marking::{Marking, Verdict};
use crate::text;
use crate::tutor::review::Answered;
use crate::working::Wanted;

/// Whether a space between these words parts two cells, as in "a + 1 a - 5" and "a -6".
fn parts_cells(before: &str, after: &str) -> bool {
    let is_operand = |character: char| character.is_alphanumeric();
    let unsigned = after.trim_start_matches(['-', '−']);

    before.ends_with(|last| is_operand(last) || last == ')')
        && unsigned.starts_with(|first| is_operand(first) || first == '(')
}

fn between_spaces(typed: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();

    for word in typed.split_whitespace() {
        match cells.last_mut() {
            Some(cell) if !parts_cells(cell, word) => *cell += word,
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

fn cells_in(typed: &str) -> Vec<String> {
    match [";", ", ", ","]
        .into_iter()
        .find(|mark| typed.contains(mark))
    {
        Some(mark) => typed.split(mark).map(str::to_owned).collect(),
        None => between_spaces(typed),
    }
}

impl Attempt {
    /// Takes `typed` if it is meant for several cells of a row with letters, from `step` on.
    pub(super) fn take_lettered_row(
        &mut self,
        step: usize,
        typed: &str,
        locale: Locale,
    ) -> Option<Answered> {
        let row = self.scheme_row(step)?;
        let has_letters = self.working.steps[row.clone()]
            .iter()
            .filter_map(|step| step.ask.as_ref())
            .any(|ask| matches!(ask.wanted, Wanted::Lettered(..)));

        let cells = cells_in(typed);
        if !has_letters || cells.len() < 2 {
            return None;
        }

        let done = step - row.start;
        let open = row.len() - done;
        let are_right = |cells: &[String], first: usize| {
            (first..).zip(cells).all(|(step, cell)| {
                self.verdict(step..step + 1, cell, locale.language) == Some(Verdict::Right)
            })
        };

        if cells.len() == open {
            return self.take_cells(&cells, locale);
        }
        if cells.len() == row.len() && are_right(&cells[..done], row.start) {
            return self.take_cells(&cells[done..], locale);
        }

        // "2 a + 3" is one cell, unless the open one is 2.
        if cells.len() == 2 && !are_right(&cells[..1], step) {
            return None;
        }

        let miscounted = text!("wrong-count", wanted = open, typed = cells.len());
        let marking = Marking::new(Verdict::Unreadable, miscounted);
        self.report(&marking);
        Some(self.step_answered(typed, &marking))
    }

    fn take_cells(&mut self, cells: &[String], locale: Locale) -> Option<Answered> {
        let mut answered = None;

        for cell in cells {
            answered = self.submit_as_asked(cell, locale);
            if answered.as_ref().map(|answered| answered.verdict) != Some(Verdict::Right) {
                break;
            }
        }

        // A place in one cell is no place in what was typed.
        if let Some(feedback) = &mut self.feedback {
            feedback.span = None;
        }
        answered
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::Language;
    use crate::problem::{Draft, Kind, Level, Problem};

    /// How many steps are done after all the texts, and the last verdict.
    fn after(texts: &[&str]) -> (usize, Option<Verdict>) {
        let inputs = [("poly", "x^3 + ax^2 + bx - 6"), ("by", "x - 1")];
        let draft = Draft::from_names(Kind::Divide, Language::ENGLISH, &inputs).unwrap();
        let mut attempt = Attempt::new(Problem::new(draft).unwrap().into(), Level::Two);

        // The number at the left is asked for first.
        attempt.submit("1", Locale::new(Language::ENGLISH));
        let start = attempt.asked().unwrap().0.start;

        let mut verdict = None;
        for typed in texts {
            let answered = attempt.submit(typed, Locale::new(Language::ENGLISH));
            verdict = answered.map(|answered| answered.verdict);
        }
        (attempt.standing.finished - start, verdict)
    }

    #[test]
    fn a_row_with_letters_is_taken_whole_or_from_the_open_cell() {
        let one_by_one = after(&["1", "a + 1", "a + b + 1", "a + b - 5"]);
        assert_eq!(one_by_one.1, Some(Verdict::Right));

        for texts in [
            &["1 a+1 a+b+1 a+b-5"][..],
            &["1 a + 1 a + b + 1 -5 + a + b"],
            &["1", "a + 1; a + b + 1; a + b - 5"],
            &["1", "1, a + 1, a + b + 1, a + b - 5"],
        ] {
            assert_eq!(after(texts), one_by_one, "{texts:?}");
        }
    }

    #[test]
    fn a_row_with_letters_stops_at_its_first_wrong_cell() {
        assert_eq!(after(&["1 a+1 a+b a+b-6"]), (2, Some(Verdict::Wrong)));
    }

    #[test]
    fn a_row_with_a_cell_too_few_costs_no_attempt() {
        assert_eq!(after(&["1 a+1 a+b+1"]), (0, None));
    }
}
