//! Splits a text into symbols and numbers them.

use std::collections::HashMap;

use unicode_segmentation::UnicodeSegmentation;

use super::glyph;

/// A symbol's place in its [`Alphabet`].
pub type Symbol = u32;

/// What counts as one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A grapheme cluster: what a reader takes for one character, an emoji included.
    Chars,
    Bytes,
}

/// The distinct symbols of a text, in order of first appearance.
#[derive(Clone, Debug)]
pub struct Alphabet {
    pub unit: Unit,
    spellings: Vec<Box<[u8]>>,
    /// Symbols of one byte are the common case, and skip the hash map.
    by_byte: Vec<Option<Symbol>>,
    by_spelling: HashMap<Box<[u8]>, Symbol>,
}

impl Alphabet {
    pub fn new(unit: Unit) -> Self {
        Self { unit, spellings: Vec::new(), by_byte: vec![None; 256], by_spelling: HashMap::new() }
    }

    /// The symbol with this spelling, which is added if it is new.
    pub fn intern(&mut self, spelling: &[u8]) -> Symbol {
        let known = match spelling {
            [byte] => self.by_byte[usize::from(*byte)],
            _ => self.by_spelling.get(spelling).copied(),
        };
        known.unwrap_or_else(|| {
            let symbol = self.spellings.len() as Symbol;
            self.spellings.push(spelling.into());
            match spelling {
                [byte] => self.by_byte[usize::from(*byte)] = Some(symbol),
                _ => drop(self.by_spelling.insert(spelling.into(), symbol)),
            }
            symbol
        })
    }

    pub fn len(&self) -> usize {
        self.spellings.len()
    }

    pub fn spelling(&self, symbol: Symbol) -> &[u8] {
        &self.spellings[symbol as usize]
    }

    /// How many bytes a run of symbols takes.
    pub fn bytes_in(&self, symbols: &[Symbol]) -> usize {
        symbols.iter().map(|&symbol| self.spelling(symbol).len()).sum()
    }

    /// The symbol as it is shown, with a visible glyph for a blank.
    pub fn glyph(&self, symbol: Symbol) -> String {
        match self.unit {
            Unit::Bytes => glyph::of_byte(self.spelling(symbol)[0]),
            Unit::Chars => glyph::of_text(&String::from_utf8_lossy(self.spelling(symbol))),
        }
    }

    /// The glyphs of a run of symbols, with the middle left out if there are more than `most`.
    pub fn phrase(&self, symbols: &[Symbol], most: usize) -> String {
        let join = |part: &[Symbol]| part.iter().map(|&symbol| self.glyph(symbol)).collect::<String>();
        if symbols.len() <= most {
            return join(symbols);
        }
        let tail = (most - 1) / 2;
        format!("{}…{}", join(&symbols[..most - 1 - tail]), join(&symbols[symbols.len() - tail..]))
    }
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
        text.graphemes(true).for_each(|grapheme| split.push(grapheme.as_bytes()));
        split
    }

    pub fn of_bytes(bytes: &[u8]) -> Self {
        let mut split = Self::empty(Unit::Bytes);
        bytes.chunks(1).for_each(|byte| split.push(byte));
        split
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

    #[cfg(test)]
    pub fn bytes(&self) -> impl Iterator<Item = u8> {
        self.symbols.iter().flat_map(|&symbol| self.alphabet.spelling(symbol)).copied()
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
    fn a_long_phrase_keeps_its_ends() {
        let text = Text::of_chars("a bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 8), "a␣bcdefg");
        assert_eq!(text.alphabet.phrase(&text.symbols, 5), "a␣…fg");
    }
}
