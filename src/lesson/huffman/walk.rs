//! Walks down the finished tree: to read each code, to encode, and to decode bit by bit.

use super::{Huffman, Node, figures::Line};
use crate::{
    lesson::sizes::Sizes,
    message::{Message, Role, Span, Value, msg},
    scene::{
        Canvas, Entry, Item, Point, Pseudocode, Rect, Scene, Table, Topic, View,
        figure::{
            slots::Slot,
            strip::Strip,
            tree::{Style, Tree},
            unfold::Forest,
        },
        measure,
    },
};

/// The most bits of a code that a sentence spells out.
const SPELLED: usize = 20;

pub fn shortened(code: &str) -> String {
    if code.len() <= SPELLED { code.to_owned() } else { format!("…{}", &code[code.len() - SPELLED..]) }
}

impl Huffman {
    /// Draws the tree with the way down to `node` marked, and returns where that node is.
    /// The leaves whose codes are `known` show them, if there is room. A canonical table takes the tree's place.
    fn draw_walk(&self, canvas: &mut Canvas, mut area: Rect, node: Node, role: Role, known: usize) -> Option<Point> {
        if self.canonical.is_some() {
            return self.draw_lookup(canvas, area, node);
        }
        let (view, path) = (canvas.view, self.tree.path(node));
        let spare = usize::from(!self.tree.is_leaf(node));
        if self.frame(&view, area, Style::Hanging).end_of(&path, spare).len() < path.len() {
            area.take_top(12.0);
        }
        let frame = self.frame(&view, area, Style::Hanging);
        let in_view = frame.end_of(&path, spare);
        let is_whole = in_view.len() == path.len();
        let roots = if is_whole && frame.columns() >= 8 { self.roots() } else { vec![Slot::Shown(in_view[0])] };
        let tree = frame.lay_out(&Forest { roots: &roots, children: &|node| self.children(node), action: in_view }, 1);
        let fits = |leaf: Node| measure::mono_width(&self.code(leaf), 13.0) <= tree.column() - 6.0;
        tree.draw(canvas, Some(node), &|other| {
            let mut drawn = match path.contains(&other) {
                true if other == node => self.node(&view, other, role, role),
                true => self.node(&view, other, Role::Source, Role::Source),
                false => self.node(&view, other, Role::Plain, Role::Quiet),
            };
            if drawn.square {
                drawn.caption = if self.ranks[other] < known && fits(other) { self.code(other) } else { String::new() };
            }
            drawn
        });
        self.name_trees(canvas, &tree);
        if !is_whole {
            let above = msg!("note.above", path = shortened(&self.code(in_view[0])));
            tree.draw_stem(canvas, "stem", view.lang.spans(&above));
        }
        tree.place_of(node)
    }

    pub(super) fn roots(&self) -> Vec<Slot> {
        self.tree.groups.iter().map(|group| Slot::Shown(group.root)).collect()
    }

    /// Says which tree is which, if there are two.
    pub(super) fn name_trees(&self, canvas: &mut Canvas, drawn: &Tree) {
        for (number, group) in self.tree.groups.iter().enumerate() {
            if let Some(name) = self.group_name(number) {
                drawn.annotate(canvas, group.root, &canvas.lang.say(&name), Role::Quiet);
            }
        }
    }

    fn codes_so_far(&self, view: &View, current: Option<Node>, known: usize) -> Table {
        self.code_table(view, current.unwrap_or(self.by_weight[0]), &|leaf| {
            let code = if self.ranks[leaf] < known { self.code(leaf) } else { String::new() };
            (code, if Some(leaf) == current { Role::Now } else { Role::Plain })
        })
    }

    pub(super) fn read_code(&self, rank: usize, view: &View) -> Scene {
        let leaf = self.by_weight[rank];
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let band = Strip::band(&canvas, &mut area, true);
        let from = self.draw_walk(&mut canvas, area, leaf, Role::Now, rank + 1);
        let item = |index: usize| {
            let (other, role) = (self.by_weight[index], if index == rank { Role::Now } else { Role::Plain });
            let text = vec![
                Span::mono(format!("{} ", self.glyph(other)), role),
                Span::mono(self.code(other), if index == rank { Role::Source } else { Role::Quiet }),
            ];
            Item { entry: from.filter(|_| index == rank).map(Entry::Fly), ..Item::rich(text, role, self.link(other)) }
        };
        Strip { heading: "figure.codes", band, boxed: true, count: rank + 1, current: rank, item: &item }
            .draw(&mut canvas);

        let code = self.code(leaf);
        let remark = match rank {
            _ if self.tree.groups.len() > 1 => "huffman.read.depth",
            0 if self.tree.weight(leaf) > self.tree.weight(self.by_weight[self.by_weight.len() - 1]) => {
                "huffman.read.heaviest"
            }
            _ if rank + 1 == self.by_weight.len() => "huffman.read.prefix",
            _ => "huffman.read.depth",
        };
        let narration = match self.tree.path(leaf).len() {
            _ if self.canonical.is_some() => self.narrate_code(leaf),
            1 => msg!("huffman.read.lone", symbol = self.glyph(leaf)),
            _ => msg!("huffman.read", symbol = self.glyph(leaf), code = shortened(&code)).then(msg!(
                remark,
                weight = self.weight(leaf),
                bits = code.len()
            )),
        };
        let table = self.codes_so_far(view, Some(leaf), rank + 1);
        self.finish(
            canvas,
            &narration,
            self.canonical_code(view, 4).unwrap_or(Line::Read.of(view)),
            table,
            self.coded.text.len(),
        )
    }

    /// Draws the codes of the first `count` symbols. The last flies in from its leaf, if that is given.
    fn draw_payload(&self, canvas: &mut Canvas, band: Rect, count: usize, from: Option<Point>) {
        let (view, encoded) = (canvas.view, &self.coded.encoded);
        let item = |position: usize| {
            let entry = from.filter(|_| position + 1 == count).map(Entry::Fly);
            let role = if entry.is_some() { Role::Now } else { Role::Plain };
            let bits = encoded.payload.digits(encoded.offset(position)..encoded.offset(position + 1));
            Item { text: vec![Span::mono(bits, role)], entry, ..self.symbol(&view, position, role) }
        };
        Strip { heading: "figure.bits", band, boxed: false, count, current: count - 1, item: &item }.draw(canvas);
    }

    pub(super) fn encode(&self, position: usize, view: &View) -> Scene {
        let leaf = self.coded.text.symbols[position] as Node;
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = self.tape(&canvas, &mut area, position);
        tape.draw(&mut canvas, self.coded.text.len(), &|other| {
            self.symbol(view, other, Role::by_progress(other, position))
        });
        tape.cursor(&mut canvas, position, Role::Now);
        let band = Strip::band(&canvas, &mut area, false);
        let from = self.draw_walk(&mut canvas, area, leaf, Role::Now, usize::MAX);
        self.draw_payload(&mut canvas, band, position + 1, from);

        let code = self.code(leaf);
        let (spelled, total) =
            (self.coded.text.bytes_in(position..position + 1), self.coded.encoded.offset(position + 1));
        let was = if self.typed.is_some() { self.fixed_length() } else { 8 * spelled };
        let written =
            msg!("huffman.encode", symbol = self.glyph(leaf), code = shortened(&code), bits = code.len(), was = was);
        let narration = match self.typed {
            Some(_) if position == 0 => msg!("huffman.encode.sample").then(written),
            _ if self.coded.text.has_space_before(position) => written.then(msg!("huffman.encode.space")),
            _ => written.then(msg!("huffman.encode.total", bits = total)),
        };
        self.finish(
            canvas,
            &narration,
            Line::Write.of(view),
            self.codes_so_far(view, Some(leaf), usize::MAX),
            position + 1,
        )
    }

    pub(super) fn sum_up(&self, view: &View) -> Scene {
        let length = self.coded.text.len();
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        self.tape(&canvas, &mut area, length - 1)
            .draw(&mut canvas, length, &|position| self.symbol(view, position, Role::Done));
        let band = Strip::band(&canvas, &mut area, false);
        self.draw_payload(&mut canvas, band, length, None);
        if self.typed.is_none() {
            Sizes::explain(&mut canvas, &mut area);
        }
        self.sizes(view.lang, length).draw(&mut canvas, area);
        let narration = match self.typed {
            None => self.coded.verdict(msg!("huffman.grew")),
            Some(_) => {
                let [average, entropy] = [self.average_length, self.entropy].map(|bits| Value::Rounded(bits, 3));
                msg!("huffman.average", average = average, entropy = entropy, fixed = self.fixed_length())
            }
        };
        self.finish(canvas, &narration, Line::Write.of(view), self.codes_so_far(view, None, usize::MAX), length)
    }

    /// The position of the symbol whose code holds this bit.
    fn symbol_of_bit(&self, bit: usize) -> usize {
        self.coded.encoded.offsets.partition_point(|&start| start as usize <= bit) - 1
    }

    /// Step 0 stands at the root. Then each bit has a step, and a last one closes the lesson.
    pub(super) fn decode(&self, offset: usize, view: &View) -> Scene {
        let (encoded, first_step) = (&self.coded.encoded, self.phases.start("decode"));
        let bit = offset.checked_sub(1).filter(|&bit| bit < encoded.payload.len());
        let read = offset.min(encoded.payload.len());
        let position = self.symbol_of_bit(bit.unwrap_or(read));
        let code_start = encoded.offset(position);
        let follow = |node: Node, bit: usize| {
            self.final_tree
                .branches(node)
                .map_or(node, |branches| branches[usize::from(encoded.payload.get(bit) == Some(true))])
        };
        let group = self.coded.text.symbols.get(position).map_or(0, |&symbol| self.tree.group_of(symbol as Node));
        let node = (code_start..read).fold(self.tree.groups[group].root, follow);
        let leaf = bit.and(Some(node)).filter(|&node| self.tree.is_leaf(node));

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = self.tape(&canvas, &mut area, position);
        let band = Strip::band(&canvas, &mut area, false);
        let from =
            self.draw_walk(&mut canvas, area, node, if bit.is_some() { Role::Now } else { Role::Source }, usize::MAX);
        let link = |position: usize| Topic::Token(position).at_step(first_step + encoded.offset(position + 1));
        tape.draw(&mut canvas, position + usize::from(leaf.is_some()), &|other| {
            let item = Item::new(
                self.coded.decoded.glyph_at(other),
                if other == position { Role::Now } else { Role::Plain },
                link(other),
            );
            Item {
                entry: from.filter(|_| other == position).map(Entry::Fly),
                lit: self.symbol(view, other, Role::Plain).lit,
                ..item
            }
        });
        let item = |other: usize| {
            let role = match other {
                _ if Some(other) == bit => Role::Now,
                _ if other < code_start => Role::Done,
                _ if other < read => Role::Source,
                _ => Role::Plain,
            };
            Item::new(
                encoded.payload.digits(other..other + 1),
                role,
                Topic::Token(self.symbol_of_bit(other)).at_step(first_step + 1 + other),
            )
        };
        let strip = Strip {
            heading: "figure.received",
            band,
            boxed: false,
            count: encoded.payload.len(),
            current: bit.unwrap_or(read),
            item: &item,
        };
        if let Some(room) = strip.draw(&mut canvas).filter(|_| bit.is_some()) {
            Strip::point_out(&mut canvas, room);
        }

        let (line, narration) = self.narrate_decoding(bit, code_start, node);
        let pseudocode = Pseudocode::new(
            view.lang,
            if self.canonical.is_some() { "canonical.decode.code" } else { "huffman.decode.code" },
            line,
        );
        self.finish(canvas, &narration, pseudocode, self.codes_so_far(view, leaf, usize::MAX), self.coded.text.len())
    }

    /// The line of the pseudocode, and the narration.
    fn narrate_decoding(&self, bit: Option<usize>, code_start: usize, node: Node) -> (usize, Message) {
        let (encoded, leaf) = (&self.coded.encoded, self.tree.is_leaf(node).then_some(node));
        let Some(bit) = bit else {
            return match code_start {
                0 if self.canonical.is_some() => (0, msg!("canonical.decode.start", bits = encoded.model.len())),
                0 => (0, msg!("huffman.decode.start", bits = encoded.model.len())),
                _ => (5, self.coded.closing()),
            };
        };
        let (digit, code) =
            (encoded.payload.digits(bit..bit + 1), shortened(&encoded.payload.digits(code_start..bit + 1)));
        let side = msg!(if digit == "0" { "huffman.decode.left" } else { "huffman.decode.right" }, bit = digit);
        match leaf {
            _ if self.canonical.is_some() => (if leaf.is_some() { 4 } else { 2 }, self.narrate_lookup(node, code)),
            Some(leaf) if self.tree.path(leaf).len() == 1 => {
                (4, msg!("huffman.decode.lone", symbol = self.glyph(leaf)))
            }
            Some(leaf) if self.tree.groups.len() > 1 => {
                (4, side.then(msg!("huffman.decode.turn", code = code, symbol = self.glyph(leaf))))
            }
            Some(leaf) => (4, side.then(msg!("huffman.decode.leaf", code = code, symbol = self.glyph(leaf)))),
            None => (2, side.then(msg!("huffman.decode.inner", code = code))),
        }
    }
}
