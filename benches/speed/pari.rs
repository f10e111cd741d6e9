//! The same seeded work for `solve --batch` and for gp: each reads the problems, solves them and prints.

use crate::dice::{Dice, product, written};
use crate::judge::{self, Case};
use crate::process::{Folder, race};
use crate::report::Report;
use serde_json::json;

const ROUNDS: usize = 31;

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

/// Problems of degree 3 to 6, of four kinds in turn.
pub(crate) fn classroom(count: usize) -> Vec<Case> {
    let mut dice = Dice::new(2);
    let case = |index: usize| {
        let (degree, at) = (dice.between(3, 6), dice.nonzero(5));
        let poly = written(&dice.coefficients(degree, 9));
        match index % 4 {
            0 => Case {
                json: json!({"kind": "evaluate", "poly": poly, "at": at}),
                gp: format!("subst({poly}, x, {at})"),
            },
            1 => {
                let by = written(&[dice.pick(&[1, 1, 1, 2]), at]);
                Case {
                    json: json!({"kind": "divide", "poly": poly, "by": by}),
                    gp: format!("divrem({poly}, {by})"),
                }
            }
            2 => {
                let linear = dice.several(degree - 2, degree - 2, |dice| {
                    [dice.pick(&[1, 1, 1, 2, 3]), dice.nonzero(5)]
                });
                factor(&written(
                    &linear.iter().fold(dice.coefficients(2, 4), |poly, factor| {
                        product(&poly, factor)
                    }),
                ))
            }
            _ => taylor(&poly, &at.to_string()),
        }
    };
    (0..count).map(case).collect()
}

fn interpolation(dice: &mut Dice) -> Case {
    let (xs, ys): (Vec<i64>, Vec<i64>) = (-50..50).map(|x| (x, dice.between(-999, 999))).unzip();
    let points: Vec<_> = xs.iter().zip(&ys).collect();
    Case {
        json: json!({"kind": "interpolate", "points": points}),
        gp: format!("polinterpolate({xs:?}, {ys:?})"),
    }
}

/// The two share a factor of degree 50, so that neither side can stop at the first prime.
fn gcd(dice: &mut Dice) -> Case {
    let common = dice.coefficients(50, 12);
    let [poly, with] = [(); 2].map(|()| written(&product(&common, &dice.coefficients(50, 12))));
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

pub(crate) fn run(report: &mut Report) {
    let (folder, mut dice) = (Folder::new(), Dice::new(3));
    let rows = [
        (
            "Start, factor one quartic, exit",
            0.5,
            vec![factor("x^4 - x^3 - 7*x^2 + x + 6")],
        ),
        ("10,000 classroom problems", 0.25, classroom(10_000)),
        (
            "Taylor shift of degree 200 at 3/7",
            1.0,
            vec![taylor(&written(&dice.coefficients(200, 999)), "3/7")],
        ),
        (
            "Interpolation through 100 points",
            1.0,
            vec![interpolation(&mut dice)],
        ),
        ("gcd of degree 100", 1.0, vec![gcd(&mut dice)]),
        (
            "Sturm count of degree 100",
            4.0,
            vec![sturm(&written(&dice.coefficients(100, 999)))],
        ),
    ];
    let mut disagreements = 0;
    for (what, target, mut cases) in rows {
        let script: String = cases
            .iter()
            .map(|case| format!("print({})\n", case.gp))
            .collect();
        let (mut ours, mut theirs) = (
            folder.horner(&["solve", "--batch"], &judge::batch(&cases)),
            folder.gp(&script),
        );
        let race = race(&mut ours, &mut theirs, ROUNDS);
        report.at_most(
            what,
            race.ratio,
            target,
            "×",
            &format!("{:.1} ms against {:.1} ms", race.first, race.second),
        );

        // What is compared is what the timed runs printed.
        let printed = theirs.printed();
        assert_eq!(
            printed.lines().count(),
            cases.len(),
            "gp prints a line for each problem"
        );
        cases
            .iter_mut()
            .zip(printed.lines())
            .for_each(|(case, line)| line.clone_into(&mut case.gp));
        disagreements += judge::disagreements(
            &folder,
            &cases,
            &judge::results(&ours.printed(), cases.len()),
        );
    }
    report.at_most("Disagreements with gp", disagreements as f64, 0.0, "", "");
}
