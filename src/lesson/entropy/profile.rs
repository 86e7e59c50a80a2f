//! Each symbol as a block as wide as its chance and as high as its bits, so that area is the mean.
//! Beside the blocks stand the weights, which can be dragged.

use std::ops::Range;

use super::{WEIGHTS, source::Source};
use crate::{
    message::{Message, Role, Span, Value, msg},
    scene::{
        Anchor, Canvas, Editing, Entry, Form, Handle, Item, Link, Mark, Point, Rect, Table, figure::plot::Plot, measure,
    },
};

/// Narrower blocks are drawn as one, of the same area.
const NARROWEST: f64 = 5.0;
/// The least room for a weight that can be dragged.
const PITCH: f64 = 27.0;

pub struct Profile<'a> {
    /// The key of its caption.
    pub caption: &'static str,
    /// Each symbol's height.
    pub bits: &'a [f64],
    /// Other heights, drawn as a dashed outline.
    pub outline: Option<&'a [f64]>,
    /// The symbols that are marked. With any, those after them are not drawn yet.
    pub current: Option<Range<usize>>,
    /// Lines across, each with its key, height, words and role.
    pub levels: Vec<(&'static str, f64, Message, Role)>,
    pub link: &'a dyn Fn(usize) -> Link,
}

impl Profile<'_> {
    pub fn draw(&self, canvas: &mut Canvas, source: &Source) -> Option<Editing> {
        let mut area = canvas.area();
        let room = match (canvas.is_narrow(), canvas.is_short()) {
            (false, _) => area.width() * 0.42,
            (true, false) => area.width(),
            (true, true) => 0.0,
        };
        let editing = source.as_typed().filter(|typed| typed.len() as f64 * PITCH <= room).map(|typed| {
            let width = room.min((typed.len() as f64 * 52.0).max(190.0));
            let pane = if canvas.is_narrow() { area.take_top(0.4 * area.height()) } else { area.take_left(width) };
            area.take_left(if canvas.is_narrow() { 0.0 } else { 24.0 });
            self.draw_weights(canvas, pane, source, typed)
        });
        self.draw_blocks(canvas, area, source);
        editing
    }

    fn role(&self, symbol: usize) -> Role {
        if self.current.as_ref().is_some_and(|current| current.contains(&symbol)) { Role::Now } else { Role::Source }
    }

    fn draw_weights(
        &self,
        canvas: &mut Canvas,
        mut area: Rect,
        source: &Source,
        typed: Vec<(String, String)>,
    ) -> Editing {
        canvas.caption("weights", area.take_top(22.0), canvas.lang.word("entropy.caption.weights"));
        let (names, size) = (area.take_bottom(26.0), canvas.sized(15.0, 19.0));
        let heaviest = source.scale.number(source.weights.iter().copied().max().unwrap_or(1));
        let plot = Plot::upright(area.inset(0.0, 4.0), 1.45 * heaviest);
        let mut handles = Vec::new();
        for (symbol, (name, _)) in typed.iter().enumerate() {
            let (x, role) = (area.at((symbol as f64 + 0.5) / typed.len() as f64, 0.0).x, self.role(symbol));
            let [foot, at] = [0.0, source.scale.number(source.weights[symbol])]
                .map(|weight| Point::new(x, plot.place([0.0, weight]).y));
            let (key, link) = (format!("weight:{symbol}"), (self.link)(symbol));
            canvas.add(Mark::line(format!("stem:{symbol}"), vec![foot, at], 5.0, role).entering(Entry::Grow(foot)));
            canvas.add(
                Mark::new(key.clone(), Form::Dot { hollow: true }, vec![at], 9.0, role)
                    .bold(true)
                    .linked(link)
                    .entering(Entry::Grow(foot)),
            );
            let label = Mark::text(
                format!("name:{symbol}"),
                Point::new(x, names.centre().y + 3.0),
                Anchor::Middle,
                size,
                vec![Span::mono(name, role)],
            );
            canvas.add(label.within(area.width() / typed.len() as f64 - 2.0).linked(link));
            let weight = source.scale.show(source.weights[symbol]);
            let figure = Mark::label(
                format!("figure:{symbol}"),
                at,
                Anchor::Middle,
                size - 2.0,
                &canvas.lang.value(&weight),
                Role::Quiet,
            );
            canvas.place(figure, &[at.shifted(0.0, -21.0)]);
            handles.push(Handle {
                key,
                at,
                name: canvas.lang.say(&msg!("entropy.handle", symbol = name.as_str(), weight = weight)),
            });
        }
        Editing {
            plot,
            click_adds_to: None,
            handles,
            handles_set: WEIGHTS.name.to_owned(),
            weights: typed,
            resume_at: None,
        }
    }

    fn draw_blocks(&self, canvas: &mut Canvas, mut area: Rect, source: &Source) {
        canvas.caption(self.caption, area.take_top(22.0), canvas.lang.word(self.caption));
        let (names, axis, size) = (area.take_bottom(26.0), area.take_left(24.0), canvas.sized(15.0, 19.0));
        area.take_top(8.0);
        let heights =
            self.bits.iter().chain(self.outline.unwrap_or_default()).chain(self.levels.iter().map(|level| &level.1));
        let top = (heights.fold(1.0, |top: f64, &bits| top.max(bits)) + 0.4).ceil();
        let y = |bits: f64| area.at(0.0, 1.0 - bits / top).y;
        for bits in (0..=top as usize).step_by((top * 24.0 / area.height()).ceil() as usize) {
            let at = Point::new(axis.right - 6.0, y(bits as f64));
            canvas.add(Mark::label(format!("tick:{bits}"), at, Anchor::End, 14.0, &bits.to_string(), Role::Quiet));
        }

        let (mut table, mut outline) = (Table::headed(canvas.lang, "figure.profile"), Vec::new());
        let (mut left, mut first, mut chance) = (area.left, 0, 0.0);
        let drawn = self.current.as_ref().map_or(source.len(), |current| current.end);
        for symbol in 0..drawn {
            chance += source.chances[symbol];
            if chance * area.width() < NARROWEST && source.len() > super::FEW && symbol + 1 < drawn {
                continue;
            }
            let mean = |bits: &[f64]| {
                (first..=symbol).map(|symbol| source.chances[symbol] * bits[symbol]).sum::<f64>() / chance
            };
            let (right, role, link) = (left + chance * area.width(), self.role(symbol), (self.link)(first));
            let block = Rect { left, top: y(mean(self.bits)).min(area.bottom - 2.0), right, bottom: area.bottom };
            let item = Item { role, link: Some(link), entry: Some(Entry::Grow(block.at(0.5, 1.0))), ..Item::default() };
            canvas.add(Mark::cell(format!("block:{first}"), block, size, item));
            outline
                .extend(self.outline.into_iter().flat_map(|bits| [left, right].map(|x| Point::new(x, y(mean(bits))))));
            let name = vec![Span::mono(source.glyph(first), role)];
            if first == symbol && measure::width(&name, size) + 2.0 <= block.width() {
                let at = Point::new(block.centre().x, names.centre().y + 3.0);
                canvas.add(Mark::text(format!("block-name:{first}"), at, Anchor::Middle, size, name).linked(link));
            }
            let figures =
                [Value::percent(chance), Value::Rounded(mean(self.bits), 3)].map(|value| canvas.lang.value(&value));
            table.describe(canvas.lang, [source.glyph(first)].into_iter().chain(figures).collect(), role);
            (left, first, chance) = (right, symbol + 1, 0.0);
        }
        canvas.describe(table);
        canvas.add(Mark::line("floor", vec![area.at(0.0, 1.0), area.at(1.0, 1.0)], 1.0, Role::Plain));
        if !outline.is_empty() {
            canvas.add(Mark::rule("outline", outline, true, Role::Source));
        }

        for (index, (key, bits, words, role)) in self.levels.iter().enumerate() {
            let ends = [area.left, area.right].map(|x| Point::new(x, y(*bits)));
            canvas.add(Mark::rule(*key, ends.to_vec(), false, *role).entering(Entry::Grow(ends[0])));
            let label =
                Mark::label(format!("{key}-label"), ends[0], Anchor::Middle, size, &canvas.lang.say(words), *role)
                    .bold(true)
                    .haloed();
            let (half, side) =
                (label.bounds().width() / 2.0 + 6.0, if index == 0 && self.levels.len() > 1 { 1.0 } else { -1.0 });
            let places = [side, -side]
                .map(|side| [ends[0].shifted(half, 0.85 * side * size), ends[1].shifted(-half, 0.85 * side * size)]);
            canvas.place(label, places.as_flattened());
        }
    }
}
