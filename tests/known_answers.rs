//! Answers that PARI/GP 2.15.2 gave, written in the tutor's notation and order. The tests do not
//! need gp.
//!
//! In each gp expression, P is the input `poly`, and Q is the input `with` or `by`. gp writes √d as
//! y in `nfroots(y^2 - d, P)`, and `quadgen(8)` is √2.

use horner::Problem;

struct Known {
    inputs: &'static [(&'static str, &'static str)],
    /// The expression that gave the answer.
    gp: &'static str,
    answer: &'static str,
}

fn check(kind: &str, table: &[Known]) {
    for Known { inputs, gp, answer } in table {
        let problem = Problem::read(kind, inputs, "en").unwrap();
        let found = problem.answer();

        assert_eq!(found.as_deref(), Some(*answer), "{inputs:?}, in gp {gp}");
    }
}

#[test]
fn factors() {
    let table = [
        Known {
            inputs: &[("poly", "x^12 - 1")],
            gp: "factor(P)",
            answer: "(x - 1)(x + 1)(x^2 - x + 1)(x^2 + 1)(x^2 + x + 1)(x^4 - x^2 + 1)",
        },
        Known {
            inputs: &[("poly", "x^10 + x^5 + 1")],
            gp: "factor(P)",
            answer: "(x^2 + x + 1)(x^8 - x^7 + x^5 - x^4 + x^3 - x + 1)",
        },
        // Irreducible, though it splits modulo every prime.
        Known {
            inputs: &[("poly", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576")],
            gp: "factor(P)",
            answer: "x^8 - 40x^6 + 352x^4 - 960x^2 + 576",
        },
        Known {
            inputs: &[("poly", "15x^7 + 3x^6 - 10x^5 + 33x^4 - 26x^3 + 22x - 77")],
            gp: "factor(P)",
            answer: "(3x^3 - 2x + 7)(5x^4 + x^3 - 11)",
        },
        // The outer coefficients are too large for trying every p/q.
        Known {
            inputs: &[("poly", "10007x^3 - 20004x^2 + 200220066x - 600550121")],
            gp: "factor(P)",
            answer: "(10007x - 30011)(x^2 + x + 20011)",
        },
        Known {
            inputs: &[("poly", "-8x^7 + 8x^6 + 6x^5 + 20x^4 - 14x^3 - 12x^2 - 18x")],
            gp: "[sign(pollead(P)) * content(P), factor(P)]",
            answer: "-2x(2x - 3)^2(x^2 + x + 1)^2",
        },
    ];

    check("factor", &table);
}

#[test]
fn greatest_common_divisors() {
    let table = [
        Known {
            inputs: &[
                ("poly", "x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5"),
                ("with", "3x^6 + 5x^4 - 4x^2 - 9x + 21"),
            ],
            gp: "gcd(P, Q)",
            answer: "1",
        },
        Known {
            inputs: &[
                ("poly", "6x^5 - 4x^4 + 13x^3 - 23x^2 + 19x - 35"),
                ("with", "12x^4 - 8x^3 - 7x^2 + 18x - 45"),
            ],
            gp: "g = gcd(P, Q); g / pollead(g)",
            answer: "x^2 - (2/3)x + 5/3",
        },
        // Its coefficients do not fit under one prime.
        Known {
            inputs: &[
                ("poly", "x^3 - 98765432099x^2 - 185185185301x + 24691357802"),
                (
                    "with",
                    "3x^3 - 296296296304x^2 + 135802468804x - 12345678901",
                ),
            ],
            gp: "gcd(P, Q)",
            answer: "x^2 - 98765432101x + 12345678901",
        },
    ];

    check("gcd", &table);
}

#[test]
fn square_free_parts() {
    let table = [
        Known {
            inputs: &[("poly", "x^7 - 3x^6 - 2x^5 + 8x^4 - 5x^3 - 5x^2 + 7x - 3")],
            gp: "P / gcd(P, P')",
            answer: "x^4 - 3x^3 - x^2 + 4x - 3",
        },
        Known {
            inputs: &[(
                "poly",
                "8x^7 + 12x^6 - 26x^5 - 47x^4 + 8x^3 + 44x^2 + 24x + 4",
            )],
            gp: "s = P / gcd(P, P'); s / pollead(s)",
            answer: "x^3 + (1/2)x^2 - 2x - 1",
        },
    ];

    check("square-free", &table);
}

#[test]
fn sturm_counts() {
    let table = [
        Known {
            inputs: &[("poly", "x^9 - 7x^4 + 3x + 1")],
            gp: "polsturm(P)",
            answer: "3",
        },
        Known {
            inputs: &[("poly", "x^10 - 5x^3 + x - 1"), ("between", "-inf; 0")],
            gp: "polsturm(P, [-oo, 0])",
            answer: "1",
        },
        // The two roots are less than a millionth apart.
        Known {
            inputs: &[("poly", "x^7 - 2(50x - 1)^2"), ("between", "0; 1/10")],
            gp: "polsturm(P, [0, 1/10])",
            answer: "2",
        },
        // Both ends are roots.
        Known {
            inputs: &[("poly", "x^5 - 5x^3 + 4x"), ("between", "-1; 2")],
            gp: "polsturm(P, [-1, 2])",
            answer: "4",
        },
    ];

    check("sturm", &table);
}

#[test]
fn taylor_shifts() {
    let table = [
        Known {
            inputs: &[("poly", "x^5 - 3x^4 + 2x - 7"), ("at", "-3")],
            gp: "Vec(subst(P, x, x - 3))",
            answer: "(x + 3)^5 - 18(x + 3)^4 + 126(x + 3)^3 \
                     - 432(x + 3)^2 + 731(x + 3) - 499",
        },
        Known {
            inputs: &[("poly", "2x^3 - x^2/3 + 5x - 1"), ("at", "3/7")],
            gp: "Vec(subst(P, x, x + 3/7))",
            answer: "2(x - 3/7)^3 + (47/21)(x - 3/7)^2 + (285/49)(x - 3/7) + 425/343",
        },
        Known {
            inputs: &[("poly", "x^3 - 2x + 1"), ("at", "sqrt(2)")],
            gp: "Vec(subst(P, x, x + quadgen(8)))",
            answer: "(x - sqrt(2))^3 + 3sqrt(2)(x - sqrt(2))^2 + 4(x - sqrt(2)) + 1",
        },
    ];

    check("taylor", &table);
}

#[test]
fn interpolants() {
    let table = [
        Known {
            inputs: &[(
                "points",
                "(-2, 7); (-1, -3); (0, 2); (1, 5); (3, -11); (4, 1)",
            )],
            gp: "polinterpolate([-2, -1, 0, 1, 3, 4], [7, -3, 2, 5, -11, 1])",
            answer: "(13/360)x^5 + (143/360)x^4 - (799/360)x^3 \
                     - (503/360)x^2 + (371/60)x + 2",
        },
        Known {
            inputs: &[("points", "(-1/2, 1); (1/3, -2/5); (3/4, 0); (2, 7)")],
            gp: "polinterpolate([-1/2, 1/3, 3/4, 2], [1, -2/5, 0, 7])",
            answer: "(168/625)x^3 + (1222/625)x^2 - (879/625)x - 99/625",
        },
    ];

    check("interpolate", &table);
}

#[test]
fn divisions() {
    let table = [
        Known {
            inputs: &[("poly", "x^7 - 4x^5 + 3x^2 - 9"), ("by", "2x^3 - x + 5")],
            gp: "divrem(P, Q)",
            answer: "(1/2)x^4 - (7/4)x^2 - (5/4)x - 7/8; (21/2)x^2 + (43/8)x - 37/8",
        },
        Known {
            inputs: &[("poly", "6x^5 - x^4 + 7x^2 - 2"), ("by", "3x + 2")],
            gp: "divrem(P, Q)",
            answer: "2x^4 - (5/3)x^3 + (10/9)x^2 + (43/27)x - 86/81; 10/81",
        },
    ];

    check("divide", &table);
}

#[test]
fn roots() {
    let table = [
        Known {
            inputs: &[
                ("poly", "12x^5 - 77x^4 - 23x^3 - 161x^2 - 177x + 210"),
                ("over", "rationals"),
            ],
            gp: "nfroots(, P)",
            answer: "-5/4; 2/3; 7",
        },
        Known {
            inputs: &[("poly", "x^5 - 4x^3 + x^2 + 2x - 1/3")],
            gp: "round(polrootsreal(P) * 10^4)",
            answer: "~-1.9887; ~-0.7095; ~0.1620; ~0.8811; ~1.6550",
        },
        Known {
            inputs: &[("poly", "x^4 - 7x^2 + 1")],
            gp: "lift(nfroots(y^2 - 5, P))",
            answer: "(-3 - sqrt(5))/2; (-3 + sqrt(5))/2; (3 - sqrt(5))/2; (3 + sqrt(5))/2",
        },
        Known {
            inputs: &[("poly", "x^4 - 6x^3 + 23x^2 - 50x + 50")],
            gp: "lift(nfroots(y^2 + 1, P))",
            answer: "1 - 3i; 1 + 3i; 2 - i; 2 + i",
        },
    ];

    check("roots", &table);
}
