//! A problem in words, after its language and a bar.

#![no_main]

use horner::Problem;
use horner_fuzz::assert_harmless;

libfuzzer_sys::fuzz_target!(|input: &str| {
    if let Some((language, sentence)) = input.split_once('|')
        && let Err(refusal) = Problem::from_sentence(sentence, language)
    {
        assert_harmless(&refusal.to_string());
    }
});
