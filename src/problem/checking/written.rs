//! A line cut into clauses of maths, with what its few words say about them.

use crate::notation::{Cue, Passage, Reader, Relations, Role};

/// The letters that stand for the square root of the discriminant, and for two roots.
pub(super) const ROOT_OF_DISCRIMINANT: char = 'Θ';
pub(super) const TWO_ROOTS: [char; 2] = ['α', 'β'];

/// With more words that are not known, a line is prose.
const MOST_UNKNOWN_WORDS: usize = 4;

/// Other spellings of what the grammar has one way to write.
const SPELLINGS: [(&str, &str); 17] = [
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
    let mut line = line
        .replace(&format!("{variable}1,2"), &plain)
        .replace(&format!("{variable}1/2"), &plain);

    for index in 1..=6 {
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

    for word in line.split_inclusive(' ') {
        let rest = &line[separated.len() - separated.matches('\u{1}').count()..];
        let is_label = rest
            .strip_prefix(variable)
            .is_some_and(|after| after.trim_start().starts_with('='));
        let follows_value = separated.contains('=')
            && separated
                .trim_end()
                .ends_with(|last: char| last.is_ascii_digit() || last == ')');

        if is_label && follows_value {
            separated.push('\u{1}');
        }
        separated.push_str(word);
    }
    separated.replace('\u{1}', "; ")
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

impl Written {
    /// The likeliest first: x2 may be a square, or the second root.
    pub(super) fn readings(typed: &str, reader: &Reader, variable: char) -> Vec<Self> {
        let line = SPELLINGS
            .iter()
            .fold(typed.to_owned(), |line, (from, to)| line.replace(from, to));
        let line = with_stop_after_trial(&line);

        let mut spellings = vec![
            with_separators(&without_indices(&line, variable), variable),
            with_separators(&line, variable),
        ];
        if !line.contains(&format!("{variable}1")) {
            spellings.reverse();
        }
        spellings.splice(..0, with_two_roots(&line, variable));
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
