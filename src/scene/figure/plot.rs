//! The frame of a scatter plot. Both axes have one scale, so that what looks nearest is nearest.

use serde::{Deserialize, Serialize};

use crate::{
    message::Role,
    scene::{Anchor, Canvas, Mark, Point, Rect},
    text::points::Xy,
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    pub area: Rect,
    /// The coordinates at the middle of the area.
    middle: Xy,
    /// Pixels for one unit.
    scale: f64,
}

impl Plot {
    /// A plot that shows all these points, well inside `area`.
    pub fn fitting(area: Rect, points: &mut dyn Iterator<Item = Xy>) -> Self {
        let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
        for point in points {
            (low, high) =
                ([0, 1].map(|axis| low[axis].min(point[axis])), [0, 1].map(|axis| high[axis].max(point[axis])));
        }
        let inner = area.inset(26.0, 26.0);
        let units_a_pixel = ((high[0] - low[0]) / inner.width()).max((high[1] - low[1]) / inner.height());
        let scale = if units_a_pixel > 1e-9 { 1.0 / units_a_pixel } else { inner.height() / 2.0 };
        Self { area, middle: [0, 1].map(|axis| (low[axis] + high[axis]) / 2.0), scale }
    }

    /// A plot whose y runs from 0 at the bottom of `area` to `top`.
    pub fn upright(area: Rect, top: f64) -> Self {
        Self { area, middle: [0.0, top / 2.0], scale: area.height() / top }
    }

    pub fn place(&self, [x, y]: Xy) -> Point {
        self.area.centre().shifted((x - self.middle[0]) * self.scale, (self.middle[1] - y) * self.scale)
    }

    pub fn coordinates(&self, place: Point) -> Xy {
        let offset = (place - self.area.centre()) * (1.0 / self.scale);
        [self.middle[0] + offset.x, self.middle[1] - offset.y]
    }

    /// How many decimal places tell apart two points a few pixels from each other.
    pub fn decimal_places(&self) -> usize {
        libm::log10(self.scale / 8.0).ceil().max(0.0) as usize
    }

    /// The smallest of 1, 2, 5, 10, 20 and so on, or their tenths, that takes this many pixels.
    fn round_step(&self, pixels: f64) -> f64 {
        let least = pixels / self.scale;
        let power = libm::exp10(libm::log10(least).floor());
        [1.0, 2.0, 5.0].into_iter().map(|digit| digit * power).find(|&step| step >= least).unwrap_or(10.0 * power)
    }

    /// Draws grid lines, with their coordinates along the left and the bottom.
    pub fn draw_grid(&self, canvas: &mut Canvas) {
        let step = self.round_step(44.0);
        let (low, high) = (self.coordinates(self.area.at(0.0, 1.0)), self.coordinates(self.area.at(1.0, 0.0)));
        for axis in [0, 1] {
            for tick in (low[axis] / step).ceil() as i64..=(high[axis] / step).floor() as i64 {
                let coordinate = tick as f64 * step;
                let at = self.place([coordinate; 2]);
                let (ends, anchor, label_at) = if axis == 0 {
                    let foot = Point::new(at.x, self.area.bottom);
                    (vec![Point::new(at.x, self.area.top), foot], Anchor::Middle, foot.shifted(0.0, -13.0))
                } else {
                    let foot = Point::new(self.area.left, at.y);
                    (vec![foot, Point::new(self.area.right, at.y)], Anchor::Start, foot.shifted(7.0, 0.0))
                };
                canvas.add(Mark::line(
                    format!("grid{axis}:{tick}"),
                    ends,
                    1.0,
                    if tick == 0 { Role::Plain } else { Role::Quiet },
                ));
                let words = canvas.lang.rounded(coordinate, self.decimal_places());
                let label = Mark::label(format!("tick{axis}:{tick}"), label_at, anchor, 14.0, &words, Role::Quiet);
                if [label.bounds().at(0.0, 0.0), label.bounds().at(1.0, 1.0)]
                    .iter()
                    .all(|&corner| self.area.inset(6.0, 5.0).contains(corner))
                {
                    canvas.place(label, &[label_at]);
                }
            }
        }
    }

    /// At most `most` of the points. Where there are more, one stands for all that share a small square.
    pub fn thin(&self, points: &[Xy], most: usize) -> Vec<usize> {
        let mut kept: Vec<usize> = (0..points.len()).collect();
        let mut side = 2.0;
        while kept.len() > most {
            let across = (self.area.width() / side) as usize + 1;
            let mut taken = vec![false; across * ((self.area.height() / side) as usize + 1)];
            kept.retain(|&point| {
                let offset = (self.area.clamp(self.place(points[point])) - self.area.at(0.0, 0.0)) * (1.0 / side);
                !std::mem::replace(&mut taken[offset.y as usize * across + offset.x as usize], true)
            });
            side *= 1.3;
        }
        kept
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_gives_back_its_coordinates_and_y_points_up() {
        let plot = Plot::fitting(Rect::sized(0.0, 0.0, 452.0, 152.0), &mut [[0.0, 0.0], [10.0, 10.0]].into_iter());
        assert_eq!(plot.place([10.0, 10.0]), Point::new(276.0, 26.0));
        assert_eq!(plot.coordinates(Point::new(176.0, 126.0)), [0.0, 0.0]);
    }

    #[test]
    fn thinning_keeps_the_outlier() {
        let mut points = vec![[0.0, 0.0]; 500];
        points.push([9.0, 9.0]);
        let plot = Plot::fitting(Rect::sized(0.0, 0.0, 300.0, 300.0), &mut points.iter().copied());
        assert_eq!(plot.thin(&points, 100), [0, 500]);
    }
}
