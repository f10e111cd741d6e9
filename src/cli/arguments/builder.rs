//! The pieces that commands are built from, with their help in the user's language.

use crate::locale::{Locale, Text};
use crate::text;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use std::path::PathBuf;

/// Puts help into words, or with no locale leaves it out.
#[derive(Clone, Copy)]
pub(super) struct Builder(pub Option<Locale>);

impl Builder {
    pub(super) fn has_help(self) -> bool {
        self.0.is_some()
    }

    pub(super) fn say(self, text: &Text) -> String {
        self.0.map(|locale| locale.say(text)).unwrap_or_default()
    }

    /// An argument that is known by its place.
    pub(super) fn word(self, id: &'static str, name: &'static str, help: &Text) -> Arg {
        Arg::new(id)
            .value_name(name)
            .help(self.say(help))
            .hide_possible_values(true)
            .help_heading(self.say(&text!("help-arguments")))
    }

    pub(super) fn value(self, id: &'static str, name: &'static str, help: &Text) -> Arg {
        let heading = self.say(&text!("help-options"));
        self.word(id, name, help).long(id).help_heading(heading)
    }

    pub(super) fn path(self, id: &'static str, help: &Text) -> Arg {
        self.value(id, "FILE", help)
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath)
    }

    pub(super) fn flag(self, id: &'static str, help: &Text) -> Arg {
        Arg::new(id)
            .long(id)
            .help(self.say(help))
            .action(ArgAction::SetTrue)
            .help_heading(self.say(&text!("help-options")))
    }

    pub(super) fn command(self, name: &'static str, about: &Text) -> Command {
        let usage = self.say(&text!("help-usage"));
        let template = format!("{{about}}\n\n{usage} {{usage}}\n\n{{all-args}}{{after-help}}");

        Command::new(name)
            .about(self.say(about))
            .help_template(template)
            .disable_help_flag(true)
            .disable_help_subcommand(true)
            .args_override_self(true)
            .subcommand_help_heading(self.say(&text!("help-commands")))
    }

    /// The text that ends a command's help.
    pub(super) fn examples(self, examples: &[&str]) -> String {
        let mut text = self.say(&text!("help-examples"));
        for example in examples {
            text += "\n  horner ";
            text += example;
        }
        text
    }
}
