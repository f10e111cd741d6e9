//! What is kept between runs: files, settings, installed packs and the progress database.

mod files;
mod packs;
mod progress;
mod settings;
mod summary;

pub use files::{Home, cannot_read, cause, check_writable, read_limited, write_new, write_whole};
pub use packs::{Opened, Origin};
pub use progress::{Progress, Unfinished};
pub use settings::Settings;
pub use summary::{Summary, day_of};
