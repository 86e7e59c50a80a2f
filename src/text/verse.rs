//! Portuguese verse as a sequence of stressed and unstressed syllables.
//!
//! A word's syllables are written as in `sau-DA-de`, with the stressed one in capitals. A correction is
//! typed in the same way.

use rustc_hash::FxHashMap;

use super::{glyph::excerpt, syllables};
use crate::{
    error::{Error, Result},
    message::msg,
};

/// The unstressed articles, prepositions, conjunctions and pronouns, with their contractions.
const FUNCTION_WORDS: &str = "o a os as um uns uma umas de em por com sem sob para pra \
    e ou mas nem que se porque me te lhe lhes nos vos lho lha lhos lhas mo ma to ta \
    do da dos das no na nas ao aos à às a\u{300} a\u{300}s pelo pela pelos pelas co coa \
    num numa nuns numas dum duma duns dumas";

/// The pronouns that a hyphen attaches to a verb.
const ATTACHED: &str =
    "me te se o a os as lo la los las no na nos nas vos lhe lhes lho lha lhos lhas mo ma mos mas to ta";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rhythm {
    /// 1 for a stressed syllable, and else 0.
    Binary,
    /// The same, plus 2 where a prosodic word starts, and a 4 after each line.
    Prosodic,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    /// In lower case.
    pub syllables: Vec<String>,
    pub stressed: Option<usize>,
    /// Whether a prosodic word starts here: a stressed word with the function words before it.
    pub opens: bool,
    pub is_attached: bool,
}

/// The user's own splits, by the word that each is for.
#[derive(Default)]
pub struct Corrections(FxHashMap<String, Word>);

impl Word {
    fn by_rule(word: &str) -> Self {
        let (starts, stressed) = syllables::split(word);
        let ends = starts.iter().skip(1).copied().chain([word.len()]);
        let syllables = starts.iter().zip(ends).map(|(&start, end)| word[start..end].to_owned()).collect();
        Self { syllables, stressed: Some(stressed), opens: false, is_attached: false }
    }

    pub fn syllable(&self, index: usize) -> String {
        if self.stressed == Some(index) { self.syllables[index].to_uppercase() } else { self.syllables[index].clone() }
    }

    pub fn written(&self) -> String {
        (0..self.syllables.len()).map(|index| self.syllable(index)).collect::<Vec<_>>().join("-")
    }

    pub fn digit(&self, index: usize, rhythm: Rhythm) -> char {
        let opens = rhythm == Rhythm::Prosodic && self.opens && index == 0;
        char::from(b'0' + u8::from(self.stressed == Some(index)) + 2 * u8::from(opens))
    }
}

fn entries(typed: &str) -> impl Iterator<Item = &str> {
    typed.split(|letter: char| letter.is_whitespace() || ",;".contains(letter)).filter(|entry| !entry.is_empty())
}

fn spelling(entry: &str) -> String {
    entry.replace('-', "").replace('’', "'").to_lowercase()
}

impl Corrections {
    pub fn parse(typed: &str) -> Result<Self> {
        let read = |entry: &str| {
            let parts: Vec<&str> = entry.split('-').collect();
            let stressed = parts.iter().position(|part| *part != part.to_lowercase());
            let syllables = parts.iter().map(|part| spelling(part)).collect();
            let word = Word { syllables, stressed, opens: false, is_attached: false };
            let is_sound = word.written() == entry.replace('’', "'")
                && parts.iter().all(|part| part.contains(char::is_alphabetic));
            let refusal = || Error::bad_option(msg!("error.syllables", entry = excerpt(entry, 24)));
            is_sound.then(|| (spelling(entry), word)).ok_or_else(refusal)
        };
        entries(typed).map(read).collect::<Result<_>>().map(Self)
    }

    /// The corrections as typed, once the stress of a word is moved to a syllable, or else taken off it.
    pub fn with_stress_on(typed: &str, word: &Word, syllable: usize) -> String {
        let moved =
            Word { stressed: Some(syllable).filter(|_| word.stressed != Some(syllable)), ..word.clone() }.written();
        let others = entries(typed).filter(|entry| spelling(entry) != spelling(&moved));
        others.chain([moved.as_str()]).collect::<Vec<_>>().join(" ")
    }

    pub fn has(&self, word: &Word) -> bool {
        self.0.contains_key(&word.syllables.concat())
    }

    /// The words of a line that have a vowel.
    pub fn scan(&self, line: &str) -> Vec<Word> {
        let is_in_word =
            |letter: char| letter.is_alphabetic() || "'-".contains(letter) || ('\u{300}'..'\u{370}').contains(&letter);
        let is_in = |list: &str, word: &str| word.len() <= 6 && list.split(' ').any(|listed| listed == word);
        let (mut words, mut awaits_stress) = (Vec::new(), false);
        let line = line.to_lowercase().replace('’', "'").replace('\u{2010}', "-").replace("--", " ");
        for compound in line.split(|letter| !is_in_word(letter)) {
            let parts = compound.split('-').map(|part| part.trim_matches('\'')).filter(|part| !part.is_empty());
            for (index, part) in parts.enumerate() {
                let is_attached = index > 0 && is_in(ATTACHED, part);
                let word = self.0.get(part).cloned().unwrap_or_else(|| {
                    let word = Word::by_rule(part);
                    Word { stressed: word.stressed.filter(|_| !is_attached && !is_in(FUNCTION_WORDS, part)), ..word }
                });
                if !word.syllables.is_empty() {
                    let is_attached = is_attached && word.stressed.is_none() && !words.is_empty();
                    let opens = !is_attached && !awaits_stress;
                    awaits_stress = if is_attached { awaits_stress } else { word.stressed.is_none() };
                    words.push(Word { opens, is_attached, ..word });
                }
            }
        }
        words
    }
}

/// A line's symbols. A line with no syllable has none.
pub fn sequence(words: &[Word], rhythm: Rhythm) -> String {
    let digits = words.iter().flat_map(|word| (0..word.syllables.len()).map(move |index| word.digit(index, rhythm)));
    digits.chain((rhythm == Rhythm::Prosodic && !words.is_empty()).then_some('4')).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(line: &str, corrections: &str) -> String {
        Corrections::parse(corrections).unwrap().scan(line).iter().map(Word::written).collect::<Vec<_>>().join(" ")
    }

    fn check(expected: &str) {
        assert_eq!(written(&expected.replace('-', ""), ""), expected);
    }

    #[test]
    fn an_accent_or_else_the_ending_gives_the_stress() {
        check("LÁ-gri-ma ca-FÉ vo-CÊ ÓR-gão ir-MÃ co-ra-ÇÕES ir-mã-ZI-nha tam-BÉM a-MÁ-vel");
        check("CA-sa CAN-tam HO-mens jar-DIM a-MOR fe-LIZ a-QUI u-ru-BUS a-ZUL ba-TOM ra-pi-da-MEN-te");
        check("ca-FE\u{301} ir-MA\u{303}");
    }

    #[test]
    fn diphthongs_stay_together_and_a_hiatus_splits() {
        check(
            "sau-DA-de NOI-te CÉU MÃE PÕE PRAI-a pos-SUI ou-VIU MUI-to BAIR-ro BAI-le he-RÓIS his-TÓ-ria Á-gua DEU-ses",
        );
        check("sa-Ú-de pa-ÍS po-E-ta LU-a DI-a ra-I-nha ca-IR ju-IZ ru-IM a-IN-da ca-IU VO-o xi-I-ta a-É-re-o");
    }

    #[test]
    fn digraphs_and_clusters() {
        check("CHU-va FI-lho SO-nho GUER-ra a-QUE-le PAS-so nas-CER ex-CES-so tran-QÜI-lo i-GUAIS a-GU-do");
        check("a-BRA-ço a-TLE-ta ins-TAN-te ad-mi-RAR RIT-mo SOM-bra pers-pi-CAZ");
    }

    #[test]
    fn function_words_and_attached_pronouns_have_no_stress() {
        assert_eq!(
            written("Disse-lhe ao pé da d’água: amá-la, bem-amado!", ""),
            "DIS-se lhe ao PÉ da D'Á-gua a-MÁ la BEM a-MA-do"
        );
        let prosodic = |line| sequence(&Corrections::default().scan(line), Rhythm::Prosodic);
        assert_eq!(
            [prosodic("perder-se no mar"), prosodic("e o sol que"), prosodic("— 12 —")],
            ["210214", "20124", ""]
        );
    }

    #[test]
    fn a_correction_overrides_the_rules() {
        assert_eq!(written("Reunir para que", "re-u-NIR, PA-ra"), "re-u-NIR PA-ra que");
        let word = &Corrections::default().scan("para")[0];
        assert_eq!(Corrections::with_stress_on("pa-RA ru-IM", word, 0), "ru-IM PA-ra");
        for entry in ["Ru-im", "RU-IM", "ru--IM", "12"] {
            assert_eq!(Corrections::parse(entry).err().unwrap().message.key, "error.syllables");
        }
    }
}
