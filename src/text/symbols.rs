//! Splits a text into symbols, and joins them again.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

pub use super::alphabet::{Alphabet, Symbol, Unit};

/// Each grapheme with its offset. Between two ASCII characters there is a boundary, but for CR LF, and no need to ask.
pub fn graphemes(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (end, &text[end..]);
        let is_plain =
            matches!(rest.as_bytes(), [first, second, ..] if first.is_ascii() && second.is_ascii() && *first != b'\r');
        end += if is_plain { 1 } else { rest.graphemes(true).next()?.len() };
        Some((start, &text[start..end]))
    })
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
        graphemes(text).for_each(|(_, grapheme)| split.push(grapheme.as_bytes()));
        split
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        let mut split = Self::empty(Unit::Bytes);
        bytes.chunks(1).for_each(|byte| split.push(byte));
        split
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
        let kinds = graphemes(text).map(|(at, grapheme)| (at, grapheme.starts_with(char::is_alphanumeric)));
        let mut kinds = kinds.peekable();
        while let Some((start, is_word)) = kinds.next() {
            while kinds.next_if(|&(_, next_is_word)| next_is_word == is_word).is_some() {}
            let end = kinds.peek().map_or(text.len(), |&(at, _)| at);
            let is_implied = unit == Unit::Spaceless && &text[start..end] == " " && start > 0 && end < text.len();
            if !is_implied {
                split.symbols.push(split.alphabet.intern_as(&text.as_bytes()[start..end], is_word));
            }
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
        fn the_quick_way_finds_the_same_graphemes(text in "[ab\r\n\u{301}\u{200d}\u{600}🇧🇷👩]{0,16}") {
            proptest::prop_assert!(graphemes(&text).eq(text.grapheme_indices(true)));
        }
    }

    #[test]
    fn a_long_phrase_keeps_its_ends() {
        let text = Text::of_chars("a bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 8), "a␣bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 5), "a␣…fg");
    }
}
