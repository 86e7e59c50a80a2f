//! The steps: the shares, narrowing and zooming, decoding, and the comparison with Huffman.

use super::{
    Arithmetic,
    figures::{self, Level},
};
use crate::{
    codec::arithmetic::{Half, Number},
    lesson::sizes::Sizes,
    message::{Message, Role, Value, msg},
    scene::{
        Canvas, Entry, Item, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{bars::Bar, strip::Strip, tape::Tape},
    },
};

impl Arithmetic {
    /// The table of shares, with the symbol at a position marked.
    fn table(&self, view: &View, position: Option<usize>) -> Table {
        let (shares, spot) = self.share(position.unwrap_or(0));
        Table::headed(view.lang, "arithmetic.table").filled(
            view,
            shares.symbols.len(),
            position.map_or(0, |_| spot),
            &|place| {
                let (symbol, count) = (shares.symbols[place], shares.bounds[place + 1] - shares.bounds[place]);
                let start = Value::Rounded(
                    shares.bounds[place] as f64 / shares.total() as f64,
                    1 + shares.total().ilog10().max(2) as usize,
                );
                let cells = vec![
                    self.course.coded.glyph_in_table(symbol, view),
                    view.lang.whole(count as usize),
                    view.lang.value(&start),
                ];
                Row::new(
                    cells,
                    if position.is_some() && place == spot { Role::Now } else { Role::Plain },
                    Topic::Node(symbol as usize).link(),
                )
            },
        )
    }

    fn finish(
        &self,
        canvas: Canvas,
        narration: &Message,
        (code, line): (&str, usize),
        position: Option<usize>,
        encoded: usize,
    ) -> Scene {
        let view = canvas.view;
        let panels = vec![
            Panel::Table(self.table(&view, position)),
            self.course.coded.sizes_after(view.lang, encoded, encoded).panel(&view),
        ];
        Scene::new(canvas, narration, Pseudocode::new(view.lang, code, line), panels)
    }

    /// Draws the first `count` bits, of which those in `fresh` are marked.
    fn draw_bits(
        &self,
        canvas: &mut Canvas,
        band: Rect,
        count: usize,
        fresh: std::ops::Range<usize>,
        origin: Option<Point>,
    ) {
        let item = |bit: usize| {
            let role = if fresh.contains(&bit) { Role::Now } else { Role::Plain };
            Item {
                entry: origin.filter(|_| fresh.contains(&bit)).map(Entry::Fly),
                ..Item::plain(self.course.coded.encoded.payload.digits(bit..bit + 1), role)
            }
        };
        Strip { heading: "figure.bits", band, boxed: false, count, current: fresh.end.saturating_sub(1), item: &item }
            .draw(canvas);
    }

    /// The levels that fit, ending with the one before the symbol at `last`.
    fn levels(canvas: &Canvas, area: Rect, last: usize, level: &dyn Fn(usize) -> Level) -> Vec<Level> {
        ((last + 1).saturating_sub(Self::levels_in(canvas, area))..=last).map(level).collect()
    }

    fn draw_text(&self, canvas: &mut Canvas, area: &mut Rect, position: usize, role: &dyn Fn(usize) -> Role) {
        let text = &self.course.coded.text;
        Tape::on_top(canvas, area, text, position)
            .draw(canvas, text.len(), &|other| self.course.symbol(other, role(other), false));
    }

    pub(super) fn share_out(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        self.draw_text(&mut canvas, &mut area, 0, &|_| Role::Plain);
        self.draw_levels(&mut canvas, area, &[Level { position: 0, taken: Role::Plain, number: None }]);
        let narration = msg!("arithmetic.shares").and((self.shares.len() > 1).then(|| msg!("arithmetic.shares.two")));
        self.finish(canvas, &narration, ("arithmetic.code", 0), None, self.course.tokens())
    }

    /// Step 0 narrows, and each later one zooms. The last symbol then has a step to close the number.
    pub(super) fn encode(&self, position: usize, offset: usize, view: &View) -> Scene {
        let (text, payload, mut state) =
            (&self.course.coded.text, &self.course.coded.encoded.payload, self.before(position));
        state.narrow(text, &self.shares, position);
        (1..offset).for_each(|_| _ = state.zoom());
        let seen = state;
        let half = (offset > 0).then(|| state.zoom()).flatten();
        let fresh = seen.written()..if offset > 0 && half.is_none() { payload.len() } else { state.written() };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        self.draw_text(&mut canvas, &mut area, position, &|other| Role::by_progress(other, position));
        let band = Strip::band(&canvas, &mut area, false);
        let window = area.take_bottom(canvas.sized(32.0, 44.0));
        area.take_bottom(4.0);
        let level =
            |own| Level { position: own, taken: if own == position { Role::Now } else { Role::Source }, number: None };
        let levels = Self::levels(&canvas, area, position, &level);
        self.draw_levels(&mut canvas, area, &levels);
        let origin = figures::draw_window(&mut canvas, window, seen.interval, half);
        self.draw_bits(&mut canvas, band, fresh.end, fresh.clone(), Some(origin));

        let bits = crate::text::glyph::excerpt(&payload.digits(fresh.start..fresh.end.min(fresh.start + 20)), 16);
        let (line, narration) = match half {
            _ if offset == 0 => (1, self.narrate_narrowing(position, &state, view)),
            Some(Half::Middle) => (4, msg!("arithmetic.middle", owing = state.owing)),
            Some(half) => {
                let certain = msg!(if half == Half::Lower { "arithmetic.lower" } else { "arithmetic.upper" });
                (
                    3,
                    certain.then(msg!(
                        if seen.owing > 0 { "arithmetic.settle" } else { "arithmetic.double" },
                        bits = bits,
                        owing = seen.owing
                    )),
                )
            }
            None => (5, msg!("arithmetic.close", bits = bits)),
        };
        self.finish(canvas, &narration, ("arithmetic.code", line), Some(position), position + usize::from(offset > 0))
    }

    fn narrate_narrowing(&self, position: usize, state: &super::timeline::State, view: &View) -> Message {
        let (chance, symbol) = (self.chance(position), self.course.coded.text.glyph_at(position));
        let kept = match figures::ends(view.lang, state) {
            Some([low, high]) => {
                msg!("arithmetic.narrow", symbol = symbol, share = Value::percent(chance), low = low, high = high)
            }
            None => msg!(
                "arithmetic.narrow.deep",
                symbol = symbol,
                share = Value::percent(chance),
                bits = Value::Rounded(libm::log2(1.0 / chance), 3)
            ),
        };
        kept.and((self.timeline.zooms[position] == 0).then(|| msg!("arithmetic.uncertain")))
    }

    pub(super) fn sum_up(&self, view: &View) -> Scene {
        let (coded, mut canvas) = (&self.course.coded, Canvas::new(view));
        let (mut area, length, bits) = (canvas.area(), coded.text.len(), coded.encoded.payload.len());
        self.draw_text(&mut canvas, &mut area, length - 1, &|_| Role::Done);
        let band = Strip::band(&canvas, &mut area, false);
        self.draw_bits(&mut canvas, band, bits, bits..bits, None);
        Sizes::explain(&mut canvas, &mut area);
        coded.sizes(view.lang).draw(&mut canvas, area);
        self.finish(canvas, &coded.verdict(msg!("arithmetic.grew")), ("arithmetic.code", 5), None, length)
    }

    /// How far along the interval before a symbol the number lies.
    pub(super) fn number_before(&self, position: usize) -> f64 {
        let (state, payload) = (self.before(position), &self.course.coded.encoded.payload);
        // After zooms on the middle, the bit that is owed first stands in for the next one.
        let mut value = Number::new(payload.reader_at(state.zooms)).value;
        value ^= u64::from(state.owing > 0) << 31;
        (value - state.interval.low) as f64 / (state.interval.high - state.interval.low) as f64
    }

    /// The decoder once it has written this many symbols.
    fn show_decoder(&self, view: &View, written: usize, is_fresh: bool, narration: &Message, line: usize) -> Scene {
        let (coded, position, mut canvas) = (&self.course.coded, written.saturating_sub(1), Canvas::new(view));
        let mut area = canvas.area();
        let tape = Tape::on_top(&canvas, &mut area, &coded.text, position);
        let band = Strip::band(&canvas, &mut area, false);
        let role = |own: usize| {
            if own >= written {
                Role::Plain
            } else if own == position && is_fresh {
                Role::Now
            } else {
                Role::Source
            }
        };
        let levels = Self::levels(&canvas, area, position, &|own| Level {
            position: own,
            taken: role(own),
            number: Some(self.number_before(own)),
        });
        let origin = self.draw_levels(&mut canvas, area, &levels);
        tape.draw(&mut canvas, written, &|own| {
            let is_new = role(own) == Role::Now;
            Item {
                entry: origin.filter(|_| is_new).map(Entry::Fly),
                ..self.course.symbol(own, if is_new { Role::Now } else { Role::Plain }, true)
            }
        });
        if is_fresh {
            tape.cursor(&mut canvas, position, Role::Now);
        }
        let [from, to] = [if is_fresh { position } else { written }, written].map(|count| self.before(count).zooms);
        self.draw_bits(&mut canvas, band, coded.encoded.payload.len(), from..to, None);
        self.finish(canvas, narration, ("arithmetic.decode.code", line), is_fresh.then_some(position), coded.text.len())
    }

    pub(super) fn receive(&self, view: &View) -> Scene {
        self.show_decoder(
            view,
            0,
            false,
            &msg!("arithmetic.receive", number = Value::Rounded(self.number_before(0), 7)),
            0,
        )
    }

    pub(super) fn decode(&self, position: usize, view: &View) -> Scene {
        let symbol = self.course.coded.decoded.glyph_at(position);
        let narration =
            msg!("arithmetic.decode", along = Value::percent(self.number_before(position)), symbol = symbol);
        self.show_decoder(view, position + 1, true, &narration, 2)
    }

    pub(super) fn close(&self, view: &View) -> Scene {
        self.show_decoder(
            view,
            self.course.tokens(),
            false,
            &self.course.coded.closing().then(msg!("arithmetic.stop")),
            1,
        )
    }

    /// Sets the payload beside Huffman's for the same counts.
    pub(super) fn compare(&self, view: &View) -> Scene {
        let (coded, lang, mut canvas) = (&self.course.coded, view.lang, Canvas::new(view));
        let (own, entropy, area) =
            (coded.encoded.payload.len(), coded.entropy * coded.text.len() as f64, canvas.area());
        let bars = vec![
            Bar::new(lang.word("huffman.name"), self.huffman_bits as f64, Role::Source, lang.whole(self.huffman_bits)),
            Bar::new(lang.word("arithmetic.name"), own as f64, Role::Now, lang.whole(own)),
            Bar::new(lang.word("size.entropy"), entropy, Role::Plain, lang.rounded(entropy, 1)),
        ];
        Sizes { title: "arithmetic.payloads", bars }.draw(&mut canvas, area);
        let key = match self.huffman_bits as f64 {
            huffman if huffman > 1.1 * own as f64 => "arithmetic.versus.far",
            huffman if huffman > own as f64 => "arithmetic.versus.near",
            _ => "arithmetic.versus.even",
        };
        let narration = msg!(key, huffman = self.huffman_bits, bits = own, entropy = Value::Rounded(entropy, 1));
        self.finish(canvas, &narration, ("arithmetic.code", 5), None, coded.text.len())
    }
}
