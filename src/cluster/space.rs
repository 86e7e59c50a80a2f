//! The two kinds of points that k-means runs on: pairs in a plane, and sparse vectors.

use super::sparse::{SparseMatrix, dot};
use crate::text::points::Xy;

/// A place in a space.
#[derive(Clone, Debug)]
pub struct Centre {
    pub coordinates: Vec<f64>,
    squared_length: f64,
}

impl Centre {
    pub fn new(coordinates: Vec<f64>) -> Self {
        Self { squared_length: dot(&coordinates, &coordinates), coordinates }
    }
}

/// Numbered points. A distance that is only rounding error is reported as zero.
pub trait Space {
    fn points(&self) -> usize;
    fn dimensions(&self) -> usize;
    fn squared_distance(&self, point: usize, centre: &Centre) -> f64;
    fn add_point(&self, point: usize, sum: &mut [f64]);

    fn centre_on(&self, point: usize) -> Centre {
        let mut coordinates = vec![0.0; self.dimensions()];
        self.add_point(point, &mut coordinates);
        Centre::new(coordinates)
    }
}

impl Space for Vec<Xy> {
    fn points(&self) -> usize {
        self.len()
    }

    fn dimensions(&self) -> usize {
        2
    }

    fn squared_distance(&self, point: usize, centre: &Centre) -> f64 {
        let (dx, dy) = (self[point][0] - centre.coordinates[0], self[point][1] - centre.coordinates[1]);
        let squared = dx * dx + dy * dy;
        if squared < 1e-18 + 1e-26 * centre.squared_length { 0.0 } else { squared }
    }

    fn add_point(&self, point: usize, sum: &mut [f64]) {
        sum[0] += self[point][0];
        sum[1] += self[point][1];
    }
}

impl Space for SparseMatrix {
    fn points(&self) -> usize {
        self.rows.len()
    }

    fn dimensions(&self) -> usize {
        self.columns
    }

    /// |p − c|² = |p|² − 2 p·c + |c|², which visits only the point's own terms.
    fn squared_distance(&self, point: usize, centre: &Centre) -> f64 {
        let squared =
            self.squared_length(point) - 2.0 * self.row_dot(point, &centre.coordinates) + centre.squared_length;
        if squared < 1e-10 { 0.0 } else { squared }
    }

    fn add_point(&self, point: usize, sum: &mut [f64]) {
        self.add_row(point, 1.0, sum);
    }
}
