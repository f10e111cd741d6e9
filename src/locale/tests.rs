//! Holds the code and the message files against each other.

use super::{Language, Locale, harmless};
use crate::text;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

type Catalogue = BTreeMap<String, BTreeSet<String>>;

fn variables(pattern: &Pattern<&str>, found: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };
        let (Expression::Inline(inline)
        | Expression::Select {
            selector: inline, ..
        }) = expression;
        if let InlineExpression::VariableReference { id } = inline {
            found.insert(id.name.to_owned());
        }
        if let Expression::Select { variants, .. } = expression {
            variants
                .iter()
                .for_each(|variant| variables(&variant.value, found));
        }
    }
}

fn messages(language: Language) -> Catalogue {
    let mut catalogue = Catalogue::new();
    for source in language.message_files() {
        let resource = fluent_syntax::parser::parse(source)
            .unwrap_or_else(|(_, errors)| panic!("{language:?}: {errors:?}"));
        for entry in resource.body {
            let Entry::Message(message) = entry else {
                continue;
            };
            let mut found = BTreeSet::new();
            variables(&message.value.unwrap(), &mut found);
            assert!(
                catalogue
                    .insert(message.id.name.to_owned(), found)
                    .is_none(),
                "{} twice",
                message.id.name
            );
        }
    }
    catalogue
}

/// The id and the argument names of the macro call whose inside begins `source`.
fn call(source: &str) -> Option<(String, BTreeSet<String>)> {
    let (id, rest) = source.trim_start().strip_prefix('"')?.split_once('"')?;
    let (mut depth, mut quoted, mut names) = (0, false, BTreeSet::new());
    for (at, character) in rest.char_indices() {
        match character {
            '"' => quoted = !quoted,
            _ if quoted => {}
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let name = rest[at + 1..]
                    .trim_start()
                    .split(|c: char| !c.is_alphanumeric() && c != '_')
                    .next();
                names.extend(name.filter(|name| !name.is_empty()).map(str::to_owned));
            }
            _ => {}
        }
    }
    Some((id.to_owned(), names))
}

fn calls_in(folder: &Path) -> Vec<(String, BTreeSet<String>)> {
    let in_path = |path: std::path::PathBuf| {
        if path.is_dir() {
            return calls_in(&path);
        }
        let source = std::fs::read_to_string(&path).unwrap();
        let code: Vec<_> = source
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"))
            .collect();
        let is_source =
            path.extension().is_some_and(|ending| ending == "rs") && !path.ends_with("tests.rs");
        let code = code.join("\n");
        code.match_indices("text!(")
            .filter(|_| is_source)
            .filter_map(|(at, start)| call(&code[at + start.len()..]))
            .collect()
    };
    std::fs::read_dir(folder)
        .unwrap()
        .flat_map(|entry| in_path(entry.unwrap().path()))
        .collect()
}

#[test]
fn every_language_has_exactly_the_messages_and_arguments_that_the_code_uses() {
    let calls = calls_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut faults = BTreeSet::new();
    for language in Language::all() {
        let catalogue = messages(language);
        for (id, names) in &calls {
            if catalogue.get(id) != Some(names) {
                faults.insert(format!(
                    "{language:?}: {id} is called with {names:?} but has {:?}",
                    catalogue.get(id)
                ));
            }
        }
        let unused = catalogue
            .keys()
            .filter(|id| calls.iter().all(|call| call.0 != **id));
        faults.extend(unused.map(|id| format!("{language:?}: {id} is unused")));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_folder_loads_as_a_language() {
    assert_eq!(
        Language::all().count(),
        super::folders::FOLDERS.dirs().count()
    );
    assert_eq!(
        Language::from_code("cs_CZ.UTF-8").map(Language::name),
        Some("Čeština")
    );
}

#[test]
fn ascii_leaves_only_letters_beyond_ascii_in_any_message() {
    for language in Language::all() {
        let locale = Locale {
            ascii: true,
            ..Locale::new(language)
        };
        let all = locale.glyphs(&language.message_files().collect::<String>());
        let left: BTreeSet<_> = all
            .chars()
            .filter(|c| !c.is_ascii() && !('À'..='ž').contains(c))
            .collect();
        assert!(left.is_empty(), "{language:?}: {left:?}");
    }
}

#[test]
fn escape_codes_in_an_argument_are_defused() {
    let said = Locale::new(Language::ENGLISH)
        .say(&text!("verbatim", value = "a\u{1b}[2J\u{e000}{ $value }"));
    assert_eq!(said, "a [2J\u{e000}{ $value }");
    assert_eq!(harmless("\u{202e}x\u{9b}"), " x ");
}
