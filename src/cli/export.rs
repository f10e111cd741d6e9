//! `horner pack export`.

use super::problem::word;
use super::{Ran, Status, complain, faults};
use crate::export::{Export, Format, has_missing_glyphs};
use crate::locale::Text;
use crate::session::Desk;
use crate::store::{Opened, check_writable, write_whole};
use crate::text;
use clap::ArgMatches;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The one spelling of a file that need not be there yet.
fn resolved(path: &Path) -> PathBuf {
    let by_folder = || {
        let absolute = std::path::absolute(path).ok()?;
        Some(
            absolute
                .parent()?
                .canonicalize()
                .ok()?
                .join(absolute.file_name()?),
        )
    };
    path.canonicalize()
        .ok()
        .or_else(by_folder)
        .unwrap_or_else(|| path.to_owned())
}

/// Refuses to write a key over its worksheet, or either over the pack.
fn check_distinct<'a>(paths: impl Iterator<Item = &'a Path>) -> Result<(), Text> {
    let mut seen = std::collections::HashSet::new();
    paths
        .into_iter()
        .find(|path| !seen.insert(resolved(path)))
        .map_or(Ok(()), |path| Err(text!("export-same-file", path)))
}

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let locale = desk.locale;
    let note = |text: Text| complain(&locale.say(&text));
    let [output, key] =
        ["output", "key"].map(|id| matches.get_one::<PathBuf>(id).map(PathBuf::as_path));
    let format = word(matches, "to")
        .and_then(|name| name.parse().ok())
        .unwrap_or(Format::Html);
    let variants = matches
        .get_one::<u64>("variants")
        .map_or(1, |&count| count as usize);

    let opened = Opened::find(
        word(matches, "pack").unwrap_or_default(),
        desk.home.as_ref(),
    )?;
    let Some(pack) = faults::sound(&opened, locale) else {
        return Ok(Status::No);
    };
    check_distinct([opened.path.as_deref(), output, key].into_iter().flatten())?;

    let seed = desk.seed();
    let exported = Export {
        pack,
        format,
        locale,
        seed,
        variants,
        with_key: key.is_some(),
    }
    .run()?;
    // A new worksheet beside an old key would be worse than neither. A device has no folder to try.
    let mut files = [output, key]
        .into_iter()
        .flatten()
        .filter(|path| path.is_file() || path.is_dir() || !path.exists());
    files.try_for_each(check_writable)?;
    for (path, document) in [
        output.zip(Some(&exported.questions)),
        key.zip(exported.key.as_ref()),
    ]
    .into_iter()
    .flatten()
    {
        write_whole(path, document.as_bytes())?;
        note(text!("export-written", path));
    }

    if pack.varies() && !matches.contains_id("seed") {
        note(text!("export-seed", seed = seed.to_string()));
    }
    if !pack.varies() && variants > 1 {
        note(text!("export-variants-alike"));
    }
    if format == Format::Latex
        && exported
            .key
            .iter()
            .chain([&exported.questions])
            .any(|text| has_missing_glyphs(text))
    {
        note(text!("export-missing-glyphs"));
    }
    if output.is_none() {
        io::stdout().write_all(exported.questions.as_bytes())?;
    }
    Ok(Status::Done)
}
