//! Ways through a problem that several kinds share.

pub mod hunt;
