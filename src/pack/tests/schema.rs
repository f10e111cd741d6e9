//! Holds assets/pack.schema.json against the loader.

use super::{VALUE, faults, load};
use crate::locale::Language;
use crate::pack::shape::exercise::{OWN_ENTRIES, RANDOM_ENTRIES};
use crate::pack::shape::{PACK_ENTRIES, TEST_ENTRIES};
use crate::pack::{FORMAT, MAX_EXERCISES};
use crate::problem::input::POLY;
use crate::problem::{Draft, Input, InputType, InputValue, Kind, Level, Problem};
use serde_json::Value;
use std::collections::BTreeSet;
use std::mem::discriminant;

fn schema() -> Value {
    serde_json::from_str(include_str!("../../../assets/pack.schema.json")).unwrap()
}

fn entry_names(table: &Value) -> BTreeSet<&str> {
    assert_eq!(table["additionalProperties"], false);

    let entries = table["properties"].as_object().unwrap();
    entries.keys().map(String::as_str).collect()
}

fn words(list: &Value) -> BTreeSet<&str> {
    let words = list.as_array().unwrap();
    words.iter().map(|word| word.as_str().unwrap()).collect()
}

fn names<'a>(inputs: impl IntoIterator<Item = &'a Input>) -> BTreeSet<&'static str> {
    inputs
        .into_iter()
        .map(|input| input.name.as_str())
        .collect()
}

fn rule(schema: &Value, kind: Kind) -> &Value {
    let name = kind.name();
    let rules = &schema["definitions"]["exercise"]["allOf"];
    let is_own = |rule: &&Value| rule["if"]["properties"]["kind"]["const"] == name;

    let Some(own) = rules.as_array().unwrap().iter().find(is_own) else {
        panic!("the schema has no rule for the kind {name}");
    };
    &own["then"]
}

/// Whether a kind's example still builds with one input set to `typed`, or left out.
fn builds(kind: Kind, input: Input, typed: Option<&str>) -> bool {
    let value = |typed: &str| InputValue::Typed(typed.to_owned());

    let mut draft = Draft::example(kind, Language::ENGLISH);
    draft.values.remove(&input.name);

    if let Some(typed) = typed {
        draft.values.insert(input.name, value(typed));

        // The example inequality has a sign of its own, which would contradict this one.
        if input.name.as_str() == "relation" {
            draft.values.insert(POLY.name, value("x - 1"));
        }

        // Nor does any one answer fit every type.
        if input.name.as_str() == "type" {
            let answer = match typed {
                "factors" => "x^2 - 1",
                "set" => "x > 1",
                "yes-no" => "yes",
                _ => "6",
            };
            draft
                .values
                .insert(Input::from_name("answer").unwrap().name, value(answer));
        }
    }

    Problem::new(draft).is_ok()
}

#[test]
fn it_has_the_loaders_entries_kinds_and_languages() {
    let schema = schema();
    let definitions = &schema["definitions"];
    let exercise = &definitions["exercise"];
    let test = &schema["properties"]["test"];
    let random = &exercise["properties"]["random"];

    assert_eq!(entry_names(&schema), PACK_ENTRIES.into());
    assert_eq!(entry_names(test), TEST_ENTRIES.into());
    assert_eq!(entry_names(random), RANDOM_ENTRIES.into());

    let mut of_exercise = names(Input::all());
    of_exercise.extend(OWN_ENTRIES);
    assert_eq!(entry_names(exercise), of_exercise);

    of_exercise.retain(|name| !["id", "let", "require", "count", "part", "random"].contains(name));
    assert_eq!(
        entry_names(&exercise["properties"]["part"]["items"]),
        of_exercise
    );

    let common = &definitions["common-key"]["enum"];
    assert_eq!(words(common), OWN_ENTRIES.into());

    let kinds = Kind::ALL.iter().map(|kind| kind.name()).collect();
    assert_eq!(words(&exercise["properties"]["kind"]["enum"]), kinds);

    let languages = Language::all().map(Language::code).collect();
    assert_eq!(words(&definitions["language"]["enum"]), languages);
}

#[test]
fn it_has_each_kinds_own_and_required_inputs() {
    let schema = schema();

    for &kind in Kind::ALL {
        let rule = rule(&schema, kind);
        let allowed = words(&rule["propertyNames"]["anyOf"][1]["enum"]);
        assert_eq!(allowed, names(kind.inputs()), "the inputs of {kind:?}");

        // One that another input may stand in for is not required.
        let has_stand_in = |input: &Input| {
            matches!(
                (kind, input.name.as_str()),
                (Kind::Remainder, "poly") | (Kind::IsFactor, "by")
            )
        };
        let is_needed = |input: &&Input| !builds(kind, **input, None) && !has_stand_in(input);
        let needed = names(kind.inputs().iter().filter(is_needed));
        let required = words(&rule["anyOf"][0]["required"]);
        assert_eq!(required, needed, "the required inputs of {kind:?}");

        let may_be_random = rule["anyOf"][1]["required"][0] == "random";
        assert_eq!(may_be_random, kind.has_generator(), "{kind:?}");
    }
}

fn assert_offers_its_words(schema: &Value, kind: Kind, input: Input) {
    let name = input.name.as_str();
    let general = &schema["definitions"]["exercise"]["properties"][name]["enum"];
    let narrowed = &rule(schema, kind)["properties"][name]["enum"];
    let offered = if narrowed.is_null() {
        general
    } else {
        narrowed
    };

    let InputType::Word(declared) = input.takes else {
        assert!(offered.is_null(), "{name} of {kind:?} is not a word");
        return;
    };

    let declared: BTreeSet<_> = declared.iter().copied().collect();
    assert!(offered.is_array(), "the schema lacks the words of {name}");
    assert_eq!(words(offered), declared, "{name} of {kind:?}");

    for word in words(general) {
        let is_taken = builds(kind, input, Some(word));
        let is_declared = declared.contains(word);
        assert_eq!(is_taken, is_declared, "{name} = {word} in {kind:?}");
    }
}

#[test]
fn it_offers_exactly_the_words_that_an_input_takes() {
    let schema = schema();

    for &kind in Kind::ALL {
        for &input in kind.inputs() {
            assert_offers_its_words(&schema, kind, input);
        }
    }
}

#[test]
fn kinds_that_share_an_input_agree_on_what_it_is() {
    for input in Kind::ALL.iter().flat_map(|kind| kind.inputs()) {
        let shared = Input::from_name(input.name.as_str()).unwrap();
        let shared_type = discriminant(&shared.takes);

        assert_eq!(discriminant(&input.takes), shared_type, "{input:?}");
        assert_eq!(input.help(), shared.help());
    }
}

#[test]
fn its_limits_are_the_loaders() {
    let schema = schema();
    let own = &schema["definitions"]["exercise"]["properties"];
    let random = &own["random"]["properties"];
    let test = &schema["properties"]["test"]["properties"];

    assert_eq!(schema["properties"]["format"]["maximum"], FORMAT);
    assert_eq!(random["level"]["maximum"], Level::ALL.len());
    assert_eq!(random["count"]["maximum"], MAX_EXERCISES);

    let limits = [
        (&own["marks"], "marks"),
        (&own["options"]["anyOf"][0], "options"),
        (&test["minutes"], "[test]\nminutes"),
    ];
    for (rule, entry) in limits {
        let most = rule["maximum"].as_u64().unwrap();
        let count_faults = |value: u64| faults(&load(format!("{VALUE}{entry} = {value}"))).len();

        assert_eq!(count_faults(most), 0, "{entry}");
        assert_eq!(count_faults(most + 1), 1, "{entry}");
    }
}
