//! The share of each byte in a message, and how far two such histograms are apart.

use std::sync::LazyLock;

pub struct Histogram {
    /// Each byte that occurs, in order, with its share p and p log₂ p.
    pub bars: Vec<(u8, f64, f64)>,
    counts: Vec<(u8, u16)>,
    length: u32,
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
    /// A message has under 2¹⁵ bytes.
    pub fn of(message: &[u8]) -> Self {
        let seen = (0..=u8::MAX).zip(count([message])).filter(|&(_, count)| count > 0);
        let counts: Vec<(u8, u16)> = seen.map(|(byte, count)| (byte, count as u16)).collect();
        let shares = counts.iter().map(|&(byte, count)| (byte, f64::from(count) / message.len() as f64));
        let bars = shares.map(|(byte, share)| (byte, share, p_log_p(share))).collect();
        Self { bars, counts, length: message.len() as u32 }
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

    /// The same divergence from each of many others, tuned. Over one denominator the shares are whole numbers,
    /// whose logarithms can be looked up.
    pub fn distances<'a>(&self, others: impl Iterator<Item = &'a Self>) -> Vec<f64> {
        fn n_log_n(number: u32) -> f64 {
            p_log_p(number.max(1).into())
        }
        static KNOWN: LazyLock<Vec<f64>> = LazyLock::new(|| (0..1 << 15).map(n_log_n).collect());
        let (known, mut own) = (&KNOWN[..], [0; 256]);
        let term = |number: u32| known.get(number as usize).copied().unwrap_or_else(|| n_log_n(number));
        self.counts.iter().for_each(|&(byte, count)| own[usize::from(byte)] = u32::from(count));
        let to = |other: &Self| {
            let mut overlap = 0.0;
            for &(byte, count) in &other.counts {
                let (p, q) = (own[usize::from(byte)] * other.length, u32::from(count) * self.length);
                overlap += term(p + q) - term(p) - term(q);
            }
            (1.0 - overlap / f64::from(2 * self.length * other.length)).max(0.0)
        };
        others.map(to).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::entropy;

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn the_tuned_divergence_agrees(a in "[a-f]{1,400}", b in "[d-k]{1,400}") {
            let [a, b] = [a, b].map(|message| Histogram::of(message.as_bytes()));
            proptest::prop_assert!((a.distances([&b].into_iter())[0] - a.jensen_shannon(&b)).abs() < 1e-12);
        }
    }

    #[test]
    fn the_divergence_is_that_of_the_definition() {
        let between = |a: &[u8], b: &[u8]| Histogram::of(a).jensen_shannon(&Histogram::of(b));
        assert_eq!([between(b"ab", b"baba"), between(b"ab", b"cd"), between(b"ab", b"bc")], [0.0, 1.0, 0.5]);
        let by_definition = entropy(&[4, 2, 2]) - (entropy(&[3, 1]) + 1.5) / 2.0;
        assert!((between(b"aaab", b"abcc") - by_definition).abs() < 1e-12);
    }
}
