//! Random problems of each kind that gp can answer, which is all but `count` and `choice`.

use crate::dice::{Dice, written};
use crate::judge::Case;
use serde_json::{Value, json};

/// A kind, and what draws its keys and gp's expression for the answer.
type Maker = (&'static str, fn(&mut Dice) -> (Value, String));

pub(crate) const MAKERS: [Maker; 21] = [
    ("evaluate", |dice| {
        let (poly, at) = (dice.poly(0, 9), dice.several(1, 3, Dice::number));
        (
            json!({"poly": poly, "at": at}),
            format!("[subst({poly}, x, c) | c <- [{}]]", at.join(", ")),
        )
    }),
    ("divide", |dice| {
        let poly = dice.poly(0, 9);
        let by = if dice.one_in(4) {
            format!("x - {}", dice.surd(false))
        } else {
            dice.poly(1, 4)
        };
        (
            json!({"poly": poly, "by": by}),
            format!("divrem(Pol({poly}), {by})"),
        )
    }),
    ("candidates", |dice| {
        let (degree, over) = (dice.between(1, 5), dice.pick(&["rationals", "integers"]));
        let poly = format!(
            "{}*({})",
            dice.fraction(),
            written(&dice.coefficients(degree, 60))
        );
        (
            json!({"poly": poly, "over": over}),
            format!("candidates({poly}, \"{over}\")"),
        )
    }),
    ("test-roots", |dice| {
        let (poly, among) = dice.rich_poly();
        (
            json!({"poly": poly, "among": among}),
            format!("roots_among({poly}, [{}])", among.join(", ")),
        )
    }),
    ("roots", |dice| {
        let (poly, over) = (
            dice.rich_poly().0,
            dice.pick(&["integers", "rationals", "reals", "complex"]),
        );
        let (counted, roots) = (dice.one_in(2), format!("roots_over({poly}, \"{over}\")"));
        let gp = if counted {
            roots
        } else {
            format!("each_once({roots})")
        };
        (
            json!({"poly": poly, "over": over, "multiplicity": counted}),
            gp,
        )
    }),
    ("factor", |dice| {
        let (poly, over) = (
            dice.rich_poly().0,
            dice.pick(&["rationals", "reals", "complex"]),
        );
        (
            json!({"poly": poly, "over": over}),
            format!("factor({poly})"),
        )
    }),
    ("inequality", |dice| {
        let poly = dice.rich_poly().0;
        let (relation, wanted) = dice.pick(&[
            ("<", "-1, 0"),
            ("<=", "-1, 1"),
            (">", "1, 0"),
            (">=", "1, 1"),
        ]);
        (
            json!({"poly": poly, "relation": relation}),
            format!("solution_set({poly}, {wanted})"),
        )
    }),
    ("expand", |dice| {
        let poly = format!(
            "({})*({})^2 - ({})",
            dice.poly(1, 6),
            dice.poly(1, 3),
            dice.poly(0, 4)
        );
        if dice.one_in(3) {
            (
                json!({"poly": poly, "powers": [3, 1]}),
                format!("[polcoef({poly}, k) | k <- [3, 1]]"),
            )
        } else {
            (json!({"poly": poly}), poly)
        }
    }),
    ("nest", |dice| {
        let poly = dice.poly(1, 8);
        (json!({"poly": poly}), poly)
    }),
    ("base", base),
    ("derivative", |dice| {
        let (poly, order) = (dice.poly(0, 9), dice.between(1, 4));
        let (at, derivative) = (
            (!dice.one_in(3)).then(|| dice.number()),
            format!("derivn({poly}, {order})"),
        );
        let gp = at.as_ref().map_or(derivative.clone(), |at| {
            format!("subst({derivative}, x, {at})")
        });
        (json!({"poly": poly, "order": order, "at": at}), gp)
    }),
    ("taylor", |dice| {
        let (poly, at) = (dice.poly(1, 8), dice.number());
        (
            json!({"poly": poly, "at": at}),
            format!("subst({poly}, x, x + ({at}))"),
        )
    }),
    ("multiplicity", |dice| {
        let (poly, numbers) = dice.rich_poly();
        let at = dice.pick(&numbers);
        (
            json!({"poly": poly, "at": at}),
            format!("multiplicity({poly}, {at})"),
        )
    }),
    ("gcd", |dice| {
        let common = if dice.one_in(5) {
            "1".to_owned()
        } else {
            dice.poly(0, 4)
        };
        let [poly, with] = [(); 2].map(|()| format!("{}*({common})", dice.rich_poly().0));
        (
            json!({"poly": poly, "with": with}),
            format!("gcd({poly}, {with})"),
        )
    }),
    ("square-free", |dice| {
        let poly = dice.rich_poly().0;
        (json!({"poly": poly}), format!("square_free({poly})"))
    }),
    ("bounds", |dice| {
        let (poly, rule) = (
            dice.poly(1, 7),
            dice.pick(&["cauchy", "lower", "sum", "max", "radical"]),
        );
        (
            json!({"poly": poly, "rule": rule}),
            format!("bound({poly}, \"{rule}\")"),
        )
    }),
    ("sturm", sturm),
    ("newton", |dice| {
        let (poly, start, steps, digits) = (
            dice.poly(1, 5),
            dice.fraction(),
            dice.between(1, 4),
            dice.between(0, 8),
        );
        let gp = format!("newton({poly}, {start}, {steps}, {digits})");
        (
            json!({"poly": poly, "start": start, "steps": steps, "digits": digits}),
            gp,
        )
    }),
    ("interpolate", |dice| {
        let (mut last, scale) = (dice.between(-9, 0), dice.between(1, 3));
        let points = dice.several(1, 8, |dice| {
            last += dice.between(1, 3);
            [format!("{last}/{scale}"), dice.number()]
        });
        let [xs, ys] = [0, 1].map(|side| {
            points
                .iter()
                .map(|p| p[side].as_str())
                .collect::<Vec<_>>()
                .join(", ")
        });
        (
            json!({"points": points}),
            format!("polinterpolate([{xs}], [{ys}])"),
        )
    }),
    ("from-roots", |dice| {
        let pool = [
            dice.fraction(),
            dice.fraction(),
            dice.surd(false),
            "1 + I".to_owned(),
            "1 - I".to_owned(),
        ];
        let (roots, lead) = (dice.several(1, 6, |dice| dice.pick(&pool)), dice.fraction());
        (
            json!({"roots": roots, "lead": lead}),
            format!("{lead}*from_roots([{}])", roots.join(", ")),
        )
    }),
    ("parameter", |dice| {
        let poly = format!("{} + m*({})", dice.poly(1, 5), dice.poly(0, 2));
        let (by, remainder) = (dice.poly(1, 1), dice.fraction());
        (
            json!({"poly": poly, "by": by, "remainder": remainder}),
            format!("parameter({poly}, {by}, {remainder})"),
        )
    }),
];

fn base(dice: &mut Dice) -> (Value, String) {
    let (from, to) = (dice.between(2, 36), dice.between(2, 36));
    let whole = dice.several(1, 8, |dice| dice.between(0, from - 1));
    let fraction = dice.several(0, 2, |dice| dice.between(0, from - 1));
    let write = |digits: &[i64]| {
        digits
            .iter()
            .filter_map(|&d| char::from_digit(d as u32, 36))
            .collect::<String>()
    };
    let number = if fraction.is_empty() {
        write(&whole)
    } else {
        format!("{}.{}", write(&whole), write(&fraction))
    };
    let value = format!(
        "fromdigits({:?}, {from}) / {from}^{}",
        [&whole[..], &fraction].concat(),
        fraction.len()
    );
    (
        json!({"number": number, "from": from, "to": to}),
        format!("numeral({value}, {to})"),
    )
}

/// An end is often a root.
fn sturm(dice: &mut Dice) -> (Value, String) {
    let (poly, mut numbers) = dice.rich_poly();
    numbers.retain(|number| !number.contains("sqrt(-"));
    let (end, width, chain) = (
        dice.pick(&numbers),
        dice.between(1, 6),
        dice.pick(&["standard", "negated"]),
    );
    let (low, high) = match dice.between(0, 4) {
        0 => ("-oo".to_owned(), "+oo".to_owned()),
        1 => ("-oo".to_owned(), end),
        2 => (format!("{end} - {width}"), end),
        _ => (end.clone(), format!("{end} + {width}")),
    };
    let between = format!("{low}; {high}").replace("oo", "inf");
    (
        json!({"poly": poly, "between": between, "chain": chain}),
        format!("roots_between({poly}, {low}, {high})"),
    )
}

pub(crate) fn draw(dice: &mut Dice, (kind, make): Maker) -> Case {
    let (mut json, gp) = make(dice);
    json["kind"] = kind.into();
    Case { json, gp }
}
