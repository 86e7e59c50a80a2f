//! What the lessons on LZ78 and LZW share: a tape and a walk down a trie that move together.

mod homework;
mod picture;
mod quiz;
mod trie;

use std::ops::Range;

pub use trie::Trie;

use super::tokens::{Course, Field, Tokens};
use crate::{
    message::{Message, Role, Span, msg, plain_text},
    scene::{Anchor, Canvas, Entry, Item, Mark, Panel, Point, Pseudocode, Scene, Table, View, figure::tape::Tape},
};
use picture::Drawn;

pub struct Dictionary {
    pub course: Course,
    pub trie: Trie,
    /// Whether a chain of only children is drawn as one node.
    pub is_compact: bool,
    /// The node that the first token adds.
    pub first_added: usize,
    /// The index of node 1.
    pub first_index: usize,
    /// The node whose phrase each token stands for.
    pub spelled: Vec<u32>,
}

/// Where a step stands.
#[derive(Clone, Default)]
pub struct Moment {
    /// How many tokens are written or read.
    pub count: usize,
    /// Whether the last of them is being written or read.
    pub at_token: bool,
    /// The phrase that the walk has come to.
    pub node: usize,
    /// Whether that phrase is new.
    pub grown: bool,
    /// The symbols that it spells on the tape.
    pub places: Range<usize>,
    /// The highest node that exists by now.
    pub newest: usize,
    /// Whether the last symbol of that node is still unknown.
    pub is_pending: bool,
    /// How many symbols a decoder has written. `None` for the encoder.
    pub written: Option<usize>,
}

/// What a lesson adds to a [`Moment`].
pub struct Telling<'a> {
    pub fields: &'a dyn Fn(usize) -> Vec<Field>,
    pub narration: Message,
    pub pseudocode: Pseudocode,
    pub table: Table,
}

impl Dictionary {
    /// A node's index, as a token gives it. LZW's root has none.
    pub fn index(&self, node: usize) -> String {
        if node == 0 && self.first_added > 1 { String::new() } else { (node + self.first_index - 1).to_string() }
    }

    pub fn tokens<'a>(&'a self, moment: &Moment, fields: &'a dyn Fn(usize) -> Vec<Field>) -> Tokens<'a> {
        Tokens {
            course: &self.course,
            fields,
            count: moment.count,
            last_is_current: moment.at_token,
            decoding: moment.written.is_some(),
        }
    }

    /// A message with all the values that a narration of this token may use.
    pub fn narrate(
        &self,
        key: &'static str,
        token: usize,
        moment: &Moment,
        fields: &dyn Fn(usize) -> Vec<Field>,
    ) -> Message {
        let (course, Moment { node, places, .. }) = (&self.course, moment);
        msg!(
            key,
            token = plain_text(&self.tokens(moment, fields).written(token)),
            index = self.index(if moment.grown { self.trie.parent(*node) } else { *node }),
            node = self.index(*node),
            phrase = course.phrase(places.clone()),
            known = course.phrase(places.start..places.end - 1),
            symbol = course.coded.text.glyph_at(places.end - 1),
        )
    }

    pub fn show(&self, view: &View, moment: &Moment, telling: Telling) -> Scene {
        let (course, tokens) = (&self.course, self.tokens(moment, telling.fields));
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = Tape::on_top(&canvas, &mut area, &course.coded.text, moment.places.end.saturating_sub(1));
        let underlines = (!canvas.is_short()).then(|| area.take_top(canvas.sized(22.0, 18.0)));
        let bands = Tokens::bands(&canvas, &mut area);

        let trie = self.draw_trie(&mut canvas, area, moment);
        let token_place = tokens.draw(&mut canvas, bands, trie.place_of(moment.places.len()));
        self.draw_tape(&mut canvas, &tape, moment, &trie, token_place);
        if underlines.is_some() {
            self.underline_phrases(&mut canvas, &tape, moment);
        }
        if moment.grown {
            trie.annotate(&mut canvas, &msg!("lz78.note.new", phrase = course.phrase(moment.places.clone())));
        }

        let mut table = telling.table;
        let known = if moment.grown { self.trie.parent(moment.node) } else { moment.node };
        if let Some(row) = known.checked_sub(table.left_out[0] + 1).and_then(|row| table.rows.get_mut(row)) {
            row.role = Role::Source;
        }
        let encoded = if tokens.decoding { course.tokens() } else { moment.count };
        let sizes = course.coded.sizes_after(view.lang, course.cuts.start(encoded), encoded).panel(view);
        Scene::new(canvas, &telling.narration, telling.pseudocode, vec![Panel::Table(table), sizes])
    }

    fn draw_tape(&self, canvas: &mut Canvas, tape: &Tape, moment: &Moment, trie: &Drawn, token_place: Option<Point>) {
        let (Moment { places, grown, written, .. }, decoding) = (moment, moment.written.is_some());
        tape.draw(canvas, written.unwrap_or(self.course.coded.text.len()), &|position| {
            let is_new = *grown && position + 1 == places.end;
            let role = match position {
                _ if is_new => Role::Now,
                _ if places.contains(&position) => Role::Source,
                _ if position < places.start && !places.is_empty() => Role::Done,
                _ => Role::Plain,
            };
            // A decoder takes the known symbols from the trie, and the new one from the token.
            let origin = || if is_new { token_place } else { trie.place_of(position + 1 - places.start) };
            let entry = (decoding && places.contains(&position)).then(origin).flatten().map(Entry::Fly);
            Item { entry, ..self.course.symbol(position, role, decoding) }
        });
        if !places.is_empty() {
            tape.cursor(canvas, places.end - 1, if *grown { Role::Now } else { Role::Source });
        }
    }

    /// Marks each finished phrase on the tape, with its index where there is room.
    fn underline_phrases(&self, canvas: &mut Canvas, tape: &Tape, moment: &Moment) {
        let cuts = &self.course.cuts;
        let mut tokens: Vec<usize> = tape.shown().filter_map(|place| Some(cuts.locate(place)?.0)).collect();
        tokens.dedup();
        tokens.retain(|&token| {
            token < moment.count && moment.written.is_none_or(|written| cuts.start(token + 1) <= written)
        });
        for token in tokens.into_iter().rev() {
            let Some(span) = tape.span(cuts.range(token)).map(|span| span.inset(3.0, -7.0)) else { continue };
            let role = if moment.at_token && token + 1 == moment.count { Role::Now } else { Role::Plain };
            let line = Mark::line(format!("phrase:{token}"), vec![span.at(0.0, 1.0), span.at(1.0, 1.0)], 3.0, role);
            canvas.add(line.entering(Entry::Grow(span.at(0.0, 1.0))));
            let at = span.at(0.5, 1.0).shifted(0.0, 11.0);
            let text = vec![Span::mono(
                self.index(self.spelled[token] as usize),
                if role == Role::Now { role } else { Role::Quiet },
            )];
            let label =
                Mark::text(format!("phrase-number:{token}"), at, Anchor::Middle, canvas.sized(13.0, 15.0), text);
            canvas.place(label.linked(self.course.link(token, moment.written.is_some())), &[at]);
        }
    }
}
