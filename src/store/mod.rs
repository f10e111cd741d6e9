//! What is kept between runs: progress, settings and installed packs.

mod desk;
mod files;
mod menus;
mod packs;
mod progress;
mod settings;
mod sittings;
mod summary;
#[cfg(test)]
mod tests;

pub use desk::Desk;
pub use files::{Home, cannot_read, cause, check_writable, write_new, write_whole};
pub use menus::{Activity, Ending, Entry, Menu, Start, next_layout};
pub use packs::{Opened, Origin};
pub use settings::Settings;
pub use sittings::TestRequest;
pub use summary::Summary;
