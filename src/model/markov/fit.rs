//! The three models of one text.

use std::ops::Range;

use super::{Chain, ContextTree, Counts, Merging, Model};

/// Merging starts from the states while their number, times that of their cells, is at most this.
/// Beyond it, it starts from the context tree's leaves.
const MOST_WORK: u64 = 500_000_000;

/// Which states share a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pooling {
    Minimal,
    Tree,
    Full,
}

impl Pooling {
    /// In the order of the option `model`. Files number them in this order too.
    pub const ALL: [Self; 3] = [Self::Minimal, Self::Tree, Self::Full];
}

pub struct Fit {
    pub chain: Chain,
    pub tree: ContextTree,
    /// The states of each class that merging starts with, and the length of their context.
    pub starts: Vec<(Range<usize>, usize)>,
    pub starts_from_leaves: bool,
    pub merging: Merging,
    models: [Model; 3],
}

impl Fit {
    /// A state that is seen fewer than `alpha` times gets no class, but in the tree, which pools it with others.
    /// Gives `None` if even the tree has too many leaves to merge.
    pub fn new(chain: Chain, alpha: usize) -> Option<Self> {
        let tree = ContextTree::prune(&chain);
        let leaves: Vec<_> = tree.leaves().iter().map(|leaf| (leaf.states.clone(), leaf.depth)).collect();
        let states: Vec<_> = (0..chain.states.len()).map(|state| (state..state + 1, chain.order)).collect();
        let frequent = |groups: &[(Range<usize>, usize)]| -> (Vec<_>, Vec<Counts>) {
            let counted = groups.iter().map(|group| (group.clone(), chain.pooled(group.0.clone())));
            counted.filter(|(_, counts)| counts.total() as usize >= alpha).unzip()
        };
        let is_quick = |counts: &[Counts]| {
            counts.len() as u64 * counts.iter().map(|counts| counts.0.len() as u64).sum::<u64>() <= MOST_WORK
        };

        let (states, counts) = frequent(&states);
        let starts_from_leaves = !is_quick(&counts);
        let (starts, counts) = if starts_from_leaves { frequent(&leaves) } else { (states.clone(), counts) };
        let merging = is_quick(&counts).then(|| Merging::run(&chain, counts))?;
        let owners = merging.owners_after(merging.merges.len());
        let model = |groups: &[(Range<usize>, usize)], label: &dyn Fn(usize) -> usize| {
            let mut labels = vec![None; chain.states.len()];
            groups.iter().enumerate().for_each(|(group, (states, _))| labels[states.clone()].fill(Some(label(group))));
            Model::new(&chain, &labels)
        };
        let models = [model(&starts, &|start| owners[start]), model(&leaves, &|own| own), model(&states, &|own| own)];
        Some(Self { chain, tree, starts, starts_from_leaves, merging, models })
    }

    pub fn model(&self, pooling: Pooling) -> &Model {
        &self.models[pooling as usize]
    }

    /// The published price of a model: 32 bits a parameter, and an index for each leaf of its tree.
    pub fn formula_bits(&self, pooling: Pooling) -> f64 {
        let (model, symbols) = (self.model(pooling), self.chain.symbols as f64);
        let (classes, leaves) = (model.classes.len() as f64, model.contexts().len() as f64);
        let (parameters, index) = (32.0 * (symbols - 1.0).max(0.0), |count: f64| libm::log2(count.max(1.0)).ceil());
        match pooling {
            Pooling::Full => libm::pow(symbols, self.chain.order as f64) * parameters,
            Pooling::Tree => classes * parameters + leaves * index(leaves),
            Pooling::Minimal => classes * parameters + leaves * (index(leaves) + index(classes)),
        }
    }

    /// The BIC before any merge, and after each.
    pub fn scores(&self) -> Vec<f64> {
        let (chain, merging) = (&self.chain, &self.merging);
        let first: f64 =
            merging.classes[..merging.starts()].iter().map(|class| class.likelihood() - chain.penalty()).sum();
        let gains = merging.merges.iter().map(|pair| chain.penalty() - pair.distance * chain.ln_length());
        gains.fold(vec![first], |mut scores, gain| {
            scores.push(scores[scores.len() - 1] + gain);
            scores
        })
    }
}
