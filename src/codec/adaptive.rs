//! Adaptive Huffman coding, by the method of Faller, Gallager and Knuth (FGK).
//!
//! Encoder and decoder start with the same tree, a lone escape leaf, and update it alike after each symbol,
//! so there is no model. A new symbol is sent as the escape's code and then in full.
//!
//! The nodes stand in order of weight with siblings side by side, and any such tree is a Huffman tree.
//! To keep that order, a node swaps with the first of its weight before its weight rises.

use super::{Encoded, literal};
use crate::text::symbols::{Symbol, Text, Unit};

/// A node's place in the order. The root's is 0, and the escape's is the last.
pub type Place = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Escape,
    Leaf(Symbol),
    /// The place of its 1 branch. Its 0 branch is the next.
    Join(u32),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Node {
    pub kind: Kind,
    pub weight: u32,
    /// It stays with the node when the node moves. The escape's is 0.
    pub id: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub nodes: Vec<Node>,
    /// The parent of each pair of places after the root.
    parents: Vec<u32>,
    /// The place of each symbol so far. Symbols are numbered in order of first appearance.
    leaves: Vec<u32>,
}

/// A moment of an update.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The escape has made way for a join, with the new leaf and the escape under it.
    Grew,
    /// The node on its way up has moved to `to`, and the one that was there to `from`.
    Swapped { from: Place, to: Place },
}

impl Default for Tree {
    fn default() -> Self {
        Self { nodes: vec![Node { kind: Kind::Escape, weight: 0, id: 0 }], parents: Vec::new(), leaves: Vec::new() }
    }
}

impl Tree {
    pub fn parent(&self, place: Place) -> Option<Place> {
        place.checked_sub(1).map(|below_root| self.parents[below_root / 2] as Place)
    }

    /// The 0 branch and the 1 branch of a join.
    pub fn branches(&self, place: Place) -> Option<[Place; 2]> {
        if let Kind::Join(one) = self.nodes[place].kind { Some([one as Place + 1, one as Place]) } else { None }
    }

    pub fn knows(&self, symbol: Symbol) -> bool {
        (symbol as usize) < self.leaves.len()
    }

    /// The symbol's leaf, or else the escape.
    pub fn leaf_for(&self, symbol: Symbol) -> Place {
        self.leaves.get(symbol as usize).map_or(self.nodes.len() - 1, |&place| place as Place)
    }

    /// The places from the root down to this one.
    pub fn path(&self, place: Place) -> Vec<Place> {
        let mut path: Vec<Place> = std::iter::successors(Some(place), |&place| self.parent(place)).collect();
        path.reverse();
        path
    }

    /// The bits on the way from the root to a place.
    pub fn code(&self, mut place: Place) -> impl ExactSizeIterator<Item = bool> + use<> {
        // Weights under 2³² make no tree 64 deep.
        let (mut bits, mut length) = (0_u64, 0_u32);
        while let Some(parent) = self.parent(place) {
            (bits, length, place) = (bits | (place as u64 % 2) << length, length + 1, parent);
        }
        (0..length).rev().map(move |bit| bits >> bit & 1 == 1)
    }

    /// Counts one more of a symbol, and tells `observe` of each change of shape.
    pub fn update(&mut self, symbol: Symbol, observe: &mut impl FnMut(&Self, Event)) {
        if !self.knows(symbol) {
            self.grow(symbol);
            observe(self, Event::Grew);
        }
        let mut next = Some(self.leaf_for(symbol));
        while let Some(mut place) = next {
            let is_heavier = |other: &Node| other.weight > self.nodes[place].weight;
            let before = &self.nodes[..place];
            let first = if before.last().is_none_or(is_heavier) { place } else { before.partition_point(is_heavier) };
            // The escape's sibling weighs the same as its own parent, which stands just before it.
            if first != place && Some(first) != self.parent(place) {
                self.swap(place, first);
                observe(self, Event::Swapped { from: place, to: first });
                place = first;
            }
            self.nodes[place].weight += 1;
            next = self.parent(place);
        }
    }

    fn grow(&mut self, symbol: Symbol) {
        let join = self.nodes.len() as u32 - 1;
        let escape = self.nodes[join as Place];
        self.nodes[join as Place] = Node { kind: Kind::Join(join + 1), weight: 0, id: join + 1 };
        self.nodes.extend([Node { kind: Kind::Leaf(symbol), weight: 0, id: join + 2 }, escape]);
        self.parents.push(join);
        self.leaves.push(join + 1);
    }

    /// Swaps two nodes, each with all that hangs under it.
    fn swap(&mut self, a: Place, b: Place) {
        self.nodes.swap(a, b);
        for place in [a, b] {
            match self.nodes[place].kind {
                Kind::Leaf(symbol) => self.leaves[symbol as usize] = place as u32,
                Kind::Join(one) => self.parents[one as usize / 2] = place as u32,
                Kind::Escape => {}
            }
        }
    }
}

pub fn encode(text: &Text) -> Encoded {
    let (mut encoded, mut tree) = (Encoded::default(), Tree::default());
    encoded.offsets.reserve_exact(text.len() + 1);
    encoded.mark();
    for &symbol in &text.symbols {
        tree.code(tree.leaf_for(symbol)).for_each(|bit| encoded.payload.push(bit));
        if !tree.knows(symbol) {
            literal::spell(&mut encoded.payload, &text.alphabet, symbol);
        }
        encoded.mark();
        tree.update(symbol, &mut |_, _| {});
    }
    encoded
}

/// Decodes `length` symbols, or gives `None` if the bits run out.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
    let (mut text, mut tree) = (Text::empty(unit), Tree::default());
    let mut payload = encoded.payload.reader();
    text.symbols.reserve_exact(length.min(payload.left()));
    while text.len() < length {
        let mut place = 0;
        while let Some(branches) = tree.branches(place) {
            place = branches[usize::from(payload.bit()?)];
        }
        let symbol = match tree.nodes[place].kind {
            Kind::Leaf(symbol) => symbol,
            _ => literal::read_spelled(&mut payload, &mut text.alphabet)?,
        };
        text.symbols.push(symbol);
        tree.update(symbol, &mut |_, _| {});
    }
    Some(text)
}
