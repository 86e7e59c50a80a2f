//! A chart of several named lines over the same labelled places.

use crate::{
    message::{Role, Span},
    scene::{Anchor, Canvas, Entry, Form, Mark, Point, Rect, Row, Table, Topic},
};

pub struct Series {
    pub name: String,
    pub role: Role,
    /// One for each place, where there is one.
    pub values: Vec<Option<f64>>,
}

pub struct Lines<'a> {
    /// The key of its title and of its table's first column.
    pub heading: &'static str,
    pub places: &'a [String],
    pub series: &'a [Series],
    /// Whether equal heights stand for equal factors. The values are then above 0.
    pub is_logarithmic: bool,
}

impl Lines<'_> {
    pub fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let (lang, mut table, size) = (canvas.lang, Table::headed(canvas.lang, self.heading), canvas.sized(14.0, 17.0));
        canvas.caption(self.heading, area.take_top(26.0), &table.title);
        let label =
            |key: String, anchor, words: &str, role| Mark::label(key, Point::default(), anchor, size, words, role);
        let widest = self
            .series
            .iter()
            .map(|line| label(String::new(), Anchor::Start, &line.name, line.role).bounds().width())
            .fold(0.0, f64::max);
        let (ticks, axis) = (area.take_bottom(size + 8.0), area.take_left(3.1 * size));
        let plot = area.take_left(area.width() - widest - 22.0).inset(12.0, 8.0);

        let scaled = |value: f64| if self.is_logarithmic { libm::log(value) } else { value };
        let all = || self.series.iter().flat_map(|line| line.values.iter().flatten().copied());
        let (low, high) = (all().fold(f64::MAX, f64::min), all().fold(f64::MIN, f64::max));
        let y = |value: f64| {
            plot.at(0.0, if high > low { (scaled(high) - scaled(value)) / (scaled(high) - scaled(low)) } else { 0.5 }).y
        };
        let x = |place: usize| {
            plot.at(if self.places.len() > 1 { place as f64 / (self.places.len() - 1) as f64 } else { 0.5 }, 0.0).x
        };
        for quarter in 0..=4 * usize::from(high > low) {
            let along = scaled(low) + (scaled(high) - scaled(low)) * quarter as f64 / 4.0;
            let value = if self.is_logarithmic { libm::exp(along) } else { along };
            let ends = [plot.left, plot.right].map(|x| Point::new(x, y(value)));
            canvas.add(Mark::line(format!("grid:{quarter}"), ends.to_vec(), 1.0, Role::Quiet));
            let words = lang.fixed(
                value,
                match high - low {
                    ..0.4 => 3,
                    _ if self.is_logarithmic => 2,
                    spread => usize::from(spread < 40.0),
                },
            );
            canvas.place(
                label(format!("grid-value:{quarter}"), Anchor::End, &words, Role::Quiet),
                &[Point::new(axis.right, y(value))],
            );
        }
        for (place, words) in self.places.iter().enumerate() {
            canvas.place(
                label(format!("{}-place:{place}", self.heading), Anchor::Middle, words, Role::Quiet),
                &[Point::new(x(place), ticks.centre().y + 3.0)],
            );
        }

        let mut ends = Vec::new();
        for (number, line) in self.series.iter().enumerate() {
            let points: Vec<Point> = line
                .values
                .iter()
                .enumerate()
                .filter_map(|(place, value)| Some(Point::new(x(place), y((*value)?))))
                .collect();
            let Some(&end) = points.last() else { continue };
            let (link, is_lit) = (Topic::Reading(number).link(), canvas.points_at(Topic::Reading(number)));
            for (nth, &at) in points.iter().enumerate() {
                let dot = Mark::new(
                    format!("reading{number}:{nth}"),
                    Form::Dot { hollow: false },
                    vec![at],
                    canvas.sized(3.6, 5.0),
                    line.role,
                );
                canvas.add(dot.linked(link).entering(Entry::Fly(points[0])));
            }
            canvas.add(
                Mark::line(format!("series:{number}"), points.clone(), 2.2, line.role)
                    .entering(Entry::Grow(points[0]))
                    .lit(is_lit),
            );
            ends.push((end, number));
            let cells = line.values.iter().map(|value| value.map(|value| lang.fixed(value, 3)).unwrap_or_default());
            table.rows.push(Row::new([line.name.clone()].into_iter().chain(cells).collect(), Role::Plain, None));
        }
        table.columns.extend_from_slice(self.places);
        canvas.describe(table);

        // The names stand in the order of their lines' ends, pushed apart as far as they must be.
        ends.sort_by(|a, b| a.0.y.total_cmp(&b.0.y));
        let (pitch, mut above) = (size + 2.0, f64::MIN);
        for (nth, &(end, number)) in ends.iter().enumerate() {
            above = end.y.min(plot.bottom - (ends.len() - 1 - nth) as f64 * pitch).max(above + pitch);
            let (line, at) = (&self.series[number], Point::new(area.left + 16.0, above));
            canvas
                .add(Mark::line(format!("leader:{number}"), vec![end, at.shifted(-3.0, 0.0)], 1.0, line.role).dashed());
            let name = Mark::text(
                format!("series-name:{number}"),
                at,
                Anchor::Start,
                size,
                vec![Span::prose(&line.name, line.role)],
            );
            canvas.add(name.linked(Topic::Reading(number).link()));
        }
    }
}
