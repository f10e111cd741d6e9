//! A class list: a name a line, or a spreadsheet's CSV as people save it.

use super::names::{self, Names};
use crate::locale::{Language, Locale, Text};
use crate::pack::decoded_texts;
use crate::text;
use std::cmp::Reverse;
use std::collections::HashMap;

const SEPARATORS: [u8; 4] = [b';', b'\t', b',', b'|'];

/// A title may take so many rows above the header.
const MOST_ROWS_OF_TITLE: usize = 20;

const LONGEST_NAME: usize = 200;
const SHORT_WORD: usize = 5;
const LONGEST_ROW: usize = 5000;
const MOST_STUDENTS: usize = 10_000;

pub(crate) struct ClassList {
    /// As they are written in the list.
    pub students: Vec<String>,
    pub(super) names: Names,
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// What a column's heading says that it holds.
#[derive(Clone, Copy, PartialEq)]
enum Holds {
    /// The whole name, unless the surname has a column of its own.
    Name,
    FirstName,
    Surname,
}

/// The headings of every language, since the list need not be in the teacher's.
struct Headings(HashMap<String, Holds>);

/// Where the names stand.
struct Header {
    line: usize,
    cells: Vec<String>,
    /// Those that together hold one name. A long class may stand in several blocks, side by side.
    blocks: Vec<Vec<usize>>,
}

/// A way to read a file.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    UnderHeader,
    NamesAlone,
}

fn rows(text: &str, separator: u8) -> Result<Vec<Row>, Text> {
    let cells = |line: &str| -> Vec<String> {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .buffer_capacity(256)
            .from_reader(line.as_bytes());
        let record = reader
            .records()
            .next()
            .and_then(Result::ok)
            .unwrap_or_default();

        record
            .iter()
            .map(|cell| {
                cell.trim()
                    .trim_start_matches(['\'', '='])
                    .trim_matches('"')
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" ")
            })
            .collect()
    };

    // A line break inside quotes belongs to its cell.
    let mut rows = Vec::new();
    let mut open: Option<(usize, String)> = None;
    for (line, text) in (1..).zip(text.lines()) {
        let (line, whole) = open
            .take()
            .map_or((line, text.to_owned()), |(first, start)| {
                (first, format!("{start} {text}"))
            });
        let opens_cell =
            whole.starts_with('"') || whole.contains(&format!("{}\"", char::from(separator)));

        if opens_cell && whole.matches('"').count() % 2 == 1 {
            if whole.len() > LONGEST_ROW {
                return Err(text!("class-open-quote", line));
            }
            open = Some((line, whole));
        } else {
            rows.push(Row {
                line,
                cells: cells(&whole),
            });
        }
    }
    if let Some((line, _)) = open {
        return Err(text!("class-open-quote", line));
    }

    rows.retain(|row| {
        row.cells
            .iter()
            .any(|cell| cell.contains(char::is_alphanumeric))
    });
    Ok(rows)
}

fn squeezed(heading: &str) -> String {
    names::plain(heading).replace(|character: char| !character.is_alphanumeric(), "")
}

impl Headings {
    fn new() -> Self {
        let lists = [
            (text!("class-name-headings"), Holds::Name),
            (text!("class-first-name-headings"), Holds::FirstName),
            (text!("class-surname-headings"), Holds::Surname),
        ];

        let mut headings = HashMap::new();
        for language in Language::all() {
            for (list, holds) in &lists {
                headings.extend(
                    Locale::new(language)
                        .say(list)
                        .split(';')
                        .map(|heading| (squeezed(heading), *holds)),
                );
            }
        }
        Self(headings)
    }

    fn holds(&self, cell: &str) -> Option<Holds> {
        // "Student E" is a name with an initial, though its letters spell an Italian heading.
        let last_word = cell.split_whitespace().last()?.trim_end_matches('.');
        if last_word.chars().count() == 1 && last_word.starts_with(char::is_alphabetic) {
            return None;
        }

        // As in "Legal surname". A short word, or one for any name, says too little by itself.
        let by_last_word = || {
            let holds = self
                .0
                .get(&squeezed(last_word))
                .filter(|_| last_word.len() > SHORT_WORD);
            holds.filter(|&&holds| holds != Holds::Name)
        };
        self.0.get(&squeezed(cell)).or_else(by_last_word).copied()
    }

    fn header(&self, row: &Row) -> Option<Header> {
        let columns = |wanted: Holds| {
            let holding =
                (0..row.cells.len()).filter(|&at| self.holds(&row.cells[at]) == Some(wanted));
            let holding: Vec<_> = holding.collect();

            let is_repeat = |at: &usize| row.cells[*at] == row.cells[holding[0]];
            holding
                .iter()
                .copied()
                .filter(is_repeat)
                .collect::<Vec<_>>()
        };
        let [names, first_names, surnames] =
            [Holds::Name, Holds::FirstName, Holds::Surname].map(columns);

        let prefers_names = first_names.is_empty() || surnames.is_empty() && !names.is_empty();
        let leading = if prefers_names { names } else { first_names };
        let block = |at: usize| {
            leading
                .get(at)
                .into_iter()
                .chain(surnames.get(at))
                .copied()
                .collect()
        };

        let blocks: Vec<_> = (0..leading.len().max(surnames.len())).map(block).collect();
        blocks.first()?;
        Some(Header {
            line: row.line,
            cells: row.cells.clone(),
            blocks,
        })
    }
}

/// With no header, the name is the first words of a row. A lone word is only half of it.
fn leading_name(row: &Row) -> String {
    let is_wordy = |cell: &&String| cell.contains(char::is_alphabetic) && !cell.contains('@');
    let mut cells = row.cells.iter().filter(is_wordy);

    let first = cells.next().cloned().unwrap_or_default();
    let is_numbering =
        |character: char| character.is_ascii_digit() || ".)-–•* ".contains(character);
    let first = first.trim_start_matches(is_numbering);

    match cells.next().filter(|second| {
        !first.contains(' ') && !second.contains(|character: char| character.is_ascii_digit())
    }) {
        Some(second) => format!("{first} {second}"),
        None => first.to_owned(),
    }
}

/// Each name with its line. `None` if a header is wanted and there is none.
fn listed(text: &str, layout: Layout) -> Result<Option<Vec<(usize, String)>>, Text> {
    let headings = Headings::new();
    let text = text.strip_prefix("sep=").map_or(text, |declared| {
        declared.trim_start_matches(|character| character != '\n')
    });
    let tables = SEPARATORS
        .into_iter()
        .map(|separator| rows(text, separator))
        .collect::<Result<Vec<_>, _>>()?;

    // A title may hold a heading's word too, so the widest header counts.
    let candidates = tables.iter().flat_map(|rows| {
        rows.iter()
            .take(MOST_ROWS_OF_TITLE)
            .map(move |row| (rows, row))
    });
    let with_header = candidates.filter_map(|(rows, row)| {
        Some((
            rows,
            headings.header(row)?,
            row.cells.iter().filter(|cell| !cell.is_empty()).count(),
        ))
    });
    let best = with_header
        .min_by_key(|(_, header, width)| (Reverse((header.blocks[0].len(), *width)), header.line));

    let named: Vec<_> = if layout == Layout::UnderHeader {
        let Some((rows, header, _)) = best else {
            return Ok(None);
        };

        let name = |row: &Row, block: &[usize]| {
            let parts = block.iter().filter_map(|&column| row.cells.get(column));
            let parts: Vec<_> = parts.map(String::as_str).collect();
            (row.line, parts.join(" ").trim().to_owned())
        };
        rows.iter()
            .filter(|row| row.line > header.line && row.cells != header.cells)
            .flat_map(|row| header.blocks.iter().map(|block| name(row, block)))
            .collect()
    } else {
        let parted = tables
            .iter()
            .min_by_key(|rows| Reverse(rows.iter().filter(|row| row.cells.len() > 1).count()));
        parted
            .into_iter()
            .flatten()
            .map(|row| (row.line, leading_name(row)))
            .collect()
    };
    Ok(Some(
        named
            .into_iter()
            .filter(|(_, name)| !name.is_empty())
            .collect(),
    ))
}

impl ClassList {
    pub(crate) const MAX_BYTES: usize = 2_000_000;

    /// A file may be in one of several old encodings, and its header may be a student called Žák. It is
    /// read in the way that finds the most of those who have `handed_in`.
    pub(crate) fn from_bytes(
        bytes: &[u8],
        language: Language,
        handed_in: &[&str],
    ) -> Result<Self, Text> {
        let is_workbook =
            bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0");
        if is_workbook {
            return Err(text!("class-is-workbook"));
        }
        if bytes.len() > Self::MAX_BYTES {
            return Err(text!("class-too-long", most = MOST_STUDENTS));
        }

        let texts = decoded_texts(bytes, language);
        let mut readings = Vec::new();
        for layout in [Layout::UnderHeader, Layout::NamesAlone] {
            for text in &texts {
                readings.extend(listed(text, layout)?);
            }
        }

        readings.sort_by_cached_key(|listed| {
            let names = Names::new(listed.iter().map(|(_, name)| name.as_str()));
            handed_in
                .iter()
                .filter(|name| names.find(name).is_none())
                .count()
        });
        Self::of_listed(readings.swap_remove(0))
    }

    fn of_listed(listed: Vec<(usize, String)>) -> Result<Self, Text> {
        if listed.is_empty() {
            return Err(text!("class-empty"));
        }
        if listed.len() > MOST_STUDENTS {
            return Err(text!("class-too-long", most = MOST_STUDENTS));
        }

        let mut lines = HashMap::new();
        for (line, name) in &listed {
            if name.chars().count() > LONGEST_NAME {
                return Err(text!("class-no-name", line));
            }
            if let Some(other) = lines.insert(name.to_lowercase(), *line) {
                return Err(text!("class-name-twice", line, name, other));
            }
        }

        let students: Vec<_> = listed.into_iter().map(|(_, name)| name).collect();
        Ok(Self {
            names: Names::new(students.iter().map(String::as_str)),
            students,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn students(bytes: &[u8], handed_in: &[&str]) -> Result<Vec<String>, String> {
        let list = ClassList::from_bytes(bytes, Language::ENGLISH, handed_in);
        list.map(|list| list.students)
            .map_err(|fault| Locale::new(Language::ENGLISH).say(&fault))
    }

    #[test]
    fn it_is_read_as_spreadsheets_and_people_save_it() {
        for list in [
            "Tester A\n\nTester B\n",
            "1. Tester A\r\n2. Tester B",
            "Tester, A\nTester, B",
            "\u{feff}NAME,Email\nTester A,a@school.example\n,\n\"Tester B\",b@school.example",
            "Class 3B;;\n;;\nNo.;Surname;First name\n1;A;Tester\n2;B;Tester\n;;",
            "sep=;\nPříjmení;Jméno;Poznámka\nA;Tester;\"two\nlines\"\nB;Tester;",
            "Students\nLp.\tNazwisko\tImię\n1\tA\tTester\n2\tB\tTester",
            "7;Tester A;3B\n8;Tester B;3B",
            "No,Name,,No,Name\n1,Tester A,,2,Tester B",
            "Legal Surname,Legal Forename\nA,Tester\nB,Tester",
        ] {
            assert_eq!(
                students(list.as_bytes(), &[]).unwrap(),
                ["Tester A", "Tester B"],
                "{list}"
            );
        }
    }

    #[test]
    fn a_name_with_an_initial_is_no_heading() {
        let names: Vec<_> = ('A'..='Z')
            .map(|initial| format!("Student {initial}"))
            .collect();
        assert_eq!(students(names.join("\n").as_bytes(), &[]).unwrap(), names);
    }

    #[test]
    fn a_surname_that_is_also_a_heading_is_told_by_the_hand_ins() {
        let list = "Alfa;Tester\nŽák;Tester\nOmega;Tester";
        let found = students(list.as_bytes(), &["Tester Alfa"]).unwrap();
        assert_eq!(found, ["Alfa Tester", "Žák Tester", "Omega Tester"]);
    }

    #[test]
    fn an_old_encoding_is_told_by_its_header() {
        let found = students(b"P\xf8\xedjmen\xed a jm\xe9no\nTester \xc8", &[]);
        assert_eq!(found.unwrap(), ["Tester Č"]);
    }

    #[test]
    fn an_old_encoding_is_told_by_the_names_that_were_handed_in() {
        assert_eq!(
            students(b"Tester \xd8", &["Tester Ř"]).unwrap(),
            ["Tester Ř"]
        );
        assert_eq!(
            students(b"Tester \xd8", &["Tester Ø"]).unwrap(),
            ["Tester Ø"]
        );
    }

    #[test]
    fn a_fault_names_its_line() {
        for (list, said) in [
            ("Name\nTester A\n\ntester a", "Line 4"),
            ("Name\nTester A\n\"Tester B\nTester C", "Line 3"),
            ("Name\n;;\n", "no names"),
            ("PK\x03\x04", "as CSV"),
        ] {
            assert!(
                students(list.as_bytes(), &[]).unwrap_err().contains(said),
                "{list}"
            );
        }
    }
}
