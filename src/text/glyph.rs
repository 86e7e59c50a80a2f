//! Visible forms of text that is blank, invisible or too long.

use unicode_segmentation::UnicodeSegmentation;

/// Enough for the longest emoji. It stops a pile of accents from covering the page.
const MOST_CHARS_IN_A_GLYPH: usize = 10;

/// A byte as its ASCII glyph, or else in hexadecimal.
pub fn of_byte(byte: u8) -> String {
    match byte {
        b'\t' | b'\n' | b' '..=b'~' => of_text(&char::from(byte).to_string()),
        _ => format!("{byte:02X}"),
    }
}

/// The text with a visible glyph for each blank or control character.
pub fn of_text(text: &str) -> String {
    let mut shown = String::new();
    for grapheme in text.graphemes(true) {
        if grapheme.chars().all(is_invisible) {
            shown.extend(grapheme.chars().take(2).map(stand_in));
        } else {
            let chars = grapheme.chars().take(MOST_CHARS_IN_A_GLYPH);
            shown.extend(chars.map(|c| if c == ' ' { '␣' } else { c }));
        }
    }
    shown
}

/// Like [`of_text`], cut to at most `most` characters.
pub fn of_start(text: &str, most: usize) -> String {
    let mut starts = text.grapheme_indices(true).skip(most.saturating_sub(1));
    match (starts.next(), starts.next()) {
        (Some((cut, _)), Some(_)) => of_text(&text[..cut]) + "…",
        _ => of_text(text),
    }
}

/// The start of a text on one line, at most `most` characters long.
pub fn excerpt(text: &str, most: usize) -> String {
    let words = text.split_whitespace().flat_map(|word| [" "].into_iter().chain(word.graphemes(true)));
    let mut graphemes: Vec<&str> = words.skip(1).take(most.saturating_add(1)).collect();
    if graphemes.len() > most {
        graphemes.truncate(most.saturating_sub(1));
        graphemes.push("…");
    }
    graphemes.into_iter().map(|g| if g == " " { g.to_owned() } else { of_text(g) }).collect()
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace()
        || c.is_control()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

fn stand_in(c: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match c {
        ' ' => '␣',
        '\t' => '⇥',
        '\n' => '↵',
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or('▯'),
        _ if c.is_whitespace() => '⍽',
        _ => '▯',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_is_shown_as_a_blank() {
        assert_eq!(of_text("a \t\r\n\0\u{a0}\u{202e}👩‍💻"), "a␣⇥␍↵␀⍽▯👩‍💻");
        assert_eq!([b'a', b' ', 0, 0xc3].map(of_byte), ["a", "␣", "00", "C3"]);
    }

    #[test]
    fn an_excerpt_is_one_line_of_limited_length() {
        assert_eq!(excerpt(" one\n two ", 7), "one two");
        assert_eq!(excerpt("one two three", 7), "one tw…");
    }
}
