//! The figures that lessons share. Each draws only what fits, and adds a table that says the same.

pub mod bars;
pub mod cards;
pub mod chart;
pub mod ledger;
pub mod lines;
pub mod plot;
pub mod shares;
pub mod slots;
pub mod strip;
pub mod tape;
pub mod tree;
pub mod unfold;
pub mod wrapped;
