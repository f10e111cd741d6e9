//! The limits, and the counted budget that keeps any computation short.
//!
//! Arithmetic reports its cost to a meter. When the meter runs out, the computation unwinds to the
//! nearest [`within`], so no loop can forget to check and the maths needs no error plumbing.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

#[cfg(panic = "abort")]
compile_error!("the work budget stops a computation by unwinding, so panics must not abort");

pub(crate) const MAX_DEGREE: usize = 200;
/// Where only a remainder is asked for.
pub(crate) const MAX_POWER: usize = 1_000_000;
/// Besides the variable.
pub(crate) const MAX_LETTERS: usize = 4;
pub(crate) const MAX_DIGITS: usize = 200;
pub(crate) const MAX_CHARACTERS: usize = 100_000;
pub(crate) const MAX_DEPTH: usize = 256;

/// The work allowed on one problem. A unit is about a nanosecond on a laptop.
pub(crate) const PROBLEM: u64 = 2_000_000_000;
/// The work allowed between a key press and its frame.
pub(crate) const PREVIEW: u64 = 10_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Degree,
    Power,
    Letters,
    Points,
    Digits,
    Characters,
    Depth,
    Radicand,
    Work,
    /// An export that would be too large, however little work it takes.
    Output,
}

const UNMETERED: u64 = u64::MAX;

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(UNMETERED) };
}

/// Runs `work` until it ends or has spent `units`. What it spends counts against an outer call too.
///
/// If the outer allowance is the one that runs out, the unwinding goes on to the call that granted
/// it. So `Limit::Work` here always means that `work` itself needs more than `units`.
pub(crate) fn within<T>(units: u64, work: impl FnOnce() -> T) -> Result<T, Limit> {
    let outer = LEFT.get();
    let granted = units.min(outer);

    LEFT.set(granted);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    let spent = granted - LEFT.get();

    if outer == UNMETERED {
        LEFT.set(UNMETERED);
    } else {
        LEFT.set(outer - spent);
    }

    match outcome.map_err(limit_of) {
        Err(Limit::Work) if granted < units => refuse(Limit::Work),
        outcome => outcome,
    }
}

/// A real panic goes on its way.
fn limit_of(payload: Box<dyn Any + Send>) -> Limit {
    match payload.downcast::<Limit>() {
        Ok(limit) => *limit,
        Err(panic) => resume_unwind(panic),
    }
}

/// Runs `work` within the budget of one problem.
pub(crate) fn metered<T>(work: impl FnOnce() -> T) -> Result<T, Limit> {
    within(PROBLEM, work)
}

/// Runs `work` with no allowance of its own, and catches any limit, an outer call's too.
pub(crate) fn caught<T>(work: impl FnOnce() -> T) -> Result<T, Limit> {
    catch_unwind(AssertUnwindSafe(work)).map_err(limit_of)
}

/// Runs extra work that the caller can do without, so that running out never costs the caller its
/// own result.
pub(crate) fn if_affordable<T>(units: u64, work: impl FnOnce() -> T) -> Option<T> {
    let outcome = caught(|| within(units, work));
    outcome.flatten().ok()
}

/// What the nearest [`within`] still allows.
pub(crate) fn left() -> u64 {
    LEFT.get()
}

#[inline]
pub(crate) fn spend(units: usize) {
    let left = LEFT.get();
    if left == UNMETERED {
        return;
    }

    let units = units as u64;
    LEFT.set(left.saturating_sub(units));
    if left < units {
        refuse(Limit::Work);
    }
}

/// Abandons the computation. The panic hook does not run, so nothing is printed.
#[cold]
pub(crate) fn refuse(limit: Limit) -> ! {
    resume_unwind(Box::new(limit))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn endless_work_is_stopped() {
        let endless = || {
            for _ in 0..u64::MAX {
                spend(1);
            }
        };

        assert_eq!(within(1000, endless), Err(Limit::Work));
        assert_eq!(within(1000, || spend(1000)), Ok(()));
    }

    #[test]
    fn a_call_that_overspends_fails_alone() {
        let inner = within(100, || within(10, || spend(60)));
        assert_eq!(inner, Ok(Err(Limit::Work)));
    }

    #[test]
    fn an_outer_allowance_that_runs_out_is_not_blamed_on_the_inner_call() {
        let second = within(100, || {
            assert_eq!(within(1000, || spend(60)), Ok(()));
            within(1000, || spend(60))
        });
        assert_eq!(second, Err(Limit::Work));
    }

    #[test]
    fn optional_work_never_costs_its_caller_the_result() {
        let extra = within(100, || if_affordable(1000, || spend(500)));
        assert_eq!(extra, Ok(None));
    }

    #[test]
    #[should_panic(expected = "a bug")]
    fn a_real_panic_is_not_taken_for_a_limit() {
        let _: Result<(), _> = metered(|| panic!("a bug"));
    }
}
