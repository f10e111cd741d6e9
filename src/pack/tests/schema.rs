//! Holds assets/pack.schema.json against the loader.

use super::{VALUE, faults, load};
use crate::locale::Language;
use crate::pack::shape::exercise::{OWN_ENTRIES, RANDOM_ENTRIES};
use crate::pack::shape::{PACK_ENTRIES, TEST_ENTRIES};
use crate::pack::{FORMAT, MAX_EXERCISES};
use crate::problem::InputType;
use crate::problem::input::POLY;
use crate::problem::{Draft, Input, InputValue, Kind, Level, Problem};
use serde_json::Value;
use std::collections::BTreeSet;
use std::mem::discriminant;

fn schema() -> Value {
    serde_json::from_str(include_str!("../../../assets/pack.schema.json")).unwrap()
}

fn keys(table: &Value) -> BTreeSet<&str> {
    assert_eq!(table["additionalProperties"], false);
    table["properties"]
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect()
}

fn words(list: &Value) -> BTreeSet<&str> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|word| word.as_str().unwrap())
        .collect()
}

fn rule(schema: &Value, kind: Kind) -> &Value {
    let rules = schema["definitions"]["exercise"]["allOf"]
        .as_array()
        .unwrap();
    let own = rules
        .iter()
        .find(|rule| rule["if"]["properties"]["kind"]["const"] == kind.name());
    &own.unwrap_or_else(|| panic!("the schema has no rule for the kind {}", kind.name()))["then"]
}

/// Whether a kind's example still builds with one key set to `typed`, or left out.
fn builds(kind: Kind, input: Input, typed: Option<&str>) -> bool {
    let mut draft = Draft::example(kind, Language::ENGLISH);
    draft.values.remove(&input.name);
    if let Some(typed) = typed {
        draft
            .values
            .insert(input.name, InputValue::Typed(typed.to_owned()));
        // The example inequality has a sign of its own, which would contradict this one.
        if input.name.as_str() == "relation" {
            draft
                .values
                .insert(POLY.name, InputValue::Typed("x - 1".to_owned()));
        }
    }
    Problem::new(draft).is_ok()
}

fn names<'a>(inputs: impl IntoIterator<Item = &'a Input>) -> BTreeSet<&'static str> {
    inputs
        .into_iter()
        .map(|input| input.name.as_str())
        .collect()
}

#[test]
fn it_has_the_loaders_keys_kinds_and_languages() {
    let schema = schema();
    let exercise = &schema["definitions"]["exercise"];
    assert_eq!(keys(&schema), PACK_ENTRIES.into());
    assert_eq!(keys(&schema["properties"]["test"]), TEST_ENTRIES.into());
    assert_eq!(
        keys(&exercise["properties"]["random"]),
        RANDOM_ENTRIES.into()
    );
    assert_eq!(
        keys(exercise),
        names(Input::all()).into_iter().chain(OWN_ENTRIES).collect()
    );
    assert_eq!(
        words(&schema["definitions"]["common-key"]["enum"]),
        OWN_ENTRIES.into()
    );
    assert_eq!(
        words(&exercise["properties"]["kind"]["enum"]),
        Kind::ALL.iter().map(|kind| kind.name()).collect()
    );
    assert_eq!(
        words(&schema["definitions"]["language"]["enum"]),
        Language::all().map(Language::code).collect()
    );
}

#[test]
fn it_has_each_kinds_own_and_required_inputs() {
    let schema = schema();
    for &kind in Kind::ALL {
        let rule = rule(&schema, kind);
        let allowed = words(&rule["propertyNames"]["anyOf"][1]["enum"]);
        assert_eq!(allowed, names(kind.inputs()), "the inputs of {kind:?}");

        let required = kind
            .inputs()
            .iter()
            .filter(|&&input| !builds(kind, input, None));
        assert_eq!(
            words(&rule["anyOf"][0]["required"]),
            names(required),
            "the required inputs of {kind:?}"
        );

        let may_be_random = rule["anyOf"][1]["required"][0] == "random";
        assert_eq!(may_be_random, kind.has_generator(), "{kind:?}");
    }
}

#[test]
fn it_offers_exactly_the_words_that_an_input_takes() {
    let schema = schema();
    for &kind in Kind::ALL {
        for &input in kind.inputs() {
            let name = input.name.as_str();
            let general = &schema["definitions"]["exercise"]["properties"][name]["enum"];
            let narrowed = &rule(&schema, kind)["properties"][name]["enum"];
            let offered = if narrowed.is_null() {
                general
            } else {
                narrowed
            };

            let InputType::Word(declared) = input.takes else {
                assert!(offered.is_null(), "{name} of {kind:?} is not a word");
                continue;
            };
            assert!(offered.is_array(), "the schema lacks the words of {name}");
            assert_eq!(
                words(offered),
                declared.iter().copied().collect(),
                "{name} of {kind:?}"
            );

            for word in words(general) {
                assert_eq!(
                    builds(kind, input, Some(word)),
                    declared.contains(&word),
                    "{name} = {word} in {kind:?}"
                );
            }
        }
    }
}

#[test]
fn kinds_that_share_an_input_agree_on_what_it_is() {
    for input in Kind::ALL.iter().flat_map(|kind| kind.inputs()) {
        let shared = Input::from_name(input.name.as_str()).unwrap();
        assert_eq!(
            discriminant(&input.takes),
            discriminant(&shared.takes),
            "{input:?}"
        );
        assert_eq!(input.help(), shared.help());
    }
}

#[test]
fn its_limits_are_the_loaders() {
    let schema = schema();
    let (own, test) = (
        &schema["definitions"]["exercise"]["properties"],
        &schema["properties"]["test"]["properties"],
    );
    assert_eq!(schema["properties"]["format"]["maximum"], FORMAT);
    assert_eq!(
        own["random"]["properties"]["level"]["maximum"],
        Level::ALL.len()
    );
    assert_eq!(
        own["random"]["properties"]["count"]["maximum"],
        MAX_EXERCISES
    );
    let limits = [
        (&own["marks"], "marks"),
        (&own["options"]["anyOf"][0], "options"),
        (&test["minutes"], "[test]\nminutes"),
    ];
    for (rule, key) in limits {
        let most = rule["maximum"].as_u64().unwrap();
        let count_faults = |value: u64| faults(&load(format!("{VALUE}{key} = {value}"))).len();
        assert_eq!(
            [count_faults(most), count_faults(most + 1)],
            [0, 1],
            "{key}"
        );
    }
}
