//! From what the user gives to what the algorithms take: symbols, documents, weights and points.

mod alphabet;
pub mod base64;
pub mod documents;
pub mod file;
pub mod glyph;
pub mod points;
pub mod stopwords;
mod syllables;
pub mod symbols;
pub mod table;
pub mod terms;
pub mod transitions;
pub mod typed;
pub mod verse;
pub mod weights;

use crate::{
    error::{Code, Error, Result},
    message::{Value, msg},
};

const MIB: usize = 1 << 20;

/// The largest input, in bytes.
pub const MAX_INPUT: usize = 16 * MIB;

/// The most documents, messages or points.
pub const MOST_DOCUMENTS: usize = 500_000;

/// Refuses a compressed file or a link that holds more than [`MAX_INPUT`].
pub fn check_expansion(bytes: usize) -> Result<()> {
    let refusal = || Error::new(Code::TooLarge, msg!("error.expands", limit = MAX_INPUT / MIB));
    (bytes <= MAX_INPUT).then_some(()).ok_or_else(refusal)
}

/// Refuses an input that is over [`MAX_INPUT`].
pub fn check_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_INPUT {
        return Ok(());
    }
    let size = Value::Rounded((bytes as f64 / MIB as f64 * 10.0).ceil() / 10.0, 1);
    Err(Error::new(Code::TooLarge, msg!("error.too-large", size = size, limit = MAX_INPUT / MIB)))
}
