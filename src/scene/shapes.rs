//! The outlines of marks, as SVG path data.

use std::f64::consts::TAU;

use super::{Point, Rect};

/// A coordinate, to a tenth of a pixel.
pub fn number(value: f64) -> String {
    let tenths = (value * 10.0).round() as i64;
    let sign = if tenths < 0 { "-" } else { "" };
    format!("{sign}{}.{}", tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10)
}

fn pair(point: Point) -> String {
    format!("{},{}", number(point.x), number(point.y))
}

pub fn polyline(points: &[Point]) -> String {
    format!("M{}", points.iter().map(|&point| pair(point)).collect::<Vec<_>>().join(" "))
}

pub fn polygon(points: &[Point]) -> String {
    if points.is_empty() { String::new() } else { polyline(points) + "Z" }
}

/// A curve that rises from `start` to the height of `summit` and comes down on `tip`.
pub fn arch(start: Point, summit: Point, tip: Point) -> String {
    // A cubic curve reaches three quarters of the way to its control points.
    let control = |end: Point| pair(Point::new(end.x, end.y + (summit.y - end.y) / 0.75));
    format!("M{}C{} {} {}", pair(start), control(start), control(tip), pair(tip))
}

pub fn arrowhead(from: Point, tip: Point, length: f64) -> String {
    let back = (from - tip) * (length / (from - tip).length().max(f64::EPSILON));
    let side = Point::new(-back.y, back.x) * 0.5;
    polygon(&[tip, tip + back + side, tip + back - side])
}

/// Diagonal strokes across a rectangle.
pub fn hatching(rect: Rect) -> String {
    const SPACING: f64 = 6.0;
    let strokes = (1..((rect.width() + rect.height()) / SPACING).ceil() as usize).map(|stroke| {
        let reach = stroke as f64 * SPACING;
        let (across, down) = (reach.min(rect.width()), reach.min(rect.height()));
        polyline(&[
            Point::new(rect.left + across, rect.top + reach - across),
            Point::new(rect.left + reach - down, rect.top + down),
        ])
    });
    strokes.collect()
}

/// The shape that tells a cluster from the others without its colour. `None` is a circle.
pub fn cluster_shape(cluster: u8, centre: Point, radius: f64) -> Option<String> {
    // The number of corners, the turn to the first, and how far out the even and odd ones lie.
    let (corners, turn, reach) = match cluster % 7 {
        0 => return None,
        1 => (4, 0.125, [1.25, 1.25]),
        2 => (3, 0.0, [1.45, 1.45]),
        3 => (4, 0.0, [1.3, 1.3]),
        4 => (3, 0.5, [1.45, 1.45]),
        5 => (10, 0.0, [1.45, 0.8]),
        _ => (6, 0.25, [1.15, 1.15]),
    };
    let corner = |index: usize| {
        let (sin, cos) = libm::sincos(TAU * (turn + index as f64 / corners as f64));
        centre + Point::new(sin, -cos) * (radius * reach[index % 2])
    };
    Some(polygon(&(0..corners).map(corner).collect::<Vec<_>>()))
}

/// The part of `bounds` that is nearer to `centre` than to any of the others.
pub fn region(bounds: Rect, centre: Point, others: &[Point]) -> Vec<Point> {
    let mut corners = vec![bounds.at(0.0, 0.0), bounds.at(1.0, 0.0), bounds.at(1.0, 1.0), bounds.at(0.0, 1.0)];
    for &other in others {
        let beyond = |point: Point| (point - centre.towards(other, 0.5)).dot(other - centre);
        let mut clipped = Vec::new();
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            if beyond(from) <= 0.0 {
                clipped.push(from);
            }
            if beyond(from) * beyond(to) < 0.0 {
                clipped.push(from.towards(to, beyond(from) / (beyond(from) - beyond(to))));
            }
        }
        corners = clipped;
    }
    corners
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_centres_share_the_bounds_along_their_bisector() {
        let left = region(Rect::sized(0.0, 0.0, 10.0, 4.0), Point::new(1.0, 2.0), &[Point::new(5.0, 2.0)]);
        assert_eq!(polygon(&left), "M0.0,0.0 3.0,0.0 3.0,4.0 0.0,4.0Z");
        assert_eq!(number(-0.26), "-0.3");
    }
}
