//! The symbols and their chances, from a text or from typed weights.

use super::{FEW, WEIGHTS};
use crate::{
    codec::{
        bits::digits,
        huffman::{Options, Tree, sort_heaviest_first},
    },
    error::{Code, Error, Result},
    lesson::Settings,
    message::msg,
    model::entropy,
    text::{
        symbols::{Alphabet, Symbol},
        weights::{Scale, Weights},
    },
};

/// A few symbols stay in order of first appearance, so that they keep their places while a weight is
/// dragged. Many go from the heaviest down.
pub struct Source {
    alphabet: Alphabet,
    pub weights: Vec<u64>,
    pub scale: Scale,
    pub chances: Vec<f64>,
    pub entropy: f64,
    /// Huffman's code for each symbol.
    pub codes: Vec<String>,
}

impl Source {
    pub fn read(settings: &Settings) -> Result<Self> {
        let Weights { alphabet: given, numerators, scale } = match settings.given(&WEIGHTS) {
            Some(typed) if typed.trim().is_empty() => return Err(Error::new(Code::EmptyInput, msg!("empty.weights"))),
            Some(typed) => Weights::parse(typed)?,
            None => settings.symbols().map(|text| Weights {
                numerators: text.counts(),
                alphabet: text.alphabet,
                scale: Scale::COUNTS,
            })?,
        };
        let mut order: Vec<usize> = (0..numerators.len()).collect();
        if order.len() > FEW {
            sort_heaviest_first(&mut order, &numerators);
        }
        // Words and separators are not told apart, and so share one code.
        let mut alphabet = Alphabet::new(given.unit);
        order.iter().for_each(|&symbol| _ = alphabet.intern(given.spelling(symbol as Symbol)));
        let weights: Vec<u64> = order.iter().map(|&symbol| numerators[symbol]).collect();
        let (tree, total) = (Tree::build(&weights, &alphabet, Options::USUAL), weights.iter().sum::<u64>() as f64);
        Ok(Self {
            chances: weights.iter().map(|&weight| weight as f64 / total).collect(),
            codes: (0..weights.len()).map(|leaf| digits(tree.code(leaf))).collect(),
            entropy: entropy(&weights),
            alphabet,
            weights,
            scale,
        })
    }

    pub fn len(&self) -> usize {
        self.weights.len()
    }

    pub fn glyph(&self, symbol: usize) -> String {
        self.alphabet.glyph(symbol as Symbol)
    }

    /// Each symbol's chance under other weights, which may name it by its glyph.
    pub fn chances_under(&self, typed: &str) -> Result<Vec<f64>> {
        let other = Weights::parse_as("against", typed)?;
        let total = other.numerators.iter().sum::<u64>() as f64;
        let chance = |symbol: usize| {
            let (spelling, glyph) = (self.alphabet.spelling(symbol as Symbol), self.glyph(symbol));
            let same = other.alphabet.find(spelling).or(other.alphabet.find(glyph.as_bytes()));
            let same = same.ok_or_else(|| Error::bad_option(msg!("error.against", symbol = glyph)))?;
            Ok(other.numerators[same as usize] as f64 / total)
        };
        (0..self.len()).map(chance).collect()
    }

    /// Each name with its weight, as they would be typed. `None` if there are many, or they could not be.
    pub fn as_typed(&self) -> Option<Vec<(String, String)>> {
        let pair = |symbol: usize| (self.glyph(symbol), self.scale.as_typed(self.weights[symbol]));
        let pairs: Vec<(String, String)> = (self.len() <= FEW).then(|| (0..self.len()).map(pair).collect())?;
        let read_back = Weights::parse(&crate::text::weights::write(&pairs)).ok()?;
        (read_back.numerators.len() == pairs.len()).then_some(pairs)
    }

    /// The mean of some bits for each symbol.
    pub fn mean(&self, bits: &[f64]) -> f64 {
        self.chances.iter().zip(bits).map(|(chance, bits)| chance * bits).sum()
    }
}

/// The bits that each of these chances calls for.
pub fn surprises(chances: &[f64]) -> Vec<f64> {
    chances.iter().map(|chance| libm::log2(1.0 / chance)).collect()
}
