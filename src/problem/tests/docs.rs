//! Holds docs/kinds.md against what the kinds declare.

use crate::problem::{InputType, Kind};

const PAGE: &str = include_str!("../../../docs/kinds.md");

#[test]
fn every_kind_has_a_section_that_names_its_inputs_and_their_words() {
    let mut lacking = Vec::new();

    for kind in Kind::ALL {
        let heading = format!("{}\n", kind.name());
        let Some(section) = PAGE.split("\n## ").find(|part| part.starts_with(&heading)) else {
            lacking.push(format!("a section on {}", kind.name()));
            continue;
        };

        for input in kind.inputs() {
            // A flag's words go without saying, and so do the spellings of ≤ and ≥.
            let words = match input.takes {
                InputType::Word(words) => words,
                _ => &[],
            };
            let words = words.iter().copied().filter(|word| word.is_ascii());

            for name in words.chain([input.name.as_str()]) {
                if !section.contains(&format!("`{name}`")) {
                    lacking.push(format!("`{name}` under {}", kind.name()));
                }
            }
        }
    }
    assert!(lacking.is_empty(), "docs/kinds.md lacks {lacking:?}");
}

#[test]
fn the_docs_count_the_kinds_rightly() {
    let count = format!("{} kinds", Kind::by_themselves().count());
    let readme = include_str!("../../../README.md");

    assert!(PAGE.contains(&count), "docs/kinds.md should say {count}");
    assert!(readme.contains(&count), "the README should say {count}");
}
