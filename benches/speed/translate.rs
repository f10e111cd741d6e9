//! Puts the tutor's answers into gp's notation, as calls to the comparisons in judge.gp.

use serde_json::Value;

/// A gp expression that is true when `result` agrees with `theirs`.
pub(crate) fn comparison(problem: &Value, result: &Value) -> String {
    let kind = problem["kind"].as_str().unwrap();
    let poly = respelt(problem["poly"].as_str().unwrap_or_default());
    let over = problem["over"].as_str().unwrap_or("rationals");

    let Some(answer) = result["answer"].as_str() else {
        if result.get("error").is_some() {
            return r#"theirs === "undefined""#.to_owned();
        }
        return format!(r#"may_be_unwritable({poly}, "{kind}", "{over}")"#);
    };

    let items = answer.split("; ");
    match kind {
        "factor" => {
            let ours = factors(answer);
            format!(r#"same_factors(theirs, {ours}, {poly}, "{over}")"#)
        }
        "inequality" => {
            let ours = vector(answer.split(" U "), interval);
            format!("same_set(theirs, {ours})")
        }
        "candidates" => {
            let positive = vector(items, |item| item.replacen("+-", "", 1));
            format!("same_list(theirs, {positive})")
        }
        "roots" | "test-roots" => format!("same_roots(theirs, {})", vector(items, root)),
        "is-factor" => format!("same_list(theirs, {})", yes_or_no(answer)),
        "unknowns" => format!("same_list(theirs, {})", vector(items, after_equals)),
        "descartes" => format!("same_set(theirs, {})", vector(items, counts)),
        "base" => format!(r#"theirs === "{answer}""#),
        "taylor" => format!("same(theirs, {})", shifted(answer)),
        "gcd" | "square-free" => format!("same(monic(theirs), {})", explicit(answer)),
        _ => format!("same_list(theirs, {})", vector(items, number)),
    }
}

/// A problem's polynomial in the only spelling that gp reads.
fn respelt(typed: &str) -> String {
    let mut out = String::new();
    for character in typed.chars() {
        if character == 'x' && out.ends_with(|last: char| last.is_ascii_digit() || last == ')') {
            out.push('*');
        }

        match "²³⁴⁵⁶"
            .chars()
            .zip('2'..)
            .find(|&(raised, _)| raised == character)
        {
            Some((_, digit)) => out.extend(['^', digit]),
            None => out.push(character),
        }
    }
    out
}

/// The same expression with every multiplication written.
fn explicit(printed: &str) -> String {
    let renamed = printed.replace("inf", "oo").replace('i', "I");
    let ends_factor = |last: char| last.is_ascii_digit() || ")xI".contains(last);

    let mut out = String::new();
    for character in renamed.chars() {
        let starts_factor = "(xIs".contains(character);
        if starts_factor && out.ends_with(ends_factor) {
            out.push('*');
        }
        out.push(character);
    }
    out
}

/// A rounded number becomes a pair of its digits and its places, and any other decimal a fraction.
fn number(printed: &str) -> String {
    let Some((_, decimals)) = printed.split_once('.') else {
        return explicit(printed);
    };

    let digits = printed.replace(['~', '.'], "");
    let places = decimals.len();
    if printed.starts_with('~') {
        format!("[{digits}, {places}]")
    } else {
        format!("{digits}/10^{places}")
    }
}

fn outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0;
    let splits = |character| {
        match character {
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {}
        }
        depth == 0 && character == separator
    };

    text.split(splits).collect()
}

fn vector<'a>(parts: impl IntoIterator<Item = &'a str>, each: impl Fn(&str) -> String) -> String {
    let elements: Vec<_> = parts
        .into_iter()
        .filter(|part| *part != "{}")
        .map(each)
        .collect();
    format!("[{}]", elements.join(", "))
}

/// Pairs of a factor and its power.
fn factors(printed: &str) -> String {
    let is_sum = outside_brackets(printed, ' ').len() > 1;
    if is_sum {
        return format!("[[{}, 1]]", explicit(printed));
    }

    let product = match printed.strip_prefix('-') {
        Some(rest) => format!("-1*{}", explicit(rest)),
        None => explicit(printed),
    };
    vector(outside_brackets(&product, '*'), power)
}

fn power(printed: &str) -> String {
    let parts = outside_brackets(printed, '^');
    let base = parts[0];
    let exponent = parts.get(1).unwrap_or(&"1");
    format!("[{base}, {exponent}]")
}

/// A pair of a root and its multiplicity.
fn root(printed: &str) -> String {
    let (root, multiplicity) = printed
        .strip_suffix("x)")
        .and_then(|rest| rest.rsplit_once(" ("))
        .unwrap_or((printed, "1"));
    format!("[{}, {multiplicity}]", number(root))
}

fn after_equals(printed: &str) -> String {
    explicit(printed.rsplit(" = ").next().unwrap_or_default())
}

/// Whether it says yes, the remainder, and the point that it names: x if it names none.
fn yes_or_no(printed: &str) -> String {
    let is_yes = u8::from(printed.starts_with("yes"));
    let point = printed
        .split_once("P(")
        .and_then(|(_, rest)| rest.split_once(") = "))
        .map_or("x", |(point, _)| point);

    format!("[{is_yes}, {}, {point}]", after_equals(printed))
}

/// The counts on one side of Descartes' rule.
fn counts(printed: &str) -> String {
    let listed = printed.rsplit(": ").next().unwrap_or_default();
    vector(listed.split(" or "), number)
}

/// Two ends, and for each whether it belongs.
fn interval(printed: &str) -> String {
    let inside = &printed[1..printed.len() - 1];
    let (low, high) = inside.split_once(", ").unwrap_or((inside, inside));

    let has_low = u8::from(!printed.starts_with('('));
    let has_high = u8::from(!printed.ends_with(')'));
    format!("[{}, {}, {has_low}, {has_high}]", number(low), number(high))
}

/// A polynomial in powers of x − c, with x put for that bracket.
fn shifted(printed: &str) -> String {
    let Some(start) = printed.find("(x") else {
        return explicit(printed);
    };

    let unclosed = outside_brackets(&printed[start..], ')')[0];
    let bracket = &printed[start..=start + unclosed.len()];
    explicit(&printed.replace(bracket, "x"))
}
