//! A self-test, one line for each question.

use super::Console;
use crate::kinds::{Preview, Verdict};
use crate::locale::Text;
use crate::store::TestRequest;
use crate::text;
use crate::tutor::{Lesson, Plan, Report, Test};
use std::io;
use std::time::Instant;

impl Console<'_> {
    pub(super) fn start_test(&mut self, request: &TestRequest) -> io::Result<()> {
        let misses = match self.desk.test(request, self.is_interactive) {
            Ok(test) => self.test(test)?.0.misses(),
            Err(reason) => return self.say(&reason),
        };
        let offer = vec![(text!("practise-misses"), ())];
        if !misses.is_empty() && self.choose(&text!("plain-next"), offer)?.is_some() {
            self.start_practice(Plan::Own(misses), false)?;
        }
        Ok(())
    }

    /// Takes a test, and gives its report and any trouble with writing the hand-in. The last line holds the score.
    pub fn test(&mut self, mut test: Test) -> io::Result<(Report, Option<Text>)> {
        self.say(&test.pack.title)?;
        self.say(&test.terms().and(&text!("plain-test-help")))?;
        if test.is_resumed {
            self.say(&text!("test-resumed"))?;
        }
        self.questions(&mut test)?;
        let report = self.desk.finish_test(&test);
        let hand_in = self.desk.hand_in(&test);
        self.notices();
        self.results(&report)?;
        hand_in.iter().flatten().try_for_each(|written| self.say(written))?;
        self.heading(&report.headline())?;
        Ok((report, hand_in.and_then(Result::err)))
    }

    fn questions(&mut self, test: &mut Test) -> io::Result<()> {
        let (start, used_before) = (Instant::now(), test.sitting.used);
        for index in test.sitting.current..test.questions.len() {
            let question = &test.questions[index];
            let place = text!("place-of", place = index + 1, count = test.questions.len());
            self.heading(
                &test.clock().map_or(place.clone(), |clock| text!("title-and-part", title = place, part = clock)),
            )?;
            self.pose(question)?;
            let typed = loop {
                let Some(typed) = self.read()? else { return Ok(()) };
                let unreadable =
                    (self.is_interactive && !typed.is_empty()).then(|| question.mark(&typed, test.sitting.language));
                match unreadable.filter(|marking| marking.verdict == Verdict::Unreadable) {
                    Some(marking) => self.point_at(&typed, marking.span.as_ref(), &marking.message)?,
                    None if self.is_interactive
                        && let Preview::Read { unreduced: Some(warning), .. } =
                            question.preview(&typed, test.sitting.language) =>
                    {
                        let again = self.ask(&warning.and(&text!("plain-keep-answer")))?;
                        break again.filter(|again| !again.is_empty()).unwrap_or(typed);
                    }
                    None => break typed,
                }
            };
            test.sitting.used = used_before + start.elapsed();
            if test.is_out_of_time() {
                return self.say(&text!("plain-time-up"));
            }
            (test.sitting.answers[index], test.sitting.current) = (typed, index + 1);
            if self.is_interactive {
                self.desk.save_test(test);
            }
        }
        Ok(())
    }

    fn results(&mut self, report: &Report) -> io::Result<()> {
        self.line("")?;
        for (index, row) in report.rows.iter().enumerate() {
            let (number, title) = (index + 1, row.question.title());
            if row.is_right() {
                self.say(&text!("plain-result-right", number, title, answer = row.given()))?;
            } else {
                self.say(&text!(
                    "plain-result-wrong",
                    number,
                    title,
                    given = row.given(),
                    answer = row.question.answer()
                ))?;
                row.marking
                    .iter()
                    .try_for_each(|marking| self.line(&format!("   {}", self.desk.locale.say(&marking.message))))?;
            }
        }
        for lesson in report.lessons().into_iter().filter(|_| !report.passed).filter_map(Lesson::find) {
            self.say(&text!("plain-lesson", title = lesson.title(self.desk.locale.language), id = lesson.id))?;
        }
        Ok(())
    }
}
