//! The lessons. Each runs its algorithm once, and can then show any step of that run as a scene.

mod adaptive;
pub mod api;
mod arithmetic;
mod bytes;
mod coded;
mod compare;
pub mod course;
pub mod deflate;
mod dictionary;
pub mod documents;
mod entropy;
pub mod example;
pub mod homework;
mod huffman;
mod intro;
mod kmeans;
mod lz77;
mod lz78;
mod lzw;
mod markov;
pub mod messages;
pub mod option;
mod partition;
pub mod phases;
mod pricing;
pub mod question;
mod request;
pub mod restore;
mod search;
mod sizes;
#[cfg(test)]
mod tests;
mod tokens;
mod words;

pub use api::{Outcome, compress, decompress, run, svg};
pub use phases::Phases;
pub use request::{File, Inquiry, Request, Settings};

use crate::{
    error::Result,
    scene::{Scene, View},
};
use option::Spec;

/// Every lesson. The first four have tabs of their own.
pub const LESSONS: [&Kind; 14] = [
    &huffman::KIND,
    &lz77::KIND.in_engine(),
    &lz78::KIND.in_engine(),
    &kmeans::KIND.in_engine(),
    &entropy::KIND.in_engine(),
    &adaptive::KIND.in_engine(),
    &arithmetic::KIND.in_engine(),
    &lzw::KIND.in_engine(),
    &deflate::KIND.in_engine(),
    &search::KIND.in_engine(),
    &markov::KIND.in_engine(),
    &compare::KIND.in_engine(),
    &partition::KIND.in_engine(),
    &messages::KIND.in_engine(),
];

type Writer = fn(&Settings) -> Result<Vec<u8>>;

/// What is known of a lesson before it has a text.
#[derive(Clone, Copy)]
pub struct Kind {
    /// The value of `lesson`, and the first part of its messages' keys.
    pub name: &'static str,
    pub options: &'static [Spec],
    /// The option that can be typed in place of the text.
    pub alternative: Option<&'static str>,
    /// In the format that [`example`] reads. The first is what the lesson opens on.
    pub examples: &'static str,
    /// Whether a text that was typed for another lesson is of use in this one.
    pub suits: fn(&str) -> bool,
    pub start: fn(&Settings) -> Result<Box<dyn Lesson>>,
    /// Writes the compressed file without the work that only the steps need.
    pub write: Option<Writer>,
    /// What to show while the input is still too small to start on, if it can be completed on the stage.
    pub draft: fn(&Settings, &View) -> Option<Scene>,
}

impl Kind {
    /// What a lesson has unless it says otherwise.
    const USUAL: Self = Self {
        name: "",
        options: &[],
        alternative: None,
        examples: "",
        suits: |_| true,
        start: |_| unreachable!("this module does not have the lesson"),
        write: None,
        draft: |_, _| None,
    };

    /// The lesson, less its code if this is the page's own module.
    const fn in_engine(self) -> Self {
        let Self { start, write, draft, .. } = if crate::HAS_ALL_LESSONS { self } else { Self::USUAL };
        Self { start, write, draft, ..self }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        LESSONS.into_iter().find(|kind| kind.name == name)
    }

    /// Its place in [`LESSONS`].
    pub fn place(&self) -> usize {
        LESSONS.iter().take_while(|kind| kind.name != self.name).count()
    }

    /// One of its own options, or of those that every lesson takes.
    pub fn option(&self, name: &str) -> Option<&'static Spec> {
        self.options.iter().chain(&option::COMMON).find(|spec| spec.name == name)
    }
}

/// One run of a lesson.
pub trait Lesson {
    fn phases(&self) -> &Phases;

    /// `step` is less than the number of steps.
    fn scene(&self, step: usize, view: &View) -> Scene;

    fn outcome(&self) -> Outcome;

    /// A few steps that tell the whole story, in order.
    fn key_steps(&self) -> Vec<usize>;

    /// Its questions, for practice.
    fn quiz(&self) -> Option<&dyn question::Quiz>;

    fn homework(&self) -> Option<&dyn homework::Homework> {
        None
    }

    /// The compressed file, if the lesson is about a codec.
    fn file(&self) -> Option<&[u8]> {
        None
    }

    /// What each symbol costs, if the lesson compresses its text.
    fn pricing(&self) -> Option<pricing::Pricing<'_>> {
        None
    }

    /// Works out now what only its steps need, so that no step is slow.
    fn prepare(&self) {}

    /// The values that it chose for options whose default depends on the input.
    fn chosen(&self) -> Vec<(&'static str, usize)> {
        Vec::new()
    }
}
