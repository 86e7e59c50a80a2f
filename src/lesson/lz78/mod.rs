//! The LZ78 lesson: walk down a trie of phrases, grow a leaf, and grow the same trie again from the tokens.

mod steps;
mod trie;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings,
    api::{self, Spelling},
    coded::{Coded, Totals},
    option::SYMBOLS,
    phases::Runs,
    tokens::{Beat, Course, Field},
};
use crate::{
    codec::lz78::{self, ROOT, Token},
    error::Result,
    message::{Role, msg},
    scene::{Pseudocode, Scene, View},
};
use trie::Trie;

pub const KIND: Kind = Kind {
    name: "lz78",
    options: &[SYMBOLS.prominent()],
    alternative: None,
    examples: include_str!("../../../static/examples/lz78.txt"),
    suits: |_| true,
    start,
    draft: |_, _| None,
};

struct Lz78 {
    course: Course,
    tokens: Vec<Token>,
    trie: Trie,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let text = settings.symbols()?;
    let tokens = lz78::tokenize(&text.symbols);
    let trie = Trie::new(&tokens);
    let has_symbol = |token: &Token| usize::from(token.symbol.is_some());
    let cuts = Runs::new(0, tokens.iter().map(|token| trie.depth(token.index) + has_symbol(token)));
    let encoded = lz78::encode(&text, &tokens);
    let coded = Coded::new(text, encoded, &|encoded, text| lz78::decode(encoded, text.alphabet.unit, text.len()));
    // Encoding follows each branch and then writes. Decoding looks the phrase up and then extends it.
    let mut encoding = tokens.iter().map(|token| trie.depth(token.index) + 1);
    let mut decoding = tokens.iter().map(|token| usize::from(token.index != ROOT) + has_symbol(token));
    let course = Course::new(coded, cuts, &mut encoding, &mut decoding);
    Ok(Box::new(Lz78 { course, tokens, trie }))
}

#[derive(Debug, Serialize)]
pub struct Findings {
    #[serde(flatten)]
    totals: Totals,
    tokens: Vec<SpelledToken>,
    nodes: usize,
}

#[derive(Debug, Serialize)]
struct SpelledToken {
    index: usize,
    symbol: Option<Spelling>,
}

impl Lesson for Lz78 {
    fn phases(&self) -> &Phases {
        &self.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let pseudocode = || Pseudocode::new(view.lang, "lz78.code", 0);
        match self.course.beat(step) {
            Beat::Introduce => {
                self.course.introduce(view, KIND.name, &self.course.coded.opening().then(msg!("begin")), pseudocode())
            }
            Beat::Encode(token, offset) => self.encode(token, offset, view),
            Beat::SumUp => self.course.sum_up(view, KIND.name, &|token| self.fields(token), pseudocode()),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(token, offset) => self.decode(token, offset, view),
            Beat::Close => self.rest(self.tokens.len(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        let spellings = Spelling::all(&self.course.coded.text.alphabet);
        let spell = |&Token { index, symbol }: &Token| SpelledToken {
            index,
            symbol: symbol.map(|symbol| spellings[symbol as usize].clone()),
        };
        let tokens = self.tokens.iter().map(spell).collect();
        let findings = Findings { totals: self.course.coded.totals(), tokens, nodes: self.trie.nodes() };
        Outcome::new(self.phases().steps(), api::Findings::Lz78(findings))
    }

    fn key_steps(&self) -> Vec<usize> {
        self.course.key_steps()
    }
}

impl Lz78 {
    fn fields(&self, number: usize) -> Vec<Field> {
        let Token { index, symbol } = self.tokens[number];
        let index = Field { text: index.to_string(), width: Some(lz78::index_width(number)), role: Role::Source };
        let symbol = match symbol {
            Some(symbol) => Field { text: self.course.coded.text.alphabet.glyph(symbol), width: None, role: Role::Now },
            None => Field { text: "–".to_owned(), width: Some(0), role: Role::Quiet },
        };
        vec![index, symbol]
    }
}
