//! The lessons as a short course.

use super::Kind;

/// Each part, whose title is the message `course.` and its name, with its lessons in the order to take them in.
pub const PARTS: [(&str, &[&str]); 4] = [
    ("codes", &["huffman", "entropy", "adaptive", "arithmetic"]),
    ("repeats", &["lz77", "lz78", "lzw", "deflate"]),
    ("choosing", &["markov", "search", "compare"]),
    ("groups", &["kmeans", "partition", "messages"]),
];

pub fn in_order() -> impl Iterator<Item = &'static Kind> {
    PARTS.iter().flat_map(|(_, lessons)| *lessons).filter_map(|name| Kind::named(name))
}

pub fn after(kind: &Kind) -> Option<&'static Kind> {
    in_order().skip_while(|other| other.name != kind.name).nth(1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::LESSONS;

    #[test]
    fn following_the_pointers_from_the_first_lesson_visits_each_once() {
        let mut visited: Vec<&str> =
            std::iter::successors(Some(LESSONS[0]), |kind| after(kind)).take(99).map(|kind| kind.name).collect();
        let mut all = LESSONS.map(|kind| kind.name);
        visited.sort_unstable();
        all.sort_unstable();
        assert_eq!(visited, all);
    }
}
