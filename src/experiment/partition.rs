//! Does clustering documents help to compress them? Split a corpus in four ways, and compress each group alone.

use std::collections::BTreeMap;

use crate::{
    codec::{
        Method,
        bits::{Bits, width_of},
        file, huffman, lz77,
    },
    meter::timed,
    model::entropy,
    model::random::Random,
    text::symbols::{Text, Unit},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    Whole,
    /// Equal parts of a shuffle, which is the published baseline.
    Shuffled,
    /// Parts of the clusters' sizes, drawn at random, that keep the documents' order.
    Random,
    Clusters,
}

pub const SPLITS: [(Split, &str); 4] =
    [(Split::Whole, "whole"), (Split::Shuffled, "shuffled"), (Split::Random, "random"), (Split::Clusters, "clusters")];

pub const CODECS: [&str; 5] = ["huffman", "huffword", "lz77", "wlz77", "lz78"];
pub const HUFFWORD: usize = 1;

/// A codec's symbols and method, by its place in [`CODECS`].
pub fn codec(number: usize, window: lz77::Options) -> (Unit, Method) {
    let canonical =
        Method::Huffman(huffman::Options { canonical: Some(huffman::Order::ShortFirst), ..huffman::Options::USUAL });
    let sliding = Method::Lz77(window);
    [
        (Unit::Chars, canonical),
        (Unit::Words, canonical),
        (Unit::Chars, sliding),
        (Unit::Words, sliding),
        (Unit::Chars, Method::Lz78 { compact: false }),
    ][number]
}

/// Some groups of documents, with the bits that restore their order.
pub struct Grouping {
    pub groups: Vec<Vec<usize>>,
    /// Each document's group, if the groups keep their order. After a shuffle, each document's number.
    pub order: Bits,
}

impl Grouping {
    /// `labels` are the clusters, of which there are `k`.
    pub fn new(split: Split, labels: &[usize], k: usize, seed: u64) -> Self {
        let (shuffle, mut order) = (Random::new(seed).shuffled(labels.len()), Bits::default());
        let labels: Vec<usize> = match split {
            Split::Whole => return Self { groups: vec![(0..labels.len()).collect()], order },
            Split::Shuffled => {
                shuffle.iter().for_each(|&document| order.push_number(document, width_of(labels.len() - 1)));
                let bound = |group: usize| group * shuffle.len() / k;
                return Self {
                    groups: (0..k).map(|group| shuffle[bound(group)..bound(group + 1)].to_vec()).collect(),
                    order,
                };
            }
            Split::Random => shuffle.iter().map(|&other| labels[other]).collect(),
            Split::Clusters => labels.to_vec(),
        };
        let mut groups = vec![Vec::new(); k];
        for (document, &group) in labels.iter().enumerate() {
            groups[group].push(document);
            order.push_number(group, width_of(k - 1));
        }
        Self { groups, order }
    }
}

/// The documents as they are compressed: each ends with a character that none of them holds.
pub struct Corpus<'a> {
    documents: &'a [&'a str],
    ending: char,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Size {
    pub payload_bits: usize,
    /// The groups' models, and the order.
    pub model_bits: usize,
    /// The groups' files, and the order.
    pub bytes: usize,
    pub milliseconds: f64,
}

/// What the groups' words have in common.
pub struct Vocabularies {
    /// Words that only one group has, words that several have, and the further copies of those.
    pub own: usize,
    pub shared: usize,
    pub copies: usize,
    /// The entropy of each group's words, and the number of those words.
    pub entropies: Vec<(f64, u64)>,
}

impl Vocabularies {
    /// In bits a word.
    pub fn mean_entropy(&self) -> f64 {
        let words: u64 = self.entropies.iter().map(|group| group.1).sum();
        self.entropies.iter().map(|&(entropy, own)| entropy * own as f64 / words.max(1) as f64).sum()
    }
}

impl<'a> Corpus<'a> {
    pub fn new(documents: &'a [&'a str]) -> Self {
        let is_free = |ending: &char| documents.iter().all(|document| !document.contains(*ending));
        let ending = ['\n', '\u{1e}'].into_iter().chain('\u{f0000}'..=char::MAX).take(64).find(is_free);
        Self { documents, ending: ending.unwrap_or('\0') }
    }

    pub fn bytes(&self) -> usize {
        self.documents.iter().map(|document| document.len() + self.ending.len_utf8()).sum()
    }

    /// Each group that has any documents, as one text.
    pub fn texts(&self, grouping: &Grouping, unit: Unit) -> Vec<Text> {
        let join = |group: &Vec<usize>| {
            let mut joined = String::new();
            for &document in group {
                joined.push_str(self.documents[document]);
                joined.push(self.ending);
            }
            joined
        };
        grouping.groups.iter().filter(|group| !group.is_empty()).map(|group| Text::of(&join(group), unit)).collect()
    }
}

/// Compresses each text to a real file. Gives `None` if an LZ77 search gives up.
pub fn measure(texts: &[Text], order: &Bits, method: Method) -> Option<Size> {
    let mut size = Size { model_bits: order.len(), bytes: order.as_bytes().len(), ..Size::default() };
    for text in texts {
        let (encoded, milliseconds) = timed(|| method.encode(text));
        let encoded = encoded?;
        size.payload_bits += encoded.payload.len();
        size.model_bits += encoded.model.len();
        size.bytes += file::write(method, text, &encoded).bytes.len();
        size.milliseconds += milliseconds;
    }
    Some(size)
}

/// The texts are in words.
pub fn vocabularies(texts: &[Text]) -> Vocabularies {
    let (mut holders, mut entropies): (BTreeMap<&[u8], usize>, _) = (BTreeMap::new(), Vec::new());
    for text in texts {
        let words: Vec<(u32, u64)> =
            (0..).zip(text.counts()).filter(|&(symbol, _)| text.alphabet.is_word(symbol)).collect();
        words.iter().for_each(|&(symbol, _)| *holders.entry(text.alphabet.spelling(symbol)).or_default() += 1);
        let counts: Vec<u64> = words.iter().map(|word| word.1).collect();
        entropies.push((entropy(&counts), counts.iter().sum()));
    }
    let own = holders.values().filter(|&&groups| groups == 1).count();
    Vocabularies {
        own,
        shared: holders.len() - own,
        copies: holders.values().sum::<usize>() - holders.len(),
        entropies,
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::testing::seeded;

    const WINDOW: lz77::Options = lz77::Options {
        window: 63,
        lookahead: 7,
        shape: lz77::Shape::Either,
        min_match: 2,
        overlap: true,
        prefer_nearest: true,
        primed: 0,
    };

    proptest! {
        #![proptest_config(seeded(24))]

        #[test]
        fn the_files_and_the_order_alone_restore_the_corpus(labelled in vec(("[ab \n<é]{1,12}", 0..3_usize), 3..12), seed: u64) {
            let (documents, labels): (Vec<&str>, Vec<usize>) = labelled.iter().map(|(text, label)| (text.as_str(), *label)).unzip();
            let corpus = Corpus::new(&documents);
            for ((split, _), number) in SPLITS.into_iter().flat_map(|split| (0..CODECS.len()).map(move |number| (split, number))) {
                let (grouping, (unit, method)) = (Grouping::new(split, &labels, 3, seed), codec(number, WINDOW));
                let texts = corpus.texts(&grouping, unit);
                let files: Vec<Vec<u8>> = texts.iter().map(|text| file::write(method, text, &method.encode(text).unwrap()).bytes).collect();
                prop_assert_eq!(measure(&texts, &grouping.order, method).unwrap().bytes, files.concat().len() + grouping.order.as_bytes().len());

                let joined = String::from_utf8(files.iter().flat_map(|bytes| file::read(bytes).unwrap().bytes).collect()).unwrap();
                let width = grouping.order.len() / documents.len();
                let mut order = grouping.order.reader();
                let numbers: Vec<usize> = documents.iter().map(|_| order.number(width).unwrap()).collect();
                let mut places: Vec<usize> = (0..documents.len()).collect();
                places.sort_by_key(|&document| numbers[document]);
                let places = if split == Split::Shuffled { numbers } else { places };
                let mut restored = vec![""; documents.len()];
                places.into_iter().zip(joined.split_terminator(corpus.ending)).for_each(|(place, document)| restored[place] = document);
                prop_assert_eq!(&restored, &documents);
            }
        }
    }
}
