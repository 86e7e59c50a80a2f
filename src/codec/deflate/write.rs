//! Cuts tokens into blocks, and writes each in the way that is shortest.

use super::{
    BlockKind, Token,
    alphabets::{self, Part},
    codes::{self, Pair},
    push_number, turned,
};
use crate::codec::bits::Bits;

/// A new block gets codes that suit its own part of the text.
const TOKENS_A_BLOCK: usize = 16_384;
const LONGEST_STORED: usize = u16::MAX as usize;

/// The bits that some tokens take as each kind of block. A stored one starts at `position`.
pub fn sizes(tokens: &[Token], position: usize) -> [usize; 3] {
    let (counts, bytes) = (alphabets::count(tokens), tokens.iter().map(|token| token.covers()).sum::<usize>());
    let coded = |pair: &Pair| {
        let cost = |code: usize| (0..counts[code].len()).map(move |symbol| (code, symbol));
        let bits = |(code, symbol): (usize, usize)| {
            counts[code][symbol] as usize * (pair[code].lengths[symbol] + alphabets::range(code, symbol).1)
        };
        3 + cost(0).chain(cost(1)).map(bits).sum::<usize>()
    };
    let (dynamic, mut description) = (codes::dynamic(&counts), Bits::default());
    codes::write(&mut description, &dynamic);
    let stored = (position + 3).next_multiple_of(8) - position
        + 32
        + 8 * bytes
        + 40 * (bytes.saturating_sub(1) / LONGEST_STORED);
    [stored, coded(&codes::fixed()), description.len() + coded(&dynamic)]
}

fn write_header(bits: &mut Bits, is_last: bool, kind: BlockKind) {
    bits.push(is_last);
    push_number(bits, kind as usize, 2);
}

fn write_stored(bits: &mut Bits, bytes: &[u8], is_last: bool) {
    let pieces = bytes.len().div_ceil(LONGEST_STORED).max(1);
    for nth in 0..pieces {
        let piece = &bytes[nth * LONGEST_STORED..bytes.len().min((nth + 1) * LONGEST_STORED)];
        write_header(bits, is_last && nth + 1 == pieces, BlockKind::Stored);
        bits.push_number(0, bits.len().next_multiple_of(8) - bits.len());
        [piece.len(), !piece.len() & LONGEST_STORED].into_iter().for_each(|length| push_number(bits, length, 16));
        bits.push_bytes(&turned(piece));
    }
}

fn write_coded(bits: &mut Bits, tokens: &[Token], kind: BlockKind, is_last: bool) {
    write_header(bits, is_last, kind);
    let pair = if kind == BlockKind::Fixed { codes::fixed() } else { codes::dynamic(&alphabets::count(tokens)) };
    if kind == BlockKind::Dynamic {
        codes::write(bits, &pair);
    }
    for part in tokens.iter().flat_map(|&token| alphabets::parts(token)).chain([Part::END]) {
        pair[part.code].write(bits, part.symbol);
        push_number(bits, part.extra, part.extra_bits());
    }
}

/// The tokens of each block. Even no tokens need a block.
pub fn blocks(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.chunks(TOKENS_A_BLOCK).chain(tokens.is_empty().then_some(tokens))
}

/// The tokens stand for `bytes`. Each block is of the kind `forced`, or else of the shortest.
pub fn deflate(mut bytes: &[u8], tokens: &[Token], forced: Option<BlockKind>) -> Vec<u8> {
    let mut bits = Bits::default();
    for block in blocks(tokens) {
        let covered;
        (covered, bytes) = bytes.split_at(block.iter().map(|token| token.covers()).sum());
        let shortest = || {
            let sizes = sizes(block, bits.len());
            BlockKind::ALL.into_iter().min_by_key(|&kind| sizes[kind as usize]).unwrap_or(BlockKind::Dynamic)
        };
        match forced.unwrap_or_else(shortest) {
            BlockKind::Stored => write_stored(&mut bits, covered, bytes.is_empty()),
            kind => write_coded(&mut bits, block, kind, bytes.is_empty()),
        }
    }
    turned(bits.as_bytes())
}
