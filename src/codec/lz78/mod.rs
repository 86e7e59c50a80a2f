//! LZ78: the text is cut into phrases, each an earlier phrase and one more symbol.
//!
//! The phrases form a trie, which the decoder grows again from the tokens, so there is no model but a vocabulary.
//! A token is the earlier phrase's index, in just enough bits for the phrases so far, and the symbol.

pub mod compact;

use rustc_hash::FxHashMap;

use super::{Encoded, bits::width_of, literal};
use crate::text::symbols::{Symbol, Text, Unit};

/// The index of the empty phrase.
pub const ROOT: usize = 0;

/// The phrase `index`, and then `symbol`. Token number n, counted from 1, defines phrase n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub index: usize,
    /// `None` only at the end of a text that stops inside a known phrase.
    pub symbol: Option<Symbol>,
}

pub fn tokenize(text: &[Symbol]) -> Vec<Token> {
    let mut branches: FxHashMap<(usize, Symbol), usize> = FxHashMap::default();
    let mut tokens = Vec::new();
    let mut node = ROOT;
    for &symbol in text {
        if let Some(&child) = branches.get(&(node, symbol)) {
            node = child;
        } else {
            tokens.push(Token { index: node, symbol: Some(symbol) });
            branches.insert((node, symbol), tokens.len());
            node = ROOT;
        }
    }
    if node != ROOT {
        tokens.push(Token { index: node, symbol: None });
    }
    tokens
}

/// The bits that an index takes after this many tokens.
pub fn index_width(earlier_tokens: usize) -> usize {
    width_of(earlier_tokens)
}

pub fn encode(text: &Text, tokens: &[Token]) -> Encoded {
    let mut encoded = Encoded::default();
    let literals = literal::Writer::new(&mut encoded.model, &text.alphabet);
    encoded.mark();
    for (earlier, token) in tokens.iter().enumerate() {
        encoded.payload.push_number(token.index, index_width(earlier));
        if let Some(symbol) = token.symbol {
            literals.write(&mut encoded.payload, symbol);
        }
        encoded.mark();
    }
    encoded
}

/// Decodes `length` symbols, or gives `None` if the bits run out or name an unknown phrase.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
    let mut text = literal::start_text(&mut encoded.model.reader(), unit)?;
    let mut payload = encoded.payload.reader();
    // Where each phrase stands in the output.
    let mut phrases = Vec::from([(0, 0)]);
    while text.len() < length {
        let &(from, to) = phrases.get(payload.number(index_width(phrases.len() - 1))?)?;
        let start = text.len();
        text.symbols.extend_from_within(from..to);
        if text.len() < length {
            text.symbols.push(literal::read(&mut payload, &mut text.alphabet)?);
        }
        phrases.push((start, text.len()));
    }
    Some(text)
}
