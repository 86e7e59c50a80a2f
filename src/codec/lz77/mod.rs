//! LZ77: what has appeared lately is replaced by how far back it was and how long it is.
//!
//! The encoder is greedy. At each place it takes the longest match that starts in the window.

mod buckets;
pub mod finder;
mod search;
pub mod stream;

pub use buckets::Buckets;
pub use finder::{Finder, Strategy};
pub use search::{Match, Search};

use crate::text::symbols::Symbol;

pub const LARGEST_WINDOW: usize = 1 << 20;
pub const LONGEST_MATCH: usize = 1 << 16;

/// The two classic shapes of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A match, perhaps empty, and then the next symbol.
    Triple,
    /// A match or a literal, as in LZSS.
    Either,
}

#[derive(Clone, Copy, Debug)]
pub struct Options {
    /// The farthest distance.
    pub window: usize,
    /// The longest match.
    pub lookahead: usize,
    pub shape: Shape,
    /// Under [`Shape::Either`], a shorter match is written as a literal.
    pub min_match: usize,
    /// Whether a match may run past the cursor, into the symbols that it produces.
    pub overlap: bool,
    /// Whether the nearest, not the farthest, of equally long matches is taken.
    pub prefer_nearest: bool,
    /// How many leading symbols start in the window and get no tokens.
    pub primed: usize,
}

/// Copy `length` symbols from `distance` back, and then add `symbol`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub distance: usize,
    pub length: usize,
    pub symbol: Option<Symbol>,
}

impl Token {
    /// How many symbols of the text the token stands for.
    pub fn covers(self) -> usize {
        self.length + usize::from(self.symbol.is_some())
    }
}

pub struct Parse {
    pub tokens: Vec<Token>,
    /// How many pairs of symbols the search compared.
    pub comparisons: u64,
}

/// Gives `None` if the finder gives up.
pub fn tokenize(text: &[Symbol], options: Options, finder: &Finder) -> Option<Parse> {
    let (mut tokens, mut comparisons) = (Vec::new(), 0);
    let mut cursor = options.primed;
    while cursor < text.len() {
        let Match { distance, length } =
            finder.longest_match(Search { text, cursor, options }, &mut comparisons, &mut |_| {})?;
        let token = match options.shape {
            Shape::Triple => Token { distance, length, symbol: Some(text[cursor + length]) },
            Shape::Either if length >= options.min_match => Token { distance, length, symbol: None },
            Shape::Either => Token { distance: 0, length: 0, symbol: Some(text[cursor]) },
        };
        cursor += token.covers();
        tokens.push(token);
    }
    Some(Parse { tokens, comparisons })
}

/// Appends what a token stands for, or gives `None` if it points outside the output.
pub fn expand(token: Token, output: &mut Vec<Symbol>) -> Option<()> {
    // One symbol at a time, so that a match can copy symbols that it has only just written.
    for _ in 0..token.length {
        output.push(*output.get(output.len().checked_sub(token.distance)?)?);
    }
    output.extend(token.symbol);
    Some(())
}
