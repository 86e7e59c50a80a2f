//! Huffman coding: frequent symbols get short codes, and no code begins another.
//!
//! The model is the tree, root first: a 0 for a join, followed by its two subtrees, or a 1 for a leaf,
//! followed by its symbol. The payload is each symbol's code in turn.

mod tree;

pub use tree::{LeafOrder, Node, Options, Tree};

use super::{
    Encoded,
    bits::{BitReader, Bits},
    literal,
};
use crate::text::symbols::{Alphabet, Symbol, Text, Unit};

pub fn encode(text: &Text, tree: &Tree) -> Encoded {
    let mut encoded = Encoded { model: write_tree(tree, &text.alphabet), ..Encoded::default() };
    let codes: Vec<Vec<bool>> = (0..tree.leaves()).map(|leaf| tree.code(leaf)).collect();
    encoded.mark();
    for &symbol in &text.symbols {
        codes[symbol as usize].iter().for_each(|&bit| encoded.payload.push(bit));
        encoded.mark();
    }
    encoded
}

fn write_tree(tree: &Tree, alphabet: &Alphabet) -> Bits {
    let mut bits = Bits::default();
    let mut waiting: Vec<Node> = tree.root().into_iter().collect();
    while let Some(node) = waiting.pop() {
        bits.push(tree.is_leaf(node));
        match tree.branches(node) {
            Some([zero, one]) => waiting.extend([one, zero]),
            None => literal::write(&mut bits, alphabet, node as Symbol),
        }
    }
    bits
}

/// A node of the tree as the decoder knows it, with no weight. A join's 0 branch is the next node.
enum ReadNode {
    Leaf(Symbol),
    Join { one: usize },
}

fn read_tree(reader: &mut BitReader, alphabet: &mut Alphabet) -> Option<Vec<ReadNode>> {
    let mut nodes = Vec::new();
    let mut lacking_one_branch = Vec::new();
    loop {
        if reader.bit()? {
            nodes.push(ReadNode::Leaf(literal::read(reader, alphabet)?));
            let Some(join) = lacking_one_branch.pop() else { return Some(nodes) };
            nodes[join] = ReadNode::Join { one: nodes.len() };
        } else {
            lacking_one_branch.push(nodes.len());
            nodes.push(ReadNode::Join { one: 0 });
        }
    }
}

/// Decodes `length` symbols, or gives `None` if the bits run out.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
    let mut text = Text::empty(unit);
    if length == 0 {
        return Some(text);
    }
    let nodes = read_tree(&mut encoded.model.reader(), &mut text.alphabet)?;
    let mut payload = encoded.payload.reader();
    let mut at = 0;
    while text.len() < length {
        let bit = payload.bit()?;
        if let ReadNode::Join { one } = nodes[at] {
            at = if bit { one } else { at + 1 };
        }
        if let ReadNode::Leaf(symbol) = nodes[at] {
            text.symbols.push(symbol);
            at = 0;
        }
    }
    Some(text)
}
