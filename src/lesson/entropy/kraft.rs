//! Kraft's sum, as the shares of all bit strings that the codewords claim.

use super::{Entropy, finish, role_if, stops};
use crate::{
    message::{Role, Span, Value, msg},
    model::code::{kraft, share},
    scene::{Anchor, Canvas, Entry, Form, Item, Link, Mark, Point, Rect, Row, Scene, Table, Topic, View, measure},
};

/// A narrower share is drawn this wide, and only one is drawn in each such stretch.
const NARROWEST: f64 = 4.0;

/// Where the strings that start with a codeword begin, among all strings in order.
fn start_of(word: &str) -> f64 {
    word.bytes().enumerate().filter(|&(_, bit)| bit == b'1').map(|(place, _)| share(place + 1)).sum()
}

fn fraction(length: usize) -> Value {
    if length < 20 { format!("1/{}", 1 << length).into() } else { format!("2^−{length}").into() }
}

impl Entropy {
    /// Choosing a codeword gives it its share.
    pub(super) fn word_link(&self, word: usize) -> Link {
        Topic::Token(word)
            .at_step(self.phases.start("kraft") + stops(self.codewords.len()).partition_point(|&stop| stop <= word))
    }

    pub(super) fn words_table(&self, view: &View, count: usize, current: Option<usize>) -> Table {
        Table::headed(view.lang, "kraft.table").filled(view, count, current.unwrap_or(0), &|word| {
            let own = &self.codewords[word];
            let cells = vec![own.clone(), own.len().to_string(), view.lang.value(&fraction(own.len()))];
            Row::new(cells, role_if(current == Some(word)), self.word_link(word))
        })
    }

    pub(super) fn share_out(&self, offset: usize, view: &View) -> Scene {
        let stops = stops(self.codewords.len());
        let current = stops.get(offset).map(|stop| stop - 1);
        let added = current.map_or(0, |last| last + 1 - offset.checked_sub(1).map_or(0, |before| stops[before]));
        let words = &self.codewords[..current.map_or(self.codewords.len(), |last| last + 1)];
        let overlaps = |a: &String, b: &String| a.starts_with(b) || b.starts_with(a);
        let clash = current.and_then(|last| words[..last].iter().position(|other| overlaps(other, &words[last])));
        let role = |word: usize| if Some(word) == clash { Role::Source } else { role_if(Some(word) == current) };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        canvas.caption("space", area.take_top(24.0), view.lang.word("kraft.caption"));
        let total = area.take_bottom(canvas.sized(56.0, 76.0));
        self.draw_space(&mut canvas, area, words.len(), &role);
        self.draw_sum(&mut canvas, total, words, added);

        let (sum, last) = (kraft(words), &words[words.len() - 1]);
        let key = match (current, clash) {
            _ if added > 1 => "kraft.stride",
            (Some(_), Some(_)) => "kraft.clash",
            (Some(0), _) if !self.is_code_typed => "kraft.huffman",
            (Some(_), _) => "kraft.share",
            _ if sum > 1.0 => "kraft.over",
            _ if sum < 1.0 => "kraft.under",
            _ => "kraft.full",
        };
        let other = clash.map_or("", |other| &words[other]);
        let narration = msg!(
            key,
            word = last.as_str(),
            share = fraction(last.len()),
            sum = Value::Rounded(sum, 6),
            other = other,
            count = added
        );
        finish(
            canvas,
            &narration,
            ("kraft.code", usize::from(current.is_none())),
            self.words_table(view, words.len(), current),
        )
    }

    /// A row for each length. Codewords that stand one above another claim the same strings.
    fn draw_space(&self, canvas: &mut Canvas, area: Rect, count: usize, role: &dyn Fn(usize) -> Role) {
        let mut lengths: Vec<usize> = self.codewords.iter().map(String::len).collect();
        lengths.sort_unstable();
        lengths.dedup();
        let pitch = (area.height() / lengths.len() as f64).min(canvas.sized(46.0, 64.0));
        let (space, size) = (
            Rect::around(area.centre(), area.width(), pitch * lengths.len() as f64),
            canvas.sized(16.0, 24.0).min(0.7 * pitch),
        );
        for eighth in 0..=8 {
            let ends = [0.0, 1.0].map(|down| space.at(f64::from(eighth) / 8.0, down));
            canvas.add(Mark::line(
                format!("eighth:{eighth}"),
                ends.to_vec(),
                1.0,
                if eighth % 4 == 0 { Role::Plain } else { Role::Quiet },
            ));
        }
        let mut table = Table::headed(canvas.lang, "figure.codes");
        let mut taken = std::collections::BTreeSet::new();
        for (number, word) in self.codewords[..count].iter().enumerate().rev() {
            let (left, row) = (space.at(start_of(word), 0.0).x, lengths.partition_point(|&length| length < word.len()));
            let width = (share(word.len()) * space.width()).max(NARROWEST);
            if !taken.insert((row, (left / NARROWEST) as usize)) || taken.len() > 400 {
                continue;
            }
            let room = Rect::sized(left.min(space.right - width), space.top + row as f64 * pitch, width, pitch)
                .inset(0.5, 0.1 * pitch);
            if role(number) == Role::Now {
                canvas.add(Mark::boxed(
                    "claim",
                    Form::Band,
                    Rect { top: space.top, bottom: space.bottom, ..room },
                    Role::Now,
                ));
            }
            let mut item = Item::new(word, role(number), self.word_link(number));
            item.text.retain(|_| size >= 13.0 && measure::mono_width(word, 13.0) + 4.0 <= room.width());
            canvas.add(Mark::cell(format!("word:{number}"), room, size, item).entering(Entry::Grow(room.at(0.0, 0.5))));
            table.describe(canvas.lang, vec![(number + 1).to_string(), word.clone()], role(number));
        }
        table.rows.reverse();
        canvas.describe(table);
    }

    /// The shares end to end, against the whole. The last few are just `added`.
    fn draw_sum(&self, canvas: &mut Canvas, mut area: Rect, words: &[String], added: usize) {
        let (labels, size) = (area.take_top(0.5 * area.height()), canvas.sized(15.0, 20.0));
        let (sum, scale) = (kraft(words), area.width() / kraft(&self.codewords).max(1.0));
        let bar = |from: f64, to: f64| Rect {
            left: area.left + from * scale,
            right: area.left + to * scale,
            ..area.inset(0.0, 4.0)
        };
        let before = if added > 0 { kraft(&words[..words.len() - added]) } else { sum.min(1.0) };
        canvas.add(Mark::bar("earlier", bar(0.0, before), Role::Quiet).entering(Entry::Grow(area.at(0.0, 0.5))));
        canvas.add(Mark::bar("latest", bar(before, sum), Role::Now).entering(Entry::Grow(area.at(0.0, 0.5))));
        canvas.add(Mark::ring("whole", bar(0.0, 1.0), 3.0, Role::Plain));
        let words = canvas.lang.say(&msg!("kraft.sum", sum = Value::Rounded(sum, 6)));
        canvas.add(
            Mark::label("sum", labels.at(0.0, 0.6), Anchor::Start, size, &words, Role::Now)
                .bold(true)
                .within(0.8 * area.width()),
        );
        let one = Mark::text("one", Point::default(), Anchor::End, size, vec![Span::prose("1", Role::Plain)]);
        canvas.place(one, &[Point::new(area.left + scale, labels.at(0.0, 0.6).y)]);
    }
}
