//! Labelled bars on one scale, each made of one or more parts.

use crate::{
    message::Role,
    scene::{Anchor, Canvas, Entry, Link, Mark, Rect, Row, Table},
};

pub struct Bar {
    pub label: String,
    pub parts: Vec<(f64, Role)>,
    /// Written after the bar.
    pub figure: String,
}

impl Bar {
    /// A bar of one part.
    pub fn new(label: &str, amount: f64, role: Role, figure: String) -> Self {
        Self { label: label.to_owned(), parts: vec![(amount, role)], figure }
    }
}

/// Draws sizes in bits one under another, to fill `area`.
pub fn draw(canvas: &mut Canvas, area: Rect, bars: &[Bar]) {
    draw_as(canvas, area, "figure.bars", bars);
}

/// Draws any amounts, with the key of their table's heading.
pub fn draw_as(canvas: &mut Canvas, area: Rect, heading: &str, bars: &[Bar]) {
    draw_keyed(canvas, area, heading, bars, &|row| (row, None));
}

/// `key` gives each row's key, by which it glides when the order changes, and its link.
pub fn draw_keyed(
    canvas: &mut Canvas,
    mut area: Rect,
    heading: &str,
    bars: &[Bar],
    key: &dyn Fn(usize) -> (usize, Option<Link>),
) {
    let pitch = area.height() / bars.len() as f64;
    let size = (pitch * 0.64).min(area.width() / 32.0).clamp(14.0, 22.0).round();
    let label = |index: usize, side: &str, band: Rect, words: &str| {
        Mark::label(format!("bar-{side}:{index}"), band.at(0.0, 0.5), Anchor::Start, size, words, Role::Plain)
    };
    let widest = |words: fn(&Bar) -> &str| {
        bars.iter().map(|bar| label(0, "", area, words(bar)).bounds().width()).fold(0.0, f64::max)
    };
    let (labels, figures) = (widest(|bar| &bar.label) + 8.0, widest(|bar| &bar.figure) + 6.0);
    let longest = bars.iter().map(|bar| bar.parts.iter().map(|part| part.0).sum()).fold(f64::EPSILON, f64::max);
    let scale = (area.width() - labels - figures).max(20.0) / longest;

    let mut table = Table::headed(canvas.lang, heading);
    for (row, bar) in bars.iter().enumerate() {
        let (mut band, (index, link)) = (area.take_top(pitch), key(row));
        canvas.add(label(index, "label", band.take_left(labels), &bar.label).linked(link));
        for (part, &(amount, role)) in bar.parts.iter().enumerate() {
            let room = band.take_left(amount * scale).inset(0.0, pitch * 0.2);
            canvas.add(Mark::bar(format!("bar:{index}.{part}"), room, role).entering(Entry::Grow(room.at(0.0, 0.5))));
        }
        band.take_left(6.0);
        canvas.add(label(index, "figure", band, &bar.figure).within(band.width() + 1.0));
        table.rows.push(Row::new(vec![bar.label.clone(), bar.figure.clone()], Role::Plain, None));
    }
    canvas.describe(table);
}
