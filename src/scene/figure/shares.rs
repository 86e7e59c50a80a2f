//! One bar, cut into shares that add up to the whole.

use crate::{
    message::{Role, Value},
    scene::{Canvas, Entry, Item, Link, Mark, Rect, Row, Table, measure},
};

/// A narrower share is left as part of the bar behind it, unless it is the current one.
const NARROWEST: f64 = 4.0;

pub struct Share {
    /// Written in it, if there is room.
    pub label: String,
    pub role: Role,
    pub link: Link,
}

/// Draws `amounts`, which add up to 1, after the title of their table. Returns the room that the bar takes.
pub fn draw(
    canvas: &mut Canvas,
    mut band: Rect,
    heading: &str,
    amounts: &[f64],
    share: &dyn Fn(usize) -> Share,
) -> Rect {
    let mut table = Table::headed(canvas.lang, heading);
    canvas.caption_before(heading, &mut band, &table.title);
    let (bar, size) = (band, canvas.sized(14.0, 16.0));
    canvas.add(Mark::cell("shares", bar, size, Item { role: Role::Done, ..Item::default() }));
    for (index, &amount) in amounts.iter().enumerate() {
        let (room, Share { label, role, link }) = (band.take_left(amount * bar.width()), share(index));
        if room.width() < NARROWEST && role != Role::Now {
            continue;
        }
        let room = Rect::around(room.centre(), (room.width() - 2.0).max(2.0), room.height());
        let mut item = Item::new(&label, role, link);
        item.text.retain(|_| measure::mono_width(&label, size) + 4.0 <= room.width());
        canvas.add(Mark::cell(format!("{heading}:{index}"), room, size, item).entering(Entry::Grow(room.centre())));
        table.rows.push(Row::new(
            vec![(index + 1).to_string(), canvas.lang.value(&Value::percent(amount))],
            Role::Plain,
            None,
        ));
    }
    canvas.describe(table);
    bar
}
