//! The full-screen tutor.

use crate::store::{Activity, Desk, Ending};

pub fn run(desk: &mut Desk, activity: Activity) -> std::io::Result<Ending> {
    let (input, output) = (&mut std::io::stdin().lock(), &mut std::io::stdout());
    crate::plain::Console { desk, input, output, is_interactive: true }.run(activity)
}
