//! Any text as something that pdflatex sets literally, with the T1 encoding and amssymb.

use unicode_normalization::UnicodeNormalization;

/// Stands for a character that has no spelling.
const MISSING: &str = r"\fbox{?}";
/// TeX reads a line at a time into a buffer of fixed size.
const CHARACTERS_PER_LINE: usize = 500;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢⱼₖₘₓ";
/// Latin letters that the T1 fonts lack.
const NOT_IN_T1: &str = "ĦħĸĿŀŉŦŧſ";

/// Commands of maths mode, each after its character.
const MATHS: &str = r"−- ·\cdot ⋅\cdot ×\times ÷\div ±\pm ∓\mp ≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ∞\infty √\surd
    ∛\sqrt[3]{} ∜\sqrt[4]{} ∪\cup ∩\cap ∈\in ∉\notin ⊂\subset ⊆\subseteq ∖\setminus ∅\emptyset ∀\forall ∃\exists
    ∧\wedge ∨\vee ¬\neg ∑\sum ∏\prod ∫\int ∂\partial ∘\circ ∣\mid ′{}' ″{}'' ‴{}''' ⟨\langle ⟩\rangle
    →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ↗\nearrow ↘\searrow ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow
    ✓\checkmark ✗\times ⋯\cdots ⁄/ ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} ℂ\mathbb{C}
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi π\pi
    ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega";

fn in_maths(character: char) -> Option<String> {
    let plain = || {
        std::iter::once(character)
            .nfkc()
            .collect::<String>()
            .replace('−', "-")
    };
    match character {
        _ if RAISED.contains(character) => Some(format!("{{}}^{{{}}}", plain())),
        _ if LOWERED.contains(character) => Some(format!("{{}}_{{{}}}", plain())),
        _ => MATHS
            .split_whitespace()
            .find_map(|entry| entry.strip_prefix(character))
            .map(str::to_owned),
    }
}

fn in_text(character: char) -> Option<&'static str> {
    Some(match character {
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
    })
}

/// Whether LaTeX's own reading of UTF-8 sets it.
fn is_native(character: char) -> bool {
    character.is_ascii_graphic()
        || "–—‘’‚“”„«»‹›¡¿§¶°©®€£•†‰ªº½¼¾".contains(character)
        || ('À'..='ž').contains(&character)
            && character.is_alphabetic()
            && !NOT_IN_T1.contains(character)
}

fn spell(character: char) -> String {
    if let Some(spelling) = in_text(character) {
        spelling.to_owned()
    } else if is_native(character) {
        character.to_string()
    } else if let Some(maths) = in_maths(character) {
        format!(r"\({maths}\)")
    } else {
        // A letter without its accents is easier to read than a box.
        let base: String = std::iter::once(character)
            .nfkd()
            .filter(char::is_ascii_alphanumeric)
            .collect();
        if base.is_empty() {
            MISSING.to_owned()
        } else {
            base
        }
    }
}

pub(super) fn escape(text: &str) -> String {
    let (mut escaped, mut previous) = (String::new(), None);
    for (index, character) in text.nfc().enumerate() {
        if index % CHARACTERS_PER_LINE == CHARACTERS_PER_LINE - 1 {
            escaped.push_str("%\n{}");
        }
        // Two of these would be joined into a dash or a quotation mark.
        if previous.replace(character) == Some(character) && matches!(character, '-' | ',') {
            escaped.push_str("{}");
        }
        escaped.push_str(&spell(character));
    }
    escaped
}

/// Maths that is LaTeX already, except for any letters beyond ASCII.
pub(super) fn escape_letters(maths: &str) -> String {
    let spelt = |character: char| match character.is_ascii() {
        true => character.to_string(),
        false => format!(r"\mbox{{{}}}", spell(character)),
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
        let folders =
            std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/locales")).unwrap();
        for folder in folders.map(|folder| folder.unwrap().path()) {
            let files = ["kinds", "marking", "working", "export"]
                .map(|name| folder.join(format!("{name}.ftl")));
            let text: String = files
                .iter()
                .filter_map(|file| std::fs::read_to_string(file).ok())
                .collect();
            let missing: String = text
                .chars()
                .filter(|&character| spell(character) == MISSING)
                .collect();
            assert_eq!(missing, "", "{folder:?}");
        }
    }
}
