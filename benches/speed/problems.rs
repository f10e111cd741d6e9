//! Random problems of each kind that gp can answer, which is all but `count` and `choice`.

use crate::dice::{Dice, RichPoly, product, written};
use crate::judge::Case;
use serde_json::json;

/// A kind, and what draws its inputs and gp's expression for the answer.
type Maker = (&'static str, fn(&mut Dice) -> Case);

pub(crate) const MAKERS: [Maker; 26] = [
    ("evaluate", evaluate),
    ("divide", divide),
    ("candidates", candidates),
    ("test-roots", test_roots),
    ("roots", roots),
    ("factor", factor),
    ("inequality", inequality),
    ("expand", expand),
    ("nest", nest),
    ("base", base),
    ("derivative", derivative),
    ("taylor", taylor),
    ("multiplicity", multiplicity),
    ("gcd", gcd),
    ("square-free", square_free),
    ("bounds", bounds),
    ("sturm", sturm),
    ("newton", newton),
    ("interpolate", interpolate),
    ("from-roots", from_roots),
    ("parameter", parameter),
    ("remainder", remainder),
    ("is-factor", is_factor),
    ("unknowns", unknowns),
    ("descartes", descartes),
    ("vieta", vieta),
];

const LARGEST_BASE: u32 = 36;

pub(crate) fn draw(dice: &mut Dice, (kind, make): Maker) -> Case {
    let mut case = make(dice);
    case.json["kind"] = kind.into();
    case
}

fn evaluate(dice: &mut Dice) -> Case {
    let poly = dice.poly(0, 9);
    let at = dice.several(1, 3, Dice::number);

    Case {
        json: json!({"poly": poly, "at": at}),
        gp: format!("[subst({poly}, x, c) | c <- [{}]]", at.join(", ")),
    }
}

fn divide(dice: &mut Dice) -> Case {
    let poly = dice.poly(0, 9);
    let by = if dice.one_in(4) {
        format!("x - {}", dice.surd())
    } else {
        dice.poly(1, 4)
    };

    Case {
        json: json!({"poly": poly, "by": by}),
        gp: format!("divrem(Pol({poly}), {by})"),
    }
}

fn candidates(dice: &mut Dice) -> Case {
    let degree = dice.between(1, 5);
    let over = dice.pick(&["rationals", "integers"]);

    let constant = dice.fraction();
    let whole = written(&dice.coefficients(degree, 60));
    let poly = format!("{constant}*({whole})");

    Case {
        json: json!({"poly": poly, "over": over}),
        gp: format!(r#"candidates({poly}, "{over}")"#),
    }
}

fn test_roots(dice: &mut Dice) -> Case {
    let RichPoly { poly, numbers } = dice.rich_poly();

    Case {
        json: json!({"poly": poly, "among": numbers}),
        gp: format!("roots_among({poly}, [{}])", numbers.join(", ")),
    }
}

fn roots(dice: &mut Dice) -> Case {
    let poly = dice.rich_poly().poly;
    let over = dice.pick(&["integers", "rationals", "reals", "complex"]);
    let are_counted = dice.one_in(2);

    let mut gp = format!(r#"roots_over({poly}, "{over}")"#);
    if !are_counted {
        gp = format!("each_once({gp})");
    }

    let json = json!({"poly": poly, "over": over, "multiplicity": are_counted});
    Case { json, gp }
}

fn factor(dice: &mut Dice) -> Case {
    let poly = dice.rich_poly().poly;
    let over = dice.pick(&["rationals", "reals", "complex"]);

    Case {
        json: json!({"poly": poly, "over": over}),
        gp: format!("factor({poly})"),
    }
}

fn inequality(dice: &mut Dice) -> Case {
    let poly = dice.rich_poly().poly;
    let relation = dice.pick(&["<", "<=", ">", ">="]);

    let wanted = if relation.starts_with('<') { -1 } else { 1 };
    let closed = u8::from(relation.ends_with('='));

    Case {
        json: json!({"poly": poly, "relation": relation}),
        gp: format!("solution_set({poly}, {wanted}, {closed})"),
    }
}

fn expand(dice: &mut Dice) -> Case {
    let factor = dice.poly(1, 6);
    let squared = dice.poly(1, 3);
    let subtracted = dice.poly(0, 4);
    let poly = format!("({factor})*({squared})^2 - ({subtracted})");

    if dice.one_in(3) {
        return Case {
            json: json!({"poly": poly, "powers": [3, 1]}),
            gp: format!("[polcoef({poly}, k) | k <- [3, 1]]"),
        };
    }

    Case {
        json: json!({"poly": poly}),
        gp: poly,
    }
}

fn nest(dice: &mut Dice) -> Case {
    let poly = dice.poly(1, 8);

    Case {
        json: json!({"poly": poly}),
        gp: poly,
    }
}

fn base(dice: &mut Dice) -> Case {
    let from = dice.between(2, LARGEST_BASE.into());
    let to = dice.between(2, LARGEST_BASE.into());

    let digit = |dice: &mut Dice| dice.between(0, from - 1);
    let whole = dice.several(1, 8, digit);
    let fraction = dice.several(0, 2, digit);

    let number = if fraction.is_empty() {
        numeral(&whole)
    } else {
        format!("{}.{}", numeral(&whole), numeral(&fraction))
    };

    let places = fraction.len();
    let digits = [whole, fraction].concat();
    let value = format!("fromdigits({digits:?}, {from}) / {from}^{places}");

    Case {
        json: json!({"number": number, "from": from, "to": to}),
        gp: format!("numeral({value}, {to})"),
    }
}

fn numeral(digits: &[i64]) -> String {
    let character = |&digit: &i64| char::from_digit(digit as u32, LARGEST_BASE);
    digits.iter().filter_map(character).collect()
}

fn derivative(dice: &mut Dice) -> Case {
    let poly = dice.poly(0, 9);
    let order = dice.between(1, 4);
    let at = if dice.one_in(3) {
        None
    } else {
        Some(dice.number())
    };

    let mut gp = format!("derivn({poly}, {order})");
    if let Some(at) = &at {
        gp = format!("subst({gp}, x, {at})");
    }

    let json = json!({"poly": poly, "order": order, "at": at});
    Case { json, gp }
}

fn taylor(dice: &mut Dice) -> Case {
    let poly = dice.poly(1, 8);
    let at = dice.number();

    Case {
        json: json!({"poly": poly, "at": at}),
        gp: format!("subst({poly}, x, x + ({at}))"),
    }
}

fn multiplicity(dice: &mut Dice) -> Case {
    let RichPoly { poly, numbers } = dice.rich_poly();
    let at = dice.pick(&numbers);

    Case {
        json: json!({"poly": poly, "at": at}),
        gp: format!("multiplicity({poly}, {at})"),
    }
}

fn gcd(dice: &mut Dice) -> Case {
    let common = if dice.one_in(5) {
        "1".to_owned()
    } else {
        dice.poly(0, 4)
    };

    let poly = format!("{}*({common})", dice.rich_poly().poly);
    let with = format!("{}*({common})", dice.rich_poly().poly);

    Case {
        json: json!({"poly": poly, "with": with}),
        gp: format!("gcd({poly}, {with})"),
    }
}

fn square_free(dice: &mut Dice) -> Case {
    let poly = dice.rich_poly().poly;

    Case {
        json: json!({"poly": poly}),
        gp: format!("square_free({poly})"),
    }
}

fn bounds(dice: &mut Dice) -> Case {
    let poly = dice.poly(1, 7);
    let rule = dice.pick(&["cauchy", "lower", "sum", "max", "radical"]);

    Case {
        json: json!({"poly": poly, "rule": rule}),
        gp: format!(r#"bound({poly}, "{rule}")"#),
    }
}

/// An end is often a root.
fn sturm(dice: &mut Dice) -> Case {
    let RichPoly { poly, mut numbers } = dice.rich_poly();
    numbers.retain(|number| !number.contains("sqrt(-"));

    let end = dice.pick(&numbers);
    let width = dice.between(1, 6);
    let chain = dice.pick(&["standard", "negated"]);

    let (low, high) = match dice.between(0, 4) {
        0 => ("-oo".to_owned(), "+oo".to_owned()),
        1 => ("-oo".to_owned(), end),
        2 => (format!("{end} - {width}"), end),
        _ => (end.clone(), format!("{end} + {width}")),
    };
    let between = format!("{low}; {high}").replace("oo", "inf");

    Case {
        json: json!({"poly": poly, "between": between, "chain": chain}),
        gp: format!("roots_between({poly}, {low}, {high})"),
    }
}

fn newton(dice: &mut Dice) -> Case {
    let poly = dice.poly(1, 5);
    let start = dice.fraction();
    let steps = dice.between(1, 4);
    let digits = dice.between(0, 8);

    Case {
        json: json!({"poly": poly, "start": start, "steps": steps, "digits": digits}),
        gp: format!("newton({poly}, {start}, {steps}, {digits})"),
    }
}

fn interpolate(dice: &mut Dice) -> Case {
    let mut top = dice.between(-9, 0);
    let bottom = dice.between(1, 3);
    let points = dice.several(1, 8, |dice| {
        top += dice.between(1, 3);
        [format!("{top}/{bottom}"), dice.number()]
    });

    let xs: Vec<_> = points.iter().map(|[x, _]| x.as_str()).collect();
    let ys: Vec<_> = points.iter().map(|[_, y]| y.as_str()).collect();

    Case {
        json: json!({"points": points}),
        gp: format!("polinterpolate([{}], [{}])", xs.join(", "), ys.join(", ")),
    }
}

fn from_roots(dice: &mut Dice) -> Case {
    let pool = [
        dice.fraction(),
        dice.fraction(),
        dice.surd(),
        "1 + I".to_owned(),
        "1 - I".to_owned(),
    ];
    let roots = dice.several(1, 6, |dice| dice.pick(&pool));
    let lead = dice.fraction();

    Case {
        json: json!({"roots": roots, "lead": lead}),
        gp: format!("{lead}*from_roots([{}])", roots.join(", ")),
    }
}

fn parameter(dice: &mut Dice) -> Case {
    let poly = format!("{} + m*({})", dice.poly(1, 5), dice.poly(0, 2));
    let by = dice.poly(1, 1);
    let remainder = dice.fraction();

    Case {
        json: json!({"poly": poly, "by": by, "remainder": remainder}),
        gp: format!("parameter({poly}, {by}, {remainder})"),
    }
}

fn remainder(dice: &mut Dice) -> Case {
    match dice.between(0, 3) {
        0 => remainder_from_values(dice),
        1 => remainder_of_high_power(dice),
        _ => {
            let poly = dice.poly(0, 9);
            let by = dice.poly(1, 3);

            Case {
                json: json!({"poly": poly, "by": by}),
                gp: format!("Pol({poly}) % ({by})"),
            }
        }
    }
}

fn remainder_of_high_power(dice: &mut Dice) -> Case {
    let power = dice.between(201, 1_000_000);
    let rest = dice.poly(0, 3);
    let by = dice.pick(&["x + 1", "x^2 + 1", "x^2 - x + 1", "x^3 - 1", "(x - 1)^2"]);

    Case {
        json: json!({"poly": format!("x^{power} + ({rest})"), "by": by}),
        gp: format!("lift(Mod(x, {by})^{power} + ({rest}))"),
    }
}

fn remainder_from_values(dice: &mut Dice) -> Case {
    let mut point = dice.between(-6, 0);
    let xs = dice.several(1, 4, |dice| {
        point += dice.between(1, 3);
        point
    });
    let ys: Vec<_> = xs.iter().map(|_| dice.between(-20, 20)).collect();

    let given: Vec<_> = xs
        .iter()
        .zip(&ys)
        .map(|(x, y)| format!("P({x}) = {y}"))
        .collect();
    let by = xs.iter().fold(vec![1], |by, x| product(&by, &[1, -x]));

    Case {
        json: json!({"given": given.join("; "), "by": written(&by)}),
        gp: format!("polinterpolate({xs:?}, {ys:?})"),
    }
}

/// Half of them are factors.
fn is_factor(dice: &mut Dice) -> Case {
    let by = dice.poly(1, 2);
    let mut poly = format!("({by})*({})", dice.poly(0, 5));
    if dice.one_in(2) {
        poly = format!("{poly} + ({})", dice.poly(0, 1));
    }

    Case {
        json: json!({"poly": poly, "by": by}),
        gp: format!("is_factor({poly}, {by})"),
    }
}

/// As many linear conditions as letters, which now and then do not settle them.
fn unknowns(dice: &mut Dice) -> Case {
    let letters = &["a", "b", "c", "d"][..dice.between(2, 4) as usize];
    let mut poly = dice.poly(4, 6);
    let mut given = Vec::new();
    let mut equations = Vec::new();

    for (power, letter) in letters.iter().enumerate() {
        poly = format!("{poly} + {letter}*x^{power}");

        let point = dice.fraction();
        let value = dice.fraction();
        let (side, of) = match dice.between(0, 3) {
            0 => (format!("P'({point})"), "deriv(p, x)"),
            1 => (format!("P mod (x - ({point}))"), "p"),
            _ => (format!("P({point})"), "p"),
        };
        given.push(format!("{side} = {value}"));
        equations.push(format!("subst({of}, x, {point}) - ({value})"));
    }

    Case {
        json: json!({"poly": poly, "given": given.join("; ")}),
        gp: format!(
            "my(p = {poly}); solve_linear([{}], [{}])",
            equations.join(", "),
            letters.join(", ")
        ),
    }
}

fn descartes(dice: &mut Dice) -> Case {
    let poly = dice.poly(1, 9);

    Case {
        json: json!({"poly": poly}),
        gp: format!("[descartes({poly}), descartes(subst({poly}, x, -x))]"),
    }
}

/// gp puts the roots themselves into the expression.
fn vieta(dice: &mut Dice) -> Case {
    let degree = dice.between(2, 6);
    let mut coefficients = dice.coefficients(degree - 1, 9);
    coefficients.push(dice.nonzero(9));
    let poly = written(&coefficients);

    let (term, operator) = dice.pick(&[
        ("#", "+"),
        ("#", "*"),
        ("#^2", "+"),
        ("#^3", "+"),
        ("1/#", "+"),
        ("(# + 2)", "*"),
    ]);
    let in_roots = |root: fn(i64) -> String| {
        let terms: Vec<_> = (1..=degree)
            .map(|index| term.replace('#', &root(index)))
            .collect();
        terms.join(operator)
    };
    let find = in_roots(|index| format!("x{index}"));
    let value = in_roots(|index| format!("r[{index}]"));

    Case {
        json: json!({"poly": poly, "find": format!("product; {find}")}),
        gp: format!("my(r = polroots({poly})); [vecprod(r), {value}]"),
    }
}
