//! The Markov lesson: what knowing the last few symbols saves, and what that knowledge costs.

mod classes;
mod code;
mod compare;
mod count;
mod input;
mod merge;
mod predict;
mod prune;
mod quiz;
mod verse;

use std::cell::OnceCell;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    coded::{Coded, Totals},
    option::{SEED, SYMBOLS, Spec, VERSUS},
    phases::{Runs, spread},
    pricing::Pricing,
    question::Quiz,
    tokens::{Beat, Course},
};
use crate::{
    codec::{Encoded, Method, markov},
    error::{Code, Error, Result},
    message::msg,
    model::markov::{Chain, Fit, LONGEST_ORDER, MOST_CELLS, MOST_STATES, Model, Pooling, predict as predicting},
    scene::{Pseudocode, Scene, View},
    text::{
        MAX_INPUT,
        symbols::{Symbol, Text, Unit},
    },
};
use input::Origin;

const ORDER: Spec = Spec::whole("order", 0, LONGEST_ORDER, None).prominent();
const MODEL: Spec = Spec::choice("model", &["minimal", "tree", "full"]);
const ALPHA: Spec = Spec::whole("alpha", 1, MAX_INPUT, Some(1));
const BLOCK: Spec = Spec::whole("block", 1, markov::LONGEST_BLOCK, Some(1));
const STRESS: Spec = Spec::choice("stress", &["none", "binary", "prosodic"]);
const SYLLABLES: Spec = Spec::text("syllables");
const SOURCE: Spec = Spec::text("source");
const LENGTH: Spec = Spec::whole("length", 1, MAX_INPUT, Some(20_000));

/// The options that a file holds, in its order.
pub const IN_FILE: &[Spec] = &[ORDER, MODEL, ALPHA, BLOCK];

pub const KIND: Kind = Kind {
    name: "markov",
    options: &[
        SOURCE,
        ORDER,
        MODEL,
        ALPHA,
        BLOCK,
        SYMBOLS,
        STRESS,
        SYLLABLES,
        LENGTH,
        SEED,
        VERSUS.shown_in("distance"),
    ],
    alternative: Some(SOURCE.name),
    examples: include_str!("../../../static/examples/markov.txt"),
    start,
    ..Kind::USUAL
};

/// How many symbols the model writes.
const GENERATED: usize = 240;

struct Markov {
    origin: Origin,
    options: markov::Options,
    fit: Fit,
    /// Each code is a token.
    course: Course,
    /// The bits of the payload and of the model, for each [`Pooling`].
    sizes: [(usize, usize); 3],
    /// The steps of each context that has children, counted from the first of them.
    pruning: Runs,
    generated: Vec<Symbol>,
    /// For verse, as [`predicting::errors`] gives them.
    errors: Option<[f64; 4]>,
    /// To the model of `versus`, and back.
    distances: Option<[f64; 2]>,
    charts: OnceCell<compare::Charts>,
}

fn fit(symbols: &[Symbol], alphabet: usize, options: markov::Options) -> Result<Fit> {
    let refuse = |message| Error::new(Code::TooLarge, message);
    let chain = Chain::count(symbols, alphabet, options.order)
        .ok_or_else(|| refuse(msg!("error.states", order = options.order, states = MOST_STATES, cells = MOST_CELLS)))?;
    Fit::new(chain, options.alpha).ok_or_else(|| refuse(msg!("error.contexts", order = options.order)))
}

/// The longest order, up to 3, at which the text has several symbols for each state that there could be.
fn suited_order(text: &Text) -> usize {
    let is_filled = |order: &usize| 8.0 * libm::pow(text.alphabet.len() as f64, *order as f64) <= text.len() as f64;
    (2..=3).rev().filter(|&order| text.alphabet.len() < [300, 45][order - 2]).find(is_filled).unwrap_or(1)
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let (origin, text) = Origin::read(settings)?;
    let mut options = markov::Options {
        order: settings.whole_or(&ORDER, origin.order().unwrap_or_else(|| suited_order(&text))),
        pooling: settings.pick(&MODEL, &Pooling::ALL),
        alpha: settings.whole(&ALPHA),
        block: settings.whole(&BLOCK),
    };
    // An order of the lesson's own choosing gives way to the limits.
    let fit = loop {
        match fit(&text.symbols, text.alphabet.len(), options) {
            Err(_) if settings.given(&ORDER).is_none() && options.order > 0 => options.order -= 1,
            fitted => break fitted?,
        }
    };
    let (mut sizes, mut chosen) = ([(0, 0); 3], Encoded::default());
    for pooling in Pooling::ALL {
        let encoded =
            markov::encode(&text, fit.model(pooling), markov::Options { pooling, ..options }).ok_or_else(|| {
                let [each, all] = markov::MOST_BLOCKS;
                Error::new(Code::TooLarge, msg!("error.blocks", block = options.block, each = each, all = all))
            })?;
        sizes[pooling as usize] = (encoded.payload.len(), encoded.model.len());
        chosen = if pooling == options.pooling { encoded } else { chosen };
    }

    let (model, seed) = (fit.model(options.pooling), settings.whole(&SEED) as u64);
    let opening = &text.symbols[..options.order.min(text.len())];
    let generated = predicting::generate(&fit.chain, model, opening, GENERATED, seed);
    let errors = matches!(origin, Origin::Verse(_))
        .then(|| predicting::errors(&text.symbols, text.alphabet.len(), options.order, options.alpha))
        .flatten();
    let distances = origin.distances(settings, &text, options)?;
    let (cuts, pruning) = (code::cuts(&text, model, options.block), prune::steps(&fit));
    let (tokens, has_states) = (chosen.offsets.len() - 1, usize::from(!fit.chain.states.is_empty()));

    let mut before = [
        origin.phase(),
        ("count", count::steps(&text, options.order)),
        ("merge", merge::steps(&fit)),
        ("prune", has_states * usize::from(options.order > 0) * (pruning.end() + 2)),
        ("models", has_states * compare::STEPS),
    ];
    let coded = Coded::new(KIND.name, text, Method::Markov(options), chosen);
    // The introduction belongs to the first phase.
    before[usize::from(before[0].1 == 0)].1 += usize::from(coded.opening_phase().1 == 0);
    let ones = || std::iter::repeat_n(1, tokens);
    let mut course = Course::after(&before, coded, cuts, &mut ones(), &mut ones());
    if tokens > 0 {
        let after =
            [("predict", has_states + usize::from(errors.is_some())), ("distance", usize::from(distances.is_some()))];
        course.phases = Phases::new(&[course.phases.all(), &after].concat());
    }
    Ok(Box::new(Markov {
        origin,
        options,
        fit,
        course,
        sizes,
        pruning,
        generated,
        errors,
        distances,
        charts: OnceCell::new(),
    }))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    #[serde(flatten)]
    totals: Totals,
    order: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    sequence: Option<String>,
    classes: Vec<Class>,
    contexts: usize,
    formula_bits: Each<f64>,
    models: Each<Size>,
    generated: Phrase,
    entropy_rate: Option<f64>,
    found: Option<bool>,
    errors: Option<Each<f64>>,
    distances: Option<[f64; 2]>,
}

#[derive(Debug, Serialize)]
struct Class {
    states: Vec<Phrase>,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
enum Phrase {
    Chars(String),
    Bytes(Vec<u8>),
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
struct Size {
    classes: usize,
    payload_bits: usize,
    model_bits: usize,
}

#[derive(Debug, Serialize)]
struct Each<T> {
    full: T,
    tree: T,
    minimal: T,
}

impl<T> Each<T> {
    fn new(of: impl Fn(Pooling) -> T) -> Self {
        Self { full: of(Pooling::Full), tree: of(Pooling::Tree), minimal: of(Pooling::Minimal) }
    }
}

impl Markov {
    fn text(&self) -> &Text {
        &self.course.coded.text
    }

    /// The one that codes the text.
    fn model(&self) -> &Model {
        self.fit.model(self.options.pooling)
    }

    /// Where a phase's own steps start, after any introduction.
    fn first_of(&self, phase: &str) -> usize {
        self.course.phases.start(phase).max(1)
    }

    fn pseudocode(view: &View, line: usize) -> Pseudocode {
        Pseudocode::new(view.lang, "markov.code", line)
    }
}

impl Lesson for Markov {
    fn phases(&self) -> &Phases {
        &self.course.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        let (course, phase) = (&self.course, self.course.phases.locate(step).0);
        match (phase, step.checked_sub(self.first_of(phase))) {
            ("verse" | "source", Some(offset)) => return self.origin.scene(self, offset, view),
            ("count", Some(offset)) => return self.count(offset, view),
            ("merge", Some(offset)) => return self.merge(offset, view),
            ("prune", Some(offset)) => return self.prune(offset, view),
            ("models", Some(offset)) => return self.compare(offset, view),
            ("predict", Some(0)) => return self.generate(view),
            ("predict", _) => return self.guess(view),
            ("distance", _) => return self.distance(view),
            _ => {}
        }
        match course.beat(step, view) {
            Beat::Shared(scene) => *scene,
            Beat::Introduce => {
                course.introduce(view, &course.coded.opening().then(msg!("begin")), Self::pseudocode(view, 0))
            }
            Beat::Encode(token, _) => self.code(token, false, view),
            Beat::SumUp => course.sum_up(view, &|token| self.fields(token), code::pseudocode(view, false, 0)),
            Beat::Receive => self.rest(0, view),
            Beat::Decode(token, _) => self.code(token, true, view),
            Beat::Close => self.rest(course.tokens(), view),
        }
    }

    fn outcome(&self) -> Outcome {
        let (text, model) = (self.text(), self.model());
        let spell = |symbols: &[Symbol]| match text.alphabet.spell(symbols) {
            bytes if text.alphabet.unit == Unit::Bytes => Phrase::Bytes(bytes),
            bytes => Phrase::Chars(String::from_utf8_lossy(&bytes).into_owned()),
        };
        let mut classes: Vec<Class> = model.classes.iter().map(|_| Class { states: Vec::new() }).collect();
        for state in &self.fit.chain.states {
            model
                .class_after(&state.symbols)
                .iter()
                .for_each(|&class| classes[class].states.push(spell(&state.symbols)));
        }
        let size = |pooling: Pooling| {
            let (payload_bits, model_bits) = self.sizes[pooling as usize];
            Size { classes: self.fit.model(pooling).classes.len(), payload_bits, model_bits }
        };
        let source = self.origin.source();
        let findings = Findings {
            totals: self.course.coded.totals(),
            order: self.options.order,
            sequence: matches!(self.origin, Origin::Verse(_))
                .then(|| String::from_utf8_lossy(&text.bytes()).into_owned()),
            classes,
            contexts: self.fit.model(Pooling::Tree).classes.len(),
            formula_bits: Each::new(|pooling| self.fit.formula_bits(pooling)),
            models: Each::new(size),
            generated: spell(&self.generated),
            entropy_rate: source.map(|source| source.entropy_rate()),
            found: source.map(|source| self.true_classes().is_some_and(|found| source.is_found(&found))),
            errors: self.errors.map(|errors| Each::new(|pooling| errors[pooling as usize])),
            distances: self.distances,
        };
        Outcome::new(self.phases().steps(), api::Findings::Markov(Box::new(findings)))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let phases = self.phases();
        let of_phase = |&(name, steps): &(&'static str, usize)| {
            let offsets: Vec<usize> = match name {
                "verse" => vec![2.min(steps - 1)],
                "merge" => (steps.saturating_sub(4)..steps).collect(),
                "models" => vec![2, 3],
                "encode" => spread(steps, 2).collect(),
                "vocabulary" | "file" | "decode" => Vec::new(),
                _ => vec![steps - 1],
            };
            offsets.into_iter().map(move |offset| phases.start(name) + offset)
        };
        phases.all().iter().flat_map(of_phase).collect()
    }

    fn pricing(&self) -> Option<Pricing<'_>> {
        self.course.pricing(true)
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.course.coded.file.bytes)
    }

    fn chosen(&self) -> Vec<(&'static str, usize)> {
        vec![(ORDER.name, self.options.order)]
    }

    fn prepare(&self) {
        self.charts();
    }
}
