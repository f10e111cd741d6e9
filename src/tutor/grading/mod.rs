//! A class's hand-ins, each marked afresh against the teacher's own pack.

mod class_list;
mod figures;
mod graded;
mod mended;
mod names;

pub(crate) use class_list::ClassList;
pub(crate) use graded::{Adjustment, Graded, GradedAnswer, Listing};

use self::names::Names;
use super::known_markings::KnownMarkings;
use super::{HandIn, Report};
use crate::locale::{Language, Text};
use crate::marking::Verdict;
use crate::pack::{Adjustments, Pack, PackFault, Question};
use crate::text;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;
use std::time::Duration;

/// Papers are kept for their seed to come up again, until they hold this many questions.
const MOST_KEPT_QUESTIONS: usize = 10_000;

/// Of a longer name, a message quotes only the start.
const QUOTED: usize = 60;

/// A paper that was handed in when its time ran out is not over time.
const GRACE: Duration = Duration::from_mins(1);

/// Which of a student's sittings counts.
#[derive(Clone, Copy, PartialEq, strum::EnumString)]
#[strum(ascii_case_insensitive)]
pub(crate) enum Keep {
    First,
    Last,
    Best,
}

/// What the teacher has said about this grading.
#[derive(Default)]
pub(crate) struct Terms {
    /// The seed that was set for the whole class.
    pub seed: Option<u64>,
    /// With none, the first file counts, and within a file the latest sitting.
    pub keep: Option<Keep>,
    pub class: Option<ClassList>,
    pub adjustments: Adjustments,
    /// That the names are sorted in.
    pub language: Language,
    pub is_for_report: bool,
}

pub(crate) struct Grading<'a> {
    pub pack: &'a Pack,
    terms: Terms,
    fingerprint: String,
    papers: HashMap<u64, Rc<[Question]>>,
    known: KnownMarkings,
    /// In the file's order, which a shuffled paper does not keep. Only their ids, titles and marks
    /// hold for every student.
    pub questions: Vec<Question>,
    /// By [`HandIn::same_name`], of the name on the class list if it is there.
    students: BTreeMap<String, Graded>,
    /// Where each accepted answer that somebody gave stands in its file.
    given: BTreeSet<usize>,
    /// Why each blank file that a later one took the place of is left out after all.
    pub displaced: Vec<Text>,
}

fn quoted(name: &str) -> String {
    name.chars().take(QUOTED).collect()
}

impl Keep {
    fn prefers(self, new: &Graded, old: &Graded) -> bool {
        if new.is_blank() != old.is_blank() {
            return old.is_blank();
        }

        match self {
            Self::First => new.finished < old.finished,
            Self::Last => new.finished > old.finished,
            Self::Best => new
                .score()
                .cmp(&old.score())
                .then(old.finished.cmp(&new.finished))
                .is_gt(),
        }
    }
}

impl<'a> Grading<'a> {
    pub(crate) fn new(pack: &'a Pack, terms: Terms) -> Self {
        Self {
            pack,
            terms,
            fingerprint: pack.fingerprint(),
            papers: HashMap::new(),
            known: KnownMarkings::default(),
            questions: pack.questions(0),
            students: BTreeMap::new(),
            given: BTreeSet::new(),
            displaced: Vec::new(),
        }
    }

    /// Grades one hand-in, and gives anything that the teacher should know about it; or else why
    /// it is left out.
    pub(crate) fn add(&mut self, file: &str, hand_in: &HandIn) -> Result<Option<Text>, Text> {
        let mut graded = self.graded(file, hand_in)?;
        let mut doubts = Vec::from_iter(self.doubt_about_seed(file, hand_in));

        let count = hand_in.sittings_with_answers();
        if let Some(keep) = self.terms.keep {
            for sitting in hand_in.sittings().skip(1) {
                match self.graded(file, sitting) {
                    Ok(other) if keep.prefers(&other, &graded) => graded = other,
                    Ok(_) => {}
                    Err(reason) => doubts.push(text!("grade-sitting-left-out", file, reason)),
                }
            }
        } else if count > 1 {
            doubts.push(text!("grade-sat-again", file, count).and(&text!("grade-keep-chooses")));
        }

        hand_in.student.trim().clone_into(&mut graded.student);
        graded.sittings = hand_in
            .sittings()
            .filter(|sitting| !sitting.is_blank())
            .map(|sitting| (sitting.started, sitting.finished))
            .collect();
        doubts.extend(self.unmarked(file, &graded));

        self.enter(graded)?;
        Ok(doubts.into_iter().reduce(|all, next| all.and(&next)))
    }

    /// With no word from the teacher, the first of two files with one name counts, unless it alone is blank.
    fn enter(&mut self, mut graded: Graded) -> Result<(), Text> {
        if let Some(class) = &self.terms.class {
            graded.listing = class
                .names
                .find(&graded.student)
                .map_or(Listing::Unlisted(None), |place| {
                    Listing::Listed(class.students[place].clone())
                });
        }
        let name = match &graded.listing {
            Listing::Listed(listed) => HandIn::same_name(listed),
            _ => HandIn::same_name(&graded.student),
        };

        let Some(earlier) = self.students.get_mut(&name) else {
            self.students.insert(name, graded);
            return Ok(());
        };
        earlier.sittings.append(&mut graded.sittings);
        graded.sittings.clone_from(&earlier.sittings);

        match self.terms.keep {
            Some(keep) if keep.prefers(&graded, earlier) => *earlier = graded,
            Some(_) => {}
            None if earlier.is_blank() == graded.is_blank() => {
                let duplicate = text!(
                    "grade-duplicate",
                    student = quoted(&graded.student),
                    other = earlier.file
                );
                return Err(duplicate.and(&text!("grade-keep-chooses")));
            }
            None if graded.is_blank() => return Err(text!("grade-blank", other = earlier.file)),
            None => {
                let reason = text!("grade-blank", other = graded.file);
                self.displaced
                    .push(text!("grade-left-out", file = earlier.file, reason));
                *earlier = graded;
            }
        }
        Ok(())
    }

    /// One sitting, by itself.
    fn graded(&mut self, file: &str, sitting: &HandIn) -> Result<Graded, Text> {
        let (report, has_changed) = self.marked(sitting)?;
        if sitting.student.trim().is_empty() {
            return Err(text!("grade-no-name"));
        }

        let mut by_identity: HashMap<_, _> = report
            .rows
            .into_iter()
            .map(|row| (row.question.identity.clone(), row))
            .collect();
        let rows = self
            .questions
            .iter()
            .filter_map(|question| by_identity.remove(&question.identity));

        let mut answers = Vec::new();
        for (index, row) in rows.enumerate() {
            let mut answer = GradedAnswer::new(&row, has_changed.get(index) == Some(&true));
            let accepted = answer.adjust(&row.question, sitting.language, &self.terms.adjustments);

            self.given
                .extend(accepted.map(|accepted| accepted.place.start));
            answer.marked = self.terms.is_for_report.then(|| Box::new(row));
            answers.push(answer);
        }

        let rules = &self.pack.rules;
        let taken = sitting.finished.duration_since(sitting.started);
        Ok(Graded {
            student: String::new(),
            file: file.to_owned(),
            seed: sitting.seed,
            finished: sitting.finished,
            minutes: taken.as_mins().max(0),
            is_late: rules.due.is_some_and(|due| sitting.finished > due),
            is_over_time: rules
                .time_limit
                .is_some_and(|limit| taken.is_positive() && taken.unsigned_abs() > limit + GRACE),
            sittings: BTreeSet::new(),
            listing: Listing::NoList,
            answers,
        })
    }

    /// Also gives which of the questions have changed, if the pack has.
    fn marked(&mut self, sitting: &HandIn) -> Result<(Report, Vec<bool>), Text> {
        if sitting.fingerprint != self.fingerprint {
            if sitting.pack != self.pack.id {
                return Err(text!("grade-other-pack", pack = quoted(&sitting.pack)));
            }

            let matched = mended::matched(self.pack, &self.questions, sitting)
                .ok_or_else(|| text!("grade-other-version"))?;
            return Ok((
                Report::of_class(
                    self.pack,
                    &matched.questions,
                    &matched.answers,
                    sitting.language,
                    &mut self.known,
                ),
                matched.has_changed,
            ));
        }

        let found = sitting.answers.len();
        let wanted = self.questions.len();
        if found != wanted {
            return Err(text!("grade-answer-count", found, wanted));
        }

        let paper = self.paper(sitting.seed);
        Ok((
            Report::of_class(
                self.pack,
                &paper,
                &sitting.answers,
                sitting.language,
                &mut self.known,
            ),
            Vec::new(),
        ))
    }

    fn paper(&mut self, seed: u64) -> Rc<[Question]> {
        if self.papers.len() * self.questions.len() > MOST_KEPT_QUESTIONS {
            self.papers.clear();
        }

        let seed = if self.pack.varies() { seed } else { 0 };
        self.papers
            .entry(seed)
            .or_insert_with(|| self.pack.paper(seed).into())
            .clone()
    }

    /// An answer that could not be marked earns nothing, though it may be right.
    fn unmarked(&self, file: &str, graded: &Graded) -> Option<Text> {
        let rows = self.questions.iter().zip(&graded.answers);
        let is_overruled = |question: &Question| {
            let mut overruled = self.terms.adjustments.overruled.iter();
            overruled.any(|mark| {
                mark.question == question.id
                    && Names::new([graded.student.as_str()])
                        .find(&mark.student)
                        .is_some()
            })
        };
        let unmarked = rows.filter(|(question, answer)| {
            answer.wants_a_look()
                && answer.verdict == Some(Verdict::Unreadable)
                && !is_overruled(question)
        });
        let ids: Vec<_> = unmarked.map(|(question, _)| quoted(&question.id)).collect();

        let count = ids.len();
        (count > 0).then(|| text!("grade-unmarked", file, count, questions = ids.join(", ")))
    }

    /// A student who picks the seed can pick a classmate's variant.
    fn doubt_about_seed(&self, file: &str, hand_in: &HandIn) -> Option<Text> {
        let by_name = || HandIn::seed_of(&hand_in.student);
        let expected = self.terms.seed.unwrap_or_else(by_name);
        if !self.pack.varies() || hand_in.seed == expected {
            return None;
        }

        let seed = hand_in.seed.to_string();
        let expected = expected.to_string();
        let doubt = if self.terms.seed.is_some() {
            text!("grade-seed-not-as-given", file, seed, expected)
        } else {
            let student = quoted(&hand_in.student);
            text!("grade-seed-not-by-name", file, seed, expected, student)
        };
        Some(doubt)
    }

    /// Once every hand-in is in: gives the teacher's own marks, and finds the nearest names. The
    /// faults are those of the adjustments.
    pub(crate) fn finish(&mut self) -> Vec<PackFault> {
        self.find_nearest_names();

        let adjustments = &self.terms.adjustments;
        let keys: Vec<_> = self.students.keys().cloned().collect();
        let names = Names::new(keys.iter().map(String::as_str));
        let as_handed_in = Names::new(self.students.values().map(|graded| graded.student.as_str()));

        let mut faults = Vec::new();
        for overruled in &adjustments.overruled {
            let student = quoted(&overruled.student);
            let Some(place) = names
                .find(&overruled.student)
                .or_else(|| as_handed_in.find(&overruled.student))
            else {
                let nearest = names
                    .nearest(&student, 0..keys.len())
                    .map(|place| quoted(&self.students[&keys[place]].student));
                let unknown = text!("adjust-no-student", student)
                    .and(&text!("did-you-mean", name = nearest.unwrap_or_default()));
                faults.push(adjustments.fault_at(&overruled.place, unknown));
                continue;
            };

            let index = self
                .questions
                .iter()
                .position(|question| question.id == overruled.question);
            let Some(answer) = self
                .students
                .get_mut(&keys[place])
                .zip(index)
                .and_then(|(graded, index)| graded.answers.get_mut(index))
            else {
                continue;
            };
            if answer.adjustment == Some(Adjustment::Overruled) {
                faults.push(adjustments.fault_at(&overruled.place, text!("adjust-mark-twice")));
            }

            answer.adjustment = Some(Adjustment::Overruled);
            answer.earned = overruled.score.clone();
            answer.note.clone_from(&overruled.note);
        }
        faults
    }

    /// A name that matches nobody is most likely that of one who seems not to have handed in.
    fn find_nearest_names(&mut self) {
        let Some(class) = &self.terms.class else {
            return;
        };
        let is_missing = |&place: &usize| {
            !self
                .students
                .contains_key(&HandIn::same_name(&class.students[place]))
        };

        let mut places: Vec<_> = (0..class.students.len()).filter(is_missing).collect();
        if places.is_empty() {
            places.extend(0..class.students.len());
        }

        for graded in self.students.values_mut() {
            if let Listing::Unlisted(nearest) = &mut graded.listing {
                *nearest = class
                    .names
                    .nearest(&graded.student, places.iter().copied())
                    .map(|place| class.students[place].clone());
            }
        }
    }

    /// What the teacher should know about the grading as a whole, besides the faults in `file`, the adjustments.
    pub(crate) fn notices(&self, file: &str) -> Vec<Text> {
        let mut notices = Vec::new();

        for (index, question) in self.questions.iter().enumerate() {
            let count = self
                .students
                .values()
                .filter(|graded| graded.answers[index].has_changed)
                .count();
            if count > 0 {
                notices.push(text!("grade-mended", id = quoted(&question.id), count));
            }
        }

        for graded in self.students() {
            if let Listing::Unlisted(Some(nearest)) = &graded.listing {
                notices.push(text!(
                    "grade-unlisted",
                    student = quoted(&graded.student),
                    nearest
                ));
            }
        }

        let adjustments = &self.terms.adjustments;
        for accepted in adjustments
            .accepted
            .iter()
            .filter(|accepted| !self.given.contains(&accepted.place.start))
        {
            notices.push(
                adjustments
                    .fault_at(&accepted.place, text!("adjust-nobody-gave"))
                    .summary(file),
            );
        }
        notices
    }
}
