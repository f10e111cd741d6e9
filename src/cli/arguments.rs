//! The commands and their flags.

use crate::locale::{Language, Layout, Locale, Text};
use crate::problem::input::POLY;
use crate::problem::{Input, InputType, Kind};
use crate::text;
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};
use std::path::PathBuf;
use strum::VariantArray;

const MOST_VARIANTS: u64 = 1000;

/// Puts help into words, or with no locale leaves it out.
#[derive(Clone, Copy)]
struct Builder(Option<Locale>);

/// Offers the kinds to a shell's completion, but leaves it to the tutor to say what is wrong with one.
#[derive(Clone)]
struct KindName;

impl clap::builder::TypedValueParser for KindName {
    type Value = String;

    fn parse_ref(
        &self,
        _: &Command,
        _: Option<&Arg>,
        value: &std::ffi::OsStr,
    ) -> Result<String, clap::Error> {
        Ok(value.to_string_lossy().into_owned())
    }

    fn possible_values(
        &self,
    ) -> Option<Box<dyn Iterator<Item = clap::builder::PossibleValue> + '_>> {
        Some(Box::new(Kind::ALL.iter().map(|kind| kind.name().into())))
    }
}

impl Builder {
    fn say(self, text: &Text) -> String {
        self.0.map_or(String::new(), |locale| locale.say(text))
    }

    fn word(self, id: &'static str, name: &'static str, help: Text) -> Arg {
        Arg::new(id)
            .value_name(name)
            .help(self.say(&help))
            .hide_possible_values(true)
            .help_heading(self.say(&text!("help-arguments")))
    }

    fn value(self, id: &'static str, name: &'static str, help: Text) -> Arg {
        self.word(id, name, help)
            .long(id)
            .help_heading(self.say(&text!("help-options")))
    }

    fn path(self, id: &'static str, help: Text) -> Arg {
        self.value(id, "FILE", help)
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::FilePath)
    }

    fn flag(self, id: &'static str, help: Text) -> Arg {
        Arg::new(id)
            .long(id)
            .help(self.say(&help))
            .action(ArgAction::SetTrue)
            .help_heading(self.say(&text!("help-options")))
    }

    fn command(self, name: &'static str, about: Text) -> Command {
        let template = format!(
            "{{about}}\n\n{} {{usage}}\n\n{{all-args}}{{after-help}}",
            self.say(&text!("help-usage"))
        );
        let command = Command::new(name)
            .about(self.say(&about))
            .help_template(template)
            .disable_help_flag(true)
            .disable_help_subcommand(true);
        command
            .args_override_self(true)
            .subcommand_help_heading(self.say(&text!("help-commands")))
    }

    fn examples(self, command: Command, examples: &[&str]) -> Command {
        let lines: String = examples
            .iter()
            .map(|example| format!("\n  horner {example}"))
            .collect();
        command.after_help(self.say(&text!("help-examples")) + &lines)
    }

    fn json(self) -> Arg {
        self.flag("json", text!("help-json"))
    }

    fn kind_help() -> Text {
        text!(
            "help-kind",
            kinds = Kind::ALL
                .iter()
                .map(|kind| kind.name())
                .collect::<Vec<_>>()
                .join(", ")
        )
    }

    fn inputs(self) -> impl Iterator<Item = Arg> {
        Input::all().iter().map(move |input| {
            let name = input.name.as_str();
            let argument = if input.takes == InputType::Flag {
                self.flag(name, input.help())
            } else {
                self.value(name, "VALUE", input.help())
                    .allow_hyphen_values(true)
            };
            argument.help_heading(self.say(&text!("help-inputs")))
        })
    }

    fn problem(self, command: Command) -> Command {
        let kind = self
            .word("kind", "KIND", Self::kind_help())
            .value_parser(KindName);
        let command = command.arg(kind).arg(
            self.word("polynomial", "POLY", POLY.help())
                .allow_hyphen_values(true)
                .conflicts_with("poly"),
        );
        // The inputs are most of what a start builds, so without help they wait until their command is named.
        if self.0.is_some() {
            command.args(self.inputs())
        } else {
            command.defer(|named| named.args(Self(None).inputs()))
        }
    }

    fn batch(self) -> Arg {
        self.flag("batch", text!("help-batch"))
            .conflicts_with("kind")
    }

    fn pack_name(self) -> Arg {
        self.word("pack", "PACK", text!("help-pack-name"))
            .value_hint(ValueHint::FilePath)
    }

    fn generated(self) -> [Arg; 2] {
        [
            self.value("kind", "KIND", Self::kind_help())
                .value_parser(KindName)
                .conflicts_with("pack"),
            self.value("level", "LEVEL", text!("help-level"))
                .value_parser(["1", "2", "3", "4", "5"])
                .conflicts_with("pack"),
        ]
    }

    fn pack(self) -> Command {
        let file = || {
            self.word("file", "FILE", text!("help-pack-file"))
                .required(true)
                .value_hint(ValueHint::FilePath)
        };
        let export = self.command("export", text!("help-pack-export")).args([
            self.pack_name().required(true),
            self.value("to", "FORMAT", text!("help-export-to"))
                .required(true)
                .value_parser(["html", "latex", "moodle"])
                .ignore_case(true),
            self.value(
                "variants",
                "N",
                text!("help-export-variants", most = MOST_VARIANTS as usize),
            )
            .value_parser(value_parser!(u64).range(1..=MOST_VARIANTS)),
            self.path("output", text!("help-export-output")),
            self.path("key", text!("help-export-key")),
        ]);
        let pack = self
            .command("pack", text!("help-pack"))
            .subcommand_required(true)
            .subcommands([
                self.command("new", text!("help-pack-new")).arg(file()),
                self.command("check", text!("help-pack-check"))
                    .args([file().num_args(1..), self.json()]),
                self.command("list", text!("help-pack-list"))
                    .arg(self.json()),
                self.command("add", text!("help-pack-add")).arg(file()),
                self.command("remove", text!("help-pack-remove"))
                    .arg(self.word("id", "ID", text!("help-pack-id")).required(true)),
                export,
                self.command("schema", text!("help-pack-schema")),
            ]);
        self.examples(
            pack,
            &[
                "pack new week-3.toml",
                "pack check week-3.toml",
                "pack export week-3.toml --to html --output sheet.html --key key.html",
            ],
        )
    }

    fn subcommands(self) -> Vec<Command> {
        let csv = || self.flag("csv", text!("help-csv")).conflicts_with("json");
        let show = self
            .problem(self.command("show", text!("help-show")))
            .mut_arg("kind", |kind| kind.required(true).index(1))
            .mut_arg("polynomial", |poly| poly.index(2));
        let solve = self.problem(self.command("solve", text!("help-solve")));
        let solve = solve.args([
            self.json(),
            self.flag("latex", text!("help-latex"))
                .conflicts_with_all(["json", "batch"]),
            self.batch(),
        ]);
        let answer = self
            .value("answer", "TEXT", text!("help-answer"))
            .allow_hyphen_values(true)
            .required_unless_present("batch");
        let check = self
            .problem(self.command("check", text!("help-check")))
            .args([answer, self.json(), self.batch()]);
        let practice = self
            .command("practice", text!("help-practice"))
            .alias("practise");
        let test = self
            .command("test", text!("help-test"))
            .arg(self.pack_name())
            .args(self.generated())
            .args([
                self.flag("fresh", text!("help-fresh"))
                    .conflicts_with("pack"),
                self.value("student", "NAME", text!("help-student")),
                self.path("hand-in", text!("help-hand-in"))
                    .requires("student"),
            ]);
        let hand_ins = self
            .word("hand-ins", "FILE_OR_FOLDER", text!("help-hand-ins"))
            .required(true)
            .num_args(1..);
        let shell = self
            .word("shell", "SHELL", text!("help-shell"))
            .required(true);
        vec![
            self.examples(
                show,
                &[
                    r#"show evaluate "x^3+4x^2+2x+3" --at "-1; 2; 3""#,
                    r#"show roots "x^4-x^3-7x^2+x+6" --layout two-row"#,
                ],
            ),
            self.examples(
                solve,
                &[
                    r#"solve divide "2x^3-3x^2+5" --by "x-2""#,
                    "solve base --number 101101 --from 2 --json",
                ],
            ),
            self.examples(check, &[r#"check factor "x^2-1" --answer "(x-1)(x+1)""#]),
            self.command("learn", text!("help-learn")).arg(self.word(
                "lesson",
                "LESSON",
                text!("help-lesson"),
            )),
            self.command("explore", text!("help-explore")).arg(
                self.word("polynomial", "POLY", POLY.help())
                    .allow_hyphen_values(true),
            ),
            self.examples(
                practice
                    .arg(self.pack_name())
                    .args(self.generated())
                    .args(self.inputs().map(|input| input.requires("kind"))),
                &[
                    "practice core-exercises",
                    "practice --kind roots --level 3",
                    r#"practice --kind divide --poly "x^3-8" --by "x-2""#,
                ],
            ),
            self.examples(
                test,
                &[
                    "test",
                    "test --fresh --level 3",
                    r#"test week-3.toml --student "Your Name" --hand-in answers.json"#,
                ],
            ),
            self.command("progress", text!("help-progress"))
                .args([self.json(), csv()]),
            self.pack(),
            self.command("grade", text!("help-grade")).args([
                self.pack_name().required(true),
                hand_ins.value_parser(value_parser!(PathBuf)),
                self.json(),
                csv(),
            ]),
            self.command("completions", text!("help-completions"))
                .arg(shell.value_parser(value_parser!(clap_complete::Shell))),
            self.command("man", text!("help-man")),
        ]
    }
}

pub(super) fn command(locale: Option<Locale>) -> Command {
    let build = Builder(locale);
    let codes = || Language::all().map(Language::code);
    let everywhere = [
        build
            .value(
                "lang",
                "CODE",
                text!("help-lang", codes = codes().collect::<Vec<_>>().join(", ")),
            )
            .value_parser(PossibleValuesParser::new(codes()))
            .ignore_case(true),
        build
            .value("layout", "NAME", text!("help-layout"))
            .value_parser(PossibleValuesParser::new(
                Layout::VARIANTS.iter().map(<&str>::from),
            )),
        build
            .value("seed", "N", text!("help-seed"))
            .value_parser(value_parser!(u64)),
        build.flag("plain", text!("help-plain")),
        build.flag("ascii", text!("help-ascii")),
        build
            .flag("help", text!("help-help"))
            .short('h')
            .action(ArgAction::Help),
    ];
    let version = build
        .flag("version", text!("help-version"))
        .short('V')
        .action(ArgAction::Version);
    let horner = build
        .command("horner", text!("help-horner"))
        .bin_name("horner");
    let horner = horner
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .args(everywhere.map(|flag| flag.global(true)))
        .arg(version);
    build.examples(
        horner.subcommands(build.subcommands()),
        &[
            r#"show evaluate "2x^3-3x^2+5" --at 2"#,
            r#"solve factor "x^3-7x+6""#,
            "practice --kind divide",
            "test",
        ],
    )
}
