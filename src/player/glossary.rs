//! The glossary, and where its terms stand in a sentence.
//!
//! A term's message is its title, the word that links to it, and its meaning, with ` | ` between them.

use std::ops::Range;

use crate::message::Lang;

pub const TERMS: [&str; 16] = [
    "symbol",
    "payload",
    "model",
    "prefix",
    "entropy",
    "leaf",
    "canonical",
    "token",
    "literal",
    "window",
    "trie",
    "state",
    "bic",
    "inertia",
    "idf",
    "crc",
];

/// The commonest terms are listed, but a link at each would only be noise.
const UNLINKED: usize = 1;

/// The title, the word and the meaning.
pub fn entry(lang: Lang, term: usize) -> [&'static str; 3] {
    let mut parts = lang.word(&format!("glossary.{}", TERMS[term])).split(" | ");
    [(); 3].map(|()| parts.next().unwrap_or_default())
}

/// The first term in some prose, with the whole word that it is or whose singular it is.
pub fn find(lang: Lang, prose: &str) -> Option<(usize, Range<usize>)> {
    let place = |term: usize| {
        let word = entry(lang, term)[1];
        let whole = |(start, _): (usize, &str)| {
            let end = prose[start + word.len()..]
                .find(|c: char| !c.is_alphabetic())
                .map_or(prose.len(), |more| start + word.len() + more);
            let is_word = ["", "s", "es"].contains(&&prose[start + word.len()..end])
                && !prose[..start].ends_with(char::is_alphabetic);
            is_word.then_some((term, start..end))
        };
        prose.match_indices(word).find_map(whole)
    };
    (UNLINKED..TERMS.len()).filter_map(place).min_by_key(|(_, place)| place.start)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_is_found_as_a_whole_word_or_its_plural() {
        assert_eq!(find(Lang::En, "A statement on tokens in a window."), Some((7, 15..21)));
        assert_eq!(find(Lang::En, "It tried each symbol."), None);
        assert!(Lang::ALL.iter().all(|&lang| (0..TERMS.len()).all(|term| !entry(lang, term).contains(&""))));
    }
}
