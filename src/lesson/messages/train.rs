//! Why a message cannot carry its own table, and the histograms from which models are trained.

use std::cmp::Reverse;

use super::{KIND, Messages, finish};
use crate::{
    experiment::senders::own_code,
    lesson::{intro, sizes::Sizes},
    message::{Role, Span, Value, msg},
    model::histogram::Histogram,
    scene::{
        Anchor, Canvas, Entry, Item, Mark, Point, Rect, Row, Scene, Table, Topic, View,
        figure::{
            bars::Bar,
            ledger::{Ledger, Line},
            tape::Tape,
        },
    },
    text::glyph::{self, excerpt},
};

impl Messages {
    /// Some messages, by their numbers.
    pub(super) fn list(&self, view: &View, heading: &str, numbers: &[usize]) -> Table {
        Table::headed(view.lang, heading).filled(view, numbers.len(), 0, &|row| {
            let text = excerpt(self.corpus.get(numbers[row]), if view.whole_tables { usize::MAX } else { 22 });
            Row::new(vec![(numbers[row] + 1).to_string(), text], Role::Plain, None)
        })
    }

    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        intro::draw(&mut canvas, area, KIND.name);
        let mean = self.corpus.all().map(str::len).sum::<usize>() / self.corpus.len();
        let all: Vec<usize> = (0..self.corpus.len()).collect();
        finish(
            canvas,
            &msg!("messages.opening", count = all.len(), mean = mean).then(msg!("begin")),
            0,
            self.list(view, "messages.table", &all),
        )
    }

    pub(super) fn own_table(&self, view: &View) -> Scene {
        let (text, lang, mut canvas) = (&self.coded.text, view.lang, Canvas::new(view));
        let (mut area, (table, payload)) = (canvas.area(), own_code(&text.bytes()));
        let link = |position: usize| Topic::Node(text.symbols[position] as usize).link();
        Tape::on_top(&canvas, &mut area, text, 0)
            .draw(&mut canvas, text.len(), &|position| Item::new(text.glyph_at(position), Role::Plain, link(position)));
        let bars = vec![
            Bar::new(lang.word("size.original"), text.len() as f64, Role::Quiet, lang.whole(text.len())),
            Sizes::bar(lang, "huffman.name", (payload.len(), table.len())),
        ];
        Sizes { title: "messages.caption.bytes", bars }.draw(&mut canvas, area);
        let counts = text.counts();
        let rows = Table::headed(lang, "messages.table.own").filled(view, counts.len(), 0, &|symbol| {
            Row::new(
                vec![text.alphabet.glyph(symbol as u32), lang.whole(counts[symbol] as usize)],
                Role::Plain,
                Topic::Node(symbol).link(),
            )
        });
        let key = if table.len() + payload.len() > text.len() { "messages.own.grows" } else { "messages.own" };
        finish(canvas, &msg!(key, bytes = text.len(), payload = payload.len(), table = table.len()), 0, rows)
    }

    pub(super) fn set_aside(&self, view: &View) -> Scene {
        let (experiment, lang, mut canvas) = (&self.experiment, view.lang, Canvas::new(view));
        let bar = |key, count: usize, role| Bar::new(lang.word(key), count as f64, role, lang.whole(count));
        let bars = vec![
            bar("messages.training", experiment.training.len(), Role::Now),
            bar("messages.test", experiment.test.len(), Role::Quiet),
        ];
        let area = canvas.area();
        Sizes { title: "messages.caption.split", bars }.draw(&mut canvas, area);
        let narration = msg!("messages.split", training = experiment.training.len(), test = experiment.test.len());
        finish(canvas, &narration, 0, self.list(view, "messages.table.training", &experiment.training))
    }

    /// Draws one training message's histogram, or those of two.
    pub(super) fn compare_histograms(&self, count: usize, view: &View) -> Scene {
        let training = &self.experiment.training;
        let numbers = [training[0], training[1.min(training.len() - 1)]];
        let histograms = numbers.map(|number| Histogram::of(self.corpus.get(number).as_bytes()));
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let mut bytes: Vec<u8> =
            (0..=u8::MAX).filter(|&byte| histograms.iter().any(|own| own.share(byte) > 0.0)).collect();
        bytes.sort_by_key(|&byte| Reverse(((histograms[0].share(byte) + histograms[1].share(byte)) * 1e9) as u64));
        let drawn = &bytes[..bytes.len().min((area.width() / 24.0) as usize)];

        let captions = [area.take_top(24.0), area.take_bottom(24.0)];
        let axis = Rect::around(area.centre(), area.width().min(46.0 * drawn.len() as f64), 28.0);
        let highest = histograms.iter().flat_map(|own| &own.bars).map(|bar| bar.1).fold(0.0, f64::max);
        let (pitch, scale) = (axis.width() / drawn.len() as f64, (axis.top - area.top - 4.0) / highest);
        for (place, &byte) in drawn.iter().enumerate() {
            let (middle, link) = (
                Point::new(axis.left + (place as f64 + 0.5) * pitch, axis.centre().y),
                Topic::Node(byte.into()).link(),
            );
            let name = Mark::text(
                format!("byte:{byte}"),
                middle,
                Anchor::Middle,
                canvas.sized(16.0, 20.0),
                vec![Span::mono(glyph::of_byte(byte), Role::Plain)],
            );
            canvas.add(name.within(pitch - 2.0).linked(link));
            for (side, (sign, role)) in [(-1.0, Role::Source), (1.0, Role::Now)].into_iter().enumerate().take(count) {
                let foot = middle.shifted(-0.35 * pitch, 14.0 * sign);
                let room = Rect::between(foot, foot.shifted(0.7 * pitch, sign * scale * histograms[side].share(byte)));
                canvas
                    .add(Mark::bar(format!("share{side}:{byte}"), room, role).entering(Entry::Grow(foot)).linked(link));
            }
        }
        for (side, role) in [Role::Source, Role::Now].into_iter().enumerate().take(count) {
            let words = Mark::label(
                format!("message:{side}"),
                captions[side].centre(),
                Anchor::Middle,
                canvas.sized(15.0, 19.0),
                &excerpt(self.corpus.get(numbers[side]), 120),
                role,
            );
            canvas.add(words.within(captions[side].width()));
        }

        let table = Table::headed(view.lang, "messages.table.shares").filled(view, bytes.len(), 0, &|row| {
            let share = |side: usize| {
                if side < count { view.lang.fixed(histograms[side].share(bytes[row]), 3) } else { String::new() }
            };
            Row::new(
                vec![glyph::of_byte(bytes[row]), share(0), share(1)],
                Role::Plain,
                Topic::Node(bytes[row].into()).link(),
            )
        });
        canvas.describe(table.clone());
        let divergence = histograms[0].jensen_shannon(&histograms[1]);
        let key = if count == 1 { "messages.histogram" } else { "messages.divergence" };
        finish(
            canvas,
            &msg!(
                key,
                bytes = histograms[0].bars.len(),
                divergence = Value::Fixed(divergence, 3),
                distance = Value::Fixed(divergence.sqrt(), 3)
            ),
            1,
            table,
        )
    }

    /// A model's bytes, the commonest first.
    pub(super) fn commonest(counts: &[u32]) -> Vec<u8> {
        let mut bytes: Vec<u8> = (0..=u8::MAX).filter(|&byte| counts[usize::from(byte)] > 0).collect();
        bytes.sort_by_key(|&byte| Reverse(counts[usize::from(byte)]));
        bytes
    }

    pub(super) fn sum_groups(&self, view: &View) -> Scene {
        let (models, sizes, mut canvas) = (&self.experiment.models, &self.experiment.sizes, Canvas::new(view));
        let line = |number: usize| {
            let cells =
                [(number.to_string(), Role::Cluster(number as u8)), (view.lang.whole(sizes[number]), Role::Plain)];
            Line {
                key: number,
                cells: cells.map(|(text, role)| Span::mono(text, role)).into(),
                chips: Self::commonest(&models[number].counts).len(),
                spot: 0,
            }
        };
        let orders: Vec<Vec<u8>> = models.iter().take(32).map(|model| Self::commonest(&model.counts)).collect();
        let chip = |number: usize, rank: usize| {
            let byte = orders[number][rank];
            (
                format!("model{number}:{byte}"),
                Item::new(glyph::of_byte(byte), Role::Plain, Topic::Node(byte.into()).link()),
            )
        };
        let area = canvas.area();
        Ledger { heading: "figure.models", count: orders.len(), current: (0, false), line: &line, chip: &chip }
            .draw(&mut canvas, area);
        let table = Table::headed(view.lang, "messages.table.models").filled(view, models.len(), 0, &|number| {
            let top: String = Self::commonest(&models[number].counts).into_iter().take(8).map(glyph::of_byte).collect();
            Row::new(vec![number.to_string(), top, view.lang.whole(sizes[number])], Role::Plain, None)
        });
        finish(
            canvas,
            &msg!("messages.models", training = self.experiment.training.len(), models = models.len()),
            3,
            table,
        )
    }
}
