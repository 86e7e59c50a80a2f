//! What can be said of any set of codewords: Kraft's sum, and whether its strings can be read in only one way.

use std::collections::BTreeSet;

/// The share of all bit strings that start with a codeword of this length.
pub fn share(length: usize) -> f64 {
    libm::exp2(-(length as f64))
}

/// No code whose sum is above 1 is uniquely decodable.
pub fn kraft(words: &[String]) -> f64 {
    words.iter().fold(0.0, |sum, word| sum + share(word.len()))
}

/// Two ways to cut bits into codewords that begin differently. One has run further than the other.
#[derive(Clone, Debug)]
pub struct Race {
    /// The race that this one continues. The first word of each reading has none.
    pub from: Option<usize>,
    /// The numbers of each reading's codewords.
    pub readings: [Vec<usize>; 2],
    /// The bits by which one leads. If there are none, both readings spell the same string.
    pub dangling: String,
}

/// The test of Sardinas and Patterson. A race starts wherever one codeword begins another, and goes on by any
/// codeword that fits the bits left dangling. Those can take only so many forms, so the list ends.
///
/// The list is empty if the code is prefix-free, and ends in a dead heat if the code is ambiguous.
pub fn races(words: &[String]) -> Vec<Race> {
    let (mut races, mut seen): (Vec<Race>, _) = (Vec::new(), BTreeSet::new());
    let pairs = (0..words.len()).flat_map(|short| (0..words.len()).map(move |long| (short, long)));
    let start = |(short, long): (usize, usize)| {
        let dangling = words[long].strip_prefix(&words[short]).filter(|_| short != long)?.to_owned();
        Some(Race { from: None, readings: [vec![short], vec![long]], dangling })
    };
    let mut found: Vec<Race> = pairs.filter_map(start).collect();
    for from in 0.. {
        for race in found.into_iter().filter(|race| seen.insert(race.dangling.clone())) {
            races.push(race);
            if is_ambiguous(&races) {
                return races;
            }
        }
        let Some(race) = races.get(from) else { break };
        let [first, second] = [0, 1].map(|reading| spelled(words, &race.readings[reading]).len());
        let go_on = |(number, word): (usize, &String)| {
            let dangling = race.dangling.strip_prefix(word).or(word.strip_prefix(&race.dangling))?.to_owned();
            let mut readings = race.readings.clone();
            readings[usize::from(second < first)].push(number);
            Some(Race { from: Some(from), readings, dangling })
        };
        found = words.iter().enumerate().filter_map(go_on).collect();
    }
    races
}

pub fn is_ambiguous(races: &[Race]) -> bool {
    races.last().is_some_and(|race| race.dangling.is_empty())
}

pub fn spelled(words: &[String], reading: &[usize]) -> String {
    reading.iter().map(|&number| words[number].as_str()).collect()
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;
    use crate::testing::seeded;

    fn ways_to_read(bits: &str, words: &[String]) -> usize {
        let rests = words.iter().filter_map(|word| bits.strip_prefix(word));
        usize::from(bits.is_empty()) + rests.map(|rest| ways_to_read(rest, words)).sum::<usize>()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_code_is_ambiguous_just_if_some_string_has_two_readings(words in vec("[01]{1,4}", 1..5)) {
            let races = races(&words);
            if is_ambiguous(&races) {
                let [first, second] = &races[races.len() - 1].readings;
                prop_assert!(first != second && spelled(&words, first) == spelled(&words, second));
            } else {
                let mut strings = (2..1 << 12).map(|number| format!("{number:b}"));
                prop_assert!(strings.all(|bits| ways_to_read(&bits[1..], &words) <= 1) && kraft(&words) <= 1.0);
            }
            let starts_another = |a: usize| (0..words.len()).any(|b| a != b && words[b].starts_with(&words[a]));
            prop_assert_eq!(races.is_empty(), !(0..words.len()).any(starts_another));
        }
    }
}
