//! A captioned row of tokens or of bits, which scrolls to keep the current one in view.

use crate::{
    message::{Role, Span, plain_text},
    scene::{Anchor, Canvas, Entry, Item, Mark, Rect, Table, measure},
};

/// Room for the sign that the row goes on.
const MARGIN: f64 = 16.0;

pub struct Strip<'a> {
    /// The key of its table's heading, whose title is its caption.
    pub heading: &'static str,
    pub band: Rect,
    /// Whether each item has a box around it.
    pub boxed: bool,
    pub count: usize,
    pub current: usize,
    pub item: &'a dyn Fn(usize) -> Item,
}

impl Strip<'_> {
    /// Cuts the band for a strip off the bottom of `area`.
    pub fn band(canvas: &Canvas, area: &mut Rect, boxed: bool) -> Rect {
        let band = area.take_bottom(if boxed { canvas.sized(30.0, 42.0) } else { canvas.sized(26.0, 34.0) });
        area.take_bottom(canvas.sized(4.0, 8.0));
        band
    }

    /// Draws the outline that follows the reader along a strip with no boxes.
    pub fn point_out(canvas: &mut Canvas, room: Rect) {
        canvas.add(Mark::ring("reader", room.inset(-5.0, 1.0), 6.0, Role::Now));
    }

    /// Draws the strip, and returns the room that the current item takes.
    pub fn draw(mut self, canvas: &mut Canvas) -> Option<Rect> {
        let mut table = Table::headed(canvas.lang, self.heading);
        canvas.caption_before(self.heading, &mut self.band, &table.title);
        self.band = self.band.inset(MARGIN, 0.0);
        self.current = self.current.min(self.count.checked_sub(1)?);
        let size = (self.band.height() * if self.boxed { 0.52 } else { 0.62 }).max(15.0).round();
        let (padding, space) = if self.boxed { (0.7 * size, 8.0) } else { (0.0, 0.75 * size) };
        let width = |index: usize| (measure::width(&(self.item)(index).text, size) + padding).min(self.band.width());

        let (first, last) = self.in_view(&|index| width(index) + space, self.band.width() + space);
        let (mut left, mut current) = (self.band.left, None);
        for index in first..=last {
            let (key, room) =
                (format!("{}:{index}", self.heading), Rect { left, right: left + width(index), ..self.band });
            let item = (self.item)(index);
            table.describe(canvas.lang, vec![canvas.lang.whole(index + 1), plain_text(&item.text)], item.role);
            let (entry, bold) = (item.entry.unwrap_or(Entry::Slide), item.role == Role::Now);
            let mark = if self.boxed {
                Mark::cell(key, room, size, Item { role: if bold { Role::Plain } else { item.role }, ..item })
            } else {
                Mark::text(key, room.at(0.0, 0.5), Anchor::Start, size, item.text)
                    .within(room.width() + 0.5)
                    .linked(item.link)
                    .lit(item.lit)
            };
            canvas.add(mark.bold(bold).entering(entry));
            current = current.or((index == self.current).then_some(room));
            left = room.right + space;
        }
        for (side, x, goes_on) in
            [(0, self.band.left - 10.0, first > 0), (1, left - space + 10.0, last + 1 < self.count)]
        {
            if goes_on {
                let at = self.band.at(0.0, 0.5).shifted(x - self.band.left, 0.0);
                let dots = vec![Span::mono("…", Role::Quiet)];
                canvas.add(Mark::text(format!("{}-more:{side}", self.heading), at, Anchor::Middle, 14.0, dots));
            }
        }
        canvas.describe(table);
        current
    }

    /// The first and last item that fit around the current one.
    fn in_view(&self, width: &dyn Fn(usize) -> f64, room: f64) -> (usize, usize) {
        let (mut first, mut last, mut used) = (self.current, self.current, width(self.current));
        let mut take = |index: usize, up_to: f64| {
            let fits = used + width(index) <= up_to;
            used += if fits { width(index) } else { 0.0 };
            fits
        };
        while first > 0 && take(first - 1, 0.6 * room) {
            first -= 1;
        }
        while last + 1 < self.count && take(last + 1, room) {
            last += 1;
        }
        while first > 0 && take(first - 1, room) {
            first -= 1;
        }
        (first, last)
    }
}
