//! The entropy lesson: surprise, the bound on any code, the cost of a wrong model, Kraft's sum and decodability.

mod kraft;
mod profile;
mod quiz;
mod readings;
mod source;
mod steps;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    option::{SYMBOLS, Spec},
    phases::spread,
    question::Quiz,
};
use crate::{
    error::{Error, Result},
    message::{Message, Role, msg},
    model::{
        code::{self, Race},
        divergence,
    },
    scene::{Canvas, Panel, Pseudocode, Scene, Table, View},
    text::glyph::excerpt,
};
use source::Source;

const WEIGHTS: Spec = Spec::text("weights");
const AGAINST: Spec = Spec::text("against").shown_in("model");
const CODE: Spec = Spec::text("code").shown_in("kraft");

/// The most codewords that can be typed, and the most bits in one.
const LARGEST_CODE: (usize, usize) = (256, 32);

/// Up to this many symbols or codewords, each has a step of its own.
const FEW: usize = 24;

pub const KIND: Kind = Kind {
    name: "entropy",
    options: &[WEIGHTS, SYMBOLS, AGAINST, CODE.prominent()],
    alternative: Some(WEIGHTS.name),
    examples: include_str!("../../../static/examples/entropy.txt"),
    start,
    ..Kind::USUAL
};

struct Entropy {
    source: Source,
    /// The chances that the wrong model gives the source's symbols, if the user gave one.
    against: Option<Vec<f64>>,
    /// The typed codewords, or else Huffman's in the order of their bits.
    codewords: Vec<String>,
    is_code_typed: bool,
    races: Vec<Race>,
    phases: Phases,
}

/// Codewords between spaces or commas. A name before `:` or `=` is left out.
fn read_code(typed: &str) -> Result<Vec<String>> {
    let entries = typed.split(|c: char| c.is_whitespace() || ",;{}".contains(c));
    let words: Vec<&str> =
        entries.filter_map(|entry| entry.rsplit([':', '=']).next()).filter(|word| !word.is_empty()).collect();
    if let Some(word) = words.iter().find(|word| word.contains(|c| c != '0' && c != '1')) {
        return Err(Error::bad_option(msg!("error.code", entry = excerpt(word, 20))));
    }
    if words.len() > LARGEST_CODE.0 || words.iter().any(|word| word.len() > LARGEST_CODE.1) {
        return Err(Error::bad_option(msg!("error.code.large", words = LARGEST_CODE.0, bits = LARGEST_CODE.1)));
    }
    Ok(words.into_iter().map(str::to_owned).collect())
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let source = Source::read(settings)?;
    let typed = read_code(settings.given(&CODE).unwrap_or_default())?;
    let against = settings.given(&AGAINST).filter(|typed| !typed.trim().is_empty());
    let against = against.map(|typed| source.chances_under(typed)).transpose()?;
    let (is_code_typed, races) = (!typed.is_empty(), code::races(&typed));
    let mut codewords = if is_code_typed { typed } else { source.codes.clone() };
    if !is_code_typed {
        codewords.sort_unstable();
    }

    let mut lesson = Entropy { source, against, codewords, is_code_typed, races, phases: Phases::default() };
    let of_source = |steps: usize| if lesson.source.len() > 0 { steps } else { 0 };
    lesson.phases = Phases::new(&[
        ("surprise", 1 + of_source(stops(lesson.source.len()).len() + 1)),
        ("bound", of_source(if lesson.source.len() > 1 { 3 } else { 1 })),
        ("model", of_source(2)),
        ("kraft", of_source(stops(lesson.codewords.len()).len() + 1)),
        ("decodable", of_source(lesson.races_shown().len() + 1)),
    ]);
    Ok(Box::new(lesson))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    entropy: f64,
    divergence: Option<f64>,
    kraft: f64,
    prefix_free: bool,
    uniquely_decodable: bool,
    witness: Option<String>,
}

impl Lesson for Entropy {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match self.phases.locate(step) {
            ("surprise", 0) => self.introduce(view),
            ("surprise", offset) => self.surprise(offset - 1, view),
            ("bound", offset) => self.bound(offset, view),
            ("model", offset) => self.mislead(offset, view),
            ("kraft", offset) => self.share_out(offset, view),
            (_, offset) => self.test_readings(offset, view),
        }
    }

    fn outcome(&self) -> Outcome {
        let dead_heat = self.races.last().filter(|_| code::is_ambiguous(&self.races));
        let findings = Findings {
            entropy: self.source.entropy,
            divergence: self.against.as_ref().map(|believed| divergence(&self.source.chances, believed)),
            kraft: code::kraft(&self.codewords),
            prefix_free: self.races.is_empty(),
            uniquely_decodable: dead_heat.is_none(),
            witness: dead_heat.map(|race| code::spelled(&self.codewords, &race.readings[0])),
        };
        Outcome::new(self.phases.steps(), api::Findings::Entropy(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let last_two = |&(phase, steps): &(&str, usize)| {
            [steps.max(2) - 2, steps].map(|offset| self.phases.step_in(phase, offset))
        };
        self.phases.all().iter().flat_map(last_two).flatten().collect()
    }
}

/// How many of some symbols or codewords are added up after each step.
fn stops(count: usize) -> Vec<usize> {
    let singly = if count <= FEW { count } else { FEW / 3 };
    (1..=singly).chain(spread(count - singly, FEW / 4).map(|last| singly + last + 1)).collect()
}

fn finish(canvas: Canvas, narration: &Message, (code, line): (&str, usize), table: Table) -> Scene {
    let pseudocode = Pseudocode::new(canvas.lang, code, line);
    Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table)])
}

fn role_if(is_current: bool) -> Role {
    if is_current { Role::Now } else { Role::Plain }
}
