//! The sizes under each codec, the reasons for them, and the verdict that follows from them.

use super::Partition;
use crate::{
    experiment::partition::{CODECS, HUFFWORD, SPLITS, Split},
    lesson::sizes::Sizes,
    message::{Lang, Role, Span, Value, msg},
    scene::{
        Canvas, Row, Scene, Table, View,
        figure::{
            bars::Bar,
            ledger::{Ledger, Line},
            lines::{Lines, Series},
        },
    },
};

const WHOLE: usize = Split::Whole as usize;
const SHUFFLED: usize = Split::Shuffled as usize;
const RANDOM: usize = Split::Random as usize;
const CLUSTERS: usize = Split::Clusters as usize;

/// The most groups whose entropies get a bar.
const BARS: usize = 6;

fn split_name(lang: Lang, split: usize) -> &'static str {
    lang.word(&format!("partition.name.{}", SPLITS[split].1))
}

pub fn codec_name(codec: usize) -> &'static str {
    ["Huffman", "Huffword", "LZ77", "WLZ77", "LZ78"][codec]
}

fn percent(saved: f64) -> Value {
    msg!("percent", number = Value::Fixed(saved, 1)).into()
}

impl Partition {
    /// In percent.
    fn saved(&self, bytes: usize) -> f64 {
        100.0 - 100.0 * bytes as f64 / self.original as f64
    }

    /// Each codec's rows so far. Only an export has room for all the columns.
    fn sizes_table(&self, view: &View, codecs: usize) -> Table {
        let heading = if view.whole_tables { "partition.table.whole" } else { "partition.table" };
        Table::headed(view.lang, heading).filled(view, codecs * SPLITS.len(), codecs * SPLITS.len() - 1, &|row| {
            let (codec, split, lang) = (row / SPLITS.len(), row % SPLITS.len(), view.lang);
            let size = self.sizes[codec][split];
            let mut cells = vec![codec_name(codec).to_owned(), split_name(lang, split).to_owned()];
            cells.extend(
                [size.payload_bits, size.model_bits, size.bytes]
                    .map(|number| number.to_string())
                    .into_iter()
                    .filter(|_| view.whole_tables),
            );
            cells.extend([lang.fixed(self.saved(size.bytes), 1), lang.fixed(size.milliseconds, 0)]);
            Row::new(cells, if codec + 1 == codecs && split == CLUSTERS { Role::Now } else { Role::Plain }, None)
        })
    }

    fn draw_bars(canvas: &mut Canvas, title: &'static str, bars: Vec<Bar>) {
        let area = canvas.area();
        Sizes { title, bars }.draw(canvas, area);
    }

    pub(super) fn compress(&self, codec: usize, view: &View) -> Scene {
        let (lang, sizes, mut canvas) = (view.lang, &self.sizes[codec], Canvas::new(view));
        let bar = |split: usize| {
            let (size, payload) = (sizes[split], sizes[split].payload_bits.div_ceil(8));
            let parts = vec![(payload as f64, Role::Source), ((size.bytes - payload) as f64, Role::Model)];
            let figure = if canvas.is_narrow() {
                lang.whole(size.bytes)
            } else {
                format!("{} + {}", lang.whole(payload), lang.whole(size.bytes - payload))
            };
            Bar { label: split_name(lang, split).to_owned(), parts, figure }
        };
        let mut bars =
            vec![Bar::new(lang.word("size.original"), self.original as f64, Role::Quiet, lang.whole(self.original))];
        bars.extend((0..SPLITS.len()).map(bar));
        Self::draw_bars(&mut canvas, "partition.caption.bytes", bars);
        let [clusters, shuffled, whole] =
            [CLUSTERS, SHUFFLED, WHOLE].map(|split| percent(self.saved(sizes[split].bytes)));
        let narration = msg!(format!("partition.codec.{}", CODECS[codec])).then(msg!(
            "partition.saves",
            clusters = clusters,
            shuffled = shuffled,
            whole = whole,
            time = Value::Fixed(sizes[CLUSTERS].milliseconds, 0)
        ));
        self.finish(canvas, &narration, 2, self.sizes_table(view, codec + 1))
    }

    pub(super) fn share_words(&self, view: &View) -> Scene {
        let (lang, all, mut canvas) = (view.lang, &self.vocabularies, Canvas::new(view));
        let bar = |split: usize| {
            let (different, copies) = (all[split].own + all[split].shared, all[split].copies);
            let parts = vec![(different as f64, Role::Source), (copies as f64, Role::Model)];
            Bar {
                label: split_name(lang, split).to_owned(),
                parts,
                figure: format!("{} + {}", lang.whole(different), lang.whole(copies)),
            }
        };
        Self::draw_bars(&mut canvas, "partition.caption.words", (0..SPLITS.len()).map(bar).collect());
        let table = Table::headed(lang, "partition.table.words").filled(view, SPLITS.len(), 0, &|split| {
            let cells =
                vec![split_name(lang, split).to_owned(), lang.whole(all[split].own), lang.whole(all[split].shared)];
            Row::new(cells, if split == CLUSTERS { Role::Now } else { Role::Plain }, None)
        });
        let narration = msg!("partition.words", clusters = all[CLUSTERS].shared, shuffled = all[SHUFFLED].shared);
        self.finish(canvas, &narration, 3, table)
    }

    pub(super) fn weigh_entropies(&self, view: &View) -> Scene {
        let (lang, all, mut canvas) = (view.lang, &self.vocabularies, Canvas::new(view));
        let bar = |name: &str, bits: f64, role| Bar::new(name, bits, role, lang.fixed(bits, 2));
        let clusters = (0..self.clustering.k()).filter(|&cluster| !self.groupings[CLUSTERS].groups[cluster].is_empty());
        let named: Vec<(String, f64, Role)> = [WHOLE, SHUFFLED]
            .map(|split| (split_name(lang, split).to_owned(), all[split].mean_entropy(), Role::Quiet))
            .into_iter()
            .chain(clusters.zip(&all[CLUSTERS].entropies).map(|(cluster, own)| {
                (lang.say(&msg!("partition.cluster", number = cluster + 1)), own.0, Role::Cluster(cluster as u8))
            }))
            .collect();
        Self::draw_bars(
            &mut canvas,
            "partition.caption.entropy",
            named.iter().take(2 + BARS).map(|(name, bits, role)| bar(name, *bits, *role)).collect(),
        );
        let table = Table::headed(lang, "partition.table.entropy").filled(view, named.len(), 0, &|row| {
            Row::new(vec![named[row].0.clone(), lang.fixed(named[row].1, 3)], Role::Plain, None)
        });
        let [whole, shuffled, clusters] =
            [WHOLE, SHUFFLED, CLUSTERS].map(|split| Value::Fixed(all[split].mean_entropy(), 2));
        self.finish(
            canvas,
            &msg!("partition.entropy", whole = whole, shuffled = shuffled, clusters = clusters),
            3,
            table,
        )
    }

    pub(super) fn vary_k(&self, view: &View) -> Scene {
        let (lang, mut canvas) = (view.lang, Canvas::new(view));
        let line = |which: usize, split: usize, role| Series {
            name: split_name(lang, split).to_owned(),
            role,
            values: self.by_k.iter().map(|bytes| Some(self.saved(bytes[which]))).collect(),
        };
        let places: Vec<String> = (1..=self.by_k.len()).map(|k| k.to_string()).collect();
        let area = canvas.area();
        Lines {
            heading: "figure.by-k",
            places: &places,
            series: &[line(0, SHUFFLED, Role::Source), line(1, CLUSTERS, Role::Now)],
            is_logarithmic: false,
        }
        .draw(&mut canvas, area);
        let best = (0..self.by_k.len()).min_by_key(|&index| self.by_k[index][1]).unwrap_or(0);
        let table = Table::headed(lang, "partition.table.k").filled(view, self.by_k.len(), best, &|index| {
            let cells = [places[index].clone()]
                .into_iter()
                .chain(self.by_k[index].map(|bytes| lang.fixed(self.saved(bytes), 1)));
            Row::new(cells.collect(), if index == best { Role::Now } else { Role::Plain }, None)
        });
        let narration = msg!(
            if best == 0 { "partition.k.one" } else { "partition.k" },
            k = best + 1,
            saved = percent(self.saved(self.by_k[best][1]))
        );
        self.finish(canvas, &narration, 3, table)
    }

    pub(super) fn conclude(&self, view: &View) -> Scene {
        let (lang, mut canvas) = (view.lang, Canvas::new(view));
        let line = |codec: usize| {
            let least = self.sizes[codec].iter().map(|size| size.bytes).min();
            let cell = |bytes: usize| {
                Span::mono(lang.fixed(self.saved(bytes), 1), if Some(bytes) == least { Role::Now } else { Role::Plain })
            };
            let cells = [Span::prose(codec_name(codec), Role::Plain)]
                .into_iter()
                .chain(self.sizes[codec].map(|size| cell(size.bytes)));
            Line { key: codec, cells: cells.collect(), ..Line::default() }
        };
        let mut area = canvas.area();
        canvas.caption("caption", area.take_top(22.0), lang.word("partition.caption.saved"));
        Ledger {
            heading: "figure.saved",
            count: CODECS.len(),
            current: (HUFFWORD, false),
            line: &line,
            chip: &|_, _| Default::default(),
        }
        .draw(&mut canvas, area);

        let beats = |other: usize| self.sizes.iter().filter(|sizes| sizes[CLUSTERS].bytes < sizes[other].bytes).count();
        let key = match (beats(WHOLE), beats(SHUFFLED)) {
            (0, 0) => "partition.verdict.no",
            (0, _) => "partition.verdict.only-shuffled",
            (wins, _) if 2 * wins < CODECS.len() => "partition.verdict.little",
            _ => "partition.verdict.yes",
        };
        let narration =
            msg!(key, whole = beats(WHOLE), shuffled = beats(SHUFFLED), random = beats(RANDOM), codecs = CODECS.len());
        self.finish(canvas, &narration, 4, self.sizes_table(view, CODECS.len()))
    }
}
