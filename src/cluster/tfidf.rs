//! TF-IDF: a term weighs more the more often it is in a document (tf), and the fewer
//! documents have it (idf). Each document's vector is then scaled to length 1.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::sparse::{Entry, SparseMatrix};

/// How the N documents, df of which have a term, give its idf.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Idf {
    /// ln((1 + N) / (1 + df)) + 1
    Smooth,
    /// ln(N / df)
    Plain,
}

impl Idf {
    fn of(self, documents: usize, having: usize) -> f64 {
        let (documents, having) = (documents as f64, having as f64);
        match self {
            Self::Smooth => libm::log((1.0 + documents) / (1.0 + having)) + 1.0,
            Self::Plain => libm::log(documents / having),
        }
    }
}

/// The matrices have a row for each document and a column for each term.
#[derive(Debug)]
pub struct TfIdf {
    /// In alphabetical order.
    pub terms: Vec<String>,
    pub counts: SparseMatrix,
    /// How many documents have each term.
    pub frequencies: Vec<usize>,
    pub idf: Vec<f64>,
    /// The length of each document's vector before it is scaled.
    pub lengths: Vec<f64>,
    pub vectors: SparseMatrix,
}

impl TfIdf {
    pub fn new<'a>(documents: impl Iterator<Item = impl Iterator<Item = Cow<'a, str>>>, formula: Idf) -> Self {
        let (terms, counts) = count_terms(documents);
        let mut frequencies = vec![0; terms.len()];
        counts.rows.iter().flatten().for_each(|entry| frequencies[entry.column] += 1);
        let idf: Vec<f64> = frequencies.iter().map(|&having| formula.of(counts.rows.len(), having)).collect();

        let mut vectors = SparseMatrix { columns: terms.len(), rows: counts.rows.clone() };
        vectors.rows.iter_mut().flatten().for_each(|entry| entry.value *= idf[entry.column]);
        let lengths: Vec<f64> = (0..vectors.rows.len()).map(|row| vectors.squared_length(row).sqrt()).collect();
        for (row, &length) in vectors.rows.iter_mut().zip(&lengths).filter(|(_, length)| **length > 0.0) {
            row.iter_mut().for_each(|entry| entry.value /= length);
        }
        Self { terms, counts, frequencies, idf, lengths, vectors }
    }
}

fn count_terms<'a>(documents: impl Iterator<Item = impl Iterator<Item = Cow<'a, str>>>) -> (Vec<String>, SparseMatrix) {
    // For each term, the document of each of its occurrences.
    let mut occurrences: FxHashMap<Cow<str>, Vec<usize>> = FxHashMap::default();
    let mut rows = Vec::new();
    for (document, terms) in documents.enumerate() {
        terms.for_each(|term| occurrences.entry(term).or_default().push(document));
        rows.push(Vec::new());
    }
    let mut occurrences = Vec::from_iter(occurrences);
    occurrences.sort_unstable();
    for (column, (_, documents)) in occurrences.iter().enumerate() {
        for repeats in documents.chunk_by(|a, b| a == b) {
            rows[repeats[0]].push(Entry { column, value: repeats.len() as f64 });
        }
    }
    let columns = occurrences.len();
    (occurrences.into_iter().map(|(term, _)| term.into_owned()).collect(), SparseMatrix { columns, rows })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::terms::terms;

    #[test]
    fn a_worked_example_under_both_formulas() {
        let weigh = |formula| TfIdf::new(["sun sun sea", "sea", "!"].into_iter().map(terms), formula);
        let plain = weigh(Idf::Plain);
        assert_eq!(plain.terms, ["sea", "sun"]);
        assert_eq!(plain.frequencies, [2, 1]);
        let (sea, sun) = (1.5_f64.ln(), 2.0 * 3_f64.ln());
        assert!((plain.vectors.get(0, 1) - sun / sea.hypot(sun)).abs() < 1e-12);
        assert!(plain.vectors.rows[2].is_empty());
        assert!((weigh(Idf::Smooth).idf[1] - (2_f64.ln() + 1.0)).abs() < 1e-12);
    }
}
