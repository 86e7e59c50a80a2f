//! The Huffman lesson: count, build the tree, read the codes, encode and decode.

mod build;
mod canonical;
mod count;
mod figures;
mod homework;
mod quiz;
mod walk;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings,
    api::{self, Spelling},
    coded::{Coded, Totals},
    homework::Homework,
    option::{SYMBOLS, Spec},
    phases::spread,
    pricing::Pricing,
    question::Quiz,
    sizes::Sizes,
};
use crate::{
    codec::{
        Method,
        bits::{digits, width_of},
        file,
        huffman::{self, Node, Options, Order, Table, Tree},
        method,
    },
    error::{Code, Error, Result},
    message::{Lang, Role, Value, msg},
    model::entropy_in_groups,
    scene::{Scene, View, figure::bars::Bar},
    text::{
        symbols::{Symbol, Text},
        weights::{Scale, Weights},
    },
};

const WEIGHTS: Spec = Spec::text("weights");
const LEAVES: Spec = Spec::choice("leaves", &["first-seen", "last-seen", "sorted"]);
const MERGED: Spec = Spec::choice("merged", &["last", "first"]);
const ZERO: Spec = Spec::choice("zero", &["first", "second"]);
const CANONICAL: Spec = Spec::choice("canonical", &["none", "short-first", "long-first"]);

/// The options that a file keeps, in its order.
pub const IN_FILE: &[Spec] = &[LEAVES, MERGED, ZERO, CANONICAL];

pub const KIND: Kind = Kind {
    name: "huffman",
    options: &[WEIGHTS, SYMBOLS.prominent(), LEAVES, MERGED, ZERO, CANONICAL],
    alternative: Some(WEIGHTS.name),
    examples: include_str!("../../../static/examples/huffman.txt"),
    start,
    write: Some(write),
    ..Kind::USUAL
};

struct Huffman {
    /// With typed weights, its text is each symbol once.
    coded: Coded,
    tree: Tree,
    /// The tree that gives the codes. Unless they are canonical, it is the same.
    final_tree: Tree,
    canonical: Option<Order>,
    /// The canonical table of each group, or none.
    tables: Vec<Table>,
    /// The scale of typed weights. `None` for the counts of a text.
    typed: Option<Scale>,
    tallies: Vec<count::Tally>,
    /// The leaves, heaviest first.
    by_weight: Vec<Node>,
    /// Each leaf's place in `by_weight`.
    ranks: Vec<usize>,
    longest_code: usize,
    /// The bits that a symbol takes on average, and the fewest that it could.
    average_length: f64,
    entropy: f64,
    phases: Phases,
}

fn options(settings: &Settings) -> Options {
    Options {
        leaves: settings.pick(&LEAVES, &method::LEAF_ORDERS),
        merged_first: settings.pick(&MERGED, &method::NO_YES),
        zero_first: settings.pick(&ZERO, &method::YES_NO),
        canonical: settings.pick(&CANONICAL, &method::CANONICAL),
    }
}

/// The text and each symbol's weight, with the scale of typed weights.
fn read(settings: &Settings) -> Result<(Text, Vec<u64>, Option<Scale>)> {
    Ok(match settings.given(&WEIGHTS).map(Weights::parse).transpose()? {
        Some(Weights { numerators, .. }) if numerators.is_empty() => {
            return Err(Error::new(Code::EmptyInput, msg!("empty.weights")));
        }
        Some(Weights { alphabet, numerators, scale }) => {
            (Text { symbols: (0..alphabet.len() as Symbol).collect(), alphabet }, numerators, Some(scale))
        }
        None => settings.symbols().map(|text| (text.counts(), text)).map(|(counts, text)| (text, counts, None))?,
    })
}

fn write(settings: &Settings) -> Result<Vec<u8>> {
    let ((text, weights, _), options) = (read(settings)?, options(settings));
    let tree = Tree::build(&weights, &text.alphabet, options).rearranged(options.canonical, &text.alphabet);
    Ok(file::write(Method::Huffman(options), &text, &huffman::encode(&text, &tree, options.canonical)).bytes)
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let ((text, weights, typed), options) = (read(settings)?, options(settings));
    let tree = Tree::build_with(&weights, &text.alphabet, options, &settings.choices);
    let tallies = if typed.is_some() { Vec::new() } else { count::tallies(&text) };
    let (canonical, final_tree) = (options.canonical, tree.rearranged(options.canonical, &text.alphabet));
    let tables: Vec<Table> =
        tree.groups.iter().filter_map(|group| Some(Table::of(&final_tree, group, canonical?))).collect();
    let encoded = huffman::encode(&text, &final_tree, canonical);
    let coded = Coded::new(KIND.name, text, Method::Huffman(options), encoded);

    let mut by_weight: Vec<Node> = (0..tree.leaves()).collect();
    tree.sort_heaviest_first(&mut by_weight);
    let mut ranks = vec![0; by_weight.len()];
    by_weight.iter().enumerate().for_each(|(rank, &leaf)| ranks[leaf] = rank);
    let opening = coded.opening_phase();
    let phases = [
        opening,
        (if typed.is_some() { "weights" } else { "count" }, usize::from(opening.1 == 0) + tallies.len()),
        ("build", tree.groups.len() + 2 * tree.joins()),
        ("canonical", canonical.map_or(0, |_| canonical::steps(&tables))),
        ("codes", tree.leaves()),
        ("encode", coded.text.len() + 1),
        if typed.is_some() { ("file", 0) } else { Coded::FILE_PHASE },
        ("decode", 1 + coded.encoded.payload.len() + 1),
    ];
    Ok(Box::new(Huffman {
        phases: Phases::new(&phases[..if weights.is_empty() { 2 } else { phases.len() }]),
        longest_code: (0..tree.leaves()).map(|leaf| tree.code(leaf).len()).max().unwrap_or(0),
        average_length: tree.cost() as f64 / weights.iter().sum::<u64>().max(1) as f64,
        entropy: entropy_in_groups(&weights, &coded.text.alphabet.groups()),
        coded,
        tree,
        final_tree,
        canonical,
        tables,
        typed,
        tallies,
        by_weight,
        ranks,
    }))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    #[serde(flatten)]
    totals: Totals,
    codes: Vec<CodeWord>,
    entropy: f64,
    average_length: f64,
}

#[derive(Debug, Serialize)]
struct CodeWord {
    symbol: Spelling,
    count: f64,
    code: String,
}

impl Lesson for Huffman {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        if let Some(scene) = self.coded.shared_scene(&self.phases, step, view) {
            return scene;
        }
        match self.phases.locate(step) {
            _ if step == 0 => self.introduce(view),
            ("count", _) => self.count(step - self.phases.start("count").max(1), view),
            ("build", offset) => self.build(offset, view),
            ("canonical", offset) => self.make_canonical(offset, view),
            ("codes", rank) => self.read_code(rank, view),
            ("encode", position) if position < self.coded.text.len() => self.encode(position, view),
            ("encode", _) => self.sum_up(view),
            (_, offset) => self.decode(offset, view),
        }
    }

    fn outcome(&self) -> Outcome {
        let mut totals = self.coded.totals();
        if let Some(scale) = self.typed {
            totals = Totals { input_bytes: 0, payload_bits: scale.number(self.tree.cost()), ..totals };
        }
        let code_word = |(leaf, symbol)| CodeWord {
            symbol,
            count: self.scale().number(self.tree.weight(leaf)),
            code: self.code(leaf),
        };
        let codes = Spelling::all(&self.coded.text.alphabet).into_iter().enumerate().map(code_word).collect();
        let findings = Findings { totals, codes, entropy: self.entropy, average_length: self.average_length };
        Outcome::new(self.phases.steps(), api::Findings::Huffman(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        if crate::HAS_ALL_LESSONS { Some(self) } else { None }
    }

    fn homework(&self) -> Option<&dyn Homework> {
        if crate::HAS_ALL_LESSONS { Some(self) } else { None }
    }

    fn key_steps(&self) -> Vec<usize> {
        let [build, encode, decode] = ["build", "encode", "decode"].map(|phase| self.phases.start(phase));
        let joins = spread(self.tree.joins(), 7).map(|join| self.step_of_join(join));
        let (summed_up, first_decoded) = (encode + self.coded.text.len(), decode + self.coded.encoded.offset(1));
        let ends = [encode - 1, summed_up - 1, summed_up, first_decoded];
        [build].into_iter().chain(joins).chain(self.phases.step_in("canonical", 1)).chain(ends).collect()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        Some(self.coded.pricing(|position| (self.coded.bits_of(position), self.phases.start("encode") + position)))
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.coded.file.bytes)
    }
}

impl Huffman {
    fn scale(&self) -> Scale {
        self.typed.unwrap_or(Scale::COUNTS)
    }

    fn weight(&self, node: Node) -> Value {
        self.scale().show(self.tree.weight(node))
    }

    fn glyph(&self, leaf: Node) -> String {
        self.coded.text.alphabet.glyph(leaf as Symbol)
    }

    fn code(&self, node: Node) -> String {
        digits(self.final_tree.code(node))
    }

    /// The length of a code in which every symbol takes the same number of bits.
    fn fixed_length(&self) -> usize {
        width_of(self.tree.leaves() - 1).max(1)
    }

    /// The sizes once this many symbols are encoded. Typed weights have only averages.
    fn sizes(&self, lang: Lang, symbols: usize) -> Sizes {
        if self.typed.is_none() {
            return self.coded.sizes_after(lang, symbols, symbols);
        }
        let bar = |key, bits: f64, role| Bar::new(lang.word(key), bits, role, lang.rounded(bits, 3));
        let bars = vec![
            bar("size.fixed", self.fixed_length() as f64, Role::Quiet),
            bar("huffman.name", self.average_length, Role::Source),
            bar("size.entropy", self.entropy, Role::Plain),
        ];
        Sizes { title: "size.a-symbol", bars }
    }
}
