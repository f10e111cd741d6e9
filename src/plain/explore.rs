//! The workbench as lines, with the graph put into words.

use super::Console;
use super::console::command;
use crate::locale::{Language, Text};
use crate::notation::Math;
use crate::text;
use crate::tutor::{Move, Workbench};
use std::io;

/// A turning point is told to this many decimal places.
const TURN_PLACES: usize = 4;

impl Console<'_> {
    /// Asks for a polynomial first, unless there is a `bench`.
    pub(crate) fn explore(&mut self, mut bench: Option<Workbench>) -> io::Result<()> {
        if bench.is_none() {
            bench = self.ask_for_bench()?;
        }

        match bench {
            Some(bench) => self.work_at(bench),
            None => Ok(()),
        }
    }

    fn ask_for_bench(&mut self) -> io::Result<Option<Workbench>> {
        while let Some(typed) = self.ask_or_go_back(&text!("explore-ask"))? {
            match Workbench::new(&typed, self.desk.locale.language) {
                Ok(bench) => return Ok(Some(bench)),
                Err(fault) => self.point_at(&typed, fault.span.as_ref(), &fault.message)?,
            }
        }

        Ok(None)
    }

    fn work_at(&mut self, mut bench: Workbench) -> io::Result<()> {
        self.line(&self.desk.locale.math(&bench.subject.named()))?;
        self.say_each(&bench.facts())?;
        self.say(&text!("plain-explore-help"))?;

        while let Some(typed) = self.read()? {
            match command(&typed).as_str() {
                "quit" => break,
                "divide" => self.make_move(&mut bench, Move::DivideOut)?,
                "newton" => self.make_move(&mut bench, Move::Newton)?,
                "undo" => self.make_move(&mut bench, Move::Undo)?,
                "graph" => self.say(&graph(&bench))?,
                _ => self.try_point(&mut bench, &typed)?,
            }
        }

        Ok(())
    }

    fn make_move(&mut self, bench: &mut Workbench, chosen: Move) -> io::Result<()> {
        if let Err(reason) = bench.make(chosen) {
            return self.say(&reason);
        }

        self.say(bench.says())?;
        self.say_each(&bench.facts())
    }

    fn try_point(&mut self, bench: &mut Workbench, typed: &str) -> io::Result<()> {
        let told = bench.working().steps.len();
        if let Err(reason) = bench.try_typed(typed, self.desk.locale.language) {
            return self.say(&reason);
        }

        self.narrate(bench.working(), told..usize::MAX)?;
        self.say(bench.says())
    }
}

fn graph(bench: &Workbench) -> Text {
    let roots = bench.real_roots();
    let turning_points = bench.plot().turning_points();
    let turns = Math::list(turning_points.into_iter().filter_map(roughly));

    text!("plain-graph", roots, turns)
}

fn roughly(x: f64) -> Option<Math> {
    // A float prints as a plain decimal, which reads back exactly at any size.
    let number = Language::ENGLISH.reader().number(&x.to_string()).ok()?;
    Some(Math::short_decimal(&number, TURN_PLACES))
}
