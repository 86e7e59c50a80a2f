//! Deflate's LZ77. With lazy matching, a match is passed over if the very next byte starts a longer one.

use super::{
    Token,
    alphabets::{LONGEST_MATCH, SHORTEST_MATCH, WINDOW},
};
use crate::{
    codec::lz77::{Chains, Match, Options, Search, Shape},
    text::symbols::Text,
};

pub const OPTIONS: Options = Options {
    window: WINDOW,
    lookahead: LONGEST_MATCH,
    shape: Shape::Either,
    min_match: SHORTEST_MATCH,
    overlap: true,
    prefer_nearest: true,
    primed: 0,
};

/// How many starts of a chain are tried. It keeps the time in proportion to the text.
const PATIENCE: usize = 256;
/// From farther back, the shortest match costs more bits than its literals.
const FARTHEST_SHORT: usize = 4096;

pub struct Parse {
    pub tokens: Vec<Token>,
    /// The numbers of the literals that stand in for a match that was passed over, each with that match.
    pub deferred: Vec<(usize, Match)>,
}

/// The text is in bytes.
pub fn tokenize(text: &Text, is_lazy: bool) -> Parse {
    let mut chains = Chains::new(text.len(), OPTIONS).with_patience(PATIENCE);
    let mut match_at = |cursor: usize| {
        let found = chains.longest_match(Search { text: &text.symbols, cursor, options: OPTIONS }, &mut 0);
        Some(found).filter(|found| {
            found.length > SHORTEST_MATCH || (found.length == SHORTEST_MATCH && found.distance <= FARTHEST_SHORT)
        })
    };
    let (mut parse, mut cursor, mut longer) = (Parse { tokens: Vec::new(), deferred: Vec::new() }, 0, None);
    while cursor < text.len() {
        let found = longer.or_else(|| match_at(cursor));
        longer =
            found.filter(|_| is_lazy).and_then(|found| match_at(cursor + 1).filter(|next| next.length > found.length));
        let token = match found {
            Some(Match { distance, length }) if longer.is_none() => {
                Token::Match { length: length as u16, distance: distance as u16 }
            }
            _ => Token::Literal(text.alphabet.spelling(text.symbols[cursor])[0]),
        };
        parse.deferred.extend(longer.and(found).map(|found| (parse.tokens.len(), found)));
        parse.tokens.push(token);
        cursor += token.covers();
    }
    parse
}
