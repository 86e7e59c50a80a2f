//! Numbers as each language writes them.

use super::Lang;

/// How many of these places are left once trailing zeros are dropped.
pub(super) fn needed_places(number: f64, places: usize) -> usize {
    let digits = format!("{number:.places$}");
    places - digits.bytes().rev().take(places).take_while(|&digit| digit == b'0').count()
}

impl Lang {
    pub fn whole(self, number: usize) -> String {
        self.punctuate(&number.to_string())
    }

    pub fn fixed(self, number: f64, places: usize) -> String {
        let digits = format!("{:.places$}", number.abs());
        let is_zero = digits.bytes().all(|digit| matches!(digit, b'0' | b'.'));
        let sign = if number < 0.0 && !is_zero { "−" } else { "" };
        format!("{sign}{}", self.punctuate(&digits))
    }

    /// Like [`Lang::fixed`], without trailing zeros.
    pub fn rounded(self, number: f64, places: usize) -> String {
        self.fixed(number, needed_places(number, places))
    }

    pub(super) fn punctuate(self, digits: &str) -> String {
        // Spanish leaves a number of four digits ungrouped.
        let (group, point, shortest_grouped) = match self {
            Self::En => (',', '.', 4),
            Self::Pt => ('.', ',', 4),
            Self::Es => ('.', ',', 5),
        };
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut written = String::new();
        for (index, digit) in whole.char_indices() {
            if index > 0 && (whole.len() - index) % 3 == 0 && whole.len() >= shortest_grouped {
                written.push(group);
            }
            written.push(digit);
        }
        if !fraction.is_empty() {
            written.push(point);
            written.push_str(fraction);
        }
        written
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Value;

    #[test]
    fn each_language_groups_digits_its_own_way() {
        assert_eq!(Lang::ALL.map(|lang| lang.fixed(1234.5, 2)), ["1,234.50", "1.234,50", "1234,50"]);
        assert_eq!(Lang::ALL.map(|lang| lang.whole(1_234_567)), ["1,234,567", "1.234.567", "1.234.567"]);
    }

    #[test]
    fn a_change_has_the_places_that_show_it() {
        let written = |before, after| Value::change(before, after).map(|value| Lang::En.value(&value)).join(" ");
        assert_eq!(written(7.312, 7.3), "7.31 7.30");
        assert_eq!(written(7.3012, 7.3004), "7.301 7.300");
        assert_eq!(written(1520.4, 1520.1), "1,520.4 1,520.1");
        assert_eq!(written(20.0, 10.0), "20 10");
        assert_eq!(written(2.5, 2.5), "2.5 2.5");
    }

    #[test]
    fn rounding_drops_zeros_and_never_gives_minus_zero() {
        let written = [100.0, 2.5, -0.001, -0.256].map(|number| Lang::En.rounded(number, 2));
        assert_eq!(written, ["100", "2.5", "0", "−0.26"]);
    }
}
