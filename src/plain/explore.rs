//! The workbench as lines, with the graph put into words.

use super::Console;
use super::console::command;
use crate::locale::{Language, Text};
use crate::notation::Math;
use crate::text;
use crate::tutor::{Move, Workbench};
use std::io;

impl Console<'_> {
    /// Asks for a polynomial first, unless there is a `bench`.
    pub(crate) fn explore(&mut self, mut bench: Option<Workbench>) -> io::Result<()> {
        while bench.is_none() {
            let Some(typed) = self
                .ask(&text!("explore-ask"))?
                .filter(|typed| !typed.is_empty())
            else {
                return Ok(());
            };
            match Workbench::new(&typed, self.desk.locale.language) {
                Ok(made) => bench = Some(made),
                Err(fault) => self.point_at(&typed, fault.span.as_ref(), &fault.message)?,
            }
        }
        bench.map_or(Ok(()), |bench| self.bench(bench))
    }

    fn bench(&mut self, mut bench: Workbench) -> io::Result<()> {
        self.line(&self.desk.locale.math(&bench.subject.named()))?;
        bench.facts().iter().try_for_each(|fact| self.say(fact))?;
        self.say(&text!("plain-explore-help"))?;
        while let Some(typed) = self.read()?.filter(|typed| command(typed) != "quit") {
            let told = bench.working().steps.len();
            let moved = match command(&typed).as_str() {
                "divide" => bench.make(Move::DivideOut),
                "newton" => bench.make(Move::Newton),
                "undo" => bench.make(Move::Undo),
                "graph" => Err(graph(&bench)),
                _ => bench.try_typed(&typed, self.desk.locale.language),
            };
            match moved {
                Err(reason) => self.say(&reason)?,
                Ok(()) if ["divide", "newton", "undo"].contains(&command(&typed).as_str()) => {
                    std::iter::once(bench.says())
                        .chain(&bench.facts())
                        .try_for_each(|text| self.say(text))?
                }
                Ok(()) => {
                    self.narrate(bench.working(), told..usize::MAX)?;
                    self.say(bench.says())?;
                }
            }
        }
        Ok(())
    }
}

fn graph(bench: &Workbench) -> Text {
    // A float prints as a plain decimal, which reads back exactly at any size.
    let about = |x: f64| {
        Some(Math::short_decimal(
            &Language::ENGLISH.reader().number(&x.to_string()).ok()?,
            4,
        ))
    };
    text!(
        "plain-graph",
        roots = bench.real_roots(),
        turns = Math::list(bench.plot().turning_points().into_iter().filter_map(about))
    )
}
