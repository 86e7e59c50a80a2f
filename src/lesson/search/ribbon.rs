//! A stretch of the payload, with the query's bits above it and codes marked off under it.

use std::ops::Range;

use crate::{
    codec::bits::{Bits, digits},
    message::{Role, Span},
    scene::{Anchor, Canvas, Entry, Form, Item, Link, Mark, Point, Rect, Table},
};

pub struct Ribbon {
    /// The bits in view.
    pub bits: Range<usize>,
    /// The room of the first of them.
    first: Rect,
}

impl Ribbon {
    /// Lays it out in the middle of `area`, around `focus`.
    pub fn new(canvas: &Canvas, area: Rect, length: usize, focus: &Range<usize>) -> Self {
        let (pitch, height) = (canvas.sized(21.0, 30.0), canvas.sized(30.0, 44.0));
        let count = ((area.width() / pitch) as usize).min(length);
        let start = focus
            .start
            .saturating_sub((count.saturating_sub(focus.len()) / 2).max(2).min(count - 1))
            .min(length - count);
        let row = Rect::around(area.centre(), count as f64 * pitch, height);
        Self { bits: start..start + count, first: Rect { right: row.left + pitch, ..row } }
    }

    /// The room of those of these bits that are in view.
    fn span(&self, bits: &Range<usize>) -> Option<Rect> {
        let (start, end) = (bits.start.max(self.bits.start), bits.end.min(self.bits.end));
        let edge = |bit: usize| self.first.left + (bit - self.bits.start) as f64 * self.first.width();
        (start < end).then(|| Rect { left: edge(start), right: edge(end), ..self.first })
    }

    pub fn draw(&self, canvas: &mut Canvas, payload: &Bits, focus: &Range<usize>, role: Role) {
        let mut table = Table::headed(canvas.lang, "figure.received");
        for bit in self.bits.clone() {
            let Some(room) = self.span(&(bit..bit + 1)) else { continue };
            let (digit, role) = (payload.digits(bit..bit + 1), if focus.contains(&bit) { role } else { Role::Plain });
            table.describe(canvas.lang, vec![canvas.lang.whole(bit + 1), digit.clone()], role);
            let mark = Mark::text(
                format!("bit:{bit}"),
                room.centre(),
                Anchor::Middle,
                canvas.sized(20.0, 28.0),
                vec![Span::mono(digit, role)],
            );
            canvas.add(mark.bold(role != Role::Plain).entering(Entry::Slide));
        }
        if let Some(room) = self.span(focus) {
            canvas.add(Mark::boxed("focus", Form::Band, room, role));
        }
        canvas.describe(table);
    }

    /// Draws the query's bits over those from `start`, with a word above them. Unless their role is `Now`, they lift off.
    pub fn draw_pattern(&self, canvas: &mut Canvas, pattern: &[bool], start: usize, (words, role): (&str, Role)) {
        let lift = if role == Role::Now { 6.0 } else { canvas.sized(14.0, 24.0) };
        let above =
            |room: Rect| Rect::around(room.centre().shifted(0.0, -room.height() - lift), room.width(), room.height());
        for (nth, &bit) in pattern.iter().enumerate() {
            let Some(room) = self.span(&(start + nth..start + nth + 1)).map(above) else { continue };
            let item = Item { text: vec![Span::mono(digits([bit]), role)], role, ..Item::default() };
            canvas.add(Mark::cell(format!("pattern:{nth}"), room.inset(1.0, 0.0), canvas.sized(18.0, 26.0), item));
        }
        if let Some(room) = self.span(&(start..start + pattern.len())).map(above) {
            let label =
                Mark::label("verdict", room.centre(), Anchor::Middle, canvas.sized(16.0, 22.0), words, role).bold(true);
            canvas.place(label, &[room.at(0.5, 0.0).shifted(0.0, -16.0)]);
        }
    }

    /// Underlines one code, with what it stands for beneath.
    pub fn mark_code(&self, canvas: &mut Canvas, bits: &Range<usize>, glyph: String, role: Role, link: Option<Link>) {
        let Some(room) = self.span(bits).map(|room| room.inset(4.0, -7.0)) else { return };
        let (key, size) = (format!("{}-{}", bits.start, bits.end), canvas.sized(15.0, 20.0));
        let corners = vec![
            room.at(0.0, 1.0).shifted(0.0, -6.0),
            room.at(0.0, 1.0),
            room.at(1.0, 1.0),
            room.at(1.0, 1.0).shifted(0.0, -6.0),
        ];
        canvas.add(Mark::line(format!("bit:code{key}"), corners, 2.5, role).entering(Entry::Slide));
        let text = vec![Span::mono(glyph, if role == Role::Plain { Role::Quiet } else { role })];
        let label = Mark::text(format!("bit:word{key}"), Point::default(), Anchor::Middle, size, text)
            .bold(role != Role::Plain);
        canvas.place(
            label.linked(link).entering(Entry::Slide),
            &[0.9, 2.1].map(|row| room.at(0.5, 1.0).shifted(0.0, row * size)),
        );
    }
}
