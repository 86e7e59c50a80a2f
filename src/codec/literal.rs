//! Writes a symbol out in full, so that the decoder needs no table for it.
//!
//! A byte is its 8 bits, and a character is its UTF-8, whose first byte gives its length.
//! A character of several code points, such as a flag, stands between two bytes that UTF-8 never uses.

use super::bits::{BitReader, Bits};
use crate::text::symbols::{Alphabet, Symbol, Unit};

const FENCE: u8 = 0xff;

pub fn write(bits: &mut Bits, alphabet: &Alphabet, symbol: Symbol) {
    let spelling = alphabet.spelling(symbol);
    let stands_alone = alphabet.unit == Unit::Bytes || spelling.len() == utf8_length(spelling[0]);
    let fence: &[u8] = if stands_alone { &[] } else { &[FENCE] };
    for &byte in fence.iter().chain(spelling).chain(fence) {
        bits.push_number(byte.into(), 8);
    }
}

/// Reads one symbol, and adds it to the alphabet if it is new.
pub fn read(reader: &mut BitReader, alphabet: &mut Alphabet) -> Option<Symbol> {
    let mut byte = || reader.number(8).map(|byte| byte as u8);
    let first = byte()?;
    let mut spelling = vec![first];
    if alphabet.unit == Unit::Chars && first == FENCE {
        spelling.clear();
        loop {
            match byte()? {
                FENCE => break,
                next => spelling.push(next),
            }
        }
    } else if alphabet.unit == Unit::Chars {
        for _ in 1..utf8_length(first) {
            spelling.push(byte()?);
        }
    }
    Some(alphabet.intern(&spelling))
}

fn utf8_length(first_byte: u8) -> usize {
    first_byte.leading_ones().max(1) as usize
}
