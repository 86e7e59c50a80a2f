//! Clustering and projection against their definitions, on random points and documents.

use proptest::{collection::vec, prelude::*};

use super::{
    kmeans::{self, Options},
    pca,
    seeding::{Init, Lottery},
    space::{Centre, Space},
    sparse::{SparseMatrix, dot},
    tfidf::{Idf, TfIdf},
};
use crate::{
    testing::seeded,
    text::{points::Xy, terms::terms},
};

fn planes() -> impl Strategy<Value = Vec<Xy>> {
    vec((0..6_u8, 0..6_u8).prop_map(|(x, y)| [f64::from(x) / 10.0, f64::from(y) / 10.0]), 1..30)
}

fn corpora() -> impl Strategy<Value = SparseMatrix> {
    vec("([a-z] ){1,6}", 1..30).prop_map(|texts| TfIdf::new(texts.iter().map(|text| terms(text)), Idf::Smooth).vectors)
}

fn options() -> impl Strategy<Value = Options> {
    (any::<bool>(), any::<u64>(), 1..4_usize).prop_map(|(random, seed, restarts)| Options {
        init: if random { Init::Random } else { Init::PlusPlus },
        seed,
        restarts,
    })
}

/// Checks that inertia never rises, and that the run ends with each point at its nearest mean.
fn check_run(space: &dyn Space, k: usize, options: Options) {
    let k = k.min(space.points());
    let run = kmeans::best_run(space, k, options);
    let history: Vec<f64> = run.rounds.iter().flat_map(|round| [round.inertia_before_move, round.inertia]).collect();
    assert!(history.is_sorted_by(|earlier, later| *later <= earlier + 1e-9), "{history:?}");
    assert!(run.rounds.len() < kmeans::MOST_ROUNDS);

    let labels = &run.last().labels;
    let dense: Vec<Vec<f64>> = (0..space.points()).map(|point| space.centre_on(point).coordinates).collect();
    let distance_to_mean = |point: usize, label: u8| {
        let members: Vec<&Vec<f64>> = dense.iter().zip(labels).filter(|(_, l)| **l == label).map(|(p, _)| p).collect();
        let mean = |axis: usize| members.iter().map(|member| member[axis]).sum::<f64>() / members.len() as f64;
        (0..space.dimensions()).map(|axis| (dense[point][axis] - mean(axis)).powi(2)).sum::<f64>()
    };
    let mut inertia = 0.0;
    for (point, &label) in labels.iter().enumerate() {
        let own = distance_to_mean(point, label);
        assert!(labels.iter().all(|&other| own <= distance_to_mean(point, other) + 1e-9));
        inertia += own;
    }
    assert!((inertia - run.last().inertia).abs() < 1e-8);
}

/// The largest eigenvalue, from the growth of the matrix's powers.
fn largest_eigenvalue(mut matrix: Vec<Vec<f64>>) -> f64 {
    let mut eigenvalue = 1.0;
    for squarings in 0..30 {
        let size = matrix.iter().map(|row| dot(row, row)).sum::<f64>().sqrt();
        if size < 1e-9 {
            return 0.0;
        }
        eigenvalue *= size.powf(0.5_f64.powi(squarings));
        matrix = matrix.iter().map(|a| matrix.iter().map(|b| dot(a, b) / size / size).collect()).collect();
    }
    eigenvalue
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn inertia_never_rises_in_the_plane(points in planes(), k in 1..8_usize, options in options()) {
        check_run(&points, k, options);
    }

    #[test]
    fn inertia_never_rises_on_sparse_vectors(vectors in corpora(), k in 1..6_usize, options in options()) {
        check_run(&vectors, k, options);
    }

    #[test]
    fn each_component_takes_the_most_variance_that_is_left(vectors in corpora()) {
        let rows = vectors.rows.len();
        let mut columns: Vec<Vec<f64>> = (0..vectors.columns).map(|column| {
            let mean = (0..rows).map(|row| vectors.get(row, column)).sum::<f64>() / rows as f64;
            (0..rows).map(|row| vectors.get(row, column) - mean).collect()
        }).collect();
        let projection = pca::project(&vectors);
        for (axis, component) in projection.components.iter().enumerate() {
            let scores: Vec<f64> = projection.points.iter().map(|point| point[axis]).collect();
            let scatter = columns.iter().map(|a| columns.iter().map(|b| dot(a, b)).collect()).collect();
            prop_assert!((dot(&scores, &scores) - largest_eigenvalue(scatter)).abs() < 1e-6);
            let highest = component.loadings.iter().copied().fold(0.0, f64::max);
            prop_assert!(component.loadings.iter().all(|loading| -loading <= highest + 1e-8));
            for (column, loading) in columns.iter_mut().zip(&component.loadings) {
                column.iter_mut().zip(&scores).for_each(|(value, score)| *value -= score * loading);
            }
        }
    }
}

#[test]
fn the_odds_of_plus_plus_are_squared_distances() {
    let points = vec![[0.0, 0.0], [1.0, 0.0], [3.0, 0.0]];
    let mut lottery = Lottery::new(&points, Init::PlusPlus);
    lottery.take(0);
    assert_eq!(lottery.chances(), [0.0, 0.1, 0.9]);
}

#[test]
fn a_point_midway_in_decimals_joins_the_lower_centre() {
    let centres = [0.1, 0.3].map(|x| Centre::new(vec![x, 0.0]));
    assert_eq!(kmeans::nearest(&vec![[0.2, 0.0]], 0, &centres).0, 0);
}

#[test]
fn only_a_bent_curve_has_an_elbow() {
    assert_eq!(kmeans::elbow(&[10.0, 5.0, 1.0, 0.8, 0.7]), Some(3));
    assert_eq!(kmeans::elbow(&[10.0, 8.9, 8.0, 7.0]), None);
    assert_eq!(kmeans::elbow(&[0.0, 0.0, 0.0]), None);
    assert_eq!(kmeans::elbow(&[1.0]), None);
}
