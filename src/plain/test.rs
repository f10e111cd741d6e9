//! A self-test, one line for each question.

use super::Console;
use super::console::has_line_within;
use crate::locale::Text;
use crate::marking::{Preview, Verdict};
use crate::pack::{Format, Question};
use crate::problem::Draft;
use crate::session::{Begin, HandedIn, TestRequest};
use crate::text;
use crate::tutor::{Lesson, MarkedQuestion, Report, Test};
use std::io;
use std::time::{Duration, Instant};

/// How often the clock of a timed test is read while the student thinks.
const CLOCK_TICK: Duration = Duration::from_secs(1);

/// A test that is over.
pub(super) struct Taken {
    pub report: Report,
    /// Why the hand-in could not be written.
    pub trouble: Option<Text>,
}

/// What a student may do after a test.
enum FollowUp {
    PractiseMisses(Vec<Draft>),
    SaveHandIn,
}

/// Counts the time that has not yet been charged to a test.
struct Stopwatch {
    since: Instant,
}

impl Stopwatch {
    fn start() -> Self {
        let since = Instant::now();
        Self { since }
    }

    fn charge(&mut self, test: &mut Test) {
        let now = Instant::now();
        test.sitting.used += now - self.since;
        self.since = now;
    }
}

impl Console<'_> {
    pub(super) fn start_test(&mut self, request: &TestRequest) -> io::Result<()> {
        let begin = if self.is_interactive {
            Begin::WhereLeft
        } else {
            Begin::Afresh
        };

        let mut test = match self.desk.test(request, begin) {
            Ok(test) => test,
            Err(cannot) => return self.say(&cannot.reason()),
        };

        let Taken { report, trouble } = self.test(&mut test)?;
        if let Some(trouble) = trouble {
            self.say(&trouble)?;
        }

        while let Some(follow_up) = self.choose_follow_up(&test, &report)? {
            match follow_up {
                FollowUp::PractiseMisses(misses) => self.practise_problems(misses)?,
                FollowUp::SaveHandIn => self.save_hand_in(&test)?,
            }
        }

        Ok(())
    }

    fn choose_follow_up(&mut self, test: &Test, report: &Report) -> io::Result<Option<FollowUp>> {
        let misses = if test.pack.rules.reveal {
            report.misses()
        } else {
            Vec::new()
        };

        let mut choices = Vec::new();
        if !misses.is_empty() {
            choices.push((text!("practise-misses"), FollowUp::PractiseMisses(misses)));
        }
        if test.can_be_graded() {
            choices.push((text!("plain-save"), FollowUp::SaveHandIn));
        }

        if choices.is_empty() {
            return Ok(None);
        }
        self.choose(&text!("plain-next"), choices)
    }

    fn save_hand_in(&mut self, test: &Test) -> io::Result<()> {
        let Some(name) = self.ask_or_go_back(&text!("hand-in-ask"))? else {
            return Ok(());
        };

        let (Ok(said) | Err(said)) = self.desk.save_hand_in(test, &name);
        self.say(&said)
    }

    /// A test that shows no score is of no use without its hand-in.
    fn offer_hand_in(&mut self, test: &Test) -> io::Result<()> {
        if self.is_interactive {
            self.save_hand_in(test)
        } else {
            self.say(&text!("test-sealed-needs-flag"))
        }
    }

    /// Takes a test. The last line holds the score.
    pub(super) fn test(&mut self, test: &mut Test) -> io::Result<Taken> {
        self.say(&test.pack.title)?;
        self.say(&test.terms().and(&text!("plain-test-help")))?;
        if test.is_resumed {
            self.say(&text!("test-resumed"))?;
        }

        // With a time limit, the sitting is kept from its first moment.
        if self.is_interactive && test.time_left().is_some() {
            self.desk.save_test(test);
        }

        self.questions(test)?;
        let HandedIn { report, file } = self.desk.submit_test(test);
        self.notices();

        if test.pack.rules.reveal {
            self.results(test, &report)?;
        } else if file.is_none() {
            self.offer_hand_in(test)?;
        }
        if let Some(Ok(written)) = &file {
            self.say(written)?;
        }
        self.heading(&if test.pack.rules.reveal {
            report.headline()
        } else {
            text!("test-sealed")
        })?;

        let trouble = file.and_then(Result::err);
        Ok(Taken { report, trouble })
    }

    /// Asks from where the test was left, and any earlier question that has no answer. An empty
    /// line keeps what is there.
    fn questions(&mut self, test: &mut Test) -> io::Result<()> {
        let mut stopwatch = Stopwatch::start();
        let left_at = test.sitting.current;

        for index in 0..test.questions.len() {
            let kept = &test.sitting.answers[index];
            if index < left_at && !kept.is_empty() {
                continue;
            }

            let question = test.questions[index].clone();
            self.heading(&place_and_clock(test, index))?;
            self.pose(&question)?;
            if !kept.is_empty() {
                self.say(&text!("plain-kept-answer", answer = kept))?;
            }

            let typed = self.answer(&question, test, &mut stopwatch)?;
            if test.is_out_of_time() {
                return self.say(&text!("test-time-up"));
            }
            let Some(typed) = typed else {
                break;
            };

            if !typed.is_empty() {
                test.sitting.answers[index] = typed;
            }
            test.sitting.current = index + 1;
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
        stopwatch: &mut Stopwatch,
    ) -> io::Result<Option<String>> {
        let language = test.sitting.language;

        while let Some(typed) = self.timed_line(test, stopwatch)? {
            if !self.is_interactive || typed.is_empty() {
                return Ok(Some(typed));
            }

            let marking = question.mark(&typed, language);
            if marking.verdict == Verdict::Unreadable {
                self.point_at(&typed, marking.span.as_ref(), &marking.message)?;
                continue;
            }

            if let Preview::Read { unreduced, .. } = question.preview(&typed, language)
                && let Some(warning) = unreduced
            {
                self.say(&warning.and(&text!("plain-keep-answer")))?;

                if let Some(again) = self.timed_line(test, stopwatch)?
                    && !again.is_empty()
                {
                    return Ok(Some(again));
                }
            }

            return Ok(Some(typed));
        }

        Ok(None)
    }

    /// The next line, with the clock running and saved meanwhile. `None` at the end of input or of
    /// the time.
    fn timed_line(
        &mut self,
        test: &mut Test,
        stopwatch: &mut Stopwatch,
    ) -> io::Result<Option<String>> {
        self.prompt()?;

        while self.is_interactive
            && let Some(left) = test.time_left()
            && !has_line_within(left.min(CLOCK_TICK))
        {
            stopwatch.charge(test);
            self.desk.save_clock(test);

            if test.is_out_of_time() {
                self.line("")?;
                return Ok(None);
            }
        }

        let typed = self.next_line()?;
        stopwatch.charge(test);
        Ok(typed)
    }

    fn results(&mut self, test: &Test, report: &Report) -> io::Result<()> {
        self.line("")?;

        for (index, row) in report.rows.iter().enumerate() {
            let (number, title) = label(test, index, row);
            let given = row.given();

            if row.is_right() {
                self.say(&text!("plain-result-right", number, title, answer = given))?;
                if !row.follows {
                    continue;
                }
            } else {
                let answer = row.question.answer();
                let line = if row.is_unmarked() {
                    text!("plain-result-unmarked", number, title, given, answer)
                } else {
                    text!("plain-result-wrong", number, title, given, answer)
                };
                self.say(&line)?;
            }

            if let Some(marking) = &row.marking {
                let why = self.desk.locale.say(&marking.message);
                self.line(&format!("   {why}"))?;
            }
        }

        if !report.passed {
            self.suggest_lessons(report)?;
        }
        Ok(())
    }

    fn suggest_lessons(&mut self, report: &Report) -> io::Result<()> {
        for lesson in report.lessons().into_iter().filter_map(Lesson::find) {
            let title = lesson.title(self.desk.locale.language);
            self.say(&text!("plain-lesson", title, id = lesson.id))?;
        }
        Ok(())
    }
}

fn place_and_clock(test: &Test, index: usize) -> Text {
    let place = test.place(index);
    match test.clock() {
        Some(clock) => text!("title-and-part", title = place, part = clock),
        None => place,
    }
}

/// Scripts read the results of a format 1 pack by their numbers, so there the id goes with the title.
fn label(test: &Test, index: usize, row: &MarkedQuestion) -> (String, Text) {
    let number = (index + 1).to_string();
    let title = row.question.title();

    match (test.pack.format, test.own_id(index)) {
        (Format::Two, _) => (
            row.question.id.clone(),
            text!("title-with-note", title, note = row.marks()),
        ),
        (Format::One, Some(id)) => (number, text!("title-with-note", title, note = id)),
        (Format::One, None) => (number, title),
    }
}
