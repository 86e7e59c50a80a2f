//! The distinct symbols of a text: their numbers, spellings and glyphs.

use rustc_hash::FxHashMap;

use super::glyph;

/// A symbol's place in its [`Alphabet`].
pub type Symbol = u32;

/// What counts as one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A grapheme cluster: what a reader takes for one character, an emoji included.
    Chars,
    Bytes,
    /// Runs of letters, digits and marks, and the separators between them.
    Words,
    /// As `Words`, with a single space between two words left implied.
    Spaceless,
}

impl Unit {
    /// In the order of the option `symbols`. Files number them in this order too.
    pub const ALL: [Self; 4] = [Self::Chars, Self::Bytes, Self::Words, Self::Spaceless];

    pub fn is_words(self) -> bool {
        matches!(self, Self::Words | Self::Spaceless)
    }
}

/// The most characters of a word or separator that are shown.
const LONGEST_GLYPH: usize = 14;

/// The distinct symbols of a text, in order of first appearance.
#[derive(Clone, Debug)]
pub struct Alphabet {
    pub unit: Unit,
    /// Whether its symbols are typed names of several characters, as weights may have.
    pub has_names: bool,
    spellings: Vec<Box<[u8]>>,
    /// Whether each symbol is a word, and not a separator, a character or a byte.
    are_words: Vec<bool>,
    /// Symbols of one byte are the common case, and skip the hash map.
    by_byte: Vec<Option<Symbol>>,
    by_spelling: FxHashMap<Box<[u8]>, Symbol>,
}

impl Alphabet {
    pub fn new(unit: Unit) -> Self {
        Self {
            unit,
            has_names: false,
            spellings: Vec::new(),
            are_words: Vec::new(),
            by_byte: vec![None; 256],
            by_spelling: FxHashMap::default(),
        }
    }

    /// The symbol with this spelling, which is added if it is new.
    #[inline]
    pub fn intern(&mut self, spelling: &[u8]) -> Symbol {
        self.intern_as(spelling, false)
    }

    #[inline]
    pub fn intern_as(&mut self, spelling: &[u8], is_word: bool) -> Symbol {
        self.find(spelling).unwrap_or_else(|| self.add(spelling, is_word))
    }

    #[cold]
    fn add(&mut self, spelling: &[u8], is_word: bool) -> Symbol {
        let symbol = self.spellings.len() as Symbol;
        self.spellings.push(spelling.into());
        self.are_words.push(is_word);
        match spelling {
            [byte] => self.by_byte[usize::from(*byte)] = Some(symbol),
            _ => drop(self.by_spelling.insert(spelling.into(), symbol)),
        }
        symbol
    }

    #[inline]
    pub fn find(&self, spelling: &[u8]) -> Option<Symbol> {
        match spelling {
            [byte] => self.by_byte[usize::from(*byte)],
            _ => self.by_spelling.get(spelling).copied(),
        }
    }

    pub fn len(&self) -> usize {
        self.spellings.len()
    }

    pub fn is_word(&self, symbol: Symbol) -> bool {
        self.are_words[symbol as usize]
    }

    /// The symbols in the order of their UTF-8 bytes.
    pub fn sorted(&self) -> Vec<Symbol> {
        let mut numbers: Vec<usize> = (0..self.len()).collect();
        self.sort(&mut numbers);
        numbers.into_iter().map(|number| number as Symbol).collect()
    }

    /// Puts some symbols' numbers in that order.
    pub fn sort(&self, numbers: &mut [usize]) {
        numbers.sort_unstable_by_key(|&number| self.spelling(number as Symbol));
    }

    /// The symbols that compete for one place in a text. Words and separators take turns, and so are two groups.
    pub fn groups(&self) -> Vec<Vec<Symbol>> {
        let (words, others) =
            (0..self.len() as Symbol).partition(|&symbol| self.unit == Unit::Words && self.is_word(symbol));
        [words, others].into_iter().filter(|group: &Vec<Symbol>| !group.is_empty()).collect()
    }

    /// Whether a space is implied between two symbols.
    pub fn implies_space(&self, before: Symbol, after: Symbol) -> bool {
        self.unit == Unit::Spaceless && self.is_word(before) && self.is_word(after)
    }

    pub fn spelling(&self, symbol: Symbol) -> &[u8] {
        &self.spellings[symbol as usize]
    }

    /// Whether each symbol of a text is just one of its bytes.
    pub fn is_bytewise(&self) -> bool {
        self.by_spelling.is_empty() && self.unit != Unit::Spaceless
    }

    /// The bytes of a run of symbols, with any spaces that are implied between them.
    pub fn spell(&self, symbols: &[Symbol]) -> Vec<u8> {
        if self.is_bytewise() && symbols.len() > self.len() {
            let bytes = self.spellings.concat();
            return symbols.iter().map(|&symbol| bytes[symbol as usize]).collect();
        }
        let mut bytes = Vec::new();
        for (at, &symbol) in symbols.iter().enumerate() {
            bytes.extend((at > 0 && self.implies_space(symbols[at - 1], symbol)).then_some(b' '));
            bytes.extend(self.spelling(symbol));
        }
        bytes
    }

    /// The symbol as it is shown, with a visible glyph for a blank. A long word is cut.
    pub fn glyph(&self, symbol: Symbol) -> String {
        self.glyph_within(symbol, LONGEST_GLYPH)
    }

    pub fn glyph_within(&self, symbol: Symbol, most: usize) -> String {
        match self.unit {
            Unit::Bytes => glyph::of_byte(self.spelling(symbol)[0]),
            Unit::Chars => glyph::of_text(&String::from_utf8_lossy(self.spelling(symbol))),
            _ => glyph::of_start(&String::from_utf8_lossy(self.spelling(symbol)), most),
        }
    }

    /// The glyphs of a run of symbols, with the middle left out if there are more than `most`, or a quarter
    /// as many words. With no limit, words are whole too.
    pub fn phrase(&self, symbols: &[Symbol], most: usize) -> String {
        let longest_word = most.saturating_sub(3);
        let join = |part: &[Symbol]| {
            let space = |at: usize| if at > 0 && self.implies_space(part[at - 1], part[at]) { " " } else { "" };
            (0..part.len())
                .map(|at| space(at).to_owned() + &self.glyph_within(part[at], longest_word))
                .collect::<String>()
        };
        let most = if self.unit.is_words() { (most / 4).max(3) } else { most };
        if symbols.len() <= most {
            return join(symbols);
        }
        let tail = (most - 1) / 2;
        format!("{}…{}", join(&symbols[..most - 1 - tail]), join(&symbols[symbols.len() - tail..]))
    }
}
