//! Reads and writes typed points, such as `0,0 1,2` or `(0, 0) (1, 2)`.

use super::glyph::excerpt;
use crate::{
    error::{Error, Result},
    message::msg,
};

pub type Xy = [f64; 2];

/// Keeps squared distances far from overflow, and the axes' labels short.
const MAX_COORDINATE: u64 = 1_000_000_000;

/// Reads the points of the option named `option`.
pub fn parse(option: &str, typed: &str) -> Result<Vec<Xy>> {
    let spaced = typed.replace(['(', ')', '[', ']', ';'], "\n").replace('−', "-");
    let mut points = Vec::new();
    for line in spaced.lines() {
        let tight = line.split(',').map(str::trim).collect::<Vec<_>>().join(",");
        let mut entries: Vec<String> = tight.trim_matches(',').split_whitespace().map(Into::into).collect();
        if entries.len() == 2 && !tight.contains(',') {
            // Two columns of a spreadsheet.
            entries = vec![entries.join(",")];
        }
        for entry in entries {
            points.push(parse_point(&entry).ok_or_else(|| {
                let entry = excerpt(&entry, 24);
                Error::bad_option(msg!("error.points", option = option, entry = entry, limit = MAX_COORDINATE))
            })?);
        }
    }
    Ok(points)
}

fn parse_point(entry: &str) -> Option<Xy> {
    let coordinate = |typed: &str| typed.parse().ok().filter(|n: &f64| n.abs() <= MAX_COORDINATE as f64);
    let (x, y) = entry.split_once(',')?;
    Some([coordinate(x)?, coordinate(y)?])
}

/// Writes points so that [`parse`] reads them back, to `places` decimal places.
pub fn write(points: &[Xy], places: usize) -> String {
    let scale = 10_f64.powi(places as i32);
    // Adding zero turns −0 into 0.
    let round = |number: f64| (number * scale).round() / scale + 0.0;
    points.iter().map(|&[x, y]| format!("{},{}", round(x), round(y))).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_give_the_same_points() {
        for typed in ["1,2 -3,4.5", "(1, 2), (−3, 4.5)", "1\t2\n-3\t4.5\n", "[[1,2],[-3,4.5]]", "1, 2; -3, 4.5"] {
            assert_eq!(parse("points", typed).unwrap(), [[1.0, 2.0], [-3.0, 4.5]], "{typed}");
        }
    }

    #[test]
    fn a_bad_point_is_quoted() {
        for bad in ["3", "1,2,3", "a,b", "NaN,1", "inf,1", "1e300,0"] {
            let message = parse("centres", &format!("0,0 {bad}")).unwrap_err().to_string();
            assert!(message.contains(bad) && message.contains("centres"), "{message}");
        }
    }

    #[test]
    fn written_points_are_rounded() {
        assert_eq!(write(&[[0.30000001, -0.001], [2.0, 1.256]], 2), "0.3,0 2,1.26");
    }
}
