//! The arithmetic coding lesson: an interval narrows symbol by symbol, and its bits leave as they become certain.

mod figures;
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
    tokens::{Beat, Course},
};
use crate::{
    codec::{
        Method,
        arithmetic::{self, Shares},
        huffman::{Options, Tree},
    },
    error::Result,
    message::msg,
    scene::{Pseudocode, Scene, View},
};
use timeline::Timeline;

pub const KIND: Kind = Kind {
    name: "arithmetic",
    options: &[SYMBOLS.prominent()],
    examples: include_str!("../../../static/examples/arithmetic.txt"),
    start,
    ..Kind::USUAL
};

struct Arithmetic {
    /// Each symbol is a token, which may have no bits.
    course: Course,
    shares: Vec<Shares>,
    timeline: Timeline,
    /// The payload of a Huffman code for the same counts.
    huffman_bits: usize,
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let text = settings.symbols()?.with_sorted_alphabet();
    let (counts, length) = (text.counts(), text.len());
    let (shares, huffman_bits) =
        (Shares::of(&counts, &text.alphabet), Tree::build(&counts, &text.alphabet, Options::USUAL).cost() as usize);
    let (timeline, encoded) = (Timeline::new(&text, &shares), arithmetic::encode(&text));
    let coded = Coded::new(KIND.name, text, Method::Arithmetic, encoded);
    // Encoding narrows and then has a step for each zoom, and one to close the number. Decoding has one step a symbol.
    let mut encoding =
        (1..).zip(&timeline.zooms).map(|(count, &zooms)| 1 + usize::from(zooms) + usize::from(count == length));
    let cuts = Runs::new(0, std::iter::repeat_n(1, length));
    let own = [("shares", 1 + usize::from(coded.opening_phase().1 == 0))];
    let mut course = Course::after(&own, coded, cuts, &mut encoding, &mut std::iter::repeat_n(1, length));
    if length > 0 {
        course.phases = Phases::new(&[course.phases.all(), &[("compare", 1)]].concat());
    }
    Ok(Box::new(Arithmetic { course, shares, timeline, huffman_bits }))
}

impl Lesson for Arithmetic {
    fn phases(&self) -> &Phases {
        &self.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let (course, pseudocode) = (&self.course, || Pseudocode::new(view.lang, "arithmetic.code", 0));
        match course.phases.locate(step).0 {
            "shares" if step > 0 => return self.share_out(view),
            "compare" => return self.compare(view),
            _ => {}
        }
        match course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => course.introduce(view, &course.coded.opening().then(msg!("begin")), pseudocode()),
            Beat::Encode(position, offset) => self.encode(position, offset, view),
            Beat::SumUp => self.sum_up(view),
            Beat::Receive => self.receive(view),
            Beat::Decode(position, _) => self.decode(position, view),
            Beat::Close => self.close(view),
        }
    }

    fn outcome(&self) -> Outcome {
        Outcome::new(self.phases().steps(), api::Findings::Totals(self.course.coded.totals()))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let shares = self.course.phases.step_in("shares", 1);
        shares.into_iter().chain(self.course.key_steps()).chain([self.phases().steps() - 1]).collect()
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.course.coded.file.bytes)
    }

    /// A symbol's bits may leave long after it, so its price is its surprise.
    fn pricing(&self) -> Option<Pricing<'_>> {
        let price = |position| (libm::log2(1.0 / self.chance(position)), self.course.encoding.start(position));
        Some(self.course.coded.pricing(price))
    }
}

impl Arithmetic {
    /// The shares that the symbol at a position is among, and its place in them.
    fn share(&self, position: usize) -> (&Shares, usize) {
        let text = &self.course.coded.text;
        let shares = arithmetic::shares_for(&self.shares, &text.alphabet, text.symbols[position]);
        (shares, shares.place_of(text.symbols[position]))
    }

    fn chance(&self, position: usize) -> f64 {
        let (shares, place) = self.share(position);
        (shares.bounds[place + 1] - shares.bounds[place]) as f64 / shares.total() as f64
    }
}
