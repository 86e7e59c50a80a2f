//! Practice: predict which split a codec compresses best.

use super::{Partition, results::codec_name};
use crate::{
    experiment::partition::SPLITS,
    lesson::question::{Question, Quiz},
    message::msg,
};

/// Huffman, Huffword and LZ77.
const ASKED: usize = 3;

impl Quiz for Partition {
    fn questions(&self) -> usize {
        ASKED
    }

    fn question(&self, codec: usize) -> Question<'_> {
        let sizes = SPLITS
            .iter()
            .zip(self.sizes[codec])
            .map(|((_, name), size)| (msg!(format!("partition.name.{name}")), size.bytes));
        let values = msg!("", codec = codec_name(codec), bytes = self.original, k = self.clustering.k());
        Question::smallest("split", self.phases.start("compress") + codec, &values, "quiz.bytes", sizes.collect())
    }
}
