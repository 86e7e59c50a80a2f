//! Seeded variants of an exercise as one HTML document: a sheet for each, and then the answer key.

use serde::{Deserialize, Serialize};

use super::exercise;
use crate::{
    lesson::{Settings, option::TEXT},
    message::{Lang, msg},
    scene::{
        Scene, Table, View,
        svg::{self, MONO_FONTS, PROSE_FONTS, escape},
    },
};

pub const MOST_VARIANTS: usize = 1000;

/// A table to fill from nothing has this many rows, so that its length tells nothing.
const BLANK_ROWS: usize = 14;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    /// A variant's number is its seed.
    pub first: u32,
    pub count: usize,
    pub difficulty: usize,
}

/// Only the first `given` columns are filled in.
fn table(table: &Table, given: usize) -> String {
    let heading: String = table.columns.iter().map(|column| format!("<th>{}</th>", escape(column))).collect();
    let row = |row: usize| {
        let cell = |column: usize| match table.rows.get(row) {
            _ if given == 0 && column == 0 => (row + 1).to_string(),
            Some(row) if column < given => escape(&row.cells[column]),
            _ => String::new(),
        };
        format!(
            "<tr>{}</tr>",
            (0..table.columns.len()).map(|column| format!("<td>{}</td>", cell(column))).collect::<String>()
        )
    };
    let rows: String = (0..if given == 0 { BLANK_ROWS } else { table.rows.len() }).map(row).collect();
    format!("<table><caption>{}</caption><tr>{heading}</tr>{rows}</table>", escape(&table.title))
}

/// `font_faces` is CSS that embeds the fonts.
pub fn document(name: &str, batch: &Batch, lang: Lang, font_faces: &str) -> String {
    let (title, mut sheets, mut keys) = (escape(lang.word(&format!("{name}.title"))), String::new(), String::new());
    for seed in (u64::from(batch.first)..).take(batch.count.min(MOST_VARIANTS)) {
        let request = exercise::invent(name, seed, batch.difficulty);
        let Ok(lesson) = Settings::check(&request).and_then(|settings| settings.open()) else { continue };
        let Some(paper) = lesson.homework().map(|homework| homework.paper(lang)) else { continue };
        let difficulty = msg!(format!("practice.difficulty.{}", batch.difficulty.min(2)));
        let variant = lang.say(&msg!("paper.variant", number = seed.to_string(), difficulty = difficulty));
        let text =
            request.get(TEXT.name).map(|text| format!("<p class=\"text\">{}</p>", escape(text))).unwrap_or_default();
        let figure = paper.figure.map(|step| {
            let scene = lesson.scene(step, &View { width: 700.0, height: 400.0, lang, ..View::STANDARD });
            svg::document(&Scene { narration: Vec::new(), ..scene }, lang, false, "")
        });
        let tables = |is_key: bool| {
            paper
                .tables
                .iter()
                .map(|(own, given)| table(own, if is_key { usize::MAX } else { *given }))
                .collect::<String>()
        };
        sheets += &format!(
            "<section class=\"sheet\"><h1>{title}</h1><h2>{variant}</h2><p class=\"name\">{}</p><p>{}</p>{text}{}<div class=\"tables\">{}</div>{}</section>\n",
            lang.word("paper.name"),
            escape(&lang.say(&paper.task)),
            figure.unwrap_or_default(),
            tables(false),
            if paper.has_drawing { "<div class=\"room\"></div>" } else { "" },
        );
        keys += &format!(
            "<section class=\"key\"><h2>{variant}</h2>{text}<div class=\"tables\">{}</div></section>",
            tables(true)
        );
    }
    format!(
        include_str!("worksheet.html"),
        lang = lang.code(),
        title = title,
        key_title = format_args!("{title}: {}", lang.word("paper.key")),
        sheets = sheets,
        keys = keys,
        font_faces = font_faces,
        prose = PROSE_FONTS,
        mono = MONO_FONTS,
    )
}
