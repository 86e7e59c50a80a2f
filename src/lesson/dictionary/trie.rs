//! The trie of a dictionary's phrases, as it stands after any number of them.

use crate::{codec::lz78::ROOT, text::symbols::Symbol};

/// The nodes are numbered in the order in which they were added.
pub struct Trie {
    parents: Vec<u32>,
    /// The symbol on the branch into each node.
    symbols: Vec<Symbol>,
    depths: Vec<u32>,
    /// Every node but the root, in order of parent and then of age.
    by_parent: Vec<u32>,
}

impl Trie {
    /// Takes each node's parent and symbol, from node 1.
    pub fn new(branches: &mut dyn Iterator<Item = (usize, Symbol)>) -> Self {
        let (mut parents, mut symbols, mut depths) = (vec![0], vec![0], vec![0]);
        for (parent, symbol) in branches {
            parents.push(parent as u32);
            symbols.push(symbol);
            depths.push(depths[parent] + 1);
        }
        let mut by_parent: Vec<u32> = (1..parents.len() as u32).collect();
        by_parent.sort_unstable_by_key(|&node| (parents[node as usize], node));
        Self { parents, symbols, depths, by_parent }
    }

    pub fn nodes(&self) -> usize {
        self.parents.len()
    }

    pub fn parent(&self, node: usize) -> usize {
        self.parents[node] as usize
    }

    pub fn symbol(&self, node: usize) -> Symbol {
        self.symbols[node]
    }

    pub fn depth(&self, node: usize) -> usize {
        self.depths[node] as usize
    }

    /// A node's children among the nodes up to `newest`.
    pub fn children(&self, node: usize, newest: usize) -> &[u32] {
        let before = |limit: (usize, usize)| {
            self.by_parent.partition_point(|&child| (self.parent(child as usize), child as usize) < limit)
        };
        &self.by_parent[before((node, 0))..before((node, newest + 1))]
    }

    /// The nodes from the root down to this one.
    pub fn path(&self, node: usize) -> Vec<usize> {
        let upwards = std::iter::successors(Some(node), |&node| (node != ROOT).then(|| self.parent(node)));
        let mut path: Vec<usize> = upwards.collect();
        path.reverse();
        path
    }

    /// The symbols of a node's phrase.
    pub fn phrase(&self, node: usize) -> Vec<Symbol> {
        self.path(node)[1..].iter().map(|&node| self.symbol(node)).collect()
    }
}
