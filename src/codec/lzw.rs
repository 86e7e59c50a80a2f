//! LZW: LZ78 with a dictionary that starts with every symbol, so that a token is only an index.
//!
//! The symbol that ends a phrase is not written. It starts the next phrase, so the decoder learns each entry
//! one token late. The model is the starting symbols. An index gets just enough bits for the entries so far.

use rustc_hash::FxHashMap;

use super::{Encoded, bits::width_of, literal};
use crate::text::symbols::{Symbol, Text, Unit};

/// The largest number that the first entry may be shown with.
pub const LARGEST_BASE: usize = 1_000_000;

/// The indices, from 0. The first entries are the alphabet's symbols, and each token but the last adds one.
pub fn tokenize(text: &Text) -> Vec<usize> {
    let mut entries: FxHashMap<(usize, Symbol), usize> = FxHashMap::default();
    let mut indices = Vec::new();
    let Some((&first, rest)) = text.symbols.split_first() else { return indices };
    let mut known = first as usize;
    for &symbol in rest {
        if let Some(&longer) = entries.get(&(known, symbol)) {
            known = longer;
        } else {
            entries.insert((known, symbol), text.alphabet.len() + indices.len());
            indices.push(known);
            known = symbol as usize;
        }
    }
    indices.push(known);
    indices
}

/// The bits that an index takes after this many tokens.
pub fn index_width(symbols: usize, earlier_tokens: usize) -> usize {
    width_of(symbols + earlier_tokens - 1).max(1)
}

/// An alphabet of words must be sorted, as its vocabulary is.
pub fn encode(text: &Text, indices: &[usize]) -> Encoded {
    let mut encoded = Encoded::default();
    let symbols: Vec<Symbol> = (0..text.alphabet.len() as Symbol).collect();
    literal::Writer::new(&mut encoded.model, &text.alphabet).write_all(&mut encoded.model, &symbols);
    encoded.mark();
    for (earlier, &index) in indices.iter().enumerate() {
        encoded.payload.push_number(index, index_width(symbols.len(), earlier));
        encoded.mark();
    }
    encoded
}

/// Decodes `length` symbols, or gives `None` if the bits run out or name an unknown entry.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
    let mut model = encoded.model.reader();
    let mut text = literal::start_text(&mut model, unit)?;
    literal::read_all(&mut model, &mut text.alphabet)?;
    let mut payload = encoded.payload.reader();
    // Where each added entry stands in the output. The newest reaches one symbol past its end.
    let mut entries: Vec<std::ops::Range<usize>> = Vec::new();
    while text.len() < length {
        let (index, start) = (payload.number(index_width(text.alphabet.len(), entries.len()))?, text.len());
        match index.checked_sub(text.alphabet.len()) {
            None => text.symbols.push(index as Symbol),
            // One symbol at a time, so that the newest entry ends with the first symbol of its own copy.
            Some(added) => entries.get(added)?.clone().for_each(|place| text.symbols.push(text.symbols[place])),
        }
        entries.push(start..text.len() + 1);
    }
    Some(text)
}
