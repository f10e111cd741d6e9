//! A terminal tutor for the Horner scheme, and the exact engine that marks its answers.
//!
//! The library is there for the program, its tests and its benchmarks. **It is not stable yet:** only the command
//! line, the JSON and the files are promised to stay as they are.
//!
//! ```
//! use horner::{Problem, Verdict};
//!
//! let problem = Problem::read("evaluate", &[("poly", "2x^3 - 3x^2 + 5"), ("at", "2")], "en")?;
//! assert_eq!(problem.mark("9").verdict, Verdict::Right);
//! assert_eq!(problem.mark("-23").slip, Some("sign-of-c"));
//! # Ok::<(), horner::Error>(())
//! ```

// Each module imports only from those after it in this list. The blank lines keep rustfmt from sorting it.
mod api;

mod cli;

mod tui;

mod plain;

mod export;

mod session;

mod store;

mod tutor;

mod pack;

mod problem;

mod marking;

mod working;

mod locale;

mod notation;

mod algebra;

pub use api::{Checked, Error, Graded, Marked, Pack, Problem};
pub use cli::run;
pub use marking::Verdict;

use locale::text::text;
use notation::math;
