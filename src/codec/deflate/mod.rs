//! Deflate (RFC 1951) in a gzip file (RFC 1952): LZ77's tokens, written with two Huffman codes.
//!
//! One code is for literals, lengths and the end of a block, and the other for distances. A block stores its
//! bytes as they are, uses a fixed pair of codes, or starts by describing a pair of its own.
//!
//! Deflate fills each byte from its lowest bit. Here every byte is turned round on the way in and out, so that
//! [`Bits`] are in the order in which they are read.

pub mod alphabets;
pub mod codes;
pub mod gzip;
pub mod inflate;
pub mod matching;
#[cfg(test)]
mod properties;
pub mod write;

use super::bits::{BitReader, Bits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    Stored,
    Fixed,
    Dynamic,
}

impl BlockKind {
    /// In the order of their numbers in a block's header.
    pub const ALL: [Self; 3] = [Self::Stored, Self::Fixed, Self::Dynamic];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Literal(u8),
    Match {
        length: u16,
        distance: u16,
    },
    /// All the bytes of a stored block.
    Stored {
        length: u16,
    },
}

impl Token {
    /// How many bytes it stands for.
    pub fn covers(self) -> usize {
        match self {
            Self::Literal(_) => 1,
            Self::Match { length, .. } | Self::Stored { length } => length.into(),
        }
    }
}

fn turned(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}

/// A file's bits, in the order in which deflate reads them.
pub fn in_reading_order(file: &[u8]) -> Bits {
    Bits::from_bytes(&turned(file), 8 * file.len())
}

fn reversed(number: usize, width: usize) -> usize {
    number.reverse_bits().unbounded_shr(usize::BITS - width as u32)
}

/// Unlike a code, a plain number goes lowest bit first.
fn push_number(bits: &mut Bits, number: usize, width: usize) {
    bits.push_number(reversed(number, width), width);
}

fn read_number(reader: &mut BitReader, width: usize) -> Result<usize, Fault> {
    reader.number(width).map(|number| reversed(number, width)).ok_or(Fault::Truncated)
}

/// Why a file cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Truncated,
    TooLarge,
    TooManyBlocks,
    /// The key of a message that says which rule it breaks.
    Broken(&'static str),
}
