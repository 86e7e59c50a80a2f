//! Builds a Huffman tree: join the two lightest trees until one is left.
//!
//! Equal weights leave a choice. Every choice gives the same total length but other codes, and
//! textbooks choose differently, so the [`Options`] settle each one.
//!
//! Each group of the alphabet gets a tree of its own. Only words and separators make two.

use std::{cmp::Reverse, collections::BinaryHeap, ops::Range};

use super::Order;
use crate::{
    codec::bits::{BitReader, Bits},
    text::symbols::{Alphabet, Symbol},
};

/// Which of two equal leaves is taken first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeafOrder {
    FirstSeen,
    LastSeen,
    /// By the symbols' UTF-8 bytes.
    Sorted,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub leaves: LeafOrder,
    /// Whether a new tree queues before, not after, all trees of its weight.
    pub merged_first: bool,
    /// Whether the 0 branch goes to the tree taken first, not second.
    pub zero_first: bool,
    /// How the finished tree is rearranged, if it is.
    pub canonical: Option<Order>,
}

impl Options {
    pub const USUAL: Self =
        Self { leaves: LeafOrder::FirstSeen, merged_first: false, zero_first: true, canonical: None };
}

/// A node's number. The leaves come first, numbered as their symbols, and then the joins in order.
pub type Node = usize;

#[derive(Clone, Debug)]
pub struct Tree {
    weights: Vec<u64>,
    /// Among nodes of equal weight, the one of lowest rank is taken first.
    ranks: Vec<isize>,
    parents: Vec<Option<Node>>,
    /// The 0 branch and the 1 branch of each join.
    joins: Vec<[Node; 2]>,
    pub groups: Vec<Group>,
}

#[derive(Clone, Debug)]
pub struct Group {
    pub leaves: Vec<Symbol>,
    /// Its joins, counted from the first join of all.
    pub joins: Range<usize>,
    pub root: Node,
}

impl Tree {
    /// `weights` has one weight for each symbol of the alphabet.
    pub fn build(weights: &[u64], alphabet: &Alphabet, options: Options) -> Self {
        Self::build_with(weights, alphabet, options, &[])
    }

    /// As [`Tree::build`], with some ties settled otherwise. Each choice is the number of a join and its two trees.
    pub fn build_with(weights: &[u64], alphabet: &Alphabet, options: Options, choices: &[[usize; 3]]) -> Self {
        Self::of_groups(weights, leaf_ranks(alphabet, options.leaves), alphabet.groups(), options, choices)
    }

    /// The usual tree over things that are only numbered. There is at least one.
    pub fn of_weights(weights: &[u64]) -> Self {
        let leaves = 0..weights.len() as Symbol;
        Self::of_groups(
            weights,
            leaves.clone().map(|leaf| leaf as isize).collect(),
            vec![leaves.collect()],
            Options::USUAL,
            &[],
        )
    }

    fn of_groups(
        weights: &[u64],
        ranks: Vec<isize>,
        groups: Vec<Vec<Symbol>>,
        options: Options,
        choices: &[[usize; 3]],
    ) -> Self {
        let mut tree = Self {
            weights: weights.to_vec(),
            ranks,
            parents: vec![None; weights.len()],
            joins: Vec::new(),
            groups: Vec::new(),
        };
        for leaves in groups {
            let first_join = tree.joins.len();
            let root = tree.join_all(&leaves, options, choices);
            tree.groups.push(Group { leaves, joins: first_join..tree.joins.len(), root });
        }
        tree
    }

    /// Returns the root. There is at least one leaf.
    fn join_all(&mut self, leaves: &[Symbol], options: Options, choices: &[[usize; 3]]) -> Node {
        let leaves = leaves.iter().map(|&leaf| leaf as Node);
        let mut queue: BinaryHeap<_> = leaves.map(|leaf| Reverse((self.priority(leaf), leaf))).collect();
        loop {
            let (first, second) = match choices.iter().find(|choice| choice[0] == self.joins.len()) {
                Some(&[_, first, second]) => {
                    queue.retain(|Reverse((_, tree))| ![first, second].contains(tree));
                    (first, second)
                }
                None => {
                    let Reverse((_, first)) = queue.pop().expect("a join leaves a tree");
                    let Some(Reverse((_, second))) = queue.pop() else { return first };
                    (first, second)
                }
            };
            let joined = self.join(first, second, options);
            queue.push(Reverse((self.priority(joined), joined)));
        }
    }

    /// Hangs two other nodes under a join.
    pub(super) fn rejoin(&mut self, join: Node, [zero, one]: [Node; 2]) {
        let index = join - self.leaves();
        (self.parents[zero], self.parents[one], self.joins[index]) = (Some(join), Some(join), [zero, one]);
        self.weights[join] = self.weights[zero] + self.weights[one];
    }

    fn join(&mut self, first: Node, second: Node, options: Options) -> Node {
        let joined = self.weights.len();
        self.weights.push(self.weights[first] + self.weights[second]);
        self.ranks.push(if options.merged_first { -(joined as isize) } else { joined as isize });
        self.parents.push(None);
        self.parents[first] = Some(joined);
        self.parents[second] = Some(joined);
        self.joins.push(if options.zero_first { [first, second] } else { [second, first] });
        joined
    }

    fn priority(&self, node: Node) -> (u64, isize) {
        (self.weights[node], self.ranks[node])
    }

    pub fn sort_heaviest_first(&self, nodes: &mut [Node]) {
        super::sort_heaviest_first(nodes, &self.weights);
    }

    pub fn leaves(&self) -> usize {
        self.weights.len() - self.joins.len()
    }

    pub fn joins(&self) -> usize {
        self.joins.len()
    }

    pub fn nodes(&self) -> usize {
        self.weights.len()
    }

    /// The number of the group that a node is in.
    pub fn group_of(&self, node: Node) -> usize {
        let root = self.path(node)[0];
        self.groups.iter().take_while(|group| group.root != root).count()
    }

    /// A group's nodes at each depth, from left to right.
    pub fn levels(&self, group: &Group) -> Vec<Vec<Node>> {
        let below = |level: &Vec<Node>| {
            let children: Vec<Node> = level.iter().filter_map(|&node| self.branches(node)).flatten().collect();
            (!children.is_empty()).then_some(children)
        };
        std::iter::successors(Some(vec![group.root]), below).collect()
    }

    pub fn weight(&self, node: Node) -> u64 {
        self.weights[node]
    }

    pub fn is_leaf(&self, node: Node) -> bool {
        node < self.leaves()
    }

    /// A join's 0 branch and 1 branch.
    pub fn branches(&self, node: Node) -> Option<[Node; 2]> {
        Some(self.joins[node.checked_sub(self.leaves())?])
    }

    /// The trees in a group's queue after this many joins in all, in the order in which they would be taken.
    pub fn queue_after(&self, group: &Group, joins: usize) -> Vec<Node> {
        let nodes = self.leaves() + joins;
        let made = group.leaves.iter().map(|&leaf| leaf as Node).chain(self.leaves() + group.joins.start..nodes);
        let mut queue: Vec<Node> =
            made.filter(|&node| self.parents[node].is_none_or(|parent| parent >= nodes)).collect();
        // Only a student's choice takes trees out of the order of their priorities.
        queue.sort_unstable_by_key(|&node| (self.parents[node], self.priority(node)));
        queue
    }

    /// The nodes from the root down to this one.
    pub fn path(&self, node: Node) -> Vec<Node> {
        let mut path: Vec<Node> = std::iter::successors(Some(node), |&node| self.parents[node]).collect();
        path.reverse();
        path
    }

    /// The bit on the branch into this node. A lone symbol has no branch, and takes a 0.
    pub fn bit_into(&self, node: Node) -> bool {
        self.parents[node].and_then(|parent| self.branches(parent)).is_some_and(|[_, one]| one == node)
    }

    /// The bits on the way from the root to a node.
    pub fn code(&self, node: Node) -> Vec<bool> {
        let is_lone = self.is_leaf(node) && self.parents[node].is_none();
        self.path(node)[usize::from(!is_lone)..].iter().map(|&node| self.bit_into(node)).collect()
    }

    /// Appends [`Tree::code`].
    pub fn write_code(&self, node: Node, bits: &mut Bits) {
        if let Some(parent) = self.parents[node].filter(|&parent| self.parents[parent].is_some()) {
            self.write_code(parent, bits);
        }
        bits.push(self.bit_into(node));
    }

    /// Follows bits down a tree of one group.
    pub fn read_leaf(&self, reader: &mut BitReader) -> Option<Node> {
        let mut node = self.nodes() - 1;
        loop {
            let bit = reader.bit()?;
            node = self.branches(node).map_or(node, |branches| branches[usize::from(bit)]);
            if self.is_leaf(node) {
                return Some(node);
            }
        }
    }

    /// The sum of weight × code length over all symbols.
    pub fn cost(&self) -> u64 {
        (0..self.leaves()).map(|leaf| self.weights[leaf] * self.code(leaf).len() as u64).sum()
    }
}

fn leaf_ranks(alphabet: &Alphabet, order: LeafOrder) -> Vec<isize> {
    let mut leaves: Vec<Symbol> = (0..alphabet.len() as Symbol).collect();
    match order {
        LeafOrder::FirstSeen => {}
        LeafOrder::LastSeen => leaves.reverse(),
        LeafOrder::Sorted => leaves = alphabet.sorted(),
    }
    let mut ranks = vec![0; leaves.len()];
    for (rank, symbol) in leaves.into_iter().enumerate() {
        ranks[symbol as usize] = rank as isize;
    }
    ranks
}
