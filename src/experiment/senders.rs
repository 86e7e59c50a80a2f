//! The ways of sending one short message that are compared. Each writes whole bytes.

use miniz_oxide::deflate::core::{
    CompressionStrategy, CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};

use crate::{
    codec::{
        bits::Bits,
        deflate::gzip,
        huffman::{Options, Order, Tree},
        predefined::{self, Choice, Model, pad},
    },
    model::histogram::{self, Histogram},
    text::symbols::Text,
};

/// What stands before a message's first byte.
const START: u8 = b'\n';

pub enum Sender<'a> {
    /// A byte for the number of symbols, two for each symbol and its code's length, and then the payload.
    OwnTable,
    /// That payload alone. It cannot be decoded, and is only a bound.
    OwnPayload,
    /// One model, and so no byte to name it.
    Global(&'a Model),
    Chosen(Choice<'a>),
    /// A model for each previous byte.
    Context(&'a [Model]),
    Gzip,
    Smaz,
}

impl Sender<'_> {
    /// `message` is not empty.
    pub fn send(&self, message: &[u8], histogram: &Histogram) -> Vec<u8> {
        let mut bits = Bits::default();
        match *self {
            Self::OwnTable => {
                let (table, payload) = own_code(message);
                [table, payload].concat()
            }
            Self::OwnPayload => own_code(message).1,
            Self::Global(model) => {
                message.iter().for_each(|&byte| model.write(&mut bits, byte));
                pad(bits)
            }
            Self::Chosen(ref choice) => predefined::send(choice.models, choice.best(histogram), message),
            Self::Context(models) => {
                let previous = [START].into_iter().chain(message.iter().copied());
                previous
                    .zip(message)
                    .for_each(|(previous, &byte)| models[usize::from(previous)].write(&mut bits, byte));
                pad(bits)
            }
            Self::Gzip => gzip::wrap(message, &deflate(message)),
            Self::Smaz => smaz::compress(message),
        }
    }
}

/// With fixed codes or with its own, whichever is shorter, as zlib would choose. The library does not compare them.
fn deflate(message: &[u8]) -> Vec<u8> {
    let with = |strategy: CompressionStrategy| {
        let (mut compressor, mut deflated) =
            (CompressorOxide::new(create_comp_flags_from_zip_params(6, 0, strategy as i32)), Vec::new());
        compress_to_output(&mut compressor, message, TDEFLFlush::Finish, |bytes| {
            deflated.extend_from_slice(bytes);
            true
        });
        deflated
    };
    std::cmp::min_by_key(with(CompressionStrategy::Fixed), with(CompressionStrategy::Default), Vec::len)
}

/// A message's own canonical table, and its payload. With few codes, no filler is safe from being read as
/// one, so the top three bits of the first length say how much there is.
pub fn own_code(message: &[u8]) -> (Vec<u8>, Vec<u8>) {
    let text = Text::of_bytes(message);
    let tree =
        Tree::build(&text.counts(), &text.alphabet, Options::USUAL).rearranged(Some(Order::ShortFirst), &text.alphabet);
    let mut payload = Bits::default();
    text.symbols.iter().flat_map(|&symbol| tree.code(symbol as usize)).for_each(|bit| payload.push(bit));
    let mut table = vec![(text.alphabet.len() - 1) as u8];
    for symbol in text.alphabet.sorted() {
        table.extend([text.alphabet.spelling(symbol)[0], tree.code(symbol as usize).len() as u8 - 1]);
    }
    table[2] |= ((payload.len().next_multiple_of(8) - payload.len()) as u8) << 5;
    (table, payload.as_bytes().to_vec())
}

/// A model for each previous byte. One that was never seen there falls back on the counts of all bytes.
pub fn train_contexts(messages: &[&[u8]]) -> Vec<Model> {
    let (mut counts, overall) = (vec![vec![0; 256]; 256], histogram::count(messages.iter().copied()));
    for message in messages {
        let previous = [START].into_iter().chain(message.iter().copied());
        previous.zip(*message).for_each(|(previous, &byte)| counts[usize::from(previous)][usize::from(byte)] += 1);
    }
    counts
        .into_iter()
        .map(|own| Model::new(if own.iter().all(|&count| count == 0) { overall.clone() } else { own }))
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::testing::seeded;

    fn receive(sender: &Sender, sent: &[u8]) -> Vec<u8> {
        let bits = Bits::from_bytes(sent, 8 * sent.len());
        let mut reader = bits.reader();
        match *sender {
            Sender::OwnTable | Sender::OwnPayload => receive_with_own_table(sent),
            Sender::Global(model) => std::iter::from_fn(|| model.read(&mut reader)).collect(),
            Sender::Chosen(ref choice) => predefined::receive(choice.models, sent).unwrap(),
            Sender::Context(models) => {
                std::iter::successors(Some(START), |&byte| models[usize::from(byte)].read(&mut reader))
                    .skip(1)
                    .collect()
            }
            Sender::Gzip => miniz_oxide::inflate::decompress_to_vec(&sent[10..sent.len() - 8]).unwrap(),
            Sender::Smaz => smaz::decompress(sent).unwrap(),
        }
    }

    fn receive_with_own_table(sent: &[u8]) -> Vec<u8> {
        let (table, payload) = sent[1..].split_at(2 * (usize::from(sent[0]) + 1));
        let mut lengths: Vec<(usize, u8)> =
            table.chunks(2).map(|pair| (usize::from(pair[1] & 31) + 1, pair[0])).collect();
        lengths.sort_unstable();
        let (mut codes, mut next, mut previous) = (Vec::new(), 0_u64, 0);
        for (length, byte) in lengths {
            next <<= length - previous;
            codes.push((format!("{next:0length$b}"), byte));
            (next, previous) = (next + 1, length);
        }
        let length = 8 * payload.len() - usize::from(table[1] >> 5);
        let digits = Bits::from_bytes(payload, length).digits(0..length);
        let mut rest = digits.as_str();
        std::iter::from_fn(|| {
            codes.iter().find_map(|(code, byte)| rest.strip_prefix(code).map(|after| (after, *byte))).map(
                |(after, byte)| {
                    rest = after;
                    byte
                },
            )
        })
        .collect()
    }

    proptest! {
        #![proptest_config(seeded(12))]

        #[test]
        fn every_decodable_method_gives_back_even_unseen_bytes(
            training in vec("[a-f ]{1,30}", 2..5),
            messages in vec(prop_oneof!["[a-f ]{1,30}".prop_map(String::into_bytes), vec(any::<u8>(), 1..300)], 20),
        ) {
            let training: Vec<&[u8]> = training.iter().map(String::as_bytes).collect();
            let models: Vec<Model> = training.iter().map(|&message| Model::new(histogram::count([message]))).collect();
            let contexts = train_contexts(&training);
            for sender in [Sender::OwnTable, Sender::Global(&models[0]), Sender::Chosen(Choice::new(&models)), Sender::Context(&contexts), Sender::Gzip, Sender::Smaz] {
                for message in &messages {
                    prop_assert_eq!(&receive(&sender, &sender.send(message, &Histogram::of(message))), message);
                }
            }
        }
    }
}
