//! One home folder for several accounts.

use std::path::Path;

/// Opens something new in a home to the accounts that may write in its folder. They could replace
/// it anyway. Where that cannot be done, it still serves its owner.
#[cfg(unix)]
pub(super) fn share(path: &Path) {
    use super::files::folder_of;
    use std::fs::{Permissions, set_permissions};
    use std::os::unix::fs::{MetadataExt, PermissionsExt};

    const GROUP: u32 = 0o070;
    const OTHERS: u32 = 0o007;
    const WRITE: u32 = 0o222;
    const ENTER: u32 = 0o111;
    const STICKY: u32 = 0o1000;

    let (Ok(own), Ok(folder)) = (path.symlink_metadata(), folder_of(path).metadata()) else {
        return;
    };
    // In a sticky folder each account's files are its own.
    if own.is_symlink() || folder.mode() & STICKY != 0 {
        return;
    }

    let may_write = |accounts: u32| folder.mode() & accounts & WRITE != 0;
    let accounts = if may_write(OTHERS) {
        GROUP | OTHERS
    } else if may_write(GROUP) && own.gid() == folder.gid() {
        GROUP
    } else {
        return;
    };

    let granted = if own.is_dir() {
        accounts
    } else {
        accounts & !ENTER
    };
    let _ = set_permissions(path, Permissions::from_mode(own.mode() | granted));
}

/// Elsewhere a new file inherits its folder's permissions.
#[cfg(not(unix))]
pub(super) fn share(_: &Path) {}
