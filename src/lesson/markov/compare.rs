//! The three models side by side, against the text's length, and against the length of a block.

use super::Markov;
use crate::{
    codec::markov::{self, Options},
    lesson::sizes::Sizes,
    message::{Message, Role, Value, msg},
    model::markov::Pooling,
    scene::{
        Canvas, Panel, Pseudocode, Row, Scene, Table, View,
        figure::{
            bars::Bar,
            lines::{Lines, Series},
        },
    },
    text::symbols::Text,
};

pub const STEPS: usize = 5;

/// From the plainest.
const SHOWN: [Pooling; 3] = [Pooling::Full, Pooling::Tree, Pooling::Minimal];

pub fn name(pooling: Pooling) -> &'static str {
    ["markov.minimal", "markov.tree", "markov.full"][pooling as usize]
}

pub struct Charts {
    /// Lengths of the text's start, each with the total bits of each [`Pooling`].
    by_length: Vec<(usize, [usize; 3])>,
    /// Lengths of a block, each with the payload's bits.
    by_block: Vec<(usize, usize)>,
}

impl Markov {
    pub(super) fn charts(&self) -> &Charts {
        self.charts.get_or_init(|| Charts { by_length: self.by_length(), by_block: self.by_block() })
    }

    fn by_length(&self) -> Vec<(usize, [usize; 3])> {
        let (text, options) = (self.text(), self.options);
        let totals = |length: usize| {
            let start = Text { alphabet: text.alphabet.clone(), symbols: text.symbols[..length].to_vec() };
            let fit = super::fit(&start.symbols, text.alphabet.len(), options).ok()?;
            let encoded =
                Pooling::ALL.map(|pooling| markov::encode(&start, fit.model(pooling), Options { pooling, ..options }));
            let [minimal, tree, full] = encoded.map(|encoded| encoded.map(|it| it.model.len() + it.payload.len()));
            Some((length, [minimal?, tree?, full?]))
        };
        let factor = if text.len() > 5000 { 3 } else { 2 };
        let shorter = std::iter::successors(Some(text.len() / factor), |length| Some(length / factor));
        let mut points: Vec<_> =
            shorter.take_while(|&length| length > 4 + 4 * options.order).take(5).filter_map(totals).collect();
        points.reverse();
        points.push((text.len(), self.sizes.map(|(payload, model)| payload + model)));
        points
    }

    /// Blocks that were not asked for are tried while they are few.
    fn by_block(&self) -> Vec<(usize, usize)> {
        let (chain, options) = (&self.fit.chain, self.options);
        let is_quick =
            |block: usize| chain.states.len() as f64 * libm::pow(chain.symbols as f64, block as f64) <= 40_000.0;
        let payload = |block: usize| match block {
            _ if block == options.block => Some(self.sizes[options.pooling as usize].0),
            _ if block > 1 && !is_quick(block) => None,
            _ => markov::encode(self.text(), self.model(), Options { block, ..options })
                .map(|encoded| encoded.payload.len()),
        };
        (1..=options.block.max(4)).filter_map(|block| Some((block, payload(block)?))).collect()
    }

    pub(super) fn compare(&self, offset: usize, view: &View) -> Scene {
        let (lang, mut canvas) = (view.lang, Canvas::new(view));
        let narration = match offset {
            0..3 => self.draw_sizes(&mut canvas, offset),
            3 => self.draw_by_length(&mut canvas),
            _ => self.draw_by_block(&mut canvas),
        };
        let table = Table::headed(lang, "markov.table.models").filled(view, SHOWN.len().min(offset + 1), 0, &|row| {
            let (pooling, formula) = (SHOWN[row], self.fit.formula_bits(SHOWN[row]));
            let formula = if formula < 1e12 { lang.fixed(formula, 0) } else { format!("{formula:.0e}") };
            let cells = vec![lang.word(name(pooling)).to_owned(), lang.whole(self.sizes[pooling as usize].1), formula];
            Row::new(cells, if row == offset { Role::Now } else { Role::Plain }, None)
        });
        Scene::new(canvas, &narration, Pseudocode::new(lang, "markov.models.code", offset), vec![Panel::Table(table)])
    }

    fn draw_sizes(&self, canvas: &mut Canvas, current: usize) -> Message {
        let (lang, area, alone) = (canvas.lang, canvas.area(), self.course.coded.entropy * self.text().len() as f64);
        let mut bars = vec![Bar::new(lang.word("markov.alone"), alone, Role::Quiet, lang.fixed(alone, 0))];
        bars.extend(
            SHOWN[..=current].iter().map(|&pooling| Sizes::bar(lang, name(pooling), self.sizes[pooling as usize])),
        );
        Sizes { title: "size.title", bars }.draw(canvas, area);
        let (pooling, (payload, table)) = (SHOWN[current], self.sizes[SHOWN[current] as usize]);
        let best = smallest(self.sizes.map(|(payload, table)| payload + table));
        msg!(["markov.say.full", "markov.say.tree", "markov.say.minimal"][current], payload = payload, table = table)
            .with("classes", self.fit.model(pooling).classes.len().into())
            .with("best", msg!(name(best)).into())
    }

    fn draw_by_length(&self, canvas: &mut Canvas) -> Message {
        let (lang, area, points) = (canvas.lang, canvas.area(), &self.charts().by_length);
        let series = |(index, pooling): (usize, Pooling)| Series {
            name: lang.word(name(pooling)).to_owned(),
            role: Role::Cluster(index as u8),
            values: points
                .iter()
                .map(|(length, totals)| Some(totals[pooling as usize] as f64 / *length as f64))
                .collect(),
        };
        let places: Vec<String> = points.iter().map(|point| lang.whole(point.0)).collect();
        let series: Vec<Series> = SHOWN.into_iter().enumerate().map(series).collect();
        Lines { heading: "figure.by-text", places: &places, series: &series, is_logarithmic: true }.draw(canvas, area);

        let best = smallest(points[points.len() - 1].1);
        match points.iter().rposition(|point| smallest(point.1) != best) {
            None => msg!("markov.length.always", best = msg!(name(best))),
            Some(at) => {
                msg!("markov.length.turns", early = msg!(name(smallest(points[at].1))), best = msg!(name(best)))
                    .with("before", points[at].0.into())
                    .with("after", points[at + 1].0.into())
            }
        }
    }

    fn draw_by_block(&self, canvas: &mut Canvas) -> Message {
        let (lang, area, points, length) =
            (canvas.lang, canvas.area(), &self.charts().by_block, self.text().len() as f64);
        let classes = &self.model().classes;
        let fixed = (length - classes.iter().map(|class| f64::from(class.total())).sum::<f64>())
            * markov::fixed_width(self.model()) as f64;
        let rate = (classes.iter().map(|class| class.likelihood().abs()).sum::<f64>() / std::f64::consts::LN_2 + fixed)
            / length;
        let spent: Vec<f64> = points.iter().map(|point| point.1 as f64 / length).collect();
        let series = [
            Series {
                name: lang.word("huffman.name").to_owned(),
                role: Role::Source,
                values: spent.iter().copied().map(Some).collect(),
            },
            Series {
                name: lang.word("markov.rate").to_owned(),
                role: Role::Plain,
                values: vec![Some(rate); spent.len()],
            },
        ];
        let places: Vec<String> = points.iter().map(|point| lang.whole(point.0)).collect();
        Lines { heading: "figure.by-block", places: &places, series: &series, is_logarithmic: false }
            .draw(canvas, area);
        let [rate, single, last] = [rate, spent[0], spent[spent.len() - 1]].map(|bits| Value::Fixed(bits, 3));
        let key = if points.len() > 1 { "markov.blocks" } else { "markov.blocks.none" };
        msg!(key, rate = rate, single = single, last = last, block = points[points.len() - 1].0)
    }
}

/// A tie goes to the plainer model.
fn smallest(totals: [usize; 3]) -> Pooling {
    SHOWN.into_iter().min_by_key(|&pooling| totals[pooling as usize]).unwrap_or(Pooling::Full)
}
