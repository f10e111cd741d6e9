//! `hand-ins\*.json`, which the shells of Windows hand over as it was typed.

use glob::{MatchOptions, Pattern};
use std::path::{Path, PathBuf};

const AS_ON_WINDOWS: MatchOptions = MatchOptions {
    case_sensitive: false,
    require_literal_separator: true,
    require_literal_leading_dot: true,
};

/// Only `*` and `?` are wild: a folder may well be called `Class [4B]`.
fn pattern_of(typed: &str) -> String {
    Pattern::escape(typed)
        .replace("[*]", "*")
        .replace("[?]", "?")
}

/// What `path` stands for, in the order of the names. That is itself if it exists or nothing fits.
pub(super) fn expanded(path: &Path) -> Vec<PathBuf> {
    let typed = path.to_string_lossy();

    if typed.contains(['*', '?'])
        && !path.exists()
        && let Ok(fitting) = glob::glob_with(&pattern_of(&typed), AS_ON_WINDOWS)
    {
        let found: Vec<_> = fitting.flatten().collect();
        if !found.is_empty() {
            return found;
        }
    }
    vec![path.to_owned()]
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[test]
    fn stars_and_question_marks_are_wild_and_brackets_are_not() {
        let root = tempfile::tempdir().unwrap();
        let folder = root.path().join("Class [4B]");
        fs::create_dir(&folder).unwrap();
        for name in ["b.json", "a.JSON", "ab.json", "._a.json", "notes.txt"] {
            fs::write(folder.join(name), "").unwrap();
        }

        let names = |typed: &str| {
            let paths = expanded(&folder.join(typed));
            let name_of = |path: &PathBuf| path.file_name().unwrap().to_str().unwrap().to_owned();
            paths.iter().map(name_of).collect::<Vec<_>>()
        };

        assert_eq!(names("*.json"), ["a.JSON", "ab.json", "b.json"]);
        assert_eq!(names("?.json"), ["a.JSON", "b.json"]);
        assert_eq!(names("*.toml"), ["*.toml"]);
    }
}
