//! LZ77's tokens as bits.
//!
//! A triple is its distance, its length and its symbol. Under `either`, a 1 announces a distance and a
//! length, and a 0 a symbol. A number gets just enough bits for the window or the look-ahead.
//! The model is any vocabulary, and then the primed symbols, which no token carries.

use super::{Options, Shape, Token, expand};
use crate::{
    codec::{Encoded, bits::width_of, literal},
    text::symbols::{Text, Unit},
};

/// The widths in bits of the fields that come before a token's symbol.
pub struct Widths {
    pub flag: usize,
    pub distance: usize,
    pub length: usize,
}

impl Widths {
    pub fn of(is_match: bool, options: Options) -> Self {
        let has_numbers = usize::from(is_match || options.shape == Shape::Triple);
        Self {
            flag: usize::from(options.shape == Shape::Either),
            distance: has_numbers * width_of(options.window),
            length: has_numbers * width_of(options.lookahead),
        }
    }
}

pub fn encode(text: &Text, tokens: &[Token], options: Options) -> Encoded {
    let mut encoded = Encoded::default();
    let literals = literal::Writer::new(&mut encoded.model, &text.alphabet);
    for &symbol in &text.symbols[..options.primed] {
        literals.write(&mut encoded.model, symbol);
    }
    encoded.mark();
    for token in tokens {
        let is_match = token.length > 0;
        let widths = Widths::of(is_match, options);
        encoded.payload.push_number(is_match.into(), widths.flag);
        encoded.payload.push_number(token.distance, widths.distance);
        encoded.payload.push_number(token.length, widths.length);
        if let Some(symbol) = token.symbol {
            literals.write(&mut encoded.payload, symbol);
        }
        encoded.mark();
    }
    encoded
}

/// Decodes `length` symbols, or gives `None` if the bits run out or make no sense.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize, options: Options) -> Option<Text> {
    let mut model = encoded.model.reader();
    let mut text = literal::start_text(&mut model, unit)?;
    for _ in 0..options.primed {
        text.symbols.push(literal::read(&mut model, &mut text.alphabet)?);
    }
    let mut payload = encoded.payload.reader();
    while text.len() < length {
        let is_bare_match = options.shape == Shape::Either && payload.bit()?;
        let widths = Widths::of(is_bare_match, options);
        let token = Token {
            distance: payload.number(widths.distance)?,
            length: payload.number(widths.length)?,
            symbol: if is_bare_match { None } else { Some(literal::read(&mut payload, &mut text.alphabet)?) },
        };
        expand(Some(token).filter(|token| token.covers() <= length - text.len())?, &mut text.symbols)?;
    }
    Some(text)
}
