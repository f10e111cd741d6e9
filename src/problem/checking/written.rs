//! A line cut into clauses of maths, with what its few words say about them.

use crate::notation::{Cue, Passage, Reader, Relations, Role};

/// The letters that stand for the square root of the discriminant, and for two roots.
pub(super) const ROOT_OF_DISCRIMINANT: char = 'Θ';
pub(super) const TWO_ROOTS: [char; 2] = ['α', 'β'];

pub(super) const RELATIONS: [char; 5] = ['=', '<', '>', '≤', '≥'];

/// With more words that are not known, a line is prose.
const MOST_UNKNOWN_WORDS: usize = 4;

/// Other spellings of what the grammar has one way to write.
const SPELLINGS: [(&str, &str); 18] = [
    ("plus/minus", "±"),
    ("+/-", "±"),
    ("+- ", "± "),
    ("+-sqrt", "±sqrt"),
    ("+-√", "±√"),
    (r"\Delta", "D"),
    ("Δ", "D"),
    ("∆", "D"),
    ("delta", "D"),
    ("Delta", "D"),
    ("D'", "D/4"),
    ("√D", "Θ"),
    ("√(D)", "Θ"),
    ("sqrt(D)", "Θ"),
    (r"\sqrt{D}", "Θ"),
    ("✓", ""),
    ("✗", ""),
    ("\u{a0}", " "),
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    Or,
    And,
    Comma,
}

pub(super) struct Clause {
    pub text: String,
    /// `None` for maths that is no chain, such as an interval.
    pub relations: Option<Relations>,
    /// To the clause before it.
    pub joint: Joint,
    /// The word that names it: "remainder", "candidates".
    pub label: Option<Cue>,
}

pub(super) struct Written {
    /// The stretches between arrows and full stops.
    pub parts: Vec<Vec<Clause>>,
    /// It has words that may change what its maths claims.
    pub is_hedged: bool,
    /// A number in it is only being tried.
    pub is_trial: bool,
}

/// The line without what leads into it from the one before.
pub(super) fn as_answer(typed: &str) -> &str {
    typed.trim().trim_start_matches(['=', '>', '⇒', '∴', ' '])
}

/// The spellings of the variable with this index.
fn indexed(variable: char, index: usize) -> [String; 4] {
    let lowered = "₀₁₂₃₄₅₆₇₈₉".chars().nth(index).unwrap_or('₀');
    [
        format!("{variable}_{{{index}}}"),
        format!("{variable}_{index}"),
        format!("{variable}{lowered}"),
        format!("{variable}{index}"),
    ]
}

/// With each x₁, x2 and x₁,₂ as the variable itself.
fn without_indices(line: &str, variable: char) -> String {
    let plain = variable.to_string();
    let mut line = line.replace(&format!("{variable}1/2"), &plain);
    for index in 1..=5 {
        line = line.replace(&format!("{variable}{index},{}", index + 1), &plain);
    }

    for index in 0..=6 {
        for name in indexed(variable, index) {
            line = line
                .replace(&format!("{name}="), &format!("{plain}="))
                .replace(&format!("{name} ="), &format!("{plain} ="));
        }
    }
    line
}

/// With a letter of its own for each of two roots, if they stand in one expression.
fn with_two_roots(line: &str, variable: char) -> Option<String> {
    let mut named = line.to_owned();
    for (index, letter) in (1..).zip(TWO_ROOTS) {
        for name in indexed(variable, index) {
            named = named.replace(&name, &letter.to_string());
        }
    }

    let are_together = |side: &str| {
        TWO_ROOTS.iter().all(|&letter| side.contains(letter))
            && !side.contains(',')
            && !side.contains(variable)
    };
    let first_side = named.split('=').next()?;
    are_together(first_side).then_some(named)
}

/// "x = 1  x = 2" has only spaces between its clauses.
fn with_separators(line: &str, variable: char) -> String {
    let mut separated = String::new();
    let mut rest = line;

    for word in line.split_inclusive(' ') {
        let is_label = rest
            .strip_prefix(variable)
            .is_some_and(|after| after.trim_start().starts_with('='));
        let follows_value = separated.contains('=')
            && separated
                .trim_end()
                .ends_with(|last: char| last.is_ascii_digit() || last == ')');

        if is_label && follows_value {
            separated.push_str("; ");
        }
        separated.push_str(word);
        rest = &rest[word.len()..];
    }
    separated
}

/// "x = 1: 1 − 3 + 2 = 0" tries a number, where the colon would otherwise divide.
fn with_stop_after_trial(line: &str) -> String {
    match line.split_once(": ") {
        Some((trial, rest))
            if trial.contains('=')
                && !trial.ends_with(' ')
                && rest.contains(['=', '<', '>', '≠']) =>
        {
            format!("{trial}. {rest}")
        }
        _ => line.to_owned(),
    }
}

/// "6x³ / 2x" divides by all of 2x, though 1/2x is half of x.
fn with_whole_divisors(line: &str, variable: char) -> String {
    let mut grouped = String::new();

    for (index, piece) in line.split_inclusive(['/', '÷', ':']).enumerate() {
        let divisor = piece.trim_start();
        let after_number = divisor.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let Some(after_variable) = after_number.strip_prefix(variable).filter(|_| index > 0) else {
            grouped.push_str(piece);
            continue;
        };

        let is_in_exponent = |character: char| character == '^' || character.is_numeric();
        let rest = after_variable.trim_start_matches(is_in_exponent);
        let term = &divisor[..divisor.len() - rest.len()];
        grouped.extend(["(", term, ")", rest]);
    }
    grouped
}

/// Two equations may stand side by side, with only a wide gap between them.
fn with_gaps_as_separators(line: &str) -> String {
    let mut pieces: Vec<_> = line.split("  ").map(str::trim).collect();
    pieces.retain(|piece| !piece.is_empty());

    let is_relation = |piece: &&str| {
        piece.contains(RELATIONS) && !piece.starts_with(RELATIONS) && !piece.ends_with(RELATIONS)
    };
    let ends_in_maths =
        |piece: &&str| piece.ends_with(|last: char| last.is_numeric() || last == ')');

    if pieces.iter().all(is_relation) && pieces.iter().all(ends_in_maths) {
        pieces.join("; ")
    } else {
        line.to_owned()
    }
}

/// "x = −1 ± 7 / 2(2)" was a fraction with a long bar on paper.
fn with_long_bar(line: &str) -> Option<String> {
    let (name, fraction) = line.split_once('=')?;
    let (top, bottom) = fraction.rsplit_once('/')?;

    let is_one_fraction = top.contains('±') && !fraction.contains(['=', ',', ';']);
    is_one_fraction.then(|| format!("{name}= ({top})/({bottom})"))
}

impl Written {
    /// The likeliest first: x2 may be a square, or the second root.
    pub(super) fn readings(
        typed: &str,
        reader: &Reader,
        variable: char,
        substituted: Option<char>,
    ) -> Vec<Self> {
        let line = SPELLINGS
            .iter()
            .fold(typed.to_owned(), |line, (from, to)| line.replace(from, to));
        let mut line = with_stop_after_trial(&with_gaps_as_separators(&line));

        // The values of a substituted letter are numbered too.
        if let Some(letter) = substituted {
            line = with_separators(&without_indices(&line, letter), letter);
        }

        let mut spellings = vec![
            with_separators(&without_indices(&line, variable), variable),
            with_separators(&line, variable),
        ];
        if !line.contains(&format!("{variable}1")) {
            spellings.reverse();
        }

        // Nobody writes a first power, so x1 inside a sum is a root, and x2 and x3 with it.
        let unnamed = without_indices(&line, variable);
        let has_index = |index: usize| unnamed.contains(&format!("{variable}{index}"));
        if has_index(1) && has_index(2) {
            spellings.clear();
        }
        spellings.splice(..0, with_two_roots(&line, variable));
        spellings.extend(with_long_bar(&unnamed));

        let grouped = with_whole_divisors(&line, variable);
        if grouped != line {
            spellings.push(grouped);
        }
        spellings.dedup();

        spellings
            .iter()
            .filter_map(|line| Self::read(&reader.passages(line), reader))
            .collect()
    }

    fn read(passages: &[Passage], reader: &Reader) -> Option<Self> {
        let unknown = passages
            .iter()
            .filter(|passage| passage.role == Role::UnknownWord)
            .count();
        if unknown > MOST_UNKNOWN_WORDS {
            return None;
        }

        let mut written = Self {
            parts: vec![Vec::new()],
            is_hedged: unknown > 0,
            is_trial: false,
        };
        let mut joint = Joint::Comma;
        let mut label = None;

        for passage in passages {
            let part = written.parts.last_mut()?;
            match passage.role {
                Role::Maths => {
                    let text = passage.text.clone();
                    part.push(Clause {
                        relations: reader.relations(&text).ok(),
                        text,
                        joint,
                        label: label.take(),
                    });
                    joint = Joint::Comma;
                }
                Role::Stop | Role::Cue(Cue::Then | Cue::Because) if !part.is_empty() => {
                    written.parts.push(Vec::new());
                }
                Role::Cue(Cue::Or) => joint = Joint::Or,
                Role::Cue(Cue::Filler) if passage.text == "v" => joint = Joint::Or,
                Role::Cue(Cue::And) => joint = Joint::And,
                Role::Cue(cue @ (Cue::Remainder | Cue::Quotient | Cue::Candidates)) => {
                    label = Some(cue);
                }
                Role::Cue(Cue::Whether | Cue::Given | Cue::At | Cue::Direct) => {
                    written.is_trial = true;
                }
                Role::Cue(
                    Cue::Not
                    | Cue::No
                    | Cue::NotDivisible
                    | Cue::Beyond
                    | Cue::Divide
                    | Cue::By
                    | Cue::Sum
                    | Cue::Product
                    | Cue::Expand
                    | Cue::Degree
                    | Cue::Lead
                    | Cue::Constant
                    | Cue::Multiplicity,
                ) => written.is_hedged = true,
                _ => {}
            }
        }

        written.parts.retain(|part| !part.is_empty());
        Some(written)
    }
}
