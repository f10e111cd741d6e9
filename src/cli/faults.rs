//! Telling a pack's author what is wrong with it.

use super::output::complain;
use crate::locale::Locale;
use crate::pack::Pack;
use crate::store::Opened;
use crate::text;

/// Tells of all of a pack's notices and faults.
pub(super) fn tell(opened: &Opened, locale: Locale) {
    let Opened {
        name: file, loaded, ..
    } = opened;

    for notice in &loaded.notices {
        complain(&locale.say(&notice.summary(file)));
    }
    for fault in &loaded.faults {
        complain(&(fault.report(file, locale) + "\n"));
    }

    if loaded.pack.is_none() {
        let count = loaded.faults.len();
        complain(&locale.say(&text!("pack-has-faults", file, count)));
    }
}

/// The pack if it is sound, after telling what there is to tell.
pub(super) fn sound(opened: &Opened, locale: Locale) -> Option<&Pack> {
    tell(opened, locale);
    opened.loaded.pack.as_ref()
}
