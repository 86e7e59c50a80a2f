//! Splits a text into documents.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    Lines,
    Paragraphs,
    Sentences,
}

impl Split {
    /// Sentences in a single line, paragraphs in hard-wrapped prose, and otherwise lines.
    pub fn suited_to(text: &str) -> Self {
        if !text.trim().contains('\n') {
            Self::Sentences
        } else if is_hard_wrapped(text) {
            Self::Paragraphs
        } else {
            Self::Lines
        }
    }

    /// Where each document lies in the text. None is blank.
    pub fn apply(self, text: &str) -> Vec<Range<usize>> {
        let mut ends = match self {
            Self::Lines => line_ends(text, |_| true),
            Self::Paragraphs => line_ends(text, |line| line.trim().is_empty()),
            Self::Sentences => sentence_ends(text),
        };
        ends.push(text.len());
        let mut start = 0;
        let trimmed = ends.into_iter().map(|end| {
            let from = end - text[start..end].trim_start().len();
            start = end;
            from..from + text[from..end].trim_end().len()
        });
        trimmed.filter(|range| !range.is_empty()).collect()
    }
}

fn line_ends(text: &str, ends_document: fn(&str) -> bool) -> Vec<usize> {
    let mut end = 0;
    let ends = text.split_inclusive('\n').filter_map(|line| {
        end += line.len();
        ends_document(line).then_some(end)
    });
    ends.collect()
}

fn sentence_ends(text: &str) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut end = 0;
    for word in text.split_inclusive(|c: char| c.is_whitespace() || "。！？".contains(c)) {
        end += word.len();
        if ends_sentence(word.trim_end()) {
            ends.push(end);
        }
    }
    ends
}

fn ends_sentence(word: &str) -> bool {
    const ABBREVIATIONS: [&str; 11] =
        ["Mr.", "Mrs.", "Ms.", "Dr.", "Dra.", "Sr.", "Sra.", "Prof.", "St.", "e.g.", "i.e."];
    let word = word.trim_end_matches(['"', '\'', '”', '’', '»', ')']);
    word.ends_with(['.', '!', '?', '…', '。', '！', '？', '؟', '।']) && !ABBREVIATIONS.contains(&word)
}

/// Whether there are paragraphs, in which most line breaks cut a long line in mid-sentence.
fn is_hard_wrapped(text: &str) -> bool {
    const SHORTEST_WRAPPED_LINE: usize = 25;
    let paragraphs = Split::Paragraphs.apply(text);
    let (mut breaks, mut wraps) = (0, 0);
    for paragraph in &paragraphs {
        for line in text[paragraph.clone()].lines().rev().skip(1).map(str::trim_end) {
            breaks += 1;
            wraps += usize::from(line.len() >= SHORTEST_WRAPPED_LINE && !ends_sentence(line));
        }
    }
    paragraphs.len() > 1 && 2 * wraps > breaks
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(text: &str) -> Vec<&str> {
        Split::suited_to(text).apply(text).into_iter().map(|range| &text[range]).collect()
    }

    #[test]
    fn one_line_splits_into_sentences() {
        let sentences = ["Dr. Li paid 3.50.", "why?", "“Because!”", "猫がいる。", "犬も"];
        assert_eq!(split("Dr. Li paid 3.50. why? “Because!” 猫がいる。犬も\n"), sentences);
    }

    #[test]
    fn a_list_splits_into_lines_even_with_gaps() {
        assert_eq!(split("red fox\r\nblue jay\n\n grey owl \n"), ["red fox", "blue jay", "grey owl"]);
    }

    #[test]
    fn wrapped_prose_splits_into_paragraphs() {
        let first = "The tide came in over the flats and\nnobody saw it.";
        let second = "By morning the boats had drifted to\nthe far bank.";
        assert_eq!(split(&format!("{first}\n \n\n{second}\n")), [first, second]);
    }
}
