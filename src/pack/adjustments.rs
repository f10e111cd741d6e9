//! A teacher's last word on the marks: questions that do not count, answers that are right as well,
//! and marks given by hand.

use super::decode::decoded_texts;
use super::fault::locate;
use super::remarks::{ByteRange, Remark, Remarks};
use super::shape::entries::Entries;
use super::shape::value::{self, TomlValue, WithPlace};
use super::syntax::BrokenLines;
use super::{Pack, PackFault, Question};
use crate::algebra::{Rational, budget};
use crate::locale::{Language, Text};
use crate::problem::suggest;
use crate::text;
use std::collections::BTreeSet;
use toml::de::DeTable;

const ENTRIES: [&str; 3] = ["void", "accept", "mark"];
const ACCEPT_ENTRIES: [&str; 3] = ["question", "answer", "note"];
const MARK_ENTRIES: [&str; 4] = ["student", "question", "score", "note"];

#[derive(Default)]
pub(crate) struct Adjustments {
    /// The ids of the questions that count for nobody.
    pub void: BTreeSet<String>,
    pub accepted: Vec<Accepted>,
    pub overruled: Vec<Overruled>,
    /// That the answers are typed in.
    pub language: Language,
    text: String,
}

pub(crate) struct Accepted {
    pub questions: Vec<String>,
    pub answer: String,
    pub note: Option<String>,
    pub place: ByteRange,
}

pub(crate) struct Overruled {
    pub student: String,
    pub question: String,
    pub score: Rational,
    pub note: Option<String>,
    pub place: ByteRange,
}

struct Builder<'a> {
    questions: &'a [Question],
    remarks: Remarks,
    built: Adjustments,
}

impl Adjustments {
    /// `language` is the teacher's, for where the pack names none.
    pub(crate) fn from_bytes(
        bytes: &[u8],
        pack: &Pack,
        language: Language,
    ) -> Result<Self, Vec<PackFault>> {
        let language = pack.language.unwrap_or(language);
        let text = decoded_texts(bytes, language).swap_remove(0);
        let (root, errors) = DeTable::parse_recoverable(&text);

        let mut builder = Builder {
            questions: &pack.questions(0),
            remarks: Remarks::default(),
            built: Self {
                language,
                ..Self::default()
            },
        };
        let broken_lines = BrokenLines::find(&text, &errors, &mut builder.remarks);
        let syntax_faults = builder.remarks.faults.len();

        builder.read(&Entries::new(root.get_ref(), &ENTRIES));
        builder.remarks.withdraw_after(syntax_faults, |fault| {
            broken_lines.contain(fault.place.start)
        });

        if !builder.remarks.faults.is_empty() {
            return Err(locate(&text, builder.remarks.faults));
        }
        Ok(Self {
            text: text.clone(),
            ..builder.built
        })
    }

    /// For what shows only beside the hand-ins.
    pub(crate) fn fault_at(&self, place: &ByteRange, message: Text) -> PackFault {
        locate(&self.text, vec![Remark::new(place.clone(), message)]).swap_remove(0)
    }
}

impl<'a> Builder<'a> {
    fn read(&mut self, entries: &Entries) {
        self.remarks.faults.extend(entries.misnamed.clone());
        let listed = |name| entries.get(name).into_iter().flat_map(value::items);

        for item in listed("void") {
            let id = self.remarks.accept(value::word(item));
            let named = id.map(|id| self.named(&id)).unwrap_or_default();
            self.built
                .void
                .extend(named.iter().map(|question| question.id.clone()));

            if self.built.void.len() == self.questions.len() && !named.is_empty() {
                self.remarks.fault(item.span(), text!("adjust-all-void"));
            }
        }

        for item in listed("accept") {
            let accepted = self.accepted(item);
            self.built.accepted.extend(accepted);
        }
        for item in listed("mark") {
            let overruled = self.overruled(item);
            self.built.overruled.extend(overruled);
        }
    }

    /// The question with this id, or all those of the exercise that has it.
    fn named(&mut self, id: &WithPlace<String>) -> Vec<&'a Question> {
        let with = |fits: &dyn Fn(&str) -> bool| -> Vec<_> {
            self.questions
                .iter()
                .filter(|question| fits(&question.id))
                .collect()
        };

        let mut named = with(&|own| own == id.value);
        if named.is_empty() {
            named = with(&|own| {
                own.strip_prefix(&id.value)
                    .is_some_and(|rest| rest.starts_with('.'))
            });
        }

        if named.is_empty() {
            let ids = self
                .questions
                .iter()
                .take(100)
                .map(|question| question.id.as_str());
            let unknown = text!("adjust-no-question", id = value::quoted(&id.value));
            self.remarks
                .fault(id.place.clone(), unknown.and(&suggest(&id.value, ids)));
        }
        named
    }

    /// The value of each of `names`, of which only the last may be left out.
    fn words<const N: usize>(
        &mut self,
        item: TomlValue,
        names: [&str; N],
    ) -> Option<[Option<WithPlace<String>>; N]> {
        let entries = self.remarks.accept(Entries::of(item, &names))?;
        self.remarks.faults.extend(entries.misnamed.clone());

        for key in names[..N - 1]
            .iter()
            .filter(|name| entries.get(name).is_none() && entries.misnamed.is_empty())
        {
            self.remarks
                .fault(item.span(), text!("adjust-missing", key));
        }
        Some(names.map(|name| {
            self.remarks
                .accept(value::typed_maths(entries.get(name)?))
                .map(|typed| WithPlace {
                    value: typed.text,
                    place: typed.place,
                })
        }))
    }

    fn accepted(&mut self, item: TomlValue) -> Option<Accepted> {
        let [question, answer, note] = self.words(item, ACCEPT_ENTRIES)?;
        let question = question?;
        let named = self.named(&question);

        if named.iter().any(|other| other.part != named[0].part) {
            return self.remarks.refuse(
                question.place,
                text!("adjust-one-question", id = named[0].id),
            );
        }
        let answer = answer?;
        Some(Accepted {
            questions: named.iter().map(|question| question.id.clone()).collect(),
            answer: answer.value,
            note: note.map(|note| note.value),
            place: answer.place,
        })
    }

    fn overruled(&mut self, item: TomlValue) -> Option<Overruled> {
        let [student, question, score, note] = self.words(item, MARK_ENTRIES)?;
        let id = question?;

        let question = match self.named(&id)[..] {
            [] => return None,
            [only] if self.built.void.contains(&only.id) => {
                return self.remarks.refuse(id.place, text!("adjust-mark-on-void"));
            }
            [only] => only,
            [first, ..] => {
                return self
                    .remarks
                    .refuse(id.place, text!("adjust-one-question", id = first.id));
            }
        };

        let typed = score?;
        let read = || {
            Language::ENGLISH
                .reader()
                .number(&typed.value.replace(',', "."))
                .ok()?
                .as_rational()
                .cloned()
        };
        let score = budget::if_affordable(budget::PREVIEW, read).flatten();
        let Some(score) = score.filter(|score| score.sign().is_ge() && *score <= question.marks)
        else {
            return self.remarks.refuse(
                typed.place,
                text!("adjust-score-wanted", most = question.marks),
            );
        };

        let student = student?;
        Some(Overruled {
            student: student.value,
            question: question.id.clone(),
            score,
            note: note.map(|note| note.value),
            place: student.place,
        })
    }
}
