//! The steps of encoding and of decoding.

use super::Lz78;
use crate::{
    codec::lz78::{ROOT, compact::Change},
    lesson::{
        dictionary::{Moment, Telling},
        sizes::Sizes,
    },
    message::{Message, Role, msg},
    scene::{Pseudocode, Scene, View, figure::bars::Bar},
};

impl Lz78 {
    /// Each known symbol of a phrase has a step, and a last one writes the token.
    pub(super) fn encode(&self, number: usize, offset: usize, view: &View) -> Scene {
        let (token, trie) = (self.tokens[number], &self.dictionary.trie);
        let writes = offset == trie.depth(token.index);
        let grown = writes && token.symbol.is_some();
        let node = match writes {
            false => trie.path(token.index)[offset + 1],
            true if grown => number + 1,
            true => token.index,
        };
        let (line, key) = match (writes, grown) {
            (false, _) if offset == 0 => (2, "lz78.follow.first"),
            (false, _) => (2, "lz78.follow"),
            (true, false) => (3, "lz78.write.end"),
            (true, true) if token.index == ROOT => (3, "lz78.write.new"),
            (true, true) if self.dictionary.is_compact => (3, "lz78.write.compact"),
            (true, true) => (3, "lz78.write"),
        };
        let moment = Moment { count: number + usize::from(writes), at_token: writes, ..self.at(number, node, grown) };
        self.show(view, &moment, self.narrate(key, number, &moment), line)
    }

    /// A known phrase has a step to look it up, and a symbol a step to add it.
    pub(super) fn decode(&self, number: usize, offset: usize, view: &View) -> Scene {
        let token = self.tokens[number];
        let grown = token.index == ROOT || offset == 1;
        let (line, key) = match grown {
            false => (2, "lz78.decode.look"),
            true if token.index == ROOT => (4, "lz78.decode.new"),
            true if self.dictionary.is_compact => (4, "lz78.decode.compact"),
            true => (4, "lz78.decode.grow"),
        };
        let at = self.at(number, if grown { number + 1 } else { token.index }, grown);
        let moment = Moment { count: number + 1, at_token: true, written: Some(at.places.end), ..at };
        self.show(view, &moment, self.narrate(key, number, &moment), line)
    }

    /// The decoder before its first token, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let (course, newest) = (&self.dictionary.course, count.min(self.dictionary.trie.nodes() - 1));
        let end = course.cuts.start(count);
        let narration =
            if count == 0 { msg!("lz78.decode.start") } else { course.coded.closing().then(msg!("lz78.decode.same")) };
        self.show(
            view,
            &Moment { count, newest, places: end..end, written: Some(end), ..Moment::default() },
            narration,
            0,
        )
    }

    /// The walk for a token has come to `node`.
    fn at(&self, number: usize, node: usize, grown: bool) -> Moment {
        let start = self.dictionary.course.cuts.start(number);
        let places = start..start + self.dictionary.trie.depth(node);
        Moment { node, grown, places, newest: number + usize::from(grown), ..Moment::default() }
    }

    fn narrate(&self, key: &'static str, number: usize, moment: &Moment) -> Message {
        let change = self.changes.get(number).filter(|_| moment.grown && self.tokens[number].index != ROOT);
        let change = change.map(|change| match change {
            Change::Extend => msg!("lz78.change.extend"),
            Change::AddChild => msg!("lz78.change.child"),
            Change::Split => msg!("lz78.change.split"),
        });
        self.dictionary.narrate(key, number, moment, &|token| self.fields(token)).and(change)
    }

    fn show(&self, view: &View, moment: &Moment, narration: Message, line: usize) -> Scene {
        let fields = |token| self.fields(token);
        let pseudocode =
            Pseudocode::new(view.lang, if moment.written.is_some() { "lz78.decode.code" } else { "lz78.code" }, line);
        let table = self.dictionary.tokens(moment, &fields).table(view);
        self.with_nodes(
            self.dictionary.show(view, moment, Telling { fields: &fields, narration, pseudocode, table }),
            view,
            moment.newest,
        )
    }

    /// Sets a compact trie's size beside the plain one's, once it has this many phrases.
    pub(super) fn with_nodes(&self, mut scene: Scene, view: &View, phrases: usize) -> Scene {
        if self.dictionary.is_compact {
            let bar =
                |key, nodes: usize, role| Bar::new(view.lang.word(key), nodes as f64, role, view.lang.whole(nodes));
            let bars = vec![
                bar("lz78.trie.plain", 1 + phrases, Role::Quiet),
                bar("lz78.trie.compact", self.compact_nodes.start(phrases), Role::Now),
            ];
            scene.panels[1] = Sizes { title: "lz78.nodes", bars }.panel(view);
        }
        scene
    }
}
