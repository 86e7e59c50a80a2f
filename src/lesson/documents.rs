//! The documents of a request: from lines, paragraphs or sentences, or from a column of a table.

use std::{collections::BTreeMap, ops::Range, sync::Arc};

use super::{Settings, option::Spec};
use crate::{
    error::{Code, Error, Result},
    message::{Message, msg},
    text::{
        MOST_DOCUMENTS,
        documents::Split,
        glyph::excerpt,
        table::{self, Sheet},
    },
};

pub const DOCUMENTS: Spec = Spec::choice("documents", &["auto", "lines", "paragraphs", "sentences"]);
pub const COLUMN: Spec = Spec::column("column").prominent();
pub const TOPIC: Spec = Spec::column("topic");

pub struct Documents {
    text: Arc<str>,
    /// None is blank.
    ranges: Vec<Range<usize>>,
    /// `None` for the rows of a table.
    split: Option<Split>,
    /// Each document's true topic, numbered in order of first appearance, if a column gives them.
    pub topics: Option<Vec<usize>>,
}

fn check_count(documents: usize) -> Result<()> {
    let refusal = || Error::new(Code::TooLarge, msg!("error.many.documents", most = MOST_DOCUMENTS));
    (documents <= MOST_DOCUMENTS).then_some(()).ok_or_else(refusal)
}

impl Documents {
    /// The text is a table if a column is named, or if its file is named as one. Else it is split as `split` says.
    pub fn read(settings: &Settings, split: Option<Split>) -> Result<Self> {
        let (text, [column, topic]) =
            (settings.text()?, [&COLUMN, &TOPIC].map(|spec| settings.given(spec).filter(|name| !name.is_empty())));
        if text.trim().is_empty()
            || (column.or(topic).is_none() && !settings.file_name().is_some_and(table::is_named_as_table))
        {
            let splits = [None, Some(Split::Lines), Some(Split::Paragraphs), Some(Split::Sentences)];
            let split = split.or(settings.pick(&DOCUMENTS, &splits)).unwrap_or_else(|| Split::suited_to(&text));
            let ranges = split.apply(&text);
            return check_count(ranges.len()).map(|()| Self { ranges, text, split: Some(split), topics: None });
        }

        let sheet = Sheet::read(&text, MOST_DOCUMENTS + 100);
        check_count(sheet.rows.len())?;
        let column = column.map_or(Ok(sheet.wordiest()), |name| sheet.find(COLUMN.name, name))?;
        let topic = topic.map(|name| sheet.find(TOPIC.name, name)).transpose()?;
        let rows: Vec<&Vec<String>> = sheet.rows.iter().filter(|row| !row[column].is_empty()).collect();
        if rows.is_empty() {
            let message = msg!("error.column.empty", column = excerpt(&sheet.columns[column], 24));
            return Err(Error::new(Code::TooFewDocuments, message));
        }
        let (mut text, mut numbers) = (String::new(), BTreeMap::new());
        let append = |row: &&Vec<String>| {
            text += &row[column];
            text.len() - row[column].len()..text.len()
        };
        let ranges = rows.iter().map(append).collect();
        let mut number = |name| {
            let next = numbers.len();
            *numbers.entry(name).or_insert(next)
        };
        let topics = topic.map(|topic| rows.iter().map(|row| number(&row[topic])).collect());
        Ok(Self { text: text.into(), ranges, split: None, topics })
    }

    pub fn len(&self) -> usize {
        self.ranges.len()
    }

    pub fn get(&self, document: usize) -> &str {
        &self.text[self.ranges[document].clone()]
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|document| self.get(document))
    }

    /// What one document is.
    pub fn unit(&self) -> Message {
        msg!(match self.split {
            Some(Split::Lines) => "kmeans.unit.line",
            Some(Split::Paragraphs) => "kmeans.unit.paragraph",
            Some(Split::Sentences) => "kmeans.unit.sentence",
            None => "kmeans.unit.row",
        })
    }
}
