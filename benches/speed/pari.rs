//! The same seeded work for `solve --batch` and for gp: each reads the problems, solves them and
//! prints.

use crate::dice::{Dice, product, written};
use crate::judge::{self, Case};
use crate::process::{Folder, race};
use crate::report::Report;
use serde_json::json;
use std::fmt::Write;

const ROUNDS: usize = 31;

/// A row of the report.
struct Contest {
    what: &'static str,
    /// The tutor's time over gp's may be this at most.
    target: f64,
    cases: Vec<Case>,
}

pub(crate) fn run(report: &mut Report) {
    let folder = Folder::new();

    let mut disagreements = 0;
    for contest in contests() {
        disagreements += hold(contest, &folder, report);
    }

    report.none("Disagreements with gp", disagreements, "");
}

fn contests() -> [Contest; 8] {
    let mut dice = Dice::new(3);

    [
        Contest {
            what: "Start, factor one quartic, exit",
            target: 0.5,
            cases: vec![factor("x^4 - x^3 - 7*x^2 + x + 6")],
        },
        Contest {
            what: "10,000 classroom problems, mixed spellings",
            target: 0.2,
            cases: classroom(10_000),
        },
        Contest {
            what: "Taylor shift of degree 200 at 3/7",
            target: 0.2,
            cases: vec![taylor(&written(&dice.coefficients(200, 999)), "3/7")],
        },
        Contest {
            what: "Interpolation through 100 points",
            target: 0.2,
            cases: vec![interpolation(&mut dice)],
        },
        Contest {
            what: "gcd of degree 100",
            target: 0.7,
            cases: vec![gcd(&mut dice)],
        },
        Contest {
            what: "Sturm count of degree 100",
            target: 0.8,
            cases: vec![sturm(&written(&dice.coefficients(100, 999)))],
        },
        Contest {
            what: "Factor a dense polynomial of degree 100",
            target: 1.0,
            cases: vec![factor(&written(&dice.coefficients(100, 999)))],
        },
        Contest {
            what: "The same, a product of two of degree 50",
            target: 2.0,
            cases: vec![factor(&written(&product(
                &dice.coefficients(50, 12),
                &dice.coefficients(50, 12),
            )))],
        },
    ]
}

/// Reports the times, and counts the answers on which the two disagree.
fn hold(contest: Contest, folder: &Folder, report: &mut Report) -> usize {
    let mut cases = contest.cases;
    let mut ours = judge::solving(folder, &cases);
    let mut theirs = folder.gp(&printing_script(&cases));

    let race = race(&mut ours, &mut theirs, ROUNDS);
    let detail = format!("{:.1} ms against {:.1} ms", race.first, race.second);
    report.at_most(contest.what, race.ratio, contest.target, "×", &detail);

    // What is compared is what the timed runs printed.
    let printed = theirs.printed();
    let lines: Vec<_> = printed.lines().collect();
    assert_eq!(
        lines.len(),
        cases.len(),
        "gp prints a line for each problem"
    );
    for (case, line) in cases.iter_mut().zip(lines) {
        line.clone_into(&mut case.gp);
    }

    let results = judge::results(&ours.printed(), cases.len());
    judge::disagreements(folder, &judge::paired(&cases, &results))
}

fn printing_script(cases: &[Case]) -> String {
    let mut script = String::new();
    for case in cases {
        writeln!(script, "print({})", case.gp).unwrap();
    }
    script
}

/// Problems of degree 3 to 6, of four kinds in turn.
pub(crate) fn classroom(count: usize) -> Vec<Case> {
    let mut dice = Dice::new(2);
    (0..count)
        .map(|index| classroom_case(&mut dice, index))
        .collect()
}

fn classroom_case(dice: &mut Dice, index: usize) -> Case {
    let degree = dice.between(3, 6);
    let at = dice.nonzero(5);
    let mut coefficients = dice.coefficients(degree, 9);
    if index % 4 == 2 {
        coefficients = with_rational_roots(dice, degree);
    }

    let poly = written(&coefficients);
    let mut case = match index % 4 {
        0 => evaluate(&poly, at),
        1 => {
            let lead = dice.pick(&[1, 1, 1, 2]);
            divide(&poly, &written(&[lead, at]))
        }
        2 => factor(&poly),
        _ => taylor(&poly, &at.to_string()),
    };

    // gp knows only its own spelling.
    case.json["poly"] = spelt(&coefficients, index / 4 % 4).into();
    case
}

/// As 2x^3, as +2*x^3-1*x^0, as 2x³, or with brackets.
fn spelt(coefficients: &[i64], spelling: usize) -> String {
    let usual = written(coefficients).replace('*', "");
    let terms = coefficients.iter().zip((0..coefficients.len()).rev());

    match spelling {
        0 => usual,
        1 => terms
            .map(|(coefficient, power)| format!("{coefficient:+}*x^{power}"))
            .collect::<Vec<_>>()
            .concat(),
        2 => (2..)
            .zip("²³⁴⁵⁶".chars())
            .fold(usual, |text, (power, raised)| {
                text.replace(&format!("^{power}"), &raised.to_string())
            }),
        _ => terms
            .map(|(coefficient, power)| format!("({coefficient})x^{power}"))
            .collect::<Vec<_>>()
            .join(" + "),
    }
}

/// A quadratic times linear factors, multiplied out.
fn with_rational_roots(dice: &mut Dice, degree: i64) -> Vec<i64> {
    let linear = |dice: &mut Dice| [dice.pick(&[1, 1, 1, 2, 3]), dice.nonzero(5)];
    let factors = dice.several(degree - 2, degree - 2, linear);

    let mut coefficients = dice.coefficients(2, 4);
    for factor in factors {
        coefficients = product(&coefficients, &factor);
    }
    coefficients
}

fn evaluate(poly: &str, at: i64) -> Case {
    Case {
        json: json!({"kind": "evaluate", "poly": poly, "at": at}),
        gp: format!("subst({poly}, x, {at})"),
    }
}

fn divide(poly: &str, by: &str) -> Case {
    Case {
        json: json!({"kind": "divide", "poly": poly, "by": by}),
        gp: format!("divrem({poly}, {by})"),
    }
}

fn factor(poly: &str) -> Case {
    Case {
        json: json!({"kind": "factor", "poly": poly}),
        gp: format!("factor({poly})"),
    }
}

fn taylor(poly: &str, at: &str) -> Case {
    Case {
        json: json!({"kind": "taylor", "poly": poly, "at": at}),
        gp: format!("subst({poly}, x, x + {at})"),
    }
}

fn interpolation(dice: &mut Dice) -> Case {
    let xs: Vec<i64> = (-50..50).collect();
    let ys: Vec<i64> = xs.iter().map(|_| dice.between(-999, 999)).collect();
    let points: Vec<_> = xs.iter().zip(&ys).collect();

    Case {
        json: json!({"kind": "interpolate", "points": points}),
        gp: format!("polinterpolate({xs:?}, {ys:?})"),
    }
}

/// The two share a factor of degree 50, so that neither side can stop at the first prime.
fn gcd(dice: &mut Dice) -> Case {
    let common = dice.coefficients(50, 12);
    let mut multiple = || written(&product(&common, &dice.coefficients(50, 12)));
    let poly = multiple();
    let with = multiple();

    Case {
        json: json!({"kind": "gcd", "poly": poly, "with": with}),
        gp: format!("gcd({poly}, {with})"),
    }
}

fn sturm(poly: &str) -> Case {
    Case {
        json: json!({"kind": "sturm", "poly": poly}),
        gp: format!("polsturm({poly})"),
    }
}
