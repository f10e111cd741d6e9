//! Imports point down the list of modules in lib.rs, and never up.

use std::fs;
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};

fn sources(path: PathBuf) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else {
        let is_rust = path.extension().is_some_and(|ending| ending == "rs");
        return if is_rust { vec![path] } else { Vec::new() };
    };
    entries
        .flat_map(|entry| sources(entry.unwrap().path()))
        .collect()
}

/// Collects the top-level modules that one file names.
struct Reached {
    /// How many `super`s lead from the module being read to the crate's root.
    depth: usize,
    modules: Vec<String>,
}

impl Reached {
    fn note(&mut self, path: &[String]) {
        let supers = path.iter().take_while(|name| *name == "super").count();
        let from_root = if path[0] == "crate" {
            path.get(1)
        } else if supers == self.depth {
            path.get(supers)
        } else {
            None
        };
        self.modules.extend(from_root.cloned());
    }

    fn note_import(&mut self, prefix: &[String], tree: &syn::UseTree) {
        let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
        match tree {
            syn::UseTree::Path(path) => self.note_import(&with(&path.ident), &path.tree),
            syn::UseTree::Name(name) => self.note(&with(&name.ident)),
            syn::UseTree::Rename(rename) => self.note(&with(&rename.ident)),
            syn::UseTree::Glob(_) => self.note(prefix),
            syn::UseTree::Group(group) => {
                for item in &group.items {
                    self.note_import(prefix, item);
                }
            }
        }
    }
}

impl Visit<'_> for Reached {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        self.depth += 1;
        visit::visit_item_mod(self, module);
        self.depth -= 1;
    }

    fn visit_item_use(&mut self, import: &syn::ItemUse) {
        self.note_import(&[], &import.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let names = path
            .segments
            .iter()
            .map(|segment| segment.ident.to_string());
        self.note(&names.collect::<Vec<_>>());
        visit::visit_path(self, path);
    }

    /// A macro's arguments are not parsed, so its paths are picked out of their text.
    fn visit_macro(&mut self, call: &syn::Macro) {
        let text = call.tokens.to_string().replace(" :: ", "::");
        for path in
            text.split(|character: char| !character.is_alphanumeric() && !"_:".contains(character))
        {
            self.note(&path.split("::").map(str::to_owned).collect::<Vec<_>>());
        }
        visit::visit_macro(self, call);
    }
}

fn modules_reached(source: &str, depth: usize) -> Vec<String> {
    let mut reached = Reached {
        depth,
        modules: Vec::new(),
    };
    reached.visit_file(&syn::parse_file(source).unwrap());
    reached.modules
}

#[test]
fn every_way_of_naming_a_module_is_seen() {
    for source in [
        "use crate::tui::App;",
        "use crate::{text, tui::App};",
        "use super::super::tui;",
        "mod tests { use super::super::super::{tui::*}; }",
        "fn run() { crate::tui::run() }",
        "fn run() { vec![crate::tui::run()] }",
    ] {
        assert!(
            modules_reached(source, 2).contains(&"tui".to_owned()),
            "{source}"
        );
    }
    assert!(modules_reached("use super::tui;", 2).is_empty());
}

#[test]
fn no_module_imports_from_one_above_it() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = fs::read_to_string(src.join("lib.rs")).unwrap();
    let declared = root
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let layers: Vec<_> = declared.collect();
    assert_eq!(layers.first(), Some(&"api"));
    assert_eq!(layers.last(), Some(&"algebra"));

    for (place, layer) in layers.iter().enumerate() {
        for path in sources(src.join(layer)) {
            // A test of the reader needs real vocabulary, which only a language has.
            if path.ends_with("read/tests.rs") {
                continue;
            }

            let parts = path.strip_prefix(&src).unwrap().components().count();
            let depth = parts - usize::from(path.ends_with("mod.rs"));
            for module in modules_reached(&fs::read_to_string(&path).unwrap(), depth) {
                assert!(
                    !layers[..place].contains(&module.as_str()),
                    "{} imports {module}",
                    path.display()
                );
            }
        }
    }
}
