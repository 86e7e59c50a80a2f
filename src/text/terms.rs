//! Finds the words of a document: runs of letters, digits and marks, in any script.

use std::ops::Range;

use super::symbols::graphemes;

/// Where each word lies in the document. HTML tags and entities hold none.
pub fn words(document: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    let mut markup_end = 0;
    // A grapheme keeps a letter together with its accents.
    for (at, grapheme) in graphemes(document) {
        if at < markup_end {
            continue;
        }
        if let Some(length) = markup_length(&document.as_bytes()[at..]) {
            markup_end = at + length;
        } else if grapheme.starts_with(char::is_alphanumeric) {
            match words.last_mut() {
                Some(word) if word.end == at => word.end += grapheme.len(),
                _ => words.push(at..at + grapheme.len()),
            }
        }
    }
    words
}

/// The document's words in lower case.
pub fn terms(document: &str) -> impl Iterator<Item = String> {
    words(document).into_iter().map(|word| document[word].to_lowercase())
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
        let found: Vec<String> = terms("A Cafe\u{301}, x2! ДОМ हिन्दी 😀").collect();
        assert_eq!(found, ["a", "cafe\u{301}", "x2", "дом", "हिन्दी"]);
    }

    #[test]
    fn markup_gives_no_terms_but_a_comparison_does() {
        let found: Vec<String> = terms("<p class=\"x\">salt&amp;oil</p> a < b, R&D").collect();
        assert_eq!(found, ["salt", "oil", "a", "b", "r", "d"]);
    }
}
