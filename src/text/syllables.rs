//! Splits a Portuguese word into syllables and finds the stressed one, from its spelling alone.
//!
//! The syllables are the dictionary's, and not a poet's: none are run together between words.

use unicode_segmentation::UnicodeSegmentation;

#[derive(Clone, Copy, PartialEq)]
enum Accent {
    None,
    /// An acute or a circumflex.
    Stress,
    Tilde,
}

/// A letter in lower case, apart from its accent.
#[derive(Clone, Copy)]
struct Letter {
    base: char,
    accent: Accent,
    /// Where it starts in the word.
    at: usize,
}

/// Where each syllable starts in the word, and which is stressed. A word with no vowel has none.
pub fn split(word: &str) -> (Vec<usize>, usize) {
    let letters: Vec<Letter> = word.grapheme_indices(true).filter_map(Letter::read).collect();
    let spelling: Vec<char> = letters.iter().map(|letter| letter.base).collect();
    let cores = cores(&letters, &spelling);
    let starts = cores.iter().enumerate().map(|(index, core)| match index.checked_sub(1) {
        None => 0,
        Some(before) => letters[core.start - onset(&spelling[cores[before].end..core.start])].at,
    });

    let has =
        |accent| cores.iter().rposition(|core| letters[core.clone()].iter().any(|letter| letter.accent == accent));
    let last = cores.len().saturating_sub(1);
    let ends_weakly = matches!(
        spelling[..],
        [.., 'a' | 'e' | 'o'] | [.., 'a' | 'e' | 'o', 's'] | [.., 'a' | 'e', 'm'] | [.., 'e', 'n', 's']
    );
    let by_ending = if ends_weakly && has(Accent::Tilde) != Some(last) { last.saturating_sub(1) } else { last };
    (starts.collect(), has(Accent::Stress).unwrap_or(by_ending))
}

/// Each syllable's vowel or diphthong.
fn cores(letters: &[Letter], spelling: &[char]) -> Vec<std::ops::Range<usize>> {
    let is_vowel = |at: usize| spelling.get(at).is_some_and(|base| "aeiouy".contains(*base));
    let is_plain =
        |at: usize, bases: &str| letters.get(at).is_some_and(|it| bases.contains(it.base) && it.accent == Accent::None);
    // An i or u keeps a syllable of its own before nh, or a consonant that closes it: ra-i-nha, ca-ir, ru-im.
    let stands_alone = |at: usize| match spelling[at + 1..] {
        ['r', 'r', ..] => false,
        ['l', 'h', ..] => false,
        ['l' | 'm' | 'n' | 'r' | 'z', ..] => !is_vowel(at + 2),
        ['u'] => true,
        _ => false,
    };
    let (mut cores, mut at, mut is_past_stress) = (Vec::new(), 0, false);
    while at < letters.len() {
        // The u of qu and gu belongs to the consonant.
        let is_glide = is_plain(at, "u") && at > 0 && "qg".contains(spelling[at - 1]) && is_vowel(at + 1);
        if !is_vowel(at) || is_glide {
            at += 1;
            continue;
        }
        let falls = is_plain(at + 1, "iuy") && spelling[at + 1] != spelling[at] && !stands_alone(at + 1);
        let is_nasal = letters[at].accent == Accent::Tilde && is_plain(at + 1, "eo");
        let rises = is_past_stress && is_plain(at, "iu") && is_vowel(at + 1);
        let is_ao = matches!(spelling, ['a', 'o'] | ['a', 'o', 's']);
        let end = at + 1 + usize::from(falls || is_nasal || rises || is_ao);
        is_past_stress |= letters[at].accent == Accent::Stress;
        cores.push(at..end);
        at = end;
    }
    cores
}

/// How many of the consonants between two vowels go with the second.
fn onset(between: &[char]) -> usize {
    match between {
        [.., 'c' | 'l' | 'n' | 'p' | 't', 'h'] | [.., 'q' | 'g', 'u'] | [.., 'd', 'r'] => 2,
        [.., 'b' | 'c' | 'f' | 'g' | 'p' | 't' | 'v', 'l' | 'r'] => 2,
        _ => between.len().min(1),
    }
}

impl Letter {
    /// An apostrophe is none. An accent may be a character of its own.
    fn read((at, grapheme): (usize, &str)) -> Option<Self> {
        const ACCENTED: [(&str, char); 6] =
            [("áâãà", 'a'), ("éêẽè", 'e'), ("íîĩìï", 'i'), ("óôõò", 'o'), ("úûũùü", 'u'), ("ç", 'c')];
        let first = grapheme.chars().next().filter(|first| first.is_alphabetic())?.to_lowercase().next()?;
        let base = ACCENTED.iter().find(|(forms, _)| forms.contains(first)).map_or(first, |&(_, base)| base);
        let accent = match first {
            _ if "áâéêíîóôúû".contains(first) || grapheme.contains(['\u{301}', '\u{302}']) => Accent::Stress,
            _ if "ãẽĩõũ".contains(first) || grapheme.contains('\u{303}') => Accent::Tilde,
            _ => Accent::None,
        };
        Some(Self { base, accent, at })
    }
}
