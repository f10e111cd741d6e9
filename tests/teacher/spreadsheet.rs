//! CSV as spreadsheets and scripts read it.

use crate::EVALUATE;
use crate::folder::Folder;
use serde_json::json;

/// A folder with one hand-in for each of the typed answers, in their order.
fn answered(answers: &[&str]) -> Folder {
    let folder = Folder::with(EVALUATE);
    folder.sit("p.toml", "Student", "first.json", "9").ends(0);

    for (index, answer) in answers.iter().enumerate() {
        folder.edit("first.json", &format!("in/{index:02}.json"), |hand_in| {
            hand_in["student"] = json!(format!("Student {index:02}"));
            hand_in["answers"] = json!([answer]);
        });
    }
    folder
}

fn answer_cells(answers: &[&str]) -> Vec<String> {
    let rows = answered(answers).run("grade p.toml in --csv").csv(b',');
    rows[1..].iter().map(|row| row[8].clone()).collect()
}

#[test]
fn cells_are_quoted_against_both_delimiters() {
    let folder = answered(&["2; 3", "x, y"]);

    let english = folder.run("grade p.toml in --csv").out;
    assert!(english.contains(r#","0","2; 3""#), "{english}");

    let czech = folder.run("grade p.toml in --csv --lang cs").out;
    assert!(czech.contains(r#";"0";"x, y""#), "{czech}");
}

/// To a parser that keeps the byte-order mark, a quote after it is part of the name, or an error.
#[test]
fn the_first_heading_stays_bare() {
    let csv = answered(&["9"]).run("grade p.toml in --csv").out;
    assert!(csv.starts_with("\u{feff}Student,\"Score\","), "{csv}");
}

#[test]
fn text_that_a_spreadsheet_would_convert_gets_an_apostrophe() {
    let numbers = "007|1E5|010110|(5)|101101101101|1,125|0,50|1 000|5%|$5|5 Kč|−3|3-";
    let dates = "1/2|3.5|Mar 5|5 maggio|3 pm|x-1|x-1,5|2 i 3|1.XII.2020";
    let others = "true|PRAVDA|#N/A|=1+1|+1|-x|@SUM(A1)|＝1";
    let answers: Vec<_> = [numbers, dates, others]
        .iter()
        .flat_map(|list| list.split('|'))
        .collect();

    let guarded: Vec<_> = answers.iter().map(|typed| format!("'{typed}")).collect();
    assert_eq!(answer_cells(&answers), guarded);
}

#[test]
fn other_text_stays_as_it_was_typed() {
    let answers = [
        "31", "0", "x - 1", "1; 2", "2x-1", "1F", "May", "Marks 2", "",
    ];
    assert_eq!(answer_cells(&answers), answers);
}
