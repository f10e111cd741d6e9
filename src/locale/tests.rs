//! Holds the code and the message files against each other.

use super::folders::FOLDERS;
use super::{Language, Locale, harmless};
use crate::text;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

type ArgumentNames = BTreeSet<String>;

/// One use of the macro in the code.
struct Call {
    id: String,
    names: ArgumentNames,
}

fn collect_variables(pattern: &Pattern<&str>, found: &mut ArgumentNames) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else {
            continue;
        };

        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                for variant in variants {
                    collect_variables(&variant.value, found);
                }
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            found.insert(id.name.to_owned());
        }
    }
}

/// The arguments that each message of a language uses, by its id.
fn messages(language: Language) -> BTreeMap<String, ArgumentNames> {
    let mut messages = BTreeMap::new();
    for source in language.message_files() {
        let resource = fluent_syntax::parser::parse(source)
            .unwrap_or_else(|(_, errors)| panic!("{language:?}: {errors:?}"));

        for entry in resource.body {
            let Entry::Message(message) = entry else {
                continue;
            };
            let mut names = ArgumentNames::new();
            collect_variables(&message.value.unwrap(), &mut names);

            let id = message.id.name;
            let earlier = messages.insert(id.to_owned(), names);
            assert!(earlier.is_none(), "{id} twice");
        }
    }
    messages
}

/// The macro call whose inside begins `source`.
fn call(source: &str) -> Option<Call> {
    let (id, arguments) = source.trim_start().strip_prefix('"')?.split_once('"')?;

    let mut names = ArgumentNames::new();
    let mut depth = 0;
    let mut is_quoted = false;
    for (at, character) in arguments.char_indices() {
        if character == '"' {
            is_quoted = !is_quoted;
        }
        if is_quoted {
            continue;
        }

        match character {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => names.extend(leading_name(&arguments[at + 1..])),
            _ => {}
        }
    }

    let id = id.to_owned();
    Some(Call { id, names })
}

fn leading_name(source: &str) -> Option<String> {
    let is_in_name = |character: &char| character.is_alphanumeric() || *character == '_';
    let name: String = source.trim_start().chars().take_while(is_in_name).collect();
    (!name.is_empty()).then_some(name)
}

fn calls_in_file(path: &Path) -> Vec<Call> {
    let source = fs::read_to_string(path).unwrap();
    let lines: Vec<_> = source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect();
    let code = lines.join("\n");

    code.match_indices("text!(")
        .filter_map(|(at, opening)| call(&code[at + opening.len()..]))
        .collect()
}

fn calls_in_folder(folder: &Path) -> Vec<Call> {
    let mut calls = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let is_rust = path.extension().is_some_and(|ending| ending == "rs");

        if path.is_dir() {
            calls.extend(calls_in_folder(&path));
        } else if is_rust && !path.ends_with("tests.rs") {
            calls.extend(calls_in_file(&path));
        }
    }
    calls
}

#[test]
fn every_language_has_exactly_the_messages_and_arguments_that_the_code_uses() {
    let calls = calls_in_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));

    let mut faults = BTreeSet::new();
    for language in Language::all() {
        let messages = messages(language);

        for Call { id, names } in &calls {
            let used = messages.get(id);
            if used != Some(names) {
                let fault = format!("{language:?}: {id} is called with {names:?} but has {used:?}");
                faults.insert(fault);
            }
        }

        for id in messages.keys() {
            if calls.iter().all(|call| call.id != *id) {
                faults.insert(format!("{language:?}: {id} is unused"));
            }
        }
    }

    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_folder_loads_as_a_language() {
    assert_eq!(Language::all().count(), FOLDERS.dirs().count());

    let czech = Language::from_code("cs_CZ.UTF-8");
    assert_eq!(czech.map(Language::name), Some("Čeština"));
}

#[test]
fn ascii_leaves_only_letters_beyond_ascii_in_any_message() {
    let accented_letters = 'À'..='ž';

    for language in Language::all() {
        let locale = Locale {
            ascii: true,
            ..Locale::new(language)
        };
        let messages: String = language.message_files().collect();

        let left: BTreeSet<_> = locale
            .glyphs(&messages)
            .chars()
            .filter(|character| !character.is_ascii() && !accented_letters.contains(character))
            .collect();
        assert!(left.is_empty(), "{language:?}: {left:?}");
    }
}

#[test]
fn escape_codes_in_an_argument_are_defused() {
    let text = text!("verbatim", value = "a\u{1b}[2J\u{e000}{ $value }");
    let said = Locale::new(Language::ENGLISH).say(&text);

    assert_eq!(said, "a [2J\u{e000}{ $value }");
    assert_eq!(harmless("\u{202e}x\u{9b}"), " x ");
}
