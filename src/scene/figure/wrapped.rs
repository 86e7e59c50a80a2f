//! Cells that run on from row to row, as the words of a paragraph do. Each may have a note under it.

use std::ops::Range;

use crate::{
    message::{Role, Span, plain_text},
    scene::{Anchor, Canvas, Item, Mark, Point, Rect, Row, Table, measure, palette},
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

fn note_size(size: f64) -> f64 {
    if size > 22.0 { 16.0 } else { 14.0 }
}

impl Wrapped<'_> {
    fn width(&self, place: usize, size: f64, room: f64) -> f64 {
        let (_, item, note) = &self.cells[place];
        let own = measure::width(&item.text, size) + 0.6 * size;
        own.max(measure::mono_width(note, note_size(size)) + 10.0).max(1.65 * size).min(room)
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

    /// The places that fit, as large as they can be, in the middle of `area`. Gives each with its room, and the font's size.
    fn lay_out(&self, canvas: &Canvas, area: Rect) -> (Vec<(usize, Rect)>, f64) {
        let fits = |size: &f64| self.rows(*size, area.width()).len() as f64 * self.pitch(*size) <= area.height() + 0.01;
        let size = [28.0, 25.0, 22.0, 19.0, 17.0]
            .into_iter()
            .skip(if canvas.is_narrow() { 2 } else { 0 })
            .find(fits)
            .unwrap_or(15.0);
        let (rows, pitch) = (self.rows(size, area.width()), self.pitch(size));
        let shown = (((area.height() + 0.01) / pitch) as usize).max(1).min(rows.len());
        let spot = rows.iter().position(|row| row.contains(&self.spot)).unwrap_or(0);
        let rows = &rows[spot.saturating_sub(shown / 2).min(rows.len() - shown)..][..shown];
        let width_of = |row: &Vec<usize>| row.iter().map(|&place| self.width(place, size, area.width())).sum::<f64>();
        let mut block =
            Rect::around(area.centre(), rows.iter().map(width_of).fold(0.0, f64::max), pitch * shown as f64);
        let mut rooms = Vec::new();
        for row in rows {
            let mut band = block.take_top(pitch).take_top(1.8 * size);
            rooms.extend(
                row.iter().map(|&place| (place, band.take_left(self.width(place, size, area.width())).inset(1.0, 0.0))),
            );
        }
        (rooms, size)
    }

    fn key(&self, part: &str, place: usize) -> String {
        format!("{}{part}:{}", self.heading, self.cells[place].0)
    }

    fn draw_note(&self, canvas: &mut Canvas, place: usize, room: Rect, size: f64) {
        let (note, at) = (&self.cells[place].2, room.at(0.5, 1.0).shifted(0.0, 9.5));
        if !note.is_empty() {
            let spans = vec![Span::mono(note, Role::Quiet)];
            canvas.add(
                Mark::text(self.key("-note", place), at, Anchor::Middle, note_size(size), spans).within(room.width()),
            );
        }
    }

    /// Returns where the first row starts.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) -> Option<f64> {
        let ((rooms, size), mut table) = (self.lay_out(canvas, area), Table::headed(canvas.lang, self.heading));
        for &(place, room) in &rooms {
            let (_, item, note) = &self.cells[place];
            table.describe(canvas.lang, vec![plain_text(&item.text), note.clone()], item.role);
            canvas.add(Mark::cell(self.key("", place), room, size, item.clone()));
            self.draw_note(canvas, place, room, size);
        }
        canvas.describe(table);
        rooms.first().map(|(_, room)| room.top)
    }

    /// Draws each text on a shade, whose `depth` runs from 0 to 1, and rings those that have a role.
    /// Only the places in `told` are in the table, which has no column for the state. They have their notes, and so
    /// does a cell that is pointed at.
    pub fn draw_shaded(&self, canvas: &mut Canvas, area: Rect, told: Range<usize>, depth: &dyn Fn(usize) -> f64) {
        let ((rooms, size), mut table) = (self.lay_out(canvas, area), Table::headed(canvas.lang, self.heading));
        for (place, room) in rooms {
            let (_, item, note) = &self.cells[place];
            let shade = Mark::bar(self.key("-shade", place), room, Role::Now);
            canvas.add(shade.faded(0.03 + 0.52 * depth(place).min(1.0)).linked(item.link));
            let text = Mark::text(self.key("", place), room.centre(), Anchor::Middle, size, item.text.clone());
            canvas.add(text.within(room.width() - 3.0));
            if item.role != Role::Plain {
                canvas.add(Mark::ring(format!("ring-{}", palette::strong(item.role)), room, 4.0, item.role));
            }
            if told.contains(&place) || item.link.is_some_and(|link| canvas.points_at(link.topic)) {
                self.draw_note(canvas, place, room, size);
            }
            if told.contains(&place) || canvas.view.whole_tables {
                table.rows.push(Row::new(vec![plain_text(&item.text), note.clone()], item.role, None));
            }
        }
        canvas.describe(table);
    }

    /// Draws under the title of its table.
    pub fn draw_titled(&self, canvas: &mut Canvas, mut area: Rect) {
        let (title, size) = (Table::headed(canvas.lang, self.heading).title, canvas.sized(14.0, 17.0));
        area.take_top(24.0);
        let at = Point::new(area.centre().x, self.draw(canvas, area).unwrap_or(area.centre().y) - 13.0);
        canvas.add(Mark::label(self.heading, at, Anchor::Middle, size, &title, Role::Quiet).within(area.width()));
    }
}

/// Draws two, one above the other, each with a share of the room that suits it.
pub fn stack(canvas: &mut Canvas, upper: &Wrapped, lower: &Wrapped) {
    stack_in(canvas, canvas.area(), upper, lower);
}

/// The least height for [`stack_in`].
pub const STACKED: f64 = 156.0;

pub fn stack_in(canvas: &mut Canvas, mut area: Rect, upper: &Wrapped, lower: &Wrapped) {
    let [above, below] = [upper, lower].map(|own| 28.0 + own.least_height(area.width()).max(30.0));
    let height = (area.height() * above / (above + below)).clamp(STACKED / 2.0, area.height() - STACKED / 2.0);
    upper.draw_titled(canvas, area.take_top(height));
    lower.draw_titled(canvas, area);
}
