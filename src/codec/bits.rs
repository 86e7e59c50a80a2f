//! A string of bits, packed into bytes with the first bit highest.

use std::ops::Range;

/// How many bits it takes to write every number from 0 to `largest`.
pub fn width_of(largest: usize) -> usize {
    (usize::BITS - largest.leading_zeros()) as usize
}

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

    /// Appends `number` as `width` bits.
    pub fn push_number(&mut self, number: usize, width: usize) {
        (0..width).rev().for_each(|place| self.push(number >> place & 1 == 1));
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
pub struct BitReader<'a> {
    bits: &'a Bits,
    pub position: usize,
}

impl BitReader<'_> {
    pub fn bit(&mut self) -> Option<bool> {
        self.position += 1;
        self.bits.get(self.position - 1)
    }

    pub fn number(&mut self, width: usize) -> Option<usize> {
        (0..width).try_fold(0, |number, _| Some(number << 1 | usize::from(self.bit()?)))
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

    #[test]
    fn small_numbers_have_short_gamma_codes() {
        let mut bits = Bits::default();
        [0, 1, 2, 6].into_iter().for_each(|number| bits.push_gamma(number));
        assert_eq!(bits.digits(0..bits.len()), ["1", "010", "011", "00111"].concat());
        let mut reader = bits.reader();
        assert_eq!([(); 5].map(|()| reader.gamma()), [Some(0), Some(1), Some(2), Some(6), None]);
    }
}
