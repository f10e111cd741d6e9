//! The lines of a working under their problem.

#![no_main]

use horner_fuzz::{assert_harmless, problem_and_rest};

libfuzzer_sys::fuzz_target!(|input: &str| {
    if let Some((problem, page)) = problem_and_rest(input)
        && let Ok(checked) = problem.check_working(page)
    {
        assert_harmless(&checked.messages.concat());
        assert_harmless(&checked.hint);
    }
});
