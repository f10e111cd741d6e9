//! Writing a report's pages into their folder, never over a file that is not one of them.

use crate::export::{INDEX, SIGNATURE, StudentPages, class_page, page_names};
use crate::locale::{Locale, Text};
use crate::store::{cannot_write, read_limited};
use crate::text;
use crate::tutor::Grading;
use std::fs;
use std::path::Path;

/// A page's signature is within so many bytes of its start.
const SIGNED_WITHIN: usize = 300;

fn check_replaceable(path: &Path) -> Result<(), Text> {
    let Ok(found) = path.symlink_metadata() else {
        return Ok(());
    };

    let start = if found.is_file() {
        read_limited(path, SIGNED_WITHIN).unwrap_or_default()
    } else {
        Vec::new()
    };
    if String::from_utf8_lossy(&start).contains(SIGNATURE) {
        Ok(())
    } else {
        Err(text!("report-would-replace", path))
    }
}

/// Gives what to say of it. Nothing is written unless every page can be.
pub(super) fn write(
    folder: &Path,
    grading: &Grading,
    notices: &[Text],
    locale: Locale,
) -> Result<Text, Text> {
    let names = page_names(grading);
    for name in names.iter().map(String::as_str).chain([INDEX]) {
        check_replaceable(&folder.join(name))?;
    }
    fs::create_dir_all(folder).map_err(|error| cannot_write(folder, &error))?;

    // A report can be made again, so its pages are not worth a sync each.
    let write = |name: &str, page: String| {
        let path = folder.join(name);
        fs::write(&path, page).map_err(|error| cannot_write(&path, &error))
    };

    let mut pages = StudentPages::new(grading, locale)?;
    for (graded, name) in grading.students().into_iter().zip(&names) {
        write(name, pages.page(graded)?)?;
    }
    write(INDEX, class_page(grading, &names, notices, locale)?)?;

    Ok(text!(
        "report-written",
        path = folder.join(INDEX),
        count = names.len()
    ))
}
