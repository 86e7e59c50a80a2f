//! k-medoids, in which each group's centre is one of its own members.
//!
//! PAM swaps a medoid for another member while that lowers the total distance, and needs the distance of
//! every pair. CLARA runs it on a few small samples, and keeps the medoids that suit the whole set best.

use crate::model::random::Random;

/// Gives the distances from one member to some others.
pub type Distances<'a> = &'a dyn Fn(usize, &[usize]) -> Vec<f64>;

/// A smaller gain is rounding error.
const NEGLIGIBLE: f64 = 1e-9;

pub struct Plan {
    pub k: usize,
    pub samples: usize,
    pub sample_size: usize,
}

impl Plan {
    /// As Kaufman and Rousseeuw advise.
    pub fn usual(k: usize) -> Self {
        Self { k, samples: 5, sample_size: 40 + 2 * k }
    }
}

/// What came of one sample.
pub struct Attempt {
    pub sample: Vec<usize>,
    /// The medoids at the start and after each swap, with the sample's total distance from them.
    pub stages: Vec<(Vec<usize>, f64)>,
    /// The group of each member of the whole set, and their total distance.
    pub labels: Vec<usize>,
    pub cost: f64,
}

impl Attempt {
    pub fn medoids(&self) -> &[usize] {
        &self.stages[self.stages.len() - 1].0
    }
}

/// The first of the cheapest.
pub fn best(attempts: &[Attempt]) -> usize {
    (0..attempts.len()).min_by(|&a, &b| attempts[a].cost.total_cmp(&attempts[b].cost)).unwrap_or(0)
}

/// `plan.k` is from 1 to `members`. `on_attempt` is called after each sample.
pub fn run(
    members: usize,
    distances_from: Distances,
    plan: &Plan,
    random: &mut Random,
    on_attempt: &mut dyn FnMut(),
) -> Vec<Attempt> {
    let attempt = |_| {
        let mut sample = random.shuffled(members);
        sample.truncate(plan.sample_size);
        let mut distances: Vec<Vec<f64>> = Vec::new();
        for (nth, &member) in sample.iter().enumerate() {
            let to_earlier = distances_from(member, &sample[..nth]);
            distances.iter_mut().zip(&to_earlier).for_each(|(row, &distance)| row.push(distance));
            distances.push([to_earlier, vec![0.0]].concat());
        }
        let in_set =
            |(medoids, cost): (Vec<usize>, f64)| (medoids.into_iter().map(|medoid| sample[medoid]).collect(), cost);
        let stages: Vec<(Vec<usize>, f64)> = pam(&distances, plan.k).into_iter().map(in_set).collect();

        let medoids = &stages[stages.len() - 1].0;
        let nearest = (0..members).map(|member| two_nearest(distances_from(member, medoids).into_iter()));
        let (labels, distances): (Vec<usize>, Vec<f64>) = nearest.map(|(group, near, _)| (group, near)).unzip();
        on_attempt();
        Attempt { sample, stages, labels, cost: distances.iter().sum() }
    };
    (0..plan.samples).map(attempt).collect()
}

/// The place of the least distance, that distance, and the second least.
fn two_nearest(distances: impl Iterator<Item = f64>) -> (usize, f64, f64) {
    distances.enumerate().fold((0, f64::MAX, f64::MAX), |(nearest, near, second), (place, distance)| {
        if distance < near { (place, distance, near) } else { (nearest, near, second.min(distance)) }
    })
}

/// Starts on the first `k` members, and makes the best swap until none gains. Gives each stage's medoids and cost.
fn pam(distances: &[Vec<f64>], k: usize) -> Vec<(Vec<usize>, f64)> {
    let (mut medoids, mut stages): (Vec<usize>, _) = ((0..k).collect(), Vec::new());
    loop {
        let nearest: Vec<_> =
            distances.iter().map(|row| two_nearest(medoids.iter().map(|&medoid| row[medoid]))).collect();
        stages.push((medoids.clone(), nearest.iter().map(|(_, near, _)| near).sum()));
        let mut best = (-NEGLIGIBLE, None);
        for (newcomer, from_newcomer) in distances.iter().enumerate() {
            // Those nearer to the newcomer gain whichever medoid goes. The rest lose only if their own goes.
            let (mut gain, mut losses) = (0.0, vec![0.0; k]);
            for (&distance, &(own, near, second)) in from_newcomer.iter().zip(&nearest) {
                if distance < near { gain += near - distance } else { losses[own] += distance.min(second) - near }
            }
            let (leaver, loss, _) = two_nearest(losses.into_iter());
            if loss - gain < best.0 {
                best = (loss - gain, Some((leaver, newcomer)));
            }
        }
        let Some((leaver, newcomer)) = best.1 else { return stages };
        medoids[leaver] = newcomer;
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn each_swap_is_the_best_of_all_and_the_last_leaves_none(places in vec(0..50_u8, 4..12), k in 1..5_usize) {
            let distances: Vec<Vec<f64>> = places.iter().map(|a| places.iter().map(|b| a.abs_diff(*b).into()).collect()).collect();
            let cost = |medoids: &[usize]| distances.iter().map(|row| medoids.iter().map(|&m| row[m]).fold(f64::MAX, f64::min)).sum::<f64>();
            let stages = pam(&distances, k);
            for (index, (medoids, claimed)) in stages.iter().enumerate() {
                let swaps = (0..k).flat_map(|leaver| (0..places.len()).map(move |newcomer| (leaver, newcomer)));
                let after = |(leaver, newcomer)| cost(&[&medoids[..leaver], &[newcomer], &medoids[leaver + 1..]].concat());
                prop_assert_eq!(*claimed, cost(medoids));
                prop_assert_eq!(swaps.map(after).fold(f64::MAX, f64::min), stages.get(index + 1).map_or(*claimed, |next| next.1));
            }
        }
    }
}
