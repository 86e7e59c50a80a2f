//! What each symbol of a text costs under a codec, and at which step of its lesson.

use super::coded::Totals;
use crate::text::symbols::Text;

pub struct Pricing<'a> {
    pub text: &'a Text,
    pub totals: Totals,
    /// Takes a position, and gives its bits and its step. A token's bits are spread evenly over its symbols.
    pub price: Box<dyn Fn(usize) -> (f64, usize) + 'a>,
}
