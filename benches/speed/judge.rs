//! Holds the tutor's answers against gp's. They are put into gp's notation here, and compared in judge.gp.

use crate::process::Folder;
use crate::report::count_faults;
use serde_json::Value;

pub(crate) const GP_LIBRARY: &str = include_str!("judge.gp");

/// One problem, as each side is asked it.
pub(crate) struct Case {
    pub json: Value,
    /// The expression that gives gp's answer.
    pub gp: String,
}

pub(crate) fn batch(cases: &[Case]) -> String {
    cases
        .iter()
        .map(|case| format!("{}\n", case.json))
        .collect()
}

pub(crate) fn results(printed: &str, count: usize) -> Vec<Value> {
    let results: Vec<_> = printed
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(
        results.len(),
        count,
        "a batch gives a line for each problem"
    );
    results
}

/// The same expression with every multiplication written.
fn explicit(printed: &str) -> String {
    let mut out = String::new();
    for character in printed.replace("inf", "oo").replace('i', "I").chars() {
        let follows_factor =
            out.ends_with(|last: char| last.is_ascii_digit() || ")xI".contains(last));
        out.extend((follows_factor && "(xIs".contains(character)).then_some('*'));
        out.push(character);
    }
    out
}

/// A rounded number becomes a pair of its digits and its places, and any other decimal a fraction.
fn number(printed: &str) -> String {
    let digits = printed.replace(['~', '.'], "");
    match printed.split_once('.').map(|(_, decimals)| decimals.len()) {
        Some(places) if printed.starts_with('~') => format!("[{digits}, {places}]"),
        Some(places) => format!("{digits}/10^{places}"),
        None => explicit(printed),
    }
}

fn outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let mut depth = 0;
    let splits = |character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth == 0 && character == separator
    };
    text.split(splits).collect()
}

fn vector<'a>(parts: impl IntoIterator<Item = &'a str>, each: impl Fn(&str) -> String) -> String {
    format!(
        "[{}]",
        parts
            .into_iter()
            .filter(|part| *part != "{}")
            .map(each)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// Pairs of a factor and its power.
fn factors(printed: &str) -> String {
    if outside_brackets(printed, ' ').len() > 1 {
        return format!("[[{}, 1]]", explicit(printed));
    }
    let product = printed
        .strip_prefix('-')
        .map_or(explicit(printed), |rest| format!("-1*{}", explicit(rest)));
    vector(outside_brackets(&product, '*'), |power| {
        let parts = outside_brackets(power, '^');
        format!("[{}, {}]", parts[0], parts.get(1).unwrap_or(&"1"))
    })
}

/// Pairs of a root and its multiplicity.
fn root(printed: &str) -> String {
    let (root, count) = printed
        .strip_suffix("x)")
        .and_then(|rest| rest.rsplit_once(" ("))
        .unwrap_or((printed, "1"));
    format!("[{}, {count}]", number(root))
}

/// Two ends, and for each whether it belongs.
fn interval(printed: &str) -> String {
    let inside = &printed[1..printed.len() - 1];
    let (low, high) = inside.split_once(", ").unwrap_or((inside, inside));
    let closed = [!printed.starts_with('('), !printed.ends_with(')')].map(u8::from);
    format!(
        "[{}, {}, {}, {}]",
        number(low),
        number(high),
        closed[0],
        closed[1]
    )
}

/// A polynomial in powers of x − c, with x put for that bracket.
fn shifted(printed: &str) -> String {
    let base = printed.find("(x").map(|start| {
        let inside = outside_brackets(&printed[start..], ')')[0];
        &printed[start..=start + inside.len()]
    });
    explicit(&base.map_or(printed.to_owned(), |base| printed.replace(base, "x")))
}

/// A gp expression that is true when `result` agrees with `theirs`.
fn comparison(problem: &Value, result: &Value) -> String {
    let key = |name: &str| problem[name].as_str().unwrap_or("rationals");
    let Some(answer) = result["answer"].as_str() else {
        return match result.get("error") {
            Some(_) => "theirs === \"undefined\"".to_owned(),
            None => format!(
                "may_be_unwritable({}, \"{}\", \"{}\")",
                key("poly"),
                key("kind"),
                key("over")
            ),
        };
    };
    let items = || answer.split("; ");
    match key("kind") {
        "factor" => format!(
            "same_factors(theirs, {}, {}, \"{}\")",
            factors(answer),
            key("poly"),
            key("over")
        ),
        "roots" | "test-roots" => format!("same_roots(theirs, {})", vector(items(), root)),
        "inequality" => format!(
            "same_set(theirs, {})",
            vector(answer.split(" U "), interval)
        ),
        "candidates" => format!(
            "same_list(theirs, {})",
            vector(items(), |item| item.replacen("+-", "", 1))
        ),
        "base" => format!("theirs === \"{answer}\""),
        "taylor" => format!("same(theirs, {})", shifted(answer)),
        "gcd" | "square-free" => format!("same(monic(theirs), {})", explicit(answer)),
        _ => format!("same_list(theirs, {})", vector(items(), number)),
    }
}

/// For each case, whether gp agrees with the tutor's result. Whatever gp cannot read or run disagrees.
pub(crate) fn agreements<'a>(
    folder: &Folder,
    pairs: impl IntoIterator<Item = (&'a Case, &'a Value)>,
) -> Vec<bool> {
    let lines: Vec<_> = (pairs.into_iter().enumerate())
        .map(|(index, (case, result))| {
            format!(
                "judge({index}, () -> {}, theirs -> {});\n",
                case.gp,
                comparison(&case.json, result)
            )
        })
        .collect();
    let mut agreed = vec![false; lines.len()];
    for index in folder
        .gp(&(GP_LIBRARY.to_owned() + &lines.concat()))
        .run()
        .lines()
    {
        agreed[index.parse::<usize>().unwrap()] = true;
    }
    agreed
}

/// Counts the results that gp does not agree with.
pub(crate) fn disagreements(folder: &Folder, cases: &[Case], results: &[Value]) -> usize {
    let agreed = agreements(folder, cases.iter().zip(results));
    let faulty = cases.iter().zip(results).zip(agreed).filter(|pair| !pair.1);
    count_faults(faulty.map(|((case, result), _)| {
        format!(
            "problem {}\n  tutor {result}\n     gp {}",
            case.json, case.gp
        )
    }))
}
