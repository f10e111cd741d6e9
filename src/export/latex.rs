//! Any text as something that pdflatex sets literally, with the T1 encoding and amssymb.

use std::iter::once;
use unicode_normalization::UnicodeNormalization;

/// Stands for a character that has no spelling.
const MISSING: &str = r"\fbox{?}";
/// TeX reads a line at a time into a buffer of fixed size.
const CHARACTERS_PER_LINE: usize = 500;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢⱼₖₘₓ";
/// Latin letters that the T1 fonts lack.
const NOT_IN_T1: &str = "ĦħĸĿŀŉŦŧſ";
/// Marks beyond ASCII that need no command.
const NATIVE_MARKS: &str = "–—‘’‚“”„«»‹›¡¿§¶°©®€£•†‰ªº½¼¾";

/// Commands of maths mode, each after its character.
const MATHS: &str = r"
    −- ·\cdot ⋅\cdot ×\times ÷\div ±\pm ∓\mp ≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ∞\infty
    √\surd ∛\sqrt[3]{} ∜\sqrt[4]{}
    ∪\cup ∩\cap ∈\in ∉\notin ⊂\subset ⊆\subseteq ∖\setminus ∅\emptyset
    ∀\forall ∃\exists ∧\wedge ∨\vee ¬\neg
    ∑\sum ∏\prod ∫\int ∂\partial ∘\circ ∣\mid ′{}' ″{}'' ‴{}''' ⟨\langle ⟩\rangle
    →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ↗\nearrow ↘\searrow
    ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow
    ✓\checkmark ✗\times ⋯\cdots ⁄/
    ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} ℂ\mathbb{C}
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda
    μ\mu µ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega
";

/// A raised or lowered character as it stands on the line.
fn on_the_line(character: char) -> String {
    let plain: String = once(character).nfkc().collect();
    plain.replace('−', "-")
}

fn in_maths(character: char) -> Option<String> {
    if RAISED.contains(character) {
        return Some(format!("{{}}^{{{}}}", on_the_line(character)));
    }
    if LOWERED.contains(character) {
        return Some(format!("{{}}_{{{}}}", on_the_line(character)));
    }

    let mut entries = MATHS.split_whitespace();
    let command = entries.find_map(|entry| entry.strip_prefix(character))?;
    Some(command.to_owned())
}

fn in_text(character: char) -> Option<&'static str> {
    let spelling = match character {
        '\\' => r"\textbackslash{}",
        '{' => r"\{",
        '}' => r"\}",
        '$' => r"\$",
        '&' => r"\&",
        '#' => r"\#",
        '%' => r"\%",
        '_' => r"\_",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '"' => r"\textquotedbl{}",
        '\'' => r"\textquotesingle{}",
        '`' => r"\textasciigrave{}",
        // After \item or \\ these would be taken as part of the command.
        '[' => "{[}",
        ']' => "{]}",
        '*' => "{*}",
        '\n' => r"\mbox{}\newline{}",
        '\u{a0}' | '\u{202f}' => "~",
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe0f}' => "",
        '‐' | '‑' => "-",
        '…' => r"\dots{}",
        _ if character.is_whitespace() => " ",
        _ => return None,
    };
    Some(spelling)
}

/// Whether LaTeX's own reading of UTF-8 sets it.
fn is_native(character: char) -> bool {
    let is_latin_letter = ('À'..='ž').contains(&character) && character.is_alphabetic();

    character.is_ascii_graphic()
        || NATIVE_MARKS.contains(character)
        || (is_latin_letter && !NOT_IN_T1.contains(character))
}

fn spell(character: char) -> String {
    if let Some(spelling) = in_text(character) {
        return spelling.to_owned();
    }
    if is_native(character) {
        return character.to_string();
    }
    if let Some(maths) = in_maths(character) {
        return format!(r"\({maths}\)");
    }

    // A letter without its accents is easier to read than a box.
    let parts = once(character).nfkd();
    let base: String = parts.filter(char::is_ascii_alphanumeric).collect();
    if base.is_empty() {
        return MISSING.to_owned();
    }
    base
}

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    let mut previous = None;

    for (index, character) in text.nfc().enumerate() {
        if (index + 1).is_multiple_of(CHARACTERS_PER_LINE) {
            escaped.push_str("%\n{}");
        }

        // Two of these would be joined into a dash or a quotation mark.
        if previous == Some(character) && matches!(character, '-' | ',') {
            escaped.push_str("{}");
        }

        if character.is_ascii_alphanumeric() {
            escaped.push(character);
        } else {
            escaped.push_str(&spell(character));
        }
        previous = Some(character);
    }
    escaped
}

/// Maths that is LaTeX already, except for any letters beyond ASCII.
pub(super) fn escape_letters(maths: &str) -> String {
    let spelt = |character: char| {
        if character.is_ascii() {
            character.to_string()
        } else {
            format!(r"\mbox{{{}}}", spell(character))
        }
    };
    maths.chars().map(spelt).collect()
}

/// A pack's own backslashes are escaped, so its text cannot pass for the mark.
pub(crate) fn has_missing_glyphs(document: &str) -> bool {
    document.contains(MISSING)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_become_text() {
        assert_eq!(
            escape(r"\input{a} 5% $x_1$"),
            r"\textbackslash{}input\{a\} 5\% \$x\_1\$"
        );
        assert_eq!(
            escape("[a]--^^5c"),
            r"{[}a{]}-{}-\textasciicircum{}\textasciicircum{}5c"
        );
    }

    #[test]
    fn glyphs_of_maths_are_spelt_and_accents_are_kept() {
        assert_eq!(
            escape("aₙ ≤ x⁻¹"),
            r"a\({}_{n}\) \(\leq\) x\({}^{-}\)\({}^{1}\)"
        );
        assert_eq!(escape("„Kor\u{30c}en“ łąka ễ"), "„Kořen“ łąka e");
    }

    #[test]
    fn only_what_has_no_spelling_is_reported_missing() {
        assert!(has_missing_glyphs(&escape("根 🙂")));
        assert!(!has_missing_glyphs(&escape(MISSING)));
    }

    #[test]
    fn every_character_of_every_message_has_a_spelling() {
        let locales = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/locales");

        for entry in std::fs::read_dir(locales).unwrap() {
            let folder = entry.unwrap().path();
            let read = |name| std::fs::read_to_string(folder.join(name)).ok();

            let files = ["kinds.ftl", "marking.ftl", "working.ftl", "export.ftl"];
            let text: String = files.into_iter().filter_map(read).collect();

            let is_missing = |&character: &char| spell(character) == MISSING;
            let missing: String = text.chars().filter(is_missing).collect();
            assert_eq!(missing, "", "{folder:?}");
        }
    }
}
