//! Where files are kept, and writing them whole or not at all.

use super::syncing::{sync, sync_folder};
use crate::locale::Text;
use crate::text;
use etcetera::BaseStrategy;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

#[derive(Clone, Debug)]
pub(crate) struct Home {
    data: PathBuf,
    config: PathBuf,
}

impl Home {
    pub(crate) fn at(folder: &Path) -> Self {
        Self {
            data: folder.to_owned(),
            config: folder.to_owned(),
        }
    }

    /// `HORNER_HOME`, or else the platform's usual folders.
    pub(crate) fn find() -> Option<Self> {
        if let Some(folder) = std::env::var_os("HORNER_HOME")
            && !folder.is_empty()
        {
            return Some(Self::at(Path::new(&folder)));
        }

        let usual = etcetera::base_strategy::choose_native_strategy().ok()?;
        // On macOS the folder for preferences is for the system's own format.
        let config = if cfg!(target_os = "macos") {
            usual.data_dir()
        } else {
            usual.config_dir()
        };

        Some(Self {
            data: usual.data_dir().join("horner"),
            config: config.join("horner"),
        })
    }

    pub(crate) fn progress(&self) -> PathBuf {
        self.data.join("progress.sqlite")
    }

    pub(crate) fn settings(&self) -> PathBuf {
        self.config.join("settings.toml")
    }

    pub(crate) fn packs(&self) -> PathBuf {
        self.data.join("packs")
    }
}

/// Reads up to one byte more than `most`, so that a file that never ends is seen to be too long.
pub(crate) fn read_limited(path: &Path, most: usize) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;

    let mut bytes = Vec::new();
    file.take(most as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn cause(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound => text!("cause-not-found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => text!("cause-not-allowed"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => text!("cause-disk-full"),
        ErrorKind::FileTooLarge => text!("cause-too-large"),
        ErrorKind::AlreadyExists => text!("cause-exists"),
        ErrorKind::IsADirectory => text!("cause-is-folder"),
        ErrorKind::NotADirectory => text!("cause-not-folder"),
        _ => Text::of(&error.to_string()),
    }
}

pub(crate) fn cannot_read(path: &Path, error: &io::Error) -> Text {
    text!("cannot-read", path, cause = cause(error))
}

pub(crate) fn cannot_write(path: &Path, error: &io::Error) -> Text {
    text!("cannot-write", path, cause = cause(error))
}

pub(super) fn make_folder_for(file: &Path) -> io::Result<()> {
    file.parent().map_or(Ok(()), fs::create_dir_all)
}

pub(super) fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// A complete, synced copy beside `path`, ready to take its place.
fn staged(path: &Path, contents: &[u8]) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);

    // Opened like any other file, so that it gets the usual permissions and a teacher can read it.
    let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    file.write_all(contents)?;
    sync(file.as_file())?;
    Ok(file)
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A device or a pipe cannot be replaced, only written to.
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return fs::write(path, contents);
    }

    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    staged(&target, contents)?.persist(&target)?;

    sync_folder(folder_of(&target));
    Ok(())
}

fn create(path: &Path, contents: &[u8]) -> io::Result<()> {
    // Some network drives cannot rename without replacing, so the name is claimed first there.
    if let Err(refused) = staged(path, contents)?.persist_noclobber(path) {
        File::create_new(path)?;

        if let Err(failed) = refused.file.persist(path) {
            let _ = fs::remove_file(path);
            return Err(failed.error);
        }
    }

    sync_folder(folder_of(path));
    Ok(())
}

/// Tries the folder that `path` would be written in, and leaves nothing there.
pub(crate) fn check_writable(path: &Path) -> Result<(), Text> {
    if path.is_dir() {
        return Err(cannot_write(path, &ErrorKind::IsADirectory.into()));
    }

    staged(path, b"").map_err(|error| cannot_write(path, &error))?;
    Ok(())
}

pub(crate) fn write_whole(path: &Path, contents: &[u8]) -> Result<(), Text> {
    replace(path, contents).map_err(|error| cannot_write(path, &error))
}

/// Like `write_whole`, but never over a file that is there.
pub(crate) fn write_new(path: &Path, contents: &[u8]) -> Result<(), Text> {
    create(path, contents).map_err(|error| cannot_write(path, &error))
}
