//! A self-test, one line for each question.

use super::Console;
use crate::locale::Text;
use crate::marking::{Preview, Verdict};
use crate::pack::Question;
use crate::problem::Draft;
use crate::session::HandedIn;
use crate::session::TestRequest;
use crate::text;
use crate::tutor::{Lesson, Plan, Report, Test};
use std::io;
use std::time::{Duration, Instant};

/// How often the clock of a timed test is saved while the student thinks.
const CLOCK_TICK: Duration = Duration::from_secs(1);

enum Offer {
    Misses(Vec<Draft>),
    Save,
}

impl Console<'_> {
    pub(super) fn start_test(&mut self, request: &TestRequest) -> io::Result<()> {
        let mut test = match self.desk.test(request, self.is_interactive) {
            Ok(test) => test,
            Err(reason) => return self.say(&reason),
        };
        let (report, trouble) = self.test(&mut test)?;
        trouble.iter().try_for_each(|trouble| self.say(trouble))?;
        loop {
            let misses = Some(report.misses()).filter(|misses| !misses.is_empty());
            let mut offers = Vec::from_iter(
                misses.map(|misses| (text!("practise-misses"), Offer::Misses(misses))),
            );
            offers.extend(
                test.can_be_graded()
                    .then(|| (text!("plain-save"), Offer::Save)),
            );
            match if offers.is_empty() {
                None
            } else {
                self.choose(&text!("plain-next"), offers)?
            } {
                Some(Offer::Misses(misses)) => self.start_practice(Plan::Own(misses), false)?,
                Some(Offer::Save) => {
                    let Some(name) = self
                        .ask(&text!("hand-in-ask"))?
                        .filter(|name| !name.is_empty())
                    else {
                        continue;
                    };
                    let (Ok(said) | Err(said)) = self.desk.write_hand_in_here(&test, &name);
                    self.say(&said)?;
                }
                None => return Ok(()),
            }
        }
    }

    /// Takes a test, and gives its report and any trouble with writing the hand-in. The last line holds the score.
    pub(crate) fn test(&mut self, test: &mut Test) -> io::Result<(Report, Option<Text>)> {
        self.say(&test.pack.title)?;
        self.say(&test.terms().and(&text!("plain-test-help")))?;
        if test.is_resumed {
            self.say(&text!("test-resumed"))?;
        }
        self.questions(test)?;
        let HandedIn {
            report,
            file: hand_in,
        } = self.desk.submit_test(test);
        self.notices();
        self.results(&report)?;
        hand_in
            .iter()
            .flatten()
            .try_for_each(|written| self.say(written))?;
        self.heading(&report.headline())?;
        Ok((report, hand_in.and_then(Result::err)))
    }

    /// Asks from where the test was left, and any earlier question that has no answer. An empty line keeps what is there.
    fn questions(&mut self, test: &mut Test) -> io::Result<()> {
        let (mut since, left_at) = (Instant::now(), test.sitting.current);
        for index in 0..test.questions.len() {
            let (question, kept) = (
                test.questions[index].clone(),
                test.sitting.answers[index].clone(),
            );
            if index < left_at && !kept.is_empty() {
                continue;
            }
            let place = text!("place-of", place = index + 1, count = test.questions.len());
            self.heading(&test.clock().map_or(place.clone(), |clock| {
                text!("title-and-part", title = place, part = clock)
            }))?;
            self.pose(&question)?;
            if !kept.is_empty() {
                self.say(&text!("plain-kept-answer", answer = kept))?;
            }
            let typed = self.answer(&question, test, &mut since)?;
            if test.is_out_of_time() {
                return self.say(&text!("test-time-up"));
            }
            let Some(typed) = typed else { break };
            (test.sitting.answers[index], test.sitting.current) =
                (if typed.is_empty() { kept } else { typed }, index + 1);
            if self.is_interactive {
                self.desk.save_test(test);
            }
        }
        Ok(())
    }

    /// A person is asked again after a typo or an unreduced number, and a pipe is not.
    fn answer(
        &mut self,
        question: &Question,
        test: &mut Test,
        since: &mut Instant,
    ) -> io::Result<Option<String>> {
        let language = test.sitting.language;
        while let Some(typed) = self.timed_line(test, since)? {
            if !self.is_interactive || typed.is_empty() {
                return Ok(Some(typed));
            }
            match (
                question.mark(&typed, language),
                question.preview(&typed, language),
            ) {
                (marking, _) if marking.verdict == Verdict::Unreadable => {
                    self.point_at(&typed, marking.span.as_ref(), &marking.message)?
                }
                (
                    _,
                    Preview::Read {
                        unreduced: Some(warning),
                        ..
                    },
                ) => {
                    self.say(&warning.and(&text!("plain-keep-answer")))?;
                    return Ok(self
                        .timed_line(test, since)?
                        .filter(|again| !again.is_empty())
                        .or(Some(typed)));
                }
                _ => return Ok(Some(typed)),
            }
        }
        Ok(None)
    }

    /// The next line, with the clock running and saved meanwhile. `None` at the end of input or of the time.
    fn timed_line(&mut self, test: &mut Test, since: &mut Instant) -> io::Result<Option<String>> {
        let mut charge = |test: &mut Test| {
            test.sitting.used += std::mem::replace(since, Instant::now()).elapsed()
        };
        self.prompt()?;
        while self.is_interactive
            && test
                .time_left()
                .is_some_and(|left| !self.has_line_within(left.min(CLOCK_TICK)))
        {
            charge(test);
            self.desk.save_test(test);
            if test.is_out_of_time() {
                return self.line("").map(|()| None);
            }
        }
        let typed = self.next_line()?;
        charge(test);
        Ok(typed)
    }

    fn results(&mut self, report: &Report) -> io::Result<()> {
        self.line("")?;
        for (index, row) in report.rows.iter().enumerate() {
            let (number, title) = (index + 1, row.question.title());
            if row.is_right() {
                self.say(&text!(
                    "plain-result-right",
                    number,
                    title,
                    answer = row.given()
                ))?;
            } else {
                self.say(&text!(
                    "plain-result-wrong",
                    number,
                    title,
                    given = row.given(),
                    answer = row.question.answer()
                ))?;
                row.marking.iter().try_for_each(|marking| {
                    self.line(&format!("   {}", self.desk.locale.say(&marking.message)))
                })?;
            }
        }
        for lesson in report
            .lessons()
            .into_iter()
            .filter(|_| !report.passed)
            .filter_map(Lesson::find)
        {
            self.say(&text!(
                "plain-lesson",
                title = lesson.title(self.desk.locale.language),
                id = lesson.id
            ))?;
        }
        Ok(())
    }
}
