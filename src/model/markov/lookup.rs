//! A finished model: its classes, and the smallest tree that leads from a state to its class.

use std::ops::Range;

use super::{Chain, Counts};
use crate::text::symbols::Symbol;

#[derive(Debug, PartialEq)]
pub enum Branch {
    Class(usize),
    /// By the next symbol back, in order.
    Fork(Vec<(Symbol, Branch)>),
}

#[derive(Debug, PartialEq)]
pub struct Model {
    pub order: usize,
    /// The size of the alphabet.
    pub symbols: usize,
    /// In the order in which the tree's leaves first name them.
    pub classes: Vec<Counts>,
    pub root: Option<Branch>,
}

impl Model {
    /// States of the same label form a class. One with no label is too rare to have a class.
    pub fn new(chain: &Chain, labels: &[Option<usize>]) -> Self {
        let mut numbers = vec![None; labels.iter().flatten().max().map_or(0, |last| last + 1)];
        let mut members: Vec<Vec<&Counts>> = Vec::new();
        let mut classes = Vec::new();
        for (state, label) in chain.states.iter().zip(labels) {
            let class = label.map(|label| *numbers[label].get_or_insert(members.len()));
            members.extend((class == Some(members.len())).then(Vec::new));
            class.iter().for_each(|&class| members[class].push(&state.next));
            classes.push(class);
        }
        let root = Branch::over(chain, &classes, 0..classes.len(), 0);
        Self {
            order: chain.order,
            symbols: chain.symbols,
            classes: members.into_iter().map(Counts::pooled).collect(),
            root,
        }
    }

    /// The class of the state that `past` ends in.
    pub fn class_after(&self, past: &[Symbol]) -> Option<usize> {
        let (mut branch, mut older) = (self.root.as_ref()?, past[past.len().checked_sub(self.order)?..].iter().rev());
        loop {
            match branch {
                Branch::Class(class) => return Some(*class),
                Branch::Fork(ways) => {
                    branch = &ways[ways.binary_search_by_key(&older.next(), |way| Some(&way.0)).ok()?].1
                }
            }
        }
    }

    /// Each leaf's context, oldest symbol first, with its class.
    pub fn contexts(&self) -> Vec<(Vec<Symbol>, usize)> {
        let mut waiting: Vec<(Vec<Symbol>, &Branch)> = self.root.iter().map(|root| (Vec::new(), root)).collect();
        let mut contexts = Vec::new();
        while let Some((context, branch)) = waiting.pop() {
            match branch {
                Branch::Class(class) => contexts.push((context, *class)),
                Branch::Fork(ways) => {
                    waiting.extend(ways.iter().rev().map(|(symbol, way)| ([&[*symbol], &context[..]].concat(), way)))
                }
            }
        }
        contexts
    }
}

impl Branch {
    fn over(chain: &Chain, classes: &[Option<usize>], states: Range<usize>, depth: usize) -> Option<Self> {
        let first = *classes[states.clone()].first()?;
        if classes[states.clone()].iter().all(|&class| class == first) {
            return first.map(Self::Class);
        }
        let way = |(symbol, part)| Some((symbol, Self::over(chain, classes, part, depth + 1)?));
        Some(Self::Fork(chain.split(states, depth).into_iter().filter_map(way).collect()))
    }
}
