//! Everything that can happen to a lesson on the page.

use super::session::Silence;
use crate::{
    lesson::{File, Kind, Request, restore::Restoration},
    message::Lang,
    player::engine::{Export, Reply},
    practice::{Deed, Findings},
    scene::{Link, Topic},
    share::link::Opened,
};

pub enum Action {
    Open(Opened),
    Switch(&'static Kind),
    TakeExample(Request),
    /// Sets an option of the lesson, or its text.
    Set(&'static str, String),
    /// Sets an option from the stage, and goes to the start of a phase if one is named.
    Place {
        option: String,
        value: String,
        resume_at: Option<String>,
    },
    /// Makes the text box edit this option.
    Edit(&'static str),
    SetLook(String, String),
    /// A language has arrived, or has failed to.
    LanguageFetched(Lang),
    PickFiles(Vec<web_sys::File>),
    /// The files, or else the name of one that could not be read.
    FilesRead(Result<Vec<File>, String>),
    /// Reads a file again in this encoding.
    Reread(File, &'static str),
    /// A compressed file, with what it holds or why it cannot be opened.
    Restored(File, Result<Restoration, String>),

    Seek(usize),
    Move(isize),
    SetPlaying(bool),
    TogglePlaying,
    SetSpeed(f64),
    /// Time for the next step.
    Tick,
    Point(Option<Topic>),
    /// Clicks a mark or a row, or presses Enter on it.
    Choose(Link),
    Resize(f64, f64),

    Show(Option<Popup>),
    Present(bool),
    /// Shows or hides the panels of a narrow embed.
    TogglePanels,
    DismissNotices,
    /// Saves a file of this name.
    Export(String, Export),

    /// The engine's reply to the order of this number, or why there is none.
    Replied(u32, Result<Reply, Silence>),
    /// The engine is taking a while.
    Slow,
    /// The share of its work that the engine has done.
    Progress(f64),
    Cancel,
    RunAgain,
    /// The address may be written again.
    AddressDue,
    /// Something could not be done, for the reason with this key.
    Failed(&'static str),

    Do(Deed),
    /// Changes the answer in its box.
    Type(String),
    PractiseAgain,
    /// Leaves practice for this step of the lesson.
    Revisit(usize),
    SetDifficulty(usize),
    NewExercise,
    Invented(Findings),
    CheckHomework(String),
    Checked(Findings),
    SetOptions(Vec<(String, String)>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Popup {
    Lessons,
    Examples,
    Options,
    Share,
    Homework,
    Worksheets,
    /// With the term that was asked for, if any.
    Glossary(Option<usize>),
}
