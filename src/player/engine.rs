//! Holds the running lesson, away from the page's own thread, and answers the page's orders.

use serde::{Deserialize, Serialize};

use crate::{
    error::{Code, Error, Result},
    lesson::{Inquiry, Lesson, Request, Settings, phases::locate},
    message::{Lang, msg},
    practice::{
        Asked, Attempt, Move,
        worksheet::{self, Batch},
    },
    scene::{Scene, View, svg},
    share::{handout, table},
};

#[derive(Debug, Serialize, Deserialize)]
pub struct Order {
    /// A request to start on. `None` keeps the running lesson.
    pub start: Option<Inquiry>,
    pub position: Position,
    pub view: View,
    /// Asks for a file's content in place of the scene.
    pub export: Option<Export>,
    /// In practice, all that the student has done.
    pub moves: Option<Vec<Move>>,
    /// The messages of the view's language, for a module that lacks them.
    pub messages: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Position {
    /// A step, or else the last.
    Step(usize),
    /// This far into a phase, which keeps the user's place when an option changes the number of steps.
    InPhase(String, usize),
}

/// A table is named by its title.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Picture { dark: bool, font_faces: String },
    Handout { font_faces: String },
    Csv(String),
    Latex(String),
    Compressed,
    Decompressed,
    Worksheets { batch: Batch, font_faces: String },
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Shown(Box<Shown>),
    Refused(Box<Refusal>),
    Exported(Vec<u8>),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    pub step: usize,
    pub scene: Scene,
    /// Each phase's name and its number of steps.
    pub phases: Vec<(String, usize)>,
    /// The values that the lesson chose for options that were not given.
    pub chosen: Vec<(String, usize)>,
    pub asked: Option<Asked>,
    /// At the last step, something to try.
    pub suggestion: Option<String>,
}

impl Shown {
    pub fn steps(&self) -> usize {
        self.phases.iter().map(|(_, steps)| steps).sum()
    }

    /// The step's phase, and how far into it the step is.
    pub fn phase(&self) -> (&str, usize) {
        locate(&self.phases, self.step)
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub reason: String,
    /// Whether there is no input yet, which is no fault.
    pub is_empty: bool,
    pub draft: Option<Scene>,
}

pub struct Engine {
    request: Request,
    lesson: Result<Box<dyn Lesson>>,
    attempt: Attempt,
}

impl Default for Engine {
    fn default() -> Self {
        let lesson = Err(Error::new(Code::EmptyInput, msg!("empty.text")));
        Self { request: Request::blank(), lesson, attempt: Attempt::default() }
    }
}

impl Engine {
    pub fn answer(&mut self, Order { start, position, view, export, moves, messages }: Order) -> Reply {
        messages.into_iter().for_each(|file| view.lang.install(file));
        if let Some(Inquiry { options, file }) = start {
            (self.request, self.attempt) = (Request { options, file }, Attempt::default());
            self.run();
        }
        let is_practice = crate::HAS_ALL_LESSONS && moves.is_some();
        if crate::HAS_ALL_LESSONS && export.is_none() {
            self.replay(moves.unwrap_or_default());
        }
        let lesson = match &self.lesson {
            Ok(lesson) => &**lesson,
            Err(error) => return Reply::Refused(Box::new(self.refusal(error, &view))),
        };
        let phases = lesson.phases();
        let step = match position {
            Position::Step(step) => step.min(phases.steps() - 1),
            Position::InPhase(phase, offset) => phases.step_in(&phase, offset).unwrap_or(0),
        };
        if let Some(export) = export.filter(|_| crate::HAS_ALL_LESSONS) {
            return Reply::Exported(self.export(lesson, step, view.lang, &export));
        }
        let owned = |pairs: &[(&str, usize)]| pairs.iter().map(|&(name, number)| (name.to_owned(), number)).collect();
        let (step, scene, asked) = if is_practice {
            let (step, scene, asked) = self.attempt.show(lesson, &view);
            (step, scene, Some(asked))
        } else {
            (step, lesson.scene(step, &view), None)
        };
        let key = format!("try.{}", self.request.get("lesson").unwrap_or_default());
        let suggestion = (step + 1 == phases.steps() && !is_practice).then(|| view.lang.word(&key).to_owned());
        Reply::Shown(Box::new(Shown {
            suggestion,
            step,
            scene,
            phases: owned(phases.all()),
            chosen: owned(&lesson.chosen()),
            asked,
        }))
    }

    fn run(&mut self) {
        // The old lesson goes first, so that both are never in memory.
        self.lesson = Self::default().lesson;
        self.lesson = Settings::check(&self.request).and_then(|mut settings| {
            settings.choices.clone_from(&self.attempt.choices);
            settings.open()
        });
    }

    /// Makes those of the moves that are new, or all of them afresh if the earlier ones differ.
    fn replay(&mut self, moves: Vec<Move>) {
        if !moves.starts_with(&self.attempt.moves) && !std::mem::take(&mut self.attempt).choices.is_empty() {
            self.run();
        }
        for made in moves.into_iter().skip(self.attempt.moves.len()) {
            if self.lesson.as_ref().is_ok_and(|lesson| self.attempt.make(&**lesson, made)) {
                self.run();
            }
        }
    }

    fn refusal(&self, error: &Error, view: &View) -> Refusal {
        let is_empty = error.is(Code::EmptyInput);
        let settings = Settings::check(&self.request).ok().filter(|_| is_empty || error.is(Code::TooFewDocuments));
        Refusal {
            reason: view.lang.say(&error.message),
            is_empty,
            draft: settings.and_then(|settings| (settings.kind.draft)(&settings, view)),
        }
    }

    fn export(&self, lesson: &dyn Lesson, step: usize, lang: Lang, export: &Export) -> Vec<u8> {
        let scene = |whole_tables| lesson.scene(step, &View { lang, whole_tables, ..View::STANDARD });
        let table = |title: &str, write: fn(&_) -> String| {
            scene(true).tables().into_iter().find(|table| table.title == title).map(write).unwrap_or_default()
        };
        let text = match export {
            Export::Compressed => return lesson.file().unwrap_or_default().to_vec(),
            Export::Decompressed => return crate::decompress(lesson.file().unwrap_or_default()).unwrap_or_default(),
            Export::Picture { dark, font_faces } => svg::document(&scene(false), lang, *dark, font_faces),
            Export::Handout { font_faces } => handout::document(lesson, &self.request, lang, font_faces),
            Export::Worksheets { batch, font_faces } => {
                worksheet::document(self.request.get("lesson").unwrap_or_default(), batch, lang, font_faces)
            }
            Export::Csv(title) => table(title, table::csv),
            Export::Latex(title) => table(title, table::latex),
        };
        text.into_bytes()
    }
}
