//! What a source's probabilities say about the bits that it needs.

/// The entropy of symbols with these weights, in bits a symbol: −Σ p log₂ p.
pub fn entropy(weights: &[u64]) -> f64 {
    let total = weights.iter().sum::<u64>() as f64;
    let shares = weights.iter().filter(|&&weight| weight > 0).map(|&weight| weight as f64 / total);
    shares.fold(0.0, |bits, share| bits + share * libm::log2(1.0 / share))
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
