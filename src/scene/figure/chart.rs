//! A line chart of readings that are numbered in order.

use crate::{
    message::{Role, Span, Value},
    scene::{Anchor, Canvas, Entry, Form, Link, Mark, Panel, Point, Rect, Row, Table, View},
};

pub struct Chart<'a> {
    /// The key of its table's heading.
    pub heading: &'static str,
    /// The number of the first reading.
    pub first: usize,
    /// All the readings, which set the scale.
    pub readings: &'a [f64],
    /// How many of them are drawn.
    pub shown: usize,
    /// The reading to point out, with a word for it or else its value.
    pub current: Option<(usize, Option<&'a str>)>,
    pub link: &'a dyn Fn(usize) -> Link,
}

impl Chart<'_> {
    /// The chart, small, for beside the stage.
    pub fn panel(&self, view: &View) -> Panel {
        let mut canvas = Canvas::new(&View { width: Panel::WIDTH, height: 104.0, ..*view });
        let whole = canvas.whole();
        self.draw(&mut canvas, whole);
        Panel::Picture { title: Table::headed(view.lang, self.heading).title, picture: canvas.finish() }
    }

    pub fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let size = if area.height() > 110.0 { canvas.sized(15.0, 18.0) } else { 13.0 };
        let ticks = area.take_bottom(size + 8.0);
        area.take_top(size + 10.0);
        area = area.inset(size, 0.0);
        let highest = self.readings.iter().copied().fold(f64::EPSILON, f64::max);
        let across = |index: usize| (index as f64 + 0.5) / self.readings.len() as f64;
        let places: Vec<Point> =
            (0..self.shown).map(|index| area.at(across(index), 1.0 - self.readings[index] / highest)).collect();

        canvas.add(Mark::line("chart-axis", vec![area.at(0.0, 1.0), area.at(1.0, 1.0)], 1.0, Role::Plain));
        let every = (self.readings.len() as f64 * 2.4 * size / area.width()).ceil() as usize;
        for index in (0..self.readings.len()).step_by(every.max(1)) {
            let at = Point::new(area.at(across(index), 0.0).x, ticks.centre().y + 2.0);
            canvas.add(Mark::label(
                format!("chart-tick:{index}"),
                at,
                Anchor::Middle,
                size,
                &(self.first + index).to_string(),
                Role::Quiet,
            ));
        }
        if !places.is_empty() {
            canvas.add(Mark::line("chart-line", places.clone(), size / 6.0, Role::Plain));
        }

        let mut table = Table::headed(canvas.lang, self.heading);
        let is_current = |index| self.current.is_some_and(|(current, _)| current == index);
        let role = |index| if is_current(index) { Role::Now } else { Role::Plain };
        let values: Vec<String> =
            self.readings.iter().map(|&reading| canvas.lang.value(&Value::measure(reading))).collect();
        for (index, &at) in places.iter().enumerate() {
            let radius = size * if is_current(index) { 0.46 } else { 0.3 };
            let dot = Mark::new(format!("chart:{index}"), Form::Dot { hollow: false }, vec![at], radius, role(index));
            canvas.add(dot.linked((self.link)(index)).entering(Entry::Fly(places[index.saturating_sub(1)])));
            table.rows.push(Row::new(vec![(self.first + index).to_string(), values[index].clone()], role(index), None));
        }
        canvas.describe(table);

        // The current reading is labelled first, and the others where there is room.
        let others = (0..self.shown)
            .filter(|&index| !is_current(index) && (size > 13.0 || canvas.points_at((self.link)(index).topic)));
        let labelled: Vec<(usize, Option<&str>)> =
            self.current.into_iter().chain(others.map(|index| (index, None))).collect();
        for (index, word) in labelled {
            let text = vec![Span::prose(word.unwrap_or(&values[index]), role(index))];
            let label = Mark::text(format!("chart-value:{index}"), places[index], Anchor::Middle, size, text)
                .bold(is_current(index));
            let aside = label.bounds().width() / 2.0;
            canvas.place(label, &[aside, 0.0].map(|dx| places[index].shifted(dx, -size - 2.0)));
        }
    }
}
