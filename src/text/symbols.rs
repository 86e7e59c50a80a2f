//! Splits a text into symbols, and joins them again.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

pub use super::alphabet::{Alphabet, Symbol, Unit};

/// The length in bytes of the grapheme at an offset. Below the combining marks, which start at U+0300, there is a
/// boundary between any two characters but CR LF, and no need to ask.
#[inline]
fn grapheme_length(text: &str, at: usize) -> usize {
    const MARKS: u8 = 0xcc;
    match text.as_bytes()[at..] {
        [first @ ..0x80, ..MARKS, ..] if first != b'\r' => 1,
        [0x80..MARKS, _, ..MARKS, ..] => 2,
        _ => text[at..].graphemes(true).next().map_or(0, str::len),
    }
}

/// Where the run of letters and digits, or of other graphemes, that starts at an offset ends, and which it is.
#[inline]
pub fn run_at(text: &str, start: usize) -> (usize, bool) {
    let is_letter = |at: usize| match text.as_bytes()[at] {
        byte @ ..0x80 => byte.is_ascii_alphanumeric(),
        _ => text[at..].starts_with(char::is_alphanumeric),
    };
    let (mut end, is_word) = (start, is_letter(start));
    while end < text.len() && is_letter(end) == is_word {
        end += grapheme_length(text, end);
    }
    (end, is_word)
}

/// A text as a sequence of symbols.
#[derive(Clone, Debug)]
pub struct Text {
    pub alphabet: Alphabet,
    pub symbols: Vec<Symbol>,
}

impl Text {
    pub fn empty(unit: Unit) -> Self {
        Self { alphabet: Alphabet::new(unit), symbols: Vec::new() }
    }

    pub fn of_chars(text: &str) -> Self {
        let mut split = Self::empty(Unit::Chars);
        split.symbols.reserve(text.chars().count());
        let mut start = 0;
        while start < text.len() {
            let end = start + grapheme_length(text, start);
            split.push(&text.as_bytes()[start..end]);
            start = end;
        }
        split
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        let mut alphabet = Alphabet::new(Unit::Bytes);
        let symbols = bytes.iter().map(|&byte| alphabet.intern(&[byte])).collect();
        Self { alphabet, symbols }
    }

    pub fn of(text: &str, unit: Unit) -> Self {
        match unit {
            Unit::Chars => Self::of_chars(text),
            Unit::Bytes => Self::of_bytes(text.as_bytes()),
            _ => Self::of_words(text, unit),
        }
    }

    fn of_words(text: &str, unit: Unit) -> Self {
        let mut split = Self::empty(unit);
        let mut start = 0;
        while start < text.len() {
            let (end, is_word) = run_at(text, start);
            let is_implied = unit == Unit::Spaceless && &text[start..end] == " " && start > 0 && end < text.len();
            if !is_implied {
                split.symbols.push(split.alphabet.intern_as(&text.as_bytes()[start..end], is_word));
            }
            start = end;
        }
        split
    }

    /// The same text, with its symbols numbered as in another alphabet, or else the first symbol that it lacks.
    pub fn renumbered(&self, alphabet: Alphabet) -> Result<Self, Symbol> {
        let find = |symbol| alphabet.find(self.alphabet.spelling(symbol)).ok_or(symbol);
        let numbers: Vec<Symbol> = (0..self.alphabet.len() as Symbol).map(find).collect::<Result<_, _>>()?;
        Ok(Self { symbols: self.symbols.iter().map(|&symbol| numbers[symbol as usize]).collect(), alphabet })
    }

    /// The same text, with its symbols numbered in sorted order.
    #[must_use]
    pub fn with_sorted_alphabet(&self) -> Self {
        let mut sorted = Alphabet::new(self.alphabet.unit);
        for symbol in self.alphabet.sorted() {
            sorted.intern_as(self.alphabet.spelling(symbol), self.alphabet.is_word(symbol));
        }
        self.renumbered(sorted).expect("it has the same symbols")
    }

    #[inline]
    pub fn push(&mut self, spelling: &[u8]) {
        self.symbols.push(self.alphabet.intern(spelling));
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    pub fn glyph_at(&self, position: usize) -> String {
        self.alphabet.glyph(self.symbols[position])
    }

    /// How often each symbol occurs.
    pub fn counts(&self) -> Vec<u64> {
        let mut counts = vec![0; self.alphabet.len()];
        self.symbols.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        counts
    }

    /// Whether a space is implied before the symbol at this position.
    pub fn has_space_before(&self, position: usize) -> bool {
        position > 0 && self.alphabet.implies_space(self.symbols[position - 1], self.symbols[position])
    }

    /// How many bytes some symbols take, each with any space that is implied before it.
    pub fn bytes_in(&self, positions: Range<usize>) -> usize {
        if self.alphabet.is_bytewise() {
            return positions.len();
        }
        let size = |at: usize| usize::from(self.has_space_before(at)) + self.alphabet.spelling(self.symbols[at]).len();
        positions.map(size).fold(0, usize::saturating_add)
    }

    pub fn bytes(&self) -> Vec<u8> {
        self.alphabet.spell(&self.symbols)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_emoji_or_an_accented_letter_is_one_symbol() {
        let text = Text::of_chars("👩‍👩‍👧e\u{301}🇧🇷e\u{301}");
        assert_eq!(text.symbols, [0, 1, 2, 1]);
        assert_eq!(Text::of_bytes("é".as_bytes()).len(), 2);
    }

    #[test]
    fn only_a_single_space_between_two_words_is_implied() {
        let glyphs = |unit| {
            let text = Text::of(" a b2  e\u{301}, c ", unit);
            assert_eq!(text.bytes(), " a b2  e\u{301}, c ".as_bytes());
            (0..text.len()).map(|position| text.glyph_at(position)).collect::<Vec<_>>().join("|")
        };
        assert_eq!(glyphs(Unit::Words), "␣|a|␣|b2|␣␣|e\u{301}|,␣|c|␣");
        assert_eq!(glyphs(Unit::Spaceless), "␣|a|b2|␣␣|e\u{301}|,␣|c|␣");
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn the_quick_way_finds_the_same_graphemes(text in "[abé\u{a9}\u{ad}\u{2ff}\r\n\u{301}\u{200d}\u{600}🇧🇷👩]{0,16}") {
            proptest::prop_assert!(text.grapheme_indices(true).all(|(at, own)| grapheme_length(&text, at) == own.len()));
        }
    }

    #[test]
    fn a_long_phrase_keeps_its_ends() {
        let text = Text::of_chars("a bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 8), "a␣bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 5), "a␣…fg");
    }
}
