//! The compare lesson: every codec on one text, at several lengths, and what each symbol costs under one of them.

mod costs;
mod rivals;
mod sizes;

use std::rc::Rc;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    option::Spec,
    question::{Question, Quiz},
};
use crate::{
    error::Result,
    message::{Message, msg},
    model::entropy,
    scene::{Canvas, Panel, Pseudocode, Scene, Table, View},
    text::symbols::Text,
};
use rivals::{NAMES, RIVALS, Race};

const CODEC: Spec = Spec::choice("codec", &NAMES).prominent().shown_in("cost");

pub const KIND: Kind = Kind {
    name: "compare",
    options: &[CODEC],
    examples: include_str!("../../../static/examples/compare.txt"),
    start,
    ..Kind::USUAL
};

struct Compare {
    /// The last is on the whole text.
    races: Rc<[Race]>,
    /// The fewest bytes that a code for single symbols could take.
    entropy: f64,
    /// The rival whose costs are shown, and its lesson.
    chosen: usize,
    lesson: Box<dyn Lesson>,
    phases: Phases,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let (input, text): (_, Text) = (settings.input(), settings.symbols()?);
    let (entropy, bytes) = (entropy(&text.counts()) * text.len() as f64 / 8.0, text.bytes());
    drop(text);
    let (races, chosen) = (rivals::races(&input, &bytes), settings.pick(&CODEC, &Vec::from_iter(0..RIVALS.len())));
    let lesson = rivals::open(&input, chosen)?;
    let stretches = lesson.pricing().map_or(0, |pricing| pricing.text.len().div_ceil(costs::STRETCH));
    let entrants = races[races.len() - 1].ranking(RIVALS.len()).len();
    let phases = match stretches {
        0 => Phases::new(&[("sizes", 1)]),
        _ => Phases::new(&[("sizes", 1 + entrants + 1), ("length", usize::from(races.len() > 1)), ("cost", stretches)]),
    };
    Ok(Box::new(Compare { races, entropy, chosen, lesson, phases }))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    input_bytes: usize,
    entropy_bits: f64,
    rows: Vec<Row>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct Row {
    codec: &'static str,
    payload_bits: f64,
    model_bits: usize,
    file_bytes: usize,
}

impl Lesson for Compare {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match self.phases.locate(step) {
            ("sizes", 0) => self.introduce(view),
            ("sizes", offset) => self.rank(self.entrants().nth(offset - 1), view),
            ("length", _) => self.chart(view),
            (_, stretch) => self.shade(stretch, view),
        }
    }

    fn outcome(&self) -> Outcome {
        let row = |(codec, size): (&'static str, &Option<super::coded::Totals>)| {
            size.as_ref().map(|size| Row {
                codec,
                payload_bits: size.payload_bits,
                model_bits: size.model_bits,
                file_bytes: size.file_bytes,
            })
        };
        let rows = NAMES.into_iter().zip(&self.whole().sizes).filter_map(row).collect();
        let findings = Findings { input_bytes: self.whole().bytes, entropy_bits: 8.0 * self.entropy, rows };
        Outcome::new(self.phases.steps(), api::Findings::Compare(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        (self.phases.step_in("sizes", usize::MAX - 1).unwrap_or(0)..=self.phases.start("cost")).collect()
    }
}

impl Compare {
    fn whole(&self) -> &Race {
        &self.races[self.races.len() - 1]
    }

    fn entrants(&self) -> impl Iterator<Item = usize> {
        (0..RIVALS.len()).filter(|&rival| self.whole().sizes[rival].is_some())
    }
}

/// Each question sets a few rivals against each other: codes for single symbols, dictionaries, and the best of each.
const CONTESTS: [[&str; 3]; 3] =
    [["huffman", "adaptive", "arithmetic"], ["lz77", "lz78", "lzw"], ["huffman", "lzw", "deflate"]];

impl Quiz for Compare {
    fn questions(&self) -> usize {
        CONTESTS.len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let rivals: Vec<usize> = self.entrants().filter(|&rival| CONTESTS[number].contains(&NAMES[rival])).collect();
        let size = |&rival: &usize| (name(rival), self.whole().sizes[rival].as_ref().map_or(0, |size| size.file_bytes));
        let step = 1 + self.entrants().take_while(|rival| Some(rival) < rivals.last()).count();
        let values = msg!("", bytes = self.whole().bytes, entropy = self.entropy.ceil() as usize);
        Question::smallest("codec", step, &values, "quiz.bytes", rivals.iter().map(size).collect())
    }
}

fn name(rival: usize) -> Message {
    msg!(format!("option.codec.{}", NAMES[rival]))
}

fn finish(canvas: Canvas, narration: &Message, line: usize, table: Table) -> Scene {
    let pseudocode = Pseudocode::new(canvas.lang, "compare.code", line);
    Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table)])
}
