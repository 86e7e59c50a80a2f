//! Reads deflate's blocks, and tells a listener of each thing in them.

use std::sync::LazyLock;

use super::{
    BlockKind, Fault, Token,
    alphabets::{self, END_OF_BLOCK, Part, SYMBOLS},
    codes::{self, Pair},
    read_number,
};
use crate::codec::bits::BitReader;

pub static FIXED: LazyLock<Pair> = LazyLock::new(codes::fixed);

/// Each position counts bits from the start of the file.
#[derive(Clone, Copy, Debug)]
pub enum Event {
    Block {
        kind: BlockKind,
        is_last: bool,
        start: usize,
        body: usize,
    },
    Token {
        token: Token,
        start: usize,
    },
    /// The block's end code lies between these. A stored block has none.
    End {
        start: usize,
        end: usize,
    },
}

/// Reads the parts of one token, or the end of the block.
pub fn read_parts(reader: &mut BitReader, pair: &Pair) -> Result<(Part, Option<Part>), Fault> {
    let mut read = |code: usize| {
        let symbol = Some(pair[code].read(reader)?)
            .filter(|&symbol| symbol < SYMBOLS[code])
            .ok_or(Fault::Broken("gzip.fault.code"))?;
        Ok(Part { code, symbol, extra: read_number(reader, alphabets::range(code, symbol).1)? })
    };
    let first = read(0)?;
    Ok((first, (first.symbol > END_OF_BLOCK).then(|| read(1)).transpose()?))
}

/// Reads up to the end of the last block.
pub fn walk(reader: &mut BitReader, listen: &mut impl FnMut(Event) -> Result<(), Fault>) -> Result<(), Fault> {
    loop {
        let (start, is_last) = (reader.position, read_number(reader, 1)? == 1);
        let kind = *BlockKind::ALL.get(read_number(reader, 2)?).ok_or(Fault::Broken("gzip.fault.kind"))?;
        let end_code = if kind == BlockKind::Stored {
            reader.position = reader.position.next_multiple_of(8);
            let length = read_number(reader, 16)? as u16;
            if read_number(reader, 16)? as u16 != !length {
                return Err(Fault::Broken("gzip.fault.stored"));
            }
            if reader.left() < 8 * usize::from(length) {
                return Err(Fault::Truncated);
            }
            listen(Event::Block { kind, is_last, start, body: reader.position })?;
            if length > 0 {
                listen(Event::Token { token: Token::Stored { length }, start: reader.position })?;
            }
            reader.position += 8 * usize::from(length);
            reader.position
        } else {
            let own = (kind == BlockKind::Dynamic).then(|| codes::read(reader)).transpose()?;
            listen(Event::Block { kind, is_last, start, body: reader.position })?;
            walk_tokens(reader, own.as_ref().map_or(&FIXED, |(pair, _)| pair), listen)?
        };
        listen(Event::End { start: end_code, end: reader.position })?;
        if is_last {
            return Ok(());
        }
    }
}

/// Returns where the code for the end of the block starts.
fn walk_tokens(
    reader: &mut BitReader,
    pair: &Pair,
    listen: &mut impl FnMut(Event) -> Result<(), Fault>,
) -> Result<usize, Fault> {
    loop {
        let start = reader.position;
        let token = match read_parts(reader, pair)? {
            (Part::END, _) => return Ok(start),
            (literal, None) => Token::Literal(literal.symbol as u8),
            (length, Some(distance)) => {
                Token::Match { length: length.value() as u16, distance: distance.value() as u16 }
            }
        };
        listen(Event::Token { token, start })?;
    }
}
