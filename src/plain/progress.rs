//! Progress as lines.

use std::io;

use super::Console;
use super::menu::labelled;
use crate::locale::Text;
use crate::problem::Kind;
use crate::session::slip_entry;
use crate::text;

impl Console<'_> {
    pub(crate) fn progress(&mut self) -> io::Result<()> {
        let summary = self.desk.summary();
        self.notices();
        self.say(&summary.headline())?;

        let mut skills = Vec::new();
        for (kind, skill) in &summary.profile.skills {
            let level = skill.level.number();
            let due = summary.due(skill);
            skills.push(text!("plain-skill", skill = kind.title(), level, due));
        }
        if !skills.is_empty() {
            let untried = Kind::skills().filter(|kind| !summary.profile.skills.contains_key(kind));
            skills.extend(untried.map(|kind| {
                text!(
                    "plain-entry",
                    label = kind.title(),
                    note = text!("skill-untried")
                )
            }));
        }
        self.section(&text!("progress-skills"), &skills)?;

        let mut slips = Vec::new();
        for (slip, record) in summary.profile.frequent_slips() {
            let (label, _) = labelled(slip_entry(slip, record));
            slips.push(label);
        }
        self.section(&text!("progress-slips"), &slips)?;

        let mut tests = Vec::new();
        for test in &summary.tests {
            let date = test.date().to_string();
            let result = test.headline();
            tests.push(text!("plain-past-test", date, title = test.title, result));
        }
        self.section(&text!("progress-tests"), &tests)
    }

    /// A section with no lines is left out.
    fn section(&mut self, heading: &Text, lines: &[Text]) -> io::Result<()> {
        if lines.is_empty() {
            return Ok(());
        }

        self.heading(heading)?;
        self.say_each(lines)
    }
}
