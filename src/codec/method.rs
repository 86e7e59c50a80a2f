//! A codec with its parameters, and the numbers that stand for those in a file.

use super::{
    Encoded, adaptive, arithmetic,
    huffman::{self, LeafOrder, Order, Tree},
    lz77::{self, Shape, Strategy},
    lz78, lzw, markov,
    predefined::{self, Model},
};
use crate::{
    model::{
        histogram,
        markov::{Chain, Fit, LONGEST_ORDER, Pooling},
    },
    text::{
        MAX_INPUT,
        symbols::{Text, Unit},
    },
};

/// Some parameters change no bit. A file keeps them so that its lesson looks as it did.
#[derive(Clone, Copy, Debug)]
pub enum Method {
    Huffman(huffman::Options),
    Lz77(lz77::Options),
    Lz78 {
        compact: bool,
    },
    Lzw {
        base: usize,
    },
    Adaptive,
    /// Trained models, and one message that is sent with the best of them.
    Predefined,
    Markov(markov::Options),
    Arithmetic,
}

/// A file gives each choice as its place in one of these lists, so they may only grow at the end.
pub const LEAF_ORDERS: [LeafOrder; 3] = [LeafOrder::FirstSeen, LeafOrder::LastSeen, LeafOrder::Sorted];
pub const CANONICAL: [Option<Order>; 3] = [None, Some(Order::ShortFirst), Some(Order::LongFirst)];
pub const SHAPES: [Shape; 2] = [Shape::Triple, Shape::Either];
pub const NO_YES: [bool; 2] = [false, true];
pub const YES_NO: [bool; 2] = [true, false];

impl Method {
    /// Gives `None` if the text is past a Markov model's limits, or an LZ77 search gives up.
    pub fn encode(self, text: &Text) -> Option<Encoded> {
        Some(match self {
            Self::Huffman(options) => {
                let tree = Tree::build(&text.counts(), &text.alphabet, options);
                huffman::encode(text, &tree.rearranged(options.canonical, &text.alphabet), options.canonical)
            }
            _ if !crate::HAS_ALL_LESSONS => return None,
            Self::Lz77(options) => {
                let parse = lz77::tokenize(&text.symbols, options, Strategy::Tuned);
                lz77::stream::encode(text, &parse?.tokens, options)
            }
            Self::Lz78 { .. } => lz78::encode(text, &lz78::tokenize(&text.symbols)),
            Self::Lzw { .. } => {
                let sorted = text.with_sorted_alphabet();
                lzw::encode(&sorted, &lzw::tokenize(&sorted))
            }
            Self::Adaptive => adaptive::encode(text),
            Self::Arithmetic => arithmetic::encode(&text.with_sorted_alphabet()),
            Self::Predefined => predefined::encode(&[Model::new(histogram::count([&text.bytes()[..]]))], &text.bytes()),
            Self::Markov(options) => {
                let sorted = text.with_sorted_alphabet();
                let fit =
                    Fit::new(Chain::count(&sorted.symbols, sorted.alphabet.len(), options.order)?, options.alpha)?;
                markov::encode(&sorted, fit.model(options.pooling), options)?
            }
        })
    }

    /// Decodes `length` symbols, or gives `None` if the bits do not hold just that many.
    pub fn decode(self, encoded: &Encoded, unit: Unit, length: usize) -> Option<Text> {
        let text = match self {
            _ if length == 0 => Some(Text::empty(unit)),
            Self::Huffman(options) => huffman::decode(encoded, unit, length, options.canonical),
            _ if !crate::HAS_ALL_LESSONS => None,
            Self::Lz77(options) => lz77::stream::decode(encoded, unit, length, options),
            Self::Lz78 { .. } => lz78::decode(encoded, unit, length),
            Self::Lzw { .. } => lzw::decode(encoded, unit, length),
            Self::Arithmetic => arithmetic::decode(encoded, unit, length),
            Self::Adaptive => adaptive::decode(encoded, unit, length),
            Self::Predefined => predefined::decode(encoded).filter(|_| unit == Unit::Bytes),
            Self::Markov(options) => markov::decode(encoded, unit, length, options),
        };
        text.filter(|text| text.len() == length)
    }

    /// The codec's number, and then its parameters.
    pub fn numbers(self) -> Vec<usize> {
        fn place<T: PartialEq>(choices: &[T], chosen: T) -> usize {
            choices.iter().take_while(|&choice| *choice != chosen).count()
        }
        match self {
            Self::Huffman(huffman::Options { leaves, merged_first, zero_first, canonical }) => {
                vec![
                    0,
                    place(&LEAF_ORDERS, leaves),
                    place(&NO_YES, merged_first),
                    place(&YES_NO, zero_first),
                    place(&CANONICAL, canonical),
                ]
            }
            Self::Lz77(lz77::Options { window, lookahead, shape, min_match, overlap, prefer_nearest, primed }) => {
                vec![
                    1,
                    window,
                    lookahead,
                    place(&SHAPES, shape),
                    min_match,
                    place(&YES_NO, overlap),
                    place(&YES_NO, prefer_nearest),
                    primed,
                ]
            }
            Self::Lz78 { compact } => vec![2, place(&NO_YES, compact)],
            Self::Lzw { base } => vec![3, base],
            Self::Adaptive => vec![4],
            Self::Predefined => vec![5],
            Self::Arithmetic => vec![7],
            Self::Markov(markov::Options { order, pooling, alpha, block }) => {
                vec![6, order, pooling as usize, alpha, block]
            }
        }
    }

    /// How many codecs this release knows.
    pub const CODECS: usize = 8;

    pub fn from_numbers(next: &mut dyn FnMut() -> Option<usize>) -> Option<Self> {
        Some(match next()? {
            0 => Self::Huffman(huffman::Options {
                leaves: *LEAF_ORDERS.get(next()?)?,
                merged_first: *NO_YES.get(next()?)?,
                zero_first: *YES_NO.get(next()?)?,
                canonical: *CANONICAL.get(next()?)?,
            }),
            1 => Self::Lz77(lz77::Options {
                window: next().filter(|window| (1..=lz77::LARGEST_WINDOW).contains(window))?,
                lookahead: next().filter(|length| (1..=lz77::LONGEST_MATCH).contains(length))?,
                shape: *SHAPES.get(next()?)?,
                min_match: next().filter(|length| (1..=lz77::LONGEST_MATCH).contains(length))?,
                overlap: *YES_NO.get(next()?)?,
                prefer_nearest: *YES_NO.get(next()?)?,
                primed: next()?,
            }),
            2 => Self::Lz78 { compact: *NO_YES.get(next()?)? },
            3 => Self::Lzw { base: next()? },
            4 => Self::Adaptive,
            5 => Self::Predefined,
            6 => Self::Markov(markov::Options {
                order: next().filter(|&order| order <= LONGEST_ORDER)?,
                pooling: *Pooling::ALL.get(next()?)?,
                alpha: next().filter(|alpha| (1..=MAX_INPUT).contains(alpha))?,
                block: next().filter(|block| (1..=markov::LONGEST_BLOCK).contains(block))?,
            }),
            7 => Self::Arithmetic,
            _ => return None,
        })
    }
}
