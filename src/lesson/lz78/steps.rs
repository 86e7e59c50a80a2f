//! The steps of encoding and of decoding, in which the tape and the walk down the trie move together.

use std::ops::Range;

use super::{KIND, Lz78};
use crate::{
    codec::lz78::ROOT,
    lesson::tokens::Tokens,
    message::{Message, Role, Span, msg, plain_text},
    scene::{
        Anchor, Canvas, Entry, Item, Mark, Panel, Point, Pseudocode, Rect, Scene, Topic, View,
        figure::{
            slots::Slot,
            tape::Tape,
            tree::{Frame, Node, Style, Tree},
            unfold::Forest,
        },
    },
};

/// Where a step stands.
struct Moment {
    /// How many tokens are written or read.
    count: usize,
    /// Whether the last of them is being written or read.
    at_token: bool,
    /// The phrase that the walk has come to.
    node: usize,
    /// Whether that phrase is new.
    grown: bool,
    /// The symbols that it spells on the tape.
    places: Range<usize>,
    decoding: bool,
}

impl Lz78 {
    /// Each known symbol of a phrase has a step, and a last one writes the token.
    pub(super) fn encode(&self, number: usize, offset: usize, view: &View) -> Scene {
        let (token, start) = (self.tokens[number], self.course.cuts.start(number));
        let writes = offset == self.trie.depth(token.index);
        let grown = writes && token.symbol.is_some();
        let node = match writes {
            false => self.trie.path(token.index)[offset + 1],
            true if grown => number + 1,
            true => token.index,
        };
        let places = start..start + self.trie.depth(node);
        let (line, key) = match (writes, grown) {
            (false, _) if offset == 0 => (2, "lz78.follow.first"),
            (false, _) => (2, "lz78.follow"),
            (true, false) => (3, "lz78.write.end"),
            (true, true) if token.index == ROOT => (3, "lz78.write.new"),
            (true, true) => (3, "lz78.write"),
        };
        let moment =
            Moment { count: number + usize::from(writes), at_token: writes, node, grown, places, decoding: false };
        self.show(view, &moment, self.values(key, number, &moment), line)
    }

    /// A known phrase has a step to look it up, and a symbol a step to add it.
    pub(super) fn decode(&self, number: usize, offset: usize, view: &View) -> Scene {
        let (token, start) = (self.tokens[number], self.course.cuts.start(number));
        let grown = token.index == ROOT || offset == 1;
        let node = if grown { number + 1 } else { token.index };
        let (line, key) = match grown {
            false => (2, "lz78.decode.look"),
            true if token.index == ROOT => (4, "lz78.decode.new"),
            true => (4, "lz78.decode.grow"),
        };
        let moment = Moment {
            count: number + 1,
            at_token: true,
            node,
            grown,
            places: start..start + self.trie.depth(node),
            decoding: true,
        };
        self.show(view, &moment, self.values(key, number, &moment), line)
    }

    /// The decoder before its first token, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let end = self.course.cuts.start(count);
        let narration = if count == 0 {
            msg!("lz78.decode.start")
        } else {
            self.course.coded.closing().then(msg!("lz78.decode.same"))
        };
        self.show(
            view,
            &Moment { count, at_token: false, node: ROOT, grown: false, places: end..end, decoding: true },
            narration,
            0,
        )
    }

    /// A message with all the values that a narration may use.
    fn values(&self, key: &'static str, number: usize, Moment { node, places, .. }: &Moment) -> Message {
        let course = &self.course;
        let tokens =
            Tokens { course, fields: &|token| self.fields(token), count: 0, last_is_current: false, decoding: false };
        msg!(
            key,
            token = plain_text(&tokens.written(number)),
            index = self.tokens[number].index.to_string(),
            node = node.to_string(),
            phrase = course.phrase(places.clone()),
            known = course.phrase(places.start..places.end - 1),
            symbol = course.coded.text.glyph_at(places.end - 1),
        )
    }

    fn show(&self, view: &View, moment: &Moment, narration: Message, line: usize) -> Scene {
        let Moment { count, at_token, decoding, .. } = *moment;
        let (course, length) = (&self.course, self.course.coded.text.len());
        let tokens = Tokens { course, fields: &|token| self.fields(token), count, last_is_current: at_token, decoding };
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = Tape::on_top(&canvas, &mut area, length, moment.places.end.saturating_sub(1));
        let underlines = (!canvas.is_short()).then(|| area.take_top(canvas.sized(22.0, 18.0)));
        let bands = Tokens::bands(&canvas, &mut area);

        let trie = self.draw_trie(&mut canvas, area, moment);
        let token_place = tokens.draw(&mut canvas, bands, trie.place_of(moment.node));
        self.draw_tape(&mut canvas, &tape, moment, &trie, token_place);
        if underlines.is_some() {
            self.underline_phrases(&mut canvas, &tape, moment);
        }
        if moment.grown {
            trie.annotate(
                &mut canvas,
                moment.node,
                &view.lang.say(&msg!("lz78.note.new", phrase = course.phrase(moment.places.clone()))),
            );
        }

        let mut table = tokens.table(view, KIND.name);
        let known = if moment.grown { self.tokens[count - 1].index } else { moment.node };
        if let Some(row) = known.checked_sub(table.left_out[0] + 1).and_then(|row| table.rows.get_mut(row)) {
            row.role = Role::Source;
        }
        let encoded = if decoding { course.tokens() } else { count };
        let sizes = course.coded.sizes_after(view.lang, KIND.name, course.cuts.start(encoded), encoded).panel(view);
        let pseudocode = Pseudocode::new(view.lang, if decoding { "lz78.decode.code" } else { "lz78.code" }, line);
        Scene::new(canvas, &narration, pseudocode, vec![Panel::Table(table), sizes])
    }

    fn draw_tape(&self, canvas: &mut Canvas, tape: &Tape, moment: &Moment, trie: &Tree, token_place: Option<Point>) {
        let Moment { places, grown, decoding, .. } = moment;
        let path = self.trie.path(moment.node);
        tape.draw(canvas, if *decoding { places.end } else { self.course.coded.text.len() }, &|position| {
            let is_new = *grown && position + 1 == places.end;
            let role = match position {
                _ if is_new => Role::Now,
                _ if places.contains(&position) => Role::Source,
                _ if position < places.start && !places.is_empty() => Role::Done,
                _ => Role::Plain,
            };
            // A decoder takes the known symbols from the trie, and the new one from the token.
            let origin = || if is_new { token_place } else { trie.place_of(path[position + 1 - places.start]) };
            let entry = (*decoding && places.contains(&position)).then(origin).flatten().map(Entry::Fly);
            Item { entry, ..self.course.symbol(position, role, *decoding) }
        });
        if !places.is_empty() {
            tape.cursor(canvas, places.end - 1, if *grown { Role::Now } else { Role::Source });
        }
    }

    /// Marks each finished phrase on the tape, with its number where there is room.
    fn underline_phrases(&self, canvas: &mut Canvas, tape: &Tape, moment: &Moment) {
        let mut numbers: Vec<usize> =
            tape.shown().filter_map(|place| Some(self.course.cuts.locate(place)?.0)).collect();
        numbers.dedup();
        for number in numbers.into_iter().rev().filter(|&number| number < self.newest(moment)) {
            let Some(span) = tape.span(self.course.cuts.range(number)).map(|span| span.inset(3.0, -7.0)) else {
                continue;
            };
            let role = if moment.grown && number + 1 == moment.node { Role::Now } else { Role::Plain };
            let line = Mark::line(format!("phrase:{number}"), vec![span.at(0.0, 1.0), span.at(1.0, 1.0)], 3.0, role);
            canvas.add(line.entering(Entry::Grow(span.at(0.0, 1.0))));
            let at = span.at(0.5, 1.0).shifted(0.0, 11.0);
            let text = vec![Span::mono((number + 1).to_string(), if role == Role::Now { role } else { Role::Quiet })];
            let label =
                Mark::text(format!("phrase-number:{number}"), at, Anchor::Middle, canvas.sized(13.0, 15.0), text);
            canvas.place(label.linked(self.course.link(number, moment.decoding)), &[at]);
        }
    }

    /// The highest node that exists by now.
    fn newest(&self, moment: &Moment) -> usize {
        moment.count
            - usize::from(moment.at_token && !moment.grown).max(moment.count.saturating_sub(self.trie.nodes() - 1))
    }

    fn draw_trie(&self, canvas: &mut Canvas, mut area: Rect, moment: &Moment) -> Tree {
        let (path, newest, view) = (self.trie.path(moment.node), self.newest(moment), canvas.view);
        let widest = if newest < 10 { "0".to_owned() } else { format!("+{newest}") };
        if Frame::new(area, Style::Trie, &widest).end_of(&path, 0).len() < path.len() {
            area.take_top(10.0);
        }
        let frame = Frame::new(area, Style::Trie, &widest);
        let in_view = frame.end_of(&path, 0);
        let children = |node| self.trie.children(node, newest);
        let trie =
            frame.lay_out(&Forest { roots: &[Slot::Shown(in_view[0])], children: &children, action: in_view }, 3);
        let pointed = match view.focus {
            Some(Topic::Token(number)) if number < newest => self.trie.path(number + 1),
            _ => Vec::new(),
        };
        trie.draw(canvas, Some(moment.node), &|node| {
            let role = match path.contains(&node) {
                true if moment.grown && node == moment.node => Role::Now,
                true => Role::Source,
                false => Role::Plain,
            };
            let number = node.checked_sub(1);
            let link = number.map(|number| self.course.link(number, moment.decoding));
            let symbol = number
                .and_then(|number| self.tokens[number].symbol)
                .map(|symbol| self.course.coded.text.alphabet.glyph(symbol));
            Node {
                item: Item { text: vec![Span::mono(node.to_string(), role)], role, link, ..Item::default() },
                branch: Item {
                    text: vec![Span::mono(symbol.unwrap_or_default(), role)],
                    role,
                    lit: pointed.contains(&node),
                    ..Item::default()
                },
                ..Node::default()
            }
        });
        if in_view.len() < path.len() {
            let above = self.course.phrase(moment.places.start..moment.places.start + self.trie.depth(in_view[0]));
            trie.draw_stem(canvas, view.lang.spans(&msg!("note.above", path = above)));
        }
        trie
    }
}
