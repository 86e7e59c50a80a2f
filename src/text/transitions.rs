//! A typed Markov source over the digits, such as `0 22: 0.2 0.3 0.5; 1: 0.4 0.3 0.3; ?2: 0.1 0.4 0.5`.
//!
//! A row names the endings of its states, with `?` for any symbol, and then gives the chance of each digit.
//! A state belongs to the first row that names it.

use super::{glyph::excerpt, weights};
use crate::{
    error::{Code, Error, Result},
    message::{Value, msg},
};

const MOST_SYMBOLS: usize = 10;
const MOST_STATES: usize = 4096;

pub struct Row {
    pub endings: Vec<String>,
    pub chances: Vec<f64>,
}

/// A state's number has its symbols as digits, in the base of the alphabet's size.
pub struct Transitions {
    pub symbols: usize,
    pub order: usize,
    pub rows: Vec<Row>,
    /// Of rows with the same chances, the first stands for all.
    pub rows_of_states: Vec<usize>,
}

impl Transitions {
    /// A refusal names `option`.
    pub fn parse(option: &str, typed: &str) -> Result<Self> {
        let too_large = || msg!("error.source.large", option = option, symbols = MOST_SYMBOLS, states = MOST_STATES);
        let lines: Vec<&str> = typed.split([';', '\n']).map(str::trim).filter(|line| !line.is_empty()).collect();
        if lines.len() > MOST_STATES {
            return Err(Error::bad_option(too_large()));
        }
        let rows = lines.iter().map(|line| Row::parse(option, line)).collect::<Result<Vec<Row>>>()?;
        let symbols = rows.first().ok_or_else(|| Error::new(Code::EmptyInput, msg!("empty.source")))?.chances.len();
        let endings = || rows.iter().flat_map(|row| &row.endings);
        let order = endings().map(String::len).max().unwrap_or(0);
        let states =
            symbols.checked_pow(order as u32).filter(|&states| states <= MOST_STATES && symbols <= MOST_SYMBOLS);
        let states =
            states.filter(|_| endings().count() <= MOST_STATES).ok_or_else(|| Error::bad_option(too_large()))?;
        for (row, line) in rows.iter().zip(&lines) {
            let is_known = |letter: char| letter.to_digit(10).is_none_or(|digit| (digit as usize) < symbols);
            if row.chances.len() != symbols || !row.endings.concat().chars().all(is_known) {
                let (row, last) = (excerpt(line, 30), symbols - 1);
                return Err(Error::bad_option(msg!(
                    "error.source.symbols",
                    option = option,
                    row = row,
                    symbols = symbols,
                    last = last
                )));
            }
        }

        let row_of = |state: usize| {
            let digit = |place: usize| char::from(b'0' + (state / symbols.pow(place as u32) % symbols) as u8);
            let name: String = (0..order).rev().map(digit).collect();
            let ends = |ending: &String| ending.bytes().rev().zip(name.bytes().rev()).all(|(a, b)| a == b || a == b'?');
            let own = rows.iter().find(|row| row.endings.iter().any(ends));
            own.and_then(|own| rows.iter().position(|row| row.chances == own.chances))
                .ok_or_else(|| Error::bad_option(msg!("error.source.state", option = option, state = name)))
        };
        let rows_of_states = (0..states).map(row_of).collect::<Result<_>>()?;
        Ok(Self { symbols, order, rows, rows_of_states })
    }

    pub fn class_of(&self, state: usize) -> usize {
        self.rows_of_states[state]
    }

    /// The rows that some state belongs to.
    pub fn classes(&self) -> Vec<usize> {
        (0..self.rows.len()).filter(|row| self.rows_of_states.contains(row)).collect()
    }

    pub fn chances(&self, state: usize) -> &[f64] {
        &self.rows[self.class_of(state)].chances
    }

    pub fn state_after(&self, state: usize, symbol: usize) -> usize {
        (state * self.symbols + symbol) % self.rows_of_states.len()
    }
}

impl Row {
    fn parse(option: &str, line: &str) -> Result<Self> {
        let refuse = |key: &'static str, sum: f64| {
            Error::bad_option(msg!(key, option = option, row = excerpt(line, 30), sum = Value::Rounded(sum, 4)))
        };
        fn words(part: &str) -> impl Iterator<Item = &str> {
            part.split_whitespace().map(|word| word.trim_end_matches(','))
        }
        let read = || {
            let (endings, chances) = line.split_once([':', '\t'])?;
            let endings: Vec<String> = words(endings).flat_map(|word| word.split(',')).map(str::to_owned).collect();
            let chance = |word| weights::parse_fraction(word).map(|(part, whole)| part as f64 / whole as f64);
            let chances: Vec<f64> = words(chances).map(chance).collect::<Option<_>>()?;
            let is_ending = |ending: &String| {
                !ending.is_empty() && ending.bytes().all(|byte| byte.is_ascii_digit() || byte == b'?')
            };
            (!endings.is_empty() && endings.iter().all(is_ending) && chances.len() > 1).then_some((endings, chances))
        };
        let (endings, chances) = read().ok_or_else(|| refuse("error.source.row", 0.0))?;
        // Thirds may be typed as 0.33.
        match chances.iter().sum::<f64>() {
            sum if (sum - 1.0).abs() > 0.0101 => Err(refuse("error.source.sum", sum)),
            sum => Ok(Self { endings, chances: chances.iter().map(|chance| chance / sum).collect() }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_state_takes_the_first_row_that_names_it() {
        let table = Transitions::parse("source", "00: 1/2 1/2; 1?, 01: 0,25 75%\n?: 0 1").unwrap();
        assert_eq!((table.order, table.classes()), (2, vec![0, 1]));
        assert_eq!([0, 1, 2, 3].map(|state| table.chances(state)[0]), [0.5, 0.25, 0.25, 0.25]);
    }

    #[test]
    fn a_bad_table_is_refused_with_its_cause() {
        let key = |typed| Transitions::parse("source", typed).err().unwrap().message.key;
        assert_eq!(key("0 0.5 0.5"), "error.source.row");
        assert_eq!(key("0: 0.5 0.6"), "error.source.sum");
        assert_eq!(key("0: 0.5 0.5; 2: 0.5 0.5"), "error.source.symbols");
        assert_eq!(key("0: 0.5 0.5; 1: 0.5 0.2 0.3"), "error.source.symbols");
        assert_eq!(key("0: 0.5 0.5"), "error.source.state");
        assert_eq!(key("?????????????: 0.5 0.5"), "error.source.large");
    }
}
