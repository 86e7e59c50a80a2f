//! Sending or reading a symbol, and the update that follows. In decoding both sides' trees are shown.

use super::Adaptive;
use crate::{
    codec::{
        adaptive::{Event, Kind, Place, Tree},
        bits::digits,
    },
    lesson::tokens::Tokens,
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Entry, Item, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{
            slots::Slot,
            strip::Strip,
            tape::Tape,
            tree::{Frame, Node, Style},
            unfold::Forest,
        },
    },
    text::symbols::Symbol,
};

pub const ESCAPE: &str = "esc";

/// Added to the ids of the decoder's nodes, to tell them from the encoder's.
const DECODERS: usize = 1 << 30;

/// The tree at one step, with what is marked in it.
struct Moment {
    tree: Tree,
    /// The node that the step is about, and its role.
    focus: (Place, Role),
    /// The role of the way down to it.
    way: Role,
    /// The node that it has swapped with.
    other: Option<Place>,
    /// Where the outline stands.
    walker: Place,
}

impl Adaptive {
    pub(super) fn work(&self, position: usize, offset: usize, decoding: bool, view: &View) -> Scene {
        let coded = &self.course.coded;
        let moment = self.moment(&coded.text.symbols, position, offset);
        let of_decoder = decoding.then(|| self.moment(&coded.decoded.symbols, position, offset));
        let (line, narration) = self.narrate(&moment, position, offset, decoding);
        self.show(view, (&moment, of_decoder.as_ref()), (position + 1, true), &narration, line)
    }

    /// The decoder before its first symbol, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let coded = &self.course.coded;
        let [encoder, decoder] = [&coded.text, &coded.decoded].map(|text| {
            let tree = self.timeline.at(&text.symbols, count, 0).0;
            Moment { tree, focus: (0, Role::Plain), way: Role::Plain, other: None, walker: usize::MAX }
        });
        let narration =
            if count == 0 { msg!("adaptive.decode.start") } else { coded.closing().then(msg!("adaptive.decode.same")) };
        self.show(view, (&encoder, Some(&decoder)), (count, false), &narration, 0)
    }

    /// Draws the tree before a symbol, with the way to its leaf in view and not marked.
    pub(super) fn draw_unmarked(&self, canvas: &mut Canvas, position: usize) {
        let (moment, area) = (self.moment(&self.course.coded.text.symbols, position, 0), canvas.area());
        self.draw_tree(
            canvas,
            area,
            &Moment { focus: (moment.focus.0, Role::Plain), way: Role::Plain, walker: usize::MAX, ..moment },
            0,
        );
    }

    fn moment(&self, symbols: &[Symbol], position: usize, offset: usize) -> Moment {
        let (tree, event) = self.timeline.at(symbols, position, offset);
        let leaf = tree.leaf_for(symbols[position]);
        let (place, way, other, walker) = match event {
            None if offset == 0 => (leaf, Role::Source, None, leaf),
            None => (leaf, Role::Now, None, 0),
            Some(Event::Grew) => (leaf, Role::Plain, None, leaf),
            Some(Event::Swapped { from, to }) => (to, Role::Plain, Some(from), to),
        };
        Moment { tree, focus: (place, Role::Now), way, other, walker }
    }

    /// The line of the pseudocode, and the narration.
    fn narrate(&self, moment: &Moment, position: usize, offset: usize, decoding: bool) -> (usize, Message) {
        let (Moment { tree, focus: (place, _), other, .. }, note) = (moment, self.timeline.notes[position]);
        let (line, key) = match (offset, note.is_new, decoding) {
            (0, _, false) if position == 0 => (2, "adaptive.send.first"),
            (0, _, true) if position == 0 => (2, "adaptive.read.first"),
            (0, true, false) => (2, "adaptive.send.new"),
            (0, true, true) => (2, "adaptive.read.new"),
            (0, false, false) => (1, "adaptive.send"),
            (0, false, true) => (1, "adaptive.read"),
            (1, true, _) => (3, "adaptive.grow"),
            _ if other.is_some() => (5, "adaptive.swap"),
            (_, _, false) => (6, "adaptive.count"),
            (_, _, true) => (6, "adaptive.count.both"),
        };
        let name = |place: Place| match tree.nodes[place].kind {
            Kind::Leaf(symbol) => msg!("adaptive.leaf", symbol = self.course.coded.text.alphabet.glyph(symbol)),
            _ => msg!("adaptive.subtree"),
        };
        let (symbol, weight) = (self.course.coded.text.glyph_at(position), u64::from(tree.nodes[*place].weight));
        let code = digits(tree.code(*place));
        (
            line,
            msg!(
                key,
                symbol = symbol,
                code = code,
                weight = weight,
                node = name(*place),
                other = name(other.unwrap_or(0))
            ),
        )
    }

    /// `count` symbols are sent or read, and the last of them may be the current one.
    fn show(
        &self,
        view: &View,
        (encoder, decoder): (&Moment, Option<&Moment>),
        (count, is_current): (usize, bool),
        narration: &Message,
        line: usize,
    ) -> Scene {
        let (course, decoding, position) = (&self.course, decoder.is_some(), count.saturating_sub(1));
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = Tape::on_top(&canvas, &mut area, &course.coded.text, position);
        let band = Strip::band(&canvas, &mut area, false);
        let leaf = match decoder {
            None => self.draw_tree(&mut canvas, area, encoder, 0),
            Some(decoder) => {
                let mut halves = [area.take_left(area.width() / 2.0).inset(3.0, 0.0), area.inset(3.0, 0.0)];
                for (half, name) in halves.iter_mut().zip(["adaptive.encoder", "adaptive.decoder"]) {
                    canvas.caption(name, half.take_top(20.0), view.lang.word(name));
                }
                self.draw_tree(
                    &mut canvas,
                    halves[0],
                    &Moment { tree: encoder.tree.clone(), walker: usize::MAX, ..*encoder },
                    0,
                );
                self.draw_tree(&mut canvas, halves[1], decoder, DECODERS)
            }
        };
        tape.draw(&mut canvas, if decoding { count } else { course.coded.text.len() }, &|other| {
            let role = if is_current { Role::by_progress(other, position) } else { Role::Plain };
            Item {
                entry: leaf.filter(|_| decoding && other == position).map(Entry::Fly),
                ..course.symbol(other, role, decoding)
            }
        });
        let tokens =
            Tokens { course, fields: &|position| self.fields(position), count, last_is_current: is_current, decoding };
        tokens.draw_bits(&mut canvas, band, leaf.filter(|_| !decoding));

        let sent = if decoding { course.tokens() } else { count };
        let current = is_current.then(|| course.coded.text.symbols[position]);
        let panels = vec![
            Panel::Table(self.table(view, &encoder.tree, current)),
            course.coded.sizes_after(view.lang, sent, sent).panel(view),
        ];
        Scene::new(
            canvas,
            narration,
            Pseudocode::new(view.lang, if decoding { "adaptive.decode.code" } else { "adaptive.code" }, line),
            panels,
        )
    }

    /// Returns where the focus is. `first_id` is added to each node's id.
    fn draw_tree(&self, canvas: &mut Canvas, mut area: Rect, moment: &Moment, first_id: usize) -> Option<Point> {
        let (tree, lang, alphabet) = (&moment.tree, canvas.lang, &self.course.coded.text.alphabet);
        let mut places = vec![0; tree.nodes.len()];
        tree.nodes.iter().enumerate().for_each(|(place, node)| places[node.id as usize] = place);
        let id = |place: Place| first_id + tree.nodes[place].id as usize;
        let children = |node: usize| tree.branches(places[node - first_id]).into_iter().flatten().map(id).collect();

        let widest = "0".repeat(lang.whole(tree.nodes[0].weight as usize).len().max(if alphabet.unit.is_words() {
            6
        } else {
            ESCAPE.len()
        }));
        let path = tree.path(moment.focus.0);
        let is_cut = Frame::new(area, Style::Hanging, &widest).end_of(&path, 0).len() < path.len();
        area.take_top(if is_cut { 12.0 } else { 0.0 });
        let frame = Frame::new(area, Style::Hanging, &widest);
        let in_view = frame.end_of(&path, 0);
        let action: Vec<usize> = in_view
            .iter()
            .copied()
            .chain(moment.other.into_iter().flat_map(|other| tree.path(other)))
            .map(id)
            .collect();
        let drawn =
            frame.lay_out(&Forest { roots: &[Slot::Shown(action[0])], children: &children, action: &action }, 4);

        drawn.draw(canvas, (moment.walker < tree.nodes.len()).then(|| id(moment.walker)), &|node| {
            let place = places[node - first_id];
            let way = if path.contains(&place) { moment.way } else { Role::Plain };
            let role = if place == moment.focus.0 {
                moment.focus.1
            } else if Some(place) == moment.other {
                Role::Source
            } else {
                way
            };
            let weight = lang.whole(tree.nodes[place].weight as usize);
            let (label, caption, link) = match tree.nodes[place].kind {
                Kind::Join(_) => (weight, String::new(), None),
                Kind::Escape => (ESCAPE.to_owned(), weight, None),
                Kind::Leaf(symbol) => (alphabet.glyph(symbol), weight, Some(Topic::Node(symbol as usize).link())),
            };
            let bit = Span::mono(digits(tree.code(place).last()), if way == Role::Plain { Role::Quiet } else { way });
            Node {
                item: Item { text: vec![Span::mono(label, role)], role, link, ..Item::default() },
                square: !caption.is_empty(),
                caption,
                branch: Item { text: vec![bit], role: way, ..Item::default() },
            }
        });
        if is_cut {
            // Of two trees, only the one that is walked says how far down it starts.
            let above = msg!("note.above", path = digits(tree.code(in_view[0])));
            let words = if moment.walker < tree.nodes.len() { lang.spans(&above) } else { Vec::new() };
            drawn.draw_stem(canvas, &format!("stem{first_id}"), words);
        }
        drawn.place_of(id(moment.focus.0))
    }

    /// The symbols so far, with their counts and codes as they are now.
    fn table(&self, view: &View, tree: &Tree, current: Option<Symbol>) -> Table {
        let known = tree.nodes.len() / 2;
        let spot = current.map_or(0, |symbol| symbol as usize).min(known.saturating_sub(1));
        Table::headed(view.lang, "huffman.table.counts").filled(view, known, spot, &|row| {
            let (symbol, place) = (row as Symbol, tree.leaf_for(row as Symbol));
            let count = view.lang.whole(tree.nodes[place].weight as usize);
            let cells = vec![self.course.coded.glyph_in_table(symbol, view), count, digits(tree.code(place))];
            Row::new(cells, if current == Some(symbol) { Role::Now } else { Role::Plain }, Topic::Node(row).link())
        })
    }
}
