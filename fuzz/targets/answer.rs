//! An answer under its problem: it is read, marked and diagnosed.

#![no_main]

use horner_fuzz::{assert_harmless, problem_and_rest};

libfuzzer_sys::fuzz_target!(|input: &str| {
    if let Some((problem, answer)) = problem_and_rest(input) {
        assert_harmless(&problem.mark(answer).message);
    }
});
