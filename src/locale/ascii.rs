//! Prose and screen furniture for terminals whose fonts lack special glyphs.

/// Glyphs of the messages and screens, and what `--ascii` shows in their place.
const SPELLINGS: [(&str, &str); 31] = [
    ("−–—─━═", "-"),
    ("·•", "*"),
    ("×", "x"),
    ("÷", "/"),
    ("│┃", "|"),
    ("┼┌┐└┘├┤┬┴╭╮╰╯", "+"),
    ("√", "sqrt"),
    ("±", "+-"),
    ("≈", "~"),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
    ("∞", "inf"),
    ("∪", "U"),
    ("′’‘", "'"),
    ("″", "''"),
    ("“”„«»", "\""),
    ("…", "..."),
    ("←", "<-"),
    ("→", "->"),
    ("↑", "^"),
    ("↓", "v"),
    ("↗", "/"),
    ("▸›⟩", ">"),
    ("‹⟨", "<"),
    ("✓", "+"),
    ("✗", "x"),
    ("●█■", "#"),
    ("○░□", "."),
    ("ω", "w"),
    ("∅", "{}"),
];

/// Raised and lowered characters: the mark that introduces them, the glyphs, and their plain forms.
const INDICES: [(char, &str, &str); 2] = [
    ('^', "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵏ⁺⁻", "0123456789nk+-"),
    ('_', "₀₁₂₃₄₅₆₇₈₉ₙᵢₖⱼ₊₋", "0123456789nikj+-"),
];

fn index(character: char) -> Option<(char, char)> {
    INDICES.iter().find_map(|(mark, glyphs, plain)| {
        Some((
            *mark,
            glyphs
                .chars()
                .zip(plain.chars())
                .find(|pair| pair.0 == character)?
                .1,
        ))
    })
}

pub(super) fn spelt(text: &str) -> String {
    let characters: Vec<_> = text.chars().collect();
    let mark = |character: char| index(character).map(|(mark, _)| mark);
    let run_spelt = |run: &[char]| {
        let plain: String = run
            .iter()
            .filter_map(|&character| index(character))
            .map(|(_, plain)| plain)
            .collect();
        match (
            mark(run[0]),
            SPELLINGS.iter().find(|(glyphs, _)| glyphs.contains(run[0])),
        ) {
            (Some(mark), _)
                if run.len() == 1 || plain.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                format!("{mark}{plain}")
            }
            (Some(mark), _) => format!("{mark}({plain})"),
            (None, spelling) => {
                spelling.map_or_else(|| run[0].to_string(), |spelling| spelling.1.to_owned())
            }
        }
    };
    characters
        .chunk_by(|a, b| mark(*a).is_some() && mark(*a) == mark(*b))
        .map(run_spelt)
        .collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_run_of_indices_is_one_index() {
        assert_eq!(super::spelt("aₙ₋₁·x¹² ≤ “č”ₖ"), "a_(n-1)*x^12 <= \"č\"_k");
    }
}
