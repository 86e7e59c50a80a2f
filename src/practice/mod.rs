//! Practice: the student takes the lesson's steps, and the lesson marks them.
//!
//! The page keeps only the list of the student's moves. The engine replays it, so that a new language, a new size
//! of stage or a new worker loses nothing.

mod attempt;
pub mod exercise;
#[cfg(test)]
mod tests;
pub mod worksheet;

use serde::{Deserialize, Serialize};

pub use attempt::Attempt;

use crate::{
    lesson::{Inquiry, Request, Settings},
    message::{Lang, Span},
    scene::Topic,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub deed: Deed,
    /// What the box for the answer holds.
    pub typed: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Deed {
    Tap(Topic),
    /// Only changes what is typed, from the stage.
    Place,
    Check,
    Hint,
    Next,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    #[default]
    Open,
    /// The answer was right, or has been shown.
    Settled,
    Finished,
}

/// What the page shows of a question, or of the summary.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Asked {
    /// How many moves it follows.
    pub moves: usize,
    pub standing: Standing,
    pub title: String,
    pub prompt: Vec<Span>,
    /// Each with what it taps, and whether it is pressed if it stays so.
    pub buttons: Vec<(Vec<Span>, Topic, Option<bool>)>,
    /// The hint in the box to type in, if there is a box.
    pub field: Option<String>,
    pub typed: String,
    /// Hints, diagnoses and verdicts, each with the name of its style.
    pub notes: Vec<(Vec<Span>, String)>,
    pub hides_text: bool,
    /// What homework looks like, if the lesson checks any.
    pub homework: Option<String>,
    pub has_worksheets: bool,
    pub score: Option<Score>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The questions that were answered at the first try, with no hint.
    pub right: usize,
    pub total: usize,
    /// Each skill that was missed, with its name in words and a step that teaches it.
    pub revisit: Vec<(String, String, usize)>,
}

/// Work for the engine that needs no running lesson.
#[derive(Debug, Serialize, Deserialize)]
pub enum Errand {
    Invent { lesson: String, seed: u32, difficulty: usize },
    Check { request: Inquiry, typed: String },
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    pub sentences: Vec<Vec<Span>>,
    /// Those of a new exercise, or those that give the homework.
    pub options: Vec<(String, String)>,
}

impl Errand {
    pub fn run(self, lang: Lang) -> Findings {
        match self {
            Self::Invent { lesson, seed, difficulty } => {
                let options = exercise::invent(&lesson, seed.into(), difficulty).options;
                Findings {
                    options: options.into_iter().map(|(name, value)| (name, value.to_string())).collect(),
                    ..Findings::default()
                }
            }
            Self::Check { request: Inquiry { options, file }, typed } => {
                let report = match Settings::check(&Request { options, file }).and_then(|settings| settings.open()) {
                    Ok(lesson) => lesson.homework().map(|homework| homework.check(&typed)).unwrap_or_default(),
                    Err(error) => crate::lesson::homework::Report::of([error.message]),
                };
                Findings {
                    sentences: report.findings.iter().map(|finding| lang.spans(finding)).collect(),
                    options: report.options.into_iter().map(|(name, value)| (name.to_owned(), value)).collect(),
                }
            }
        }
    }
}
