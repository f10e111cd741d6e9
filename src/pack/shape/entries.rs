//! The entries of a TOML table, whose names may be written in any case.

use super::misplaced;
use super::value::{Shaped, TomlValue, misshapen, quoted};
use crate::locale::Text;
use crate::pack::remarks::{ByteRange, MOST_FAULTS, Remark};
use crate::problem::suggest;
use crate::text;
use std::cmp::max_by_key;
use std::collections::BTreeMap;
use toml::de::DeTable;

/// A table's values by their names in small letters.
#[derive(Clone)]
pub(in crate::pack) struct Entries<'a> {
    by_name: BTreeMap<String, Named<'a>>,
    /// The entries that are unknown, or given twice.
    pub misnamed: Vec<Remark>,
}

#[derive(Clone)]
struct Named<'a> {
    place_of_name: ByteRange,
    item: TomlValue<'a>,
}

impl<'a> Entries<'a> {
    /// The entries whose names are `known`; any other is a fault.
    pub(in crate::pack) fn new(table: &'a DeTable<'a>, known: &[&str]) -> Self {
        let mut by_name = BTreeMap::new();
        let mut misnamed = Vec::new();

        for (written, item) in table {
            if misnamed.len() >= MOST_FAULTS {
                break;
            }

            let name = written.get_ref().trim().to_lowercase();
            if !known.contains(&name.as_str()) {
                misnamed.push(Remark::new(written.span(), unknown_name(&name, known)));
                continue;
            }

            let named = Named {
                place_of_name: written.span(),
                item,
            };
            if let Some(twin) = by_name.insert(name, named) {
                let later = max_by_key(twin.place_of_name, written.span(), |place| place.start);
                misnamed.push(Remark::new(later, text!("toml-duplicate")));
            }
        }

        Self { by_name, misnamed }
    }

    /// The entries of a value that should be a table.
    pub(in crate::pack) fn of(item: TomlValue<'a>, known: &[&str]) -> Shaped<Self> {
        match item.get_ref().as_table() {
            Some(table) => Ok(Self::new(table, known)),
            None => misshapen(item, text!("pack-table-wanted", keys = known.join(", "))),
        }
    }

    /// Takes over those of `others` that it does not have itself, as far as they `apply`.
    pub(in crate::pack) fn inherit(&mut self, others: &Self, apply: impl Fn(&str) -> bool) {
        for (name, named) in others.by_name.iter().filter(|(name, _)| apply(name)) {
            self.by_name
                .entry(name.clone())
                .or_insert_with(|| named.clone());
        }
    }

    pub(in crate::pack) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    pub(in crate::pack) fn get(&self, name: &str) -> Option<TomlValue<'a>> {
        let named = self.by_name.get(name)?;
        Some(named.item)
    }

    pub(in crate::pack) fn place_of_name(&self, name: &str) -> Option<ByteRange> {
        let named = self.by_name.get(name)?;
        Some(named.place_of_name.clone())
    }
}

/// One entry of a table, with no regard for the others.
pub(in crate::pack) fn find_entry<'a>(table: &'a DeTable<'a>, name: &str) -> Option<TomlValue<'a>> {
    table
        .iter()
        .find(|(written, _)| written.get_ref().eq_ignore_ascii_case(name))
        .map(|(_, item)| item)
}

fn unknown_name(name: &str, known: &[&str]) -> Text {
    if let Some(advice) = misplaced::advice(name, known) {
        return advice;
    }

    let unknown = text!("pack-unknown-key", key = quoted(name));
    unknown.and(&suggest(name, known.iter().copied()))
}
