//! A text as a row of cells, with gaps where it does not fit.

use std::ops::Range;

use super::slots::{self, Slot};
use crate::{
    message::{Role, plain_text},
    scene::{Anchor, Canvas, Entry, Item, Mark, Point, Rect, Table, measure},
    text::symbols::Text,
};

/// The narrowest cell that holds an emoji, or a byte in hexadecimal.
const NARROWEST: f64 = 24.0;
/// Room at each end for the sign that the text goes on.
const MARGIN: f64 = 13.0;

pub struct Tape {
    length: usize,
    slots: Vec<Slot>,
    /// Where each slot starts in the row, and then where the last one ends.
    edges: Vec<f64>,
    /// The font's.
    size: f64,
    /// The room that the slots take.
    pub row: Rect,
}

impl Tape {
    /// Lays out a text in a band, showing first the places that are most `wanted`.
    pub fn new(band: Rect, text: &Text, wanted: &mut dyn Iterator<Item = usize>) -> Self {
        if text.alphabet.unit.is_words() || text.alphabet.has_names {
            return Self::of_words(band, text, &wanted.take(1000).collect::<Vec<_>>());
        }
        let length = text.len();
        let (width, widest) = (band.width() - 2.0 * MARGIN, band.height() * 0.86);
        let fits_whole = length as f64 * NARROWEST <= band.width();
        let room = if fits_whole { length } else { (width / (widest * 0.75).max(NARROWEST)) as usize };
        let slots = slots::choose(length, room, wanted);
        let used = (if fits_whole { band.width() } else { width }).min(slots.len() as f64 * widest);
        let height = band.height().min(1.35 * used / slots.len().max(1) as f64);
        let pitch = used / slots.len().max(1) as f64;
        let (edges, size) =
            ((0..=slots.len()).map(|index| index as f64 * pitch).collect(), (0.66 * (pitch - 2.0)).max(17.0).round());
        Self { length, slots, edges, size, row: Rect::around(band.centre(), used, height) }
    }

    /// Each cell is as wide as its word, but four always fit.
    fn of_words(band: Rect, text: &Text, wanted: &[usize]) -> Self {
        let (width, size) = (band.width() - 2.0 * MARGIN, (0.46 * band.height()).clamp(16.0, 23.0).round());
        let cell = |slot: &Slot| match *slot {
            Slot::Shown(place) => {
                (measure::mono_width(&text.glyph_at(place), size) + 14.0).max(NARROWEST).min(width / 4.0)
            }
            Slot::Gap(_) => NARROWEST,
        };
        let rooms = (1..=(width / NARROWEST) as usize).rev();
        let mut choices = rooms.map(|room| slots::choose(text.len(), room, &mut wanted.iter().copied()));
        let slots = choices.find(|slots| slots.iter().map(cell).sum::<f64>() <= width + 0.5).unwrap_or_default();
        let mut edges = vec![0.0];
        slots.iter().for_each(|slot| edges.push(edges[edges.len() - 1] + cell(slot)));
        let row = Rect::around(band.centre(), edges[slots.len()], band.height().min(2.3 * size));
        Self { length: text.len(), slots, edges, size, row }
    }

    /// Lays a text out along the top of `area`, around one place.
    pub fn on_top(canvas: &Canvas, area: &mut Rect, text: &Text, place: usize) -> Self {
        let band = area.take_top(canvas.sized(34.0, 46.0));
        area.take_top(canvas.sized(8.0, 14.0));
        Self::new(band, text, &mut slots::around(place))
    }

    fn slot(&self, index: usize) -> Rect {
        Rect { left: self.row.left + self.edges[index], right: self.row.left + self.edges[index + 1], ..self.row }
    }

    /// The places in view, in order.
    pub fn shown(&self) -> impl Iterator<Item = usize> {
        self.slots.iter().filter_map(|slot| if let Slot::Shown(place) = slot { Some(*place) } else { None })
    }

    /// The room that some places take, gaps included, if any of them is in view.
    pub fn span(&self, places: Range<usize>) -> Option<Rect> {
        let mut next = self.shown().next()?;
        let mut touched = self.slots.iter().enumerate().filter(|(_, slot)| {
            let covered = next..next + if let Slot::Gap(skipped) = slot { *skipped } else { 1 };
            next = covered.end;
            covered.start.max(places.start) < covered.end.min(places.end)
        });
        let first = touched.next()?.0;
        let last = touched.last().map_or(first, |(index, _)| index);
        Some(Rect { right: self.slot(last).right, ..self.slot(first) })
    }

    pub fn cell(&self, place: usize) -> Option<Rect> {
        self.span(place..place + 1)
    }

    /// Draws the first `written` symbols. A decoder does not have the rest yet, so their cells are blank.
    pub fn draw(&self, canvas: &mut Canvas, written: usize, item: &dyn Fn(usize) -> Item) {
        let mut table = Table::headed(canvas.lang, "figure.tape");
        self.draw_cells(canvas, &mut table, written, item);
        if self.shown().next().is_some_and(|first| first > 0) {
            canvas.add(ellipsis("tape-before".into(), self.row.at(0.0, 0.5).shifted(-9.0, 0.0)));
        }
        if self.shown().last().is_some_and(|last| last + 1 < self.length) {
            canvas.add(ellipsis("tape-after".into(), self.row.at(1.0, 0.5).shifted(9.0, 0.0)));
        }
        canvas.describe(table);
    }

    /// Draws only the cells, and adds them to a table.
    pub fn draw_cells(&self, canvas: &mut Canvas, table: &mut Table, written: usize, item: &dyn Fn(usize) -> Item) {
        for (index, &slot) in self.slots.iter().enumerate() {
            let (cell, size) = (self.slot(index).inset(1.0, 0.0), self.size);
            match slot {
                Slot::Gap(_) => canvas.add(ellipsis(format!("tape-gap:{index}"), cell.centre())),
                Slot::Shown(place) if place < written => {
                    let mut item = item(place);
                    table.describe(canvas.lang, vec![canvas.lang.whole(place + 1), plain_text(&item.text)], item.role);
                    item.entry.get_or_insert(Entry::Slide);
                    canvas.add(Mark::cell(format!("tape:{place}"), cell, size, item));
                }
                Slot::Shown(place) => {
                    let blank = Item { role: Role::Quiet, entry: Some(Entry::Slide), ..Item::default() };
                    canvas.add(Mark::cell(format!("tape:blank{place}"), cell, size, blank));
                }
            }
        }
    }

    /// Draws the outline that follows the reader along the tape.
    pub fn cursor(&self, canvas: &mut Canvas, place: usize, role: Role) {
        if let Some(cell) = self.cell(place) {
            canvas.add(Mark::ring("cursor", cell.inset(0.0, -1.0), 7.0, role));
        }
    }
}

fn ellipsis(key: String, at: Point) -> Mark {
    Mark::label(key, at, Anchor::Middle, 14.0, "…", Role::Quiet)
}
