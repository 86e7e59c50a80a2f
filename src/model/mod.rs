//! What a source's probabilities say about the bits that it needs.

pub mod code;
pub mod english;
pub mod histogram;
pub mod markov;
pub mod random;

use crate::text::symbols::Symbol;

/// The entropy of symbols with these weights, in bits a symbol: −Σ p log₂ p.
pub fn entropy(weights: &[u64]) -> f64 {
    let total = weights.iter().sum::<u64>() as f64;
    let shares = weights.iter().filter(|&&weight| weight > 0).map(|&weight| weight as f64 / total);
    shares.fold(0.0, |bits, share| bits + share * libm::log2(1.0 / share))
}

/// The entropy of a text, in bits a symbol. Where its symbols are in groups, it is the mean over those.
pub fn entropy_in_groups(weights: &[u64], groups: &[Vec<Symbol>]) -> f64 {
    let total = weights.iter().sum::<u64>() as f64;
    let of_group = |group: &Vec<Symbol>| {
        let weights: Vec<u64> = group.iter().map(|&symbol| weights[symbol as usize]).collect();
        weights.iter().sum::<u64>() as f64 / total * entropy(&weights)
    };
    groups.iter().map(of_group).fold(0.0, |sum, bits| sum + bits)
}

/// The Kullback–Leibler divergence, Σ p log₂(p / q): the bits a symbol that are wasted by coding for
/// the chances `believed` when they are really `actual`.
pub fn divergence(actual: &[f64], believed: &[f64]) -> f64 {
    let pairs = actual.iter().zip(believed).filter(|(p, _)| **p > 0.0);
    pairs.fold(0.0, |bits, (p, q)| bits + p * libm::log2(p / q)).max(0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entropy_of_worked_examples() {
        assert_eq!(entropy(&[4, 2, 1, 1, 0]), 1.75);
        assert_eq!(entropy(&[7]), 0.0);
        assert_eq!(entropy(&[]), 0.0);
    }
}
