//! The entries that came with format 2, which a format 1 pack may not have.

use crate::locale::Text;
use crate::pack::Format;
use crate::text;

/// Each table is told by an entry that it has always had.
const NEWER_ENTRIES: [(&str, &[&str]); 4] = [
    ("format", &["instructions"]),
    ("pass", &["step", "reveal", "due"]),
    ("level", &["numbers"]),
    (
        "kind",
        &[
            "ask",
            "name",
            "unit",
            "let",
            "require",
            "count",
            "part",
            "type",
            "answer",
            "tolerance",
        ],
    ),
];

fn is_newer(key: &str, table: &[&str]) -> bool {
    NEWER_ENTRIES
        .iter()
        .any(|(old, newer)| newer.contains(&key) && table.contains(old))
}

impl Format {
    /// Those of one table's entries that this format has.
    pub(in crate::pack) fn known(
        self,
        entries: impl IntoIterator<Item = &'static str>,
    ) -> Vec<&'static str> {
        let all = Vec::from_iter(entries);
        all.iter()
            .copied()
            .filter(|key| self == Self::Two || !is_newer(key, &all))
            .collect()
    }
}

/// For an entry that is not among the `known` ones only because of the pack's format.
pub(super) fn advice(key: &str, known: &[&str]) -> Option<Text> {
    let needs_newer = text!("pack-needs-format-2", key);

    match key {
        _ if !is_newer(key, known) => None,
        "count" => Some(needs_newer.and(&text!("pack-maybe-of-random"))),
        "answer" => Some(needs_newer.and(&text!("did-you-mean", name = "expect"))),
        _ => Some(needs_newer),
    }
}
