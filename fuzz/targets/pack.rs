//! A pack's file: it is checked, and a variant is drawn and worked.

#![no_main]

use horner::Pack;
use horner_fuzz::assert_harmless;

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    match Pack::load(file, "en") {
        Ok(pack) => {
            // A few, or a pack that asks for thousands would be all that is ever run.
            for problem in pack.problems(7).unwrap_or_default().iter().take(8) {
                assert_harmless(&problem.working().unwrap_or_default().concat());
            }
        }
        Err(faults) => {
            for fault in faults {
                assert_harmless(&fault.to_string());
            }
        }
    }
});
