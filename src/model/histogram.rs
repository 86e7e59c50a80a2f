//! The share of each byte in a message, and how far two such histograms are apart.

pub struct Histogram {
    /// Each byte that occurs, in order, with its share p and p log₂ p.
    pub bars: Vec<(u8, f64, f64)>,
}

/// How often each byte occurs.
pub fn count<'a>(messages: impl IntoIterator<Item = &'a [u8]>) -> Vec<u32> {
    let mut counts = vec![0; 256];
    messages.into_iter().flatten().for_each(|&byte| counts[usize::from(byte)] += 1);
    counts
}

fn p_log_p(share: f64) -> f64 {
    share * libm::log2(share)
}

impl Histogram {
    pub fn of(message: &[u8]) -> Self {
        let shares =
            (0..=u8::MAX).zip(count([message])).map(|(byte, count)| (byte, f64::from(count) / message.len() as f64));
        Self {
            bars: shares.filter(|&(_, share)| share > 0.0).map(|(byte, share)| (byte, share, p_log_p(share))).collect(),
        }
    }

    pub fn share(&self, byte: u8) -> f64 {
        self.bars.binary_search_by_key(&byte, |bar| bar.0).map_or(0.0, |found| self.bars[found].1)
    }

    /// The Jensen–Shannon divergence in bits: the entropy of the mean, less the mean of the entropies.
    /// It is 1 with no byte in common, and only the bytes in common lower it.
    pub fn jensen_shannon(&self, other: &Self) -> f64 {
        let (mut theirs, mut overlap) = (other.bars.iter().peekable(), 0.0);
        for &(byte, p, p_term) in &self.bars {
            while theirs.next_if(|bar| bar.0 < byte).is_some() {}
            if let Some(&(_, q, q_term)) = theirs.next_if(|bar| bar.0 == byte) {
                overlap += p_log_p(p + q) - p_term - q_term;
            }
        }
        (1.0 - overlap / 2.0).max(0.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::entropy;

    #[test]
    fn the_divergence_is_that_of_the_definition() {
        let between = |a: &[u8], b: &[u8]| Histogram::of(a).jensen_shannon(&Histogram::of(b));
        assert_eq!([between(b"ab", b"baba"), between(b"ab", b"cd"), between(b"ab", b"bc")], [0.0, 1.0, 0.5]);
        let by_definition = entropy(&[4, 2, 2]) - (entropy(&[3, 1]) + 1.5) / 2.0;
        assert!((between(b"aaab", b"abcc") - by_definition).abs() < 1e-12);
    }
}
