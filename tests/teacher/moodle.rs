//! Question banks, read by the rules that Moodle reads them by.

use crate::EVALUATE;
use crate::export::{export, xml_texts};
use crate::folder::Folder;

/// A short-answer gap, which Moodle compares as text.
#[derive(Debug)]
struct Gap {
    right: Vec<String>,
    /// Moodle sizes a box by its longest answer, right or wrong.
    width: usize,
}

impl Gap {
    fn read(source: &str) -> Self {
        let answers = source.strip_prefix("SHORTANSWER:").expect(source);
        let mut right = Vec::new();
        let mut width = 0;

        for answer in answers.split('~') {
            let text = answer.trim_start_matches("%0%").trim_start_matches('=');
            width = width.max(text.chars().count());

            if answer.starts_with('=') {
                right.push(text.to_owned());
            }
        }
        Self { right, width }
    }

    #[track_caller]
    fn marks(&self, right: &str, wrong: &str) {
        let takes = |typed: &str| self.right.iter().any(|text| text == typed);

        for typed in right.split(' ') {
            assert!(takes(typed), "{typed} in {self:?}");
        }
        for typed in wrong.split(' ') {
            assert!(!takes(typed), "{typed} in {self:?}");
        }
    }
}

fn bank(pack: &str, variants: usize) -> Vec<String> {
    let flags = format!("--to moodle --variants {variants}");
    xml_texts(&export(&Folder::with(pack), &flags).ends(0).out)
}

fn gaps(exercise: &str) -> Vec<Gap> {
    let html = bank(&format!("[[exercise]]\n{exercise}"), 1).concat();

    html.split("{1:")
        .skip(1)
        .map(|rest| Gap::read(rest.split_once('}').unwrap().0))
        .collect()
}

/// What Moodle shows as the right answers.
fn shown(exercise: &str) -> Vec<String> {
    let first = |gap: Gap| gap.right[0].clone();
    gaps(exercise).into_iter().map(first).collect()
}

fn values(points: &str) -> Vec<Gap> {
    gaps(&format!("kind = 'evaluate'\npoly = 'x'\nat = [{points}]"))
}

#[test]
fn a_gap_takes_each_spelling_of_its_number_and_nothing_else() {
    let gaps = values("5, -3, '1/2', '-1/3', 0, 100, '1/16384'");

    gaps[0].marks("5 +5 5.0 5,0 5.00", "5/7 5x -5 50 5,000");
    gaps[1].marks("-3 −3 -3.0", "3 +3 +-3");
    gaps[2].marks("1/2 +1/2 0.5 0,5 .5 0.50", "5 1 2/4");
    gaps[3].marks("-1/3 −1/3", "-0.33 -0.333333333333 -1");
    gaps[4].marks("0 0.0", ". +");
    gaps[5].marks("100 100.0", "1 10");
    gaps[6].marks("1/16384 0.00006103515625", "0");
}

#[test]
fn a_rounded_answer_is_shown_to_its_places_and_taken_without_its_last_zeros() {
    let newton = "kind = 'newton'\npoly = 'x^2 - 2'\nstart = 1\nsteps = 1\ndigits = 4";

    assert_eq!(shown(newton), ["1.5000"]);
    gaps(newton)[0].marks("1.5000 1,5000 1.5", "1.5x 1.5001");
}

#[test]
fn the_width_of_a_box_does_not_tell_its_answer() {
    let widths = |points| -> Vec<_> { values(points).iter().map(|gap| gap.width).collect() };

    assert_eq!(widths("0, 7"), widths("-12345, '-128/27'"));

    let with_long = widths("0, 123456789012345");
    assert_eq!(with_long[0], with_long[1]);
}

#[test]
fn the_number_of_boxes_does_not_tell_a_degree() {
    let exact = "kind = 'divide'\npoly = 'x^3 + x'\nby = 'x^2 + 1'";
    assert_eq!(shown(exact), ["1", "0", "0", "0"]);

    let coprime = "kind = 'gcd'\npoly = 'x^2 + 1'\nwith = 'x^2 - 1'";
    assert_eq!(shown(coprime), ["0", "0", "1"]);
}

#[test]
fn a_gcd_is_asked_for_as_monic() {
    let gcd = "kind = 'gcd'\npoly = '4x^2 - 1'\nwith = '4x + 2'";
    assert_eq!(shown(gcd), ["0", "1", "1/2"]);

    let html = bank(&format!("[[exercise]]\n{gcd}"), 1).concat();
    assert!(html.contains("leading coefficient is 1"), "{html}");
}

#[test]
fn a_numeral_is_typed() {
    let convert = |number, to| gaps(&format!("kind = 'base'\nnumber = '{number}'\nto = {to}"));

    convert("485", 16)[0].marks("1E5", "100000");
    convert("-2.5", 2)[0].marks("-10.1 −10,1 -10.10", "10.1 -5/2");
    convert("0.1", 2)[0].marks("0.0(0011) 0,0(0011)", "0.0 0.0(0011)0");

    assert_eq!(convert("1", 2)[0].width, convert("99999", 2)[0].width);
}

#[test]
fn options_come_with_feedback() {
    let texts = bank(&format!("{EVALUATE}options = [9, -23]"), 1);

    let [.., right, _, wrong, feedback] = &texts[..] else {
        panic!("{texts:#?}")
    };
    assert!(right.contains(r"\(9\)"), "{right}");
    assert!(wrong.contains(r"\(-23\)"), "{wrong}");
    assert!(feedback.contains(r"\(-2\)"), "{feedback}");
}

#[test]
fn prose_stands_where_the_emoticon_filter_does_not_look() {
    let pack = "[[exercise]]
kind = 'choice'
prompt = 'f(n)'
hint = 'f(n)'
options = ['f(n)', 'f(n) + 1']
correct = 1
explain = 'f(n)'";
    let html = bank(pack, 1).concat();

    let sheltered: usize = html
        .split(r#"<span class="nolink">"#)
        .skip(1)
        .map(|rest| rest.split_once("</span>").unwrap().0.matches("(n)").count())
        .sum();
    assert!(sheltered >= 5, "{html}");
    assert_eq!(sheltered, html.matches("(n)").count());
}

#[test]
fn names_arrive_whole_and_in_the_bank_that_the_teacher_chose() {
    let texts = bank(&format!("{EVALUATE}title = 'P(x)<0 for x/2'"), 2);

    assert_eq!(texts[0], "top/p");
    assert_eq!(texts[1], "top/p/1. P(x)＜0 for x//2");
    assert_eq!(texts[2], "1. P(x)＜0 for x/2 (variant 1)");
}

#[test]
fn a_long_title_leaves_room_for_the_variant() {
    let texts = bank(&format!("{EVALUATE}title = '{}'", "long ".repeat(100)), 2);

    assert!(texts[2].ends_with("(variant 1)"), "{}", texts[2]);
    assert!(texts[2].chars().count() <= 255);
}
