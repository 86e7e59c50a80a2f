//! What a lesson puts on a worksheet, and what it says of a whole answer.

use crate::{
    message::{Lang, Message, msg},
    scene::Table,
};

/// Homework is checked for a text of at most this many symbols, or an alphabet of as many.
pub const LONGEST: usize = 2000;

pub trait Homework {
    fn paper(&self, lang: Lang) -> Paper;

    /// Whether [`Homework::check`] takes anything, and then the key of the message that says what.
    fn form(&self) -> Option<&'static str> {
        None
    }

    fn check(&self, _typed: &str) -> Report {
        Report::default()
    }
}

pub struct Paper {
    pub task: Message,
    /// Each table as the key has it, with how many of its columns the student is given.
    pub tables: Vec<(Table, usize)>,
    /// A step whose stage is printed with the task.
    pub figure: Option<usize>,
    /// Whether it needs room to draw in.
    pub has_drawing: bool,
}

#[derive(Debug, Default)]
pub struct Report {
    pub findings: Vec<Message>,
    /// The options under which the lesson gives this very answer, if they are not the present ones.
    pub options: Vec<(&'static str, String)>,
}

impl Report {
    pub fn of(findings: impl IntoIterator<Item = Message>) -> Self {
        Self { findings: findings.into_iter().collect(), options: Vec::new() }
    }

    pub fn too_long() -> Self {
        Self::of([msg!("homework.too-long", most = LONGEST)])
    }

    /// Adds that these options give the answer. With none, the present ones do.
    #[must_use]
    pub fn under(mut self, options: Vec<(&'static str, String)>) -> Self {
        let listed = options.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(", ");
        self.findings.push(if options.is_empty() {
            msg!("homework.same")
        } else {
            msg!("homework.convention", options = listed)
        });
        Self { options, ..self }
    }
}

/// Says which entry is the first wrong one, counted from 0, and why.
pub fn first_wrong(place: usize, entry: &str, why: Message) -> Message {
    msg!("homework.wrong", nth = place + 1, entry = crate::text::glyph::excerpt(entry, 24)).then(why)
}
