//! The class picks the Huffman tree, for the encoder and the decoder alike.

use super::Markov;
use crate::{
    codec::{
        bits::digits,
        markov::{Code, block_after, fixed_width},
    },
    lesson::{
        phases::Runs,
        tokens::{Field, Tokens},
    },
    message::{Message, Role, Span, Value, msg},
    model::markov::Model,
    scene::{
        Canvas, Item, Panel, Point, Pseudocode, Rect, Scene, Topic, View,
        figure::{
            cards::{Card, Grid},
            ledger::{Ledger, Line},
            slots::Slot,
            strip::Strip,
            tree::{Frame, Node, Style},
            unfold::Forest,
        },
    },
    text::{
        glyph::excerpt,
        symbols::{Symbol, Text},
    },
};

/// The symbols of each code.
pub fn cuts(text: &Text, model: &Model, block: usize) -> Runs {
    let mut cursor = 0;
    let lengths = std::iter::from_fn(|| {
        let left = Some(text.len() - cursor).filter(|&left| left > 0)?;
        let length = if block == 1 { 1 } else { block_after(model, &text.symbols[..cursor], left, block).unwrap_or(1) };
        cursor += length;
        Some(length)
    });
    Runs::new(0, lengths)
}

pub fn pseudocode(view: &View, decoding: bool, line: usize) -> Pseudocode {
    Pseudocode::new(view.lang, if decoding { "markov.decode.code" } else { "markov.encode.code" }, line)
}

impl Markov {
    fn class_of(&self, token: usize) -> Option<usize> {
        self.model().class_after(&self.text().symbols[..self.course.cuts.start(token)])
    }

    pub(super) fn fields(&self, token: usize) -> Vec<Field> {
        let (text, role) = self
            .class_of(token)
            .map_or(("–".to_owned(), Role::Literal), |class| ((class + 1).to_string(), Role::Now));
        vec![Field { text, width: None, role }]
    }

    pub(super) fn code(&self, token: usize, decoding: bool, view: &View) -> Scene {
        let (coded, now, order) = (&self.course.coded, self.course.cuts.range(token), self.options.order);
        let symbols = if decoding { &coded.decoded.symbols } else { &coded.text.symbols };
        let (class, state) = (self.class_of(token), &symbols[now.start.saturating_sub(order)..now.start]);
        let mut canvas = Canvas::new(view);
        let (mut whole, mut area) = (canvas.area(), canvas.area());
        area.take_top(canvas.sized(42.0, 60.0));
        let band = Strip::band(&canvas, &mut area, false);
        let leaf = match class {
            Some(class) => self.draw_code(&mut canvas, area, class, state, &symbols[now.clone()]),
            None => self.draw_fixed(&mut canvas, area, symbols[now.start]),
        };
        self.draw_window(&mut canvas, &mut whole, now.clone(), leaf.filter(|_| decoding), decoding);
        let tokens = Tokens {
            course: &self.course,
            fields: &|token| self.fields(token),
            count: token + 1,
            last_is_current: true,
            decoding,
        };
        tokens.draw_bits(&mut canvas, band, leaf.filter(|_| !decoding));

        let sizes = if decoding { coded.sizes(view.lang) } else { coded.sizes_after(view.lang, now.end, token + 1) };
        let panels = vec![Panel::Table(self.class_table(self.options.pooling, class, view)), sizes.panel(view)];
        let line = pseudocode(view, decoding, if class.is_some() { 3 } else { 2 });
        Scene::new(canvas, &self.narrate_code(token, class, state, decoding), line, panels)
    }

    fn narrate_code(&self, token: usize, class: Option<usize>, state: &[Symbol], decoding: bool) -> Message {
        let (encoded, now) = (&self.course.coded.encoded, self.course.cuts.range(token));
        let keys = match class {
            None if state.len() < self.options.order => ["markov.send.first", "markov.read.first"],
            None => ["markov.send.rare", "markov.read.rare"],
            Some(_) if now.len() > 1 => ["markov.send.block", "markov.read"],
            Some(_) if self.options.block > 1 => ["markov.send.tail", "markov.read"],
            Some(class) if self.model().classes[class].0.len() == 1 => ["markov.send.sure", "markov.read"],
            Some(_) => ["markov.send", "markov.read"],
        };
        let chance = class.map_or(0.0, |class| self.model().classes[class].chance(self.text().symbols[now.start]));
        let code = encoded.payload.digits(encoded.offset(token)..encoded.offset(token + 1));
        msg!(
            keys[usize::from(decoding)],
            symbol = excerpt(&self.course.phrase(now), 16),
            code = code,
            chance = Value::percent(chance)
        )
        .with("state", excerpt(&self.name(state), 16).into())
        .with("class", (class.unwrap_or(0) + 1).into())
    }

    /// Draws a class beside its tree, and returns where the block's leaf is.
    fn draw_code(
        &self,
        canvas: &mut Canvas,
        mut area: Rect,
        class: usize,
        state: &[Symbol],
        block: &[Symbol],
    ) -> Option<Point> {
        let (lang, counts, alphabet) = (canvas.lang, &self.model().classes[class], &self.text().alphabet);
        let name = lang.say(&msg!("markov.class", class = class + 1));
        if canvas.is_narrow() {
            canvas.caption("class", area.take_top(20.0), &name);
        } else {
            Grid::new(area.take_left(canvas.sized(130.0, 190.0)), 1, &[0]).draw(
                canvas,
                "figure.chances",
                None,
                &|_| {
                    let mut columns = self.chances(counts, &self.symbols_to_show(counts));
                    columns
                        .iter_mut()
                        .for_each(|it| it.role = if it.key == block[0] as usize { Role::Now } else { Role::Quiet });
                    Some(Card {
                        key: usize::MAX,
                        name: name.clone(),
                        columns,
                        role: Role::Source,
                        link: Topic::Cluster(class).link(),
                    })
                },
            );
        }

        let code = Code::new(self.model(), state, block.len())?;
        let (tree, leaf) = (&code.tree, code.leaf_of(block)?);
        let (path, total) = (tree.path(leaf), tree.weight(tree.nodes() - 1) as f64);
        let widest = "0".repeat(if alphabet.unit.is_words() { 7 } else { block.len().max(3) });
        let is_cut = Frame::new(area, Style::Hanging, &widest).end_of(&path, 0).len() < path.len();
        area.take_top(if is_cut { 12.0 } else { 0.0 });
        let frame = Frame::new(area, Style::Hanging, &widest);
        let (action, children) = (frame.end_of(&path, 0), |node| tree.branches(node).map_or(Vec::new(), Vec::from));
        let drawn = frame.lay_out(&Forest { roots: &[Slot::Shown(action[0])], children: &children, action }, 3);
        drawn.draw(canvas, Some(leaf), &|node| {
            let way = if path.contains(&node) { Role::Source } else { Role::Plain };
            let (role, share) = (if node == leaf { Role::Now } else { way }, tree.weight(node) as f64 / total);
            let percent =
                lang.value(&msg!("percent", number = Value::Rounded(100.0 * share, usize::from(share < 0.01))).into());
            let (label, caption) = code
                .blocks
                .get(node)
                .map_or((percent.clone(), String::new()), |own| (alphabet.phrase(own, 12), percent));
            let bit = Span::mono(digits([tree.bit_into(node)]), if way == Role::Plain { Role::Quiet } else { way });
            Node {
                item: Item { text: vec![Span::mono(label, role)], role, ..Item::default() },
                square: tree.is_leaf(node),
                caption,
                branch: Item { text: vec![bit], role: way, ..Item::default() },
            }
        });
        if is_cut {
            drawn.draw_stem(canvas, "stem", lang.spans(&msg!("note.above", path = digits(tree.code(action[0])))));
        }
        drawn.place_of(leaf)
    }

    /// Lists the alphabet with its codes of fixed length.
    fn draw_fixed(&self, canvas: &mut Canvas, area: Rect, symbol: Symbol) -> Option<Point> {
        let (alphabet, width) = (&self.text().alphabet, fixed_width(self.model()));
        let line = |row: usize| {
            let cells = vec![
                Span::mono(alphabet.glyph(row as Symbol), Role::Plain),
                Span::mono(format!("{row:0width$b}"), Role::Literal),
            ];
            Line { key: row, cells, ..Line::default() }
        };
        let (count, current) = (alphabet.len(), (symbol as usize, true));
        Ledger { heading: "figure.fixed", count, current, line: &line, chip: &|_, _| Default::default() }
            .draw(canvas, area);
        Some(area.centre())
    }

    /// The decoder before its first code, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let (coded, pooling, mut canvas) = (&self.course.coded, self.options.pooling, Canvas::new(view));
        let (mut area, end) = (canvas.area(), self.course.cuts.start(count));
        self.draw_window(&mut canvas, &mut area, end..end, None, true);
        let band = Strip::band(&canvas, &mut area, false);
        let tokens = Tokens {
            course: &self.course,
            fields: &|token| self.fields(token),
            count,
            last_is_current: false,
            decoding: true,
        };
        tokens.draw_bits(&mut canvas, band, None);
        self.draw_classes(&mut canvas, area, pooling, None);
        let narration = match count {
            0 => msg!("markov.receive", bits = coded.encoded.model.len(), classes = self.model().classes.len()),
            _ => coded.closing().then(msg!("markov.close")),
        };
        let panels = vec![Panel::Table(self.class_table(pooling, None, view)), coded.sizes(view.lang).panel(view)];
        Scene::new(canvas, &narration, pseudocode(view, true, 0), panels)
    }
}
