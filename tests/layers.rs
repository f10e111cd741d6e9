//! Imports point down the list of modules in main.rs, and never up.

use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries
            .flat_map(|entry| sources(entry.unwrap().path()))
            .collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn no_module_imports_from_one_above_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let main = fs::read_to_string(src.join("main.rs")).unwrap();
    let layers: Vec<_> = main
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'))
        .collect();
    assert_eq!(
        (layers.first(), layers.last()),
        (Some(&"cli"), Some(&"algebra"))
    );
    for (depth, layer) in layers.iter().enumerate() {
        // A test of the reader needs real vocabulary, which only a language has.
        for path in sources(src.join(layer))
            .into_iter()
            .filter(|path| !path.ends_with("read/tests.rs"))
        {
            let source = fs::read_to_string(&path).unwrap();
            let upward = layers[..depth]
                .iter()
                .find(|above| source.contains(&format!("crate::{above}")));
            assert_eq!(upward, None, "in {}", path.display());
        }
    }
}
