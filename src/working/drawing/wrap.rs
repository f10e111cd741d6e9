//! Line breaking.

use crate::locale::NO_BREAK;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// A longer formula may break before any of its signs.
const LONGEST_HELD: usize = 16;

/// The words of a paragraph. A sign stays with what follows it, and a short formula stays whole.
fn words(paragraph: &str, width: usize) -> Vec<String> {
    let is_sign = |word: &str| ["+", "−", "-", "=", "±", "≈"].contains(&word);
    let (mut terms, mut follows_sign) = (Vec::<(String, bool)>::new(), false);
    for word in paragraph.split(' ') {
        match terms.last_mut() {
            Some((term, _)) if follows_sign => *term += &format!("{NO_BREAK}{word}"),
            _ => terms.push((word.to_owned(), is_sign(word))),
        }
        follows_sign = is_sign(word) && terms.last().is_some_and(|(term, _)| term == word);
    }
    let held = |formula: &[(String, bool)]| {
        let parts: Vec<_> = formula.iter().map(|(term, _)| term.clone()).collect();
        let whole = parts.join(&NO_BREAK.to_string());
        if whole.width() <= width.min(LONGEST_HELD) {
            vec![whole]
        } else {
            parts
        }
    };
    terms
        .chunk_by(|_, (_, is_signed)| *is_signed)
        .flat_map(held)
        .collect()
}

/// Breaks text into lines no wider than `width`, at spaces where it can.
pub(crate) fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        for (index, word) in words(paragraph, width).iter().enumerate() {
            if index > 0 && used + 1 + word.width() <= width {
                line.push(' ');
                used += 1;
            } else if used > 0 {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            for character in word.chars() {
                let size = character.width().unwrap_or(0);
                if used > 0 && used + size > width {
                    lines.push(std::mem::take(&mut line));
                    used = 0;
                }
                line.push(if character == NO_BREAK {
                    ' '
                } else {
                    character
                });
                used += size;
            }
        }
        lines.push(line);
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::wrap;

    #[test]
    fn short_formulas_are_not_torn_apart() {
        assert_eq!(
            wrap("such as (x - 1)(x + 2) here", 19),
            ["such as", "(x - 1)(x + 2) here"]
        );
        assert_eq!(wrap("a number a + bi", 12), ["a number", "a + bi"]);
        assert_eq!(wrap("1000 + 2000 + 3000", 13), ["1000 + 2000", "+ 3000"]);
        assert_eq!(wrap("1 + 2 + 3 + 4", 6), ["1 + 2", "+ 3", "+ 4"]);
    }
}
