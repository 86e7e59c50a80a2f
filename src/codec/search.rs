//! Finds words in a Huffman-coded text without decompressing it: encode the query, and look for its bits.
//!
//! The same bits can also begin in the middle of a code, so a hit counts only on a boundary between codes.
//! A canonical table tells where each code ends.

use super::{bits::Bits, huffman::Table};

/// A place where the payload has the query's bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hit {
    pub bit: u32,
    /// The number of the code that this bit is in.
    pub code: u32,
    pub is_on_boundary: bool,
}

/// `pattern` is not empty.
pub fn find(payload: &Bits, table: &Table, pattern: &[bool]) -> Vec<Hit> {
    let mut hits = Vec::new();
    let (mut boundaries, mut code) = (payload.reader(), 0);
    let mut start = 0;
    while table.read_code(&mut boundaries).is_some() {
        let has_pattern = |&bit: &usize| (bit..).zip(pattern).all(|(at, &wanted)| payload.get(at) == Some(wanted));
        let found = (start..boundaries.position).filter(has_pattern);
        hits.extend(found.map(|bit| Hit { bit: bit as u32, code, is_on_boundary: bit == start }));
        (start, code) = (boundaries.position, code + 1);
    }
    hits
}
