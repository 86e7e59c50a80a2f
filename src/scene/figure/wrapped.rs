//! Cells that run on from row to row, as the words of a paragraph do. Each may have a note under it.

use crate::{
    message::{Role, Span, plain_text},
    scene::{Anchor, Canvas, Item, Mark, Rect, Table, measure},
};

pub struct Wrapped<'a> {
    /// The key of its table's heading, with columns for the cell, its note and its state.
    pub heading: &'static str,
    /// Each cell's number, which keys it, with its content and its note.
    pub cells: &'a [(usize, Item, String)],
    /// The place in `cells` to keep in view, if not all fit.
    pub spot: usize,
}

const NOTE: f64 = 17.0;

impl Wrapped<'_> {
    fn width(&self, place: usize, size: f64, room: f64) -> f64 {
        let (_, item, note) = &self.cells[place];
        let own = measure::width(&item.text, size) + 0.6 * size;
        own.max(measure::mono_width(note, 14.0) + 8.0).max(1.65 * size).min(room)
    }

    fn pitch(&self, size: f64) -> f64 {
        1.8 * size + 4.0 + if self.cells.iter().any(|cell| !cell.2.is_empty()) { NOTE } else { 0.0 }
    }

    /// The places in each row.
    fn rows(&self, size: f64, room: f64) -> Vec<Vec<usize>> {
        let (mut rows, mut used): (Vec<Vec<usize>>, _) = (Vec::new(), f64::MAX);
        for place in 0..self.cells.len() {
            let width = self.width(place, size, room);
            if used + width > room + 0.01 {
                rows.push(Vec::new());
                used = 0.0;
            }
            rows.last_mut().expect("there is a row").push(place);
            used += width;
        }
        rows
    }

    /// The height that it takes with its smallest cells.
    pub fn least_height(&self, width: f64) -> f64 {
        self.rows(15.0, width).len() as f64 * self.pitch(15.0)
    }

    /// Draws as large as fits, in the middle of `area`.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let fits = |size: &f64| self.rows(*size, area.width()).len() as f64 * self.pitch(*size) <= area.height() + 0.01;
        let size = [28.0, 25.0, 22.0, 19.0, 17.0].into_iter().skip(if canvas.is_narrow() { 2 } else { 0 }).find(fits);
        let size = size.unwrap_or(15.0);
        let (rows, pitch) = (self.rows(size, area.width()), self.pitch(size));
        let shown = (((area.height() + 0.01) / pitch) as usize).max(1).min(rows.len());
        let spot = rows.iter().position(|row| row.contains(&self.spot)).unwrap_or(0);
        let rows = &rows[spot.saturating_sub(shown / 2).min(rows.len() - shown)..][..shown];
        let width_of = |row: &Vec<usize>| row.iter().map(|&place| self.width(place, size, area.width())).sum::<f64>();
        let mut block =
            Rect::around(area.centre(), rows.iter().map(width_of).fold(0.0, f64::max), pitch * shown as f64);

        let mut table = Table::headed(canvas.lang, self.heading);
        for row in rows {
            let mut band = block.take_top(pitch);
            for &place in row {
                let (number, item, note) = &self.cells[place];
                let mut room = band.take_left(self.width(place, size, area.width()));
                let cell = room.take_top(1.8 * size).inset(1.0, 0.0);
                table.describe(canvas.lang, vec![plain_text(&item.text), note.clone()], item.role);
                canvas.add(Mark::cell(format!("{}:{number}", self.heading), cell, size, item.clone()));
                if !note.is_empty() {
                    let (key, at) = (format!("{}-note:{number}", self.heading), room.at(0.5, 0.0).shifted(0.0, 9.0));
                    let text = vec![Span::mono(note, Role::Quiet)];
                    canvas.add(Mark::text(key, at, Anchor::Middle, 14.0, text).within(room.width() - 2.0));
                }
            }
        }
        canvas.describe(table);
    }

    /// Draws under the title of its table.
    pub fn draw_titled(&self, canvas: &mut Canvas, mut area: Rect) {
        canvas.caption(self.heading, area.take_top(22.0), &Table::headed(canvas.lang, self.heading).title);
        self.draw(canvas, area);
    }
}

/// Draws two, one above the other, each with a share of the room that suits it.
pub fn stack(canvas: &mut Canvas, upper: &Wrapped, lower: &Wrapped) {
    let mut area = canvas.area();
    let [above, below] = [upper, lower].map(|own| 26.0 + own.least_height(area.width()).max(30.0));
    let height = (area.height() * above / (above + below)).clamp(78.0, area.height() - 78.0);
    upper.draw_titled(canvas, area.take_top(height));
    lower.draw_titled(canvas, area);
}
