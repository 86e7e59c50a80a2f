//! Whether a code can be read in only one way: two readings race along the same bits.

use super::{Entropy, FEW, finish};
use crate::{
    lesson::phases::spread,
    message::{Role, Span, msg},
    model::code::{self, Race},
    scene::{Anchor, Canvas, Entry, Form, Item, Mark, Rect, Scene, Table, View},
    text::glyph::of_start,
};

impl Entropy {
    /// The races that get a step: those that lead to a dead heat, or else all of them.
    pub(super) fn races_shown(&self) -> Vec<usize> {
        let mut all: Vec<usize> = (0..self.races.len()).collect();
        if code::is_ambiguous(&self.races) {
            all = std::iter::successors(all.pop(), |&race| self.races[race].from).collect();
            all.reverse();
        }
        spread(all.len(), FEW).map(|nth| all[nth]).collect()
    }

    pub(super) fn test_readings(&self, offset: usize, view: &View) -> Scene {
        let (shown, words, mut canvas) = (self.races_shown(), &self.codewords, Canvas::new(view));
        let table = self.words_table(view, words.len(), None);
        let Some(race) = shown.get(offset).or(shown.last()).map(|&race| &self.races[race]) else {
            let sample: Vec<usize> = spread(words.len(), 5).collect();
            self.draw_readings(&mut canvas, &[sample], 0, true);
            return finish(canvas, &msg!("readings.prefix-free"), ("kraft.code", 2), table);
        };
        let Race { from, readings, dangling } = race;
        self.draw_readings(&mut canvas, readings, dangling.len(), offset == shown.len());

        let added =
            from.and_then(|from| (0..2).find(|&reading| self.races[from].readings[reading] != readings[reading]));
        let last_of = |reading: usize| words[readings[reading][readings[reading].len() - 1]].as_str();
        let (line, key) = match added {
            _ if offset == shown.len() && dangling.is_empty() => (5, "readings.ambiguous"),
            _ if offset == shown.len() => (5, "readings.decodable"),
            None if dangling.is_empty() => (2, "readings.twice"),
            None => (2, "readings.start"),
            Some(_) if dangling.is_empty() => (4, "readings.level"),
            Some(_) => (4, "readings.next"),
        };
        let bits = of_start(&code::spelled(words, &readings[0]), 40);
        let narration = msg!(
            key,
            word = last_of(added.unwrap_or(0)),
            other = last_of(1),
            dangling = dangling.as_str(),
            bits = bits
        );
        finish(canvas, &narration, ("kraft.code", line), table)
    }

    /// Each reading as a row of codewords on one scale of bits. If they are long, their ends are shown.
    fn draw_readings(&self, canvas: &mut Canvas, readings: &[Vec<usize>], dangling: usize, is_verdict: bool) {
        let (area, words, lang) = (canvas.area(), &self.codewords, canvas.lang);
        let length = readings.iter().map(|reading| code::spelled(words, reading).len()).max().unwrap_or(1);
        let pitch = (area.width() / length as f64).clamp(14.0, canvas.sized(36.0, 56.0));
        let (hidden, height) =
            (length.saturating_sub((area.width() / pitch + 1e-6) as usize), canvas.sized(42.0, 62.0));
        let mut block = Rect::around(
            area.centre(),
            (length - hidden) as f64 * pitch,
            readings.len() as f64 * (height + 34.0) + 30.0,
        );
        let span = |row: Rect, from: usize, to: usize| Rect {
            left: row.left + from.saturating_sub(hidden) as f64 * pitch,
            right: row.left + (to - hidden) as f64 * pitch,
            ..row
        };
        let size = (1.1 * pitch).clamp(14.0, 30.0).round();
        if dangling > 0 && !is_verdict {
            let room = span(block, length - dangling, length);
            canvas.add(Mark::boxed("dangling", Form::Band, Rect { top: room.top + 26.0, ..room }, Role::Now));
            let label = Mark::label(
                "dangling-label",
                room.centre(),
                Anchor::Middle,
                16.0,
                lang.word("readings.note"),
                Role::Now,
            );
            canvas.place(label.bold(true), &[room.at(0.5, 1.0).shifted(0.0, -15.0)]);
        }

        let mut table = Table::headed(lang, "figure.readings");
        for (nth, reading) in readings.iter().enumerate() {
            let caption = block.take_top(34.0);
            let label = Mark::label(
                format!("reading:{nth}"),
                caption.centre(),
                Anchor::Start,
                16.0,
                &lang.say(&msg!("readings.caption", number = nth + 1)),
                Role::Quiet,
            );
            canvas.place(label.haloed(), &[caption.at(0.0, 0.6)]);
            let (row, mut end) = (block.take_top(height), 0);
            for (place, &word) in reading.iter().enumerate() {
                end += words[word].len();
                if end <= hidden {
                    continue;
                }
                let start = end - words[word].len();
                let role = if is_verdict { [Role::Source, Role::Now][nth] } else { Role::Plain };
                let room = span(row, start, end).inset(2.0, if is_verdict { 0.0 } else { 3.0 });
                let item = Item {
                    role,
                    link: Some(self.word_link(word)),
                    entry: Some(Entry::Grow(room.at(0.0, 0.5))),
                    ..Item::default()
                };
                canvas.add(Mark::cell(format!("read{nth}:{place}.{word}"), room, size, item));
                for (bit, digit) in (start..).zip(words[word].chars()).filter(|(bit, _)| *bit >= hidden) {
                    let text =
                        vec![Span::mono(digit, if bit + dangling >= length && !is_verdict { Role::Now } else { role })];
                    canvas.add(Mark::text(
                        format!("digit{nth}:{bit}"),
                        span(row, bit, bit + 1).centre(),
                        Anchor::Middle,
                        size,
                        text,
                    ));
                }
            }
            let cut: Vec<&str> = reading.iter().map(|&word| words[word].as_str()).collect();
            table.describe(lang, vec![(nth + 1).to_string(), cut.join(" ")], Role::Plain);
        }
        canvas.describe(table);
    }
}
