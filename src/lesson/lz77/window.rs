//! The tape with the window on it, and the arc from a match back to its source.

use std::ops::Range;

use crate::{
    codec::lz77::Match,
    message::{Message, Role, msg},
    scene::{
        Anchor, Canvas, Entry, Form, Mark, Point, Rect,
        figure::{slots, tape::Tape},
    },
    text::symbols::Text,
};

/// How far the bands reach above and below the tape.
const LIP: f64 = 11.0;

pub struct Window {
    pub tape: Tape,
    /// The room above the tape, for the arc.
    sky: Rect,
}

impl Window {
    /// Lays out a tape that shows a match at `cursor`, its source and its surroundings.
    pub fn new(canvas: &Canvas, area: Rect, text: &Text, cursor: usize, found: Match) -> Self {
        let height = if canvas.is_short() { 42.0 } else { canvas.sized(48.0, 68.0) };
        let mut sky = Rect::around(area.centre(), area.width(), area.height().min(330.0));
        sky.take_bottom(LIP + if canvas.is_short() { 22.0 } else { 52.0 });
        let band = sky.take_bottom(height);
        let source = cursor - found.distance;
        let wanted = [cursor, source, cursor + found.length]
            .into_iter()
            .chain(slots::abreast([cursor, source], found.length + 1))
            .chain([source + 1, source.saturating_sub(1), source + 2]);
        // Two symbols of the window are shown for each of the look-ahead.
        let surroundings = (1..100)
            .flat_map(|away| [cursor.saturating_sub(2 * away - 1), cursor.saturating_sub(2 * away), cursor + away]);
        let tape = Tape::new(band, text, &mut wanted.chain(surroundings).chain(slots::around(cursor)));
        Self { sky: Rect { bottom: tape.row.top - LIP - 3.0, ..sky }, tape }
    }

    /// Frames some symbols, with a caption under them.
    pub fn band(&self, canvas: &mut Canvas, key: &str, places: Range<usize>, role: Role, caption: &Message) {
        let Some(span) = self.tape.span(places) else { return };
        canvas.add(Mark::boxed(key, Form::Band, span.inset(0.0, -LIP), role));
        let (size, below) = (canvas.sized(14.0, 18.0), span.at(0.5, 1.0).shifted(0.0, LIP));
        let label = Mark::label(format!("{key}-caption"), below, Anchor::Middle, size, &canvas.lang.say(caption), role);
        // A caption that is wider than its band leans away from the other one.
        let lean =
            (label.bounds().width() + 10.0 - span.width()).max(0.0) / if role == Role::Source { -2.0 } else { 2.0 };
        let rows = if canvas.is_short() { &[0.9][..] } else { &[1.0, 2.3] };
        let places: Vec<Point> =
            rows.iter().flat_map(|row| [lean, 0.0].map(|dx| below.shifted(dx, row * size))).collect();
        canvas.place(label, &places);
    }

    /// Draws the arc from a symbol back to its source.
    pub fn arc(&self, canvas: &mut Canvas, from: usize, distance: usize) {
        let (Some(start), Some(tip)) = (self.tape.cell(from), self.tape.cell(from - distance)) else { return };
        let [start, tip] = [start, tip].map(|cell| Point::new(cell.centre().x, self.sky.bottom));
        let size = canvas.sized(16.0, 22.0);
        let rise = (1.6 * size + 0.14 * (start.x - tip.x)).min(self.sky.height() - 1.4 * size);
        let summit = start.towards(tip, 0.5).shifted(0.0, -rise);
        canvas.add(
            Mark::new("arc", Form::Arc, vec![start, summit, tip], canvas.sized(2.5, 3.2), Role::Source)
                .entering(Entry::Grow(start)),
        );
        let words = canvas.lang.say(&msg!("lz77.note.back", distance = distance));
        let label = Mark::label("arc-label", summit, Anchor::Middle, size, &words, Role::Source).bold(true);
        canvas.place(label.entering(Entry::Grow(start)), &[summit.shifted(0.0, -0.8 * size)]);
    }

    /// Underlines a match's source, which shows how far an overlap runs.
    pub fn underline(&self, canvas: &mut Canvas, places: Range<usize>) {
        let Some(span) = self.tape.span(places).map(|span| span.inset(3.0, -5.5)) else { return };
        canvas.add(
            Mark::line("source", vec![span.at(0.0, 1.0), span.at(1.0, 1.0)], 4.0, Role::Source)
                .entering(Entry::Grow(span.at(0.0, 1.0))),
        );
    }

    /// Writes a word above some symbols, to the right of `clear_of`, where an arc may start.
    pub fn note(
        &self,
        canvas: &mut Canvas,
        key: &str,
        places: Range<usize>,
        clear_of: Option<usize>,
        words: &Message,
        role: Role,
    ) {
        let Some(span) = self.tape.span(places) else { return };
        let size = canvas.sized(15.0, 20.0);
        let label = Mark::label(key, span.centre(), Anchor::Middle, size, &canvas.lang.say(words), role).bold(true);
        let half = label.bounds().width() / 2.0;
        let least = clear_of.and_then(|place| self.tape.cell(place)).map_or(0.0, |cell| cell.centre().x + 7.0 + half);
        let at = Point::new(span.centre().x.max(least), self.sky.bottom - 0.6 * size);
        // At the tape's end there is no room beside the arc, so the word goes above it.
        let lift = if at.x + half > canvas.view.width - 6.0 { -2.0 * size } else { 0.0 };
        let places = [(0.0, 0.0), (0.5, 0.0), (1.0, 0.0), (1.5, 0.0), (0.0, -1.3), (0.0, -2.6)];
        let places = places.map(|(dx, dy)| at.shifted(dx * half, lift + dy * size));
        canvas.place(label, &places);
    }
}
