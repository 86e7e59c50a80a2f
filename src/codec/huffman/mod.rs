//! Huffman coding: frequent symbols get short codes, and no code begins another.
//!
//! The model is any vocabulary and then the code, as a tree or a canonical table. The payload is each
//! symbol's code in turn. Words and separators have a code each and take turns, so the model then ends
//! with a bit that says whether a separator comes first.

mod canonical;
mod quick;
mod shape;
mod tree;

use std::cmp::Reverse;

pub use canonical::{Order, Table};
pub use tree::{Group, LeafOrder, Node, Options, Tree};

use super::{Encoded, bits::BitReader, literal};
use crate::text::symbols::{Symbol, Text, Unit};

/// Sorts places in `weights`. Of equal weights, the earlier comes first.
pub fn sort_heaviest_first(places: &mut [usize], weights: &[u64]) {
    places.sort_unstable_by_key(|&place| (Reverse(weights[place]), place));
}

/// `tree` is already [`Tree::rearranged`] for `canonical`.
pub fn encode(text: &Text, tree: &Tree, canonical: Option<Order>) -> Encoded {
    let mut encoded = Encoded::default();
    let literals = literal::Writer::new(&mut encoded.model, &text.alphabet);
    match canonical {
        None => tree.groups.iter().for_each(|group| shape::write(&mut encoded.model, tree, group.root, &literals)),
        Some(order) => canonical::write(&mut encoded.model, tree, order, &text.alphabet, &literals),
    }
    if tree.groups.len() > 1 {
        encoded.model.push(!text.alphabet.is_word(text.symbols[0]));
    }

    quick::write(&mut encoded, tree, &text.symbols);
    encoded
}

/// Up to this many symbols, a lookup table takes longer to make than it saves.
const SHORT: usize = 2000;

/// One group's code, as the decoder knows it.
trait Code {
    fn read_symbol(&self, payload: &mut BitReader) -> Option<Symbol>;
}

/// Decodes `length` symbols, or gives `None` if the bits run out or make no sense.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize, canonical: Option<Order>) -> Option<Text> {
    let mut model = encoded.model.reader();
    let mut text = literal::start_text(&mut model, unit)?;
    let groups = text.alphabet.groups().len().max(1);
    let mut codes: Vec<Box<dyn Code>> = Vec::new();
    match canonical {
        None => {
            for _ in 0..groups {
                codes.push(Box::new(shape::read(&mut model, &mut text.alphabet)?));
            }
        }
        Some(order) => {
            for table in canonical::read(&mut model, order, groups, &mut text.alphabet)? {
                codes.push(Box::new(table));
            }
        }
    }
    let first = usize::from(groups > 1 && model.bit()?);

    let mut payload = encoded.payload.reader();
    if length > SHORT {
        let codes: Vec<_> = codes.into_iter().map(quick::Lookup::new).collect();
        text.symbols = quick::read(&mut payload, [first, first + 1].map(|turn| &codes[turn % groups]), length)?;
        return Some(text);
    }
    for turn in first..first + length {
        text.symbols.push(codes[turn % groups].read_symbol(&mut payload)?);
    }
    Some(text)
}
