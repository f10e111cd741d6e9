//! One language's messages. Each is parsed when it is first said: parsing them all would take half
//! of the time to the first frame. So no message can quote another.

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use fluent_syntax::ast::Entry;
use std::collections::HashMap;
use std::sync::OnceLock;

/// A few more than there are.
const USUAL_COUNT: usize = 1750;

struct Message {
    source: &'static str,
    parsed: OnceLock<Box<FluentResource>>,
}

pub(super) struct Messages {
    by_id: HashMap<&'static str, Message>,
    /// It holds no messages, only the language's rules for plurals.
    formatter: FluentBundle<FluentResource>,
}

/// A file cut before each line that starts with an id.
fn sources(file: &str) -> impl Iterator<Item = &str> {
    let later_lines = file.match_indices('\n').map(|(at, _)| at + 1);
    let starts_id = |&at: &usize| file.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic);
    let ends = later_lines.filter(starts_id).chain([file.len()]);

    ends.scan(0, |start, end| {
        Some(&file[std::mem::replace(start, end)..end])
    })
}

impl Messages {
    pub(super) fn new(code: &str, files: impl Iterator<Item = &'static str>) -> Self {
        let mut formatter = FluentBundle::new_concurrent(code.parse().into_iter().collect());
        formatter.set_use_isolating(false);

        let mut by_id = HashMap::with_capacity(USUAL_COUNT);
        for source in files.flat_map(sources) {
            if let Some((id, _)) = source.split_once('=') {
                let parsed = OnceLock::new();
                by_id.insert(id.trim_end(), Message { source, parsed });
            }
        }
        Self { by_id, formatter }
    }

    /// `None` if there is no such message, or it has a fault.
    pub(super) fn format(&self, id: &str, arguments: &FluentArgs) -> Option<String> {
        let Message { source, parsed } = self.by_id.get(id)?;
        let resource = parsed.get_or_init(|| {
            let parsed = FluentResource::try_new((*source).to_owned());
            Box::new(parsed.unwrap_or_else(|(partial, _)| partial))
        });
        let Entry::Message(message) = resource.get_entry(0)? else {
            return None;
        };

        let ignored_errors = &mut Vec::new();
        let formatted =
            self.formatter
                .format_pattern(message.value.as_ref()?, Some(arguments), ignored_errors);
        Some(formatted.into_owned())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_message_keeps_its_lines_and_a_faulty_one_spares_the_others() {
        let file = "# A = note\nbroken = { $\nboxes = { $n ->\n    [one] a box\n   *[other] boxes\n}\n\n# Last\nend = End";
        let messages = Messages::new("en", [file].into_iter());
        let said = |id| messages.format(id, &FluentArgs::from_iter([("n", 1)]));

        assert_eq!(said("boxes").unwrap(), "a box");
        assert_eq!(said("end").unwrap(), "End");
        assert_eq!(said("broken"), None);
        assert_eq!(said("absent"), None);
    }
}
