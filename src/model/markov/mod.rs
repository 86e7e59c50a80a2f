//! Markov models: the last few symbols are a state, and each state has its own chances for the next.
//!
//! Every state's chances must be sent to the decoder, so states that predict alike are pooled into classes.
//! A [`ContextTree`] pools those that end alike, and [`Merging`] any two. Both go by the Bayesian
//! information criterion (BIC): the text's log-likelihood, less a [`Chain::penalty`] for each class.

mod chain;
mod counts;
mod fit;
mod lookup;
mod merge;
pub mod predict;
mod prune;
mod source;

#[cfg(test)]
mod properties;

pub use chain::{Chain, LONGEST_ORDER, MOST_CELLS, MOST_STATES};
pub use counts::Counts;
pub use fit::{Fit, Pooling};
pub use lookup::{Branch, Model};
pub use merge::Merging;
pub use prune::ContextTree;
pub use source::Source;
