//! Huffman codes for bytes that are trained ahead, so that a short message sends no table.
//!
//! A message is one byte that names a model, and then its bytes in that model's code. The last byte is
//! filled with the start of the longest code, which can never be read as a symbol.

use super::{
    Encoded,
    bits::{BitReader, Bits},
    huffman::{Options, Order, Table, Tree},
};
use crate::{model::histogram::Histogram, text::symbols::Text};

pub const MOST_MODELS: usize = 256;

/// A byte that was never seen counts as one in this many, so that every message can be coded.
const UNSEEN: u64 = 100;

pub struct Model {
    /// How often each byte was seen in training.
    pub counts: Vec<u32>,
    pub codes: Vec<Vec<bool>>,
    table: Table,
    /// log₂(1/q) for each byte's chance q.
    surprises: Vec<f64>,
}

impl Model {
    pub fn new(counts: Vec<u32>) -> Self {
        let weights: Vec<u64> = counts.iter().map(|&count| (u64::from(count) * UNSEEN).max(1)).collect();
        let (alphabet, order) = (Text::of_bytes(&(0..=u8::MAX).collect::<Vec<_>>()).alphabet, Order::ShortFirst);
        let tree = Tree::build(&weights, &alphabet, Options::USUAL).rearranged(Some(order), &alphabet);
        let total = weights.iter().sum::<u64>() as f64;
        Self {
            counts,
            codes: (0..weights.len()).map(|byte| tree.code(byte)).collect(),
            table: Table::of(&tree, &tree.groups[0], order),
            surprises: weights.iter().map(|&weight| libm::log2(total / weight as f64)).collect(),
        }
    }

    /// The Kullback–Leibler divergence from a message to this model, in bits a byte.
    pub fn divergence(&self, message: &Histogram) -> f64 {
        message.bars.iter().map(|&(byte, share, p_log_p)| p_log_p + share * self.surprises[usize::from(byte)]).sum()
    }

    /// How many bits a message's codes take.
    pub fn cost(&self, message: &[u8]) -> usize {
        message.iter().map(|&byte| self.codes[usize::from(byte)].len()).sum()
    }

    pub fn write(&self, bits: &mut Bits, byte: u8) {
        self.codes[usize::from(byte)].iter().for_each(|&bit| bits.push(bit));
    }

    pub fn read(&self, reader: &mut BitReader) -> Option<u8> {
        self.table.read_code(reader).map(|(row, place)| self.table.symbols[row][place] as u8)
    }
}

/// Some models, with all their surprises at each byte side by side, so that a message is weighed under all at once.
pub struct Choice<'a> {
    pub models: &'a [Model],
    by_byte: Vec<Vec<f64>>,
}

impl<'a> Choice<'a> {
    pub fn new(models: &'a [Model]) -> Self {
        let by_byte = (0..256).map(|byte| models.iter().map(|model| model.surprises[byte]).collect()).collect();
        Self { models, by_byte }
    }

    /// The first model of least [`Model::divergence`].
    pub fn best(&self, message: &Histogram) -> usize {
        let mut divergences = vec![0.0; self.models.len()];
        for &(byte, share, p_log_p) in &message.bars {
            let surprises = &self.by_byte[usize::from(byte)];
            divergences.iter_mut().zip(surprises).for_each(|(sum, surprise)| *sum += p_log_p + share * surprise);
        }
        let least = divergences.iter().fold(f64::MAX, |least, &own| if own < least { own } else { least });
        divergences.iter().position(|&own| own == least).unwrap_or(0)
    }
}

/// Fills the last byte. Among 256 canonical codes, the longest is all ones and has at least 8 of them.
pub fn pad(mut bits: Bits) -> Vec<u8> {
    while !bits.len().is_multiple_of(8) {
        bits.push(true);
    }
    bits.as_bytes().to_vec()
}

/// The message as it is sent, with the model of this number.
pub fn send(models: &[Model], number: usize, message: &[u8]) -> Vec<u8> {
    let mut bits = Bits::default();
    bits.push_number(number, 8);
    message.iter().for_each(|&byte| models[number].write(&mut bits, byte));
    pad(bits)
}

pub fn receive(models: &[Model], sent: &[u8]) -> Option<Vec<u8>> {
    let bits = Bits::from_bytes(sent, 8 * sent.len());
    let mut reader = bits.reader();
    let model = models.get(reader.number(8)?)?;
    Some(std::iter::from_fn(|| model.read(&mut reader)).collect())
}

/// For a file: its model is all the trained counts, and its payload is one message.
pub fn encode(models: &[Model], message: &[u8]) -> Encoded {
    let (mut encoded, number) = (Encoded::default(), Choice::new(models).best(&Histogram::of(message)));
    encoded.model.push_number(models.len() - 1, 8);
    models.iter().flat_map(|model| &model.counts).for_each(|&count| encoded.model.push_gamma(count as usize));
    let sent = send(models, number, message);
    encoded.payload = Bits::from_bytes(&sent, 8 * sent.len());
    encoded.offsets.push(8);
    for byte in message {
        encoded.offsets.push(encoded.offsets[encoded.offsets.len() - 1] + models[number].cost(&[*byte]) as u32);
    }
    encoded
}

pub fn read_models(model: &Bits) -> Option<Vec<Model>> {
    let mut reader = model.reader();
    let last = reader.number(8)?;
    let mut read_counts = || (0..256).map(|_| reader.gamma().map(|count| count as u32)).collect::<Option<Vec<u32>>>();
    (0..=last).map(|_| read_counts().map(Model::new)).collect()
}

pub fn decode(encoded: &Encoded) -> Option<Text> {
    Some(Text::of_bytes(&receive(&read_models(&encoded.model)?, encoded.payload.as_bytes())?))
}
