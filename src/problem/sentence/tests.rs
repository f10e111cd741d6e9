//! Sentences in each language, and the problem that each must set.

use super::Homework;
use crate::locale::Language;
use crate::marking::Verdict;
use crate::problem::Dice;

const FILES: [(&str, &str); 4] = [
    ("en", include_str!("../../../tests/sentences/en.txt")),
    ("cs", include_str!("../../../tests/sentences/cs.txt")),
    ("pl", include_str!("../../../tests/sentences/pl.txt")),
    ("it", include_str!("../../../tests/sentences/it.txt")),
];

struct Case {
    language: Language,
    sentence: &'static str,
    /// The kind and the answer of each problem. None, if it must be refused.
    problems: Vec<(&'static str, &'static str)>,
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();

    for (code, file) in FILES {
        let language = Language::from_code(code).expect("the language exists");
        for line in file.lines().filter(|line| !line.starts_with('#')) {
            let fields: Vec<_> = line.split(" | ").collect();
            let (problems, sentence) = match fields[..] {
                ["refused", sentence] => (Vec::new(), sentence),
                [kinds, answers, sentence] => (
                    kinds.split(" & ").zip(answers.split(" & ")).collect(),
                    sentence,
                ),
                _ => panic!("not a case: {line}"),
            };
            cases.push(Case {
                language,
                sentence,
                problems,
            });
        }
    }
    cases
}

/// What is wrong with how it is read.
fn fault_in(case: &Case) -> Option<String> {
    let problems = match Homework::read(case.sentence, case.language) {
        Ok(homework) => homework.problems,
        Err(_) if case.problems.is_empty() => return None,
        Err(unclear) => return Some(format!("refused: {:?}", unclear.message)),
    };

    let kinds: Vec<_> = problems
        .iter()
        .map(|problem| problem.kind().name())
        .collect();
    let wanted: Vec<_> = case.problems.iter().map(|&(kind, _)| kind).collect();
    if kinds != wanted {
        return Some(format!("taken for {kinds:?}"));
    }

    for (problem, (_, answer)) in problems.iter().zip(&case.problems) {
        let verdict = problem.mark(answer, case.language).verdict;
        if verdict != Verdict::Right {
            return Some(format!("{answer} is {verdict:?}"));
        }
    }
    None
}

#[test]
fn each_sentence_sets_its_problem_or_is_refused() {
    let mut faults = Vec::new();
    for case in cases() {
        if let Some(fault) = fault_in(&case) {
            faults.push(format!("{}\n    {fault}", case.sentence));
        }
    }

    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn shuffled_and_truncated_sentences_never_panic() {
    let mut dice = Dice::new(1, "sentences");

    for case in cases() {
        let mut words: Vec<_> = case.sentence.split(' ').collect();
        dice.shuffle(&mut words);

        let characters: Vec<_> = case.sentence.chars().collect();
        let (start, end) = characters.split_at(dice.below(characters.len()));

        for mangled in [
            words.join(" "),
            start.iter().collect(),
            end.iter().collect(),
        ] {
            if let Err(unclear) = Homework::read(&mangled, case.language) {
                unclear.in_full();
            }
        }
    }
}
