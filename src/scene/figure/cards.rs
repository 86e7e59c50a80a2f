//! A grid of cards, each with a name and a small histogram.

use super::slots::{self, Slot};
use crate::{
    message::{Role, Span},
    scene::{Anchor, Canvas, Entry, Form, Link, Mark, Point, Rect, Table, measure},
};

const SMALLEST: [f64; 2] = [90.0, 80.0];
const LARGEST: [f64; 2] = [190.0, 170.0];

pub struct Column {
    /// The same for this column in every step.
    pub key: usize,
    pub label: String,
    /// Of the card's full height.
    pub share: f64,
    /// Written above it, if there is room.
    pub figure: String,
    pub role: Role,
}

pub struct Card {
    /// The same for this card in every step.
    pub key: usize,
    pub name: String,
    pub columns: Vec<Column>,
    pub role: Role,
    pub link: Link,
}

pub struct Grid {
    slots: Vec<(Slot, Rect)>,
}

impl Grid {
    /// Lays out `count` cards as large as they fit, or else those nearest to the `wanted` ones.
    pub fn new(area: Rect, count: usize, wanted: &[usize]) -> Self {
        let most = [area.width() / SMALLEST[0], area.height() / SMALLEST[1]].map(|most| (most as usize).max(1));
        let near = (0..200).flat_map(|rank| wanted.iter().filter_map(move |&centre| slots::around(centre).nth(rank)));
        let slots = slots::choose(
            count,
            most[0] * most[1] - usize::from(count > most[0] * most[1]),
            &mut wanted.iter().copied().chain(near),
        );
        let hidden = count - slots.iter().filter(|slot| matches!(slot, Slot::Shown(_))).count();
        let shown = slots.into_iter().filter(|slot| matches!(slot, Slot::Shown(_)));
        let slots: Vec<Slot> = shown.chain((hidden > 0).then_some(Slot::Gap(hidden))).collect();

        let size = |down: usize| {
            let across = slots.len().div_ceil(down).max(1);
            (across, (area.width() / across as f64).min(LARGEST[0]), (area.height() / down as f64).min(LARGEST[1]))
        };
        let ease = |&(_, width, height): &(usize, f64, f64)| (width / SMALLEST[0]).min(height / SMALLEST[1]);
        let (across, width, height) =
            (1..=most[1]).rev().map(size).max_by(|a, b| ease(a).total_cmp(&ease(b))).unwrap_or(size(1));
        let block = Rect::around(area.centre(), across as f64 * width, slots.len().div_ceil(across) as f64 * height);
        let room = |index: usize| {
            Rect::sized(
                block.left + (index % across) as f64 * width,
                block.top + (index / across) as f64 * height,
                width,
                height,
            )
        };
        Self { slots: slots.into_iter().enumerate().map(|(index, slot)| (slot, room(index).inset(3.0, 3.0))).collect() }
    }

    pub fn room_of(&self, index: usize) -> Option<Rect> {
        self.slots.iter().find(|(slot, _)| *slot == Slot::Shown(index)).map(|&(_, room)| room)
    }

    /// A card that is `None` leaves its place empty. A new column flies in from `origin`.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        heading: &str,
        origin: Option<Point>,
        card: &dyn Fn(usize) -> Option<Card>,
    ) {
        let mut table = Table::headed(canvas.lang, heading);
        for &(slot, room) in &self.slots {
            match slot {
                Slot::Gap(count) => {
                    let text = vec![Span::mono(format!("+{}", canvas.lang.whole(count)), Role::Quiet)];
                    canvas
                        .add(Mark::text("cards-more", room.centre(), Anchor::Middle, 17.0, text).within(room.width()));
                }
                Slot::Shown(index) => {
                    let Some(card) = card(index) else { continue };
                    let columns: Vec<String> =
                        card.columns.iter().map(|it| format!("{}: {}", it.label, it.figure)).collect();
                    table.describe(canvas.lang, vec![card.name.clone(), columns.join(", ")], card.role);
                    card.marks(room, origin).into_iter().for_each(|mark| canvas.add(mark));
                }
            }
        }
        canvas.describe(table);
    }
}

impl Card {
    /// Draws only its frame and bars, faintly: where it has gone to join another card.
    pub fn draw_ghost(&self, canvas: &mut Canvas, room: Rect) {
        let shapes = self.marks(room, None).into_iter().filter(|mark| mark.text.is_empty());
        shapes.for_each(|mark| canvas.add(mark.faded(0.3).linked(None)));
    }

    fn marks(&self, room: Rect, origin: Option<Point>) -> Vec<Mark> {
        let (key, mut inside) = (self.key, room.inset(4.0, 4.0));
        let frame = Mark::boxed(format!("card:{key}"), Form::Band, room, self.role).linked(self.link);
        let size = (room.height() / 5.6).min(room.width() / 5.0).clamp(15.0, 24.0).round();
        let (name, at) = (vec![Span::mono(&self.name, self.role)], inside.take_top(size + 2.0).centre());
        let name =
            Mark::text(format!("card-name:{key}"), at, Anchor::Middle, size, name).bold(true).within(inside.width());
        let mut marks = vec![frame.entering(Entry::Grow(room.centre())), name.linked(self.link)];

        let (small, pitch) = ((0.76 * size).max(14.0).round(), inside.width() / self.columns.len().max(2) as f64);
        let labels = inside.take_bottom(small + 2.0);
        let has_figures =
            inside.height() >= 44.0 && self.columns.iter().all(|it| measure::mono_width(&it.figure, 13.0) < pitch);
        inside.take_top(if has_figures { small + 2.0 } else { 1.0 });
        inside = Rect::around(inside.centre(), pitch * self.columns.len() as f64, inside.height());
        for column in &self.columns {
            let (lane, id) = (inside.take_left(pitch), format!("{key}.{}", column.key));
            let bar =
                Rect { top: lane.bottom - (column.share * lane.height()).max(1.0), ..lane.inset(0.14 * pitch, 0.0) };
            let entry = origin.filter(|_| column.role == Role::Now).map_or(Entry::Grow(bar.at(0.5, 1.0)), Entry::Fly);
            marks.push(Mark::bar(format!("card-bar:{id}"), bar, column.role).entering(entry));
            let mut write = |part: &str, y: f64, words: &str, role: Role| {
                let (at, text) = (Point::new(lane.centre().x, y), vec![Span::mono(words, role)]);
                let text = Mark::text(format!("card-{part}:{id}"), at, Anchor::Middle, small, text).within(pitch - 1.0);
                marks.extend((text.bounds().width() <= pitch).then_some(text));
            };
            write("label", labels.centre().y + 1.0, &column.label, Role::Plain);
            if has_figures {
                write("figure", bar.top - small / 2.0 - 1.0, &column.figure, Role::Quiet);
            }
        }
        marks
    }
}
