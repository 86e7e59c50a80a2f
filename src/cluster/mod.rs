//! From documents to vectors, from vectors to a plane, and from points to clusters.

pub mod agreement;
pub mod clara;
pub mod kmeans;
pub mod pca;
pub mod seeding;
pub mod space;
pub mod sparse;
pub mod tfidf;

#[cfg(test)]
mod properties;
