//! The coder at any moment. Copies are kept at intervals, and the symbols since the nearest are replayed.

use crate::{
    codec::arithmetic::{self, Half, Interval, Shares, WINDOW},
    text::symbols::Text,
};

const STRIDE: usize = 256;

#[derive(Clone, Copy)]
pub struct State {
    pub interval: Interval,
    /// How often the window has been doubled, and how many of the latest times were on its middle.
    pub zooms: usize,
    pub owing: usize,
    /// Where the window starts, between 0 and 1.
    origin: f64,
}

impl State {
    const START: Self = Self { interval: Interval::WHOLE, zooms: 0, owing: 0, origin: 0.0 };

    /// Where a place in the window lies between 0 and 1. It is exact only for the first few symbols.
    pub fn absolute(&self, place: u64) -> f64 {
        self.origin + place as f64 / WINDOW as f64 * libm::exp2(-(self.zooms as f64))
    }

    /// The interval is 2 to the minus this wide.
    pub fn information(&self) -> f64 {
        self.zooms as f64 + libm::log2(WINDOW as f64 / (self.interval.high - self.interval.low) as f64)
    }

    /// How many bits have left.
    pub fn written(&self) -> usize {
        self.zooms - self.owing
    }

    pub fn narrow(&mut self, text: &Text, all: &[Shares], position: usize) {
        let shares = arithmetic::shares_for(all, &text.alphabet, text.symbols[position]);
        self.interval.narrow(shares, shares.place_of(text.symbols[position]));
    }

    pub fn zoom(&mut self) -> Option<Half> {
        let half = self.interval.zoom()?;
        // Past this, a number of 64 bits no longer changes.
        if self.zooms < 64 {
            self.origin = self.absolute(half.start());
        }
        (self.zooms, self.owing) = (self.zooms + 1, if half == Half::Middle { self.owing + 1 } else { 0 });
        Some(half)
    }

    /// Returns how many zooms the symbol takes.
    fn pass(&mut self, text: &Text, all: &[Shares], position: usize) -> usize {
        self.narrow(text, all, position);
        std::iter::from_fn(|| self.zoom()).count()
    }
}

pub struct Timeline {
    /// How many zooms each symbol takes.
    pub zooms: Vec<u8>,
    copies: Vec<State>,
}

impl Timeline {
    pub fn new(text: &Text, all: &[Shares]) -> Self {
        let (mut state, mut copies) = (State::START, vec![State::START]);
        let pass = |position: usize| {
            let zooms = state.pass(text, all, position);
            copies.extend((position + 1).is_multiple_of(STRIDE).then_some(state));
            zooms as u8
        };
        Self { zooms: (0..text.len()).map(pass).collect(), copies }
    }

    /// The coder before the symbol at a position.
    pub fn before(&self, text: &Text, all: &[Shares], position: usize) -> State {
        let mut state = self.copies[position / STRIDE];
        (position - position % STRIDE..position).for_each(|earlier| _ = state.pass(text, all, earlier));
        state
    }
}
