//! The tuned search for the usual options: the nearest of the longest matches, with overlap allowed.
//!
//! As in zlib, each position links to the last one whose first few symbols hash alike. Unlike zlib, it follows
//! a chain to the window's end, and so finds the very match that trying every start would.

use super::{Match, Options, Search, Shape};
use crate::{codec::bits::width_of, text::symbols::Symbol};

pub struct Chains(Chain<4>, Chain<3>, Chain<2>, Chain<1>);

impl Chains {
    pub fn suit(options: Options) -> bool {
        options.prefer_nearest && options.overlap
    }

    pub fn new(length: usize, options: Options) -> Self {
        let reach = options.window.min(length);
        Self(Chain::new(reach), Chain::new(reach), Chain::new(reach), Chain::new(reach))
    }

    /// Makes it try only so many starts of a chain, and so perhaps miss the longest match.
    #[must_use]
    pub fn with_patience(mut self, starts: usize) -> Self {
        (self.0.patience, self.1.patience) = (starts, starts);
        self
    }

    /// The cursor only moves on from call to call. A match that is too short to be written may be missed.
    pub fn longest_match(&mut self, search: Search, comparisons: &mut u64) -> Match {
        // Long prefixes have the fewest starts. If none matches, no match is as long as that prefix.
        let limit = search.limit();
        self.0
            .longest(search, limit, comparisons)
            .or_else(|| self.1.longest(search, limit.min(3), comparisons))
            .or_else(|| self.2.longest(search, limit.min(2), comparisons))
            .or_else(|| self.3.longest(search, limit.min(1), comparisons))
            .unwrap_or_default()
    }
}

/// Positions are kept as one more than they are, so that 0 ends a chain.
struct Chain<const PREFIX: usize> {
    /// The latest position of each hash.
    heads: Vec<u32>,
    /// The position before each one. It is a ring that is longer than the window.
    links: Vec<u32>,
    /// How many positions have been linked.
    linked: usize,
    patience: usize,
}

impl<const PREFIX: usize> Chain<PREFIX> {
    fn new(reach: usize) -> Self {
        let ring = 1 << width_of(reach);
        Self { heads: vec![0; ring.max(256)], links: vec![0; ring], linked: 0, patience: usize::MAX }
    }

    fn hash(&self, symbols: &[Symbol]) -> usize {
        const GOLDEN_RATIO: u32 = 0x9e37_79b1;
        let packed = symbols[..PREFIX].iter().fold(0_u32, |packed, &symbol| packed.rotate_left(8) ^ symbol);
        (packed.wrapping_mul(GOLDEN_RATIO) >> (32 - self.heads.len().trailing_zeros())) as usize
    }

    /// The best match of `PREFIX` to `limit` symbols, if there is one.
    fn longest(&mut self, search: Search, limit: usize, comparisons: &mut u64) -> Option<Match> {
        let Search { text, cursor, options } = search;
        let is_too_short = PREFIX < 4 && options.shape == Shape::Either && PREFIX < options.min_match;
        if limit < PREFIX || is_too_short {
            return None;
        }
        let (oldest, ring) = (cursor - search.reach(), self.links.len() - 1);
        let unlinked = self.linked.max(oldest);
        for (position, symbols) in (unlinked..cursor).zip(text[unlinked..].windows(PREFIX)) {
            let hash = self.hash(symbols);
            self.links[position & ring] = std::mem::replace(&mut self.heads[hash], position as u32 + 1);
        }
        self.linked = cursor;

        let ahead = &text[cursor..cursor + limit];
        let (mut best, mut count) = (Match { distance: 0, length: PREFIX - 1 }, 0);
        let mut link = self.heads[self.hash(ahead)] as usize;
        for _ in 0..self.patience {
            if link <= oldest || best.length == limit {
                break;
            }
            let start = link - 1;
            count += 1;
            // To be longer, a match must agree at the place where the best one stops.
            if text[start + best.length] == ahead[best.length] {
                let length = ahead.iter().zip(&text[start..]).take_while(|(a, b)| a == b).count();
                count += limit.min(length + 1) as u64;
                if length > best.length {
                    best = Match { distance: cursor - start, length };
                }
            }
            link = self.links[start & ring] as usize;
        }
        *comparisons += count;
        (best.distance > 0).then_some(best)
    }
}
