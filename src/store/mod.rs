//! What is kept between runs: progress, settings and installed packs.

mod desk;
mod files;
mod menus;
mod packs;
mod progress;
mod settings;
mod summary;
#[cfg(test)]
mod tests;

pub use desk::{Desk, TestRequest};
pub use files::{Home, cannot_read, check_writable, write_new, write_whole};
pub use menus::{Activity, Ending, Entry, Menu, Start, next_layout};
pub use packs::{Opened, Origin};
pub use settings::Settings;
pub use summary::Summary;
