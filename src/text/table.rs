//! Reads CSV and TSV, whose quoted cells may hold line breaks, and joins several files into one table.

use super::{documents::Split, glyph::excerpt};
use crate::{
    error::{Error, Result},
    message::msg,
};

/// The column that says which file a row came from.
pub const FILE_COLUMN: &str = "file";

/// How many rows tell the delimiter and the number of columns.
const SAMPLE: usize = 30;

pub struct Sheet {
    /// The headings, or else the columns' numbers from 1.
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

pub fn is_named_as_table(name: &str) -> bool {
    [".csv", ".tsv", ".tab"].iter().any(|ending| name.to_ascii_lowercase().ends_with(ending))
}

/// Whether a text is numbers and their punctuation, and no words.
pub fn is_numeric(text: &str) -> bool {
    let has_word = text.split(|c: char| !c.is_alphabetic()).any(|letters| !["", "e", "E"].contains(&letters));
    text.contains(|c: char| c.is_ascii_digit()) && !has_word
}

/// Whether a row only opens or closes a Markdown block of code, as around a pasted table.
fn is_fence(row: &[String]) -> bool {
    matches!(row, [cell] if cell.starts_with("```") && !cell.contains(' '))
}

fn could_be_heading(cell: &str) -> bool {
    cell.split_whitespace().count() <= 3 && !is_numeric(cell)
}

fn records(text: &str, delimiter: u8, most: usize) -> Vec<Vec<String>> {
    // Tabs alone set the cells of TSV apart, and there a cell may well start with a quote that never ends.
    let read = |quoting: bool| -> Vec<Vec<String>> {
        let mut builder = csv::ReaderBuilder::new();
        let reader = builder
            .delimiter(delimiter)
            .quoting(quoting)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let cells = |record: csv::StringRecord| record.iter().map(|cell| cell.trim().to_owned()).collect::<Vec<_>>();
        reader
            .into_records()
            .flatten()
            .map(cells)
            .filter(|row| row.iter().any(|cell| !cell.is_empty()) && !is_fence(row))
            .take(most)
            .collect()
    };
    let quoted = read(true);
    if delimiter == b'\t' && quoted.iter().flatten().any(|cell| cell.contains('\t') && cell.contains('\n')) {
        read(false)
    } else {
        quoted
    }
}

/// The commonest number of cells in a row, and the share of the rows that have it. A few lines of title do not count.
fn usual_width(rows: &[Vec<String>]) -> (usize, f64) {
    let titles = rows.iter().take_while(|row| row.len() == 1).count();
    let rows = if 2 * titles < rows.len() { &rows[titles..] } else { rows };
    let count = |width: usize| rows.iter().filter(|row| row.len() == width).count();
    let width = rows.iter().map(Vec::len).max_by_key(|&width| (count(width), width)).unwrap_or(1);
    (width, count(width) as f64 / rows.len().max(1) as f64)
}

impl Sheet {
    /// Reads at most `most` rows. A title above the table and empty rows are passed over.
    pub fn read(text: &str, most: usize) -> Self {
        // Commas come last, since prose has them too.
        let shape = |delimiter: u8| (delimiter, usual_width(&records(text, delimiter, SAMPLE)));
        let is_even = |(_, (width, share)): &(u8, (usize, f64))| *width > 1 && *share >= 0.75;
        let Some((delimiter, (width, _))) = [b'\t', b';', b','].into_iter().map(shape).find(is_even) else {
            return Self::with_headings(records(text, 0x1f, most), 1);
        };
        let mut rows = records(text, delimiter, most);
        let is_title = |row: &&Vec<String>| row.len() < width || row[1..].iter().all(String::is_empty);
        let titles = rows.iter().take_while(is_title).count();
        rows.drain(..if titles < rows.len() { titles } else { 0 });
        // Headings that span several columns may stand over those of each.
        if let [above, below, ..] = &rows[..]
            && above.iter().filter(|cell| cell.is_empty()).count() >= 2
            && above.iter().all(|cell| could_be_heading(cell))
            && below.iter().all(|cell| !cell.is_empty() && could_be_heading(cell))
        {
            rows.remove(0);
        }
        Self::with_headings(rows, width)
    }

    /// Enough of a table to tell its columns.
    pub fn start_of(text: &str) -> Self {
        Self::read(text, 2 * SAMPLE)
    }

    /// The first row holds headings if they are all short, and none of them is a number or comes again below.
    fn with_headings(mut rows: Vec<Vec<String>>, width: usize) -> Self {
        rows.iter_mut().for_each(|row| row.resize(width, String::new()));
        let is_heading = |(column, cell): (usize, &String)| {
            let comes_again = !cell.is_empty() && rows.iter().skip(1).take(SAMPLE).any(|row| row[column] == *cell);
            could_be_heading(cell) && !comes_again
        };
        let has_headings = rows.first().is_some_and(|first| first.iter().enumerate().all(is_heading));
        let headings = if has_headings { rows.remove(0) } else { vec![String::new(); width] };
        let name = |(number, heading): (usize, String)| if heading.is_empty() { number.to_string() } else { heading };
        Self { columns: (1..).zip(headings).map(name).collect(), rows }
    }

    /// The column with the most words. Numbers are none.
    pub fn wordiest(&self) -> usize {
        let words = |column: usize| {
            self.rows
                .iter()
                .map(|row| row[column].split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count())
                .sum::<usize>()
        };
        (0..self.columns.len()).rev().max_by_key(|&column| words(column)).unwrap_or(0)
    }

    /// The column of this heading, or of this number from 1. A refusal names `option`.
    pub fn find(&self, option: &str, name: &str) -> Result<usize> {
        let by_heading = |is_same: &dyn Fn(&str) -> bool| self.columns.iter().position(|heading| is_same(heading));
        let by_number =
            name.parse::<usize>().ok().and_then(|number| number.checked_sub(1)).filter(|&at| at < self.columns.len());
        let found =
            by_heading(&|heading| heading == name).or(by_heading(&|heading| heading.eq_ignore_ascii_case(name.trim())));
        found.or(by_number).ok_or_else(|| {
            let columns = excerpt(&self.columns.join(", "), 120);
            Error::bad_option(msg!("error.column", option = option, value = excerpt(name, 24), columns = columns))
        })
    }
}

/// The heading of a table's wordiest column.
pub fn text_column(text: &str) -> String {
    let mut sheet = Sheet::read(text, 1000);
    sheet.columns.swap_remove(sheet.wordiest())
}

/// Several named texts as one CSV, with a column for their names. A text that is no table gives a row for each document.
pub fn join(files: &[(String, String)]) -> String {
    let as_sheet = |(name, text): &(String, String)| match is_named_as_table(name) {
        true => Sheet::read(text, usize::MAX),
        false => {
            let documents = Split::suited_to(text).apply(text).into_iter();
            Sheet {
                columns: vec!["text".to_owned()],
                rows: documents.map(|range| vec![text[range].to_owned()]).collect(),
            }
        }
    };
    let mut sheets: Vec<Sheet> = files.iter().map(as_sheet).collect();
    // Of tables that differ, only the text is kept.
    if sheets
        .iter()
        .any(|sheet| sheet.columns != sheets[0].columns || sheet.columns.iter().any(|name| name == FILE_COLUMN))
    {
        for sheet in &mut sheets {
            let column = sheet.wordiest();
            sheet.rows.iter_mut().for_each(|row| *row = vec![row.swap_remove(column)]);
            sheet.columns = vec!["text".to_owned()];
        }
    }
    let mut joined = String::new();
    let mut write = |first: &str, cells: &[String]| {
        let quoted = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
        joined += &cells.iter().fold(quoted(first), |row, cell| row + "," + &quoted(cell));
        joined.push('\n');
    };
    // A heading that is only a number would be taken for data.
    let heading = |name: &String| if is_numeric(name) { format!("column {name}") } else { name.clone() };
    write(FILE_COLUMN, &sheets.first().map_or(Vec::new(), |sheet| sheet.columns.iter().map(heading).collect()));
    for ((name, _), sheet) in files.iter().zip(&sheets) {
        sheet.rows.iter().for_each(|row| write(name, row));
    }
    joined
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(saved: &str) -> Vec<String> {
        let sheet = Sheet::read(saved, usize::MAX);
        sheet.rows.iter().map(|row| row[sheet.wordiest()].clone()).collect()
    }

    #[test]
    fn every_way_of_saving_gives_the_same_documents() {
        let rows = "1,\"one, and\n<b>two</b>\"\n\n2,three four; five six\n3,\"say \"\"seven\"\"\"\n4,eight\n";
        for above in ["", "id,text\n", "My notes\nid,text\n", "My notes,\n,\nid,text\n"] {
            let csv = format!("{above}{rows}");
            let other = |delimiter: &str| {
                csv.replace(", and", "¬")
                    .replace("three four; five six", "\"three four; five six\"")
                    .replace(',', delimiter)
                    .replace('¬', ", and")
            };
            for saved in [csv.clone(), other(";"), other("\t")] {
                assert_eq!(
                    texts(&saved),
                    ["one, and\n<b>two</b>", "three four; five six", "say \"seven\"", "eight"],
                    "{saved}"
                );
            }
        }
    }

    #[test]
    fn notes_fences_and_spanning_headings_are_no_rows() {
        let table = "id,day,text,score\n1,Mon,one fish,5\n2,Tue,two fish,3\n";
        for (above, below) in [("# Saved today\n# By me\n", ""), ("```csv\n", "```\n"), ("Post,,,Votes\n", "")] {
            assert_eq!(texts(&format!("{above}{table}{below}")), ["one fish", "two fish"], "{above}");
        }
    }

    #[test]
    fn one_column_of_prose_is_not_cut_at_its_commas_nor_tsv_at_a_stray_quote() {
        assert_eq!(
            texts("text\nred, green, blue\nup and down\nyes, no\n"),
            ["red, green, blue", "up and down", "yes, no"]
        );
        assert_eq!(texts("1\t\"open quote\n2\tnext row\n3\tlast row\n4\tthe end\n").len(), 4);
    }

    #[test]
    fn joined_files_keep_their_names() {
        let files = [("a.txt", "One fish.\nTwo, fish."), ("b.csv", "id,body\n1,red fish here")]
            .map(|(name, text)| (name.into(), text.into()));
        let sheet = Sheet::read(&join(&files), usize::MAX);
        assert_eq!(sheet.columns, ["file", "text"]);
        assert_eq!(sheet.rows, [["a.txt", "One fish."], ["a.txt", "Two, fish."], ["b.csv", "red fish here"]]);
    }
}
