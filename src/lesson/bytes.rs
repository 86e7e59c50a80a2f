//! The steps that lay the compressed file out, byte by byte.

use super::coded::Coded;
use crate::{
    message::{Message, Role, Span, Value, msg},
    scene::{
        Anchor, Canvas, Entry, Form, Item, Mark, Panel, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::slots::{self, Slot},
    },
};

/// Each part's name and role. Each has a step.
pub const PARTS: [(&str, Role); 4] = [
    ("bytes.header", Role::Plain),
    ("bytes.model", Role::Model),
    ("bytes.payload", Role::Source),
    ("bytes.crc", Role::Done),
];

pub fn scene(coded: &Coded, current: usize, view: &View) -> Scene {
    let (file, lang, mut canvas) = (&coded.file, view.lang, Canvas::new(view));
    let (area, pitch, caption) = (canvas.area(), canvas.sized(26.0, 38.0), canvas.sized(22.0, 28.0));
    let (across, down) =
        (((area.width() - 8.0) / pitch) as usize, ((area.height() - 4.0 * (caption + 6.0)) / pitch) as usize);
    // Each part that has bytes gets a line, and the rest go in turn to those that need more.
    let mut lines = file.parts.each_ref().map(|part| usize::from(!part.is_empty()));
    for part in [2, 1, 0].into_iter().cycle().take(3 * down) {
        if lines.iter().sum::<usize>() < down && lines[part] * across < file.parts[part].len() {
            lines[part] += 1;
        }
    }
    let height = |part: usize| caption + 6.0 + pitch * lines[part] as f64;
    let mut block = Rect::around(area.centre(), area.width(), (0..4).map(height).sum());

    let mut table = Table::headed(lang, "figure.bytes");
    for (part, &(name, role)) in PARTS.iter().enumerate().take(current + 1) {
        let (mut room, bytes) = (block.take_top(height(part)), &file.bytes[file.parts[part].clone()]);
        if part == current {
            canvas.add(Mark::boxed("part", Form::Band, room.inset(-2.0, 0.0), Role::Now));
        }
        room = room.inset(4.0, 0.0);
        canvas.caption(
            name,
            room.take_top(caption),
            &lang.say(&msg!("bytes.caption", part = msg!(name), bytes = bytes.len())),
        );
        let wanted = (0..bytes.len()).take(lines[part] * across);
        let slots = slots::choose(
            bytes.len(),
            lines[part] * across,
            &mut [bytes.len().saturating_sub(1)].into_iter().chain(wanted),
        );
        let mut written = Vec::new();
        for (index, slot) in slots.into_iter().enumerate() {
            let cell = Rect::sized(
                room.left + (index % across) as f64 * pitch,
                room.top + (index / across) as f64 * pitch,
                pitch,
                pitch,
            );
            let (key, size) = (format!("byte{part}:{index}"), canvas.sized(15.0, 20.0));
            let text = if let Slot::Shown(place) = slot { format!("{:02X}", bytes[place]) } else { "…".to_owned() };
            let mark = match slot {
                Slot::Shown(_) => {
                    Mark::cell(key, cell.inset(1.0, 1.0), size, Item::new(&text, role, Topic::Reading(part).link()))
                }
                Slot::Gap(_) => {
                    Mark::text(key, cell.centre(), Anchor::Middle, size, vec![Span::mono(&text, Role::Quiet)])
                }
            };
            canvas.add(mark.entering(Entry::Grow(room.at(0.0, 0.0))));
            written.push(text);
        }
        table.rows.push(Row::new(vec![lang.word(name).to_owned(), written.join(" ")], Role::Plain, None));
    }
    canvas.describe(table);

    let sizes = Table::headed(lang, "bytes.table").filled(view, PARTS.len(), current, &|part| {
        let cells = vec![lang.word(PARTS[part].0).to_owned(), lang.whole(file.parts[part].len())];
        Row::new(cells, if part == current { Role::Now } else { Role::Plain }, Topic::Reading(part).link())
    });
    let panels = vec![Panel::Table(sizes), coded.sizes(lang).panel(view)];
    Scene::new(canvas, &narrate(coded, current), Pseudocode::new(lang, "bytes.code", current), panels)
}

fn narrate(coded: &Coded, part: usize) -> Message {
    let (bytes, whole, original) = (coded.file.parts[part].len(), coded.file.bytes.len(), coded.totals().input_bytes);
    match part {
        0 => msg!("bytes.say.header", bytes = bytes),
        1 if bytes == 0 => msg!("bytes.say.no-model"),
        1 => msg!("bytes.say.model", bits = coded.encoded.model.len(), bytes = bytes),
        2 => msg!("bytes.say.payload", bits = coded.encoded.payload.len(), bytes = bytes),
        _ => msg!(
            "bytes.say.crc",
            bytes = whole,
            original = original,
            share = Value::percent(whole as f64 / original as f64)
        ),
    }
}
