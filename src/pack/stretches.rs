//! What authors put between dollar signs that is no part of an expression: words, units and signs.

/// They are shown as words, so the numbers on either side of × are not multiplied either.
const SIGNS: [(&str, &str); 12] = [
    (r"\times", " × "),
    ("×", " × "),
    (r"\rightarrow", " → "),
    (r"\to", " → "),
    ("→", " → "),
    (r"\%", "%"),
    ("%", "%"),
    (r"^{\circ}", "°"),
    (r"^\circ", "°"),
    (r"\degree", "°"),
    ("°", "°"),
    (r"\$", "$"),
];

const TEXT_COMMANDS: [&str; 4] = [r"\text{", r"\textrm{", r"\mathrm{", r"\mbox{"];
const SPACES: [&str; 4] = [r"\,", r"\;", r"\ ", "~"];

const GREEK: [(&str, &str); 12] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("Delta", "Δ"),
    ("theta", "θ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("pi", "π"),
    ("phi", "φ"),
    ("sigma", "σ"),
    ("omega", "ω"),
];

#[derive(Debug, PartialEq)]
pub(super) enum Stretch {
    Maths(String),
    Words(String),
}

/// What follows `command`, unless that is only the start of a longer one.
fn after<'a>(command: &str, text: &'a str) -> Option<&'a str> {
    let is_letter = |character: char| character.is_ascii_alphabetic();
    let rest = text.strip_prefix(command)?;

    (!command.ends_with(is_letter) || !rest.starts_with(is_letter)).then_some(rest)
}

/// The words at the start of `text`, and what follows them.
fn leading_words(text: &str) -> Option<(String, &str)> {
    if let Some((shown, rest)) = SIGNS
        .iter()
        .find_map(|(sign, shown)| Some((shown, after(sign, text)?)))
    {
        return Some(((*shown).to_owned(), rest));
    }

    let unspaced = SPACES.iter().find_map(|space| text.strip_prefix(space));
    let command = unspaced.map_or(text, str::trim_start);
    let opened = TEXT_COMMANDS
        .iter()
        .find_map(|name| command.strip_prefix(name))?;
    let (words, rest) = opened.split_once('}')?;

    let space = if unspaced.is_some() { " " } else { "" };
    let powers = [("^2", "²"), ("^3", "³"), ("^{2}", "²"), ("^{3}", "³")];
    let (power, rest) = powers
        .iter()
        .find_map(|(typed, shown)| Some((*shown, rest.strip_prefix(typed)?)))
        .unwrap_or(("", rest));

    let words = words.replace("^2", "²").replace("^3", "³");
    Some((format!("{space}{words}{power}"), rest))
}

/// Cut only outside brackets, since each stretch of maths is read by itself.
pub(super) fn stretches(mut rest: &str) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    let mut maths = String::new();
    let mut depth = 0_usize;

    while let Some(next) = rest.chars().next() {
        let greek = |(name, letter): &(&str, &'static str)| {
            Some((*letter, after(name, rest.strip_prefix('\\')?)?))
        };

        if depth == 0
            && let Some((words, later)) = leading_words(rest)
        {
            stretches.push(Stretch::Maths(std::mem::take(&mut maths)));
            stretches.push(Stretch::Words(words));
            rest = later;
        } else if let Some((letter, later)) = GREEK.iter().find_map(greek) {
            maths += letter;
            rest = later;
        } else {
            depth = match next {
                '(' | '[' | '{' => depth + 1,
                ')' | ']' | '}' => depth.saturating_sub(1),
                _ => depth,
            };
            maths.push(next);
            rest = &rest[next.len_utf8()..];
        }
    }

    stretches.push(Stretch::Maths(maths));
    stretches
        .retain(|stretch| !matches!(stretch, Stretch::Maths(maths) if maths.trim().is_empty()));
    stretches
}
