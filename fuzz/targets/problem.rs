//! A problem: it is solved and worked, and the tutor's own answer is never wrong.

#![no_main]

use horner::Verdict;
use horner_fuzz::{assert_harmless, problem_and_rest};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let Some((problem, _)) = problem_and_rest(input) else {
        return;
    };

    for line in problem.working().unwrap_or_default() {
        assert_harmless(&line);
    }
    if let Some(answer) = problem.answer() {
        assert_ne!(problem.mark(&answer).verdict, Verdict::Wrong, "{answer}");
    }
});
