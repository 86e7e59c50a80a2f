//! Tuned ways to write and read many codes. They give the same bits and symbols as walking the tree does.

use super::{Code, Tree};
use crate::{
    codec::{
        Encoded,
        bits::{BitReader, Bits, WIDEST},
    },
    text::symbols::Symbol,
};

/// Writes each code as one number. Only typed weights give codes that are too long for that.
pub fn write(encoded: &mut Encoded, tree: &Tree, symbols: &[Symbol]) {
    let as_number = |leaf| {
        let code = tree.code(leaf);
        (code.len() <= WIDEST).then(|| (code.iter().fold(0, |number, &bit| number << 1 | u64::from(bit)), code.len()))
    };
    encoded.mark();
    let Some(codes) = (0..tree.leaves()).map(as_number).collect::<Option<Vec<(u64, usize)>>>() else {
        for &symbol in symbols {
            tree.write_code(symbol as usize, &mut encoded.payload);
            encoded.mark();
        }
        return;
    };
    let mut end = 0;
    encoded.offsets.extend(symbols.iter().map(|&symbol| {
        end += codes[symbol as usize].1 as u32;
        end
    }));
    encoded.payload = Bits::of_numbers(end as usize, symbols.iter().map(|&symbol| codes[symbol as usize]));
}

/// How many bits are looked up at once.
const GLANCE: usize = 11;

/// A code, with a table of the symbol that each string of [`GLANCE`] bits starts with.
pub struct Lookup {
    code: Box<dyn Code>,
    /// A symbol and its code's length, which is 0 if the bits are only the start of a code.
    starts: Box<[(Symbol, u8); 1 << GLANCE]>,
}

impl Lookup {
    pub(super) fn new(code: Box<dyn Code>) -> Self {
        let mut starts = Box::new([(0, 0); 1 << GLANCE]);
        for (glance, start) in (0..).zip(starts.iter_mut()) {
            let bits = Bits::of_numbers(GLANCE, [(glance, GLANCE)].into_iter());
            let mut reader = bits.reader();
            *start = code.read_symbol(&mut reader).map_or((0, 0), |symbol| (symbol, reader.position as u8));
        }
        Self { code, starts }
    }
}

/// Reads `count` symbols with one code, or with two that take turns.
pub fn read(payload: &mut BitReader, mut codes: [&Lookup; 2], count: usize) -> Option<Vec<Symbol>> {
    // A code takes at least a bit.
    let mut symbols = vec![0; Some(count).filter(|&count| count <= payload.left())?];
    let (mut ahead, mut fresh) = (0, 0);
    for slot in &mut symbols {
        if fresh < GLANCE {
            (ahead, fresh) = (payload.peek(), WIDEST);
        }
        let (symbol, length) = codes[0].starts[(ahead >> (64 - GLANCE)) as usize];
        if length == 0 {
            let mut reader = *payload;
            (*slot, fresh) = (codes[0].code.read_symbol(&mut reader)?, 0);
            payload.position = reader.position;
        } else {
            (*slot, ahead, fresh) = (symbol, ahead << length, fresh - usize::from(length));
            payload.position += usize::from(length);
        }
        codes = [codes[1], codes[0]];
    }
    payload.is_within_bounds().then_some(symbols)
}
