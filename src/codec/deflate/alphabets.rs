//! Lengths and distances as symbols. A symbol stands for a range, and extra bits say where in it.

use super::Token;

pub const END_OF_BLOCK: usize = 256;
pub const FIRST_LENGTH: usize = 257;
/// How many symbols each of the two codes may use.
pub const SYMBOLS: [usize; 2] = [286, 30];

pub const SHORTEST_MATCH: usize = 3;
pub const LONGEST_MATCH: usize = 258;
pub const WINDOW: usize = 32_768;

/// A symbol of one of the two codes, with what follows it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// 0 for the code of literals and lengths, and 1 for that of distances.
    pub code: usize,
    pub symbol: usize,
    pub extra: usize,
}

/// The first value that a symbol stands for, and how many extra bits follow it. The ranges double in size
/// after every four lengths, and after every two distances.
pub fn range(code: usize, symbol: usize) -> (usize, usize) {
    let doubling = |nth: usize, alike: usize, first: usize| {
        let extra = (nth / alike).saturating_sub(1);
        (first + if nth < alike { nth } else { (alike + nth % alike) << extra }, extra)
    };
    match (code, symbol) {
        (1, _) => doubling(symbol, 2, 1),
        (_, ..FIRST_LENGTH) => (symbol, 0),
        (_, 285) => (LONGEST_MATCH, 0),
        _ => doubling(symbol - FIRST_LENGTH, 4, SHORTEST_MATCH),
    }
}

impl Part {
    pub const END: Self = Self { code: 0, symbol: END_OF_BLOCK, extra: 0 };

    fn of(code: usize, value: usize) -> Self {
        let (alike, above) = if code == 0 { (4, value - SHORTEST_MATCH) } else { (2, value - 1) };
        let extra_bits = (above / alike).max(1).ilog2() as usize;
        let nth = alike * extra_bits + (above >> extra_bits);
        let symbol = match code {
            0 if value == LONGEST_MATCH => 285,
            0 => FIRST_LENGTH + nth,
            _ => nth,
        };
        Self { code, symbol, extra: value - range(code, symbol).0 }
    }

    pub fn extra_bits(self) -> usize {
        range(self.code, self.symbol).1
    }

    pub fn value(self) -> usize {
        range(self.code, self.symbol).0 + self.extra
    }
}

pub fn parts(token: Token) -> impl Iterator<Item = Part> {
    let both = match token {
        Token::Literal(byte) => [Some(Part { code: 0, symbol: byte.into(), extra: 0 }), None],
        Token::Match { length, distance } => [Some(Part::of(0, length.into())), Some(Part::of(1, distance.into()))],
        Token::Stored { .. } => [None, None],
    };
    both.into_iter().flatten()
}

/// How often each symbol of the two codes occurs.
pub type Counts = [Vec<u64>; 2];

/// How often a block of these tokens uses each symbol of each code.
pub fn count(tokens: &[Token]) -> Counts {
    let mut counts = SYMBOLS.map(|symbols| vec![0; symbols]);
    tokens
        .iter()
        .flat_map(|&token| parts(token))
        .chain([Part::END])
        .for_each(|part| counts[part.code][part.symbol] += 1);
    counts
}
