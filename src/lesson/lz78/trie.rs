//! The trie that LZ78's tokens define, as it stands after any number of them.

use crate::codec::lz78::{ROOT, Token};

/// Node n is phrase n, which the nth token added.
pub struct Trie {
    parents: Vec<u32>,
    depths: Vec<u32>,
    /// Every node but the root, in order of parent and then of age.
    by_parent: Vec<u32>,
}

impl Trie {
    pub fn new(tokens: &[Token]) -> Self {
        let (mut parents, mut depths) = (vec![0], vec![0]);
        for token in tokens.iter().filter(|token| token.symbol.is_some()) {
            parents.push(token.index as u32);
            depths.push(depths[token.index] + 1);
        }
        let mut by_parent: Vec<u32> = (1..parents.len() as u32).collect();
        by_parent.sort_unstable_by_key(|&node| (parents[node as usize], node));
        Self { parents, depths, by_parent }
    }

    pub fn nodes(&self) -> usize {
        self.parents.len()
    }

    pub fn depth(&self, node: usize) -> usize {
        self.depths[node] as usize
    }

    /// A node's children among the nodes up to `newest`.
    pub fn children(&self, node: usize, newest: usize) -> Vec<usize> {
        let first = self.by_parent.partition_point(|&child| (self.parents[child as usize] as usize) < node);
        let children = self.by_parent[first..].iter().map(|&child| child as usize);
        children.take_while(|&child| self.parents[child] as usize == node && child <= newest).collect()
    }

    /// The nodes from the root down to this one.
    pub fn path(&self, node: usize) -> Vec<usize> {
        let upwards = std::iter::successors(Some(node), |&node| (node != ROOT).then(|| self.parents[node] as usize));
        let mut path: Vec<usize> = upwards.collect();
        path.reverse();
        path
    }
}
