//! Ways to find the longest match. All find the same one, and differ in which starts they try.

use super::{Match, Search, buckets::Buckets};
use crate::text::symbols::Symbol;

/// A search gives up after this many comparisons, which take some seconds.
pub const MOST_COMPARISONS: u64 = 4_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Chains of up to four symbols, and a quick test that rules most starts out.
    Tuned,
    /// Every start in the window.
    Linear,
    /// The list of the places where the next symbol stands.
    Lists,
    /// The chain of the places whose two symbols hash as the next two do, and then the list.
    Hash,
}

pub struct Finder {
    pub strategy: Strategy,
    /// The text's positions by their first few symbols, the longest prefix first.
    pub by_prefix: Vec<Buckets>,
}

impl Finder {
    pub fn new(text: &[Symbol], strategy: Strategy) -> Self {
        let prefixes: &[usize] = match strategy {
            Strategy::Tuned => &[4, 2, 1],
            Strategy::Linear => &[],
            Strategy::Lists => &[1],
            Strategy::Hash => &[2, 1],
        };
        Self { strategy, by_prefix: prefixes.iter().map(|&prefix| Buckets::new(text, prefix)).collect() }
    }

    /// Adds to `comparisons` each pair of symbols that it compares, and tells `tried` of each start, which the
    /// tuned strategy may report as no match once it is ruled out. Gives `None` after too many comparisons.
    pub fn longest_match(&self, search: Search, comparisons: &mut u64, tried: &mut impl FnMut(Match)) -> Option<Match> {
        let mut limit = search.limit();
        if self.strategy == Strategy::Linear && limit > 0 {
            return self.first_longest(search, (1..search.reach() + 1).rev(), limit, comparisons, tried);
        }
        // Long prefixes have the fewest starts. If none matches, no match is as long as that prefix.
        for buckets in &self.by_prefix {
            if limit < buckets.prefix {
                continue;
            }
            let starts = buckets.in_window(buckets.group_at(search.text, search.cursor), search);
            let distances = starts.iter().map(|&start| search.cursor - start as usize);
            let best = self.first_longest(search, distances, limit, comparisons, tried)?;
            if best.length >= buckets.prefix {
                return Some(best);
            }
            limit = buckets.prefix - 1;
        }
        Some(Match::default())
    }

    /// Tries the starts, which come farthest first, in order of preference until one matches up to `limit`.
    fn first_longest(
        &self,
        search: Search,
        mut distances: impl DoubleEndedIterator<Item = usize>,
        limit: usize,
        comparisons: &mut u64,
        tried: &mut impl FnMut(Match),
    ) -> Option<Match> {
        let (mut best, mut count, is_tuned) = (Match::default(), *comparisons, self.strategy == Strategy::Tuned);
        let mut deciding = search.cursor;
        while let Some(distance) = if search.options.prefer_nearest { distances.next_back() } else { distances.next() }
        {
            count += 1;
            if count > MOST_COMPARISONS {
                return None;
            }
            if search.text[deciding] != search.text[deciding - distance] {
                tried(Match { distance, length: 0 });
                continue;
            }
            let found = search.match_at(distance);
            count += search.limit_at(distance).min(found.length + 1) as u64 - u64::from(!is_tuned);
            tried(found);
            if found.length > best.length {
                best = found;
                // To be longer, a match must agree at the place where this one stops.
                deciding = search.cursor + if is_tuned { best.length } else { 0 };
            }
            if best.length >= limit {
                break;
            }
        }
        *comparisons = count;
        Some(best)
    }
}
