//! A sentence as cues and pieces of maths, and which of them a task has taken.

use super::Unclear;
use super::piece::{Found, Piece, Shapes, Typed};
use super::{numbering, senses};
use crate::algebra::Lettered;
use crate::locale::Language;
use crate::notation::{Cue, Passage, Role, Span};
use crate::problem::{Draft, Kind, Problem, Route};
use crate::text;

/// More parts than this are no exercise.
const MOST_PARTS: usize = 400;

/// The letters that are taken for the variable before any other, the likeliest first.
const VARIABLES: [char; 4] = ['x', 'z', 't', 'y'];

#[derive(Clone, Debug)]
pub(super) enum What {
    Cue(Cue),
    Piece(Piece),
    UnknownWord,
    Comma,
    Stop,
}

#[derive(Clone, Debug)]
pub(super) struct Part {
    pub what: What,
    pub span: Span,
    is_taken: bool,
}

#[derive(Clone)]
pub(super) struct Wording {
    pub language: Language,
    pub variable: char,
    pub parts: Vec<Part>,
    has_question_mark: bool,
}

/// Whether a task may leave the word unused, since it changes no problem into another.
fn is_soft(cue: Cue) -> bool {
    use Cue::{
        And, At, Because, By, Complex, Direct, Evaluate, Filler, Find, From, Given, Integers, Is,
        Long, Or, Polynomial, Rationals, Reals, Scheme, Shortest, Show, Then, Whether, Yes,
    };

    let is_structure = matches!(
        cue,
        And | At
            | Because
            | By
            | Filler
            | Find
            | From
            | Given
            | Is
            | Or
            | Show
            | Then
            | Whether
            | Yes
    );
    let is_setting = matches!(
        cue,
        Complex
            | Direct
            | Evaluate
            | Integers
            | Long
            | Polynomial
            | Rationals
            | Reals
            | Scheme
            | Shortest
    );
    is_structure
        || is_setting
        || cue.degree().is_some()
        || cue.number().is_some_and(|number| number > 0)
}

impl Part {
    pub(super) fn cue(&self) -> Option<Cue> {
        match self.what {
            What::Cue(cue) => Some(cue),
            _ => None,
        }
    }

    pub(super) fn piece(&self) -> Option<&Piece> {
        match &self.what {
            What::Piece(piece) => Some(piece),
            _ => None,
        }
    }
}

fn likely_variable(passages: &[Passage]) -> char {
    let maths = passages
        .iter()
        .filter(|passage| passage.role == Role::Maths);
    let all: String = maths
        .map(|passage| passage.text.replace("sqrt", "").replace('X', "x") + " ")
        .collect();

    let raised = all
        .chars()
        .zip(all.chars().skip(1))
        .find(|&(letter, next)| letter.is_ascii_lowercase() && "^²³⁴".contains(next));
    let usual = VARIABLES.into_iter().find(|&letter| all.contains(letter));
    usual
        .or(raised.map(|(letter, _)| letter))
        .unwrap_or(VARIABLES[0])
}

/// In "for which a and b x³ + ax + b …" the first b ends a list, and multiplies nothing.
fn with_listed_letters_parted(passages: Vec<Passage>, variable: char) -> Vec<Passage> {
    let is_letter = |text: &str| {
        text.len() == 1 && text.starts_with(|own: char| own.is_ascii_lowercase() && own != variable)
    };
    let mut parted: Vec<Passage> = Vec::new();

    for mut passage in passages {
        let is_due = match &parted[..] {
            [.., letter, joint] if joint.cue() == Some(Cue::And) => is_letter(&letter.text),
            [.., order] => order.cue() == Some(Cue::Find),
            [] => false,
        };

        if is_due
            && passage.role == Role::Maths
            && let Some((letter, rest)) = passage.text.split_once(' ')
            && is_letter(letter)
            && rest.starts_with(|first: char| first.is_alphanumeric() || first == '(')
            && (rest.contains(letter) || parted.last().and_then(Passage::cue) == Some(Cue::And))
        {
            let start = passage.span.start;
            parted.push(Passage {
                role: Role::Maths,
                text: letter.to_owned(),
                span: start..start + 1,
            });
            passage.text.replace_range(..2, "");
            passage.span.start += 2;
        }
        parted.push(passage);
    }
    parted
}

impl Wording {
    pub(super) fn read(sentence: &str, language: Language) -> Result<Self, Unclear> {
        let passages = language
            .reader()
            .passages(&numbering::blanked(sentence, language));
        if passages.len() > MOST_PARTS {
            return Err(Unclear::new(text!("sentence-too-long"), None));
        }

        let variable = likely_variable(&passages);
        let shapes = Shapes {
            reader: language.reader().with_variable(variable),
            variable,
            numbers_roots: sentence.contains(&format!("{variable}1")),
        };
        let mut wording = Self {
            language,
            variable,
            parts: Vec::new(),
            has_question_mark: sentence.contains('?'),
        };

        for passage in with_listed_letters_parted(passages, variable) {
            let what = match passage.role {
                Role::Cue(Cue::Divides | Cue::Divisor) => What::Cue(Cue::Divisible),
                Role::Cue(cue) => wording.spelt_number(cue).unwrap_or(What::Cue(cue)),
                Role::UnknownWord => What::UnknownWord,
                Role::Comma => What::Comma,
                Role::Stop => What::Stop,
                Role::Maths => match shapes.find(&passage.text) {
                    Ok(Found::Cue(cue)) => What::Cue(cue),
                    Ok(Found::Piece(piece)) => What::Piece(piece),
                    Err(_) if passage.text.chars().all(char::is_alphanumeric) => {
                        What::Piece(Piece::Numeral(passage.text))
                    }
                    Err(error) => {
                        let error = error.moved_by(passage.span.start);
                        return Err(Unclear::new(error.explain(sentence), Some(error.span)));
                    }
                },
            };
            wording.parts.push(Part {
                what,
                span: passage.span,
                is_taken: false,
            });
        }

        wording.pass_over_the_variable();
        senses::settle(&mut wording.parts);
        Ok(wording)
    }

    /// The number that a word spells, where one is due: "degree three", "the remainder is zero".
    fn spelt_number(&self, cue: Cue) -> Option<What> {
        let number = cue.number()?;
        let previous = self
            .parts
            .iter()
            .rev()
            .find(|part| part.cue() != Some(Cue::Is))?
            .cue()?;

        let typed = Typed {
            text: number.to_string(),
            value: Lettered::constant(number),
        };
        matches!(
            previous,
            Cue::Remainder | Cue::Degree | Cue::Base | Cue::Multiplicity
        )
        .then_some(What::Piece(Piece::Number(typed)))
    }

    /// The x of "solve for x" is no polynomial, though that of "divide by x" is.
    fn pass_over_the_variable(&mut self) {
        let bare = Lettered::letter(self.variable);
        let is_division = self.has(&[Cue::Divide, Cue::Remainder, Cue::Divisible]);

        for at in 0..self.parts.len() {
            let is_bare =
                matches!(self.parts[at].piece(), Some(Piece::Poly(poly)) if poly.value == bare);
            let is_divisor = is_division && self.follows(at, Cue::By);
            if is_bare && !is_divisor {
                self.parts[at].what = What::Cue(Cue::Filler);
            }
        }
    }

    /// The maths and the telling words that no task has taken.
    pub(super) fn left_over(&self) -> impl Iterator<Item = &Part> {
        self.open()
            .map(|(_, part)| part)
            .filter(|part| match part.what {
                What::Cue(cue) => !is_soft(cue),
                What::Piece(_) => true,
                What::UnknownWord | What::Comma | What::Stop => false,
            })
    }

    /// The first word that is not known, or that tells of something that no task has made sense of.
    pub(super) fn first_strange(&self) -> Option<&Part> {
        let telling = self.left_over().find(|part| part.cue().is_some());
        telling.or_else(|| {
            self.parts
                .iter()
                .find(|part| matches!(part.what, What::UnknownWord))
        })
    }

    /// Whether the shape of the maths may say what the task is.
    pub(super) fn has_only_known_words(&self) -> bool {
        !self
            .parts
            .iter()
            .any(|part| matches!(part.what, What::UnknownWord))
    }

    fn open(&self) -> impl Iterator<Item = (usize, &Part)> {
        self.parts
            .iter()
            .enumerate()
            .filter(|(_, part)| !part.is_taken)
    }

    pub(super) fn places_of(&self, cues: &[Cue]) -> Vec<usize> {
        let found = self
            .open()
            .filter(|(_, part)| part.cue().is_some_and(|cue| cues.contains(&cue)));
        found.map(|(at, _)| at).collect()
    }

    pub(super) fn place_of(&self, cues: &[Cue]) -> Option<usize> {
        self.places_of(cues).first().copied()
    }

    pub(super) fn is_open(&self, at: usize) -> bool {
        !self.parts[at].is_taken
    }

    pub(super) fn has_piece(&self, is_wanted: impl Fn(&Piece) -> bool) -> bool {
        self.open()
            .any(|(_, part)| part.piece().is_some_and(&is_wanted))
    }

    /// Whether one of `cues` stands beside a word for roots, as in "the positive solutions".
    pub(super) fn qualifies_roots(&self, cues: &[Cue]) -> bool {
        let is_root = |part: &Part| matches!(part.cue(), Some(Cue::Root | Cue::Solve));
        let is_cue = |part: &Part| part.cue().is_some_and(|cue| cues.contains(&cue));

        let mut pairs = self.parts.windows(2);
        pairs.any(|pair| pair.iter().any(is_root) && pair.iter().any(is_cue))
    }

    pub(super) fn has(&self, cues: &[Cue]) -> bool {
        !self.places_of(cues).is_empty()
    }

    /// Takes all of these cues, and gives whether there were any.
    pub(super) fn take(&mut self, cues: &[Cue]) -> bool {
        let places = self.places_of(cues);
        for &at in &places {
            self.take_at(at);
        }
        !places.is_empty()
    }

    pub(super) fn take_at(&mut self, at: usize) {
        self.parts[at].is_taken = true;
    }

    /// What `pick` makes of each piece that is not taken yet, and where that stands.
    pub(super) fn pieces<T>(&self, pick: impl Fn(&Piece) -> Option<T>) -> Vec<(usize, T)> {
        self.open()
            .filter_map(|(at, part)| Some((at, pick(part.piece()?)?)))
            .collect()
    }

    pub(super) fn take_pieces<T>(&mut self, pick: impl Fn(&Piece) -> Option<T>) -> Vec<T> {
        let (places, picked): (Vec<_>, _) = self.pieces(pick).into_iter().unzip();
        for at in places {
            self.take_at(at);
        }
        picked
    }

    pub(super) fn take_first<T>(&mut self, pick: impl Fn(&Piece) -> Option<T>) -> Option<T> {
        let (at, picked) = self.pieces(pick).into_iter().next()?;
        self.take_at(at);
        Some(picked)
    }

    /// Takes the number that `cue` stands next to, and the cue.
    pub(super) fn take_number_for(&mut self, cue: Cue) -> Option<String> {
        let numbers = self.pieces(number);
        let (at, typed) = numbers
            .into_iter()
            .find(|&(at, _)| self.follows(at, cue) || self.precedes(at, cue))?;

        self.take_at(at);
        self.take(&[cue]);
        Some(typed.text)
    }

    pub(super) fn first_poly(&self) -> Option<Typed> {
        self.pieces(poly_or_equation)
            .into_iter()
            .next()
            .map(|(_, poly)| poly)
    }

    /// Takes the polynomial that the problem is about: of those that nothing is divided by, the highest.
    pub(super) fn take_subject(&mut self) -> Option<Typed> {
        let all = self.pieces(poly_or_equation);
        let is_divisor = |at: usize| all.len() > 1 && self.follows(at, Cue::By);

        let (at, subject) = all
            .iter()
            .rev()
            .max_by_key(|(at, poly)| (!is_divisor(*at), poly.value.degree_in(self.variable)))?
            .clone();
        self.take_at(at);
        Some(subject)
    }

    /// The cues from `at` back to the last maths or the start of the sentence, the nearest first.
    pub(super) fn cues_before(&self, at: usize) -> impl Iterator<Item = (usize, Cue)> {
        Self::cues_until_maths(self.parts[..at].iter().enumerate().rev())
    }

    pub(super) fn cues_after(&self, at: usize) -> impl Iterator<Item = (usize, Cue)> {
        Self::cues_until_maths(self.parts.iter().enumerate().skip(at + 1))
    }

    fn cues_until_maths<'a>(
        parts: impl Iterator<Item = (usize, &'a Part)>,
    ) -> impl Iterator<Item = (usize, Cue)> {
        let near = parts.take_while(|(_, part)| !matches!(part.what, What::Piece(_) | What::Stop));
        near.filter_map(|(at, part)| Some((at, part.cue()?)))
    }

    /// Whether the nearest word before `at` that tells anything is `cue`.
    pub(super) fn follows(&self, at: usize, cue: Cue) -> bool {
        let mut before = self.cues_before(at).map(|(_, own)| own);
        let tells = |own: Cue| {
            !matches!(own, Cue::Filler | Cue::Polynomial | Cue::Is) && own.degree().is_none()
        };
        before.find(|&own| own == cue || tells(own)) == Some(cue)
    }

    fn precedes(&self, at: usize, cue: Cue) -> bool {
        self.parts.get(at + 1).and_then(Part::cue) == Some(cue)
    }

    /// The one of `cues` that says what the piece at `at` is, and its place. It stands before the piece
    /// or after it, or before or after the list that the piece is in.
    pub(super) fn label(&self, at: usize, cues: &[Cue]) -> Option<(usize, Cue)> {
        let is_wanted = |(_, cue): &(usize, Cue)| cues.contains(cue);
        let clause_after = |at: usize| {
            self.cues_after(at)
                .take_while(|&(_, cue)| cue != Cue::And || self.is_article(cue, at))
                .find(is_wanted)
        };

        let first = self.end_of_list(at, |at| at.checked_sub(1));
        let last = self.end_of_list(at, |at| Some(at + 1));
        let says_is = self
            .cues_after(last)
            .next()
            .is_some_and(|(_, cue)| cue == Cue::Is);

        let before = self.cues_before(first).find(is_wanted);
        let before = before.or_else(|| self.label_before_subject(first).filter(is_wanted));
        let after = clause_after(last);
        if says_is {
            after.or(before)
        } else {
            before.or(after)
        }
    }

    /// The "root" of "one root of … is 2", for the 2 at `at`.
    fn label_before_subject(&self, at: usize) -> Option<(usize, Cue)> {
        let subject = self.parts[..at]
            .iter()
            .rposition(|part| part.piece().is_some())?;
        let is_subject = self.parts[subject]
            .piece()
            .and_then(poly_or_equation)
            .is_some();
        if !is_subject || self.is_open(subject) || !self.follows(at, Cue::Is) {
            return None;
        }

        let is_label = |cue| matches!(cue, Cue::Root | Cue::Zero | Cue::Solve | Cue::Factor);
        self.cues_before(subject).find(|&(_, cue)| is_label(cue))
    }

    /// In "2 is a root" and "is 2 a root" the "a" is no Czech "and".
    fn is_article(&self, cue: Cue, after: usize) -> bool {
        let is_verb = |near: Option<(usize, Cue)>| matches!(near, Some((_, Cue::Is)));
        cue == Cue::And
            && (is_verb(self.cues_after(after).next()) || is_verb(self.cues_before(after).next()))
    }

    /// The furthest piece in one direction that only commas and "and" part from the one at `at`.
    fn end_of_list(&self, at: usize, step: impl Fn(usize) -> Option<usize>) -> usize {
        let sort = |at: usize| self.parts[at].piece().map(std::mem::discriminant);
        let mut end = at;
        let mut next = step(at);

        while let Some(place) = next
            && let Some(part) = self.parts.get(place)
        {
            match part.what {
                What::Piece(_) if sort(place) == sort(at) && !part.is_taken => end = place,
                What::Comma | What::Cue(Cue::And | Cue::By) => {}
                _ => break,
            }
            next = step(place);
        }
        end
    }

    /// Whether it asks for a yes or a no, or for a proof, and then for nothing else.
    pub(super) fn is_yes_or_no(&self) -> bool {
        let asking = self.place_of(&[Cue::Whether, Cue::Show]);

        // "Determine whether" is one question, but "solve …, and show your working" is an order.
        let leads_to_asking =
            |at: usize| self.cues_after(at).any(|(place, _)| Some(place) == asking);
        let orders = self.places_of(&[Cue::Find, Cue::Solve, Cue::Factorise]);
        let asks_more = !orders.into_iter().all(leads_to_asking);
        let starts_with_is = self.parts.first().and_then(Part::cue) == Some(Cue::Is);

        (asking.is_some() || starts_with_is || self.has_question_mark) && !asks_more
    }

    /// The draft, by the route that the sentence names if that fits it.
    pub(super) fn draft(&self, kind: Kind, inputs: &[(&str, &str)]) -> Option<Draft> {
        let draft = Draft::from_names(kind, self.language, inputs).ok()?;
        let named = [
            (Cue::Long, Route::Long),
            (Cue::Direct, Route::Direct),
            (Cue::Shortest, Route::Shortest),
            (Cue::Scheme, Route::Scheme),
        ];

        let routed = named
            .into_iter()
            .filter(|&(cue, _)| self.has(&[cue]))
            .map(|(_, route)| draft.clone().by_route(route));
        let fitting = routed
            .into_iter()
            .find(|routed| Problem::new(routed.clone()).is_ok());
        Some(fitting.unwrap_or(draft))
    }
}

pub(super) fn poly(piece: &Piece) -> Option<Typed> {
    match piece {
        Piece::Poly(poly) => Some(poly.clone()),
        _ => None,
    }
}

fn poly_or_equation(piece: &Piece) -> Option<Typed> {
    match piece {
        Piece::Poly(poly) | Piece::Equation(poly) => Some(poly.clone()),
        _ => None,
    }
}

/// By itself, or as the value of the variable.
pub(super) fn number(piece: &Piece) -> Option<Typed> {
    match piece {
        Piece::Number(number) | Piece::Place(number) => Some(number.clone()),
        _ => None,
    }
}
