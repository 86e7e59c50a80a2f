//! The words and separators of a text, sorted and front-coded.
//!
//! Sorted neighbours begin alike, so an entry gives only how many bytes it shares with the one before,
//! and then the rest. It also says whether it is a word, since which characters are letters changes with Unicode.

use super::bits::{BitReader, Bits};
use crate::text::{
    MAX_INPUT,
    symbols::{Alphabet, Symbol},
};

/// How many bytes two spellings begin with alike.
pub fn shared(earlier: &[u8], later: &[u8]) -> usize {
    earlier.iter().zip(later).take_while(|(a, b)| a == b).count()
}

/// `sorted` is all the symbols of the alphabet.
pub fn write(bits: &mut Bits, alphabet: &Alphabet, sorted: &[Symbol]) {
    bits.push_gamma(sorted.len() - 1);
    let mut previous: &[u8] = &[];
    for &symbol in sorted {
        write_entry(bits, previous, alphabet, symbol);
        previous = alphabet.spelling(symbol);
    }
}

/// Adds the entries to an empty alphabet, in their order.
pub fn read(reader: &mut BitReader, alphabet: &mut Alphabet) -> Option<()> {
    let (mut spelling, mut total) = (Vec::new(), 0);
    for _ in 0..=reader.gamma()? {
        read_entry(reader, &mut spelling, alphabet)?;
        // A few bits can repeat a long start, but no text has more words than bytes.
        total = Some(total + spelling.len()).filter(|&total| total <= MAX_INPUT)?;
    }
    Some(())
}

/// `previous` sorts before the symbol.
pub fn write_entry(bits: &mut Bits, previous: &[u8], alphabet: &Alphabet, symbol: Symbol) {
    let spelling = alphabet.spelling(symbol);
    let shared = shared(previous, spelling);
    bits.push(alphabet.is_word(symbol));
    bits.push_gamma(shared);
    bits.push_gamma(spelling.len() - shared - 1);
    bits.push_bytes(&spelling[shared..]);
}

/// `spelling` holds the previous entry, and is left holding this one.
pub fn read_entry(reader: &mut BitReader, spelling: &mut Vec<u8>, alphabet: &mut Alphabet) -> Option<Symbol> {
    let is_word = reader.bit()?;
    spelling.truncate(reader.gamma()?);
    let rest = reader.gamma()? + 1;
    spelling.extend(reader.bytes(rest)?);
    Some(alphabet.intern_as(spelling, is_word))
}
