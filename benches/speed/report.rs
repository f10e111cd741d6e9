//! Figures beside their targets.

use std::process::ExitCode;

const FAULTS_SHOWN: usize = 10;

#[derive(Default)]
pub(crate) struct Report {
    missed: usize,
}

/// The value below which `share` of the samples lie.
pub(crate) fn quantile(samples: &[f64], share: f64) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);

    let place = (sorted.len() - 1) as f64 * share;
    sorted[place.round() as usize]
}

pub(crate) fn median(samples: &[f64]) -> f64 {
    quantile(samples, 0.5)
}

pub(crate) fn median_of_rounds(rounds: usize, measure: impl FnMut() -> f64) -> f64 {
    let samples: Vec<_> = std::iter::repeat_with(measure).take(rounds).collect();
    median(&samples)
}

/// Prints the first few.
pub(crate) fn count_faults(faults: impl Iterator<Item = String>) -> usize {
    let faults: Vec<_> = faults.collect();
    for fault in faults.iter().take(FAULTS_SHOWN) {
        eprintln!("{fault}");
    }
    faults.len()
}

impl Report {
    pub(crate) fn at_most(
        &mut self,
        what: &str,
        figure: f64,
        target: f64,
        unit: &str,
        detail: &str,
    ) {
        let holds = figure <= target;
        if !holds {
            self.missed += 1;
        }

        let mark = if holds { "ok" } else { "MISSED" };
        let target = format!("at most {target}");
        println!("  {what:<52}{figure:>8.2} {unit:<4} {target:<14}{mark:<7}{detail}");
    }

    /// For a count of faults, whose target is 0.
    pub(crate) fn none(&mut self, what: &str, count: usize, detail: &str) {
        self.at_most(what, count as f64, 0.0, "", detail);
    }

    pub(crate) fn status(&self) -> ExitCode {
        if self.missed == 0 {
            return ExitCode::SUCCESS;
        }

        eprintln!("\nTargets missed: {}", self.missed);
        ExitCode::FAILURE
    }
}
