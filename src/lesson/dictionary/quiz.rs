//! Practice for LZ78 and LZW: give the next phrase or token, and decode tokens.

use super::Dictionary;
use crate::{
    codec::lz78::ROOT,
    lesson::{
        coded::PHRASE,
        question::{Draft, Question, Quiz, Verdict, drawing, mark_output, written},
    },
    message::{Message, Role, msg},
    scene::{
        Item, Topic,
        figure::wrapped::{self, Wrapped},
    },
    text::{glyph::excerpt, symbols::Symbol, typed},
};

/// Questions are about the first tokens, while the whole dictionary can be shown.
const TOKENS: usize = 14;
const AHEAD: usize = 10;

impl Dictionary {
    pub fn is_lzw(&self) -> bool {
        self.first_added > 1
    }

    /// The node that a token names, and the symbol that it adds.
    fn parts(&self, token: usize) -> (usize, Option<Symbol>) {
        let node = self.spelled[token] as usize;
        if self.is_lzw() || node != token + 1 {
            (node, None)
        } else {
            (self.trie.parent(node), Some(self.trie.symbol(node)))
        }
    }

    pub fn written(&self, token: usize) -> String {
        let ((node, symbol), alphabet) = (self.parts(token), &self.course.coded.text.alphabet);
        match symbol {
            _ if self.is_lzw() => self.index(node),
            Some(symbol) => format!("({},{})", self.index(node), alphabet.glyph_within(symbol, usize::MAX)),
            None => format!("({},–)", self.index(node)),
        }
    }

    pub(super) fn phrase_of(&self, node: usize) -> String {
        self.course.coded.text.alphabet.phrase(&self.trie.phrase(node), PHRASE)
    }

    /// The highest node that the encoder has before a token.
    fn newest(&self, token: usize) -> usize {
        self.first_added + token - 1
    }

    /// What is wrong with a token as it is written, if anything is. `None` if it is no token.
    pub fn fault_of_token(&self, token: usize, given: &str) -> Option<Option<Message>> {
        let (text, start, (right, symbol)) =
            (&self.course.coded.text, self.course.cuts.start(token), self.parts(token));
        let typed::Fields { numbers, rest } = typed::fields(given, 1);
        let &index = numbers.first().filter(|_| !self.is_lzw() || rest.is_none())?;
        let node = (index + 1)
            .checked_sub(self.first_index)
            .filter(|&node| node <= self.newest(token) && (node != ROOT || !self.is_lzw()));
        let Some(node) = node else { return Some(Some(msg!("quiz.phrase.no-entry", index = index.to_string()))) };
        let (known, rest) = (self.trie.phrase(node), rest.unwrap_or_default());
        let key = match symbol {
            _ if !text.symbols[start..].starts_with(&known) => "quiz.phrase.other-entry",
            _ if node == ROOT && right != ROOT => "quiz.phrase.not-new",
            _ if node != right => "quiz.phrase.not-longest",
            Some(symbol) if typed::symbol(rest, &text.alphabet) == Some(symbol) => return Some(None),
            Some(_) => "quiz.phrase.symbol",
            None if typed::is_nothing(rest) => return Some(None),
            None => "quiz.phrase.ended",
        };
        let ahead = self.course.phrase(start..text.len().min(start + known.len().max(1)));
        Some(Some(msg!(
            key,
            index = index.to_string(),
            phrase = self.phrase_of(node),
            ahead = ahead,
            given = excerpt(rest, 12)
        )))
    }

    /// As [`Dictionary::fault_of_token`], for the phrase that a token stands for.
    fn fault_of_phrase(&self, token: usize, given: &str) -> Option<Option<Message>> {
        let (text, cut) = (&self.course.coded.text, self.course.cuts.range(token));
        let typed::Agreement { symbols, rest } = typed::agreement(given, &text.alphabet, &text.symbols[cut.start..]);
        let key = match symbols {
            0 if rest.is_empty() => return None,
            _ if !rest.is_empty() => "quiz.phrase.not-text",
            _ if symbols == cut.len() => return Some(None),
            _ if symbols > cut.len() && self.is_lzw() => "quiz.phrase.unknown",
            _ if symbols > cut.len() => "quiz.phrase.too-new",
            _ if self.is_lzw() => "quiz.phrase.not-longest",
            _ => "quiz.phrase.known",
        };
        let phrase =
            if rest.is_empty() { self.course.phrase(cut.start..cut.start + symbols) } else { excerpt(given, PHRASE) };
        Some(Some(msg!(key, phrase = phrase)))
    }

    /// The entries up to a node, each with its index under it. Of many starting symbols, only those in use are shown.
    fn entries(&self, newest: usize, pending: bool, around: &[Symbol]) -> Vec<(usize, Item, String)> {
        let is_shown = |&node: &usize| {
            node >= self.first_added || self.first_added <= 12 || around.contains(&self.trie.symbol(node))
        };
        let cell = |node: usize| {
            let phrase = if pending && node == newest {
                self.phrase_of(self.trie.parent(node)) + "?"
            } else {
                self.phrase_of(node)
            };
            (node, Item::plain(if node == ROOT { "ε".to_owned() } else { phrase }, Role::Plain), self.index(node))
        };
        (usize::from(self.is_lzw())..=newest).filter(is_shown).map(cell).collect()
    }

    fn ask_token(&self, token: usize) -> Question<'_> {
        let (text, start, (node, _)) = (&self.course.coded.text, self.course.cuts.start(token), self.parts(token));
        let ahead = start..text.len().min(start + AHEAD.max(self.course.cuts.range(token).len() + 2));
        let shown = ahead.clone();
        let draw = drawing(move |canvas, draft| {
            let cell = |place: usize| {
                let role = if matches!(draft.picked[..], [Topic::Token(last)] if place <= last) {
                    Role::Now
                } else {
                    Role::Plain
                };
                (place, Item::new(text.glyph_at(place), role, Topic::Token(place).link()), String::new())
            };
            let entries = self.entries(self.newest(token), false, &text.symbols[shown.clone()]);
            wrapped::stack(
                canvas,
                &Wrapped {
                    heading: "quiz.figure.dictionary",
                    cells: &entries,
                    spot: entries.iter().position(|entry| entry.0 == node).unwrap_or(0),
                },
                &Wrapped { heading: "quiz.figure.ahead", cells: &shown.clone().map(cell).collect::<Vec<_>>(), spot: 0 },
            );
        });
        let tap = Box::new(move |draft: &mut Draft, topic| match topic {
            Topic::Token(last) if ahead.contains(&last) => {
                *draft = Draft { typed: written(&text.alphabet, &text.symbols[start..=last]), picked: vec![topic] };
            }
            _ => {}
        });
        // Digits may be an index or a phrase, and either reading counts.
        let mark = move |draft: &Draft| match [
            self.fault_of_token(token, &draft.typed),
            self.fault_of_phrase(token, &draft.typed),
        ] {
            [Some(None), _] | [_, Some(None)] => Verdict::RIGHT,
            [Some(Some(fault)), _] if draft.picked.is_empty() => Verdict::Wrong(fault),
            [_, Some(Some(fault))] => Verdict::Wrong(fault),
            _ => Verdict::Unclear(msg!("quiz.unclear.phrase")),
        };
        let hint = msg!(
            if node == ROOT { "quiz.phrase.hint.none" } else { "quiz.phrase.hint.some" },
            symbols = self.trie.depth(node)
        );
        let (skill, field) = if self.is_lzw() { ("entry", "quiz.field.index") } else { ("phrase", "quiz.field.pair") };
        let (values, step) =
            (msg!("", symbol = text.glyph_at(start), hint = hint), self.course.encoding.start(token + 1) - 1);
        Question { tap, field: Some(field), ..Question::new(skill, step, &values, &self.written(token), draw, mark) }
    }

    fn ask_output(&self, token: usize) -> Question<'_> {
        let (text, cut, (node, _)) = (&self.course.coded.text, self.course.cuts.range(token), self.parts(token));
        let (symbols, keys) = (&text.symbols[cut.clone()], &text.symbols[cut.start.saturating_sub(4)..cut.end]);
        let draw = drawing(move |canvas, _| {
            let (entries, area) = (self.entries(self.newest(token), self.is_lzw(), keys), canvas.area());
            let spot = entries.iter().position(|entry| entry.0 == node).unwrap_or(0);
            Wrapped { heading: "quiz.figure.dictionary", cells: &entries, spot }.draw_titled(canvas, area);
        });
        let mark = move |draft: &Draft| mark_output(&draft.typed, &text.alphabet, symbols, &[]);
        let is_early = self.is_lzw() && node == self.newest(token);
        let hint = match is_early {
            true => msg!("quiz.expand.hint.early"),
            false => msg!("quiz.expand.hint.known", symbols = symbols.len(), symbol = text.glyph_at(cut.start)),
        };
        let (values, step) = (
            msg!("", token = self.written(token), index = self.index(node), hint = hint),
            self.course.decoding.start(token + 1) - 1,
        );
        Question::new("expand", step, &values, written(&text.alphabet, symbols).trim_end(), draw, mark)
            .with_keys(&text.alphabet, keys)
    }

    /// The tokens to write, and then those to read. Few of them are a lone symbol.
    fn tasks(&self) -> [Vec<usize>; 2] {
        let (length, mut lone) = (|token: usize| self.course.cuts.range(token).len(), 0);
        let is_asked = |&token: &usize| {
            let is_plain = length(token) == 1 && token + 1 < self.course.tokens();
            lone += usize::from(is_plain);
            !is_plain || lone <= 2
        };
        let written: Vec<usize> = (0..self.course.tokens().min(TOKENS)).filter(is_asked).collect();
        let mut read: Vec<usize> = written.iter().copied().filter(|&token| length(token) > 1).collect();
        read.sort_by_key(|&token| (self.is_lzw() && self.parts(token).0 == self.newest(token), length(token)));
        let mut read = read.split_off(read.len().saturating_sub(2));
        read.sort_unstable();
        [written, read]
    }
}

impl Quiz for Dictionary {
    fn questions(&self) -> usize {
        self.tasks().concat().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let [written, read] = self.tasks();
        written
            .get(number)
            .map_or_else(|| self.ask_output(read[number - written.len()]), |&token| self.ask_token(token))
    }
}
