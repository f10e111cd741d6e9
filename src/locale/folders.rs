//! The embedded folders, one for each language.

use include_dir::{Dir, include_dir};

pub(super) static FOLDERS: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");
