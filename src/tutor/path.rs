//! The way to a student's goal: lessons and practice in order, and how much of it is done.

use super::Lesson;
use crate::locale::{Language, Text};
use crate::problem::{Dice, Draft, Kind, Level, Problem};
use crate::text;
use std::collections::BTreeSet;
use strum::{EnumString, IntoStaticStr, VariantArray};

/// A placement asks about no more skills than this.
const LONGEST_PLACEMENT: usize = 6;
/// It is always the same, so that one that was left can be taken up again.
const PLACEMENT_SEED: u64 = 1;

/// This lesson has no kind of its own, and comes after the practice of the kind that it speeds up.
const SHORTCUTS: (&str, Kind) = ("shortcuts", Kind::Factor);

#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Goal {
    School,
    Course,
    Computing,
}

/// What a student has done. A tick is never taken away again.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Path {
    pub goal: Option<Goal>,
    /// The ids of the lessons that were read to the end.
    pub lessons: BTreeSet<String>,
    /// Those in which a problem was done unaided.
    pub skills: BTreeSet<Kind>,
}

#[derive(Clone, Copy)]
pub(crate) enum Stop {
    Lesson(Lesson),
    Practice(Kind),
}

impl Goal {
    pub(crate) fn title(self) -> Text {
        match self {
            Self::School => text!("goal-school"),
            Self::Course => text!("goal-course"),
            Self::Computing => text!("goal-computing"),
        }
    }

    pub(crate) fn note(self) -> Text {
        match self {
            Self::School => text!("goal-school-note"),
            Self::Course => text!("goal-course-note"),
            Self::Computing => text!("goal-computing-note"),
        }
    }

    /// Each lesson's skills stand together.
    fn skills(self) -> Vec<Kind> {
        use Kind::{
            Base, Candidates, Count, Derivative, Divide, Evaluate, Factor, Inequality, IsFactor,
            Nest, Newton, Remainder, Roots, Unknowns,
        };

        match self {
            Self::School => vec![
                Evaluate, Divide, Remainder, IsFactor, Candidates, Roots, Factor, Inequality,
                Unknowns,
            ],
            Self::Computing => vec![Evaluate, Nest, Count, Base, Derivative, Newton],
            Self::Course => {
                let lessons = Lesson::all();
                let mut skills = Kind::course();
                skills.sort_by_key(|kind| {
                    lessons.iter().position(|lesson| lesson.id == kind.lesson())
                });
                skills
            }
        }
    }
}

impl Stop {
    pub(crate) fn title(self, language: Language) -> Text {
        match self {
            Self::Lesson(lesson) => text!("stop-lesson", title = lesson.title(language)),
            Self::Practice(kind) => text!("stop-practice", title = kind.title()),
        }
    }
}

impl Path {
    fn wanted(&self) -> Vec<Kind> {
        self.goal.map_or(Vec::new(), Goal::skills)
    }

    /// Each lesson, and after it the practice of its skills.
    pub(crate) fn stops(&self) -> Vec<Stop> {
        let mut stops = Vec::new();
        for skills in self
            .wanted()
            .chunk_by(|one, other| one.lesson() == other.lesson())
        {
            stops.extend(Lesson::find(skills[0].lesson()).map(Stop::Lesson));
            stops.extend(skills.iter().copied().map(Stop::Practice));

            let (lesson, kind) = SHORTCUTS;
            if skills.contains(&kind) {
                stops.extend(Lesson::find(lesson).map(Stop::Lesson));
            }
        }
        stops
    }

    /// One who can do all that a lesson teaches need not read it.
    pub(crate) fn is_done(&self, stop: Stop) -> bool {
        match stop {
            Stop::Practice(kind) => self.skills.contains(&kind),
            Stop::Lesson(lesson) => {
                let mut taught = self.wanted();
                taught.retain(|kind| kind.lesson() == lesson.id);

                let is_known =
                    !taught.is_empty() && taught.iter().all(|kind| self.skills.contains(kind));
                is_known || self.lessons.contains(lesson.id)
            }
        }
    }

    pub(crate) fn next(&self) -> Option<Stop> {
        self.stops().into_iter().find(|&stop| !self.is_done(stop))
    }

    /// One problem for each of the first skills that have no tick yet.
    pub(crate) fn placement(&self) -> Vec<Draft> {
        let problem = |kind: Kind| {
            let mut dice = Dice::new(PLACEMENT_SEED, kind.name());
            let problem = Problem::generate(kind, Level::Two, &mut dice, |_| true)?;
            Some(problem.draft().clone())
        };

        let open = self
            .wanted()
            .into_iter()
            .filter(|kind| !self.skills.contains(kind));
        open.filter_map(problem).take(LONGEST_PLACEMENT).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locale::Locale;

    fn next_title(path: &Path) -> String {
        let title = path.next().unwrap().title(Language::ENGLISH);
        Locale::new(Language::ENGLISH).say(&title)
    }

    fn towards(goal: Goal) -> Path {
        Path {
            goal: Some(goal),
            ..Path::default()
        }
    }

    #[test]
    fn a_lesson_leads_to_its_practice_and_a_known_skill_skips_its_lesson() {
        let mut path = towards(Goal::School);
        assert_eq!(next_title(&path), "Lesson: The table");

        path.lessons.insert("table".to_owned());
        assert_eq!(next_title(&path), "Practise: Evaluate");

        path.skills.extend([
            Kind::Evaluate,
            Kind::Divide,
            Kind::Remainder,
            Kind::IsFactor,
            Kind::Candidates,
        ]);
        assert!(next_title(&path).starts_with("Lesson"));
        assert_eq!(path.placement().len(), 4);

        path.skills
            .extend([Kind::Roots, Kind::Factor, Kind::Inequality, Kind::Unknowns]);
        assert!(
            next_title(&path).starts_with("Lesson"),
            "no skill stands in for the shortcuts"
        );

        path.lessons.insert("shortcuts".to_owned());
        assert!(path.next().is_none());
    }

    #[test]
    fn the_whole_course_has_every_lesson_and_every_skill_once() {
        let stops = towards(Goal::Course).stops();
        assert_eq!(stops.len(), Lesson::all().len() + Kind::skills().count());
    }
}
