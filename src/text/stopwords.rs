//! Words so common that they say nothing about a document's topic.

use rustc_hash::FxHashSet;

use crate::message::Lang;

#[derive(Debug, Default)]
pub struct StopWords {
    pub lang: Option<Lang>,
    words: FxHashSet<&'static str>,
}

impl StopWords {
    pub fn of(lang: Lang) -> Self {
        let list = match lang {
            Lang::En => include_str!("../../static/stopwords/en.txt"),
            Lang::Pt => include_str!("../../static/stopwords/pt.txt"),
            Lang::Es => include_str!("../../static/stopwords/es.txt"),
        };
        Self { lang: Some(lang), words: list.split_whitespace().collect() }
    }

    /// The list that covers most of a sample of terms. There is none if it covers under a twentieth
    /// of them or all of them, or only single letters: such a text is not prose in that language.
    pub fn suited_to(sample: &[std::borrow::Cow<str>]) -> Self {
        let hits = |list: &Self| sample.iter().filter(|term| list.contains(term)).count();
        let best = Lang::ALL.into_iter().rev().map(Self::of).max_by_key(hits).unwrap_or_default();
        let covers_a_word = sample.iter().any(|term| term.len() > 1 && best.contains(term));
        let is_prose = covers_a_word && hits(&best) * 20 >= sample.len() && hits(&best) < sample.len();
        if is_prose { best } else { Self::default() }
    }

    pub fn contains(&self, term: &str) -> bool {
        self.words.contains(term)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::terms::terms;

    #[test]
    fn the_language_is_detected() {
        let detect = |text| StopWords::suited_to(&terms(text).collect::<Vec<_>>()).lang;
        assert_eq!(detect("The moon is in a low orbit"), Some(Lang::En));
        assert_eq!(detect("A lua não está em uma órbita baixa"), Some(Lang::Pt));
        assert_eq!(detect("La luna está en una órbita muy baja"), Some(Lang::Es));
        assert_eq!(detect("x y a b"), None);
        assert_eq!(detect("to be or not to be"), None);
    }
}
