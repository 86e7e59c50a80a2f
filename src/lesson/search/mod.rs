//! The search lesson: encode a query, find its bits in the compressed text, and decode from the middle.

mod quiz;
mod ribbon;
mod steps;

use serde::Serialize;

use super::{Kind, Lesson, Outcome, Phases, Settings, api, option::Spec, phases::spread, question::Quiz};
use crate::{
    codec::{
        Encoded,
        huffman::{self, Node, Options, Order, Table, Tree},
        search::{self, Hit},
    },
    error::{Error, Result},
    message::msg,
    scene::{Scene, View},
    text::symbols::{Symbol, Text, Unit},
};

const QUERY: Spec = Spec::text("query").prominent();
const LONGEST_QUERY: usize = 100;

/// How many symbols are decoded from the middle.
const DECODED: usize = 4;

pub const KIND: Kind = Kind {
    name: "search",
    options: &[QUERY],
    examples: include_str!("../../../static/examples/search.txt"),
    suits: |text| text.trim().contains(char::is_whitespace),
    start,
    ..Kind::USUAL
};

struct Search {
    /// In spaceless words, under a canonical code.
    text: Text,
    tree: Tree,
    table: Option<Table>,
    encoded: Encoded,
    query: Text,
    /// Whether the lesson chose the query.
    is_chosen: bool,
    /// The query's symbols as the text numbers them, up to the first that it lacks.
    known: Vec<Symbol>,
    pattern: Vec<bool>,
    hits: Vec<Hit>,
    /// The positions of the symbols at which the query stands.
    matches: Vec<usize>,
    phases: Phases,
}

/// The query from its first word to its last, or all of it if it has none.
fn read_query(typed: &str) -> Result<Text> {
    let mut query = Text::of(typed, Unit::Spaceless);
    let is_word = |&symbol: &Symbol| query.alphabet.is_word(symbol);
    if let (Some(first), Some(last)) = (query.symbols.iter().position(is_word), query.symbols.iter().rposition(is_word))
    {
        query.symbols = query.symbols[first..=last].to_vec();
    }
    if query.len() > LONGEST_QUERY {
        return Err(Error::bad_option(msg!("error.query", symbols = query.len(), most = LONGEST_QUERY)));
    }
    Ok(query)
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let text = Text::of(&settings.text()?, Unit::Spaceless);
    let (counts, order) = (text.counts(), Order::LongFirst);
    let tree = Tree::build(&counts, &text.alphabet, Options::USUAL).rearranged(Some(order), &text.alphabet);
    let (table, encoded) =
        (tree.groups.first().map(|group| Table::of(&tree, group, order)), huffman::encode(&text, &tree, Some(order)));

    let typed = settings.given(&QUERY).filter(|typed| !typed.trim().is_empty());
    let commonest = (0..counts.len() as Symbol)
        .rev()
        .max_by_key(|&symbol| (text.alphabet.is_word(symbol), counts[symbol as usize]));
    let chosen = String::from_utf8_lossy(commonest.map_or(&[], |symbol| text.alphabet.spelling(symbol)));
    let query = read_query(typed.unwrap_or(&chosen))?;
    let known: Vec<Symbol> =
        query.symbols.iter().map_while(|&symbol| text.alphabet.find(query.alphabet.spelling(symbol))).collect();
    let pattern: Vec<bool> = known.iter().flat_map(|&symbol| tree.code(symbol as Node)).collect();
    let hits = match &table {
        Some(table) if known.len() == query.len() => search::find(&encoded.payload, table, &pattern),
        _ => Vec::new(),
    };
    let matches = hits.iter().filter(|hit| hit.is_on_boundary).map(|hit| hit.code as usize).collect();

    let (is_chosen, phases) = (typed.is_none(), Phases::new(&[("compress", 1)]));
    let mut lesson = Search { text, tree, table, encoded, query, is_chosen, known, pattern, hits, matches, phases };
    if lesson.text.len() > 0 {
        lesson.phases = Phases::new(&[
            ("compress", 2),
            ("query", lesson.query.len().min(lesson.known.len() + 1)),
            ("scan", 2 * lesson.hits.len() + 1),
            ("middle", DECODED.min(lesson.text.len() - lesson.middle()) + usize::from(lesson.off_boundary().is_some())),
        ]);
    }
    Ok(Box::new(lesson))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    matches: Vec<usize>,
    bits_read: usize,
}

impl Lesson for Search {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match self.phases.locate(step) {
            ("compress", 0) => self.introduce(view),
            ("compress", _) => self.show_codes(view),
            ("query", nth) => self.look_up(nth, view),
            ("scan", offset) if offset < 2 * self.hits.len() => self.scan(offset / 2, offset % 2 == 1, view),
            ("scan", _) => self.sum_up(view),
            (_, nth) => self.decode(nth, view),
        }
    }

    fn outcome(&self) -> Outcome {
        let (mut counted, mut bytes) = (0, 0);
        let offset = |&position: &usize| {
            bytes += self.text.bytes_in(std::mem::replace(&mut counted, position)..position);
            bytes + usize::from(self.text.has_space_before(position))
        };
        let findings = Findings { matches: self.matches.iter().map(offset).collect(), bits_read: self.bits_read() };
        Outcome::new(self.phases.steps(), api::Findings::Search(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let (scan, middle) = (self.phases.start("scan"), self.phases.start("middle"));
        let checks = spread(self.hits.len(), 5).map(|hit| scan + 2 * hit + 1);
        [1, scan - 1].into_iter().chain(checks).chain([middle - 1, middle, self.phases.steps() - 1]).collect()
    }
}

impl Search {
    /// A word that is not in the vocabulary is ruled out with no search.
    fn bits_read(&self) -> usize {
        if self.known.len() == self.query.len() { self.encoded.payload.len() } else { 0 }
    }

    /// The symbol from which decoding starts: a match past the very start if there is one.
    fn middle(&self) -> usize {
        self.matches.iter().copied().find(|&position| position > 0).unwrap_or(self.text.len() / 2)
    }

    /// A bit inside a code, from which some symbol can still be decoded.
    fn off_boundary(&self) -> Option<usize> {
        let false_hits = self.hits.iter().filter(|hit| !hit.is_on_boundary).map(|hit| hit.bit as usize);
        let inside =
            Some(self.encoded.offset(self.middle()) + 1).filter(|&bit| bit < self.encoded.offset(self.middle() + 1));
        false_hits.take(1).chain(inside).find(|&bit| !self.decode_from(bit).is_empty())
    }

    /// A few symbols, each with the bits that it was read from.
    fn decode_from(&self, bit: usize) -> Vec<(Symbol, std::ops::Range<usize>)> {
        let mut payload = self.encoded.payload.reader_at(bit);
        let read = |_| {
            let (start, table) = (payload.position, self.table.as_ref()?);
            let (row, place) = table.read_code(&mut payload)?;
            Some((table.symbols[row][place], start..payload.position))
        };
        (0..DECODED).map_while(read).collect()
    }
}
