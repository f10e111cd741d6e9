//! What is kept between runs: files, settings, installed packs and the progress database.

mod change;
mod files;
mod packs;
mod progress;
mod records;
mod settings;
mod sharing;
mod summary;
mod syncing;
mod ticks;
mod unfinished;

pub(crate) use files::{
    Home, cannot_read, cannot_write, cause, check_writable, read_limited, write_new, write_whole,
};
pub(crate) use packs::{Opened, Origin};
pub(crate) use progress::Progress;
pub(crate) use settings::Settings;
pub(crate) use summary::{PastTest, Summary, day_of};
pub(crate) use unfinished::Unfinished;
