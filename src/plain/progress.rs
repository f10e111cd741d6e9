//! Progress as lines.

use super::Console;
use crate::text;
use std::io;

impl Console<'_> {
    pub(crate) fn progress(&mut self) -> io::Result<()> {
        let summary = self.desk.summary();
        self.notices();
        self.say(&summary.headline())?;
        let skills = summary.profile.skills.iter().map(|(kind, skill)| {
            text!(
                "plain-skill",
                skill = kind.title(),
                level = skill.level.number(),
                due = summary.due(skill)
            )
        });
        let slips = summary
            .profile
            .frequent_slips()
            .into_iter()
            .map(|(slip, record)| text!("slip-count", count = record.count, slip = slip.title()));
        let tests = summary.tests.iter().map(|test| {
            text!(
                "plain-past-test",
                date = test.date().to_string(),
                title = test.title,
                result = test.headline()
            )
        });
        let sections: [(_, Vec<_>); 3] = [
            (text!("progress-skills"), skills.collect()),
            (text!("progress-slips"), slips.collect()),
            (text!("progress-tests"), tests.collect()),
        ];
        for (heading, lines) in sections.iter().filter(|section| !section.1.is_empty()) {
            self.heading(heading)?;
            lines.iter().try_for_each(|line| self.say(line))?;
        }
        Ok(())
    }
}
