//! What one step looks like, as plain data, and the figures that lessons draw it with.
//!
//! A [`Scene`] holds only what is in view. Its marks have stable keys, by which [`motion`] moves
//! them from one scene to the next, and [`draw`] turns them into SVG elements.

mod canvas;
pub mod draw;
mod editing;
pub mod figure;
mod geometry;
mod mark;
pub mod measure;
pub mod motion;
pub mod palette;
mod shapes;
pub mod svg;
mod table;

use serde::{Deserialize, Serialize};

pub use canvas::Canvas;
pub use editing::{Edit, Editing, Handle};
pub use geometry::{Point, Rect};
pub use mark::{Anchor, Entry, Form, Item, Link, Mark, Topic};
pub use table::{Row, Table};

use crate::message::{Lang, Message, Span};

/// Who is looking, and at how much.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub width: f64,
    pub height: f64,
    pub lang: Lang,
    /// What the user points at.
    pub focus: Option<Topic>,
    /// Whether tables hold every row in full, as for export, and not just those near the action.
    pub whole_tables: bool,
}

impl View {
    /// The stage on a 1366×768 screen.
    pub const STANDARD: Self = Self { width: 980.0, height: 500.0, lang: Lang::En, focus: None, whole_tables: false };

    /// Figures are laid out for at least this size, and scaled down below it.
    pub const SMALLEST: [f64; 2] = [300.0, 250.0];

    /// A view for a stage of this many pixels. A large stage magnifies, for the back row.
    #[must_use]
    pub fn on_stage(self, width: f64, height: f64) -> Self {
        let fit = |[least_width, least_height]: [f64; 2]| (width / least_width).min(height / least_height);
        let zoom = fit(Self::SMALLEST).min(1.0).max(fit([Self::STANDARD.width, Self::STANDARD.height]));
        Self { width: (width / zoom).round(), height: (height / zoom).round(), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub stage: Picture,
    pub narration: Vec<Span>,
    pub pseudocode: Pseudocode,
    pub panels: Vec<Panel>,
    pub editing: Option<Editing>,
    pub edits: Vec<Edit>,
}

impl Scene {
    pub fn new(stage: Canvas, narration: &Message, pseudocode: Pseudocode, panels: Vec<Panel>) -> Self {
        Self {
            narration: stage.lang.spans(narration),
            stage: stage.finish(),
            pseudocode,
            panels,
            editing: None,
            edits: Vec::new(),
        }
    }

    /// The tables beside the stage, and then those that say what the figures show.
    pub fn tables(&self) -> Vec<&Table> {
        let beside = self.panels.iter().flat_map(|panel| match panel {
            Panel::Table(table) => std::slice::from_ref(table),
            Panel::Picture { picture, .. } => &picture.equivalents,
        });
        let mut tables: Vec<&Table> = Vec::new();
        for table in beside.chain(&self.stage.equivalents).filter(|table| !table.rows.is_empty()) {
            if tables.iter().all(|other| other.title != table.title) {
                tables.push(table);
            }
        }
        tables
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub width: f64,
    pub height: f64,
    /// From back to front.
    pub marks: Vec<Mark>,
    /// What its figures show, for those who cannot see them.
    pub equivalents: Vec<Table>,
}

impl Picture {
    /// The marks while a handle is dragged. Regions and the ends of lines go along, but the dots under it stay.
    pub fn with_moved(&self, from: Point, to: Point) -> Vec<Mark> {
        let mut marks = self.marks.clone();
        for mark in &mut marks {
            let fixed = match mark.form {
                Form::Region | Form::Dot { hollow: true } => 0,
                Form::Line { .. } => mark.points.len() - 1,
                _ => continue,
            };
            mark.points[fixed..].iter_mut().filter(|point| **point == from).for_each(|point| *point = to);
        }
        marks
    }

    /// The linked mark under a point, or else the nearest that is within a finger's reach.
    pub fn mark_at(&self, point: Point) -> Option<&Mark> {
        const REACH: f64 = 12.0;
        let distance = |mark: &Mark| (mark.bounds().clamp(point) - point).length();
        let remoteness = |mark: &Mark| distance(mark) + 0.01 * (mark.bounds().centre() - point).length();
        let near = self.marks.iter().filter(|mark| mark.link.is_some() && distance(mark) <= REACH);
        near.min_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pseudocode {
    /// Each line with its depth of indentation.
    pub lines: Vec<(usize, String)>,
    pub current: usize,
}

impl Pseudocode {
    /// In the catalogue, `|` separates lines and each leading `>` indents one.
    pub fn new(lang: Lang, key: &str, current: usize) -> Self {
        let line = |line: &str| {
            let text = line.trim_start_matches('>');
            (line.len() - text.len(), text.trim().to_owned())
        };
        Self { lines: lang.word(key).split(" | ").map(line).collect(), current }
    }
}

/// What stands beside the stage.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Panel {
    Table(Table),
    Picture { title: String, picture: Picture },
}

impl Panel {
    /// The width for which a panel's picture is laid out.
    pub const WIDTH: f64 = 300.0;
}
