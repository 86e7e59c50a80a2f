//! Arithmetic coding, in whole numbers, after Witten, Neal and Cleary.
//!
//! Each symbol narrows an interval to its own share of it, and the bits name a number in the last interval.
//! The coder sees only a window on the interval. Whenever the interval fits in half of the window, that half
//! is doubled, so that 32 bits are always enough.
//!
//! The model is the sorted symbols and their counts. Words and separators have shares of their own and take
//! turns, so the model then ends with a bit that says whether a separator comes first.

use super::{Encoded, bits::BitReader, literal};
use crate::text::{
    MAX_INPUT,
    symbols::{Alphabet, Symbol, Text, Unit},
};

const PRECISION: usize = 32;
pub const WINDOW: u64 = 1 << PRECISION;
const HALF: u64 = WINDOW / 2;
const QUARTER: u64 = WINDOW / 4;

/// Some symbols side by side, each with a share as large as its count.
pub struct Shares {
    /// In order.
    pub symbols: Vec<Symbol>,
    /// Where each share starts, and then the total.
    pub bounds: Vec<u64>,
}

impl Shares {
    /// One for each group of the alphabet.
    pub fn of(counts: &[u64], alphabet: &Alphabet) -> Vec<Self> {
        let of_group = |symbols: Vec<Symbol>| {
            let mut bounds = vec![0];
            symbols.iter().for_each(|&symbol| bounds.push(bounds[bounds.len() - 1] + counts[symbol as usize]));
            Self { symbols, bounds }
        };
        alphabet.groups().into_iter().map(of_group).collect()
    }

    pub fn total(&self) -> u64 {
        self.bounds[self.symbols.len()]
    }

    pub fn place_of(&self, symbol: Symbol) -> usize {
        self.symbols.partition_point(|&other| other < symbol)
    }
}

/// The half of the window that an interval lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    /// The next bit is certain to be 0.
    Lower,
    /// The next bit is certain to be 1.
    Upper,
    /// The next two bits are 01 or 10, and a later symbol will tell which.
    Middle,
}

impl Half {
    pub fn start(self) -> u64 {
        match self {
            Self::Lower => 0,
            Self::Upper => HALF,
            Self::Middle => QUARTER,
        }
    }
}

/// From `low` up to, but not including, `high`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: u64,
    pub high: u64,
}

impl Interval {
    pub const WHOLE: Self = Self { low: 0, high: WINDOW };

    /// Keeps the share at one place.
    pub fn narrow(&mut self, shares: &Shares, place: usize) {
        let bound = |place: usize| self.low + (self.high - self.low) * shares.bounds[place] / shares.total();
        *self = Self { low: bound(place), high: bound(place + 1) };
    }

    /// Doubles the half that holds the interval, if one does.
    pub fn zoom(&mut self) -> Option<Half> {
        let holds = |half: &Half| half.start() <= self.low && self.high <= half.start() + HALF;
        let half = [Half::Lower, Half::Upper, Half::Middle].into_iter().find(holds)?;
        *self = Self { low: 2 * (self.low - half.start()), high: 2 * (self.high - half.start()) };
        Some(half)
    }

    /// The bit that, with its opposite after it, names a quarter of the window inside the interval.
    pub fn closing_bit(self) -> bool {
        self.low >= QUARTER
    }
}

/// The shares that a symbol is among.
pub fn shares_for<'a>(all: &'a [Shares], alphabet: &Alphabet, symbol: Symbol) -> &'a Shares {
    &all[usize::from(all.len() > 1 && !alphabet.is_word(symbol))]
}

/// The alphabet is sorted. The last symbol's bits include those that close the number.
pub fn encode(text: &Text) -> Encoded {
    let (mut encoded, counts) = (Encoded::default(), text.counts());
    literal::Writer::new(&mut encoded.model, &text.alphabet).write_all(&mut encoded.model, &text.alphabet.sorted());
    counts.iter().for_each(|&count| encoded.model.push_gamma(count as usize - 1));
    let all = Shares::of(&counts, &text.alphabet);
    if all.len() > 1 {
        encoded.model.push(!text.alphabet.is_word(text.symbols[0]));
    }

    // Each zoom on the middle leaves a bit owing, which will be the opposite of the next certain one.
    let settle = |encoded: &mut Encoded, bit: bool, owing: usize| {
        encoded.payload.push(bit);
        (0..owing).for_each(|_| encoded.payload.push(!bit));
    };
    let (mut interval, mut owing) = (Interval::WHOLE, 0);
    encoded.offsets.reserve_exact(text.len() + 1);
    for &symbol in &text.symbols {
        encoded.mark();
        let shares = shares_for(&all, &text.alphabet, symbol);
        interval.narrow(shares, shares.place_of(symbol));
        while let Some(half) = interval.zoom() {
            match half {
                Half::Middle => owing += 1,
                _ => settle(&mut encoded, half == Half::Upper, std::mem::take(&mut owing)),
            }
        }
    }
    if text.len() > 0 {
        settle(&mut encoded, interval.closing_bit(), owing + 1);
    }
    encoded.mark();
    encoded
}

/// The number that the bits name, as seen through the window. Past their end they are zeros.
pub struct Number<'a> {
    pub value: u64,
    bits: BitReader<'a>,
}

impl<'a> Number<'a> {
    pub fn new(mut bits: BitReader<'a>) -> Self {
        let value = (0..PRECISION).fold(0, |value, _| 2 * value + u64::from(bits.bit() == Some(true)));
        Self { value, bits }
    }

    /// The place of the share that it lies in.
    pub fn place_in(&self, interval: Interval, shares: &Shares) -> usize {
        let count = ((self.value - interval.low + 1) * shares.total() - 1) / (interval.high - interval.low);
        shares.bounds.partition_point(|&bound| bound <= count) - 1
    }

    pub fn zoom(&mut self, half: Half) {
        self.value = 2 * (self.value - half.start()) + u64::from(self.bits.bit() == Some(true));
    }
}

/// Decodes `length` symbols, or gives `None` if the counts do not add up to that.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
    let mut model = encoded.model.reader();
    let mut text = literal::start_text(&mut model, unit)?;
    literal::read_all(&mut model, &mut text.alphabet)?;
    let counts: Vec<u64> = (0..text.alphabet.len()).map(|_| Some(model.gamma()? as u64 + 1)).collect::<Option<_>>()?;
    let all = Some(Shares::of(&counts, &text.alphabet))
        .filter(|_| counts.iter().sum::<u64>() == length.min(MAX_INPUT) as u64)?;
    let first = usize::from(all.len() > 1 && model.bit()?);

    let (mut interval, mut number) = (Interval::WHOLE, Number::new(encoded.payload.reader()));
    text.symbols.reserve_exact(length.min(encoded.payload.len()));
    for turn in first..first + length {
        let shares = &all[turn % all.len()];
        let place = number.place_in(interval, shares);
        text.symbols.push(shares.symbols[place]);
        interval.narrow(shares, place);
        while let Some(half) = interval.zoom() {
            number.zoom(half);
        }
        // Each zoom stands for one bit.
        if number.bits.position > encoded.payload.len() + PRECISION {
            return None;
        }
    }
    Some(text)
}
