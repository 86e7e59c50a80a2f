//! Finds the same match as [`Search::starts`], but tries only starts that begin like the look-ahead.

use super::{Match, Search};
use crate::{codec::bits::width_of, text::symbols::Symbol};

pub struct Index {
    /// The text's positions by their first 4, 2 and 1 symbols.
    by_prefix: [Buckets; 3],
    pub comparisons: u64,
}

impl Index {
    pub fn new(text: &[Symbol]) -> Self {
        Self { by_prefix: [4, 2, 1].map(|prefix| Buckets::new(text, prefix)), comparisons: 0 }
    }

    pub fn longest_match(&mut self, search: Search) -> Match {
        // Long prefixes have the fewest starts. If none matches, no match is as long as that prefix.
        let mut limit = search.limit();
        for buckets in &self.by_prefix {
            if limit < buckets.prefix {
                continue;
            }
            let distances = buckets.starts_for(search).iter().map(|&start| search.cursor - start as usize);
            let best = if search.options.prefer_nearest {
                first_longest(search, distances.rev(), limit, &mut self.comparisons)
            } else {
                first_longest(search, distances, limit, &mut self.comparisons)
            };
            if best.length >= buckets.prefix {
                return best;
            }
            limit = buckets.prefix - 1;
        }
        Match::default()
    }
}

fn first_longest(search: Search, distances: impl Iterator<Item = usize>, limit: usize, comparisons: &mut u64) -> Match {
    let mut best = Match::default();
    for distance in distances {
        // To be longer, a match must agree at the place where the best one stopped.
        let deciding = search.cursor + best.length;
        *comparisons += 1;
        if search.text[deciding] != search.text[deciding - distance] {
            continue;
        }
        let found = search.match_at(distance);
        *comparisons += search.limit_at(distance).min(found.length + 1) as u64;
        if found.length > best.length {
            best = found;
        }
        if best.length >= limit {
            break;
        }
    }
    best
}

/// Positions grouped by a hash of their first `prefix` symbols, and in order within a group.
struct Buckets {
    prefix: usize,
    hash_bits: usize,
    /// Where each group begins in `positions`, and then where the last one ends.
    bounds: Vec<u32>,
    positions: Vec<u32>,
}

impl Buckets {
    fn new(text: &[Symbol], prefix: usize) -> Self {
        let hash_bits = width_of(text.len()).clamp(1, 16);
        let mut bounds = vec![0_u32; (1 << hash_bits) + 1];
        text.windows(prefix).for_each(|symbols| bounds[hash(symbols, hash_bits)] += 1);
        (1..bounds.len()).for_each(|group| bounds[group] += bounds[group - 1]);
        let mut positions = vec![0; text.windows(prefix).len()];
        for (position, symbols) in text.windows(prefix).enumerate().rev() {
            let slot = &mut bounds[hash(symbols, hash_bits)];
            *slot -= 1;
            positions[*slot as usize] = position as u32;
        }
        Self { prefix, hash_bits, bounds, positions }
    }

    /// The positions in the window that share the look-ahead's hash, farthest first.
    fn starts_for(&self, search: Search) -> &[u32] {
        let group = hash(&search.text[search.cursor..][..self.prefix], self.hash_bits);
        let positions = &self.positions[self.bounds[group] as usize..self.bounds[group + 1] as usize];
        let before = |limit: usize| positions.partition_point(|&position| (position as usize) < limit);
        &positions[before(search.cursor - search.reach())..before(search.cursor)]
    }
}

fn hash(symbols: &[Symbol], bits: usize) -> usize {
    const GOLDEN_RATIO: u32 = 0x9e37_79b1;
    let mixed = symbols.iter().fold(0_u32, |hash, &symbol| (hash.rotate_left(5) ^ symbol).wrapping_mul(GOLDEN_RATIO));
    (mixed >> (32 - bits)) as usize
}
