//! How well two groupings of the same things agree.

use std::collections::BTreeMap;

/// The adjusted Rand index: 1 if both put the same pairs together, and about 0 if they agree only by chance.
pub fn adjusted_rand_index(first: &[usize], second: &[usize]) -> f64 {
    let pairs = |count: usize| count as f64 * (count as f64 - 1.0) / 2.0;
    let pairs_together = |group: &dyn Fn(usize) -> (usize, usize)| {
        let mut sizes: BTreeMap<(usize, usize), usize> = BTreeMap::new();
        (0..first.len()).for_each(|thing| *sizes.entry(group(thing)).or_default() += 1);
        sizes.into_values().map(pairs).sum::<f64>()
    };
    let (in_first, in_second) =
        (pairs_together(&|thing| (first[thing], 0)), pairs_together(&|thing| (0, second[thing])));
    let in_both = pairs_together(&|thing| (first[thing], second[thing]));
    let (by_chance, most) = (in_first * in_second / pairs(first.len()).max(1.0), (in_first + in_second) / 2.0);
    if most == by_chance { 1.0 } else { (in_both - by_chance) / (most - by_chance) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_examples() {
        assert_eq!(adjusted_rand_index(&[0, 0, 1, 1], &[5, 5, 2, 2]), 1.0);
        assert!((adjusted_rand_index(&[0, 0, 1, 1], &[0, 0, 1, 2]) - 4.0 / 7.0).abs() < 1e-12);
        assert!((adjusted_rand_index(&[0, 0, 1, 1], &[0, 1, 0, 1]) + 0.5).abs() < 1e-12);
    }
}
