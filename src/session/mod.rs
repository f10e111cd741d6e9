//! One run of the tutor, whichever front end shows it: the menus, and starting and saving
//! activities.

mod checking;
mod desk;
mod entries;
mod hand_ins;
mod menus;
mod next_steps;
mod path;
mod practice;
mod sittings;
mod start;
#[cfg(test)]
mod tests;
mod topics;

pub(crate) use desk::Desk;
pub(crate) use entries::next_layout;
pub(crate) use menus::{Activity, Ending, Menu, MenuEntry, Start};
pub(crate) use next_steps::slip_entry;
pub(crate) use practice::Turn;
pub(crate) use sittings::{HandedIn, TestRequest};
pub(crate) use start::{Begin, CannotStart};
