//! The messages lesson: train Huffman models ahead, send a short message with one, and compare nine methods.

mod compare;
mod grouping;
mod quiz;
mod send;
mod train;

use std::{cell::RefCell, rc::Rc};

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    coded::Coded,
    documents::{COLUMN, Documents},
    option::{SEED, Spec},
    question::Quiz,
};
use crate::{
    codec::{
        Method, file,
        predefined::{self, MOST_MODELS, Model},
    },
    error::{Code, Error, Result},
    experiment::messages::{Experiment, METHODS, training_size},
    message::{Message, msg},
    scene::{Canvas, Panel, Pseudocode, Scene, Table, View},
    text::{base64, documents::Split, glyph::excerpt, symbols::Text},
};
use grouping::Demonstration;

const MESSAGE: Spec = Spec::text("message").prominent().shown_in("send");
const MODELS: Spec = Spec::whole("models", 1, MOST_MODELS, None).prominent();
const TRAIN: Spec = Spec::text("train");
pub const TRAINED: Spec = Spec::text("trained");

const USUAL_MODELS: usize = 16;
const USUAL_SHARE: f64 = 0.2;
/// In bytes.
const LONGEST_MESSAGE: usize = 4096;

pub const KIND: Kind = Kind {
    name: "messages",
    options: &[COLUMN, MESSAGE, MODELS, TRAIN, SEED, TRAINED],
    examples: include_str!("../../../static/examples/messages.txt"),
    suits: |text| text.lines().count() >= 20,
    start,
    ..Kind::USUAL
};

struct Messages {
    corpus: Documents,
    experiment: Rc<Experiment>,
    demonstration: Demonstration,
    /// Models from a file, which send the message in place of the experiment's.
    loaded: Option<Vec<Model>>,
    /// The message that is sent, with all the models as its table.
    coded: Coded,
    phases: Phases,
}

/// The messages, the share for training, the number of models and the seed.
type Inputs = (Vec<String>, f64, usize, u64);

thread_local! {
    /// Typing a message to send changes no training, so the last run is kept.
    static LAST_RUN: RefCell<Option<(Inputs, Rc<Experiment>)>> = const { RefCell::new(None) };
}

fn experiment(inputs: Inputs) -> Rc<Experiment> {
    let kept = LAST_RUN.take().filter(|(earlier, _)| *earlier == inputs).map(|(_, experiment)| experiment);
    let (messages, share, k, seed) = &inputs;
    let messages: Vec<&[u8]> = messages.iter().map(String::as_bytes).collect();
    let experiment = kept.unwrap_or_else(|| Rc::new(Experiment::run(&messages, *share, *k, *seed)));
    LAST_RUN.set(Some((inputs, experiment.clone())));
    experiment
}

fn read_share(typed: &str) -> Result<f64> {
    let share = typed.trim().replace(',', ".").parse().ok().filter(|share| 0.0 < *share && *share < 1.0);
    share.ok_or_else(|| Error::bad_option(msg!("error.train", value = excerpt(typed, 24))))
}

fn load(packed: &str) -> Result<Vec<Model>> {
    let not_models = || Error::bad_option(msg!("error.trained"));
    let restored = file::read(&base64::decode(packed).ok_or_else(not_models)?)?;
    matches!(restored.method, Method::Predefined)
        .then(|| predefined::read_models(&restored.model))
        .flatten()
        .ok_or_else(not_models)
}

fn start(settings: &Settings) -> Result<Box<dyn Lesson>> {
    let given = |spec| settings.given(spec).filter(|value| !value.is_empty());
    let (share, loaded) = (given(&TRAIN).map_or(Ok(USUAL_SHARE), read_share)?, given(&TRAINED).map(load).transpose()?);
    let corpus = Documents::read(settings, Some(Split::Lines))?;
    match corpus.len() {
        0 => return Err(Error::new(Code::EmptyInput, msg!("empty.messages"))),
        1 => return Err(Error::new(Code::TooFewDocuments, msg!("error.few.messages"))),
        _ => {}
    }
    let training = training_size(corpus.len(), share);
    let k = settings.whole_or(&MODELS, USUAL_MODELS.min(training));
    if k > training {
        return Err(Error::new(
            Code::TooFewDocuments,
            msg!("error.few.training", models = k, training = training, messages = corpus.len()),
        ));
    }
    if let Some(long) = corpus.all().chain(given(&MESSAGE)).find(|message| message.len() > LONGEST_MESSAGE) {
        return Err(Error::new(
            Code::TooLarge,
            msg!("error.long-message", start = excerpt(long, 24), bytes = long.len(), most = LONGEST_MESSAGE),
        ));
    }

    let seed = settings.whole(&SEED) as u64;
    let experiment = experiment((corpus.all().map(str::to_owned).collect(), share, k, seed));
    let message = given(&MESSAGE).unwrap_or(corpus.get(experiment.test[0])).as_bytes();
    let encoded = predefined::encode(loaded.as_ref().unwrap_or(&experiment.models), message);
    let coded = Coded::new(KIND.name, Text::of_bytes(message), Method::Predefined, encoded);
    let demonstration = Demonstration::new(&corpus, &experiment.training, k, seed);
    let phases = Phases::new(&[
        ("own", 2),
        ("train", 3 + demonstration.steps() + 1),
        ("send", 2 + coded.text.len()),
        ("decode", 1 + coded.text.len() + 1),
        ("compare", 3),
        Coded::FILE_PHASE,
    ]);
    Ok(Box::new(Messages { corpus, experiment, demonstration, loaded, coded, phases }))
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Findings {
    input_bytes: usize,
    rows: Vec<Row>,
    sent: Vec<u8>,
}

#[derive(Debug, Serialize)]
struct Row {
    method: &'static str,
    bytes: usize,
    ratio: f64,
}

impl Lesson for Messages {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        if let Some(scene) = self.coded.shared_scene(&self.phases, step, view) {
            return scene;
        }
        match self.phases.locate(step) {
            ("own", 0) => self.introduce(view),
            ("own", _) => self.own_table(view),
            ("train", 0) => self.set_aside(view),
            ("train", offset @ (1 | 2)) => self.compare_histograms(offset, view),
            ("train", offset) if offset < 3 + self.demonstration.steps() => {
                self.demonstration.scene(&self.corpus, offset - 3, view)
            }
            ("train", _) => self.sum_groups(view),
            ("send", 0) => self.rank(view),
            ("send", offset) => self.transmit(offset - 1, false, view),
            ("decode", offset) => self.transmit(offset, true, view),
            (_, 0) => self.compare_all(view),
            (_, 1) => self.compare_by_length(view),
            _ => self.compare_by_models(view),
        }
    }

    fn outcome(&self) -> Outcome {
        let row = |(number, &method)| Row {
            method,
            bytes: self.experiment.sent(number),
            ratio: self.experiment.ratio(number),
        };
        let (rows, sent) =
            (METHODS.iter().enumerate().map(row).collect(), self.coded.encoded.payload.as_bytes().to_vec());
        Outcome::new(
            self.phases.steps(),
            api::Findings::Messages(Findings { input_bytes: self.experiment.original(), rows, sent }),
        )
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let [train, send, decode, compare] =
            ["train", "send", "decode", "compare"].map(|phase| self.phases.start(phase));
        vec![1, train + 2, train + 3, send - 2, send - 1, send, decode - 1, compare, compare + 1, compare + 2]
    }

    fn file(&self) -> Option<&[u8]> {
        Some(&self.coded.file.bytes)
    }

    fn chosen(&self) -> Vec<(&'static str, usize)> {
        vec![(MODELS.name, self.experiment.models.len())]
    }
}

impl Messages {
    /// The models that the message is sent with.
    fn models(&self) -> &[Model] {
        self.loaded.as_ref().unwrap_or(&self.experiment.models)
    }
}

fn finish(canvas: Canvas, narration: &Message, line: usize, table: Table) -> Scene {
    let pseudocode = Pseudocode::new(canvas.lang, "messages.code", line);
    Scene::new(canvas, narration, pseudocode, vec![Panel::Table(table)])
}
