//! One run of the tutor, whichever front end shows it: the menus, and starting and saving
//! activities.

mod desk;
mod entries;
mod hand_ins;
mod menus;
mod path;
mod practice;
mod sittings;
mod start;
#[cfg(test)]
mod tests;

pub(crate) use desk::Desk;
pub(crate) use entries::next_layout;
pub(crate) use menus::{Activity, Ending, Menu, MenuEntry, Start};
pub(crate) use practice::Turn;
pub(crate) use sittings::{HandedIn, TestRequest};
pub(crate) use start::{Begin, CannotStart};
