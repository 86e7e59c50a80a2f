//! Each line of verse becomes syllables, and those become symbols.

use std::{ops::Range, sync::Arc};

use super::{Markov, SYLLABLES};
use crate::{
    error::{Code, Error, Result},
    lesson::phases::Runs,
    message::{Message, Role, Span, msg},
    scene::{
        Anchor, Canvas, Edit, Entry, Item, Mark, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::tape::Tape, measure,
    },
    text::{
        glyph::excerpt,
        verse::{self, Corrections, Rhythm, Word},
    },
};

/// Of a line longer than this many bytes, only the start is shown.
const LONGEST_SHOWN: usize = 600;

pub struct Verse {
    text: Arc<str>,
    rhythm: Rhythm,
    typed: String,
    corrections: Corrections,
    /// The bytes of each line that has a syllable, and its symbols.
    lines: Vec<Range<usize>>,
    symbols: Runs,
}

impl Verse {
    /// Also gives the sequence. `typed` are the user's corrections.
    pub fn scan(text: Arc<str>, rhythm: Rhythm, typed: &str) -> Result<(Self, String)> {
        let corrections = Corrections::parse(typed)?;
        let (mut sequence, mut lines, mut lengths, mut end) = (String::new(), Vec::new(), Vec::new(), 0);
        for line in text.split_inclusive(['\n', '\r']) {
            let own = verse::sequence(&corrections.scan(line), rhythm);
            end += line.len();
            if !own.is_empty() {
                lines.push(end - line.len()..end);
                lengths.push(own.len());
                sequence += &own;
            }
        }
        if sequence.is_empty() && !text.trim().is_empty() {
            return Err(Error::new(Code::NoTerms, msg!("error.no-syllables")));
        }
        let symbols = Runs::new(0, lengths.into_iter());
        Ok((Self { text, rhythm, typed: typed.to_owned(), corrections, lines, symbols }, sequence))
    }

    pub fn sequence_of(&self, text: &str) -> String {
        text.split(['\n', '\r']).map(|line| verse::sequence(&self.corrections.scan(line), self.rhythm)).collect()
    }

    /// The first line has a step for its syllables alone.
    pub fn steps(&self) -> usize {
        self.lines.len() + 1
    }

    fn words(&self, line: usize, whole: bool) -> Vec<Word> {
        let line = &self.text[self.lines[line].clone()];
        let cut = line
            .char_indices()
            .find(|&(at, letter)| !whole && at > LONGEST_SHOWN && (letter == ' ' || at > 2 * LONGEST_SHOWN));
        self.corrections.scan(&line[..cut.map_or(line.len(), |(at, _)| at)])
    }

    pub fn scene(&self, lesson: &Markov, offset: usize, view: &View) -> Scene {
        let (line, has_digits, lang) = (offset.saturating_sub(1), offset > 0, view.lang);
        let (words, own, mut canvas) = (self.words(line, false), self.symbols.range(line), Canvas::new(view));
        let mut area = canvas.area();
        let tape = Tape::on_top(&canvas, &mut area, lesson.text(), own.start + own.len().min(24) / 2);
        canvas.caption("verse-hint", area.take_bottom(20.0), lang.word("markov.verse.hint"));
        let (places, edits) = self.draw_line(&mut canvas, area, line, &words, has_digits);
        tape.draw(&mut canvas, if has_digits { own.end } else { 0 }, &|at| Item {
            entry: at.checked_sub(own.start).and_then(|index| places.get(index).copied()).map(Entry::Fly),
            ..lesson.course.symbol(at, if own.contains(&at) { Role::Now } else { Role::Done }, false)
        });

        let table = Table::headed(lang, "markov.table.verse").filled(view, self.lines.len(), line, &|other| {
            let words = self.words(other, view.whole_tables);
            let written: Vec<String> = words.iter().map(Word::written).collect();
            let cells = [(written.join(" "), 17), (verse::sequence(&words, self.rhythm), 13)];
            let cut = |(cell, most): (String, usize)| if view.whole_tables { cell } else { excerpt(&cell, most) };
            let link = Topic::Document(other).at_step(lesson.first_of("verse") + 1 + other);
            Row::new(cells.map(cut).to_vec(), if other == line { Role::Now } else { Role::Plain }, link)
        });
        let code = Pseudocode::new(lang, "markov.verse.code", if has_digits { 3 } else { 2 });
        Scene { edits, ..Scene::new(canvas, &self.narrate(line, &words, has_digits), code, vec![Panel::Table(table)]) }
    }

    /// Returns where each syllable is, and what choosing it does.
    fn draw_line(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        line: usize,
        words: &[Word],
        has_digits: bool,
    ) -> (Vec<Point>, Vec<Edit>) {
        let size = canvas.sized(18.0, 28.0);
        let (pitch, gap) = (3.3 * size, 0.55 * size);
        let width =
            |syllable: &str| (measure::mono_width(syllable, size) + 0.5 * size).clamp(1.5 * size, area.width() / 2.0);
        // Each syllable's word, its number in that, its row and its left edge. A word is broken only if it must be.
        let (mut placed, mut widths, mut left) = (Vec::new(), vec![0.0], 0.0);
        for word in words {
            let whole: f64 = word.syllables.iter().map(|syllable| width(syllable)).sum();
            for (index, syllable) in word.syllables.iter().enumerate() {
                if left > 0.0 && left + if index == 0 { whole } else { width(syllable) } > area.width() {
                    widths.push(0.0);
                    left = 0.0;
                }
                placed.push((word, index, widths.len() - 1, left));
                left += width(syllable);
                *widths.last_mut().expect("there is a row") = left;
            }
            left += gap;
        }
        let rows = widths.len().min((area.height() / pitch) as usize).max(1);
        let top = area.centre().y - rows as f64 * pitch / 2.0;

        let (mut table, mut places, mut edits) =
            (Table::headed(canvas.lang, "figure.syllables"), Vec::new(), Vec::new());
        for (number, &(word, index, row, left)) in placed.iter().enumerate().take_while(|(_, it)| it.2 < rows) {
            let (topic, syllable, digit) =
                (Topic::Start(number), word.syllable(index), word.digit(index, self.rhythm).to_string());
            let role = if word.stressed == Some(index) { Role::Source } else { Role::Plain };
            let (left, top) = (area.centre().x - widths[row] / 2.0 + left, top + row as f64 * pitch);
            let room = Rect::sized(left, top + 0.1 * size, width(&word.syllables[index]), 1.7 * size).inset(1.0, 0.0);
            let cell =
                Mark::cell(format!("syllable:{line}.{number}"), room, size, Item::new(&syllable, role, topic.link()));
            canvas.add(cell.bold(role == Role::Source).entering(Entry::Grow(room.at(0.0, 0.5))));
            if has_digits {
                let (at, text) = (room.at(0.5, 1.0).shifted(0.0, 0.7 * size), vec![Span::mono(&digit, Role::Now)]);
                let mark = Mark::text(format!("digit:{line}.{number}"), at, Anchor::Middle, size, text);
                canvas.add(mark.bold(true).entering(Entry::Fly(room.centre())));
            }
            table.rows.push(Row::new(vec![syllable, digit], Role::Plain, None));
            places.push(room.centre());
            edits.push(Edit {
                topic,
                option: SYLLABLES.name.to_owned(),
                value: Corrections::with_stress_on(&self.typed, word, index),
            });
        }
        canvas.describe(table);
        (places, edits)
    }

    fn narrate(&self, line: usize, words: &[Word], has_digits: bool) -> Message {
        let about = |key: &'static str, is_it: &dyn Fn(&Word) -> bool| {
            words.iter().find(|word| is_it(word)).map(|word| msg!(key, word = excerpt(&word.written(), 20)))
        };
        let remark = about("markov.verse.corrected", &|word| self.corrections.has(word))
            .or_else(|| about("markov.verse.attached", &|word| word.is_attached))
            .or_else(|| about("markov.verse.function", &|word| word.stressed.is_none()));
        let syllables = self.symbols.range(line).len() - usize::from(self.rhythm == Rhythm::Prosodic);
        match (line, has_digits, self.rhythm) {
            (_, false, _) => msg!("markov.verse.split", syllables = syllables).and(remark),
            (0, _, Rhythm::Binary) => msg!("markov.verse.binary"),
            (0, _, Rhythm::Prosodic) => msg!("markov.verse.prosodic"),
            _ => msg!("markov.verse.line", line = line + 1, syllables = syllables).and(remark),
        }
    }
}
