//! A whole pack file, with all of its faults at once.

use super::decode::decode;
use super::fault::{PackFault, locate, syntax_advice};
use super::source::{Item, MOST_FAULTS, Source};
use super::{Exercise, FORMAT, MAX_BYTES, MAX_EXERCISES, Pack, Rules, digest};
use crate::algebra::{Rational, budget};
use crate::locale::{Language, Text};
use crate::text;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::time::Duration;
use toml::de::{DeTable, DeValue};

pub(super) const PACK_KEYS: [&str; 7] = [
    "format", "id", "title", "author", "language", "test", "exercise",
];
pub(super) const TEST_KEYS: [&str; 4] = ["pass", "minutes", "shuffle", "partial"];
const MOST_MINUTES: usize = 10_000;
const LONGEST_ID: usize = 60;
/// More lines than this that are not TOML mean that the file is something else.
const MOST_SYNTAX_FAULTS: usize = 100;
/// The work allowed on a pack is that of two problems, and this much more for each exercise.
const WORK_PER_EXERCISE: u64 = 200_000;
/// Generated exercises are tried under as many seeds as give about this many questions.
const TRIAL_QUESTIONS: usize = 2000;
const TRIAL_SEEDS: usize = 50;

/// A pack file as it was read. There is a pack only if there are no faults.
pub(crate) struct Loaded {
    pub pack: Option<Pack>,
    pub faults: Vec<PackFault>,
    /// For the author.
    pub notices: Vec<PackFault>,
    /// For whoever opens it.
    pub encoding_notice: Option<Text>,
    text: String,
}

impl Loaded {
    /// `name` is the id unless the file gives one.
    pub(crate) fn from_bytes(bytes: &[u8], name: &str) -> Self {
        let too_long = bytes.len() > MAX_BYTES;
        let (text, encoding_notice) = decode(if too_long { &[] } else { bytes });
        let notices = encoding_notice
            .clone()
            .map(|notice| (0..0, notice))
            .into_iter()
            .collect();
        let (root, errors) = DeTable::parse_recoverable(&text);
        let mut source = Source {
            text: &text,
            language: Language::ENGLISH,
            faults: Vec::new(),
            notices,
        };
        let pack = match too_long {
            true => source.fault(0..0, text!("pack-too-large", most = MAX_BYTES / 1_000_000)),
            false => source.pack(root.get_ref(), &errors, name),
        };
        source.faults.truncate(MOST_FAULTS);
        let pack = pack.filter(|_| source.faults.is_empty());
        let (faults, notices) = (locate(&text, source.faults), locate(&text, source.notices));
        drop(root);
        Self {
            pack,
            faults,
            notices,
            encoding_notice,
            text,
        }
    }

    /// Also tries what is generated under many seeds, which an author should do before handing a pack out.
    pub(crate) fn verified(mut self) -> Self {
        let Some(pack) = self.pack.as_ref().filter(|pack| pack.varies()) else {
            return self;
        };
        let seeds = 0..(TRIAL_QUESTIONS / pack.len()).clamp(1, TRIAL_SEEDS) as u64;
        let mut reported = HashSet::new();
        let shortages = seeds
            .flat_map(|seed| pack.questions_and_shortages(seed).1)
            .filter(|(exercise, _)| reported.insert(exercise.span.start));
        self.faults = locate(
            &self.text,
            shortages
                .map(|(exercise, message)| (exercise.span.clone(), message))
                .collect(),
        );
        self.pack.take_if(|_| !self.faults.is_empty());
        self
    }
}

/// An id is also a file's name, on every platform.
fn is_fit_id(id: &str) -> bool {
    (1..=LONGEST_ID).contains(&id.chars().count())
        && !id.starts_with(['.', '-'])
        && !id.contains(|c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c))
}

impl<'a> Source<'a> {
    /// Notes one fault for each line that is not TOML, and gives where those lines start.
    fn syntax(&mut self, errors: &[toml::de::Error]) -> BTreeSet<usize> {
        let mut lines = BTreeSet::new();
        for error in errors.iter().take(20 * MOST_SYNTAX_FAULTS) {
            let span = error.span().unwrap_or(0..0);
            let at = self
                .text
                .floor_char_boundary(span.start.min(self.text.trim_end().len()));
            let near = self.text.ceil_char_boundary(at.saturating_sub(2000));
            let start = self.text[near..at]
                .rfind('\n')
                .map_or(near, |newline| near + newline + 1);
            if lines.len() < MOST_SYNTAX_FAULTS && lines.insert(start) {
                let line: String = self.text[start..]
                    .chars()
                    .take_while(|character| *character != '\n')
                    .take(4000)
                    .collect();
                self.faults
                    .push((at..span.end.max(at), syntax_advice(&line, error.message())));
            }
        }
        lines
    }

    fn pack(
        &mut self,
        root: &'a DeTable<'a>,
        errors: &[toml::de::Error],
        name: &str,
    ) -> Option<Pack> {
        // A newer format may have keys that mean nothing here, so nothing else is said about it.
        if let Some((_, format)) = root
            .iter()
            .find(|(key, _)| key.get_ref().eq_ignore_ascii_case("format"))
            && let Some(version) = self
                .count(format, 1..=1_000_000)
                .filter(|&version| version > FORMAT)
        {
            return self.fault(format.span(), text!("pack-newer", version, newest = FORMAT));
        }
        let broken_lines = self.syntax(errors);
        let syntax_faults = self.faults.len();
        let pack = self.sound_parts(root, &broken_lines, name);
        let text = self.text;
        let is_on_broken_line = |at: usize| {
            broken_lines.range(..=at).next_back().is_some_and(|&start| {
                text.get(start..at)
                    .is_some_and(|before| !before.contains('\n'))
            })
        };
        let others = self.faults.split_off(syntax_faults);
        self.faults.extend(
            others
                .into_iter()
                .filter(|fault| !is_on_broken_line(fault.0.start)),
        );
        pack
    }

    fn sound_parts(
        &mut self,
        root: &'a DeTable<'a>,
        broken_lines: &BTreeSet<usize>,
        name: &str,
    ) -> Option<Pack> {
        let syntax_faults = self.faults.len();
        let entries = self.entries(root, &PACK_KEYS);
        let get = |key: &str| entries.get(key).map(|entry| entry.1);
        if let Some(language) = get("language") {
            self.language = self
                .word(language)
                .and_then(|code| self.language(&code, language.span()))
                .unwrap_or_default();
        }
        let id = get("id").and_then(|item| match self.word(item)? {
            id if is_fit_id(&id) => Some(id),
            _ => self.fault(item.span(), text!("pack-bad-id")),
        });
        let id = id.unwrap_or_else(|| {
            if is_fit_id(name) {
                name.to_owned()
            } else {
                digest(name, 4)
            }
        });
        let [title, author] = ["title", "author"].map(|key| self.phrase(get(key)?));
        // [[Exercise]] and [[exercise]] are two lists to TOML, and one here.
        let lists = || {
            root.iter()
                .filter(|(key, _)| key.get_ref().trim().eq_ignore_ascii_case("exercise"))
        };
        let own = self.faults.split_off(syntax_faults);
        self.faults.extend(
            own.into_iter()
                .filter(|(span, _)| lists().all(|(key, _)| key.span() != *span)),
        );
        let mut items: Vec<Item> = lists()
            .flat_map(|(_, list)| {
                if let DeValue::Array(items) = list.get_ref() {
                    items.iter().collect()
                } else {
                    vec![list]
                }
            })
            .collect();
        items.sort_by_key(|item| item.span().start);
        let faults_before = self.faults.len();
        let exercises = self.exercises(&items, broken_lines);
        let is_whole = self.faults.len() == faults_before && exercises.len() == items.len();
        if items.is_empty() && self.faults.is_empty() {
            return self.fault(0..0, text!("pack-empty"));
        }
        let rules = Rules {
            pass: Rational::ZERO,
            time_limit: None,
            shuffle: false,
            partial: false,
        };
        let mut pack = Pack {
            title: title.map_or_else(|| Text::of(&id), |title| Text::of(&title)),
            id,
            author,
            rules,
            is_test: get("test").is_some(),
            exercises,
        };
        // An exercise with a fault still has its marks.
        let total = if is_whole {
            pack.total()
        } else {
            self.stated_total(&items)
        };
        pack.rules = self.rules(get("test"), &total);
        // Where every score is whole, the pass mark is the first one that is enough.
        if !pack.rules.partial
            && pack
                .exercises
                .iter()
                .all(|exercise| exercise.marks.is_integer())
        {
            pack.rules.pass = pack.rules.pass.ceil().into();
        }
        Some(pack)
    }

    /// The marks of all exercises, going by their `marks` and `count` alone.
    fn stated_total(&self, items: &[Item<'a>]) -> Rational {
        fn find<'b>(item: Item<'b>, name: &str) -> Option<Item<'b>> {
            item.get_ref()
                .as_table()?
                .iter()
                .find(|(key, _)| key.get_ref().eq_ignore_ascii_case(name))
                .map(|(_, value)| value)
        }
        let number = |item: Option<Item>| {
            item.and_then(|item| {
                self.rational(self.text.get(item.span())?.trim_matches(['"', '\'']))
            })
            .filter(|n| n.bits() < 40)
            .unwrap_or(Rational::ONE)
        };
        let marks = |item: &Item<'a>| {
            number(find(item, "marks"))
                * number(find(item, "random").and_then(|random| find(random, "count")))
        };
        items
            .iter()
            .take(MAX_EXERCISES)
            .map(marks)
            .fold(Rational::ZERO, |total, marks| {
                total + Rational::from(marks.ceil())
            })
    }

    fn exercises(&mut self, items: &[Item<'a>], broken_lines: &BTreeSet<usize>) -> Vec<Exercise> {
        let too_many = || text!("pack-too-many", most = MAX_EXERCISES);
        if let Some(extra) = items.get(MAX_EXERCISES) {
            self.faults.push((extra.span(), too_many()));
            return Vec::new();
        }
        let (mut exercises, mut ids, mut identities, mut count) =
            (Vec::new(), HashSet::new(), HashMap::new(), 0);
        let mut reached = 0..0;
        let read = budget::within(
            2 * budget::PROBLEM + WORK_PER_EXERCISE * items.len() as u64,
            || {
                for (index, item) in items.iter().enumerate() {
                    budget::spend(1);
                    reached = item.span();
                    let (end, faults_before) = (
                        items
                            .get(index + 1)
                            .map_or(usize::MAX, |next| next.span().start),
                        self.faults.len(),
                    );
                    let exercise = self.exercise(item, index + 1);
                    if broken_lines.range(item.span().start..end).next().is_some() {
                        // What seems to be missing may be on the line that could not be read.
                        let own = self.faults.split_off(faults_before);
                        self.faults
                            .extend(own.into_iter().filter(|fault| fault.0 != item.span()));
                    }
                    let Some(mut exercise) = exercise else {
                        continue;
                    };
                    if exercise.is_named && !ids.insert(exercise.id.clone()) {
                        self.faults.push((
                            exercise.span.clone(),
                            text!("pack-same-id", id = exercise.id),
                        ));
                    }
                    let earlier = identities
                        .entry(exercise.identity.clone())
                        .and_modify(|seen| *seen += 1)
                        .or_insert(0);
                    exercise.identity += &if *earlier > 0 {
                        format!("+{earlier}")
                    } else {
                        String::new()
                    };
                    count += exercise.count();
                    if count > MAX_EXERCISES {
                        return self.faults.push((item.span(), too_many()));
                    }
                    exercises.push(exercise);
                }
            },
        );
        // An exercise that goes by its number gives way to one that has that number as its id.
        for exercise in exercises
            .iter_mut()
            .filter(|exercise: &&mut Exercise| !exercise.is_named && ids.contains(&exercise.id))
        {
            exercise.id.insert(0, '#');
        }
        if read.is_err() {
            self.faults.push((reached, text!("pack-too-much-work")));
        }
        exercises
    }

    fn rules(&mut self, test: Option<Item<'a>>, total: &Rational) -> Rules {
        let entries = test
            .and_then(|test| self.table(test, &TEST_KEYS))
            .unwrap_or_default();
        let get = |key: &str| entries.get(key).map(|entry| entry.1);
        let [shuffle, partial] = ["shuffle", "partial"]
            .map(|key| get(key).and_then(|flag| self.flag(flag)).unwrap_or(false));
        let minutes = get("minutes").and_then(|minutes| self.amount(minutes, MOST_MINUTES));
        let time_limit = minutes.map(|minutes| {
            Duration::from_secs(u64::try_from((minutes * Rational::from(60)).ceil()).unwrap_or(0))
        });
        let pass = get("pass").and_then(|item| {
            let typed = self.word(item)?;
            let pass = typed.strip_suffix('%').map_or_else(
                || self.rational(&typed),
                |percent| Some(self.rational(percent)? * total / Rational::from(100)),
            );
            match pass.filter(|pass| pass.sign().is_ge()) {
                None => self.fault(item.span(), text!("pack-pass-wanted")),
                Some(pass) if pass > *total => {
                    self.fault(item.span(), text!("pack-pass-out-of-reach", total))
                }
                pass => pass,
            }
        });
        Rules {
            pass: pass.unwrap_or_else(|| total * &Rational::new(3, 5)),
            time_limit,
            shuffle,
            partial,
        }
    }
}
