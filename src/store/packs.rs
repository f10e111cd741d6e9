//! Finding packs by path or by id, and installing them.

use super::files::{Home, cannot_read, cannot_write, make_folder_for, read_limited, write_whole};
use crate::locale::Text;
use crate::pack::{Loaded, MAX_BYTES, Pack};
use crate::problem::suggest;
use crate::text;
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

fn installed(home: Option<&Home>) -> Vec<(String, PathBuf)> {
    let files = home
        .and_then(|home| home.packs().read_dir().ok())
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path());
    let packs = files.filter(|path| path.extension().is_some_and(|ending| ending == "toml"));
    let mut packs: Vec<_> = packs
        .filter_map(|path| Some((path.file_stem()?.to_str()?.to_owned(), path)))
        .collect();
    packs.sort();
    packs
}

fn unknown(name: &str, known: &[&str]) -> Text {
    let unknown = text!("unknown-pack", name);
    if known.is_empty() || name.contains(['.', '/', '\\']) {
        unknown
    } else {
        unknown.and(&suggest(name, known.iter().copied()))
    }
}

impl Opened {
    fn file(name: &str, path: &Path, origin: Origin) -> Result<Self, Text> {
        let bytes = read_limited(path, MAX_BYTES).map_err(|error| cannot_read(path, &error))?;
        let loaded = Loaded::from_bytes(
            &bytes,
            &path.file_stem().unwrap_or_default().to_string_lossy(),
        );
        let absolute = std::path::absolute(path)
            .ok()
            .filter(|_| origin == Origin::File);
        let reference =
            absolute.map_or(name.to_owned(), |path| path.to_string_lossy().into_owned());
        Ok(Self {
            name: name.to_owned(),
            reference,
            origin,
            path: Some(path.to_owned()),
            loaded,
            bytes,
        })
    }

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
        Pack::built_in_ids().any(|id| id == name)
            || Path::new(name).exists()
            || installed(home).iter().any(|(id, _)| id == name)
    }

    fn by_id(id: &str, home: Option<&Home>) -> Result<Self, Text> {
        if let Some(loaded) = Pack::built_in(id) {
            return Ok(Self {
                name: id.to_owned(),
                reference: id.to_owned(),
                origin: Origin::BuiltIn,
                path: None,
                loaded,
                bytes: Vec::new(),
            });
        }
        let installed = installed(home);
        match installed.iter().find(|(own, _)| own == id) {
            Some((_, path)) => Self::file(id, path, Origin::Installed),
            None => Err(unknown(
                id,
                &installed
                    .iter()
                    .map(|(id, _)| id.as_str())
                    .chain(Pack::built_in_ids().map(|id| id as &str))
                    .collect::<Vec<_>>(),
            )),
        }
    }

    pub(crate) fn installed_ids(home: Option<&Home>) -> Vec<String> {
        installed(home).into_iter().map(|(id, _)| id).collect()
    }

    /// The installed packs and then the built-in ones. One that cannot be read does not stop the others.
    pub(crate) fn all(home: Option<&Home>) -> Vec<(String, Result<Self, Text>)> {
        let ids = Self::installed_ids(home)
            .into_iter()
            .chain(Pack::built_in_ids().map(str::to_owned));
        let mut all: Vec<_> = ids.map(|id| (id.clone(), Self::by_id(&id, home))).collect();
        // After the core packs, the built-in ones follow the order of the course.
        all.sort_by_cached_key(|(id, opened)| {
            let topic = opened
                .as_ref()
                .ok()
                .filter(|opened| opened.origin == Origin::BuiltIn && !id.starts_with("core"));
            topic.and_then(|opened| Some(opened.pack().ok()?.questions(0).first()?.problem.kind()))
        });
        all
    }

    /// The pack, or its first fault.
    pub(crate) fn pack(&self) -> Result<&Pack, Text> {
        self.loaded.pack.as_ref().ok_or_else(|| {
            self.loaded.faults.first().map_or_else(
                || unknown(&self.name, &[]),
                |fault| fault.summary(&self.name),
            )
        })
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
        if Pack::built_in_ids().any(|built_in| built_in == id) {
            return Err(text!("pack-id-taken", id));
        }
        let path = home.packs().join(format!("{id}.toml"));
        let replaces = path.exists();
        make_folder_for(&path).map_err(|error| cannot_write(&path, &error))?;
        write_whole(&path, &self.bytes).map(|()| replaces)
    }

    pub(crate) fn remove(id: &str, home: Option<&Home>) -> Result<(), Text> {
        let installed = installed(home);
        match installed.iter().find(|(own, _)| own == id) {
            Some((_, path)) => {
                std::fs::remove_file(path).map_err(|error| cannot_write(path, &error))
            }
            None if Pack::built_in_ids().any(|built_in| built_in == id) => {
                Err(text!("pack-is-built-in", id))
            }
            None => Err(unknown(
                id,
                &installed
                    .iter()
                    .map(|(id, _)| id.as_str())
                    .collect::<Vec<_>>(),
            )),
        }
    }
}
