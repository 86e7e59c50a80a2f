//! The introduction that a lesson's first step shows.

use crate::{
    message::{Role, Span},
    scene::{Anchor, Canvas, Mark, Rect, Table, measure},
};

const LEADING: f64 = 1.4;

/// Writes the lesson's title and what it is about, as large as fits in `area`.
pub fn draw(canvas: &mut Canvas, area: Rect, lesson: &str) {
    let title = canvas.lang.word(&format!("{lesson}.title"));
    let lead = vec![Span::prose(canvas.lang.word(&format!("{lesson}.intro")), Role::Plain)];
    let lines_at = |size: f64| measure::wrap(&lead, size, area.width().min(34.0 * size));
    let height_at = |size: f64| (lines_at(size).len() + 2) as f64 * LEADING * size;
    let largest = canvas.sized(19.0, 24.0) as u8;
    let size = (14..=largest).rev().map(f64::from).find(|&size| height_at(size) <= area.height()).unwrap_or(13.0);

    let mut block = Rect::around(area.centre(), area.width(), height_at(size));
    let heading = Mark::label(
        "title",
        block.take_top(2.0 * LEADING * size).at(0.5, 0.4),
        Anchor::Middle,
        1.6 * size,
        title,
        Role::Plain,
    );
    canvas.add(heading.bold(true).within(0.9 * area.width()));
    for (index, line) in lines_at(size).into_iter().enumerate() {
        canvas.add(Mark::text(
            format!("intro:{index}"),
            block.take_top(LEADING * size).centre(),
            Anchor::Middle,
            size,
            line,
        ));
    }
    canvas.describe(Table { title: title.to_owned(), lead, ..Table::default() });
}
