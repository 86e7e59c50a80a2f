//! The LZ78 lesson: walk down a trie of phrases, grow a leaf, and grow the same trie again from the tokens.

mod steps;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings,
    api::{self, Spelling},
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
    codec::{
        Method,
        lz78::{
            self, ROOT, Token,
            compact::{self, Change},
        },
        method,
    },
    error::Result,
    message::{Role, msg},
    scene::{Pseudocode, Scene, View},
};

const TRIE: Spec = Spec::choice("trie", &["plain", "compact"]);

/// The options that a file keeps, in its order.
pub const IN_FILE: &[Spec] = &[TRIE];

pub const KIND: Kind = Kind {
    name: "lz78",
    options: &[SYMBOLS.prominent(), TRIE.prominent()],
    examples: include_str!("../../../static/examples/lz78.txt"),
    start,
    ..Kind::USUAL
};

struct Lz78 {
    dictionary: Dictionary,
    tokens: Vec<Token>,
    /// What each token does to a compact trie, and the nodes that each adds. Both are empty for a plain one.
    changes: Vec<Change>,
    compact_nodes: Runs,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let text = settings.symbols()?;
    let is_compact = settings.pick(&TRIE, &method::NO_YES);
    let (tokens, changes) =
        if is_compact { compact::tokenize(&text.symbols) } else { (lz78::tokenize(&text.symbols), Vec::new()) };
    let trie = Trie::new(&mut tokens.iter().filter_map(|token| Some((token.index, token.symbol?))));
    let has_symbol = |token: &Token| usize::from(token.symbol.is_some());
    let cuts = Runs::new(0, tokens.iter().map(|token| trie.depth(token.index) + has_symbol(token)));
    let encoded = lz78::encode(&text, &tokens);
    let coded = Coded::new(KIND.name, text, Method::Lz78 { compact: is_compact }, encoded);
    // Encoding follows each branch and then writes. Decoding looks the phrase up and then extends it.
    let mut encoding = tokens.iter().map(|token| trie.depth(token.index) + 1);
    let mut decoding = tokens.iter().map(|token| usize::from(token.index != ROOT) + has_symbol(token));
    let course = Course::new(coded, cuts, &mut encoding, &mut decoding);
    let spelled = (1..)
        .zip(&tokens)
        .map(|(node, token)| if token.symbol.is_some() { node } else { token.index as u32 })
        .collect();
    let dictionary = Dictionary { course, trie, is_compact, first_added: 1, first_index: 1, spelled };
    let compact_nodes = Runs::new(1, changes.iter().map(|&change| change as usize));
    Ok(Box::new(Lz78 { dictionary, tokens, changes, compact_nodes }))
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
        &self.dictionary.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let pseudocode = || Pseudocode::new(view.lang, "lz78.code", 0);
        let course = &self.dictionary.course;
        match course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => course.introduce(view, &course.coded.opening().then(msg!("begin")), pseudocode()),
            Beat::Encode(token, offset) => self.encode(token, offset, view),
            Beat::SumUp => self.with_nodes(
                course.sum_up(view, &|token| self.fields(token), pseudocode()),
                view,
                self.changes.len(),
            ),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(token, offset) => self.decode(token, offset, view),
            Beat::Close => self.rest(self.tokens.len(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        let spellings = Spelling::all(&self.dictionary.course.coded.text.alphabet);
        let spell = |&Token { index, symbol }: &Token| SpelledToken {
            index,
            symbol: symbol.map(|symbol| spellings[symbol as usize].clone()),
        };
        let tokens = self.tokens.iter().map(spell).collect();
        let nodes = if self.dictionary.is_compact { self.compact_nodes.end() } else { self.dictionary.trie.nodes() };
        let findings = Findings { totals: self.dictionary.course.coded.totals(), tokens, nodes };
        Outcome::new(self.phases().steps(), api::Findings::Lz78(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(&self.dictionary)
    }

    fn homework(&self) -> Option<&dyn Homework> {
        Some(&self.dictionary)
    }

    fn key_steps(&self) -> Vec<usize> {
        self.dictionary.course.key_steps()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        self.dictionary.course.pricing(false)
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.dictionary.course.coded.file.bytes)
    }
}

impl Lz78 {
    fn fields(&self, number: usize) -> Vec<Field> {
        let Token { index, symbol } = self.tokens[number];
        let index = Field { text: index.to_string(), width: Some(lz78::index_width(number)), role: Role::Source };
        let symbol = match symbol {
            Some(symbol) => {
                Field { text: self.dictionary.course.coded.text.alphabet.glyph(symbol), width: None, role: Role::Now }
            }
            None => Field { text: "–".to_owned(), width: Some(0), role: Role::Quiet },
        };
        vec![index, symbol]
    }
}
