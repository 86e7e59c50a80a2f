//! The partition lesson: cluster the documents, compress each group alone, and see whether that helps.

mod groups;
mod quiz;
mod results;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    documents::{COLUMN, DOCUMENTS, TOPIC},
    kmeans::{self, KMeans},
    lz77::search_gave_up,
    option::{SEED, Spec},
    question::Quiz,
};
use crate::{
    codec::lz77::{self, LARGEST_WINDOW, LONGEST_MATCH, Shape},
    error::Result,
    experiment::partition::{self, CODECS, Corpus, Grouping, HUFFWORD, SPLITS, Size, Split, Vocabularies},
    meter::Progress,
    scene::{Scene, View},
    text::symbols::Unit,
};

/// The window and look-ahead are those of the published experiment. A match of one character would cost more than it.
const WINDOW: Spec = Spec::whole("window", 1, LARGEST_WINDOW, Some(2047));
const LOOKAHEAD: Spec = Spec::whole("lookahead", 1, LONGEST_MATCH, Some(31));
const MIN_MATCH: Spec = Spec::whole("minmatch", 1, LONGEST_MATCH, Some(2));

pub const KIND: Kind = Kind {
    name: "partition",
    options: &[
        COLUMN,
        kmeans::K,
        TOPIC,
        DOCUMENTS,
        kmeans::SPACE,
        kmeans::INIT,
        SEED,
        kmeans::RESTARTS,
        kmeans::CENTRES,
        kmeans::ELBOW,
        kmeans::STOP_WORDS,
        kmeans::IDF,
        WINDOW,
        LOOKAHEAD,
        MIN_MATCH,
    ],
    examples: include_str!("../../../static/examples/partition.txt"),
    suits: kmeans::KIND.suits,
    start,
    ..Kind::USUAL
};

/// The arrays are by split.
struct Partition {
    clustering: KMeans,
    labels: Vec<usize>,
    groupings: [Grouping; 4],
    original: usize,
    /// By codec.
    sizes: [[Size; 4]; CODECS.len()],
    vocabularies: Vec<Vocabularies>,
    /// Huffword's bytes for k = 1, 2 and so on: shuffled, and in clusters.
    by_k: Vec<[usize; 2]>,
    phases: Phases,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let clustering = KMeans::run(settings)?;
    let (labels, seed) = (clustering.labels(), settings.whole(&SEED) as u64);
    let groupings = SPLITS.map(|(split, _)| Grouping::new(split, &labels, clustering.k(), seed));
    let (window, lookahead, min_match) =
        (settings.whole(&WINDOW), settings.whole(&LOOKAHEAD), settings.whole(&MIN_MATCH));
    let window = lz77::Options {
        window,
        lookahead,
        shape: Shape::Either,
        min_match,
        overlap: true,
        prefer_nearest: true,
        primed: 0,
    };
    let (documents, trials) = (clustering.documents(), clustering.labels_by_k());
    let corpus = Corpus::new(&documents);

    let mut progress = Progress::new(1 + SPLITS.len() * CODECS.len() + 2 * trials.len());
    progress.advance(1);
    let (mut sizes, mut vocabularies) = ([[Size::default(); 4]; CODECS.len()], Vec::new());
    for (split, grouping) in groupings.iter().enumerate() {
        let [chars, words] = [Unit::Chars, Unit::Words].map(|unit| corpus.texts(grouping, unit));
        for (number, by_split) in sizes.iter_mut().enumerate() {
            let (unit, method) = partition::codec(number, window);
            by_split[split] =
                partition::measure(if unit == Unit::Words { &words } else { &chars }, &grouping.order, method)
                    .ok_or_else(search_gave_up)?;
            progress.advance(1);
        }
        vocabularies.push(partition::vocabularies(&words));
    }
    let (unit, method) = partition::codec(HUFFWORD, window);
    let mut bytes = |split, labels: &[usize], k| {
        let grouping = Grouping::new(split, labels, k, seed);
        progress.advance(1);
        partition::measure(&corpus.texts(&grouping, unit), &grouping.order, method)
            .expect("Huffman takes any text")
            .bytes
    };
    let by_k = (1..)
        .zip(&trials)
        .map(|(k, labels)| [Split::Shuffled, Split::Clusters].map(|split| bytes(split, labels, k)))
        .collect();

    let phases = Phases::new(&[
        ("cluster", 3),
        ("split", SPLITS.len()),
        ("compress", CODECS.len()),
        ("why", 2 + usize::from(trials.len() > 1)),
        ("verdict", 1),
    ]);
    let original = corpus.bytes();
    Ok(Box::new(Partition { clustering, labels, groupings, original, sizes, vocabularies, by_k, phases }))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    input_bytes: usize,
    rows: Vec<Row>,
    labels: Vec<usize>,
    agreement: Option<f64>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct Row {
    codec: &'static str,
    split: &'static str,
    payload_bits: usize,
    model_bits: usize,
    bytes: usize,
}

impl Lesson for Partition {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match self.phases.locate(step) {
            ("cluster", offset) => self.cluster(offset, view),
            ("split", nth) => self.split(nth, view),
            ("compress", codec) => self.compress(codec, view),
            ("why", 0) => self.share_words(view),
            ("why", 1) => self.weigh_entropies(view),
            ("why", _) => self.vary_k(view),
            _ => self.conclude(view),
        }
    }

    fn outcome(&self) -> Outcome {
        let row = |codec, (&(_, split), size): (&(Split, &'static str), &Size)| Row {
            codec,
            split,
            payload_bits: size.payload_bits,
            model_bits: size.model_bits,
            bytes: size.bytes,
        };
        let rows = CODECS
            .iter()
            .zip(&self.sizes)
            .flat_map(|(&codec, sizes)| SPLITS.iter().zip(sizes).map(move |own| row(codec, own)));
        let findings = Findings {
            input_bytes: self.original,
            rows: rows.collect(),
            labels: self.labels.clone(),
            agreement: self.clustering.agreement(),
        };
        Outcome::new(self.phases.steps(), api::Findings::Partition(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        (2..self.phases.steps()).collect()
    }

    fn chosen(&self) -> Vec<(&'static str, usize)> {
        self.clustering.chosen()
    }
}
