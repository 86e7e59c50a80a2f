//! A matrix that stores only what is not zero.

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub column: usize,
    pub value: f64,
}

#[derive(Debug, Default)]
pub struct SparseMatrix {
    pub columns: usize,
    /// Each row's entries, in order of column.
    pub rows: Vec<Vec<Entry>>,
}

impl SparseMatrix {
    pub fn get(&self, row: usize, column: usize) -> f64 {
        let entries = &self.rows[row];
        entries.binary_search_by_key(&column, |entry| entry.column).map_or(0.0, |found| entries[found].value)
    }

    /// The dot product of a row with a full vector.
    pub fn row_dot(&self, row: usize, vector: &[f64]) -> f64 {
        self.rows[row].iter().map(|entry| entry.value * vector[entry.column]).sum()
    }

    /// Adds `factor` times a row to a full vector.
    pub fn add_row(&self, row: usize, factor: f64, sum: &mut [f64]) {
        self.rows[row].iter().for_each(|entry| sum[entry.column] += factor * entry.value);
    }

    pub fn squared_length(&self, row: usize) -> f64 {
        self.rows[row].iter().map(|entry| entry.value * entry.value).sum()
    }
}

/// It keeps four sums, none of which waits for another. The vectors are equally long.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a_fours, a_rest), (b_fours, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        (0..4).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}

/// The places of the `most` largest positive values, largest first. Equal values keep their order.
pub fn largest(values: &[f64], most: usize) -> Vec<usize> {
    // Rounding lets values that differ only by the order of their additions count as equal.
    let level = |place: usize| (values[place] * 1e9).round() as i64;
    let mut ranked: Vec<(i64, usize)> =
        (0..values.len()).filter(|&place| level(place) > 0).map(|place| (-level(place), place)).collect();
    ranked.sort_unstable();
    ranked.into_iter().take(most).map(|(_, place)| place).collect()
}
