//! A string of bits, packed into bytes with the first bit highest.

use std::ops::Range;

/// How many bits it takes to write every number from 0 to `largest`.
pub fn width_of(largest: usize) -> usize {
    (usize::BITS - largest.leading_zeros()) as usize
}

/// The most bits that are written or looked at as one number.
pub const WIDEST: usize = 56;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits {
    bytes: Vec<u8>,
    len: usize,
}

impl Bits {
    /// The first `len` bits of some bytes, which must hold that many.
    pub fn from_bytes(bytes: &[u8], len: usize) -> Self {
        Self { bytes: bytes[..len.div_ceil(8)].to_vec(), len }
    }

    /// Numbers, each with its width of 1 to [`WIDEST`] bits, which add up to `len`.
    pub fn of_numbers(len: usize, numbers: impl Iterator<Item = (u64, usize)>) -> Self {
        let (mut bytes, mut written) = (vec![0; len / 8 + 16], 0);
        let (mut pending, mut width) = (0_u64, 0);
        for (number, own_width) in numbers {
            if width + own_width > 63 {
                bytes[written..written + 8].copy_from_slice(&(pending << (64 - width)).to_be_bytes());
                (written, width) = (written + width / 8, width % 8);
            }
            (pending, width) = (pending << own_width | number, width + own_width);
        }
        bytes[written..written + 8].copy_from_slice(&pending.unbounded_shl(64 - width as u32).to_be_bytes());
        bytes.truncate(len.div_ceil(8));
        Self { bytes, len }
    }

    /// The last byte is filled with zeros.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn push(&mut self, bit: bool) {
        if self.len.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.len / 8] |= u8::from(bit) << (7 - self.len % 8);
        self.len += 1;
    }

    /// Appends the last `width` bits of `number`.
    pub fn push_number(&mut self, number: usize, mut width: usize) {
        while width > 0 {
            let free = 8 - self.len % 8;
            if free == 8 {
                self.bytes.push(0);
            }
            let taken = free.min(width);
            width -= taken;
            self.bytes[self.len / 8] |= (((number >> width) & ((1 << taken) - 1)) << (free - taken)) as u8;
            self.len += taken;
        }
    }

    /// Appends a number of any size, as Elias's gamma code of one more: 1, 010, 011, 00100 and so on.
    pub fn push_gamma(&mut self, number: usize) {
        let width = width_of(number + 1);
        self.push_number(0, width - 1);
        self.push_number(number + 1, width);
    }

    pub fn push_bytes(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.push_number(byte.into(), 8));
    }

    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bytes[index / 8] >> (7 - index % 8) & 1 == 1)
    }

    /// Some of the bits as the digits 0 and 1.
    pub fn digits(&self, range: Range<usize>) -> String {
        digits(range.filter_map(|index| self.get(index)))
    }

    pub fn reader(&self) -> BitReader<'_> {
        self.reader_at(0)
    }

    pub fn reader_at(&self, position: usize) -> BitReader<'_> {
        BitReader { bits: self, position }
    }
}

/// Bits as the digits 0 and 1.
pub fn digits(bits: impl IntoIterator<Item = bool>) -> String {
    bits.into_iter().map(|bit| if bit { '1' } else { '0' }).collect()
}

/// Reads bits in order. Each method gives `None` when they run out.
#[derive(Clone, Copy)]
pub struct BitReader<'a> {
    bits: &'a Bits,
    pub position: usize,
}

impl BitReader<'_> {
    pub fn bit(&mut self) -> Option<bool> {
        self.position += 1;
        self.bits.get(self.position - 1)
    }

    pub fn left(&self) -> usize {
        self.bits.len.saturating_sub(self.position)
    }

    pub fn is_within_bounds(&self) -> bool {
        self.position <= self.bits.len
    }

    /// The next [`WIDEST`] bits or more, at the top of a number. Past the last byte they are zeros.
    #[inline]
    pub fn peek(&self) -> u64 {
        let rest = self.bits.bytes.get(self.position / 8..).unwrap_or_default();
        let eight =
            rest.first_chunk().copied().unwrap_or_else(|| std::array::from_fn(|at| *rest.get(at).unwrap_or(&0)));
        u64::from_be_bytes(eight) << (self.position % 8)
    }

    #[inline]
    pub fn number(&mut self, width: usize) -> Option<usize> {
        let number = if width == 0 { 0 } else { self.peek() >> (64 - width) };
        self.position += width;
        self.is_within_bounds().then_some(number as usize)
    }

    /// It also gives `None` for a number of over 30 bits, which nothing that we write has.
    pub fn gamma(&mut self) -> Option<usize> {
        for width in 0..30 {
            if self.bit()? {
                return Some((1 << width | self.number(width)?) - 1);
            }
        }
        None
    }

    pub fn bytes(&mut self, count: usize) -> Option<Vec<u8>> {
        (0..count).map(|_| Some(self.number(8)? as u8)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_cross_byte_boundaries() {
        let mut bits = Bits::default();
        [(5, 3), (0, 0), (300, 9)].into_iter().for_each(|(number, width)| bits.push_number(number, width));
        assert_eq!(bits.digits(0..bits.len()), "101100101100");
        let mut reader = bits.reader();
        assert_eq!([3, 0, 9, 1].map(|width| reader.number(width)), [Some(5), Some(0), Some(300), None]);
        assert_eq!([0, 1, 7, 8].map(width_of), [0, 1, 3, 4]);
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn numbers_are_the_same_bits_however_they_are_written(numbers in proptest::collection::vec((0..u64::MAX, 1..=WIDEST), 0..20)) {
            let numbers: Vec<(u64, usize)> = numbers.into_iter().map(|(number, width)| (number >> (64 - width), width)).collect();
            let (mut singly, mut in_turn) = (Bits::default(), Bits::default());
            for &(number, width) in &numbers {
                (0..width).rev().for_each(|place| singly.push(number >> place & 1 == 1));
                in_turn.push_number(number as usize, width);
            }
            proptest::prop_assert_eq!(&in_turn, &singly);
            proptest::prop_assert_eq!(&Bits::of_numbers(singly.len(), numbers.iter().copied()), &singly);
            let mut reader = singly.reader();
            proptest::prop_assert!(numbers.iter().all(|&(number, width)| reader.number(width) == Some(number as usize)));
        }
    }

    #[test]
    fn small_numbers_have_short_gamma_codes() {
        let mut bits = Bits::default();
        [0, 1, 2, 6].into_iter().for_each(|number| bits.push_gamma(number));
        assert_eq!(bits.digits(0..bits.len()), ["1", "010", "011", "00111"].concat());
        let mut reader = bits.reader();
        assert_eq!([(); 5].map(|()| reader.gamma()), [Some(0), Some(1), Some(2), Some(6), None]);
    }
}
