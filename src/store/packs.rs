//! Finding packs by path or by id, and installing them.

use super::files::{Home, cannot_read, cannot_write, make_folder_for, read_limited, write_whole};
use super::sharing::share;
use crate::locale::Text;
use crate::pack::{Loaded, MAX_BYTES, Pack, is_device_name};
use crate::problem::{Kind, suggest};
use crate::text;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Origin {
    BuiltIn,
    Installed,
    File,
}

pub(crate) struct Opened {
    /// What the user called it.
    pub name: String,
    /// What finds it again from any folder.
    pub reference: String,
    pub origin: Origin,
    /// `None` for a built-in pack.
    pub path: Option<PathBuf>,
    pub loaded: Loaded,
    bytes: Vec<u8>,
}

fn is_built_in(id: &str) -> bool {
    Pack::built_in_ids().any(|built_in| built_in == id)
}

fn with_built_in(mut ids: Vec<String>) -> Vec<String> {
    ids.extend(Pack::built_in_ids().map(str::to_owned));
    ids
}

/// It goes before an id that no file can have on Windows. No id begins with it.
const DISGUISE: char = '-';

fn id_of_stem(stem: &str) -> &str {
    match stem.strip_prefix(DISGUISE) {
        Some(id) if is_device_name(id) => id,
        _ => stem,
    }
}

fn path_to_install(id: &str, home: &Home) -> PathBuf {
    if let Some(path) = installed(Some(home)).remove(id) {
        path
    } else if is_device_name(id) {
        home.packs().join(format!("{DISGUISE}{id}.toml"))
    } else {
        home.packs().join(format!("{id}.toml"))
    }
}

/// The files of the installed packs, by id.
fn installed(home: Option<&Home>) -> BTreeMap<String, PathBuf> {
    let mut packs = BTreeMap::new();
    let Some(files) = home.and_then(|home| home.packs().read_dir().ok()) else {
        return packs;
    };

    for file in files.flatten() {
        let path = file.path();
        if path.extension().is_some_and(|ending| ending == "toml")
            && let Some(stem) = path.file_stem().and_then(|stem| stem.to_str())
        {
            packs.insert(id_of_stem(stem).to_owned(), path);
        }
    }
    packs
}

fn unknown(name: &str, known: &[&str]) -> Text {
    let unknown = text!("unknown-pack", name);

    let looks_like_path = name.contains(['.', '/', '\\']);
    if known.is_empty() || looks_like_path {
        return unknown;
    }
    unknown.and(&suggest(name, known.iter().copied()))
}

impl Opened {
    /// A file's path, or the id of a built-in or installed pack.
    pub(crate) fn find(name: &str, home: Option<&Home>) -> Result<Self, Text> {
        let path = Path::new(name);
        if path.exists() && !path.is_dir() {
            Self::file(name, path, Origin::File)
        } else {
            Self::by_id(name, home)
        }
    }

    /// Whether `find` would find something, without reading it.
    pub(crate) fn exists(name: &str, home: Option<&Home>) -> bool {
        is_built_in(name) || Path::new(name).exists() || installed(home).contains_key(name)
    }

    fn file(name: &str, path: &Path, origin: Origin) -> Result<Self, Text> {
        let bytes = read_limited(path, MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let id = if origin == Origin::Installed {
            name
        } else {
            &stem
        };
        let loaded = Loaded::from_bytes(&bytes, id);

        let reference = if origin == Origin::File
            && let Ok(absolute) = std::path::absolute(path)
        {
            absolute.to_string_lossy().into_owned()
        } else {
            name.to_owned()
        };

        Ok(Self {
            name: name.to_owned(),
            reference,
            origin,
            path: Some(path.to_owned()),
            loaded,
            bytes,
        })
    }

    fn built_in(id: &str) -> Option<Self> {
        let loaded = Pack::built_in(id)?;
        Some(Self {
            name: id.to_owned(),
            reference: id.to_owned(),
            origin: Origin::BuiltIn,
            path: None,
            loaded,
            bytes: Vec::new(),
        })
    }

    fn by_id(id: &str, home: Option<&Home>) -> Result<Self, Text> {
        if let Some(opened) = Self::built_in(id) {
            return Ok(opened);
        }

        let installed = installed(home);
        if let Some(path) = installed.get(id) {
            return Self::file(id, path, Origin::Installed);
        }

        let ids = with_built_in(installed.into_keys().collect());
        let known: Vec<_> = ids.iter().map(String::as_str).collect();
        Err(unknown(id, &known))
    }

    pub(crate) fn installed_ids(home: Option<&Home>) -> Vec<String> {
        installed(home).into_keys().collect()
    }

    /// The installed packs and then the built-in ones. One that cannot be read does not stop the
    /// others.
    pub(crate) fn all(home: Option<&Home>) -> Vec<(String, Result<Self, Text>)> {
        let mut all = Vec::new();
        for id in with_built_in(Self::installed_ids(home)) {
            let opened = Self::by_id(&id, home);
            all.push((id, opened));
        }

        // After the core packs, the built-in ones follow the order of the course.
        all.sort_by_cached_key(|(_, opened)| opened.as_ref().ok()?.topic());
        all
    }

    /// The kind that a built-in pack begins with, unless it is one of the core packs.
    fn topic(&self) -> Option<Kind> {
        if self.origin != Origin::BuiltIn || self.name.starts_with("core") {
            return None;
        }

        let questions = self.pack().ok()?.questions(0);
        Some(questions.first()?.problem.kind())
    }

    /// The pack, or its first fault.
    pub(crate) fn pack(&self) -> Result<&Pack, Text> {
        self.loaded.pack.as_ref().ok_or_else(|| self.first_fault())
    }

    pub(crate) fn first_fault(&self) -> Text {
        match self.loaded.faults.first() {
            Some(fault) => fault.summary(&self.name),
            None => unknown(&self.name, &[]),
        }
    }

    pub(crate) fn verified(self) -> Self {
        Self {
            loaded: self.loaded.verified(),
            ..self
        }
    }

    /// Copies the file as it is, over any older copy. Gives whether there was one.
    pub(crate) fn install(&self, home: &Home) -> Result<bool, Text> {
        let id = &self.pack()?.id;
        if is_built_in(id) {
            return Err(text!("pack-id-taken", id));
        }

        let path = path_to_install(id, home);
        let replaces = path.exists();

        if !home.packs().is_dir() {
            make_folder_for(&path).map_err(|error| cannot_write(&path, &error))?;
            share(&home.packs());
        }

        write_whole(&path, &self.bytes)?;
        share(&path);
        Ok(replaces)
    }

    pub(crate) fn remove(id: &str, home: Option<&Home>) -> Result<(), Text> {
        let installed = installed(home);
        if let Some(path) = installed.get(id) {
            return std::fs::remove_file(path).map_err(|error| cannot_write(path, &error));
        }

        if is_built_in(id) {
            return Err(text!("pack-is-built-in", id));
        }

        let known: Vec<_> = installed.keys().map(String::as_str).collect();
        Err(unknown(id, &known))
    }
}
