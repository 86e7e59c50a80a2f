//! LZ77: what has appeared lately is replaced by how far back it was and how long it is.
//!
//! The encoder is greedy. At each place it takes the longest match that starts in the window.

mod buckets;
mod chains;
pub mod finder;
mod search;
pub mod stream;

pub use buckets::Buckets;
pub use chains::Chains;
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

/// Gives `None` after too many comparisons.
pub fn tokenize(text: &[Symbol], options: Options, strategy: Strategy) -> Option<Parse> {
    if strategy == Strategy::Tuned && Chains::suit(options) {
        let mut chains = Chains::new(text.len(), options);
        return parse(text, options, |search, comparisons| {
            Some(chains.longest_match(search, comparisons)).filter(|_| *comparisons <= finder::MOST_COMPARISONS)
        });
    }
    let finder = Finder::new(text, strategy);
    parse(text, options, |search, comparisons| finder.longest_match(search, comparisons, &mut |_| {}))
}

fn parse(
    text: &[Symbol],
    options: Options,
    mut longest_match: impl FnMut(Search, &mut u64) -> Option<Match>,
) -> Option<Parse> {
    let (mut tokens, mut comparisons) = (Vec::new(), 0);
    let mut cursor = options.primed;
    while cursor < text.len() {
        let Match { distance, length } = longest_match(Search { text, cursor, options }, &mut comparisons)?;
        let token = match options.shape {
            Shape::Triple => Token { distance, length, symbol: Some(text[cursor + length]) },
            Shape::Either if length >= options.min_match => Token { distance, length, symbol: None },
            Shape::Either => Token { distance: 0, length: 0, symbol: Some(text[cursor]) },
        };
        cursor += token.covers();
        tokens.push(token);
    }
    tokens.shrink_to_fit();
    Some(Parse { tokens, comparisons })
}

/// Appends a match, or gives `None` if it starts outside the output.
#[inline]
pub fn copy<T: Copy>(output: &mut Vec<T>, distance: usize, length: usize) -> Option<()> {
    const STRIDE: usize = 16;
    let (source, end) = (output.len().checked_sub(distance), output.len() + length);
    match source {
        _ if length == 0 => {}
        // It is quicker to copy too much and then drop the rest.
        Some(source) if length <= STRIDE && distance >= STRIDE => {
            let stride: [T; STRIDE] = *output[source..].first_chunk()?;
            output.extend_from_slice(&stride);
            output.truncate(end);
        }
        // One symbol at a time, so that a match can copy symbols that it has only just written.
        Some(source) if distance > 0 => (source..source + length).for_each(|place| output.push(output[place])),
        _ => return None,
    }
    Some(())
}
