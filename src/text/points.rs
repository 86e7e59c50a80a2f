//! Reads and writes typed points, such as `0,0 1,2` or `(0, 0) (1, 2)`.

use super::{MOST_DOCUMENTS, glyph::excerpt};
use crate::{
    error::{Code, Error, Result},
    message::msg,
};

pub type Xy = [f64; 2];

/// Keeps squared distances far from overflow, and the axes' labels short.
const MAX_COORDINATE: u64 = 1_000_000_000;

/// Reads the points of the option named `option`.
pub fn parse(option: &str, typed: &str) -> Result<Vec<Xy>> {
    let typed = typed.replace('−', "-");
    // Headings have letters, and no digit.
    let headings = typed
        .trim_start()
        .split_once('\n')
        .filter(|(first, _)| !first.contains(char::is_numeric) && first.contains(char::is_alphabetic));
    let mut points = Vec::new();
    for group in headings.map_or(&*typed, |(_, rest)| rest).split(['(', ')', '[', ']', '\n', '\r']) {
        if let Some(point) = parse_columns(group, &typed) {
            points.push(point);
            continue;
        }
        for part in group.split(';') {
            let tight = part.split(',').map(str::trim).collect::<Vec<_>>().join(",");
            let mut entries: Vec<String> = tight.trim_matches(',').split_whitespace().map(Into::into).collect();
            if entries.len() == 2 && !tight.contains(',') {
                entries = vec![entries.join(",")];
            }
            for entry in entries {
                points.push(parse_point(&entry).ok_or_else(|| {
                    let entry = excerpt(&entry, 24);
                    Error::bad_option(msg!("error.points", option = option, entry = entry, limit = MAX_COORDINATE))
                })?);
            }
        }
    }
    if points.len() > MOST_DOCUMENTS {
        let message = msg!("error.many", option = option, count = points.len(), most = MOST_DOCUMENTS);
        return Err(Error::new(Code::TooLarge, message));
    }
    Ok(points)
}

/// Two numbers on either side of a tab or a semicolon, which may have decimal commas. `1,2; 3,4` is two points,
/// unless it has round brackets or is one of several lines.
fn parse_columns(group: &str, whole: &str) -> Option<Xy> {
    let (x, y) = group.split_once(['\t', ';'])?;
    let is_a_list = || !group.contains('\t') && x.contains(',') && y.contains(',') && group.trim() == whole.trim();
    let [x, y] = [x, y].map(|cell| cell.trim().replace(',', "."));
    parse_point(&format!("{x},{y}")).filter(|_| !is_a_list())
}

fn parse_point(entry: &str) -> Option<Xy> {
    let coordinate = |typed: &str| typed.parse().ok().filter(|n: &f64| n.abs() <= MAX_COORDINATE as f64);
    let (x, y) = entry.split_once(',')?;
    Some([coordinate(x)?, coordinate(y)?])
}

/// Writes points so that [`parse`] reads them back, to `places` decimal places.
pub fn write(points: &[Xy], places: usize) -> String {
    points.iter().map(|&[x, y]| format!("{},{}", round(x, places), round(y, places))).collect::<Vec<_>>().join(" ")
}

pub fn round(number: f64, places: usize) -> f64 {
    let scale = 10_f64.powi(places as i32);
    // Adding zero turns −0 into 0.
    (number * scale).round() / scale + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_give_the_same_points() {
        let lists = ["1,2 -3,4.5", "(1, 2), (−3, 4.5)", "[[1,2],[-3,4.5]]", "1, 2; -3, 4.5", "(1; 2) (-3; 4,5)"];
        let columns =
            ["1\t2\n-3\t4.5\n", "x\ty\r\n1,0\t2,0\r\n-3\t4,5", "1,0;2,0\n-3;4,5", "x,y\n1,2\n-3,4.5", "1 2\n-3 4.5"];
        for typed in lists.into_iter().chain(columns) {
            assert_eq!(parse("points", typed).unwrap(), [[1.0, 2.0], [-3.0, 4.5]], "{typed}");
        }
    }

    #[test]
    fn a_semicolon_on_one_bare_line_sets_points_apart() {
        assert_eq!(parse("points", "1,2; 3,4").unwrap(), [[1.0, 2.0], [3.0, 4.0]]);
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
