//! `horner pack export`.

use super::output::complain;
use super::problem::word;
use super::{Ran, Status, faults};
use crate::export::{Export, Exported, Format, has_missing_glyphs};
use crate::locale::{Locale, Text};
use crate::pack::{self, Pack};
use crate::session::Desk;
use crate::store::{Opened, check_writable, write_whole};
use crate::text;
use clap::ArgMatches;
use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The one spelling of a file that need not be there yet.
pub(super) fn resolved(path: &Path) -> PathBuf {
    let by_folder = || {
        let absolute = std::path::absolute(path).ok()?;
        let folder = absolute.parent()?.canonicalize().ok()?;
        Some(folder.join(absolute.file_name()?))
    };

    let canonical = path.canonicalize().ok().or_else(by_folder);
    canonical.unwrap_or_else(|| path.to_owned())
}

/// Refuses to write an answer key over its worksheet, or either over the pack.
fn check_distinct(paths: [Option<&Path>; 4]) -> Result<(), Text> {
    let mut seen = HashSet::new();
    for path in paths.into_iter().flatten() {
        if !seen.insert(resolved(path)) {
            return Err(text!("export-same-file", path));
        }
    }
    Ok(())
}

/// A new worksheet beside an old answer key would be worse than neither.
fn check_all_writable(paths: [Option<&Path>; 3]) -> Result<(), Text> {
    for path in paths.into_iter().flatten() {
        // A device has no folder to try.
        let is_device = path.exists() && !path.is_file() && !path.is_dir();
        if !is_device {
            check_writable(path)?;
        }
    }
    Ok(())
}

/// What the teacher might not expect of an export.
fn remarks(export: &Export, exported: &Exported, is_seed_given: bool) -> Vec<Text> {
    let mut remarks = Vec::new();

    if export.pack.varies() && !is_seed_given {
        remarks.push(text!("export-seed", seed = export.seed.to_string()));
    }
    if !exported.turned_to_choice.is_empty() {
        let ids: Vec<_> = exported
            .turned_to_choice
            .iter()
            .map(String::as_str)
            .collect();
        remarks.push(text!("export-turned-to-choice", ids = ids.join(", ")));
    }
    if !export.pack.varies() && export.variants > 1 {
        remarks.push(text!("export-variants-alike"));
    }

    let mut documents = exported.answer_key.iter().chain([&exported.questions]);
    if export.format == Format::Latex && documents.any(|text| has_missing_glyphs(text)) {
        remarks.push(text!("export-missing-glyphs"));
    }
    remarks
}

/// A format 2 pack that names its language is exported in it, unless `--lang` says otherwise.
fn locale_for(pack: &Pack, matches: &ArgMatches, desk: &Desk) -> Locale {
    let Some(language) = pack
        .language
        .filter(|_| pack.format == pack::Format::Two && !matches.contains_id("lang"))
    else {
        return desk.locale;
    };

    let is_layout_chosen = matches.contains_id("layout") || desk.settings.layout.is_some();
    let layout = if is_layout_chosen {
        desk.locale.layout
    } else {
        language.layout()
    };
    Locale {
        language,
        layout,
        ..desk.locale
    }
}

pub(super) fn run(matches: &ArgMatches, desk: &mut Desk) -> Ran {
    let locale = desk.locale;
    let path_of = |id| matches.get_one::<PathBuf>(id).map(PathBuf::as_path);
    let output = path_of("output");
    let answer_key = path_of("key");
    let answers = path_of("answers");

    let name = word(matches, "pack").unwrap_or_default();
    let opened = Opened::find(name, desk.home.as_ref())?;
    let Some(pack) = faults::sound(&opened, locale) else {
        return Ok(Status::No);
    };
    check_distinct([opened.path.as_deref(), output, answer_key, answers])?;

    let format = word(matches, "to").and_then(|name| name.parse().ok());
    let variants = matches.get_one::<u64>("variants");
    let export = Export {
        pack,
        format: format.unwrap_or(Format::Html),
        locale: locale_for(pack, matches, desk),
        seed: desk.seed(),
        variants: variants.map_or(1, |&count| count as usize),
        is_compact: matches.get_flag("compact"),
        with_answer_key: answer_key.is_some(),
        with_answers: answers.is_some(),
    };
    let exported = export.run()?;

    check_all_writable([output, answer_key, answers])?;
    let files = [
        output.zip(Some(&exported.questions)),
        answer_key.zip(exported.answer_key.as_ref()),
        answers.zip(exported.answers.as_ref()),
    ];
    for (path, document) in files.into_iter().flatten() {
        write_whole(path, document.as_bytes())?;
        complain(&locale.say(&text!("export-written", path)));
    }

    for remark in remarks(&export, &exported, matches.contains_id("seed")) {
        complain(&locale.say(&remark));
    }
    if output.is_none() {
        io::stdout().write_all(exported.questions.as_bytes())?;
    }
    Ok(Status::Done)
}
