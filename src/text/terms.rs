//! Finds the words of a document: runs of letters, digits and marks, in any script.

use std::{borrow::Cow, ops::Range};

use super::symbols::run_at;

/// Where each word lies in the document. HTML tags and entities hold none.
pub fn words(document: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    while start < document.len() {
        let (end, is_word) = run_at(document, start);
        if is_word {
            words.push(start..end);
            start = end;
        }
        // Markup starts between two words, and may reach past the next.
        while start < end {
            start += markup_length(&document.as_bytes()[start..]).unwrap_or(1);
        }
    }
    words
}

/// The document's words in lower case.
pub fn terms(document: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let is_lower = |word: &str| word.bytes().all(|byte| byte.is_ascii_lowercase());
    let words = words(document).into_iter().map(|word| &document[word]);
    words.map(move |word| if is_lower(word) { word.into() } else { word.to_lowercase().into() })
}

/// The length of the tag or entity that `rest` starts with.
fn markup_length(rest: &[u8]) -> Option<usize> {
    let (close, inside): (u8, fn(&u8) -> bool) = match rest {
        [b'<', b'/' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..] => (b'>', |byte| !b"<>".contains(byte)),
        [b'&', ..] => (b';', |byte| byte.is_ascii_alphanumeric() || *byte == b'#'),
        _ => return None,
    };
    let end = 1 + rest[1..].iter().take_while(|byte| inside(byte)).count();
    (rest.get(end) == Some(&close)).then_some(end + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_are_lower_cased_words_in_any_script() {
        let found: Vec<_> = terms("A Cafe\u{301}, x2! ДОМ हिन्दी 😀").collect();
        assert_eq!(found, ["a", "cafe\u{301}", "x2", "дом", "हिन्दी"]);
    }

    #[test]
    fn markup_gives_no_terms_but_a_comparison_does() {
        let found: Vec<_> = terms("<p class=\"x\">salt&amp;oil</p> a < b, R&D").collect();
        assert_eq!(found, ["salt", "oil", "a", "b", "r", "d"]);
    }
}
