//! A text's positions, grouped by the symbols that start there.
//!
//! A textbook links each group into a chain as the window slides. Here the whole text is known, so each
//! chain lies in one piece of an array, and the window picks out a part of it.

use super::Search;
use crate::{codec::bits::width_of, text::symbols::Symbol};

pub struct Buckets {
    /// How many symbols decide the group. One symbol is its own group, and more are hashed.
    pub prefix: usize,
    hash_bits: usize,
    /// Where each group begins in `positions`, and then where the last one ends.
    bounds: Vec<u32>,
    /// In order within each group.
    positions: Vec<u32>,
}

impl Buckets {
    pub fn new(text: &[Symbol], prefix: usize) -> Self {
        let (hash_bits, count) = (width_of(text.len()).clamp(1, 16), text.windows(prefix).len());
        let groups = if prefix == 1 { text.iter().max().map_or(0, |&last| last as usize + 1) } else { 1 << hash_bits };
        let mut buckets = Self { prefix, hash_bits, bounds: vec![0; groups + 1], positions: vec![0; count] };
        for position in 0..count {
            let group = buckets.group_at(text, position);
            buckets.bounds[group] += 1;
        }
        (1..=groups).for_each(|group| buckets.bounds[group] += buckets.bounds[group - 1]);
        for position in (0..count).rev() {
            let group = buckets.group_at(text, position);
            buckets.bounds[group] -= 1;
            buckets.positions[buckets.bounds[group] as usize] = position as u32;
        }
        buckets
    }

    pub fn group_at(&self, text: &[Symbol], position: usize) -> usize {
        const GOLDEN_RATIO: u32 = 0x9e37_79b1;
        let mix = |hash: u32, &symbol: &Symbol| (hash.rotate_left(5) ^ symbol).wrapping_mul(GOLDEN_RATIO);
        match &text[position..][..self.prefix] {
            [symbol] => *symbol as usize,
            symbols => (symbols.iter().fold(0, mix) >> (32 - self.hash_bits)) as usize,
        }
    }

    /// A group's positions in the window, farthest first.
    pub fn in_window(&self, group: usize, search: Search) -> &[u32] {
        let positions = &self.positions[self.bounds[group] as usize..self.bounds[group + 1] as usize];
        let before = |limit: usize| positions.partition_point(|&position| (position as usize) < limit);
        &positions[before(search.cursor - search.reach())..before(search.cursor)]
    }
}
