//! A code table as homework: is it a prefix code, is it optimal, and which options give it?

use super::{CANONICAL, Huffman, LEAVES, MERGED, Node, ZERO};
use crate::{
    codec::{
        Method,
        bits::digits,
        huffman::{Options, Tree},
        method,
    },
    lesson::{
        homework::{Homework, LONGEST, Paper, Report, first_wrong},
        option::Accepts,
    },
    message::{Lang, Message, Role, msg},
    scene::{Row, Table},
    text::{glyph::excerpt, symbols::Alphabet, typed},
};

struct Entry<'a> {
    written: &'a str,
    leaf: Node,
    code: &'a str,
}

const JOINTS: [char; 9] = [' ', '\t', ':', '=', ',', ';', '|', '→', '>'];

/// A row ends with its code, and starts with its symbol. Columns between them are passed over.
fn read_row<'a>(row: &'a str, alphabet: &Alphabet) -> Option<Entry<'a>> {
    let bare = row.trim_end_matches([' ', '\t', ',', ';', '|']);
    let before = bare.trim_end_matches(['0', '1']);
    let ends = before.char_indices().filter(|(_, c)| JOINTS.contains(c) || *c == '-').map(|(at, _)| at);
    let leaf = ends
        .take(40)
        .filter_map(|end| typed::symbol(&before[..end], alphabet).map(|leaf| (before[..end].trim().is_empty(), leaf)))
        .min_by_key(|named| named.0)?
        .1;
    (before.len() < bare.len() && before.ends_with(JOINTS)).then(|| Entry {
        written: row,
        leaf: leaf as Node,
        code: &bare[before.len()..],
    })
}

/// One entry a line, or several: a code and the gap after it end each.
fn rows(table: &str) -> Vec<&str> {
    let lines: Vec<&str> = table.lines().filter(|line| !line.trim().is_empty()).collect();
    let [line] = lines[..] else { return lines };
    let (mut rows, mut start) = (Vec::new(), 0);
    for (at, gap) in line.match_indices([' ', ',', ';']).filter(|&(at, _)| line[..at].ends_with(['0', '1'])) {
        let row = line[start..at].trim_start();
        if row.trim_end_matches(['0', '1']).chars().count() > 1 {
            rows.push(row);
            start = at + gap.len();
        }
    }
    rows.extend(Some(line[start..].trim()).filter(|rest| !rest.is_empty()));
    rows
}

impl Huffman {
    /// The entries, or else why they are no code for this text.
    fn read_table<'a>(&self, table: &'a str) -> Result<Vec<Entry<'a>>, Message> {
        let (alphabet, mut rows, mut entries) = (&self.coded.text.alphabet, rows(table), Vec::<Entry>::new());
        let has_headings = rows.len() > 1 && !rows[0].contains(['0', '1']) && rows[0].trim().len() > 4;
        for (place, row) in rows.split_off(usize::from(has_headings)).into_iter().enumerate() {
            let entry = read_row(row, alphabet).ok_or_else(|| first_wrong(place, row, msg!("homework.code.unread")))?;
            let is_rival = |other: &&Entry| self.tree.group_of(other.leaf) == self.tree.group_of(entry.leaf);
            let clashes = |other: &&Entry| other.code.starts_with(entry.code) || entry.code.starts_with(other.code);
            if entries.iter().any(|other| other.leaf == entry.leaf) {
                return Err(first_wrong(place, row, msg!("homework.code.twice", symbol = self.glyph(entry.leaf))));
            }
            if let Some(other) = entries.iter().filter(clashes).find(is_rival) {
                let clash =
                    msg!("homework.code.prefix", code = excerpt(other.code, 24), symbol = self.glyph(other.leaf));
                return Err(first_wrong(place, row, clash));
            }
            entries.push(entry);
        }
        match (0..self.tree.leaves()).find(|&leaf| entries.iter().all(|entry| entry.leaf != leaf)) {
            Some(leaf) => Err(msg!("homework.code.missing", symbol = self.glyph(leaf))),
            None => Ok(entries),
        }
    }

    /// The first entry of a code that is not optimal which shows that, and how.
    fn first_waste(&self, entries: &[Entry]) -> Option<Message> {
        let weight = |entry: &Entry| self.tree.weight(entry.leaf);
        let groups: Vec<usize> = (0..self.tree.leaves()).map(|leaf| self.tree.group_of(leaf)).collect();
        let plain_waste = |entry: &Entry| {
            let others =
                || entries.iter().filter(|other| other.leaf != entry.leaf && groups[other.leaf] == groups[entry.leaf]);
            let stem = &entry.code[..entry.code.len() - 1];
            match others().find(|other| weight(other) < weight(entry) && other.code.len() < entry.code.len()) {
                Some(rarer) => Some(msg!("homework.code.swap", symbol = self.glyph(rarer.leaf))),
                None => (!stem.is_empty() && others().all(|other| !other.code.starts_with(stem)))
                    .then(|| msg!("homework.code.spare")),
            }
        };
        let other_length = |entry: &Entry| {
            let bits = self.code(entry.leaf).len();
            (bits != entry.code.len()).then(|| msg!("homework.code.length", bits = bits))
        };
        let first = |why: &dyn Fn(&Entry) -> Option<Message>| {
            entries.iter().enumerate().find_map(|(place, entry)| Some(first_wrong(place, entry.written, why(entry)?)))
        };
        first(&plain_waste).or_else(|| first(&other_length))
    }

    /// The fewest changes of options that give these very codes.
    fn convention(&self, entries: &[Entry]) -> Option<Vec<(&'static str, String)>> {
        let (alphabet, present) = (&self.coded.text.alphabet, self.coded.method.numbers());
        let weights: Vec<u64> = (0..self.tree.leaves()).map(|leaf| self.tree.weight(leaf)).collect();
        let all = (0..36).map(|number| Options {
            leaves: method::LEAF_ORDERS[number % 3],
            merged_first: number / 3 % 2 == 1,
            zero_first: number / 6 % 2 == 0,
            canonical: method::CANONICAL[number / 12],
        });
        let gives_them = |options: &Options| {
            let tree = Tree::build(&weights, alphabet, *options).rearranged(options.canonical, alphabet);
            entries.iter().all(|entry| digits(tree.code(entry.leaf)) == entry.code)
        };
        let changes = |options: Options| {
            let numbers = Method::Huffman(options).numbers();
            let changed =
                (1..).zip([LEAVES, MERGED, ZERO, CANONICAL]).filter(|&(place, _)| numbers[place] != present[place]);
            let named = changed.filter_map(|(place, spec)| match spec.accepts {
                Accepts::Choice(choices) => Some((spec.name, choices[numbers[place]].to_owned())),
                _ => None,
            });
            named.collect::<Vec<_>>()
        };
        all.filter(gives_them).map(changes).min_by_key(Vec::len)
    }
}

impl Homework for Huffman {
    fn paper(&self, lang: Lang) -> Paper {
        let mut table = Table::headed(lang, "paper.huffman.table");
        let row = |leaf: Node| {
            let (weight, code) = (self.tree.weight(leaf), self.code(leaf));
            let bits = (weight * code.len() as u64).to_string();
            Row::new(vec![self.glyph(leaf), weight.to_string(), code, bits], Role::Plain, None)
        };
        table.rows = (0..self.tree.leaves()).map(row).collect();
        let total = ["Σ".to_owned(), self.coded.text.len().to_string(), String::new(), self.tree.cost().to_string()];
        table.rows.push(Row::new(total.to_vec(), Role::Plain, None));
        Paper { task: msg!("paper.huffman"), tables: vec![(table, 1)], figure: None, has_drawing: true }
    }

    fn form(&self) -> Option<&'static str> {
        Some("homework.form.codes")
    }

    fn check(&self, typed: &str) -> Report {
        if self.tree.leaves() > LONGEST {
            return Report::too_long();
        }
        let entries = match self.read_table(typed) {
            Ok(entries) => entries,
            Err(fault) => return Report::of([msg!("homework.code.invalid"), fault]),
        };
        let cost = entries
            .iter()
            .map(|entry| self.tree.weight(entry.leaf).saturating_mul(entry.code.len() as u64))
            .fold(0, u64::saturating_add);
        let [bits, least] = [cost, self.tree.cost()].map(|cost| self.scale().show(cost));
        if cost > self.tree.cost() {
            return Report::of(
                [msg!("homework.code.longer", bits = bits, least = least)]
                    .into_iter()
                    .chain(self.first_waste(&entries)),
            );
        }
        let optimal = msg!("homework.code.optimal", bits = bits);
        match self.convention(&entries) {
            Some(options) => Report::of([optimal]).under(options),
            None => Report::of([optimal, msg!("homework.own-ties")]),
        }
    }
}
