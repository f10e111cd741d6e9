//! The embedded folders, one for each language.

use include_dir::{Dir, include_dir};

pub(super) static FOLDERS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");

/// The text of the file that is called `name` in one language's folder.
pub(super) fn text_in(folder: &'static Dir, name: &str) -> Option<&'static str> {
    let file = folder.get_file(folder.path().join(name))?;
    file.contents_utf8()
}
