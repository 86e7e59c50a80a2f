//! Tables, beside the stage or in place of a figure.

use serde::{Deserialize, Serialize};

use super::{Link, View};
use crate::message::{Lang, Role, Span};

/// The most rows that a table on the page holds.
const ROWS_IN_VIEW: usize = 32;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    pub title: String,
    /// A paragraph above the rows.
    pub lead: Vec<Span>,
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
    /// How many rows are left out before and after these.
    pub left_out: [usize; 2],
    /// The row to keep in sight.
    pub spot: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub cells: Vec<String>,
    pub role: Role,
    pub link: Option<Link>,
    pub lit: bool,
}

impl Row {
    pub fn new(cells: Vec<String>, role: Role, link: impl Into<Option<Link>>) -> Self {
        Self { cells, role, link: link.into(), lit: false }
    }
}

impl Table {
    /// A table with no rows. In the catalogue, `|` separates its title and its columns.
    pub fn headed(lang: Lang, key: &str) -> Self {
        let mut words = lang.word(key).split(" | ").map(str::to_owned);
        Self { title: words.next().unwrap_or_default(), columns: words.collect(), ..Self::default() }
    }

    /// Fills in those of `count` rows that lie around `spot`.
    #[must_use]
    pub fn filled(self, view: &View, count: usize, spot: usize, row: &dyn Fn(usize) -> Row) -> Self {
        let most = if view.whole_tables { count } else { ROWS_IN_VIEW.min(count) };
        let first = spot.saturating_sub(most / 2).min(count - most);
        let mut rows: Vec<Row> = (first..first + most).map(row).collect();
        for row in &mut rows {
            row.lit |= row.link.is_some_and(|link| Some(link.topic) == view.focus);
        }
        Self { rows, left_out: [first, count - first - most], spot: spot - first, ..self }
    }

    /// Adds a row to a figure's equivalent, whose last column says in words what the colour shows.
    pub fn describe(&mut self, lang: Lang, mut cells: Vec<String>, role: Role) {
        let key = match role {
            Role::Now => "role.now",
            Role::Source => "role.source",
            Role::Literal => "role.literal",
            Role::Done => "role.done",
            _ => "role.plain",
        };
        cells.push(lang.word(key).to_owned());
        self.rows.push(Row::new(cells, role, None));
    }
}
