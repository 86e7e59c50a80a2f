//! The compression algorithms. Each yields small records, which its bit writer and its lesson both read.

pub mod adaptive;
pub mod arithmetic;
pub mod bits;
pub mod deflate;
pub mod file;
pub mod huffman;
pub mod literal;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod markov;
pub mod method;
pub mod predefined;
pub mod search;
pub mod vocabulary;

#[cfg(test)]
mod properties;

use bits::Bits;
pub use method::Method;

/// A compressed text. Its decoder also needs the text's length and the codec's options.
#[derive(Debug, Default)]
pub struct Encoded {
    /// What the decoder must know before it can read the payload.
    pub model: Bits,
    pub payload: Bits,
    /// Where each code or token starts in the payload, and then where the last one ends.
    pub offsets: Vec<u32>,
}

impl Encoded {
    /// Notes that the payload has reached the boundary of a code or token.
    fn mark(&mut self) {
        self.offsets.push(self.payload.len() as u32);
    }

    /// Where the code or token with this number starts in the payload.
    pub fn offset(&self, number: usize) -> usize {
        self.offsets[number] as usize
    }
}
