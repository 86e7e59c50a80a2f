//! A token on its way through the two codes into bits, or back.

use super::{
    Deflate,
    blocks::{draw_codes, meaning, role_of},
    matches::{match_of, written},
    trace::BlockPart,
};
use crate::{
    codec::deflate::{
        Token,
        alphabets::{self, Counts, Part},
        codes::Pair,
    },
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Entry, Item, Point, Rect, Row, Scene, Table, Topic, View,
        figure::{
            ledger::{Ledger, Line},
            slots,
            strip::Strip,
            tape::Tape,
            wrapped,
        },
    },
};

/// A part's extra bits as the file has them, lowest first.
pub fn extra_digits(part: Part) -> String {
    (0..part.extra_bits()).map(|bit| if part.extra >> bit & 1 == 1 { '1' } else { '0' }).collect()
}

/// Draws a token's parts, under the block's two codes if there is room. Returns where the parts are.
pub fn draw_coding(
    canvas: &mut Canvas,
    mut area: Rect,
    key: usize,
    parts: &[Part],
    pair: &Pair,
    counts: &Counts,
) -> Point {
    const LEDGER: f64 = 88.0;
    if area.height() >= wrapped::STACKED + LEDGER {
        let above = area.take_top(area.height() - LEDGER);
        let digits = |code: usize, symbol: usize| (counts[code][symbol] > 0).then(|| pair[code].digits(symbol));
        draw_codes(canvas, above, BlockPart::Codes, parts, &digits);
    }
    draw_parts(canvas, area, key, parts, pair)
}

/// Draws each part with its symbol, its code and its extra bits, and returns where they are.
fn draw_parts(canvas: &mut Canvas, area: Rect, key: usize, parts: &[Part], pair: &Pair) -> Point {
    let lang = canvas.lang;
    let line = |row: usize| {
        let (part, role) = (parts[row], role_of(parts[row].code, parts[row].symbol));
        let what = match role {
            Role::Literal => crate::text::glyph::of_byte(part.symbol as u8),
            _ if part == Part::END => lang.word("deflate.end").to_owned(),
            _ => lang.say(&msg!(["deflate.length", "deflate.distance"][part.code], range = part.value())),
        };
        let cells = [what, part.symbol.to_string(), pair[part.code].digits(part.symbol), extra_digits(part)];
        Line { key: 2 * key + row, cells: cells.map(|cell| Span::mono(cell, role)).to_vec(), ..Line::default() }
    };
    let chip = |_, _| (String::new(), Item::default());
    Ledger { heading: "deflate.figure.parts", count: parts.len(), current: (0, false), line: &line, chip: &chip }
        .draw(canvas, area);
    area.centre()
}

impl Deflate {
    /// Draws the text around a token, with the source of its match.
    pub(super) fn draw_text(
        &self,
        canvas: &mut Canvas,
        area: &mut Rect,
        token: Option<usize>,
        end: usize,
        decoding: bool,
    ) {
        let (trace, band) = (&self.trace, area.take_top(canvas.sized(34.0, 46.0)));
        let (places, found) = token
            .map_or((end..end, Default::default()), |token| (trace.cuts.range(token), match_of(trace.tokens[token])));
        let source = places.start - found.distance..places.start - found.distance + found.length;
        let tape = Tape::new(
            band,
            &trace.text,
            &mut slots::abreast([places.start, source.start], found.length.min(5))
                .chain(slots::around(places.start.min(trace.text.len().saturating_sub(1)))),
        );
        tape.draw(canvas, if decoding { end } else { trace.text.len() }, &|place| {
            let role = match place {
                _ if places.contains(&place) => {
                    if found.length > 0 {
                        Role::Now
                    } else {
                        Role::Literal
                    }
                }
                _ if source.contains(&place) => Role::Source,
                _ if place < places.start && !decoding => Role::Done,
                _ => Role::Plain,
            };
            let own = trace.cuts.locate(place).map_or(0, |(token, _)| token);
            let origin =
                || tape.cell(place - found.distance).filter(|_| found.length > 0).map_or(area.centre(), Rect::centre);
            let entry = (decoding && places.contains(&place)).then(origin).map(Entry::Fly);
            Item {
                entry,
                ..Item::new(trace.text.glyph_at(place), role, Topic::Token(own).at_step(self.step_of(own, decoding)))
            }
        });
    }

    /// The code with the symbols that this block uses, around one part's.
    pub(super) fn code_table(view: &View, counts: &Counts, pair: &Pair, part: Part, is_marked: bool) -> Table {
        let counts = &counts[part.code];
        let used: Vec<usize> = (0..counts.len()).filter(|&symbol| counts[symbol] > 0).collect();
        let spot = used.iter().position(|&symbol| symbol == part.symbol).unwrap_or(0);
        Table::headed(view.lang, ["deflate.table.literals", "deflate.table.distances"][part.code]).filled(
            view,
            used.len(),
            spot,
            &|row| {
                let cells = vec![
                    meaning(view.lang, part.code, used[row]),
                    pair[part.code].digits(used[row]),
                    view.lang.whole(counts[used[row]] as usize),
                ];
                Row::new(cells, if is_marked && row == spot { Role::Now } else { Role::Plain }, None)
            },
        )
    }

    pub(super) fn show_token(&self, block: usize, index: usize, decoding: bool, view: &View) -> Scene {
        let (trace, token, (pair, _)) = (&self.trace, self.trace.tokens[index], self.trace.codes(block));
        let (parts, first): (Vec<Part>, _) = (alphabets::parts(token).collect(), trace.blocks[block].tokens.start);
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let band = Strip::band(&canvas, &mut area, false);
        self.draw_text(&mut canvas, &mut area, Some(index), trace.cuts.start(index + 1), decoding);
        let Some(&leading) = parts.first() else {
            let bits = trace.bits_of(index);
            self.draw_bytes(&mut canvas, area, bits.start / 8..bits.end / 8, Role::Literal, &|_| String::new());
            let narration = msg!("deflate.stored", bytes = token.covers());
            return self.finish(canvas, &narration, decoding, 5, self.blocks_table(view, Some(block)));
        };

        let counts = alphabets::count(&trace.tokens[trace.blocks[block].tokens.clone()]);
        let origin = draw_coding(&mut canvas, area, index, &parts, &pair, &counts);
        let item = |nth: usize| {
            let (own, is_current) = (first + nth, first + nth == index);
            let spans = alphabets::parts(trace.tokens[own]).flat_map(|part| {
                let role = if is_current { role_of(part.code, part.symbol) } else { Role::Quiet };
                [pair[part.code].digits(part.symbol), extra_digits(part)].map(|digits| Span::mono(digits, role))
            });
            let spans = spans
                .filter(|span| !span.text.is_empty())
                .flat_map(|span| [Span::mono(" ", Role::Plain), span])
                .skip(1);
            let item = Item::rich(
                spans.collect(),
                if is_current { Role::Now } else { Role::Plain },
                Topic::Token(own).at_step(self.step_of(own, decoding)),
            );
            Item { entry: (is_current && !decoding).then_some(Entry::Fly(origin)), ..item }
        };
        let count = if decoding { trace.blocks[block].tokens.len() } else { index - first + 1 };
        Strip { heading: "figure.bits", band, boxed: false, count, current: index - first, item: &item }
            .draw(&mut canvas);
        let table = Self::code_table(view, &counts, &pair, leading, true);
        self.finish(canvas, &self.narrate_token(index, &parts, &pair, decoding), decoding, 5, table)
    }

    fn narrate_token(&self, index: usize, parts: &[Part], pair: &Pair, decoding: bool) -> Message {
        let (token, extra) = (self.trace.tokens[index], parts.iter().map(|part| part.extra_bits()).sum::<usize>());
        let keys = match token {
            Token::Literal(_) => ["deflate.send.literal", "deflate.read.literal"],
            _ => ["deflate.send.match", "deflate.read.match"],
        };
        let said = msg!(
            keys[usize::from(decoding)],
            token = written(token),
            code = pair[0].digits(parts[0].symbol),
            bits = self.trace.bits_of(index).len(),
            length = parts[0].value(),
            distance = parts[parts.len() - 1].value()
        );
        said.and((extra > 0).then(|| msg!("deflate.extra", bits = extra)))
    }
}
