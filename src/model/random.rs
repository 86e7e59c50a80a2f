//! Random numbers that are the same for a seed on every machine and in every release.

use rand_pcg::{Pcg32, rand_core::Rng};

pub struct Random(Pcg32);

impl Random {
    pub fn new(seed: u64) -> Self {
        // PCG's default stream.
        Self(Pcg32::new(seed, 0x0a02_bdbf_7bb3_c0a7))
    }

    /// The numbers below `count`, in an order of which each is equally likely.
    pub fn shuffled(&mut self, count: usize) -> Vec<usize> {
        let mut numbers: Vec<usize> = (0..count).collect();
        (1..count).rev().for_each(|last| numbers.swap(last, (self.fraction() * (last + 1) as f64) as usize));
        numbers
    }

    /// The place of one of these chances, which add up to 1.
    pub fn pick(&mut self, chances: impl Iterator<Item = f64>) -> usize {
        place_of(self.fraction(), chances)
    }

    /// A number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }
}

/// Where a dart between 0 and 1 lands among chances that are laid end to end.
pub fn place_of(dart: f64, chances: impl Iterator<Item = f64>) -> usize {
    let (mut place, mut passed) = (0, 0.0);
    for (candidate, chance) in chances.enumerate() {
        if chance > 0.0 && passed <= dart {
            place = candidate;
        }
        passed += chance;
    }
    place
}
