//! The context tree, after Csiszár and Talata (2006).
//!
//! A node is a context: the last few symbols. Its children look one symbol further back. From the bottom up,
//! children are kept only if they raise the BIC, so the model looks far back only where that pays.

use std::ops::Range;

use super::Chain;

pub struct Context {
    /// How many symbols it has.
    pub depth: usize,
    /// The states that end in it.
    pub states: Range<usize>,
    pub children: Vec<usize>,
    /// What the best leaves below it add to the log-likelihood, and how many they are.
    pub gain: f64,
    pub leaves_below: usize,
    /// Whether it keeps its children.
    pub is_split: bool,
}

/// Every context comes after its children, so the root is last.
pub struct ContextTree(pub Vec<Context>);

impl ContextTree {
    pub fn prune(chain: &Chain) -> Self {
        let mut tree = Self(Vec::new());
        tree.decide(chain, 0..chain.states.len(), 0);
        tree
    }

    /// Adds a context after all that lie below it. Returns the log-likelihood of its best leaves, and their number.
    fn decide(&mut self, chain: &Chain, states: Range<usize>, depth: usize) -> (f64, usize) {
        let (mut children, mut below, mut leaves_below) = (Vec::new(), 0.0, 0);
        for (_, part) in if depth < chain.order { chain.split(states.clone(), depth) } else { Vec::new() } {
            let (likelihood, leaves) = self.decide(chain, part, depth + 1);
            (below, leaves_below) = (below + likelihood, leaves_below + leaves);
            children.push(self.root());
        }
        let own = chain.pooled(states.clone()).likelihood();
        let gain = (below - own).max(0.0);
        let is_split = leaves_below > 1 && gain > (leaves_below - 1) as f64 * chain.penalty();
        self.0.push(Context { depth, states, children, gain, leaves_below, is_split });
        if is_split { (below, leaves_below) } else { (own, 1) }
    }

    pub fn root(&self) -> usize {
        self.0.len() - 1
    }

    /// The contexts that are left, from left to right.
    pub fn leaves(&self) -> Vec<&Context> {
        let (mut leaves, mut waiting) = (Vec::new(), vec![self.root()]);
        while let Some(context) = waiting.pop().map(|index| &self.0[index]) {
            match context.is_split {
                true => waiting.extend(context.children.iter().rev()),
                false => leaves.extend((!context.states.is_empty()).then_some(context)),
            }
        }
        leaves
    }
}
