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

    /// A number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }
}
