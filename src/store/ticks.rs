//! The student's goal, and the ticks along the path to it.

use super::change::Change;
use super::progress::Progress;
use crate::problem::Kind;
use crate::tutor::{Goal, Lesson, Path};
use rusqlite::{Connection, Result, Transaction};

impl Progress {
    pub(crate) fn path(&mut self) -> Path {
        let mut path = self.read(read_path);

        // A choice must show at once, even while the file is locked.
        for change in self.waiting() {
            if let Change::Aim(goal) = change {
                path.goal = *goal;
            }
        }
        path
    }

    pub(crate) fn aim_at(&mut self, goal: Option<Goal>) {
        self.write([Change::Aim(goal)]);
    }

    pub(crate) fn finish_lesson(&mut self, lesson: Lesson) {
        self.write([Change::LessonRead(lesson.id)]);
    }
}

fn names(connection: &Connection, query: &str) -> Result<Vec<String>> {
    let mut query = connection.prepare(query)?;
    query.query_map([], |row| row.get(0))?.collect()
}

/// Names that this version does not know are passed over, and stay in the file.
fn read_path(connection: &Connection) -> Result<Path> {
    let goals = names(connection, "SELECT goal FROM goal")?;
    let lessons = names(connection, "SELECT lesson FROM lessons_read")?;
    let skills = names(connection, "SELECT kind FROM done_unaided")?;

    Ok(Path {
        goal: goals.iter().find_map(|goal| goal.parse().ok()),
        lessons: lessons.into_iter().collect(),
        skills: skills.iter().filter_map(|kind| kind.parse().ok()).collect(),
    })
}

pub(super) fn aim(transaction: &Transaction, goal: Option<Goal>) -> Result<()> {
    transaction.execute("DELETE FROM goal", [])?;
    if let Some(goal) = goal {
        transaction.execute("INSERT INTO goal VALUES (?)", [<&str>::from(goal)])?;
    }
    Ok(())
}

pub(super) fn tick_lesson(transaction: &Transaction, id: &str) -> Result<()> {
    transaction.execute("INSERT OR IGNORE INTO lessons_read VALUES (?)", [id])?;
    Ok(())
}

pub(super) fn tick_skill(transaction: &Transaction, kind: Kind) -> Result<()> {
    transaction.execute(
        "INSERT OR IGNORE INTO done_unaided VALUES (?)",
        [kind.name()],
    )?;
    Ok(())
}
