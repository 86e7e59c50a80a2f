//! A source whose chances are known: samples of it, its entropy rate, and its distance from another.

use super::{Chain, Model};
use crate::{
    model::{divergence, random::Random},
    text::{symbols::Symbol, transitions::Transitions},
};

pub struct Source {
    pub table: Transitions,
    /// The share of the time that it spends in each state, in the long run.
    stationary: Vec<f64>,
}

impl Source {
    pub fn new(table: Transitions) -> Self {
        let states = table.rows_of_states.len();
        let mut shares = vec![1.0 / states as f64; states];
        for _ in 0..2000 {
            // Half stays behind, so that even a source that goes round in a cycle settles.
            let mut next: Vec<f64> = shares.iter().map(|share| share / 2.0).collect();
            for (state, share) in shares.iter().enumerate() {
                for (symbol, chance) in table.chances(state).iter().enumerate() {
                    next[table.state_after(state, symbol)] += share / 2.0 * chance;
                }
            }
            let change: f64 = shares.iter().zip(&next).map(|(old, new)| (old - new).abs()).sum();
            shares = next;
            if change < 1e-12 {
                break;
            }
        }
        Self { table, stationary: shares }
    }

    /// As digits. It starts as if it had been running for ever.
    pub fn sample(&self, length: usize, seed: u64) -> String {
        let mut random = Random::new(seed);
        let mut state = random.pick(self.stationary.iter().copied());
        let next = |_| {
            let symbol = random.pick(self.table.chances(state).iter().copied());
            state = self.table.state_after(state, symbol);
            char::from(b'0' + symbol as u8)
        };
        (0..length).map(next).collect()
    }

    /// In bits a symbol.
    pub fn entropy_rate(&self) -> f64 {
        let entropy =
            |chances: &[f64]| chances.iter().filter(|&&p| p > 0.0).map(|p| p * libm::log2(1.0 / p)).sum::<f64>();
        self.stationary.iter().enumerate().map(|(state, share)| share * entropy(self.table.chances(state))).sum()
    }

    /// Σ P(s) · D(P(·|s) ‖ Q(·|s)), in bits a symbol. Both have the same symbols and order.
    pub fn distance_to(&self, other: &Self) -> f64 {
        let visited = self.stationary.iter().enumerate().filter(|(_, share)| **share > 1e-9);
        visited.map(|(state, share)| share * divergence(self.table.chances(state), other.table.chances(state))).sum()
    }

    /// For each class of a model of a sample, the true classes of its states. `digit` undoes the sample's numbering.
    /// Gives `None` if the model's states are too short to tell.
    pub fn classes_in(&self, chain: &Chain, model: &Model, digit: &dyn Fn(Symbol) -> usize) -> Option<Vec<Vec<usize>>> {
        let older = chain.order.checked_sub(self.table.order)?;
        let mut found = vec![Vec::new(); model.classes.len()];
        for state in &chain.states {
            let number =
                state.symbols[older..].iter().fold(0, |number, &symbol| self.table.state_after(number, digit(symbol)));
            let Some(class) = model.class_after(&state.symbols) else { continue };
            let truth = self.table.class_of(number);
            if let Err(at) = found[class].binary_search(&truth) {
                found[class].insert(at, truth);
            }
        }
        Some(found)
    }

    /// Whether [`Source::classes_in`] is the true partition.
    pub fn is_found(&self, found: &[Vec<usize>]) -> bool {
        let mut all = found.concat();
        all.sort_unstable();
        found.len() == all.len() && all == self.table.classes()
    }
}
