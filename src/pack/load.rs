//! A whole pack file, taken through both stages, with all of its faults at once.

use super::decode::{Decoded, decode};
use super::fault::{PackFault, locate};
use super::paper::Shortage;
use super::remarks::{MOST_FAULTS, Remark, Remarks};
use super::syntax::BrokenLines;
use super::{FORMAT, Format, MAX_BYTES, Pack, escapes, maths, shape};
use crate::locale::Text;
use crate::text;
use std::collections::HashSet;
use toml::de::DeTable;

const MEGABYTE: usize = 1_000_000;

/// Generated exercises are tried under as many seeds as give about this many questions.
const TRIAL_QUESTIONS: usize = 2000;
const MOST_TRIAL_SEEDS: usize = 50;

/// A pack file as it was read. There is a pack only if there are no faults.
pub(crate) struct Loaded {
    pub pack: Option<Pack>,
    pub faults: Vec<PackFault>,
    /// For the author.
    pub notices: Vec<PackFault>,
    /// For whoever opens it.
    pub encoding_notice: Option<Text>,
    /// The sound exercises of a pack that has faults.
    salvaged: Option<Pack>,
    text: String,
}

impl Loaded {
    /// `name` is the id unless the file gives one.
    pub(crate) fn from_bytes(bytes: &[u8], name: &str) -> Self {
        let mut remarks = Remarks::default();
        if bytes.len() > MAX_BYTES {
            remarks.fault(0..0, text!("pack-too-large", most = MAX_BYTES / MEGABYTE));
            return Self::new(None, remarks, Decoded::default());
        }

        let file = decode(bytes);
        if let Some(notice) = &file.notice {
            remarks.notice(0..0, notice.clone());
        }

        let pack = read(&file.text, name, &mut remarks);
        Self::new(pack, remarks, file)
    }

    fn new(pack: Option<Pack>, mut remarks: Remarks, file: Decoded) -> Self {
        remarks.faults.truncate(MOST_FAULTS);
        let is_sound = remarks.faults.is_empty();

        let (pack, salvaged) = if is_sound { (pack, None) } else { (None, pack) };

        Self {
            pack,
            salvaged,
            faults: locate(&file.text, remarks.faults),
            notices: locate(&file.text, remarks.notices),
            encoding_notice: file.notice,
            text: file.text,
        }
    }

    /// Also tries what is generated under many seeds, which an author should do before handing a
    /// pack out.
    pub(crate) fn verified(mut self) -> Self {
        if let Some(pack) = self.pack.as_ref().or(self.salvaged.as_ref())
            && pack.varies()
            && self.faults.len() < MOST_FAULTS
        {
            self.faults.extend(locate(&self.text, trial_faults(pack)));
            self.faults.sort_by_key(|fault| (fault.line, fault.column));
        }

        if !self.faults.is_empty() {
            self.pack = None;
        }
        self
    }
}

fn read(text: &str, name: &str, remarks: &mut Remarks) -> Option<Pack> {
    let (root, errors) = DeTable::parse_recoverable(text);
    let root = root.get_ref();

    // A newer format may have entries that mean nothing here, so nothing else is said about it.
    let stated_format = shape::format(root).and_then(|format| remarks.accept(format));
    let format = match stated_format.as_ref().map(|format| format.value) {
        Some(2) => Format::Two,
        _ => Format::One,
    };
    if let Some(format) = stated_format
        && format.value > FORMAT
    {
        let newer = text!("pack-newer", version = format.value, newest = FORMAT);
        return remarks.refuse(format.place, newer);
    }

    let broken_lines = BrokenLines::find(text, &errors, remarks);
    let syntax_faults = remarks.faults.len();

    let stated = shape::pack(root, text, &broken_lines, format);
    let pack = maths::pack(stated, text, name, format, remarks);

    // A line that is not TOML has its one fault, whatever the parser made of it.
    remarks.withdraw_after(syntax_faults, |fault| {
        broken_lines.contain(fault.place.start)
    });

    escapes::remark_on(root, text, &broken_lines, syntax_faults, remarks);
    pack
}

/// The first shortage of each exercise, under the trial seeds.
fn trial_faults(pack: &Pack) -> Vec<Remark> {
    let seeds = (TRIAL_QUESTIONS / pack.len().max(1)).clamp(1, MOST_TRIAL_SEEDS);

    let mut reported = HashSet::new();
    let mut faults = Vec::new();
    for seed in 0..seeds as u64 {
        for Shortage { exercise, message } in pack.shortages(seed) {
            if reported.insert(exercise.place.start) {
                faults.push(Remark::new(exercise.place.clone(), message));
            }
        }
    }

    faults
}
