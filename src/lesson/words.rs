//! The steps with which a codec's lesson opens when its symbols are words.

use super::{coded::Coded, sizes::Sizes};
use crate::{
    codec::{Method, bits::Bits, huffman::sort_heaviest_first, vocabulary},
    message::{Message, Role, Span, Value, msg},
    scene::{
        Anchor, Canvas, Entry, Form, Item, Mark, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{
            bars::Bar,
            ledger::{Ledger, Line},
            slots,
            tape::Tape,
        },
    },
    text::symbols::{Symbol, Text, Unit},
};

/// The most dots in the plot of rank and frequency.
const DOTS: usize = 90;

pub struct Words {
    counts: Vec<u64>,
    /// The symbols, commonest first.
    ranked: Vec<Symbol>,
    sorted: Vec<Symbol>,
    vocabulary_bits: usize,
    /// The payload and the model of the same codec on characters.
    as_chars: (usize, usize),
}

impl Words {
    /// The steps after the introduction.
    pub const STEPS: usize = 4;

    pub fn of(text: &Text, method: Method) -> Option<Self> {
        if !text.alphabet.unit.is_words() || text.len() == 0 {
            return None;
        }
        let (counts, sorted, mut bits) = (text.counts(), text.alphabet.sorted(), Bits::default());
        vocabulary::write(&mut bits, &text.alphabet, &sorted);
        let mut ranked: Vec<usize> = (0..counts.len()).collect();
        sort_heaviest_first(&mut ranked, &counts);
        let chars = method.encode(&Text::of_chars(&String::from_utf8_lossy(&text.bytes())))?;
        Some(Self {
            counts,
            ranked: ranked.into_iter().map(|symbol| symbol as Symbol).collect(),
            sorted,
            vocabulary_bits: bits.len(),
            as_chars: (chars.payload.len(), chars.model.len()),
        })
    }

    pub fn scene(&self, coded: &Coded, offset: usize, view: &View) -> Scene {
        let (text, mut canvas) = (&coded.text, Canvas::new(view));
        let narration = match offset {
            0 => split(&mut canvas, text),
            1 => self.plot_ranks(&mut canvas, text),
            2 => self.front_code(&mut canvas, coded),
            _ => self.weigh(&mut canvas, coded),
        };
        let table = Table::headed(view.lang, "words.table").filled(view, self.ranked.len(), 0, &|rank| {
            let symbol = self.ranked[rank];
            let count = view.lang.whole(self.counts[symbol as usize] as usize);
            Row::new(vec![(rank + 1).to_string(), coded.glyph_in_table(symbol, view), count], Role::Plain, link(symbol))
        });
        let panels = vec![Panel::Table(table), coded.sizes(view.lang).panel(view)];
        Scene::new(canvas, &narration, Pseudocode::new(view.lang, "words.code", offset), panels)
    }

    /// Both axes count in powers of ten, on which natural text falls near a straight line.
    fn plot_ranks(&self, canvas: &mut Canvas, text: &Text) -> Message {
        let count_at = |rank: usize| self.counts[self.ranked[rank - 1] as usize] as usize;
        let (last, highest, lang) = (self.ranked.len(), count_at(1), canvas.lang);
        let mut area = canvas.area();
        canvas.caption("caption", area.take_top(24.0), lang.word("words.caption.ranks"));
        area.take_top(12.0);
        area.take_bottom(24.0);
        area.take_left(16.0 + 9.0 * lang.whole(highest).len() as f64);
        let corners = vec![area.at(0.0, 0.0), area.at(0.0, 1.0), area.at(1.0, 1.0)];
        canvas.add(Mark::line("axes", corners, 1.0, Role::Plain));
        let inner = area.inset(20.0, 18.0);
        let along = |number: usize, most: usize| libm::log(number as f64) / libm::log(most.max(2) as f64);
        let place = |rank: usize, count: usize| inner.at(along(rank, last), 1.0 - along(count, highest));

        let round_numbers = |most: usize| {
            [1, 2, 5]
                .into_iter()
                .flat_map(|digit| (0..8).map(move |power| digit * 10_usize.pow(power)))
                .filter(move |&number| number <= most)
        };
        let tick = |key: String, anchor, number: usize| {
            Mark::label(key, Point::default(), anchor, 14.0, &lang.whole(number), Role::Quiet)
        };
        for rank in round_numbers(last) {
            canvas.place(
                tick(format!("rank:{rank}"), Anchor::Middle, rank),
                &[Point::new(place(rank, 1).x, area.bottom + 13.0)],
            );
        }
        for count in round_numbers(highest) {
            canvas.place(
                tick(format!("count:{count}"), Anchor::End, count),
                &[Point::new(area.left - 6.0, place(1, count).y)],
            );
        }

        let mut ranks: Vec<usize> = (0..=DOTS)
            .map(|dot| libm::exp(libm::log(last as f64) * dot as f64 / DOTS as f64).round() as usize)
            .collect();
        ranks.dedup();
        let mut table = Table::headed(lang, "words.table");
        let role = |rank: usize| if count_at(rank) == 1 { Role::Now } else { Role::Source };
        for &rank in &ranks {
            let (symbol, at) = (self.ranked[rank - 1], place(rank, count_at(rank)));
            let dot = Mark::new(
                format!("word:{symbol}"),
                Form::Dot { hollow: false },
                vec![at],
                canvas.sized(4.0, 5.5),
                role(rank),
            );
            canvas.add(dot.linked(link(symbol)).entering(Entry::Fly(Point::new(at.x, area.bottom))));
            table.rows.push(Row::new(
                vec![rank.to_string(), text.alphabet.glyph(symbol), lang.whole(count_at(rank))],
                Role::Plain,
                None,
            ));
        }
        for (index, &rank) in ranks.iter().enumerate().filter(|(index, _)| *index < 8 || index % 9 == 0) {
            let (words, at) = (vec![Span::mono(&table.rows[index].cells[1], role(rank))], place(rank, count_at(rank)));
            let label = Mark::text(format!("word-name:{rank}"), at, Anchor::Start, canvas.sized(14.0, 18.0), words);
            canvas.place(label, &[at.shifted(2.0, -17.0)]);
        }
        canvas.describe(table);

        let once = self.counts.iter().filter(|&&count| count == 1).count();
        msg!(
            "words.ranks",
            symbol = text.alphabet.glyph(self.ranked[0]),
            count = highest,
            once = once,
            different = last
        )
    }

    fn front_code(&self, canvas: &mut Canvas, coded: &Coded) -> Message {
        let alphabet = &coded.text.alphabet;
        let is_sent = !matches!(coded.method, Method::Adaptive);
        let previous = |row: usize| {
            row.checked_sub(1).filter(|_| is_sent).map_or(&[][..], |row| alphabet.spelling(self.sorted[row]))
        };
        let shared = |row: usize| vocabulary::shared(previous(row), alphabet.spelling(self.sorted[row]));
        let middle = (self.sorted.len() / 2).saturating_sub(20);
        let example =
            (middle..self.sorted.len().min(middle + 40)).rev().max_by_key(|&row| shared(row).min(6)).unwrap_or(0);
        let line = |row: usize| {
            let (symbol, mut bits) = (self.sorted[row], Bits::default());
            vocabulary::write_entry(&mut bits, previous(row), alphabet, symbol);
            let rest =
                crate::text::glyph::of_start(&String::from_utf8_lossy(&alphabet.spelling(symbol)[shared(row)..]), 12);
            let cells = [
                (alphabet.glyph(symbol), Role::Plain),
                (shared(row).to_string(), Role::Source),
                (rest, Role::Model),
                (canvas.lang.whole(bits.len()), Role::Plain),
            ];
            Line { key: row, cells: cells.map(|(text, role)| Span::mono(text, role)).into(), ..Line::default() }
        };
        let lines: Vec<Line> = (example.saturating_sub(20)..self.sorted.len().min(example + 20)).map(line).collect();
        let line = |row: usize| Line { key: row, cells: lines[row].cells.clone(), ..Line::default() };
        let ledger = Ledger {
            heading: "figure.vocabulary",
            count: lines.len(),
            current: (example.min(20), is_sent),
            line: &line,
            chip: &|_, _| Default::default(),
        };
        ledger.draw(canvas, canvas.area());
        let key = match shared(example) {
            _ if !is_sent => "words.spelled",
            0 => "words.vocabulary.plain",
            _ => "words.vocabulary",
        };
        msg!(key, word = alphabet.glyph(self.sorted[example]), shared = shared(example), bits = self.vocabulary_bits)
    }

    fn weigh(&self, canvas: &mut Canvas, coded: &Coded) -> Message {
        let (lang, own) = (canvas.lang, (coded.encoded.payload.len(), coded.encoded.model.len()));
        let original = 8 * coded.totals().input_bytes;
        let bars = vec![
            Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original)),
            Sizes::bar(lang, "option.symbols.chars", self.as_chars),
            Sizes::bar(lang, "option.symbols.words", own),
        ];
        Sizes { title: "size.title", bars }.draw(canvas, canvas.area());
        let (words, chars) = (own.0 + own.1, self.as_chars.0 + self.as_chars.1);
        let uses = Value::Rounded(coded.text.len() as f64 / self.ranked.len() as f64, 1);
        msg!(if words < chars { "words.win" } else { "words.lose" }, words = words, chars = chars, uses = uses)
    }
}

fn link(symbol: Symbol) -> crate::scene::Link {
    Topic::Node(symbol as usize).link()
}

/// The start of the text, over as many lines as fit.
fn split(canvas: &mut Canvas, text: &Text) -> Message {
    let (height, area) = (canvas.sized(34.0, 46.0), canvas.area());
    let (mut tapes, mut next) = (Vec::new(), 0);
    let line = |area: Rect, nth: usize, from: usize| {
        let band = Rect::sized(area.left, area.top + nth as f64 * (height + 10.0), area.width(), height);
        Tape::new(band, text, &mut slots::abreast([from, from], text.len() - from))
    };
    while next < text.len() && (tapes.len() + 1) as f64 * (height + 10.0) <= area.height() {
        tapes.push(next);
        next = line(area, 0, next).shown().last().map_or(text.len(), |last| last + 1);
    }
    let block = Rect::around(area.centre(), area.width(), tapes.len() as f64 * (height + 10.0));
    let mut table = Table::headed(canvas.lang, "figure.tape");
    for (nth, from) in tapes.into_iter().enumerate() {
        line(block, nth, from).draw_cells(canvas, &mut table, text.len(), &|position| {
            let symbol = text.symbols[position];
            Item::new(
                text.glyph_at(position),
                if text.alphabet.is_word(symbol) { Role::Now } else { Role::Plain },
                link(symbol),
            )
        });
    }
    canvas.describe(table);
    let words = text.symbols.iter().filter(|&&symbol| text.alphabet.is_word(symbol)).count();
    let spaces = (0..text.len()).filter(|&position| text.has_space_before(position)).count();
    let key = if text.alphabet.unit == Unit::Words { "words.split" } else { "words.split.spaceless" };
    msg!(key, words = words, separators = text.len() - words, spaces = spaces)
}
