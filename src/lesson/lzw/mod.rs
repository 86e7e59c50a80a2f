//! The LZW lesson: a dictionary that starts full of symbols, and a decoder that is always one entry behind.

mod steps;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    coded::{Coded, Totals},
    dictionary::{Dictionary, Trie},
    homework::Homework,
    option::{SYMBOLS, Spec},
    phases::Runs,
    pricing::Pricing,
    question::Quiz,
    tokens::{Beat, Course, Field},
};
use crate::{
    codec::{Method, lz78::ROOT, lzw},
    error::{Error, Result},
    message::{Role, msg},
    scene::{Pseudocode, Scene, View},
    text::symbols::{Symbol, Text},
};

pub const ALPHABET: Spec = Spec::text("alphabet");
const BASE: Spec = Spec::whole("base", 0, lzw::LARGEST_BASE, Some(0));

/// The options that a file keeps in its header. The alphabet is its model.
pub const IN_FILE: &[Spec] = &[BASE];

pub const KIND: Kind = Kind {
    name: "lzw",
    options: &[SYMBOLS.prominent(), ALPHABET, BASE],
    examples: include_str!("../../../static/examples/lzw.txt"),
    start,
    ..Kind::USUAL
};

/// Entry n of the dictionary is node n + 1 of the trie.
struct Lzw(Dictionary);

/// The text, with its symbols numbered as the dictionary starts.
fn in_starting_order(text: &Text, given: Option<&str>) -> Result<Text> {
    match given.filter(|given| !given.is_empty() && text.len() > 0) {
        None => Ok(text.with_sorted_alphabet()),
        Some(_) if text.alphabet.unit.is_words() => Err(Error::bad_option(msg!("error.alphabet.words"))),
        Some(given) => text
            .renumbered(Text::of(&with_blanks(given, text), text.alphabet.unit).alphabet)
            .map_err(|lacking| Error::bad_option(msg!("error.alphabet", symbol = text.alphabet.glyph(lacking)))),
    }
}

/// A blank may be typed as its glyph, unless the text has that glyph itself.
fn with_blanks(given: &str, text: &Text) -> String {
    let blanks = [("␣", " "), ("↵", "\n"), ("⇥", "\t")].into_iter();
    let meant = blanks.filter(|(glyph, blank)| {
        text.alphabet.find(glyph.as_bytes()).is_none() && text.alphabet.find(blank.as_bytes()).is_some()
    });
    meant.fold(given.to_owned(), |given, (glyph, blank)| given.replace(glyph, blank))
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let (text, base) = (in_starting_order(&settings.symbols()?, settings.given(&ALPHABET))?, settings.whole(&BASE));
    let (indices, symbols) = (lzw::tokenize(&text), text.alphabet.len());
    // An added entry is one symbol longer than its token's.
    let mut lengths: Vec<u32> = vec![1; symbols];
    indices.iter().for_each(|&index| lengths.push(lengths[index] + 1));
    let cuts = Runs::new(0, indices.iter().map(|&index| lengths[index] as usize));
    let added = (1..indices.len()).map(|next| (indices[next - 1] + 1, text.symbols[cuts.start(next)]));
    let trie = Trie::new(&mut (0..symbols as Symbol).map(|symbol| (ROOT, symbol)).chain(added));

    let encoded = lzw::encode(&text, &indices);
    let coded = Coded::new(KIND.name, text, Method::Lzw { base }, encoded);
    // Encoding follows each symbol and then writes. Decoding looks an index up and completes the entry before.
    let mut encoding = indices.iter().map(|&index| lengths[index] as usize + 1);
    let course =
        Course::new(coded, cuts, &mut encoding, &mut (0..indices.len()).map(|token| 1 + usize::from(token > 0)));
    let spelled = indices.iter().map(|&index| index as u32 + 1).collect();
    Ok(Box::new(Lzw(Dictionary {
        course,
        trie,
        is_compact: false,
        first_added: symbols + 1,
        first_index: base,
        spelled,
    })))
}

#[derive(Debug, Serialize)]
pub struct Findings {
    #[serde(flatten)]
    totals: Totals,
    tokens: Vec<Token>,
}

#[derive(Debug, Serialize)]
struct Token {
    index: usize,
}

impl Lesson for Lzw {
    fn phases(&self) -> &Phases {
        &self.0.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let (course, pseudocode) = (&self.0.course, || Pseudocode::new(view.lang, "lzw.code", 0));
        match course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => course.introduce(view, &course.coded.opening().then(msg!("begin")), pseudocode()),
            Beat::Encode(token, offset) => self.encode(token, offset, view),
            Beat::SumUp => course.sum_up(view, &|token| self.fields(token), pseudocode()),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(token, offset) => self.decode(token, offset, view),
            Beat::Close => self.rest(course.tokens(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        let tokens =
            self.0.spelled.iter().map(|&node| Token { index: node as usize - 1 + self.0.first_index }).collect();
        Outcome::new(
            self.phases().steps(),
            api::Findings::Lzw(Findings { totals: self.0.course.coded.totals(), tokens }),
        )
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(&self.0)
    }

    fn homework(&self) -> Option<&dyn Homework> {
        Some(&self.0)
    }

    fn key_steps(&self) -> Vec<usize> {
        self.0.course.key_steps()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        self.0.course.pricing(false)
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.0.course.coded.file.bytes)
    }
}

impl Lzw {
    fn fields(&self, token: usize) -> Vec<Field> {
        vec![Field { text: self.0.index(self.0.spelled[token] as usize), width: None, role: Role::Source }]
    }
}
