//! The minimal partition, after García and González-López (2010): merge the two closest classes while
//! that raises the BIC.
//!
//! The distance between two classes is the log-likelihood that pooling them loses, over ln n. The BIC rises
//! exactly while it is under (|A| − 1) / 2. Of pairs equally close, the one whose younger class is older goes first.
//!
//! A queue holds each class's nearest among the older ones. An entry is worked out again only when it
//! comes to the front and that neighbour has been merged away.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Chain, Counts, counts::x_ln_x};
use crate::meter::Progress;

/// Two classes, the older first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub classes: [usize; 2],
    pub distance: f64,
}

pub struct Merging {
    /// The classes that it starts with, and then one for each merge.
    pub classes: Vec<Counts>,
    pub merges: Vec<Pair>,
    /// The closest pair that is left, if there is one.
    pub refused: Option<Pair>,
}

impl Merging {
    pub fn run(chain: &Chain, starts: Vec<Counts>) -> Self {
        let (mut pool, mut progress) = (Pool::new(chain), Progress::new(2 * starts.len()));
        for counts in starts {
            pool.add(counts);
            progress.advance(1);
        }
        let mut merges = Vec::new();
        loop {
            match pool.closest() {
                Some(pair) if pair.distance < chain.threshold() => {
                    pair.classes.iter().for_each(|&class| pool.remove(class));
                    pool.add(Counts::pooled(pair.classes.map(|class| &pool.classes[class])));
                    merges.push(pair);
                    progress.advance(1);
                }
                refused => return Self { classes: pool.classes, merges, refused },
            }
        }
    }

    /// How many classes it starts with.
    pub fn starts(&self) -> usize {
        self.classes.len() - self.merges.len()
    }

    /// The class that each starting class is in, after this many merges.
    pub fn owners_after(&self, merges: usize) -> Vec<usize> {
        let mut owners: Vec<usize> = (0..self.starts() + merges).collect();
        for (merge, pair) in self.merges[..merges].iter().enumerate().rev() {
            pair.classes.iter().for_each(|&class| owners[class] = owners[self.starts() + merge]);
        }
        owners.truncate(self.starts());
        owners
    }
}

/// The classes that are not merged yet.
struct Pool {
    classes: Vec<Counts>,
    /// Each of them with its total, oldest first.
    totals: Vec<(u32, u32)>,
    /// For each symbol, each of them that it follows, with the count. Most pairs share few symbols.
    followed: Vec<Vec<(u32, u32)>>,
    /// A distance's bits, which sort as it does, the younger class and the older.
    queue: BinaryHeap<Reverse<(u64, usize, usize)>>,
    /// What each class gives back through the symbols that it shares with another. All 0 between searches.
    shared: Vec<f64>,
    /// x ln x of small counts.
    known: Vec<f64>,
    ln_length: f64,
}

impl Pool {
    fn new(chain: &Chain) -> Self {
        Self {
            classes: Vec::new(),
            totals: Vec::new(),
            followed: vec![Vec::new(); chain.symbols],
            queue: BinaryHeap::new(),
            shared: Vec::new(),
            known: (0..=chain.length.min(1 << 18) as u32).map(x_ln_x).collect(),
            ln_length: chain.ln_length(),
        }
    }

    fn add(&mut self, counts: Counts) {
        let class = self.classes.len();
        counts.0.iter().for_each(|&(symbol, count)| self.followed[symbol as usize].push((class as u32, count)));
        self.totals.push((class as u32, counts.total()));
        self.classes.push(counts);
        self.shared.push(0.0);
        self.queue_nearest(class);
    }

    fn remove(&mut self, class: usize) {
        let drop_from = |list: &mut Vec<(u32, u32)>| _ = list.remove(older(list, class).len());
        self.classes[class].0.iter().for_each(|&(symbol, _)| drop_from(&mut self.followed[symbol as usize]));
        drop_from(&mut self.totals);
    }

    fn holds(&self, class: usize) -> bool {
        self.totals.binary_search_by_key(&(class as u32), |entry| entry.0).is_ok()
    }

    fn closest(&mut self) -> Option<Pair> {
        loop {
            let Reverse((distance, younger, older)) = self.queue.pop()?;
            match (self.holds(younger), self.holds(older)) {
                (true, true) => return Some(Pair { classes: [older, younger], distance: f64::from_bits(distance) }),
                (true, false) => self.queue_nearest(younger),
                (false, _) => {}
            }
        }
    }

    /// Pooling loses the mixing of the two totals, less the mixing of each symbol's two counts.
    fn queue_nearest(&mut self, class: usize) {
        let x_ln_x = |count: u32| self.known.get(count as usize).copied().unwrap_or_else(|| x_ln_x(count));
        let mixing = |a: u32, b: u32| x_ln_x(a + b) - x_ln_x(a) - x_ln_x(b);
        for &(symbol, count) in &self.classes[class].0 {
            for &(other, its_count) in older(&self.followed[symbol as usize], class) {
                self.shared[other as usize] += mixing(count, its_count);
            }
        }
        let (total, mut least, mut nearest) = (self.classes[class].total(), f64::MAX, None);
        for &(other, its_total) in older(&self.totals, class) {
            let loss = mixing(total, its_total) - std::mem::take(&mut self.shared[other as usize]);
            // Rounding leaves a trace where the chances are the same.
            let loss = if loss < 1e-9 { 0.0 } else { loss };
            if loss < least {
                (least, nearest) = (loss, Some(other as usize));
            }
        }
        self.queue.extend(nearest.map(|nearest| Reverse(((least / self.ln_length).to_bits(), class, nearest))));
    }
}

fn older(list: &[(u32, u32)], class: usize) -> &[(u32, u32)] {
    &list[..list.partition_point(|entry| (entry.0 as usize) < class)]
}
