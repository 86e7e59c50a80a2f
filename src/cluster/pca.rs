//! The two principal components: the directions in which the documents vary most.
//!
//! They are the leading eigenvectors of the scatter matrix, which is terms by terms and is never built.
//! Lanczos's method only multiplies vectors by it, and that takes one pass over the sparse rows.

use super::sparse::{SparseMatrix, dot, largest};
use crate::model::random::Random;
use crate::text::points::Xy;

/// How many vectors Lanczos's method gathers before it starts again from its best guess.
const BASIS_SIZE: usize = 20;
const MOST_RESTARTS: usize = 50;
/// Anything smaller is rounding error.
const NEGLIGIBLE: f64 = 1e-10;

#[derive(Debug)]
pub struct Component {
    /// One for each term. They have length 1, or are all zero if no variance was left.
    pub loadings: Vec<f64>,
    /// The component's share of the total variance.
    pub share: f64,
}

#[derive(Debug)]
pub struct Projection {
    pub components: [Component; 2],
    pub points: Vec<Xy>,
}

pub fn project(matrix: &SparseMatrix) -> Projection {
    let centred = Centred::new(matrix);
    let mut random = Random::new(0);
    let first = centred.leading_component(None, &mut random);
    let second = centred.leading_component(Some(&first.loadings), &mut random);
    let points = centred.scores(&first.loadings).zip(centred.scores(&second.loadings)).map(Xy::from).collect();
    Projection { components: [first, second], points }
}

/// The matrix less its mean row, without the subtraction that would fill in its zeros.
struct Centred<'a> {
    matrix: &'a SparseMatrix,
    mean: Vec<f64>,
    total_scatter: f64,
}

impl<'a> Centred<'a> {
    fn new(matrix: &'a SparseMatrix) -> Self {
        let rows = matrix.rows.len();
        let mut mean = vec![0.0; matrix.columns];
        (0..rows).for_each(|row| matrix.add_row(row, 1.0 / rows as f64, &mut mean));
        let squares: f64 = (0..rows).map(|row| matrix.squared_length(row)).sum();
        Self { matrix, total_scatter: squares - rows as f64 * dot(&mean, &mean), mean }
    }

    /// How far each row lies along a direction.
    fn scores(&self, direction: &[f64]) -> impl Iterator<Item = f64> {
        let offset = dot(&self.mean, direction);
        (0..self.matrix.rows.len()).map(move |row| self.matrix.row_dot(row, direction) - offset)
    }

    /// The scatter matrix times a direction. The scores add up to zero, so the mean drops out.
    fn scatter_times(&self, direction: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; direction.len()];
        self.scores(direction).enumerate().for_each(|(row, score)| self.matrix.add_row(row, score, &mut product));
        product
    }

    /// The direction of most variance that is at right angles to `earlier`.
    fn leading_component(&self, earlier: Option<&Vec<f64>>, random: &mut Random) -> Component {
        let mut direction: Vec<f64> = self.mean.iter().map(|_| random.fraction() - 0.5).collect();
        let mut scatter = 0.0;
        for _ in 0..MOST_RESTARTS {
            direction = self.improve(direction, earlier);
            let mut residual = self.scatter_times(&direction);
            scatter = dot(&residual, &direction);
            add_scaled(&mut residual, -scatter, &direction);
            if dot(&residual, &residual).sqrt() <= NEGLIGIBLE * scatter.max(1.0) {
                break;
            }
        }
        if scatter <= NEGLIGIBLE {
            return Component { loadings: vec![0.0; direction.len()], share: 0.0 };
        }
        // A direction and its opposite are the same axis: take the one whose largest loading is positive.
        let sizes: Vec<f64> = direction.iter().map(|loading| loading.abs()).collect();
        let sign = largest(&sizes, 1).first().map_or(1.0, |&term| direction[term].signum());
        Component {
            loadings: direction.iter().map(|loading| loading * sign).collect(),
            share: scatter / self.total_scatter,
        }
    }

    /// The best direction among those that repeated multiplication reaches from `guess`.
    fn improve(&self, guess: Vec<f64>, earlier: Option<&Vec<f64>>) -> Vec<f64> {
        let mut basis: Vec<Vec<f64>> = Vec::new();
        // The scatter matrix as seen from the basis, where it is tridiagonal.
        let mut small = [[0.0; BASIS_SIZE]; BASIS_SIZE];
        let mut next = guess;
        for size in 0..BASIS_SIZE {
            // Twice, since once leaves rounding errors that would grow.
            for known in (0..2).flat_map(|_| earlier.into_iter().chain(&basis)) {
                let overlap = dot(&next, known);
                add_scaled(&mut next, -overlap, known);
            }
            let length = dot(&next, &next).sqrt();
            if length <= NEGLIGIBLE {
                break;
            }
            let unit: Vec<f64> = next.iter().map(|value| value / length).collect();
            next = self.scatter_times(&unit);
            small[size][size] = dot(&next, &unit);
            if size > 0 {
                (small[size][size - 1], small[size - 1][size]) = (length, length);
            }
            basis.push(unit);
        }
        let mut best = vec![0.0; self.mean.len()];
        for (share, vector) in leading_eigenvector(small).into_iter().zip(&basis) {
            add_scaled(&mut best, share, vector);
        }
        best
    }
}

/// Squares a small symmetric matrix until every row points along its leading eigenvector.
fn leading_eigenvector(mut matrix: [[f64; BASIS_SIZE]; BASIS_SIZE]) -> [f64; BASIS_SIZE] {
    const SQUARINGS: usize = 48;
    for _ in 0..SQUARINGS {
        let size = dot(matrix.as_flattened(), matrix.as_flattened());
        if size == 0.0 {
            return matrix[0];
        }
        matrix = matrix.map(|row| matrix.map(|column| dot(&row, &column) / size));
    }
    let longest = matrix.into_iter().max_by(|a, b| dot(a, a).total_cmp(&dot(b, b))).unwrap_or(matrix[0]);
    longest.map(|value| value / dot(&longest, &longest).sqrt())
}

fn add_scaled(sum: &mut [f64], factor: f64, vector: &[f64]) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += factor * value);
}
