//! A tree as a model, root first: a 0 for a join, followed by its two subtrees, or a 1 for a leaf,
//! followed by its symbol.

use super::{Code, Node, Tree};
use crate::{
    codec::{
        bits::{BitReader, Bits},
        literal,
    },
    text::symbols::{Alphabet, Symbol},
};

pub fn write(model: &mut Bits, tree: &Tree, root: Node, literals: &literal::Writer) {
    let mut waiting = vec![root];
    while let Some(node) = waiting.pop() {
        model.push(tree.is_leaf(node));
        match tree.branches(node) {
            Some([zero, one]) => waiting.extend([one, zero]),
            None => literals.write(model, node as Symbol),
        }
    }
}

/// The tree as the decoder knows it, with no weights.
pub struct Shape(Vec<ReadNode>);

/// A join's 0 branch is the next node.
enum ReadNode {
    Leaf(Symbol),
    Join { one: usize },
}

pub fn read(model: &mut BitReader, alphabet: &mut Alphabet) -> Option<Shape> {
    let mut nodes = Vec::new();
    let mut lacking_one_branch = Vec::new();
    loop {
        if model.bit()? {
            nodes.push(ReadNode::Leaf(literal::read(model, alphabet)?));
            let Some(join) = lacking_one_branch.pop() else { return Some(Shape(nodes)) };
            nodes[join] = ReadNode::Join { one: nodes.len() };
        } else {
            lacking_one_branch.push(nodes.len());
            nodes.push(ReadNode::Join { one: 0 });
        }
    }
}

impl Code for Shape {
    fn read_symbol(&self, payload: &mut BitReader) -> Option<Symbol> {
        let mut at = 0;
        loop {
            // Even a lone leaf takes a bit.
            let bit = payload.bit()?;
            if let ReadNode::Join { one } = self.0[at] {
                at = if bit { one } else { at + 1 };
            }
            if let ReadNode::Leaf(symbol) = self.0[at] {
                return Some(symbol);
            }
        }
    }
}
