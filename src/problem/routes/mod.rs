//! Ways through a problem that several kinds share.

pub(crate) mod hunt;
mod leftover;
