//! The limits, and the counted budget that keeps any computation short.
//!
//! Arithmetic reports its cost to a meter. When the meter runs out, the computation unwinds to the
//! nearest [`within`], so no loop can forget to check and the maths needs no error plumbing.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

pub const MAX_DEGREE: usize = 200;
pub const MAX_DIGITS: usize = 200;
pub const MAX_CHARACTERS: usize = 100_000;
pub const MAX_DEPTH: usize = 256;

/// The work allowed on one problem. A unit is about a nanosecond on a laptop.
pub const PROBLEM: u64 = 2_000_000_000;
/// The work allowed between a key press and its frame.
pub const PREVIEW: u64 = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Degree,
    Points,
    Digits,
    Characters,
    Depth,
    Radicand,
    Work,
}

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// Runs `work` until it ends or has spent `units`. What it spends also counts against an outer call.
pub fn within<T>(units: u64, work: impl FnOnce() -> T) -> Result<T, Limit> {
    let outer = LEFT.get();
    let granted = units.min(outer);
    LEFT.set(granted);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    LEFT.set(if outer == u64::MAX {
        outer
    } else {
        outer - (granted - LEFT.get())
    });
    outcome.map_err(|payload| match payload.downcast::<Limit>() {
        Ok(limit) => *limit,
        Err(panic) => resume_unwind(panic),
    })
}

/// Runs `work` within the budget of one problem.
pub fn metered<T>(work: impl FnOnce() -> T) -> Result<T, Limit> {
    within(PROBLEM, work)
}

/// Runs `work` with no allowance of its own, and catches any limit that it meets.
pub fn caught<T>(work: impl FnOnce() -> T) -> Result<T, Limit> {
    within(u64::MAX, work)
}

#[inline]
pub fn spend(units: usize) {
    let left = LEFT.get();
    if left != u64::MAX {
        LEFT.set(left.saturating_sub(units as u64));
        if left < units as u64 {
            refuse(Limit::Work);
        }
    }
}

/// Abandons the computation. The panic hook does not run, so nothing is printed.
#[cold]
pub fn refuse(limit: Limit) -> ! {
    resume_unwind(Box::new(limit))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_work_is_stopped() {
        assert_eq!(
            within(1000, || (0..u64::MAX).for_each(|_| spend(1))),
            Err(Limit::Work)
        );
        assert_eq!(within(1000, || spend(1000)), Ok(()));
    }

    #[test]
    fn inner_work_counts_against_the_outer_budget() {
        let second = within(100, || {
            assert_eq!(within(1000, || spend(60)), Ok(()));
            within(1000, || spend(60))
        });
        assert_eq!(second, Ok(Err(Limit::Work)));
    }
}
