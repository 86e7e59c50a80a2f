//! How often each symbol came next.

use crate::text::symbols::Symbol;

/// The symbols are in order, and no count is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Counts(pub Vec<(Symbol, u32)>);

/// x ln x, of which every log-likelihood is made.
pub fn x_ln_x(count: u32) -> f64 {
    if count == 0 { 0.0 } else { f64::from(count) * libm::log(count.into()) }
}

impl Counts {
    pub fn pooled<'a>(all: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut cells: Vec<(Symbol, u32)> = all.into_iter().flat_map(|counts| counts.0.iter().copied()).collect();
        cells.sort_unstable();
        let sum = |same: &[(Symbol, u32)]| (same[0].0, same.iter().map(|cell| cell.1).sum());
        Self(cells.chunk_by(|a, b| a.0 == b.0).map(sum).collect())
    }

    pub fn total(&self) -> u32 {
        self.0.iter().map(|cell| cell.1).sum()
    }

    pub fn of(&self, symbol: Symbol) -> u32 {
        self.0.binary_search_by_key(&symbol, |cell| cell.0).map_or(0, |at| self.0[at].1)
    }

    pub fn chance(&self, symbol: Symbol) -> f64 {
        f64::from(self.of(symbol)) / f64::from(self.total().max(1))
    }

    /// Σ N(a) ln(N(a) / N): the logarithm of the chance that these counts give their own symbols.
    pub fn likelihood(&self) -> f64 {
        self.0.iter().map(|cell| x_ln_x(cell.1)).sum::<f64>() - x_ln_x(self.total())
    }

    /// The symbols from the commonest down. A tie goes to the earlier symbol.
    pub fn ranked(&self) -> Vec<(Symbol, u32)> {
        let mut cells = self.0.clone();
        cells.sort_unstable_by_key(|&(symbol, count)| (u32::MAX - count, symbol));
        cells
    }

    pub fn commonest(&self) -> Option<Symbol> {
        self.0.iter().rev().max_by_key(|cell| cell.1).map(|cell| cell.0)
    }
}
