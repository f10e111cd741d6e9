//! A hand-in's file, graded against the sample packs of both formats and written into a report.

#![no_main]

use horner::Pack;
use horner_fuzz::assert_harmless;

const FILES: [&[u8]; 2] = [
    include_bytes!("../../tests/samples/format-1/week-3.toml"),
    include_bytes!("../../tests/samples/format-2/week-4.toml"),
];

thread_local! {
    static PACKS: [Pack; 2] = FILES.map(|file| Pack::load(file, "en").unwrap());
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    for outcome in PACKS.with(|packs| packs.each_ref().map(|pack| pack.grade(file))) {
        match outcome {
            Ok(graded) => {
                assert_harmless(&graded.table);
                assert!(!graded.pages.concat().contains("<script"));
            }
            Err(refusal) => assert_harmless(&refusal.to_string()),
        }
    }
});
