//! One run of the tutor, whichever front end shows it: the menus, and starting and saving activities.

mod desk;
mod menus;
mod sittings;
#[cfg(test)]
mod tests;

pub(crate) use desk::{Desk, Turn};
pub(crate) use menus::{Activity, Ending, Menu, MenuEntry, Start, next_layout};
pub(crate) use sittings::{HandedIn, TestRequest};
