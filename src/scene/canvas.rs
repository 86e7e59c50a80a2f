//! Collects the marks of a picture.

use super::{Anchor, Form, Mark, Picture, Point, Rect, Table, Topic, View, measure};
use crate::message::{Lang, Role, Span};

pub struct Canvas {
    pub view: View,
    pub lang: Lang,
    picture: Picture,
}

impl Canvas {
    pub fn new(view: &View) -> Self {
        let picture = Picture { width: view.width, height: view.height, ..Picture::default() };
        Self { view: *view, lang: view.lang, picture }
    }

    pub fn whole(&self) -> Rect {
        Rect::sized(0.0, 0.0, self.view.width, self.view.height)
    }

    /// The whole, less a margin.
    pub fn area(&self) -> Rect {
        self.whole().inset(if self.is_narrow() { 8.0 } else { 24.0 }, if self.is_short() { 6.0 } else { 14.0 })
    }

    pub fn is_narrow(&self) -> bool {
        self.view.width < 560.0
    }

    pub fn is_short(&self) -> bool {
        self.view.height < 380.0
    }

    /// One of two sizes, by whether there is room for the larger.
    pub fn sized(&self, small: f64, large: f64) -> f64 {
        if self.is_narrow() || self.is_short() { small } else { large }
    }

    pub fn points_at(&self, topic: Topic) -> bool {
        self.view.focus == Some(topic)
    }

    pub fn add(&mut self, mut mark: Mark) {
        mark.lit |= mark.link.is_some_and(|link| self.points_at(link.topic));
        self.picture.marks.push(mark);
    }

    /// Writes a caption along a band.
    pub fn caption(&mut self, key: &str, band: Rect, words: &str) {
        let size = self.sized(14.0, 16.0);
        self.add(Mark::label(key, band.at(0.0, 0.5), Anchor::Start, size, words, Role::Quiet).within(band.width()));
    }

    /// Writes a caption at the left of a band, and cuts its room off. Short ones all take the same room.
    pub fn caption_before(&mut self, key: &str, band: &mut Rect, words: &str) {
        let width = measure::width(&[Span::prose(words, Role::Quiet)], self.sized(14.0, 16.0)) + 4.0;
        self.caption(key, band.take_left(width.max(self.sized(54.0, 66.0))), words);
    }

    /// Adds a text at the first of its places that is clear of other labels, and best of dots too.
    /// A place is nudged onto the stage. With no clear place the text is left out.
    pub fn place(&mut self, label: Mark, places: &[Point]) {
        let mut label = label.within(self.view.width - 16.0);
        label.points[0] = Point::default();
        let extent = label.bounds();
        let stage = self.whole().inset(6.0, 6.0);
        let allowed = Rect::between(stage.at(0.0, 0.0) - extent.at(0.0, 0.0), stage.at(1.0, 1.0) - extent.at(1.0, 1.0));
        let is_dot = |mark: &Mark| mark.form == Form::Dot { hollow: false };
        let obstacles = self.picture.marks.iter().filter(|mark| !mark.text.is_empty() || is_dot(mark));
        let obstacles: Vec<(Rect, bool)> = obstacles.map(|mark| (mark.bounds(), is_dot(mark))).collect();
        let dots_covered = |at: Point| {
            let room = Rect::between(at + extent.at(0.0, 0.0), at + extent.at(1.0, 1.0)).inset(-4.0, -2.0);
            let mut hit = obstacles.iter().filter(|(bounds, _)| bounds.overlaps(room));
            hit.try_fold(0, |dots, &(_, is_dot)| is_dot.then_some(dots + 1))
        };
        let clear = places.iter().map(|&at| allowed.clamp(at)).filter_map(|at| Some((dots_covered(at)?, at)));
        if let Some((_, at)) = clear.min_by_key(|&(dots, _)| dots) {
            label.points[0] = at;
            self.add(label);
        }
    }

    /// Adds the table that says what a figure shows.
    pub fn describe(&mut self, table: Table) {
        self.picture.equivalents.push(table);
    }

    pub fn finish(self) -> Picture {
        let mut picture = self.picture;
        picture.marks = in_layers(picture.marks, Mark::layer);
        picture
    }
}

/// Orders things from back to front, and keeps their order within a layer.
pub(super) fn in_layers<T>(things: Vec<T>, layer: fn(&T) -> u8) -> Vec<T> {
    let mut layers: [Vec<T>; 8] = Default::default();
    things.into_iter().for_each(|thing| layers[usize::from(layer(&thing))].push(thing));
    layers.into_iter().flatten().collect()
}
