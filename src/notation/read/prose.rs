//! A sentence cut into its words, its punctuation and its stretches of maths.

use super::{Cue, Reader};
use crate::algebra::budget::{self, MAX_CHARACTERS};
use crate::notation::Span;
use crate::notation::syntax::lexer::is_greek;

const COST_OF_WORD: usize = 1500;

/// A longer run of letters is never a product of them.
const LONGEST_PRODUCT: usize = 3;

/// In words, as in "rational root theorem".
const LONGEST_PHRASE: usize = 4;

/// Runs of letters that belong to the maths.
const MATHS_WORDS: [&str; 9] = [
    "cbrt", "mod", "inf", "infty", "oo", "alpha", "beta", "gamma", "delta",
];

const ARROWS: [&str; 12] = [
    "<=>", "<->", "==>", "=>", "->", "⇒", "⇔", "⟹", "⟺", "→", "↔", "∴",
];

/// LaTeX that only sets words or space.
const MARKUP: [&str; 7] = [r"\mbox{", r"\text{", r"\;", r"\,", r"\(", r"\)", r"\ "];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Maths,
    Cue(Cue),
    UnknownWord,
    /// Or a semicolon, or a bracket round words.
    Comma,
    /// What ends a sentence, or a colon.
    Stop,
}

#[derive(Clone, Debug)]
pub(crate) struct Passage {
    pub role: Role,
    pub text: String,
    pub span: Span,
}

impl Passage {
    pub(crate) fn cue(&self) -> Option<Cue> {
        match self.role {
            Role::Cue(Cue::Divides | Cue::Divisor) => Some(Cue::Divisible),
            Role::Cue(cue) => Some(cue),
            _ => None,
        }
    }
}

fn is_operator(character: char) -> bool {
    "+-−–*·⋅×/÷^=<>≤≥≠±√".contains(character)
}

fn is_apostrophe(character: char) -> bool {
    matches!(character, '\'' | '’')
}

/// Some symbols, such as ℝ and α, are letters to Unicode.
fn is_in_words(character: char) -> bool {
    let is_symbol = is_greek(character) || ('\u{2000}'..'\u{2c00}').contains(&character);
    character.is_alphabetic() && !is_symbol
}

fn is_maths_word(run: &str) -> bool {
    run.contains("sqrt") || MATHS_WORDS.contains(&run)
}

struct Cutter<'a> {
    reader: &'a Reader,
    characters: Vec<char>,
    at: usize,
    /// How many brackets are open in the maths.
    depth: usize,
    passages: Vec<Passage>,
}

impl Reader {
    pub(crate) fn passages(&self, text: &str) -> Vec<Passage> {
        let mut cutter = Cutter {
            reader: self,
            characters: text.chars().take(MAX_CHARACTERS + 1).collect(),
            at: 0,
            depth: 0,
            passages: Vec::new(),
        };

        while cutter.at < cutter.characters.len() {
            let (length, role) = cutter.next();
            cutter.take(length, role);
        }

        let Cutter {
            mut passages,
            characters,
            ..
        } = cutter;
        for passage in &mut passages {
            passage.text = characters[passage.span.clone()].iter().collect();
        }
        passages
    }
}

/// Looking about.
impl Cutter<'_> {
    /// A space, outside the text.
    fn get(&self, at: usize) -> char {
        self.characters.get(at).copied().unwrap_or(' ')
    }

    fn before(&self) -> char {
        self.at.checked_sub(1).map_or(' ', |at| self.get(at))
    }

    /// The length of the one of `spellings` that comes next.
    fn comes(&self, spellings: &[&str]) -> Option<usize> {
        let is_next = |spelling: &&&str| {
            spelling
                .chars()
                .zip(self.at..)
                .all(|(own, at)| self.characters.get(at) == Some(&own))
        };
        spellings
            .iter()
            .find(is_next)
            .map(|spelling| spelling.chars().count())
    }

    /// The place of the first character from `at` on that is no space.
    fn visible_from(&self, at: usize) -> usize {
        let spaces = self
            .characters
            .iter()
            .skip(at)
            .take_while(|character| character.is_whitespace());
        at + spaces.count()
    }

    fn run_from(&self, at: usize) -> String {
        self.characters
            .iter()
            .skip(at)
            .take_while(|&&character| is_in_words(character))
            .collect()
    }

    fn is_in_maths(&self) -> bool {
        self.passages
            .last()
            .is_some_and(|last| last.role == Role::Maths)
    }

    /// Whether the maths so far waits for more.
    fn follows_operator(&self) -> bool {
        let last = self.passages.last().filter(|last| last.role == Role::Maths);
        let end = last.map(|last| self.get(last.span.end - 1));

        end.is_some_and(|end| is_operator(end) || end == '(')
    }

    /// Whether a colon is that of "solve for x: …", which is spaced as in prose, and no division.
    fn ends_an_order(&self) -> bool {
        let is_spaced = !self.before().is_whitespace() && self.get(self.at + 1).is_whitespace();
        let has_words = self.passages.iter().any(|passage| passage.cue().is_some());
        let joins_brackets =
            self.before() == ')' && self.get(self.visible_from(self.at + 1)) == '(';

        is_spaced && has_words && self.depth == 0 && !joins_brackets
    }

    /// Whether a word of several letters, or the end, is the first thing from `at` on.
    fn is_word_at(&self, at: usize) -> bool {
        let at = self.visible_from(at);
        let run = self.run_from(at);
        let length = run.chars().count();

        let is_word = length > LONGEST_PRODUCT || length > 1 && (self.reader.cues)(&run).is_some();
        at >= self.characters.len() || is_word && !is_maths_word(&run)
    }
}

/// Cutting.
impl Cutter<'_> {
    fn take(&mut self, length: usize, role: Option<Role>) {
        let span = self.at..self.at + length;
        self.at = span.end;

        let Some(role) = role else { return };
        if role != Role::Maths {
            self.depth = 0;
        } else if let Some(last) = self
            .passages
            .last_mut()
            .filter(|last| last.role == Role::Maths)
        {
            last.span.end = span.end;
            return;
        }
        self.passages.push(Passage {
            role,
            text: String::new(),
            span,
        });
    }

    /// The length of what comes next, and its role if it has one.
    fn next(&mut self) -> (usize, Option<Role>) {
        if let Some(length) = self.comes(&ARROWS) {
            return (length, Some(Role::Cue(Cue::Then)));
        }
        if let Some(length) = self.comes(&MARKUP) {
            return (length, None);
        }

        let character = self.get(self.at);
        if character == '\\' {
            return (
                1 + self.run_from(self.at + 1).chars().count(),
                Some(Role::Maths),
            );
        }
        if is_in_words(character) {
            let (length, role) = self.word();
            return (length, Some(role));
        }
        (1, self.punctuation(character))
    }

    fn punctuation(&mut self, character: char) -> Option<Role> {
        let next = self.get(self.at + 1);
        let is_in_maths = self.is_in_maths();
        let is_decimal_mark = self.before().is_ascii_digit() && next.is_ascii_digit();

        Some(match character {
            _ if character.is_whitespace() || "$\"“”„«»".contains(character) => {
                return None;
            }
            '∨' => Role::Cue(Cue::Or),
            '∧' | '&' => Role::Cue(Cue::And),
            '?' | '!' if next != '=' => Role::Stop,
            ',' | ';' if self.depth == 0 && (character == ';' || !is_decimal_mark) => Role::Comma,
            '.' if next.is_whitespace() || !is_in_maths && !next.is_ascii_digit() => Role::Stop,
            ':' if !is_in_maths || self.is_word_at(self.at + 1) => Role::Stop,
            ':' if self.ends_an_order() => Role::Stop,

            // As in "lowest-degree" and "Horner's", and a dash between words.
            '-' | '\'' | '’' if !is_in_maths && is_in_words(self.before()) => return None,
            '-' | '–' | '—'
                if !is_in_maths && next.is_whitespace() && self.is_word_at(self.at + 1) =>
            {
                return None;
            }
            '}' if self.depth == 0 => return None,

            '(' if self.is_word_at(self.at + 1) => Role::Comma,
            ')' if self.depth == 0
                && self
                    .passages
                    .iter()
                    .any(|earlier| earlier.role == Role::Comma) =>
            {
                Role::Comma
            }
            '(' | '[' | '{' | '⟨' => {
                self.depth += 1;
                Role::Maths
            }
            ')' | ']' | '}' | '⟩' => {
                self.depth = self.depth.saturating_sub(1);
                Role::Maths
            }
            _ => Role::Maths,
        })
    }

    fn word(&self) -> (usize, Role) {
        budget::spend(COST_OF_WORD);
        if let Some((length, cue)) = self.phrase() {
            return (length, Role::Cue(cue));
        }

        let run = self.run_from(self.at);
        let length = run.chars().count();

        let role = match (self.reader.cues)(&run) {
            _ if is_maths_word(&run) => Role::Maths,
            Some(cue) if length == 1 && self.stands_alone(&run) => Role::Cue(cue),
            Some(cue) if length > LONGEST_PRODUCT || length > 1 && !self.is_tied(length) => {
                Role::Cue(cue)
            }
            _ if length == 1 || length <= LONGEST_PRODUCT && self.is_product(&run) => Role::Maths,
            _ => Role::UnknownWord,
        };
        (length, role)
    }

    /// The longest known phrase of several words that starts here, and its length.
    fn phrase(&self) -> Option<(usize, Cue)> {
        let mut words = self.run_from(self.at);
        let mut end = self.at + words.chars().count();
        let mut found = None;

        for _ in 1..LONGEST_PHRASE {
            // As in "M.C.D.".
            let is_initial = self.get(end) == '.' && self.run_from(end + 1).chars().count() == 1;
            let is_joined = is_initial || self.get(end) == '-' || is_apostrophe(self.get(end));
            let start = if is_joined {
                end + 1
            } else {
                self.visible_from(end)
            };
            let next = self.run_from(start);
            if next.is_empty() {
                break;
            }

            end = start + next.chars().count();
            words = format!("{words}_{next}");
            if let Some(cue) = (self.reader.cues)(&words) {
                found = Some((end - self.at, cue));
            }
        }
        found
    }

    /// Whether a single letter that is also a word, such as "a" or "i", is that word here.
    fn stands_alone(&self, letter: &str) -> bool {
        let next = self.visible_from(self.at + 1);
        let following = self.get(next);

        // As in "Horner's" and "l'equazione". A letter with an accent is never maths.
        let is_elided =
            is_apostrophe(self.before()) || is_apostrophe(following) && self.is_word_at(next + 1);
        if !letter.is_ascii() || is_elided && !self.is_in_maths() {
            return true;
        }

        let is_spaced =
            (self.before().is_whitespace() || "{,".contains(self.before())) && next > self.at + 1;
        let is_sign_of_next = "-−±√".contains(following) && !self.get(next + 1).is_whitespace();
        let goes_on = is_operator(following) && !is_sign_of_next || ",;.?)∈".contains(following);
        let is_listed = letter == "i" && self.run_from(next) == "and";

        is_spaced
            && next < self.characters.len()
            && !goes_on
            && !is_listed
            && !self.follows_operator()
    }

    /// Whether a short word is part of a term, as in 2by².
    fn is_tied(&self, length: usize) -> bool {
        matches!(self.get(self.at + length), '^' | '²' | '³')
            || matches!(self.before(), '+' | '*' | '^')
    }

    fn is_product(&self, run: &str) -> bool {
        let next = self.get(self.visible_from(self.at + run.chars().count()));
        let touches_maths = self.is_in_maths() && !self.before().is_whitespace();

        run.is_ascii()
            && (run.contains('x') || touches_maths || self.follows_operator() || is_operator(next))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cue_of(word: &str) -> Option<Cue> {
        match word {
            "a" | "i" | "and" => Some(Cue::And),
            "by" | "z" | "s" => Some(Cue::By),
            _ => None,
        }
    }

    fn maths_in(text: &str) -> Vec<String> {
        let mut passages = Reader::new(false, |_| None, cue_of).passages(text);
        passages.retain(|passage| passage.role == Role::Maths);
        passages.into_iter().map(|passage| passage.text).collect()
    }

    #[test]
    fn the_maths_is_found_whole_between_the_words() {
        let sentences: [(&str, &[&str]); 7] = [
            (
                "Divide x^3 + a x - ab by x - a.",
                &["x^3 + a x - ab", "x - a"],
            ),
            (
                "reszta z -3x^2 + mx i W(1,5) = 2?",
                &["-3x^2 + mx", "W(1,5) = 2"],
            ),
            (
                "Factor theorem: (x^2 - 1) : (x + 1)",
                &["(x^2 - 1) : (x + 1)"],
            ),
            (
                "Lowest-degree, roots i and 2 + i, sqrt(2)",
                &["i", "2 + i", "sqrt(2)"],
            ),
            ("root 2 (twice) through (1, 3)", &["2", "(1, 3)"]),
            ("f(2) != 0 => 1/α + 1/β", &["f(2) != 0", "1/α + 1/β"]),
            (r"Horner's $\frac{1}{2}x$", &[r"\frac{1}{2}x"]),
        ];

        for (sentence, maths) in sentences {
            assert_eq!(maths_in(sentence), maths, "{sentence}");
        }
    }
}
