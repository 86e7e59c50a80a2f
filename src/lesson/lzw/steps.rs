//! The steps of encoding and of decoding.

use super::Lzw;
use crate::{
    lesson::{
        coded::PHRASE,
        dictionary::{Moment, Telling},
    },
    message::{Message, Role, msg},
    scene::{Pseudocode, Row, Scene, Table, View},
};

impl Lzw {
    /// Each symbol of a phrase has a step, and a last one writes the token.
    pub(super) fn encode(&self, token: usize, offset: usize, view: &View) -> Scene {
        let Self(dictionary) = self;
        let (known, cut) = (dictionary.spelled[token] as usize, dictionary.course.cuts.range(token));
        let writes = offset == cut.len();
        let grown = writes && token + 1 < dictionary.course.tokens();
        let newest = dictionary.first_added + token + usize::from(grown) - 1;
        let (node, line, key) = match (writes, grown) {
            (false, _) if token == 0 => (known, 0, "lzw.start"),
            (false, _) if offset == 0 => (dictionary.trie.path(known)[1], 4, "lzw.again"),
            (false, _) => (dictionary.trie.path(known)[offset + 1], 1, "lzw.follow"),
            (true, true) => (newest, 3, "lzw.write"),
            (true, false) => (known, 2, "lzw.write.end"),
        };
        let places = cut.start..cut.start + dictionary.trie.depth(node);
        let moment = Moment {
            count: token + usize::from(writes),
            at_token: writes,
            node,
            grown,
            places,
            newest,
            ..Moment::default()
        };
        let narration = self.narrate(key, token, &moment).with("symbols", (dictionary.first_added - 1).into());
        self.show(view, &moment, narration, line)
    }

    /// A token is looked up, and then completes the entry that the one before began. If it names that very
    /// entry, the first step can only wonder at it.
    pub(super) fn decode(&self, token: usize, offset: usize, view: &View) -> Scene {
        let Self(dictionary) = self;
        let (node, cut) = (dictionary.spelled[token] as usize, dictionary.course.cuts.range(token));
        let newest = dictionary.first_added + token - 1;
        let (is_early, previous) = (token > 0 && node == newest, dictionary.course.cuts.start(token.saturating_sub(1)));
        let read = Moment {
            count: token + 1,
            at_token: true,
            newest,
            is_pending: token > 0,
            written: Some(cut.end),
            ..Moment::default()
        };
        let (line, key, moment) = match (offset, is_early) {
            (0, false) => (2, "lzw.decode.look", Moment { node, places: cut, ..read }),
            (0, true) => {
                let before = dictionary.trie.parent(node);
                (
                    4,
                    "lzw.decode.early",
                    Moment { node: before, places: previous..cut.start, written: Some(cut.start), ..read },
                )
            }
            _ => {
                let completed =
                    Moment { node: newest, grown: true, is_pending: false, places: previous..cut.start + 1, ..read };
                if is_early { (5, "lzw.decode.solve", completed) } else { (3, "lzw.decode.complete", completed) }
            }
        };
        self.show(view, &moment, self.narrate(key, token, &moment), line)
    }

    /// The decoder before its first token, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let (course, symbols) = (&self.0.course, self.0.first_added - 1);
        let (end, newest) = (course.cuts.start(count), symbols + count.saturating_sub(1));
        let narration = match count {
            0 => msg!("lzw.decode.start", symbols = symbols),
            _ => course.coded.closing().then(msg!("lz78.decode.same")),
        };
        self.show(
            view,
            &Moment { count, newest, places: end..end, written: Some(end), ..Moment::default() },
            narration,
            0,
        )
    }

    fn narrate(&self, key: &'static str, token: usize, moment: &Moment) -> Message {
        self.0.narrate(key, token, moment, &|token| self.fields(token))
    }

    fn show(&self, view: &View, moment: &Moment, narration: Message, line: usize) -> Scene {
        let pseudocode =
            Pseudocode::new(view.lang, if moment.written.is_some() { "lzw.decode.code" } else { "lzw.code" }, line);
        let table = self.entries(view, moment);
        self.0.show(view, moment, Telling { fields: &|token| self.fields(token), narration, pseudocode, table })
    }

    /// Each entry, with the token that was written when it was added.
    fn entries(&self, view: &View, moment: &Moment) -> Table {
        let Self(dictionary) = self;
        let (course, most) = (&dictionary.course, if view.whole_tables { usize::MAX } else { PHRASE });
        Table::headed(view.lang, "lzw.table.entries").filled(view, moment.newest, moment.newest - 1, &|row| {
            let (node, token) = (row + 1, (row + 1).checked_sub(dictionary.first_added));
            let is_pending = moment.is_pending && node == moment.newest;
            let known = dictionary.trie.phrase(if is_pending { dictionary.trie.parent(node) } else { node });
            let phrase = course.coded.text.alphabet.phrase(&known, most) + if is_pending { "?" } else { "" };
            let written = token.map(|token| dictionary.index(dictionary.spelled[token] as usize)).unwrap_or_default();
            let role = if is_pending || (moment.grown && node == moment.node) { Role::Now } else { Role::Plain };
            Row::new(
                vec![dictionary.index(node), phrase, written],
                role,
                token.map(|token| course.link(token, moment.written.is_some())),
            )
        })
    }
}
