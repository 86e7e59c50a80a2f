//! The full chain: for every state that a text has, what came next.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Counts;
use crate::text::symbols::Symbol;

pub const LONGEST_ORDER: usize = 12;
pub const MOST_STATES: usize = 100_000;
/// A cell is a state with a symbol that followed it.
pub const MOST_CELLS: usize = 500_000;

pub struct State {
    /// Oldest first.
    pub symbols: Vec<Symbol>,
    pub next: Counts,
}

pub struct Chain {
    pub order: usize,
    /// The size of the alphabet.
    pub symbols: usize,
    /// The length of the text.
    pub length: usize,
    /// Sorted from their newest symbol back, so that states that end alike stand together.
    pub states: Vec<State>,
}

impl Chain {
    /// Gives `None` if there are too many states or cells.
    pub fn count(text: &[Symbol], symbols: usize, order: usize) -> Option<Self> {
        Self::count_outside(text, symbols, order, 0..0)
    }

    /// Leaves out the symbols at some positions, so that they can be predicted fairly.
    pub fn count_outside(text: &[Symbol], symbols: usize, order: usize, held_out: Range<usize>) -> Option<Self> {
        let mut windows: FxHashMap<&[Symbol], u32> = FxHashMap::default();
        for position in (order..text.len()).filter(|position| !held_out.contains(position)) {
            *windows.entry(&text[position - order..=position]).or_default() += 1;
            if windows.len() > MOST_CELLS {
                return None;
            }
        }
        let mut cells: Vec<(&[Symbol], u32)> = windows.into_iter().collect();
        cells.sort_unstable_by(|(a, _), (b, _)| newest_first(&a[..order], &b[..order]).then(a[order].cmp(&b[order])));
        let state = |cells: &[(&[Symbol], u32)]| State {
            symbols: cells[0].0[..order].to_vec(),
            next: Counts(cells.iter().map(|&(window, count)| (window[order], count)).collect()),
        };
        let states: Vec<State> = cells.chunk_by(|(a, _), (b, _)| a[..order] == b[..order]).map(state).collect();
        (states.len() <= MOST_STATES).then_some(Self { order, symbols, length: text.len() - held_out.len(), states })
    }

    pub fn find(&self, symbols: &[Symbol]) -> Option<usize> {
        self.states.binary_search_by(|state| newest_first(&state.symbols, symbols)).ok()
    }

    pub fn ln_length(&self) -> f64 {
        libm::log(self.length.max(2) as f64)
    }

    /// Half of a class's free parameters: (|A| − 1) / 2.
    pub fn threshold(&self) -> f64 {
        self.symbols.saturating_sub(1) as f64 / 2.0
    }

    /// What the BIC charges for a class.
    pub fn penalty(&self) -> f64 {
        self.threshold() * self.ln_length()
    }

    pub fn pooled(&self, states: Range<usize>) -> Counts {
        Counts::pooled(self.states[states].iter().map(|state| &state.next))
    }

    /// Splits states that share their last `depth` symbols by the symbol before those.
    pub fn split(&self, states: Range<usize>, depth: usize) -> Vec<(Symbol, Range<usize>)> {
        let older = |state: &State| state.symbols[self.order - 1 - depth];
        let mut end = states.start;
        let part = |same: &[State]| {
            end += same.len();
            (older(&same[0]), end - same.len()..end)
        };
        self.states[states].chunk_by(|a, b| older(a) == older(b)).map(part).collect()
    }
}

fn newest_first(a: &[Symbol], b: &[Symbol]) -> std::cmp::Ordering {
    a.iter().rev().cmp(b.iter().rev())
}
