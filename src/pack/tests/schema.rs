//! Holds assets/pack.schema.json against the loader.

use super::{VALUE, faults, load};
use crate::locale::Language;
use crate::pack::exercise::{OWN_KEYS, RANDOM_KEYS};
use crate::pack::load::{PACK_KEYS, TEST_KEYS};
use crate::pack::{FORMAT, MAX_EXERCISES};
use crate::problem::{Draft, Field, Kind, Level, Problem, Value as Typed};
use serde_json::Value;
use std::collections::BTreeSet;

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
    &rules
        .iter()
        .find(|rule| rule["if"]["properties"]["kind"]["const"] == kind.name())
        .unwrap()["then"]
}

/// Whether a kind's example still builds with one key set to `typed`, or left out.
fn builds(kind: Kind, field: Field, typed: Option<&str>) -> bool {
    let mut draft = Draft::example(kind, Language::ENGLISH);
    draft.values.remove(&field);
    if field == Field::Relation {
        draft
            .values
            .insert(Field::Poly, Typed::Typed("x - 1".to_owned()));
    }
    draft
        .values
        .extend(typed.map(|typed| (field, Typed::Typed(typed.to_owned()))));
    Problem::new(draft).is_ok()
}

#[test]
fn it_has_the_loaders_keys_kinds_and_languages() {
    let schema = schema();
    let exercise = &schema["definitions"]["exercise"];
    assert_eq!(keys(&schema), PACK_KEYS.into());
    assert_eq!(keys(&schema["properties"]["test"]), TEST_KEYS.into());
    assert_eq!(keys(&exercise["properties"]["random"]), RANDOM_KEYS.into());
    assert_eq!(
        keys(exercise),
        Field::ALL
            .iter()
            .map(|field| field.name())
            .chain(OWN_KEYS)
            .collect()
    );
    assert_eq!(
        words(&schema["definitions"]["common-key"]["enum"]),
        OWN_KEYS.into()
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
fn it_has_each_kinds_own_and_required_keys() {
    let schema = schema();
    for &kind in Kind::ALL {
        let (rule, fields) = (
            rule(&schema, kind),
            kind.fields().iter().map(|field| field.0),
        );
        assert_eq!(
            words(&rule["propertyNames"]["anyOf"][1]["enum"]),
            fields.clone().map(Field::name).collect()
        );
        let required =
            fields.filter(|&field| field != Field::Relation && !builds(kind, field, None));
        assert_eq!(
            words(&rule["anyOf"][0]["required"]),
            required.map(Field::name).collect(),
            "{kind:?}"
        );
        assert_eq!(
            rule["anyOf"][1]["required"][0] == "random",
            Kind::skills().any(|skill| skill == kind)
        );
    }
}

#[test]
fn it_offers_exactly_the_words_that_a_key_takes() {
    let schema = schema();
    let mut checked = 0;
    for (kind, field) in Kind::ALL
        .iter()
        .flat_map(|&kind| kind.fields().iter().map(move |field| (kind, field.0)))
    {
        let general = &schema["definitions"]["exercise"]["properties"][field.name()]["enum"];
        let narrowed = &rule(&schema, kind)["properties"][field.name()]["enum"];
        if general.is_null() {
            continue;
        }
        let offered = words(if narrowed.is_null() {
            general
        } else {
            narrowed
        });
        let taken = words(general)
            .into_iter()
            .filter(|word| builds(kind, field, Some(word)));
        assert_eq!(
            taken.collect::<BTreeSet<_>>(),
            offered,
            "{kind:?} {field:?}"
        );
        // The complaint about an unknown word lists all the known ones.
        let mut draft = Draft::example(kind, Language::ENGLISH);
        draft
            .values
            .insert(field, Typed::Typed("????????".to_owned()));
        let complaint = super::say(&Problem::new(draft).unwrap_err().message);
        let listed = complaint
            .rsplit(": ")
            .next()
            .unwrap()
            .trim_end_matches('.')
            .split(", ");
        assert_eq!(listed.collect::<BTreeSet<_>>(), offered, "{complaint}");
        checked += 1;
    }
    assert!(checked > 0);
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
