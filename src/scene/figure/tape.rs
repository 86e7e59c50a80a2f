//! A text as a row of cells, with gaps where it does not fit.

use std::ops::Range;

use super::slots::{self, Slot};
use crate::{
    message::{Role, plain_text},
    scene::{Anchor, Canvas, Entry, Item, Mark, Rect, Table},
};

/// The narrowest cell that holds an emoji, or a byte in hexadecimal.
const NARROWEST: f64 = 24.0;
/// Room at each end for the sign that the text goes on.
const MARGIN: f64 = 13.0;

pub struct Tape {
    length: usize,
    slots: Vec<Slot>,
    /// The room that the slots take.
    pub row: Rect,
}

impl Tape {
    /// Lays out a text of `length` symbols in a band, showing first the places that are most `wanted`.
    pub fn new(band: Rect, length: usize, wanted: &mut dyn Iterator<Item = usize>) -> Self {
        let (width, widest) = (band.width() - 2.0 * MARGIN, band.height() * 0.86);
        let fits_whole = length as f64 * NARROWEST <= band.width();
        let room = if fits_whole { length } else { (width / (widest * 0.75).max(NARROWEST)) as usize };
        let slots = slots::choose(length, room, wanted);
        let used = (if fits_whole { band.width() } else { width }).min(slots.len() as f64 * widest);
        let height = band.height().min(1.35 * used / slots.len().max(1) as f64);
        Self { length, slots, row: Rect::around(band.centre(), used, height) }
    }

    /// Lays a text out along the top of `area`, around one place.
    pub fn on_top(canvas: &Canvas, area: &mut Rect, length: usize, place: usize) -> Self {
        let band = area.take_top(canvas.sized(34.0, 46.0));
        area.take_top(canvas.sized(8.0, 14.0));
        Self::new(band, length, &mut slots::around(place))
    }

    fn slot(&self, index: usize) -> Rect {
        let pitch = self.row.width() / self.slots.len() as f64;
        Rect::sized(self.row.left + index as f64 * pitch, self.row.top, pitch, self.row.height())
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
        let ellipsis = |key: String, at| Mark::label(key, at, Anchor::Middle, 14.0, "…", Role::Quiet);
        for (index, &slot) in self.slots.iter().enumerate() {
            let cell = self.slot(index).inset(1.0, 0.0);
            let size = (cell.width() * 0.66).max(17.0).round();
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
        if self.shown().next().is_some_and(|first| first > 0) {
            canvas.add(ellipsis("tape-before".into(), self.row.at(0.0, 0.5).shifted(-9.0, 0.0)));
        }
        if self.shown().last().is_some_and(|last| last + 1 < self.length) {
            canvas.add(ellipsis("tape-after".into(), self.row.at(1.0, 0.5).shifted(9.0, 0.0)));
        }
        canvas.describe(table);
    }

    /// Draws the outline that follows the reader along the tape.
    pub fn cursor(&self, canvas: &mut Canvas, place: usize, role: Role) {
        if let Some(cell) = self.cell(place) {
            canvas.add(Mark::ring("cursor", cell.inset(0.0, -1.0), 7.0, role));
        }
    }
}
