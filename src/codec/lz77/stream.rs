//! LZ77's tokens as bits.
//!
//! A triple is its distance, its length and its symbol. Under `either`, a 1 announces a distance and a
//! length, and a 0 a symbol. A number gets just enough bits for the window or the look-ahead.
//! The model is any vocabulary, and then the primed symbols, which no token carries.

use super::{Options, Shape, Token, copy};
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
    encoded.offsets.reserve_exact(tokens.len() + 1);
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
    let widths = Widths::of(true, options);
    text.symbols.reserve(length.min(payload.left()) + 16);
    while text.len() < length {
        let ahead = payload.peek();
        let is_flagged = widths.flag > 0 && ahead >> 63 == 1;
        payload.position += widths.flag;
        if is_flagged || widths.flag == 0 {
            let field = |start: usize, width: usize| (ahead << start >> (64 - width)) as usize;
            let (distance, copied) =
                (field(widths.flag, widths.distance), field(widths.flag + widths.distance, widths.length));
            payload.position += widths.distance + widths.length;
            if copied > length - text.len() || !payload.is_within_bounds() {
                return None;
            }
            copy(&mut text.symbols, distance, copied)?;
        }
        if !is_flagged {
            text.symbols.push(literal::read(&mut payload, &mut text.alphabet)?);
        }
    }
    Some(text)
}
