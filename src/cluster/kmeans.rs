//! k-means, by Lloyd's algorithm: assign each point to its nearest centre, move each centre to the
//! mean of its points, and repeat until no point changes cluster.
//!
//! Neither move can raise the inertia, the sum of squared distances from points to their centres.
//! The result is a local minimum only, and depends on where the centres start.

use super::{
    seeding::{Draw, Init, Lottery},
    space::{Centre, Space},
};
use crate::model::random::Random;

/// A cluster's number, from 0.
pub type Label = u8;

pub const MOST_ROUNDS: usize = 300;

/// Distances or inertias that differ by a smaller share than this are equal.
const TIE: f64 = 1e-12;

/// A point handed to a cluster that was left with none.
#[derive(Clone, Copy, Debug)]
pub struct Rescue {
    pub point: usize,
    pub from: Label,
    pub to: Label,
}

#[derive(Debug)]
pub struct Round {
    /// Each point's cluster, after the rescues.
    pub labels: Vec<Label>,
    pub rescues: Vec<Rescue>,
    pub inertia_before_move: f64,
    pub inertia: f64,
}

#[derive(Debug)]
pub struct Run {
    /// How the centres were chosen. Empty if they were given.
    pub draws: Vec<Draw>,
    /// The rounds that changed something. There is always one.
    pub rounds: Vec<Round>,
}

impl Run {
    pub fn last(&self) -> &Round {
        &self.rounds[self.rounds.len() - 1]
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub init: Init,
    pub seed: u64,
    pub restarts: usize,
}

/// The run of least inertia among several seeded starts. `k` is from 1 to the number of points.
pub fn best_run(space: &dyn Space, k: usize, options: Options) -> Run {
    let mut random = Random::new(options.seed);
    let mut attempt = || {
        let mut lottery = Lottery::new(space, options.init);
        let draws: Vec<Draw> = (0..k).map(|_| lottery.draw(&mut random)).collect();
        let centres = draws.iter().map(|draw| space.centre_on(draw.point)).collect();
        Run { draws, ..run_from(space, centres, &[]) }
    };
    let first = attempt();
    (1..options.restarts).fold(first, |best, _| {
        let run = attempt();
        if is_less(run.last().inertia, best.last().inertia) { run } else { best }
    })
}

/// Each of `choices` settles a tie otherwise: it is a round, a point and its cluster.
pub fn run_from(space: &dyn Space, mut centres: Vec<Centre>, choices: &[[usize; 3]]) -> Run {
    let mut rounds: Vec<Round> = Vec::new();
    while rounds.len() < MOST_ROUNDS {
        let (mut labels, distances): (Vec<Label>, Vec<f64>) =
            (0..space.points()).map(|point| nearest(space, point, &centres)).unzip();
        for &[_, point, cluster] in choices.iter().filter(|choice| choice[0] == rounds.len()) {
            labels[point] = cluster as Label;
        }
        let rescues = rescue_empty_clusters(&mut labels, &distances, centres.len());
        if rounds.last().is_some_and(|last| last.labels == labels) {
            break;
        }
        centres = means(space, &labels, &centres);
        let to_own_centre = |(point, &label)| space.squared_distance(point, &centres[usize::from(label)]);
        let inertia = labels.iter().enumerate().map(to_own_centre).sum();
        rounds.push(Round { labels, rescues, inertia_before_move: distances.iter().sum(), inertia });
    }
    Run { draws: Vec::new(), rounds }
}

pub fn is_less(a: f64, b: f64) -> bool {
    a < b * (1.0 - TIE)
}

/// The nearest centre and its squared distance. A tie goes to the lower-numbered centre.
pub fn nearest(space: &dyn Space, point: usize, centres: &[Centre]) -> (Label, f64) {
    let mut best = (0, f64::INFINITY);
    for (label, centre) in centres.iter().enumerate() {
        let distance = space.squared_distance(point, centre);
        if is_less(distance, best.1) {
            best = (label as Label, distance);
        }
    }
    best
}

pub fn sizes(labels: &[Label], k: usize) -> Vec<usize> {
    let mut sizes = vec![0; k];
    labels.iter().for_each(|&label| sizes[usize::from(label)] += 1);
    sizes
}

/// An empty cluster takes the point that lies farthest from its centre, unless that would empty
/// another. It stays empty if every point sits on its centre.
fn rescue_empty_clusters(labels: &mut [Label], distances: &[f64], k: usize) -> Vec<Rescue> {
    let mut sizes = sizes(labels, k);
    let mut rescues = Vec::new();
    for empty in 0..k {
        if sizes[empty] > 0 {
            continue;
        }
        let spare = (0..labels.len()).filter(|&point| distances[point] > 0.0 && sizes[usize::from(labels[point])] > 1);
        if let Some(point) =
            spare.reduce(|best, point| if is_less(distances[best], distances[point]) { point } else { best })
        {
            rescues.push(Rescue { point, from: labels[point], to: empty as Label });
            sizes[usize::from(labels[point])] -= 1;
            sizes[empty] = 1;
            labels[point] = empty as Label;
        }
    }
    rescues
}

/// The mean of each cluster. A cluster with no points keeps its centre.
pub fn means(space: &dyn Space, labels: &[Label], centres: &[Centre]) -> Vec<Centre> {
    let mut sums = vec![vec![0.0; space.dimensions()]; centres.len()];
    for (point, &label) in labels.iter().enumerate() {
        space.add_point(point, &mut sums[usize::from(label)]);
    }
    let clusters = sums.into_iter().zip(sizes(labels, centres.len())).zip(centres);
    let mean = |sum: Vec<f64>, size: usize| Centre::new(sum.into_iter().map(|total| total / size as f64).collect());
    clusters.map(|((sum, size), old)| if size == 0 { old.clone() } else { mean(sum, size) }).collect()
}

/// The k at which the inertias for k = 1, 2, … sag farthest below the line from first to last.
/// `None` if the curve is too close to that line to have an elbow.
pub fn elbow(inertias: &[f64]) -> Option<usize> {
    const LEAST_SAG: f64 = 0.15;
    let (&first, &last) = (inertias.first()?, inertias.last()?);
    let sag = |index: usize| first + (last - first) * index as f64 / (inertias.len() - 1) as f64 - inertias[index];
    let deepest = (1..inertias.len() - 1).reduce(|best, index| if sag(index) > sag(best) { index } else { best })?;
    (sag(deepest) > LEAST_SAG * (first - last)).then_some(deepest + 1)
}
