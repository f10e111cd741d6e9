//! The real binary on a real pseudo-terminal. Tests wait for an event, such as output or an exit,
//! and never for a time.
#![cfg(unix)]

mod support;

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::Instant;
use std::{fs, thread};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, WaitOptions, WaitStatus, kill_process, waitpid};
use support::{HORNER, PATIENCE, Ran, horner};
use tempfile::tempdir;
use vt100::{Cell, Color, MouseProtocolMode, Screen};

const ROWS: u16 = 24;
const COLUMNS: u16 = 80;

const ESCAPE: u8 = 0x1b;
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
const CTRL_Z: &str = "\x1a";
const ESC: &str = "\x1b";
const ALT_BACKSPACE: &str = "\x1b\x7f";
const ALT_LEFT: &str = "\x1b[1;3D";
const DOWN: &str = "\x1b[B";
const F1: &str = "\x1bOP";
const SHIFT_TAB: &str = "\x1b[Z";

const PROMPT: &str = "ready>";

/// How a Rust program ends when it panics.
const PANIC_STATUS: i32 = 101;

fn size(rows: u16, cols: u16) -> PtySize {
    PtySize {
        rows,
        cols,
        ..PtySize::default()
    }
}

fn command(home: &Path, words: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(HORNER);
    command.args(words);
    command.args(["--lang", "en"]);
    in_home(command, home)
}

/// A shell in which `$HORNER` is the program.
fn shell(home: &Path, words: &[&str]) -> CommandBuilder {
    let mut shell = CommandBuilder::new("/bin/sh");
    shell.args(words);

    shell.env("HORNER", HORNER);
    shell.env("PS1", PROMPT);
    shell.env_remove("ENV");
    in_home(shell, home)
}

fn in_home(mut command: CommandBuilder, home: &Path) -> CommandBuilder {
    command.env("HOME", home);
    command.env("HORNER_HOME", home);
    command.env("TERM", "xterm-256color");
    command.env_remove("NO_COLOR");
    command
}

fn saved_answers(home: &Path) -> u64 {
    let mut progress = horner(home);
    progress.args(["progress", "--json"]);

    let ran = Ran::of(progress, "");
    assert_eq!(ran.err, "");
    assert_eq!(ran.status, 0);
    ran.json()["answers"].as_u64().unwrap()
}

fn pid_of(child: &dyn Child) -> Pid {
    let id = child.process_id().unwrap();
    Pid::from_raw(id as i32).unwrap()
}

/// Gives a deadline to a call that blocks until the program acts. A program that misses it is
/// killed, so that it does not outlive the test.
#[track_caller]
fn wait_for<T: Send + 'static>(pid: Pid, event: impl FnOnce() -> T + Send + 'static) -> T {
    let (sender, outcome) = channel();
    thread::spawn(move || sender.send(event()));

    let outcome = outcome.recv_timeout(PATIENCE);
    if matches!(outcome, Err(RecvTimeoutError::Timeout)) {
        kill_process(pid, Signal::KILL).unwrap();
    }
    outcome.expect("the program did not do what was waited for")
}

/// Waits for the program to end or to be suspended.
#[track_caller]
fn halt_of(pid: Pid) -> WaitStatus {
    let change = wait_for(pid, move || waitpid(Some(pid), WaitOptions::UNTRACED));
    let (_, status) = change.unwrap().unwrap();
    status
}

/// Passes on what the program writes, until either side is gone.
fn forward(mut reader: impl Read, sender: &Sender<Vec<u8>>) {
    let mut chunk = [0; 4096];

    while let Ok(length @ 1..) = reader.read(&mut chunk) {
        if sender.send(chunk[..length].to_vec()).is_err() {
            return;
        }
    }
}

/// Reads no further than the end of `text`.
fn read_past(mut reader: impl Read, text: &str) {
    let mut seen = Vec::new();

    while !seen.ends_with(text.as_bytes()) {
        let mut byte = [0];
        reader.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
}

fn is_given_back(screen: &Screen) -> bool {
    !screen.alternate_screen()
        && !screen.hide_cursor()
        && !screen.bracketed_paste()
        && screen.mouse_protocol_mode() == MouseProtocolMode::None
}

fn is_at_prompt(screen: &Screen) -> bool {
    is_given_back(screen) && screen.contents().trim_end().ends_with(PROMPT)
}

struct Terminal {
    pid: Pid,
    master: Box<dyn MasterPty + Send>,
    keyboard: Arc<Mutex<Box<dyn Write + Send>>>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// Everything that the program has written.
    bytes: Vec<u8>,
}

impl Terminal {
    fn start(command: CommandBuilder) -> Self {
        let pty = native_pty_system().openpty(size(ROWS, COLUMNS)).unwrap();
        let child = pty.slave.spawn_command(command).unwrap();

        let reader = pty.master.try_clone_reader().unwrap();
        let (sender, output) = channel();
        thread::spawn(move || forward(reader, &sender));

        Self {
            pid: pid_of(&*child),
            keyboard: Arc::new(Mutex::new(pty.master.take_writer().unwrap())),
            master: pty.master,
            output,
            parser: vt100::Parser::default(),
            bytes: Vec::new(),
        }
    }

    /// Many keys go in only as fast as the program reads them, so this too has a deadline.
    #[track_caller]
    fn keys(&mut self, keys: &str) -> &mut Self {
        let keyboard = Arc::clone(&self.keyboard);
        let keys = keys.to_owned();

        let write = move || keyboard.lock().unwrap().write_all(keys.as_bytes());
        wait_for(self.pid, write).unwrap();
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.keys(&format!("\x1b[200~{text}\x1b[201~"))
    }

    fn resize(&self, rows: u16, columns: u16) {
        self.master.resize(size(rows, columns)).unwrap();
    }

    fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(self.pid, signal).unwrap();
        self
    }

    /// Whether the terminal reads whole lines, as a shell expects to find it.
    fn is_in_line_mode(&self) -> bool {
        let modes = self.master.get_termios().unwrap().local_flags;
        format!("{modes:?}").contains("ICANON")
    }

    #[track_caller]
    fn until(&mut self, holds: impl Fn(&Screen) -> bool) -> &mut Self {
        // One deadline for the whole wait, or an animation could put it off for ever.
        let deadline = Instant::now() + PATIENCE;

        while !holds(self.parser.screen()) {
            let time_left = deadline.saturating_duration_since(Instant::now());
            let Ok(chunk) = self.output.recv_timeout(time_left) else {
                panic!("stuck on\n{}", self.parser.screen().contents());
            };

            self.parser.process(&chunk);
            self.bytes.extend(chunk);
        }
        self
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        self.until(|screen| screen.contents().contains(text))
    }

    /// Waits for the program to end. One that a signal ended has no status.
    #[track_caller]
    fn status(&self) -> Option<i32> {
        let halt = halt_of(self.pid);
        assert!(!halt.stopped(), "it was only suspended");
        halt.exit_status()
    }
}

#[test]
fn from_home_to_a_score_that_is_there_after_a_restart() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &[]));
    terminal.sees("see the scheme work");
    terminal
        .keys(&DOWN.repeat(5))
        .keys("\r")
        .sees("Core test")
        .keys(DOWN);
    terminal.keys("\r").sees("1 of 6");

    terminal.keys("-15; 67/3\r").paste("(3x-1)³\n");
    terminal.sees("read as  (3x − 1)³").sees("2 of 6");
    terminal.keys("\r2, -3, 4\r-1, 1, -1/7\r-3; 1; 5\r-1 < x < 2\r");

    terminal.sees("Hand in").keys("\r");
    terminal.sees("5/6  passed").keys("q");
    assert_eq!(terminal.status(), Some(0));

    let mut restarted = Terminal::start(command(home.path(), &[]));
    restarted.sees("best so far: 5 of 6").keys("q");
}

#[test]
fn the_terminal_is_restored_on_every_way_out() {
    let home = tempdir().unwrap();
    let ways_out: [fn(&mut Terminal) -> &mut Terminal; 5] = [
        |terminal| terminal.keys("q"),
        |terminal| terminal.keys(CTRL_C),
        |terminal| terminal.signal(Signal::TERM),
        |terminal| terminal.signal(Signal::INT),
        |terminal| terminal.signal(Signal::HUP),
    ];

    for leave in ways_out {
        let mut terminal = Terminal::start(command(home.path(), &[]));
        terminal.sees("Watch");
        assert!(!terminal.is_in_line_mode());

        leave(&mut terminal).until(is_given_back).status();
        assert!(terminal.is_in_line_mode());
    }
}

#[test]
fn ctrl_z_returns_to_the_shell_even_through_a_wrapper_and_fg_brings_the_screen_back() {
    let home = tempdir().unwrap();
    let lines = [
        r#""$HORNER" --lang en"#,
        r#"sh -c '"$HORNER" --lang en; exit'"#,
        r#"sh -c 'trap "" TSTP; "$HORNER" --lang en; exit'"#,
    ];

    for line in lines {
        let mut terminal = Terminal::start(shell(home.path(), &["-i"]));
        terminal.sees(PROMPT).keys(line).keys("\r").sees("Watch");

        terminal.keys(CTRL_Z).until(is_at_prompt);
        terminal.keys("echo $((6 * 7))nd\r").sees("42nd");

        terminal.keys("fg\r").until(Screen::alternate_screen);
        terminal.sees("see the scheme work");
        terminal.keys("q").until(is_at_prompt).keys("exit\r");
        assert_eq!(terminal.status(), Some(0));
    }
}

#[test]
fn with_no_shell_to_return_to_ctrl_z_says_so_and_the_tutor_goes_on() {
    let home = tempdir().unwrap();
    let alone = || command(home.path(), &[]);
    let wrapped = shell(home.path(), &["-c", r#""$HORNER" --lang en; exit"#]);

    for command in [alone(), wrapped] {
        let mut terminal = Terminal::start(command);
        terminal.sees("Watch").keys(CTRL_Z).sees("cannot be paused");
        assert_eq!(terminal.keys("q").status(), Some(0));
    }

    let mut terminal = Terminal::start(alone());
    terminal
        .sees("Watch")
        .signal(Signal::TSTP)
        .sees("cannot be paused");
    assert_eq!(terminal.keys("q").status(), Some(0));
}

#[test]
fn what_was_typed_just_before_ctrl_z_is_saved() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(shell(home.path(), &["-i"]));
    terminal.sees(PROMPT).keys("\"$HORNER\" test --lang en\r");
    terminal.sees("1 of 6").keys(&format!("-15; 67{CTRL_Z}"));
    terminal.until(is_at_prompt);
    terminal
        .keys("kill -9 %1; echo $((6 * 7))nd\r")
        .sees("42nd");

    let mut resumed = Terminal::start(command(home.path(), &["test"]));
    resumed.sees("› -15; 67").keys(CTRL_C).status();
    terminal.signal(Signal::KILL).status();
}

#[test]
fn a_long_paste_without_brackets_arrives_whole_and_so_do_the_keys_behind_it() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &["test"]));
    terminal.sees("1 of 6");

    let padding = " ".repeat(20_000);
    terminal.keys(&format!("-15;{padding}67/3\r(3x-1)^3\r{padding}-4{CTRL_C}"));
    assert_eq!(terminal.status(), Some(1));

    let mut resumed = Terminal::start(command(home.path(), &["test"]));
    resumed.sees("3 of 6").sees("  -4");
    resumed.keys("\t\t\t\t").sees("Hand in");
    resumed.keys("\r").sees("2/6").keys("q").status();
}

#[test]
fn enter_counts_when_it_is_typed_before_the_first_frame() {
    let home = tempdir().unwrap();

    // The shell holds the program back until everything has been typed.
    let script = r#"read go; exec "$HORNER" test --lang en"#;
    let mut terminal = Terminal::start(shell(home.path(), &["-c", script]));
    terminal.keys("go\r-15; 67/3\r\rlast");

    terminal.sees("3 of 6").sees("› last").keys(CTRL_C).status();
}

#[test]
fn a_line_ending_of_any_system_is_one_enter() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &["test"]));
    terminal.sees("1 of 6").keys("1; 2\r\nx\n3\rlast");

    terminal.sees("› last").sees("4 of 6").keys(CTRL_C).status();
}

#[test]
fn alt_edits_by_words_and_loses_no_character_in_a_field() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &["test"]));
    terminal.sees("1 of 6");

    let steps = [
        (format!("12 345{ALT_BACKSPACE}67"), "› 12 67"),
        (format!("{ESC}x{ESC}²"), "› 12 67x²"),
        (format!(" 89{ALT_LEFT}-"), "› 12 67x² -89"),
        (format!("{ESC}f 45{ESC}b+"), "› 12 67x² -89 +45"),
    ];
    for (keys, field) in steps {
        terminal.keys(&keys).sees(field);
    }

    terminal.keys(&format!("{ESC}{CTRL_C}"));
    assert_eq!(terminal.status(), Some(1));
}

#[test]
fn esc_and_a_key_that_arrive_together_both_count() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &[]));
    terminal.sees("see the scheme work");
    terminal
        .keys(&DOWN.repeat(5))
        .keys("\r")
        .sees("Core test")
        .keys(DOWN);

    // Esc closes the help, and then Enter opens the test.
    terminal.keys(F1).sees("any key");
    terminal.keys(&format!("{ESC}\r")).sees("1 of 6");

    terminal.keys(F1).sees("any key");
    terminal.keys(&format!("{ESC}7")).sees("› 7");
    terminal.keys(CTRL_C).status();
}

#[test]
fn the_language_follows_the_strongest_locale_variable() {
    let home = tempdir().unwrap();
    let cases = [
        ("LANG=cs_CZ.UTF-8 LC_ALL=C", "en"),
        ("LANG=cs_CZ.UTF-8 LC_MESSAGES=POSIX", "en"),
        ("LANG=cs_CZ.UTF-8 LC_ALL=de_DE.UTF-8", "en"),
        ("LANGUAGE=cs LC_ALL=C.UTF-8", "en"),
        ("LC_MESSAGES=pl_PL LC_ALL=it_IT@euro", "it"),
        ("LC_MESSAGES=pl_PL LC_ALL=", "pl"),
        ("LANGUAGE=sk:cs LC_ALL=pl_PL", "cs"),
    ];
    let solve = |variables: &str, flags: &[&str]| {
        let mut solve = horner(home.path());
        for name in ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"] {
            solve.env_remove(name);
        }

        solve.envs(variables.split(' ').filter_map(|pair| pair.split_once('=')));
        solve.args(["solve", "roots", "x^2-1"]).args(flags);
        Ran::of(solve, "").out
    };

    for (variables, language) in cases {
        let expected = solve("", &["--lang", language]);
        assert_ne!(expected, "");
        assert_eq!(solve(variables, &[]), expected, "{variables}");
    }
}

#[test]
fn the_program_ends_when_its_terminal_is_closed_even_with_no_signal() {
    let home = tempdir().unwrap();

    for gets_the_signal in [true, false] {
        let mut command = command(home.path(), &[]);
        command.set_controlling_tty(gets_the_signal);

        // A `Terminal` would be held open by the thread that reads it.
        let pty = native_pty_system().openpty(size(ROWS, COLUMNS)).unwrap();
        let child = pty.slave.spawn_command(command).unwrap();
        let pid = pid_of(&*child);

        let reader = pty.master.try_clone_reader().unwrap();
        wait_for(pid, move || read_past(reader, "help"));
        drop(pty);

        let halt = halt_of(pid);
        assert!(!halt.stopped(), "it was only suspended");
        assert_ne!(halt.exit_status(), Some(PANIC_STATUS), "it panicked");
    }
}

#[test]
fn any_resize_is_survived() {
    let home = tempdir().unwrap();
    let show = ["show", "evaluate", "x^3+4x^2+2x+3", "--at", "-1; 2; 3"];
    let mut terminal = Terminal::start(command(home.path(), &show));
    terminal.sees("Find the values");

    for (rows, columns) in [(1, 1), (0, 0), (200, 3), (10, 38)] {
        terminal.resize(rows, columns);
    }
    terminal.sees("make the window larger");

    terminal.resize(ROWS, COLUMNS);
    terminal.keys("+++").sees("Answer: 4; 31; 72").keys("q");
    assert_eq!(terminal.status(), Some(0));
}

#[test]
fn no_color_sets_no_colour() {
    let home = tempdir().unwrap();
    let mut command = command(home.path(), &[]);
    command.env("NO_COLOR", "1");
    let mut terminal = Terminal::start(command);

    let screen = terminal.sees("help").parser.screen();
    let cells_of = |row| (0..COLUMNS).filter_map(move |column| screen.cell(row, column));
    let cells = || (0..ROWS).flat_map(cells_of);

    assert!(cells().all(|cell| cell.fgcolor() == Color::Default));
    assert!(cells().any(Cell::inverse));
    assert!(cells().any(Cell::bold));
}

#[test]
fn a_dumb_terminal_gets_lines_and_is_asked_again_after_a_typo() {
    let home = tempdir().unwrap();
    let mut command = command(home.path(), &["test"]);
    command.env("TERM", "dumb");
    let mut terminal = Terminal::start(command);

    terminal.sees("1 of 6");
    terminal.keys("-15; 67/3)\n").sees("never opened");
    terminal.keys("-15; 67/3\n").sees("2 of 6");
    terminal.keys(CTRL_D).sees("1/6");

    assert_eq!(terminal.status(), Some(1));
    assert!(!terminal.bytes.contains(&ESCAPE));
}

#[test]
fn an_answer_that_was_marked_survives_a_kill_at_any_moment() {
    let home = tempdir().unwrap();
    let practice = [
        "practice", "--kind", "evaluate", "--poly", "2x+1", "--at", "3",
    ];
    let mut marked = 0;

    for round in 0..8 {
        let mut terminal = Terminal::start(command(home.path(), &practice));
        terminal.sees("Set up the table");

        // Each answer is another, so that its marking can be told from the last one.
        for number in 5..6 + round % 3 {
            terminal.keys(&format!("{number};7\r"));
            terminal.sees(&format!("in your list, {number},"));
            marked += 1;
        }

        // More answers are on their way when the kill comes. No frame is drawn between them, so
        // in every other round it comes when a second program has read what is saved so far.
        terminal.keys(&"7;7\r".repeat(200));
        if round % 2 == 1 {
            marked = marked.max(saved_answers(home.path()));
        }
        terminal.signal(Signal::KILL).status();

        let saved = saved_answers(home.path());
        assert!(saved >= marked, "{saved} of {marked}");
        marked = saved;
    }
}

#[test]
fn a_killed_test_resumes_with_its_answers_as_they_were_typed() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &["test"]));
    terminal.sees("1 of 6");
    terminal.keys("-15;  67/3\r(3x-").sees("› (3x-");

    // The frame for one more key shows that everything before it has been saved.
    terminal.keys(F1).sees("Nothing is marked");
    terminal.signal(Signal::KILL).status();

    let mut resumed = Terminal::start(command(home.path(), &["test"]));
    resumed.sees("2 of 6").sees("› (3x-");
    resumed.keys(SHIFT_TAB).sees("› -15;  67/3");
    assert_eq!(resumed.keys(CTRL_C).status(), Some(1));
}

#[test]
fn a_test_begun_on_screen_goes_on_in_plain_mode_with_its_answers() {
    let home = tempdir().unwrap();
    let mut on_screen = Terminal::start(command(home.path(), &["test"]));
    on_screen.sees("1 of 6");
    on_screen.keys(&format!("\t(3x-1)^3\r-4;-2;3{CTRL_C}"));
    on_screen.status();

    let mut plain = Terminal::start(command(home.path(), &["test", "--plain"]));
    plain.sees("1 of 6");
    plain.keys("-15; 67/3\n").sees("so far: -4;-2;3");
    plain.keys("\n").sees("4 of 6");
    plain.keys(CTRL_D).sees("3/6");
}

#[test]
fn a_timed_test_in_plain_mode_ends_by_itself() {
    let home = tempdir().unwrap();
    let path = home.path().join("short.toml");
    let pack = "[test]\nminutes = '1/60'\n[[exercise]]\nkind = 'count'\npoly = 'x'\n";
    fs::write(&path, pack).unwrap();

    let test = ["test", path.to_str().unwrap(), "--plain"];
    let mut terminal = Terminal::start(command(home.path(), &test));
    terminal.sees("time ran out").sees("0/1");
}

#[test]
fn a_whole_row_on_homework_is_followed_through_and_a_command_gives_a_hint() {
    let home = tempdir().unwrap();
    let homework = [
        "practice",
        "--kind",
        "divide",
        "--poly",
        "2x^4-3x^2+x-5",
        "--by",
        "x+2",
    ];
    let mut terminal = Terminal::start(command(home.path(), &homework));

    terminal.sees("Set up the table");
    terminal.keys("2 0 -3 1 -5\r-2\r2 -4 11 -21 37\r");
    terminal.sees("11✗").sees("−21~").sees("37~");

    terminal
        .keys(":hint\r")
        .sees("Multiply −4 by −2, then add −3.");
}

#[test]
fn a_newcomer_follows_the_path_from_an_empty_home_to_a_division_done_unaided() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::start(command(home.path(), &[]));

    terminal
        .sees("Start here")
        .keys("\r")
        .sees("What is your goal?");
    terminal.keys("\r").sees("○ Lesson: The table");

    // Each lesson is paged through to its last example, and leads to its first problem.
    for (steps, next) in [
        ("2 -3 1 4\r2\r2 1 3 10\r10\r", "✓ Practise: Evaluate"),
        (
            "1 -4 5 1\r3\r1 -1 2 7\rx^2-x+2\r7\r",
            "✓ Practise: Division",
        ),
    ] {
        terminal.keys("\r").keys(&"\x1b[C".repeat(9)).keys("\r");
        terminal
            .sees("Enter go on")
            .keys("\r\r")
            .sees("Set up the table");

        terminal.keys(steps).sees("Enter next");
        terminal.keys(ESC).sees(next);
    }

    terminal.keys("q").status();

    let mut restarted = Terminal::start(command(home.path(), &[]));
    restarted
        .sees("My path")
        .sees("Lesson: Remainders without dividing")
        .keys("q");
}
