//! A block's two codes. They are canonical, so their lengths are all that a block must describe.

use super::{
    Fault,
    alphabets::{END_OF_BLOCK, FIRST_LENGTH, SYMBOLS},
    push_number, read_number,
};
use crate::{
    codec::{
        bits::{BitReader, Bits},
        huffman::{Order, Table, Tree},
    },
    text::symbols::Symbol,
};

const LONGEST_CODE: usize = 15;

/// The lengths are themselves coded, by a third code of at most 7 bits, whose own lengths come in this order.
const LONGEST_LENGTH_CODE: usize = 7;
const ORDER: [usize; 19] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/// The third code's last symbols are runs: of the length before, of a few zeros and of many.
/// Each has its least count, and its extra bits.
const FIRST_RUN: usize = 16;
const RUNS: [(usize, usize); 3] = [(3, 2), (3, 3), (11, 7)];

pub struct Code {
    /// By symbol. One that is not used has 0.
    pub lengths: Vec<usize>,
    /// By symbol, each as a number.
    pub words: Vec<usize>,
    table: Table,
}

impl Code {
    fn new(lengths: Vec<usize>) -> Self {
        let mut rows = vec![Vec::new(); lengths.iter().copied().max().unwrap_or(0)];
        (0..lengths.len())
            .filter(|&symbol| lengths[symbol] > 0)
            .for_each(|symbol| rows[lengths[symbol] - 1].push(symbol as Symbol));
        let (table, mut words) = (Table::new(rows, Order::ShortFirst), vec![0; lengths.len()]);
        for (&first, symbols) in table.first_codes.iter().zip(&table.symbols) {
            (first as usize..).zip(symbols).for_each(|(word, &symbol)| words[symbol as usize] = word);
        }
        Self { lengths, words, table }
    }

    /// Huffman's code for these counts. While it is too deep, the counts are halved, which evens them out.
    fn limited(counts: &[u64], longest: usize) -> Self {
        // Some readers refuse a code of fewer than two symbols.
        let mut used: Vec<usize> = (0..counts.len()).filter(|&symbol| counts[symbol] > 0).collect();
        used.extend((0..2).filter(|&spare| counts[spare] == 0).take(2_usize.saturating_sub(used.len())));
        let (mut weights, mut lengths): (Vec<u64>, _) =
            (used.iter().map(|&symbol| counts[symbol]).collect(), vec![0; counts.len()]);
        loop {
            let tree = Tree::of_weights(&weights);
            used.iter().enumerate().for_each(|(leaf, &symbol)| lengths[symbol] = tree.code(leaf).len());
            if lengths.iter().all(|&length| length <= longest) {
                return Self::new(lengths);
            }
            weights.iter_mut().for_each(|weight| *weight = weight.div_ceil(2));
        }
    }

    /// Lengths must fill the space of codes exactly. Only a lone code of one bit, or none at all, may leave room.
    fn checked(lengths: Vec<usize>) -> Result<Self, Fault> {
        let space: usize =
            lengths.iter().filter(|&&length| length > 0).map(|length| 1 << (LONGEST_CODE - length)).sum();
        let is_sound = space == 1 << LONGEST_CODE || lengths.iter().sum::<usize>() <= 1;
        is_sound.then(|| Self::new(lengths)).ok_or(Fault::Broken("gzip.fault.lengths"))
    }

    pub fn write(&self, bits: &mut Bits, symbol: usize) {
        bits.push_number(self.words[symbol], self.lengths[symbol]);
    }

    pub fn read(&self, reader: &mut BitReader) -> Result<usize, Fault> {
        match self.table.read_code(reader) {
            Some((row, place)) => Ok(self.table.symbols[row][place] as usize),
            None if reader.is_within_bounds() => Err(Fault::Broken("gzip.fault.code")),
            None => Err(Fault::Truncated),
        }
    }

    pub fn digits(&self, symbol: usize) -> String {
        format!("{:0width$b}", self.words[symbol], width = self.lengths[symbol])
    }
}

pub type Pair = [Code; 2];

pub fn fixed() -> Pair {
    let literals = [(144, 8), (112, 9), (24, 7), (8, 8)]
        .into_iter()
        .flat_map(|(count, length)| std::iter::repeat_n(length, count));
    [Code::new(literals.collect()), Code::new(vec![5; 32])]
}

pub fn dynamic(counts: &[Vec<u64>; 2]) -> Pair {
    counts.each_ref().map(|counts| Code::limited(counts, LONGEST_CODE))
}

/// A length, and how many symbols in a row have it.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub length: usize,
    pub count: usize,
}

impl Run {
    /// Its symbol in the third code, with its extra value and bits.
    fn part(self) -> (usize, usize, usize) {
        let kind = match self {
            Self { count: 1, length } => return (length, 0, 0),
            Self { length: 1.., .. } => 0,
            Self { count, .. } => 1 + usize::from(count >= RUNS[2].0),
        };
        (FIRST_RUN + kind, self.count - RUNS[kind].0, RUNS[kind].1)
    }
}

fn runs(lengths: &[usize]) -> Vec<Run> {
    let mut runs = Vec::new();
    for alike in lengths.chunk_by(|a, b| a == b) {
        let (length, mut left) = (alike[0], alike.len());
        while left > 0 {
            let longest = if length == 0 {
                138
            } else if left == alike.len() {
                1
            } else {
                6
            };
            let count = if left < 3 { 1 } else { left.min(longest) };
            runs.push(Run { length, count });
            left -= count;
        }
    }
    runs
}

/// Describes a dynamic block's codes.
pub fn write(bits: &mut Bits, pair: &Pair) {
    let [literals, distances] = [(0, FIRST_LENGTH), (1, 1)].map(|(code, least)| {
        let lengths = &pair[code].lengths;
        &lengths[..lengths.iter().rposition(|&length| length > 0).map_or(0, |last| last + 1).max(least)]
    });
    let (runs, mut counts) = (runs(&[literals, distances].concat()), [0; ORDER.len()]);
    runs.iter().for_each(|run| counts[run.part().0] += 1);
    let third = Code::limited(&counts, LONGEST_LENGTH_CODE);
    let listed = ORDER.iter().rposition(|&symbol| third.lengths[symbol] > 0).map_or(0, |last| last + 1).max(4);

    for (number, width) in [(literals.len() - FIRST_LENGTH, 5), (distances.len() - 1, 5), (listed - 4, 4)] {
        push_number(bits, number, width);
    }
    ORDER[..listed].iter().for_each(|&symbol| push_number(bits, third.lengths[symbol], 3));
    for (symbol, extra, width) in runs.into_iter().map(Run::part) {
        third.write(bits, symbol);
        push_number(bits, extra, width);
    }
}

/// Reads what [`write`] wrote. It also gives the runs as they stand in the file.
pub fn read(reader: &mut BitReader) -> Result<(Pair, Vec<Run>), Fault> {
    let broken = Fault::Broken("gzip.fault.lengths");
    let (literals, distances) = (read_number(reader, 5)? + FIRST_LENGTH, read_number(reader, 5)? + 1);
    let mut third = vec![0; ORDER.len()];
    for &symbol in &ORDER[..read_number(reader, 4)? + 4] {
        third[symbol] = read_number(reader, 3)?;
    }
    let (third, mut lengths, mut runs) = (Code::checked(third)?, Vec::new(), Vec::new());
    while lengths.len() < literals + distances {
        let run = match third.read(reader)? {
            length @ ..FIRST_RUN => Run { length, count: 1 },
            symbol => {
                let (least, width) = RUNS[symbol - FIRST_RUN];
                let length = if symbol == FIRST_RUN { *lengths.last().ok_or(broken)? } else { 0 };
                Run { length, count: least + read_number(reader, width)? }
            }
        };
        lengths.extend(std::iter::repeat_n(run.length, run.count));
        runs.push(run);
    }
    if literals > SYMBOLS[0] || lengths.len() > literals + distances || lengths[END_OF_BLOCK] == 0 {
        return Err(broken);
    }
    let of_distances = lengths.split_off(literals);
    Ok(([Code::checked(lengths)?, Code::checked(of_distances)?], runs))
}
