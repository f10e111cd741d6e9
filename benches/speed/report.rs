//! Figures beside their targets.

use std::process::ExitCode;

#[derive(Default)]
pub(crate) struct Report {
    missed: usize,
}

/// The value below which `share` of the samples lie.
pub(crate) fn quantile(samples: &[f64], share: f64) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[((sorted.len() - 1) as f64 * share).round() as usize]
}

pub(crate) fn median(samples: &[f64]) -> f64 {
    quantile(samples, 0.5)
}

/// Prints the first few.
pub(crate) fn count_faults(faults: impl Iterator<Item = String>) -> usize {
    let faults: Vec<_> = faults.collect();
    faults
        .iter()
        .take(10)
        .for_each(|fault| eprintln!("{fault}"));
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
        self.missed += usize::from(!holds);
        let (mark, target) = (
            if holds { "ok" } else { "MISSED" },
            format!("at most {target}"),
        );
        println!("  {what:<52}{figure:>8.2} {unit:<4} {target:<14}{mark:<7}{detail}");
    }

    pub(crate) fn status(&self) -> ExitCode {
        if self.missed == 0 {
            return ExitCode::SUCCESS;
        }
        eprintln!("\nTargets missed: {}", self.missed);
        ExitCode::FAILURE
    }
}
