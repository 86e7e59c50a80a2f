//! LZ78's or LZW's tokens as homework. There is one right list, but LZW's entries can be numbered in many ways.

use super::Dictionary;
use crate::{
    codec::{lz78, lzw},
    lesson::homework::{Homework, LONGEST, Paper, Report, first_wrong},
    message::{Lang, Message, Role, msg},
    scene::{Row, Table},
    text::{
        symbols::{Symbol, Text},
        typed,
    },
};

impl Dictionary {
    fn first_fault(&self, entries: &[&str]) -> Option<Message> {
        let fault = |(token, entry): (usize, &&str)| {
            let why = match token < self.course.tokens() {
                true => {
                    self.fault_of_token(token, entry).unwrap_or_else(|| Some(msg!(self.form().unwrap_or_default())))
                }
                false => Some(msg!("homework.tokens.extra")),
            };
            Some(first_wrong(token, entry, why?))
        };
        let rest = || self.course.phrase(self.course.cuts.start(entries.len())..self.course.cuts.end());
        let lacks = || (entries.len() < self.course.tokens()).then(|| msg!("homework.tokens.few", rest = rest()));
        entries.iter().enumerate().find_map(fault).or_else(lacks)
    }

    /// A starting alphabet and a first index under which LZW gives these indices.
    fn numbering(&self, indices: &[usize]) -> Option<Vec<(&'static str, String)>> {
        let text = &self.course.coded.text;
        let spelled = |symbols: &[Symbol]| String::from_utf8_lossy(&text.alphabet.spell(symbols)).into_owned();
        let (mut seen, present) = (Vec::new(), spelled(&Vec::from_iter(0..text.alphabet.len() as Symbol)));
        text.symbols.iter().for_each(|symbol| seen.extend((!seen.contains(symbol)).then_some(*symbol)));
        let others = [spelled(&text.alphabet.sorted()), spelled(&seen), ('a'..='z').collect(), ('A'..='Z').collect()];
        let others = others.into_iter().filter(|_| !text.alphabet.unit.is_words());
        [present.clone()].into_iter().chain(others).find_map(|alphabet| {
            let renumbered = || text.renumbered(Text::of(&alphabet, text.alphabet.unit).alphabet).ok();
            let own = if alphabet == present { lzw::tokenize(text) } else { lzw::tokenize(&renumbered()?) };
            let base = indices.first()?.checked_sub(own[0]).filter(|&base| base <= lzw::LARGEST_BASE)?;
            let changes = [
                (alphabet != present).then(|| ("alphabet", alphabet.replace(' ', "␣").replace('\n', "↵"))),
                (base != self.first_index).then(|| ("base", base.to_string())),
            ];
            own.iter()
                .map(|index| index + base)
                .eq(indices.iter().copied())
                .then(|| changes.into_iter().flatten().collect())
        })
    }

    /// Whether LZ78's tokens decode to the text, even if their phrases are not the longest.
    fn decodes(&self, entries: &[&str]) -> Option<bool> {
        let (text, mut phrases) = (&self.course.coded.text, vec![Vec::new()]);
        for entry in entries.iter().take(text.len() + 1) {
            let typed::Fields { numbers, rest } = typed::fields(entry, 1);
            let symbol = rest.and_then(|rest| typed::symbol(rest, &text.alphabet));
            phrases.push(phrases.get(*numbers.first()?)?.iter().copied().chain(symbol).collect());
        }
        Some(phrases[lz78::ROOT + 1..].concat() == text.symbols)
    }
}

impl Homework for Dictionary {
    fn paper(&self, lang: Lang) -> Paper {
        let mut table = Table::headed(lang, if self.is_lzw() { "paper.lzw.table" } else { "paper.tokens.table" });
        let row = |token: usize| {
            let mut cells =
                vec![(token + 1).to_string(), self.course.phrase(self.course.cuts.range(token)), self.written(token)];
            let added = Some(token + self.first_added).filter(|&node| node < self.trie.nodes());
            let entry = added.map(|node| format!("{} = {}", self.index(node), self.phrase_of(node)));
            cells.extend(self.is_lzw().then(|| entry.unwrap_or_default()));
            Row::new(cells, Role::Plain, None)
        };
        table.rows = (0..self.course.tokens()).map(row).collect();
        let starting: Vec<String> =
            (1..self.first_added).map(|node| format!("{} = {}", self.index(node), self.phrase_of(node))).collect();
        let task = msg!(if self.is_lzw() { "paper.lzw" } else { "paper.lz78" }, entries = starting.join(", "));
        Paper { task, tables: vec![(table, 0)], figure: None, has_drawing: true }
    }

    fn form(&self) -> Option<&'static str> {
        Some(if self.is_lzw() { "homework.form.indices" } else { "homework.form.pairs" })
    }

    fn check(&self, typed: &str) -> Report {
        if self.course.coded.text.len() > LONGEST {
            return Report::too_long();
        }
        let entries = match self.is_lzw() {
            true => typed
                .split(|c: char| c.is_whitespace() || ",;[]()<>".contains(c))
                .filter(|entry| !entry.is_empty())
                .collect(),
            false => typed::tokens(typed),
        };
        let Some(fault) = self.first_fault(&entries) else {
            return Report::of([msg!("homework.tokens.right")]).under(Vec::new());
        };
        let indices: Option<Vec<usize>> = entries.iter().map(|entry| entry.parse().ok()).collect();
        match indices.filter(|_| self.is_lzw()).and_then(|indices| self.numbering(&indices)) {
            Some(options) => Report::of([msg!("homework.tokens.elsewhere"), fault]).under(options),
            None if !self.is_lzw() && self.decodes(&entries) == Some(true) => {
                Report::of([msg!("homework.tokens.decodes"), fault])
            }
            None => Report::of([msg!("homework.tokens.invalid"), fault]),
        }
    }
}
