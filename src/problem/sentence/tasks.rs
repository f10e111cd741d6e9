//! The tasks that a sentence may set. Each takes the cues and the maths that it makes sense of.

use super::conditions::{take_conditions, take_multiplicity};
use super::piece::{Piece, Typed};
use super::wording::{Part, Wording, number, poly};
use crate::algebra::{Domain, Factorisation, Relation};
use crate::marking::AnswerKey;
use crate::notation::Cue::{
    self, And, At, Base, Between, Binary, Bound, By, Candidates, Complex, Constant, Cubes, Decimal,
    Degree, Derivative, Descartes, Divide, Divisible, Evaluate, Expand, Factor, Factorise, Find,
    From, Gcd, Given, Hexadecimal, HowMany, Integers, Interpolate, Lead, Linear, Long,
    Multiplicity, Negative, Nest, No, Not, Octal, Or, Positive, Powers, Product, Quotient,
    Rationals, Reals, Reciprocals, Remainder, Root, Scheme, Second, Show, Solve, SquareFree,
    Squares, Sum, Then, Third, Through, Vieta, Whether, Zero,
};
use crate::notation::ToMath;
use crate::problem::input::{EITHER, OVER};
use crate::problem::{Draft, InputValue, Kind, Problem};
use crate::text;

type Task = fn(&mut Wording) -> Option<Draft>;

pub(super) const ALL: [Task; 22] = [
    divide,
    remainder,
    described_remainder,
    is_factor,
    is_root,
    unknowns,
    evaluate,
    roots,
    factor,
    inequality,
    candidates,
    descartes,
    count_of_roots,
    vieta,
    from_roots,
    rewrite,
    taylor,
    derivative,
    multiplicity,
    gcd,
    base,
    interpolate,
];

const ROOTS: [Cue; 3] = [Root, Zero, Solve];

/// A sentence that names no numbers means the real ones.
pub(super) fn with_usual_numbers(mut draft: Draft) -> Draft {
    if draft.kind == Kind::Roots {
        draft
            .values
            .entry(OVER.name)
            .or_insert(InputValue::Typed(EITHER.to_owned()));
    }
    draft
}

/// Takes an "and then factor it" or "hence solve it", after a task that leaves a polynomial to do so.
pub(super) fn sequels(wording: &mut Wording, first: Kind) -> Vec<Kind> {
    let mut kinds = Vec::new();

    if first == Kind::Unknowns && wording.take(&[Factor, Factorise, Linear]) {
        kinds.push(Kind::Factor);
    }
    if matches!(first, Kind::Unknowns | Kind::Factor)
        && wording.has(&[Then, And])
        && wording.take(&ROOTS)
    {
        kinds.push(Kind::Roots);
    }
    kinds
}

fn texts(all: &[Typed]) -> String {
    all.iter()
        .map(|typed| typed.text.as_str())
        .collect::<Vec<_>>()
        .join("; ")
}

/// The subject, which has no letter but the variable.
fn plain_subject(wording: &mut Wording) -> Option<String> {
    wording
        .take_subject()
        .filter(|subject| subject.value.letters().len() < 2)
        .map(|subject| subject.text)
}

/// The widest kind of number that is named.
fn over(wording: &Wording) -> Option<&'static str> {
    let named = [
        (Complex, "complex"),
        (Reals, "reals"),
        (Rationals, "rationals"),
        (Integers, "integers"),
    ];
    named
        .into_iter()
        .find(|&(cue, _)| wording.has(&[cue]))
        .map(|(_, word)| word)
}

/// The inputs that are there.
fn inputs<'a>(all: &[(&'a str, Option<&'a str>)]) -> Vec<(&'a str, &'a str)> {
    all.iter()
        .filter_map(|&(name, typed)| Some((name, typed?)))
        .collect()
}

/// The dividend and the divisor, and whether a sign between them says that they are.
fn take_division(wording: &mut Wording) -> Option<([Typed; 2], bool)> {
    let written = wording.take_first(|piece| match piece {
        Piece::Division(top, bottom) => Some([top.clone(), bottom.clone()]),
        _ => None,
    });

    match written {
        Some(parts) => Some((parts, true)),
        None => Some(([wording.take_subject()?, wording.take_first(poly)?], false)),
    }
}

fn asks_if_it_divides(wording: &Wording) -> bool {
    let divides = wording.has(&[Divide])
        && !wording.has(&[By, Quotient, Remainder])
        && wording.has(&[Whether, Show]);
    wording.is_yes_or_no() && (divides || wording.has(&[Divisible, Factor]))
}

fn divide(wording: &mut Wording) -> Option<Draft> {
    if asks_if_it_divides(wording) || asks_only_remainder(wording) {
        return None;
    }

    let ([dividend, divisor], has_sign) = take_division(wording)?;
    let is_named = wording.take(&[Divide, Quotient]) || wording.has(&[Long, Scheme]);
    wording.take(&[Remainder]);

    let fits = is_named || has_sign && wording.has_only_known_words();
    wording
        .draft(
            Kind::Divide,
            &[("poly", &dividend.text), ("by", &divisor.text)],
        )
        .filter(|_| fits)
}

/// "The remainder when … is divided by …", and not "divide, and give the remainder".
fn asks_only_remainder(wording: &Wording) -> bool {
    let remainder = wording.places_of(&[Remainder]).first().copied();
    let order = wording
        .places_of(&[Divide])
        .first()
        .copied()
        .filter(|&at| at == 0);

    remainder.is_some() && order.is_none() && !wording.has(&[Quotient])
}

fn remainder(wording: &mut Wording) -> Option<Draft> {
    if !asks_only_remainder(wording) {
        return None;
    }

    let ([dividend, divisor], _) = take_division(wording)?;
    wording.take(&[Remainder, Divide]);
    wording.draft(
        Kind::Remainder,
        &[("poly", &dividend.text), ("by", &divisor.text)],
    )
}

/// Of a polynomial that is not written out. The last divisor is the one that is asked about.
fn described_remainder(wording: &mut Wording) -> Option<Draft> {
    let mut divisors = wording.pieces(poly);
    divisors.retain(|&(at, _)| wording.follows(at, By));

    // Unless the question comes first: "Find the remainder by …, if …".
    let given = wording.places_of(&[Given]).first().copied();
    let is_asked_first = divisors.first().is_some_and(|&(at, _)| {
        Some(at) < given
            && wording
                .places_of(&[Find])
                .first()
                .is_some_and(|&find| find < at)
    });
    let (at, divisor) = if is_asked_first {
        divisors.into_iter().next()?
    } else {
        divisors.pop()?
    };

    let asking = wording
        .places_of(&[Remainder])
        .into_iter()
        .rfind(|&place| place < at)?;
    wording.take_at(asking);
    wording.take_at(at);

    let has_values = !wording
        .pieces(|piece| matches!(piece, Piece::Condition(_)).then_some(()))
        .is_empty();
    if !has_values && !wording.has(&[Remainder, Divisible, Factor, Root, Zero]) {
        return None;
    }

    let given = take_conditions(wording)?;
    let draft = wording.draft(Kind::Remainder, &[("given", &given), ("by", &divisor.text)])?;
    let is_of_letters = Problem::new(draft.clone())
        .is_err_and(|fault| fault.message == text!("remainder-given-letters"));
    (!is_of_letters).then_some(draft)
}

fn is_factor(wording: &mut Wording) -> Option<Draft> {
    if !asks_if_it_divides(wording) || wording.places_of(&[Factor]).len() > 1 {
        return None;
    }

    let ([dividend, divisor], _) = take_division(wording)?;
    let has_unknown = wording.pieces(|piece| matches!(piece, Piece::Expression(_)).then_some(()));
    if !has_unknown.is_empty() {
        return None;
    }

    let needs_reason = wording.take(&[Remainder]) | wording.has(&[Show]);
    wording.take(&[Divide, Divisible, Factor]);
    if wording.has(&[Show, Or]) {
        wording.take(&[Not, No]);
    }

    let all = [
        ("poly", Some(&*dividend.text)),
        ("by", Some(&*divisor.text)),
        ("reason", needs_reason.then_some("true")),
    ];
    wording.draft(Kind::IsFactor, &inputs(&all))
}

fn is_root(wording: &mut Wording) -> Option<Draft> {
    if !wording.is_yes_or_no() || !wording.take(&ROOTS) {
        return None;
    }

    let subject = plain_subject(wording)?;
    if wording.has(&[Show, Or]) {
        wording.take(&[Not, No]);
    }

    match &wording.take_pieces(number)[..] {
        [] => None,
        [only] => {
            let all = [
                ("poly", Some(&*subject)),
                ("at", Some(&*only.text)),
                ("reason", wording.has(&[Show]).then_some("true")),
            ];
            wording.draft(Kind::IsFactor, &inputs(&all))
        }
        several => wording.draft(
            Kind::TestRoots,
            &[("poly", &subject), ("among", &texts(several))],
        ),
    }
}

fn unknowns(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_subject()?;
    let (stated, given) = match subject.text.split_once('=') {
        Some((left, right)) if right.contains(wording.variable) && !wording.has(&ROOTS) => {
            (left, format!("P = {}", right.trim()))
        }
        _ => (subject.text.as_str(), take_conditions(wording)?),
    };

    // A letter by itself only says what is to be found.
    let is_letter = |typed: &Typed| typed.text.chars().count() == 1;
    let mut asked = wording.take_pieces(|piece| match piece {
        Piece::Expression(typed) => Some(typed.clone()),
        _ => None,
    });
    let is_asked = !asked.is_empty() || wording.has(&[Find]) && !wording.has(&[Quotient]);
    asked.retain(|typed| !is_letter(typed));

    let all = [
        ("poly", Some(stated.trim())),
        ("given", Some(&*given)),
        ("find", asked.first().map(|find| &*find.text)),
    ];
    let draft = wording.draft(Kind::Unknowns, &inputs(&all))?;

    let has_letters = Problem::new(draft.clone())
        .err()
        .is_none_or(|fault| fault.message != text!("unknowns-no-letter"));
    (has_letters && is_asked && asked.len() < 2).then_some(draft)
}

fn evaluate(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_first(poly)?.text;
    let mut points = wording.take_pieces(|piece| match piece {
        Piece::Call { order: 0, point } => point.clone(),
        _ => None,
    });

    let has_place = !wording
        .pieces(|piece| matches!(piece, Piece::Place(_)).then_some(()))
        .is_empty();
    let is_named = wording.has(&[Evaluate]);
    if is_named || has_place || wording.has(&[At]) {
        points.extend(
            wording
                .take_pieces(number)
                .into_iter()
                .map(|typed| typed.text),
        );
    }

    let fits = !points.is_empty()
        && (is_named || wording.has(&[Find, Scheme]) || wording.has_only_known_words());
    wording
        .draft(
            Kind::Evaluate,
            &[("poly", &subject), ("at", &points.join("; "))],
        )
        .filter(|_| fits)
}

/// Takes the roots or the factor that are given away, and the words that call them so.
fn take_known(wording: &mut Wording) -> Option<String> {
    let labels = [Root, Zero, Solve, Factor, Divisible];
    let mut known = wording.pieces(|piece| number(piece).or_else(|| poly(piece)));
    known.retain(|&(at, _)| {
        wording.label(at, &labels).is_some() || wording.cues_before(at).any(|(_, cue)| cue == Given)
    });

    let places: Vec<_> = known
        .iter()
        .filter_map(|&(at, _)| wording.label(at, &labels))
        .map(|(place, _)| place)
        .collect();
    let mut all = Vec::new();
    for (at, typed) in known {
        if wording.pieces(|_| Some(())).contains(&(at, ())) {
            wording.take_at(at);
            all.extend(vec![typed; take_multiplicity(wording, at)]);
        }
    }
    for place in places {
        wording.take_at(place);
    }

    match &all[..] {
        [] => None,
        [_, _, ..] if all.iter().all(|typed| typed.value.as_number().is_none()) => {
            Some(all.iter().fold(String::new(), |product, factor| {
                product + "(" + &factor.text + ")"
            }))
        }
        _ => Some(texts(&all)),
    }
}

fn take_between(wording: &mut Wording) -> Option<String> {
    if let Some(interval) = wording.take_first(|piece| match piece {
        Piece::Pair(pair) => Some(pair.clone()),
        _ => None,
    }) {
        wording.take(&[Between]);
        return Some(interval);
    }

    let low = wording.take_number_for(Between)?;
    Some(format!("{low}; {}", wording.take_first(number)?.text))
}

fn roots(wording: &mut Wording) -> Option<Draft> {
    let is_equation = !wording
        .pieces(|piece| matches!(piece, Piece::Equation(_)).then_some(()))
        .is_empty();
    let has_numbers = !wording.pieces(number).is_empty();
    if has_numbers && wording.is_yes_or_no() {
        return None;
    }

    let subject = plain_subject(wording)?;
    let between = take_between(wording);
    let names_roots = wording.has(&ROOTS);
    let known = take_known(wording);

    // "Factor it, given the root 2" has used its only word for a root.
    let is_named = wording.take(&ROOTS)
        || names_roots && known.is_some() && !wording.has(&[Factor, Factorise]);
    let is_plain = is_equation && (wording.has(&[Find, Scheme]) || wording.has_only_known_words());
    if !is_named && !is_plain {
        return None;
    }

    let multiplicity = wording.take(&[Multiplicity]).then_some("true");
    let all = [
        ("poly", Some(&*subject)),
        ("over", over(wording).or(Some(EITHER))),
        ("known", known.as_deref()),
        ("between", between.as_deref()),
        ("multiplicity", multiplicity),
    ];
    wording.draft(Kind::Roots, &inputs(&all))
}

/// The narrowest kind of number over which `subject` has only linear factors.
fn where_it_splits(subject: &Typed, variable: char) -> Option<&'static str> {
    let factors = Factorisation::new(
        &subject
            .value
            .as_poly(variable)
            .filter(|poly| poly.is_rational())?,
    );
    let splits = |domain| {
        factors.over(domain).is_ok_and(|product| {
            product
                .factors
                .iter()
                .all(|factor| factor.base.degree() == 1)
        })
    };

    let named = [
        (Domain::Rationals, "rationals"),
        (Domain::Reals, "reals"),
        (Domain::Complex, "complex"),
    ];
    named
        .into_iter()
        .find(|&(domain, _)| splits(domain))
        .map(|(_, word)| word)
}

fn factor(wording: &mut Wording) -> Option<Draft> {
    let subject = wording
        .take_subject()
        .filter(|subject| subject.value.letters().len() < 2)?;
    let known = take_known(wording);

    let is_linear = wording.take(&[Linear]);
    if !(wording.take(&[Factor, Factorise]) || is_linear) {
        return None;
    }
    wording.take(&[Product]);

    let named = over(wording).filter(|&word| word != "integers");
    let over = named.or_else(|| where_it_splits(&subject, wording.variable).filter(|_| is_linear));
    wording.draft(
        Kind::Factor,
        &inputs(&[
            ("poly", Some(&*subject.text)),
            ("over", over),
            ("known", known.as_deref()),
        ]),
    )
}

fn inequality(wording: &mut Wording) -> Option<Draft> {
    let is_named = wording.take(&[Solve]) || wording.has(&[Find]) || wording.has_only_known_words();
    if !is_named || wording.has(&[Integers, Rationals, Show]) {
        return None;
    }

    if let Some(whole) = wording.take_first(|piece| match piece {
        Piece::Inequality(text) => Some(text.clone()),
        _ => None,
    }) {
        return wording.draft(Kind::Inequality, &[("poly", &whole)]);
    }

    let written = wording.take_first(|piece| match piece {
        Piece::Sign(relation) => Some(*relation),
        _ => None,
    });
    let sign = match written {
        Some(Relation::Less) => "<",
        Some(Relation::AtMost) => "<=",
        Some(Relation::Greater) => ">",
        Some(Relation::AtLeast) => ">=",
        None if wording.take(&[Positive]) => ">",
        None if wording.take(&[Negative]) => "<",
        None => return None,
    };
    let subject = wording.take_first(poly)?;
    wording.draft(
        Kind::Inequality,
        &[("poly", &subject.text), ("relation", sign)],
    )
}

fn candidates(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Candidates]) {
        return None;
    }

    let subject = plain_subject(wording)?;
    wording.take(&ROOTS);

    let over = over(wording).filter(|&word| word == "integers");
    wording.draft(
        Kind::Candidates,
        &inputs(&[("poly", Some(&*subject)), ("over", over)]),
    )
}

fn descartes(wording: &mut Wording) -> Option<Draft> {
    let counts_both =
        wording.has(&[Positive]) && wording.has(&[Negative]) && wording.has(&[HowMany, Candidates]);
    if !wording.take(&[Descartes]) && !counts_both {
        return None;
    }

    wording.take(&[Positive, Negative, HowMany, Candidates, Root, Zero, Solve]);
    let subject = plain_subject(wording)?;
    wording.draft(Kind::Descartes, &[("poly", &subject)])
}

fn count_of_roots(wording: &mut Wording) -> Option<Draft> {
    if over(wording) != Some("reals") || !wording.take(&[HowMany]) || !wording.take(&ROOTS) {
        return None;
    }

    let subject = plain_subject(wording)?;
    let between = take_between(wording)
        .filter(|between| between.starts_with(['[', '⟨']) && between.ends_with([']', '⟩']));
    if between.is_none()
        && wording
            .parts
            .iter()
            .filter(|part| part.piece().is_some())
            .count()
            > 1
    {
        return None;
    }

    wording.draft(
        Kind::Sturm,
        &inputs(&[("poly", Some(&*subject)), ("between", between.as_deref())]),
    )
}

fn vieta(wording: &mut Wording) -> Option<Draft> {
    let subject = wording.take_subject()?;
    let count = subject.value.degree_in(wording.variable);
    let sum_of = |term: fn(usize) -> String| (1..=count).map(term).collect::<Vec<_>>().join(" + ");

    // The roots are first named one by one, and x2 alone reads as a square.
    let is_name = |text: &str| {
        !text.contains(['+', '-', '/', '^', '(', '²', '*', '·'])
            && text
                .chars()
                .filter(|letter| letter.is_alphabetic() && !letter.is_ascii())
                .count()
                < 2
            && text.matches('x').count() < 2
    };
    let mut asked = wording.take_pieces(|piece| match piece {
        Piece::OfRoots(text) => Some(text.clone()),
        Piece::Poly(name) if is_name(&name.text) && name.text.starts_with('x') => {
            Some(name.text.clone())
        }
        _ => None,
    });
    asked.retain(|text| !is_name(text));

    for at in wording.places_of(&[Sum, Product]) {
        let is_sum = wording.parts[at].cue() == Some(Sum);
        let of = wording
            .cues_after(at)
            .take_while(|&(_, cue)| !matches!(cue, And | Sum | Product))
            .find(|&(_, cue)| matches!(cue, Squares | Cubes | Reciprocals));

        asked.push(match (is_sum, of) {
            (true, Some((_, Squares))) => sum_of(|index| format!("x{index}^2")),
            (true, Some((_, Cubes))) => sum_of(|index| format!("x{index}^3")),
            (true, Some(_)) => sum_of(|index| format!("1/x{index}")),
            (true, None) => "sum".to_owned(),
            (false, None) => "product".to_owned(),
            (false, Some(_)) => return None,
        });
        for taken in of.map(|(place, _)| place).into_iter().chain([at]) {
            wording.take_at(taken);
        }
    }

    // The formulas are about all the roots, and not only the real or the whole ones.
    let is_of_some = over(wording).is_some_and(|word| word != "complex")
        && where_it_splits(&subject, wording.variable)
            .is_none_or(|word| word != "rationals" && Some(word) != over(wording))
        || wording.has(&[Integers]);
    let is_named = wording.take(&ROOTS) | wording.take(&[Vieta]);
    wording
        .draft(
            Kind::Vieta,
            &[("poly", &subject.text), ("find", &asked.join("; "))],
        )
        .filter(|_| is_named && !asked.is_empty() && !is_of_some)
}

fn take_point(wording: &mut Wording) -> Option<String> {
    if let Some(value) = wording.take_number_for(Constant) {
        return Some(format!("(0; {value})"));
    }

    wording.take(&[Through]);
    wording.take_first(as_point)
}

/// "(1, 2)", or "P(1) = 2".
fn as_point(piece: &Piece) -> Option<String> {
    match piece {
        Piece::Pair(point) => Some(if point.contains(';') {
            point.clone()
        } else {
            point.replacen(',', ";", 1)
        }),
        Piece::Condition(condition) if !condition.contains(['\'', '′']) => {
            let (call, value) = condition.split_once('=')?;
            let (_, point) = call.trim().strip_suffix(')')?.split_once('(')?;
            Some(format!("({point}; {})", value.trim()))
        }
        _ => None,
    }
}

fn from_roots(wording: &mut Wording) -> Option<Draft> {
    if wording.first_poly().is_some() || !wording.take(&ROOTS) {
        return None;
    }

    let degree = wording.take_number_for(Degree);
    wording.take(&[Degree]);
    let lead = wording.take_number_for(Lead);
    let through = take_point(wording);

    let mut roots = Vec::new();
    while let Some((at, root)) = wording.pieces(number).into_iter().next() {
        wording.take_at(at);
        roots.extend(vec![root; take_multiplicity(wording, at)]);
    }

    let roots = texts(&roots);
    let draft = wording.draft(
        Kind::FromRoots,
        &inputs(&[
            ("roots", Some(&*roots)),
            ("lead", lead.as_deref()),
            ("through", through.as_deref()),
        ]),
    )?;

    // A higher degree than the roots need would leave the polynomial open.
    let found = Problem::new(draft.clone())
        .ok()
        .and_then(|problem| match problem.answer_key() {
            Some(AnswerKey::Poly(found, _)) => Some(found.degree().to_string()),
            _ => None,
        });
    (!roots.is_empty() && (degree.is_none() || found.is_none() || degree == found)).then_some(draft)
}

/// The tasks that need a polynomial and one word.
fn rewrite(wording: &mut Wording) -> Option<Draft> {
    let named = [
        (Expand, Kind::Expand),
        (Nest, Kind::Nest),
        (SquareFree, Kind::SquareFree),
        (Bound, Kind::Bounds),
    ];
    let (cue, kind) = named.into_iter().find(|&(cue, _)| wording.has(&[cue]))?;

    wording.take(&[cue]);
    if kind == Kind::Bounds {
        wording.take(&ROOTS);
    }

    let subject = wording.take_first(poly)?;
    wording.draft(kind, &[("poly", &subject.text)])
}

fn taylor(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Powers]) {
        return None;
    }
    wording.take(&[Expand]);

    let subject = plain_subject(wording)?;
    let variable = wording.variable;
    let centre = |piece: &Piece| {
        let base = poly(piece)?.value;
        let is_monic = base.lead(variable).as_number()?.is_one();
        Some(
            base.root_in(variable)
                .filter(|_| is_monic)?
                .to_math()
                .bare(),
        )
    };

    let at = wording.take_first(|piece| {
        number(piece)
            .map(|typed| typed.text)
            .or_else(|| centre(piece))
    })?;
    wording.draft(Kind::Taylor, &[("poly", &subject), ("at", &at)])
}

fn derivative(wording: &mut Wording) -> Option<Draft> {
    let call = wording.take_first(|piece| match piece {
        Piece::Call {
            order: order @ 1..,
            point,
        } => Some((*order, point.clone())),
        _ => None,
    });
    if !wording.take(&[Derivative]) && call.is_none() {
        return None;
    }

    let subject = wording.take_first(poly)?;
    let (order, at) = call.unwrap_or_else(|| {
        let order = [(Second, 2), (Third, 3)]
            .into_iter()
            .find(|&(cue, _)| wording.take(&[cue]))
            .map_or(1, |(_, order)| order);
        let place = wording.pieces(number).into_iter().find(|&(at, _)| {
            wording.follows(at, At) || matches!(wording.parts[at].piece(), Some(Piece::Place(_)))
        });

        (
            order,
            place.map(|(at, typed)| {
                wording.take_at(at);
                typed.text
            }),
        )
    });
    wording.draft(
        Kind::Derivative,
        &inputs(&[
            ("poly", Some(&*subject.text)),
            ("at", at.as_deref()),
            ("order", Some(&order.to_string())),
        ]),
    )
}

fn multiplicity(wording: &mut Wording) -> Option<Draft> {
    // With a word for the other roots, it is those that are wanted.
    if wording.places_of(&ROOTS).len() > 1 || !wording.take(&[Multiplicity]) {
        return None;
    }
    wording.take(&ROOTS);

    let subject = plain_subject(wording)?;
    let at = wording.take_first(number)?;
    wording.draft(Kind::Multiplicity, &[("poly", &subject), ("at", &at.text)])
}

fn gcd(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Gcd]) {
        return None;
    }

    let first = wording.take_first(poly)?;
    let second = wording.take_first(poly)?;
    wording.draft(Kind::Gcd, &[("poly", &first.text), ("with", &second.text)])
}

fn base(wording: &mut Wording) -> Option<Draft> {
    let named = [
        (Binary, "2"),
        (Octal, "8"),
        (Decimal, "10"),
        (Hexadecimal, "16"),
    ];

    // Each base with its place in the sentence.
    let mut bases = Vec::new();
    for (cue, base) in named {
        bases.extend(
            wording
                .places_of(&[cue])
                .into_iter()
                .map(|at| (at, base.to_owned())),
        );
        wording.take(&[cue]);
    }
    for (at, typed) in wording.pieces(number) {
        if at > 0 && wording.parts[at - 1].cue() == Some(Base) {
            wording.take_at(at);
            bases.push((at, typed.text));
        }
    }
    bases.sort();
    wording.take(&[Base]);

    let (at, numeral) = wording
        .pieces(|piece| match piece {
            Piece::Numeral(text) => Some(text.clone()),
            Piece::Number(typed) | Piece::Expression(typed) => Some(typed.text.clone()),
            _ => None,
        })
        .into_iter()
        .next()?;
    wording.take_at(at);

    let index = index_of(&numeral);
    let is_source = |place: usize| {
        place < at
            || wording.follows(place, From)
            || wording.parts[..place]
                .iter()
                .rev()
                .nth(1)
                .and_then(Part::cue)
                == Some(From)
    };
    let (from, to) = match (&bases[..], &index) {
        ([], Some(from)) => (from.as_str(), "10"),

        ([(place, from)], None) if is_source(*place) => (from.as_str(), "10"),
        ([(_, to)], None) => ("10", to.as_str()),
        ([(_, to)], Some(from)) | ([(_, from), (_, to)], _) => (from.as_str(), to.as_str()),
        _ => return None,
    };
    wording.draft(
        Kind::Base,
        &[("number", &numeral), ("from", from), ("to", to)],
    )
}

/// The base that a numeral carries as its index.
fn index_of(numeral: &str) -> Option<String> {
    let digit_of = |glyph: char| "₀₁₂₃₄₅₆₇₈₉".chars().position(|own| own == glyph);
    let lowered: String = numeral
        .chars()
        .filter_map(digit_of)
        .map(|digit| digit.to_string())
        .collect();

    match numeral.split_once('_') {
        Some((_, index)) => Some(index.trim_matches(['{', '}']).to_owned()),
        None => (!lowered.is_empty()).then_some(lowered),
    }
}

fn interpolate(wording: &mut Wording) -> Option<Draft> {
    if !wording.take(&[Interpolate, Through]) {
        return None;
    }
    if wording.pieces(number).is_empty() {
        wording.take(&[Degree]);
    }

    let points = wording.take_pieces(as_point);
    wording
        .draft(Kind::Interpolate, &[("points", &points.join("; "))])
        .filter(|_| points.len() > 1)
}
