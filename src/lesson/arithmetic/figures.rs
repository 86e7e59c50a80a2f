//! The intervals one under another, each a share of the one above made large, and the coder's window.

use super::{Arithmetic, timeline::State};
use crate::{
    codec::arithmetic::{Half, Interval, Shares, WINDOW},
    message::{Lang, Role, Span, Value, msg},
    scene::{Anchor, Canvas, Entry, Form, Item, Mark, Point, Rect, Row, Table, Topic, measure},
};

/// A narrower share is left as part of the bar behind it, unless it is the one that is taken.
const NARROWEST: f64 = 5.0;
/// Past this many bits, an interval's ends differ too far down to be written.
const DEEPEST: f64 = 24.0;

/// One interval, cut into shares.
pub struct Level {
    /// It is the interval before the symbol at this position.
    pub position: usize,
    /// The role of that symbol's share.
    pub taken: Role,
    /// How far along it the number lies, in decoding.
    pub number: Option<f64>,
}

/// An interval's two ends, as far as they are worth writing.
pub fn ends(lang: Lang, state: &State) -> Option<[String; 2]> {
    let places = (state.information() * std::f64::consts::LOG10_2) as usize + 3;
    let write = |place| lang.rounded(state.absolute(place), places);
    (state.information() <= DEEPEST).then(|| [state.interval.low, state.interval.high].map(write))
}

impl Arithmetic {
    pub(super) fn before(&self, position: usize) -> State {
        self.timeline.before(&self.course.coded.text, &self.shares, position)
    }

    fn bar_height(canvas: &Canvas) -> f64 {
        canvas.sized(26.0, 40.0)
    }

    /// How many levels fit, up to three.
    pub(super) fn levels_in(canvas: &Canvas, area: Rect) -> usize {
        ((area.height() / (Self::bar_height(canvas) + canvas.sized(30.0, 46.0))) as usize).clamp(1, 3)
    }

    /// Returns where the last level's taken share is.
    pub(super) fn draw_levels(&self, canvas: &mut Canvas, area: Rect, levels: &[Level]) -> Option<Point> {
        let (lang, height) = (canvas.lang, Self::bar_height(canvas));
        let pitch = (area.height() / Self::levels_in(canvas, area) as f64).min(110.0);
        let (mut table, mut above): (_, Option<Rect>) = (Table::headed(lang, "arithmetic.figure"), None);
        for (row, level) in levels.iter().enumerate() {
            let (position, top) = (level.position, area.top + row as f64 * pitch + 20.0);
            let (bar, state) = (Rect { top, bottom: top + height, ..area }, self.before(position));
            let entry = above.map_or(Entry::Fade, |share| Entry::Grow(share.centre()));
            for (side, share) in [0.0, 1.0].into_iter().zip(above.iter().cycle()) {
                let line = Mark::line(
                    format!("fan{side}:{position}"),
                    vec![share.at(side, 1.0), bar.at(side, 0.0).shifted(0.0, -18.0), bar.at(side, 0.0)],
                    1.5,
                    Role::Source,
                );
                canvas.add(line.dashed().entering(entry));
            }
            let words = ends(lang, &state).unwrap_or_else(|| {
                [lang.say(&msg!("arithmetic.width", bits = Value::Fixed(state.information(), 1))), String::new()]
            });
            for (side, (anchor, words)) in
                [0.0, 1.0].into_iter().zip([Anchor::Start, Anchor::End].into_iter().zip(&words))
            {
                let at = bar.at(side, 0.0).shifted(5.0 - 10.0 * side, -9.0);
                let end = Mark::text(
                    format!("end{side}:{position}"),
                    at,
                    anchor,
                    canvas.sized(14.0, 16.0),
                    vec![Span::mono(words, Role::Plain)],
                );
                canvas.add(end.entering(entry));
            }
            let share = self.draw_shares(canvas, bar, level, entry);
            if let Some(along) = level.number {
                let ends = vec![bar.at(along, 0.0).shifted(0.0, -3.0), bar.at(along, 1.0).shifted(0.0, 7.0)];
                canvas.add(Mark::rule(format!("number:{position}"), ends, false, Role::Literal).entering(entry));
            }
            let symbol =
                if level.taken == Role::Plain { String::new() } else { self.course.coded.text.glyph_at(position) };
            table.rows.push(Row::new([&words[..], &[symbol]].concat(), Role::Plain, None));
            above = Some(share);
        }
        canvas.describe(table);
        above.map(Rect::centre)
    }

    /// Returns the room of the level's own symbol.
    fn draw_shares(&self, canvas: &mut Canvas, bar: Rect, level: &Level, entry: Entry) -> Rect {
        let (position, size, text) = (level.position, canvas.sized(15.0, 21.0), &self.course.coded.text);
        let (shares, taken): (&Shares, _) = self.share(position.min(text.len() - 1));
        let room = |place: usize| {
            let [left, right] =
                [place, place + 1].map(|bound| bar.at(shares.bounds[bound] as f64 / shares.total() as f64, 0.0).x);
            Rect { left, right, ..bar }
        };
        canvas.add(Mark::cell(
            format!("interval:{position}"),
            bar,
            size,
            Item { role: Role::Done, entry: Some(entry), ..Item::default() },
        ));
        let is_taken = |place: usize| place == taken && level.taken != Role::Plain;
        let wide = (0..shares.symbols.len()).filter(|&place| !is_taken(place) && room(place).width() >= NARROWEST);
        for place in wide.chain(Some(taken).filter(|&place| is_taken(place))) {
            let (symbol, role) = (shares.symbols[place], if is_taken(place) { level.taken } else { Role::Plain });
            let (room, glyph) = (
                Rect::around(room(place).centre(), room(place).width().max(3.0), bar.height()),
                text.alphabet.glyph(symbol),
            );
            let mut item = Item::new(&glyph, role, Topic::Node(symbol as usize).link());
            item.text.retain(|_| measure::mono_width(&glyph, 15.0) + 4.0 <= room.width());
            canvas.add(Mark::cell(format!("share{position}:{symbol}"), room, size, item).entering(entry));
        }
        room(taken)
    }
}

/// Draws the interval inside the window, with the half that holds it. Returns where that half is.
pub fn draw_window(canvas: &mut Canvas, mut band: Rect, interval: Interval, half: Option<Half>) -> Point {
    let (lang, mut table) = (canvas.lang, Table::headed(canvas.lang, "arithmetic.window"));
    canvas.caption_before("window-caption", &mut band, &table.title);
    let stretch = |low: u64, high: u64| {
        let [left, right] = [low, high].map(|place| band.at(place as f64 / WINDOW as f64, 0.0).x);
        Rect { left, right: right.max(left + 2.0), ..band }
    };
    for (bit, low) in [("0", 0), ("1", WINDOW / 2)] {
        let mut room = stretch(low, low + WINDOW / 2);
        canvas.add(Mark::boxed(format!("half:{bit}"), Form::Band, room, Role::Plain));
        let text = vec![Span::mono(bit, Role::Quiet)];
        canvas.add(Mark::text(
            format!("half-bit:{bit}"),
            room.take_bottom(band.height() - 13.0).centre(),
            Anchor::Middle,
            canvas.sized(14.0, 18.0),
            text,
        ));
    }
    let held = stretch(interval.low, interval.high);
    canvas.add(Mark::bar("held", Rect { top: band.top + 3.0, bottom: band.top + 13.0, ..held }, Role::Source));
    let ring = half.map(|half| stretch(half.start(), half.start() + WINDOW / 2));
    ring.into_iter().for_each(|room| canvas.add(Mark::ring("doubled", room, 7.0, Role::Now)));
    let ends = [interval.low, interval.high].map(|place| lang.rounded(place as f64 / WINDOW as f64, 3));
    table.rows.push(Row::new(ends.to_vec(), Role::Plain, None));
    canvas.describe(table);
    ring.unwrap_or(held).centre()
}
