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

/// Raised or lowered characters.
struct Indices {
    /// What introduces them in ASCII.
    mark: char,
    glyphs: &'static str,
    plain: &'static str,
}

const INDICES: [Indices; 2] = [
    Indices {
        mark: '^',
        glyphs: "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵏ⁺⁻",
        plain: "0123456789nk+-",
    },
    Indices {
        mark: '_',
        glyphs: "₀₁₂₃₄₅₆₇₈₉ₙᵢₖⱼ₊₋",
        plain: "0123456789nikj+-",
    },
];

impl Indices {
    fn holding(glyph: char) -> Option<&'static Self> {
        INDICES
            .iter()
            .find(|indices| indices.glyphs.contains(glyph))
    }

    fn plain_form(&self, glyph: char) -> Option<char> {
        let at = self.glyphs.chars().position(|own| own == glyph)?;
        self.plain.chars().nth(at)
    }

    /// A run of these glyphs as one index, in brackets unless it is one character or a number.
    fn spelt(&self, run: &[char]) -> String {
        let mark = self.mark;
        let plain: String = run
            .iter()
            .filter_map(|&glyph| self.plain_form(glyph))
            .collect();

        if run.len() == 1 || plain.bytes().all(|byte| byte.is_ascii_digit()) {
            format!("{mark}{plain}")
        } else {
            format!("{mark}({plain})")
        }
    }
}

pub(super) fn spelt(text: &str) -> String {
    let characters: Vec<_> = text.chars().collect();
    let are_one_index = |&first: &char, &second: &char| {
        Indices::holding(first).is_some_and(|indices| indices.glyphs.contains(second))
    };

    characters.chunk_by(are_one_index).map(run_spelt).collect()
}

/// A run is one index, or any other single character.
fn run_spelt(run: &[char]) -> String {
    let first = run[0];
    if let Some(indices) = Indices::holding(first) {
        return indices.spelt(run);
    }

    match SPELLINGS.iter().find(|(glyphs, _)| glyphs.contains(first)) {
        Some(&(_, spelling)) => spelling.to_owned(),
        None => first.to_string(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_run_of_indices_is_one_index() {
        assert_eq!(super::spelt("aₙ₋₁·x¹² ≤ “č”ₖ"), "a_(n-1)*x^12 <= \"č\"_k");
    }
}
