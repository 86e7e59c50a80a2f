//! The LZ77 lesson: slide a window along the text, point back at what repeats, and copy it out again.

mod decode;
mod encode;
mod finding;
mod homework;
mod marking;
mod quiz;
pub mod window;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings,
    api::{self, Spelling},
    coded::{Coded, Totals},
    homework::Homework,
    option::{SYMBOLS, Spec},
    phases::Runs,
    pricing::Pricing,
    question::Quiz,
    tokens::{Beat, Course, Field},
};
use crate::{
    codec::{
        Method, file,
        lz77::{self, LARGEST_WINDOW, LONGEST_MATCH, Options, Parse, Search, Strategy, Token, stream},
        method,
    },
    error::{Code, Error, Result},
    message::{Role, msg},
    scene::{Scene, View},
    text::{MAX_INPUT, symbols::Text},
};

const WINDOW: Spec = Spec::whole("window", 1, LARGEST_WINDOW, None).prominent();
const LOOKAHEAD: Spec = Spec::whole("lookahead", 1, LONGEST_MATCH, None).prominent();
const TOKENS: Spec = Spec::choice("tokens", &["triple", "either"]);
const MIN_MATCH: Spec = Spec::whole("minmatch", 1, LONGEST_MATCH, Some(1));
const OVERLAP: Spec = Spec::choice("overlap", &["true", "false"]);
const PREFER: Spec = Spec::choice("prefer", &["nearest", "farthest"]);
const PRIMED: Spec = Spec::whole("primed", 0, MAX_INPUT, Some(0));
const SEARCH: Spec = Spec::choice("search", &["auto", "linear", "lists", "hash"]);

/// The options that a file keeps, in its order.
pub const IN_FILE: &[Spec] = &[WINDOW, LOOKAHEAD, TOKENS, MIN_MATCH, OVERLAP, PREFER, PRIMED];

pub const KIND: Kind = Kind {
    name: "lz77",
    options: &[WINDOW, LOOKAHEAD, TOKENS, MIN_MATCH, OVERLAP, PREFER, PRIMED, SEARCH, SYMBOLS],
    examples: include_str!("../../../static/examples/lz77.txt"),
    start,
    write: Some(write),
    ..Kind::USUAL
};

struct Lz77 {
    course: Course,
    options: Options,
    parse: Parse,
    /// The search that the user chose, if any, which is then drawn.
    finding: Option<finding::Finding>,
}

/// The window and look-ahead for a text of this length. Each is one less than a power of two, and so
/// fills its field of bits.
fn suited_sizes(length: usize) -> (usize, usize) {
    match length {
        0..=40 => (15, 7),
        41..=400 => (63, 15),
        401..=4000 => (1023, 15),
        _ => (32767, 15),
    }
}

pub fn search_gave_up() -> Error {
    Error::new(Code::TooLarge, msg!("error.search", comparisons = lz77::finder::MOST_COMPARISONS))
}

fn read(settings: &Settings) -> Result<(Text, Options, Strategy)> {
    let text = settings.symbols()?;
    let (window, lookahead) = suited_sizes(text.len());
    let options = Options {
        window: settings.whole_or(&WINDOW, window),
        lookahead: settings.whole_or(&LOOKAHEAD, lookahead),
        shape: settings.pick(&TOKENS, &method::SHAPES),
        min_match: settings.whole(&MIN_MATCH),
        overlap: settings.pick(&OVERLAP, &method::YES_NO),
        prefer_nearest: settings.pick(&PREFER, &method::YES_NO),
        primed: if text.len() == 0 { 0 } else { settings.whole(&PRIMED) },
    };
    if options.primed > text.len() {
        return Err(Error::bad_option(msg!("error.primed", primed = options.primed, symbols = text.len())));
    }
    let strategy = settings.pick(&SEARCH, &[Strategy::Tuned, Strategy::Linear, Strategy::Lists, Strategy::Hash]);
    Ok((text, options, strategy))
}

fn write(settings: &Settings) -> Result<Vec<u8>> {
    let (text, options, strategy) = read(settings)?;
    let parse = lz77::tokenize(&text.symbols, options, strategy).ok_or_else(search_gave_up)?;
    Ok(file::write(Method::Lz77(options), &text, &stream::encode(&text, &parse.tokens, options)).bytes)
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let (text, options, strategy) = read(settings)?;
    let mut parse = lz77::tokenize(&text.symbols, options, strategy).ok_or_else(search_gave_up)?;
    settings.choices.iter().for_each(|&[token, distance, _]| parse.tokens[token].distance = distance);
    let cuts = Runs::new(options.primed, parse.tokens.iter().map(|token| token.covers()));
    let finding = finding::Finding::new(strategy, &text.symbols, options, &cuts);
    let tries = |(index, &token): (usize, &Token)| {
        encode::tries(Search { text: &text.symbols, cursor: cuts.start(index), options }, token, finding.as_ref()).len()
    };
    let tries: Vec<usize> = parse.tokens.iter().enumerate().map(tries).collect();

    let encoded = stream::encode(&text, &parse.tokens, options);
    let coded = Coded::new(KIND.name, text, Method::Lz77(options), encoded);
    // Encoding looks, tries and writes. Decoding reads a match, and then writes one symbol a step.
    let mut decoding = parse.tokens.iter().map(|token| usize::from(token.length > 0) + token.covers());
    let course = Course::new(coded, cuts, &mut tries.into_iter().map(|tries| tries + 2), &mut decoding);
    Ok(Box::new(Lz77 { course, options, parse, finding }))
}

#[derive(Debug, Serialize)]
pub struct Findings {
    #[serde(flatten)]
    totals: Totals,
    tokens: Vec<SpelledToken>,
    comparisons: f64,
}

#[derive(Debug, Serialize)]
struct SpelledToken {
    distance: usize,
    length: usize,
    symbol: Option<Spelling>,
}

impl Lesson for Lz77 {
    fn phases(&self) -> &Phases {
        &self.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match self.course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => self.introduce(view),
            Beat::Encode(token, offset) => self.encode(token, offset, view),
            Beat::SumUp => self.sum_up(view),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(token, offset) => self.decode(token, offset, view),
            Beat::Close => self.rest(self.course.tokens(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        let spellings = Spelling::all(&self.course.coded.text.alphabet);
        let spell = |&Token { distance, length, symbol }: &Token| SpelledToken {
            distance,
            length,
            symbol: symbol.map(|symbol| spellings[symbol as usize].clone()),
        };
        let tokens = self.parse.tokens.iter().map(spell).collect();
        let findings =
            Findings { totals: self.course.coded.totals(), tokens, comparisons: self.parse.comparisons as f64 };
        Outcome::new(self.phases().steps(), api::Findings::Lz77(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn homework(&self) -> Option<&dyn Homework> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        self.course.key_steps()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        self.course.pricing(false)
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.course.coded.file.bytes)
    }

    fn chosen(&self) -> Vec<(&'static str, usize)> {
        vec![(WINDOW.name, self.options.window), (LOOKAHEAD.name, self.options.lookahead)]
    }
}

impl Lz77 {
    fn fields(&self, index: usize) -> Vec<Field> {
        let token = self.parse.tokens[index];
        let widths = stream::Widths::of(token.length > 0, self.options);
        let number = |number: usize, width, role| Field {
            text: if width > 0 { number.to_string() } else { String::new() },
            width: Some(width),
            role,
        };
        let flag = Field { text: String::new(), width: Some(widths.flag), role: Role::Plain };
        let symbol = token.symbol.map(|symbol| Field {
            text: self.course.coded.text.alphabet.glyph(symbol),
            width: None,
            role: Role::Literal,
        });
        let numbers = [
            flag,
            number(token.distance, widths.distance, Role::Source),
            number(token.length, widths.length, Role::Now),
        ];
        numbers.into_iter().chain(symbol).collect()
    }
}
