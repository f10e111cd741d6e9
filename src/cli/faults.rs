//! Telling a pack's author what is wrong with it.

use super::complain;
use crate::locale::Locale;
use crate::pack::Pack;
use crate::store::Opened;
use crate::text;

/// The pack, after telling of all its faults and notices.
pub(super) fn sound(opened: &Opened, locale: Locale) -> Option<&Pack> {
    let loaded = &opened.loaded;
    loaded
        .notices
        .iter()
        .for_each(|notice| complain(&locale.say(&notice.summary(&opened.name))));
    loaded
        .faults
        .iter()
        .for_each(|fault| complain(&(fault.report(&opened.name, locale) + "\n")));
    if loaded.pack.is_none() {
        complain(&locale.say(&text!(
            "pack-has-faults",
            file = opened.name,
            count = loaded.faults.len()
        )));
    }
    loaded.pack.as_ref()
}
