//! The commands and their flags.

mod builder;

use crate::locale::{Language, Layout, Locale, Text};
use crate::problem::input::POLY;
use crate::problem::{Input, InputType, Kind};
use crate::text;
use builder::Builder;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgGroup, Command, ValueHint, value_parser};
use std::ffi::OsStr;
use std::ffi::OsString;
use std::path::PathBuf;
use strum::VariantArray;

const MOST_VARIANTS: u64 = 1000;

/// Offers the kinds to a shell's completion, but leaves it to the tutor to say what is wrong with
/// one.
#[derive(Clone)]
struct KindName;

impl TypedValueParser for KindName {
    type Value = String;

    fn parse_ref(
        &self,
        _: &Command,
        _: Option<&Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        Ok(value.to_string_lossy().into_owned())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(
            Kind::by_themselves().map(|kind| kind.name().into()),
        ))
    }
}

fn kind_help() -> Text {
    let names: Vec<_> = Kind::by_themselves().map(Kind::name).collect();
    text!("help-kind", kinds = names.join(", "))
}

/// The arguments that several commands share.
impl Builder {
    fn json(self) -> Arg {
        self.flag("json", &text!("help-json"))
    }

    fn csv(self) -> Arg {
        self.flag("csv", &text!("help-csv")).conflicts_with("json")
    }

    fn batch(self) -> Arg {
        self.flag("batch", &text!("help-batch"))
            .conflicts_with("kind")
    }

    fn text(self) -> Arg {
        self.value("text", "TEXT", &text!("help-text"))
            .allow_hyphen_values(true)
            .conflicts_with("kind")
    }

    fn pack_name(self) -> Arg {
        self.word("pack", "PACK", &text!("help-pack-name"))
            .value_hint(ValueHint::FilePath)
    }

    fn polynomial(self) -> Arg {
        self.word("polynomial", "POLY", &POLY.help())
            .allow_hyphen_values(true)
    }

    fn input(self, input: Input) -> Arg {
        let name = input.name.as_str();
        let argument = match input.takes {
            InputType::Flag => self.flag(name, &input.help()),
            _ => self
                .value(name, "VALUE", &input.help())
                .allow_hyphen_values(true),
        };
        argument.help_heading(self.say(&text!("help-inputs")))
    }

    fn inputs(self) -> impl Iterator<Item = Arg> {
        Input::of_flags().map(move |input| self.input(input))
    }

    /// A command that takes a kind, a polynomial and the other inputs.
    fn of_problem(self, name: &'static str, about: &Text) -> Command {
        let kind = self
            .word("kind", "KIND", &kind_help())
            .value_parser(KindName);
        let polynomial = self.polynomial().conflicts_with("poly");
        let command = self
            .command(name, about)
            .args([kind, polynomial, self.text()]);

        // The inputs are most of what a start builds, so without help they wait until their
        // command is named.
        if self.has_help() {
            command.args(self.inputs())
        } else {
            command.defer(|named| named.args(Self(None).inputs()))
        }
    }

    /// What asks for generated problems in the place of a pack.
    fn generated(self) -> [Arg; 2] {
        let kind = self
            .value("kind", "KIND", &kind_help())
            .value_parser(KindName);
        let level = self
            .value("level", "LEVEL", &text!("help-level"))
            .value_parser(["1", "2", "3", "4", "5"]);

        [kind, level].map(|argument| argument.conflicts_with("pack"))
    }
}

fn show(build: Builder) -> Command {
    let examples = build.examples(&[
        r#"show evaluate "x^3+4x^2+2x+3" --at "-1; 2; 3""#,
        r#"show roots "x^4-x^3-7x^2+x+6" --layout two-row"#,
    ]);

    build
        .of_problem("show", &text!("help-show"))
        .mut_arg("kind", |kind| kind.required_unless_present("text").index(1))
        .mut_arg("polynomial", |poly| poly.index(2))
        .after_help(examples)
}

fn solve(build: Builder) -> Command {
    let latex = build
        .flag("latex", &text!("help-latex"))
        .conflicts_with_all(["json", "batch"]);
    let examples = build.examples(&[
        r#"solve divide "2x^3-3x^2+5" --by "x-2""#,
        "solve base --number 101101 --from 2 --json",
    ]);

    build
        .of_problem("solve", &text!("help-solve"))
        .args([build.json(), latex, build.batch()])
        .after_help(examples)
}

fn check(build: Builder) -> Command {
    let answer = build
        .value("answer", "TEXT", &text!("help-answer"))
        .allow_hyphen_values(true)
        .required_unless_present_any(["batch", "working"]);
    let working = build
        .value("working", "TEXT", &text!("help-working"))
        .allow_hyphen_values(true)
        .conflicts_with_all(["answer", "batch"]);
    let examples = build.examples(&[r#"check factor "x^2-1" --answer "(x-1)(x+1)""#]);

    build
        .of_problem("check", &text!("help-check"))
        .args([answer, working, build.json(), build.batch()])
        .after_help(examples)
}

fn learn(build: Builder) -> Command {
    let lesson = build.word("lesson", "LESSON", &text!("help-lesson"));
    build.command("learn", &text!("help-learn")).arg(lesson)
}

fn explore(build: Builder) -> Command {
    let command = build.command("explore", &text!("help-explore"));
    command.arg(build.polynomial())
}

fn practice(build: Builder) -> Command {
    let examples = build.examples(&[
        "practice core-exercises",
        "practice --kind roots --level 3",
        r#"practice --kind divide --poly "x^3-8" --by "x-2""#,
    ]);

    build
        .command("practice", &text!("help-practice"))
        .alias("practise")
        .arg(build.pack_name())
        .args(build.generated())
        .arg(build.text().conflicts_with("pack"))
        .group(ArgGroup::new("problem").args(["kind", "text"]))
        .args(build.inputs().map(|input| input.requires("problem")))
        .after_help(examples)
}

fn test(build: Builder) -> Command {
    let fresh = build.flag("fresh", &text!("help-fresh"));
    let student = build.value("student", "NAME", &text!("help-student"));
    let hand_in = build.path("hand-in", &text!("help-hand-in"));
    let examples = build.examples(&[
        "test",
        "test --fresh --level 3",
        r#"test week-3.toml --student "Your Name" --hand-in answers.json"#,
    ]);

    build
        .command("test", &text!("help-test"))
        .arg(build.pack_name())
        .args(build.generated())
        .arg(fresh.conflicts_with("pack"))
        .args([student, hand_in.requires("student")])
        .after_help(examples)
}

fn progress(build: Builder) -> Command {
    let command = build.command("progress", &text!("help-progress"));
    command.args([build.json(), build.csv()])
}

fn pack_export(build: Builder) -> Command {
    let to = build
        .value("to", "FORMAT", &text!("help-export-to"))
        .required(true)
        .value_parser(["html", "latex", "moodle"])
        .ignore_case(true);

    let variants_help = text!("help-export-variants", most = MOST_VARIANTS as usize);
    let variants = build
        .value("variants", "N", &variants_help)
        .value_parser(value_parser!(u64).range(1..=MOST_VARIANTS));

    build.command("export", &text!("help-pack-export")).args([
        build.pack_name().required(true),
        to,
        variants,
        build.path("output", &text!("help-export-output")),
        build.path("key", &text!("help-export-key")),
        build.path("answers", &text!("help-export-answers")),
        build.flag("compact", &text!("help-export-compact")),
    ])
}

fn pack(build: Builder) -> Command {
    let file = build
        .word("file", "FILE", &text!("help-pack-file"))
        .required(true)
        .value_hint(ValueHint::FilePath);
    let files = file.clone().num_args(1..);
    let id = build.word("id", "ID", &text!("help-pack-id"));

    let named = |name, about: Text| build.command(name, &about);
    let commands = [
        named("new", text!("help-pack-new")).arg(file.clone()),
        named("check", text!("help-pack-check")).args([files, build.json()]),
        named("list", text!("help-pack-list")).arg(build.json()),
        named("add", text!("help-pack-add")).arg(file),
        named("remove", text!("help-pack-remove")).arg(id.required(true)),
        pack_export(build),
        named("schema", text!("help-pack-schema")),
    ];
    let examples = build.examples(&[
        "pack new week-3.toml",
        "pack check week-3.toml",
        "pack export week-3.toml --to html --output sheet.html --key key.html",
    ]);

    named("pack", text!("help-pack"))
        .subcommand_required(true)
        .subcommands(commands)
        .after_help(examples)
}

fn grade(build: Builder) -> Command {
    let pack = build.pack_name().required(true).display_order(0);
    let hand_ins = build
        .word("hand-ins", "FILE_OR_FOLDER", &text!("help-hand-ins"))
        .required(true)
        .num_args(1..)
        .value_parser(value_parser!(PathBuf));

    let keep = build
        .value("keep", "WHICH", &text!("help-grade-keep"))
        .value_parser(["first", "last", "best"])
        .ignore_case(true);
    let report = build
        .path("report", &text!("help-grade-report"))
        .value_name("FOLDER")
        .value_hint(ValueHint::DirPath);
    let examples = build.examples(&[
        "grade week-4.toml hand-ins --class class.csv --keep best",
        "grade week-4.toml hand-ins --adjust adjust.toml --report report",
    ]);

    build
        .command("grade", &text!("help-grade"))
        .args([
            pack,
            hand_ins,
            build.path("class", &text!("help-grade-class")),
            keep,
            build.path("adjust", &text!("help-grade-adjust")),
            report,
            build.json(),
            build.csv(),
            build.path("output", &text!("help-grade-output")),
        ])
        .after_help(examples)
}

fn completions(build: Builder) -> Command {
    let shell = build
        .word("shell", "SHELL", &text!("help-shell"))
        .required(true)
        .value_parser(value_parser!(clap_complete::Shell));

    let command = build.command("completions", &text!("help-completions"));
    command.arg(shell)
}

fn man(build: Builder) -> Command {
    build.command("man", &text!("help-man"))
}

/// The flags that every command takes.
fn everywhere(build: Builder) -> [Arg; 6] {
    const AFTER_OWN_FLAGS: usize = 900;

    let codes: Vec<_> = Language::all().map(Language::code).collect();
    let lang = build
        .value(
            "lang",
            "CODE",
            &text!("help-lang", codes = codes.join(", ")),
        )
        .value_parser(PossibleValuesParser::new(codes))
        .ignore_case(true);

    let layouts = Layout::VARIANTS.iter().map(<&str>::from);
    let layout = build
        .value("layout", "NAME", &text!("help-layout"))
        .value_parser(PossibleValuesParser::new(layouts));

    let seed = build.value("seed", "N", &text!("help-seed"));
    let help = build.flag("help", &text!("help-help"));
    let flags = [
        lang,
        layout,
        seed.value_parser(value_parser!(u64)),
        build.flag("plain", &text!("help-plain")),
        build.flag("ascii", &text!("help-ascii")),
        help.short('h').action(ArgAction::Help),
    ];
    flags.map(|flag| flag.global(true).display_order(AFTER_OWN_FLAGS))
}

type Describe = fn(Builder) -> Command;

const COMMANDS: [(&str, Describe); 12] = [
    ("show", show),
    ("solve", solve),
    ("check", check),
    ("learn", learn),
    ("explore", explore),
    ("practice", practice),
    ("test", test),
    ("progress", progress),
    ("pack", pack),
    ("grade", grade),
    ("completions", completions),
    ("man", man),
];

pub(super) fn command(locale: Option<Locale>) -> Command {
    with_commands(Builder(locale), |_| true)
}

/// With no help and only the commands that `words` name, which keeps the start quick.
pub(super) fn command_for(words: &[OsString]) -> Command {
    with_commands(Builder(None), |name| words.iter().any(|word| word == name))
}

fn with_commands(build: Builder, is_wanted: impl Fn(&str) -> bool) -> Command {
    let commands = COMMANDS.into_iter().filter(|(name, _)| is_wanted(name));

    let version = build.flag("version", &text!("help-version"));
    let examples = build.examples(&[
        r#""(2x^3 - 9x + 1) : (x - 3)""#,
        r#"show evaluate "2x^3-3x^2+5" --at 2"#,
        r#"solve factor "x^3-7x+6""#,
        "practice --kind divide",
        "test",
    ]);

    build
        .command("horner", &text!("help-horner"))
        .bin_name("horner")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .args(everywhere(build))
        .arg(version.short('V').action(ArgAction::Version))
        .subcommands(commands.map(|(_, describe)| describe(build)))
        .after_help(examples)
}
