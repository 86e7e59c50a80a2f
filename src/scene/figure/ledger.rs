//! A table on the stage. Each row has some text, and may end in a row of chips that glide in from elsewhere.

use super::slots::{self, Slot};
use crate::{
    message::{Role, Span, plain_text},
    scene::{Anchor, Canvas, Entry, Form, Item, Mark, Point, Rect, Table, measure},
};

#[derive(Default)]
pub struct Line {
    /// The same for this row in every step.
    pub key: usize,
    pub cells: Vec<Span>,
    pub chips: usize,
    /// The chip to keep in view.
    pub spot: usize,
}

pub struct Ledger<'a> {
    /// The key of its title and columns: one for each cell, any for the chips, and one for the state.
    pub heading: &'static str,
    pub count: usize,
    /// The row to keep in view, and whether it is marked.
    pub current: (usize, bool),
    pub line: &'a dyn Fn(usize) -> Line,
    /// The key and content of a row's chip.
    pub chip: &'a dyn Fn(usize, usize) -> (String, Item),
}

impl Ledger<'_> {
    /// Draws the rows that fit in the middle of `area`, and returns where the current row's spot is.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) -> Option<Point> {
        if self.count == 0 {
            return None;
        }
        let mut table = Table::headed(canvas.lang, self.heading);
        let pitch = (area.height() / (self.count + 1) as f64).clamp(canvas.sized(27.0, 32.0), canvas.sized(38.0, 50.0));
        let (size, has_heading) =
            ((0.5 * pitch).max(15.0).round(), area.height() >= self.count.min(2) as f64 * pitch + 20.0);
        let heading_height = if has_heading { 20.0 } else { 0.0 };
        let shown = (((area.height() - heading_height) / pitch) as usize).max(1).min(self.count);
        let first = self.current.0.saturating_sub(shown / 2).min(self.count - shown);
        let lines: Vec<Line> = (first..first + shown).map(self.line).collect();
        let widths = widths(&table, &lines, size, area.width());
        let has_chips = table.columns.len() > widths.len() + 1;
        let width = if has_chips { area.width().min(820.0) } else { widths.iter().sum() };
        let mut block = Rect::around(area.centre(), width, heading_height + pitch * shown as f64);

        let mut band = block.take_top(heading_height);
        for (column, name) in table.columns[..table.columns.len() - 1].iter().enumerate().filter(|_| has_heading) {
            let room = band.take_left(widths.get(column).copied().unwrap_or(band.width())).inset(3.0, 0.0);
            let label = Mark::label(
                format!("ledger-column:{column}"),
                room.at(0.0, 0.4),
                Anchor::Start,
                14.0,
                name,
                Role::Quiet,
            );
            canvas.add(label.within(room.width()));
        }
        let mut spot = None;
        for (row, line) in (first..).zip(lines) {
            let (mut band, is_current) = (block.take_top(pitch), (row, true) == self.current);
            if is_current {
                canvas.add(Mark::boxed("ledger-row", Form::Band, band.inset(-4.0, 0.0), Role::Now));
            }
            let mut cells: Vec<String> = line.cells.iter().map(|cell| cell.text.clone()).collect();
            for (column, cell) in line.cells.iter().enumerate() {
                let (key, room) =
                    (format!("ledger:{}.{column}", line.key), band.take_left(widths[column]).inset(3.0, 0.0));
                let text = Mark::text(key, room.at(0.0, 0.5), Anchor::Start, size, vec![cell.clone()]);
                canvas.add(text.within(room.width()).bold(is_current).entering(Entry::Slide));
            }
            if has_chips {
                let (words, place) = self.draw_chips(canvas, band.inset(0.0, 3.0), size, row, &line);
                cells.push(words);
                spot = if row == self.current.0 { place } else { spot };
            }
            table.describe(canvas.lang, cells, if is_current { Role::Now } else { Role::Plain });
        }
        canvas.describe(table);
        spot
    }

    /// Returns the chips' text, and where the spot is.
    fn draw_chips(
        &self,
        canvas: &mut Canvas,
        band: Rect,
        size: f64,
        row: usize,
        line: &Line,
    ) -> (String, Option<Point>) {
        let content = |slot: Slot| match slot {
            Slot::Shown(index) => (self.chip)(row, index),
            Slot::Gap(count) => {
                (String::new(), Item { text: vec![Span::mono(format!("+{count}"), Role::Quiet)], ..Item::default() })
            }
        };
        let width =
            |item: &Item| (measure::width(&item.text, size) + 14.0).max(band.height() + 4.0).min(band.width() / 2.0);
        let choose = |room: usize| {
            let chosen =
                slots::choose(line.chips, room, &mut [line.spot, 0].into_iter().chain(slots::around(line.spot)));
            slots::with_rest(chosen, line.chips)
        };
        let fits =
            |slots: &Vec<Slot>| slots.iter().map(|&slot| width(&content(slot).1)).sum::<f64>() <= band.width() + 0.5;
        let slots = (1..=(band.width() / band.height()) as usize).rev().map(choose).find(fits).unwrap_or_default();

        let (mut band_left, mut words, mut spot) = (band, Vec::new(), None);
        for (index, slot) in slots.into_iter().enumerate() {
            let (key, item) = content(slot);
            let room = band_left.take_left(width(&item)).inset(2.0, 0.0);
            words.push(plain_text(&item.text));
            spot = spot.or((slot == Slot::Shown(line.spot)).then_some(room.centre()));
            canvas.add(match slot {
                Slot::Shown(_) => Mark::cell(key, room, size, item),
                Slot::Gap(_) => Mark::text(
                    format!("ledger-more:{}.{index}", line.key),
                    room.centre(),
                    Anchor::Middle,
                    size,
                    item.text,
                )
                .within(room.width()),
            });
        }
        (words.join(" "), spot)
    }
}

/// The widths of the text columns. They leave at least a third of the room to any chips.
fn widths(table: &Table, lines: &[Line], size: f64, room: f64) -> Vec<f64> {
    let columns = lines.first().map_or(0, |line| line.cells.len());
    let wanted = |column: usize| {
        let heading = measure::width(&[Span::prose(&table.columns[column], Role::Quiet)], 14.0);
        lines.iter().map(|line| measure::width(&line.cells[column..=column], size)).fold(heading, f64::max)
            + room / 28.0
    };
    let mut widths: Vec<f64> = (0..columns).map(wanted).collect();
    let room = if table.columns.len() > columns + 1 { room * 2.0 / 3.0 } else { room };
    // The widest give way first.
    while widths.iter().sum::<f64>() > room {
        let cap = widths.iter().copied().fold(0.0, f64::max) - 2.0;
        widths.iter_mut().for_each(|width| *width = width.min(cap));
    }
    widths
}
