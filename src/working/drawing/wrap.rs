//! Line breaking.

use crate::locale::NO_BREAK;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Breaks text into lines no wider than `width`, at spaces where it can.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        for (index, word) in paragraph.split(' ').enumerate() {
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
                line.push(if character == NO_BREAK { ' ' } else { character });
                used += size;
            }
        }
        lines.push(line);
    }
    lines
}
