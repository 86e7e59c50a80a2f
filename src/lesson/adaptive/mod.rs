//! The adaptive Huffman lesson: one pass, a tree that learns, and a decoder that learns in step.

mod models;
mod quiz;
mod steps;
mod timeline;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    coded::Coded,
    option::SYMBOLS,
    phases::Runs,
    pricing::Pricing,
    question::Quiz,
    tokens::{Beat, Course, Field},
};
use crate::{
    codec::{Method, adaptive},
    error::Result,
    message::{Role, msg},
    scene::{Pseudocode, Scene, View},
};
use models::Models;
use timeline::Timeline;

pub const KIND: Kind = Kind {
    name: "adaptive",
    options: &[SYMBOLS.prominent()],
    examples: include_str!("../../../static/examples/adaptive.txt"),
    start,
    ..Kind::USUAL
};

struct Adaptive {
    /// Each symbol is a token.
    course: Course,
    timeline: Timeline,
    models: Models,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let text = settings.symbols()?;
    let (timeline, models, encoded) = (Timeline::new(&text.symbols), Models::of(&text), adaptive::encode(&text));
    let cuts = Runs::new(0, std::iter::repeat_n(1, text.len()));
    let coded = Coded::new(KIND.name, text, Method::Adaptive, encoded);
    // A symbol is sent or read, each change of shape has a step, and a last one shows the new weights.
    let steps = || timeline.notes.iter().map(|note| 2 + usize::from(note.events));
    let mut course = Course::new(coded, cuts, &mut steps(), &mut steps());
    if course.tokens() > 0 {
        course.phases = Phases::new(&[course.phases.all(), &[("models", Models::STEPS)]].concat());
    }
    Ok(Box::new(Adaptive { course, timeline, models }))
}

impl Lesson for Adaptive {
    fn phases(&self) -> &Phases {
        &self.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let (course, pseudocode) = (&self.course, || Pseudocode::new(view.lang, "adaptive.code", 0));
        if let ("models", offset) = course.phases.locate(step) {
            return self.models.scene(&course.coded, offset, view);
        }
        match course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => course.introduce(view, &course.coded.opening().then(msg!("begin")), pseudocode()),
            Beat::Encode(position, offset) => self.work(position, offset, false, view),
            Beat::SumUp => course.sum_up(view, &|position| self.fields(position), pseudocode()),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(position, offset) => self.work(position, offset, true, view),
            Beat::Close => self.rest(course.tokens(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::new(self.phases().steps(), api::Findings::Totals(self.course.coded.totals()))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        self.course.key_steps().into_iter().chain([self.phases().steps() - 1]).collect()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        self.course.pricing(true)
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.course.coded.file.bytes)
    }
}

impl Adaptive {
    /// A symbol's code, or else the escape's and then the symbol.
    fn fields(&self, position: usize) -> Vec<Field> {
        let (note, glyph) = (self.timeline.notes[position], self.course.coded.text.glyph_at(position));
        let code = |text| Field { text, width: Some(note.code_length.into()), role: Role::Source };
        match note.is_new {
            true => vec![code(steps::ESCAPE.to_owned()), Field { text: glyph, width: None, role: Role::Literal }],
            false => vec![code(glyph)],
        }
    }
}
