//! Writes a symbol that has no shorter code.
//!
//! A byte is its 8 bits, and a character is its UTF-8, whose first byte gives its length.
//! A character of several code points, such as a flag, stands between two bytes that UTF-8 never uses.
//! A word is its number in the [`vocabulary`], with which the model then starts.

use super::{
    bits::{BitReader, Bits, width_of},
    vocabulary,
};
use crate::text::symbols::{Alphabet, Symbol, Text, Unit};

const FENCE: u8 = 0xff;

pub struct Writer<'a> {
    alphabet: &'a Alphabet,
    /// Each word's number in the vocabulary.
    numbers: Vec<usize>,
}

impl<'a> Writer<'a> {
    /// Writes the vocabulary to the model, if the symbols are words.
    pub fn new(model: &mut Bits, alphabet: &'a Alphabet) -> Self {
        let mut numbers = Vec::new();
        if alphabet.unit.is_words() && alphabet.len() > 0 {
            let sorted = alphabet.sorted();
            vocabulary::write(model, alphabet, &sorted);
            numbers.resize(sorted.len(), 0);
            sorted.iter().enumerate().for_each(|(number, &symbol)| numbers[symbol as usize] = number);
        }
        Self { alphabet, numbers }
    }

    pub fn write(&self, bits: &mut Bits, symbol: Symbol) {
        match self.numbers.get(symbol as usize) {
            Some(&number) => bits.push_number(number, number_width(self.alphabet)),
            None => spell(bits, self.alphabet, symbol),
        }
    }

    /// Tells the decoder all the symbols, unless the vocabulary has.
    pub fn write_all(&self, model: &mut Bits, symbols: &[Symbol]) {
        if self.numbers.is_empty() && !symbols.is_empty() {
            model.push_gamma(symbols.len() - 1);
            symbols.iter().for_each(|&symbol| spell(model, self.alphabet, symbol));
        }
    }
}

fn number_width(alphabet: &Alphabet) -> usize {
    width_of(alphabet.len() - 1).max(1)
}

/// A text with no symbols yet. It knows the vocabulary, if the model starts with one.
pub fn start_text(model: &mut BitReader, unit: Unit) -> Option<Text> {
    let mut text = Text::empty(unit);
    if unit.is_words() {
        vocabulary::read(model, &mut text.alphabet)?;
    }
    Some(text)
}

/// Reads what [`Writer::write`] wrote.
#[inline]
pub fn read(reader: &mut BitReader, alphabet: &mut Alphabet) -> Option<Symbol> {
    if !alphabet.unit.is_words() {
        return read_spelled(reader, alphabet);
    }
    reader.number(number_width(alphabet)).filter(|&number| number < alphabet.len()).map(|number| number as Symbol)
}

/// Reads what [`Writer::write_all`] wrote.
pub fn read_all(model: &mut BitReader, alphabet: &mut Alphabet) -> Option<()> {
    if !alphabet.unit.is_words() {
        for _ in 0..=model.gamma()? {
            read_spelled(model, alphabet)?;
        }
    }
    Some(())
}

/// Writes a symbol out in full, even a word.
pub fn spell(bits: &mut Bits, alphabet: &Alphabet, symbol: Symbol) {
    match alphabet.spelling(symbol) {
        _ if alphabet.unit.is_words() => vocabulary::write_entry(bits, &[], alphabet, symbol),
        spelling if alphabet.unit == Unit::Bytes || spelling.len() == utf8_length(spelling[0]) => {
            bits.push_bytes(spelling)
        }
        spelling => bits.push_bytes(&[&[FENCE], spelling, &[FENCE]].concat()),
    }
}

/// Reads what [`spell`] wrote, and adds it to the alphabet if it is new.
pub fn read_spelled(reader: &mut BitReader, alphabet: &mut Alphabet) -> Option<Symbol> {
    if alphabet.unit.is_words() {
        return vocabulary::read_entry(reader, &mut Vec::new(), alphabet);
    }
    let first = reader.number(8)? as u8;
    if alphabet.unit == Unit::Bytes || first.is_ascii() {
        return Some(alphabet.intern(&[first]));
    }
    let mut spelling = vec![first];
    if first == FENCE {
        spelling.clear();
        loop {
            match reader.number(8)? as u8 {
                FENCE => break,
                next => spelling.push(next),
            }
        }
    } else {
        spelling.extend(reader.bytes(utf8_length(spelling[0]) - 1)?);
    }
    (!spelling.is_empty()).then(|| alphabet.intern(&spelling))
}

fn utf8_length(first_byte: u8) -> usize {
    first_byte.leading_ones().max(1) as usize
}
