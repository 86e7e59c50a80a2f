//! Reads typed weights, such as `a:45 b:13`, `a:0.1 b:0.2` or `a=1/2 b=1/4`.
//!
//! All weights are put over one denominator, so they add and tie exactly.

use unicode_segmentation::UnicodeSegmentation;

use super::{
    glyph::excerpt,
    symbols::{Alphabet, Unit},
};
use crate::{
    error::{Code, Error, Result},
    message::{Value, msg},
};

/// Whole numbers up to here survive the trip to JavaScript.
const MAX_TOTAL: u64 = 1 << 53;

const MOST_WEIGHTS: usize = 100_000;

#[derive(Debug)]
pub struct Weights {
    pub alphabet: Alphabet,
    /// By symbol, each over `scale`.
    pub numerators: Vec<u64>,
    pub scale: Scale,
}

/// The denominator that a set of weights shares.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub denominator: u64,
    typed_as_fractions: bool,
}

impl Scale {
    pub const COUNTS: Self = Self { denominator: 1, typed_as_fractions: false };

    pub fn number(self, numerator: u64) -> f64 {
        numerator as f64 / self.denominator as f64
    }

    /// A weight as [`Weights::parse`] reads it.
    pub fn as_typed(self, numerator: u64) -> String {
        match self.show(numerator) {
            Value::Text(fraction) => fraction,
            _ => self.number(numerator).to_string(),
        }
    }

    /// A weight in the form in which the weights were typed.
    pub fn show(self, numerator: u64) -> Value {
        if numerator.is_multiple_of(self.denominator) {
            Value::Whole(numerator / self.denominator)
        } else if self.typed_as_fractions {
            let common = gcd(numerator, self.denominator);
            Value::Text(format!("{}/{}", numerator / common, self.denominator / common))
        } else {
            Value::Rounded(self.number(numerator), self.denominator.ilog10() as usize)
        }
    }
}

impl Weights {
    pub fn parse(typed: &str) -> Result<Self> {
        Self::parse_as("weights", typed)
    }

    /// A refusal names `option`.
    pub fn parse_as(option: &str, typed: &str) -> Result<Self> {
        let (mut alphabet, typed) = (Alphabet::new(Unit::Chars), typed.replace(" %", "%").replace("\u{a0}%", "%"));
        let mut fractions = Vec::new();
        let mut typed_as_fractions = false;
        let pairs = columns(&typed).map_or_else(|| pairs(option, &typed), Ok)?;
        if pairs.len() > MOST_WEIGHTS {
            let message = msg!("error.many", option = option, count = pairs.len(), most = MOST_WEIGHTS);
            return Err(Error::new(Code::TooLarge, message));
        }
        for (name, weight) in pairs {
            let refuse = |key: &'static str| {
                Error::bad_option(msg!(key, option = option, symbol = excerpt(name, 20), weight = excerpt(weight, 20)))
            };
            let fraction = parse_fraction(weight).filter(|&(numerator, _)| numerator > 0);
            fractions.push(fraction.ok_or_else(|| refuse("error.weights.number"))?);
            alphabet.has_names |= name.graphemes(true).nth(1).is_some();
            typed_as_fractions |= weight.contains('/');
            if alphabet.intern(name.as_bytes()) as usize + 1 != fractions.len() {
                return Err(refuse("error.weights.twice"));
            }
        }
        let (numerators, denominator) =
            over_one_denominator(&fractions).ok_or_else(|| Error::bad_option(msg!("error.weights.range")))?;
        Ok(Self { alphabet, numerators, scale: Scale { denominator, typed_as_fractions } })
    }
}

/// Writes names and weights so that [`Weights::parse`] reads them back.
pub fn write(pairs: &[(String, String)]) -> String {
    pairs.iter().map(|(name, weight)| format!("{name}:{weight}")).collect::<Vec<_>>().join(" ")
}

/// Each name with its weight, if every line is a row of two columns. A first row of headings is passed over.
fn columns(typed: &str) -> Option<Vec<(&str, &str)>> {
    fn row(line: &str, delimiter: char) -> Option<(&str, &str)> {
        let line = line.trim_end().trim_start_matches(|c| c == ' ' && delimiter == ' ');
        let (cut, _) = line.char_indices().skip(1).find(|&(_, c)| c == delimiter)?;
        let [name, weight] = [&line[..cut], &line[cut + 1..]].map(|cell| {
            let cell = if cell == " " { cell } else { cell.trim() };
            cell.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).unwrap_or(cell)
        });
        let is_pair = name.chars().skip(1).any(|c| matches!(c, ':' | '=')) || weight.contains([':', '=']);
        (!name.is_empty() && !is_pair).then_some((name, weight))
    }
    let is_number = |weight: &str| parse_fraction(weight).is_some();
    ['\t', ';', ' ', ','].into_iter().find_map(|delimiter| {
        let lines = typed.split(['\n', '\r']).filter(|line| !line.trim_matches([delimiter, ' ']).is_empty());
        let rows: Vec<_> = lines.map(|line| row(line, delimiter)).collect::<Option<_>>()?;
        let is_heading = |(name, weight): (&str, &str)| name.len() > 1 && !weight.contains(char::is_numeric);
        let rows = &rows[usize::from(is_heading(*rows.first()?))..];
        rows.iter().any(|row| is_number(row.1)).then(|| rows.to_vec())
    })
}

/// Each name with its weight. There may be spaces around the `:` or `=` between them.
fn pairs<'a>(option: &str, typed: &'a str) -> Result<Vec<(&'a str, &'a str)>> {
    let mut pairs = Vec::new();
    let mut rest = typed.trim();
    while let Some(first) = rest.chars().next() {
        // The first character always belongs to the name, so that `::3` weighs the colon.
        let after_first = first.len_utf8();
        let name_end = rest[after_first..].find(|c: char| c.is_whitespace() || matches!(c, ':' | '='));
        let (name, after_name) = rest.split_at(name_end.map_or(rest.len(), |end| end + after_first));
        let Some(after_sign) = after_name.trim_start().strip_prefix([':', '=']).map(str::trim_start) else {
            return Err(Error::bad_option(msg!("error.weights.pair", option = option, entry = excerpt(name, 20))));
        };
        let (weight, after_weight) = after_sign.split_at(weight_length(after_sign));
        pairs.push((name, weight));
        rest = after_weight.strip_prefix([',', ';']).unwrap_or(after_weight).trim_start();
    }
    Ok(pairs)
}

/// A comma ends a weight, unless it is a decimal comma.
fn weight_length(rest: &str) -> usize {
    let is_decimal_comma = |at: usize| {
        let after_digits = rest[at + 1..].trim_start_matches(|c: char| c.is_ascii_digit());
        after_digits.len() < rest.len() - at - 1 && !after_digits.starts_with([':', '='])
    };
    let ends = |&(at, c): &(usize, char)| c.is_whitespace() || c == ';' || (c == ',' && !is_decimal_comma(at));
    rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at)
}

/// A whole number, a decimal, a percentage or a fraction, as a numerator and a denominator.
pub(super) fn parse_fraction(weight: &str) -> Option<(u64, u64)> {
    if let Some((numerator, denominator)) = weight.split_once('/') {
        return Some((numerator.parse().ok()?, denominator.parse().ok().filter(|&d| d > 0)?));
    }
    let (number, extra_places) = weight.strip_suffix('%').map_or((weight, 0), |number| (number, 2));
    let (whole, decimals) = number.split_once(['.', ',']).unwrap_or((number, ""));
    // `1,000` is a thousand to some readers and one to others.
    let ambiguous = number.contains(',') && decimals.len() == 3 && !matches!(whole, "" | "0");
    let numerator = format!("{whole}{decimals}").parse().ok().filter(|_| !ambiguous)?;
    Some((numerator, 10_u64.checked_pow(u32::try_from(decimals.len()).ok()? + extra_places)?))
}

fn over_one_denominator(fractions: &[(u64, u64)]) -> Option<(Vec<u64>, u64)> {
    let common = fractions.iter().try_fold(1, |common, &(_, own)| own.checked_mul(common / gcd(common, own)))?;
    let numerators: Vec<u64> =
        fractions.iter().map(|&(numerator, own)| numerator.checked_mul(common / own)).collect::<Option<_>>()?;
    let total = numerators.iter().try_fold(0, |total: u64, &numerator| total.checked_add(numerator))?;
    (total <= MAX_TOTAL).then_some((numerators, common))
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_spellings_give_the_same_weights() {
        let pairs =
            ["a:0.5 b:.25", "a: 0,5; b: 0,25", "a=1/2,b=1/4", "a : 50%\nb : 25 %\n", "a:0.5, b:0.25", "a: .5\nb: .25"];
        let columns = [
            "a\t0,5\r\nb\t0,25\r\n",
            "symbol\tweight\na\t50%\n\t\nb\t25%",
            "a 0.5\n b  1/4",
            "a,0.5\nb,0.25",
            "\"a\";0,5\n\"b\";0,25",
        ];
        for typed in pairs.into_iter().chain(columns) {
            let weights = Weights::parse(typed).unwrap();
            let numbers: Vec<f64> = weights.numerators.iter().map(|&n| weights.scale.number(n)).collect();
            assert_eq!(numbers, [0.5, 0.25], "{typed}");
            assert_eq!(weights.alphabet.spelling(1), b"b", "{typed}");
        }
    }

    #[test]
    fn punctuation_and_digits_can_be_weighed() {
        let weights = Weights::parse("::1 ,:2 =:3 1:4,2:5").unwrap();
        assert_eq!(weights.alphabet.phrase(&[0, 1, 2, 3, 4], 5), ":,=12");
        assert_eq!(weights.numerators, [1, 2, 3, 4, 5]);
    }

    #[test]
    fn each_mistake_is_named() {
        let key = |typed| Weights::parse(typed).unwrap_err().message.key;
        assert_eq!(key("a:1 b"), "error.weights.pair");
        for typed in ["a:x", "a:-1", "a:0", "a:", "a:1/0", "a:1,000", "a:NaN"] {
            assert_eq!(key(typed), "error.weights.number", "{typed}");
        }
        assert_eq!(key("a:1 a:2"), "error.weights.twice");
        assert_eq!(key("a:9999999999 b:0.0000000001"), "error.weights.range");
    }
}
