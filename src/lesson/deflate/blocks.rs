//! The steps of a block: its kind, its two codes, how they are described, and its end.

use super::{Deflate, tokens::draw_coding, trace::BlockPart};
use crate::{
    codec::deflate::{
        BlockKind,
        alphabets::{self, END_OF_BLOCK, Part},
        codes::{Pair, Run},
        write,
    },
    lesson::sizes::Sizes,
    message::{Lang, Message, Role, msg},
    scene::{
        Canvas, Item, Rect, Row, Scene, Table, Topic, View,
        figure::{
            bars::Bar,
            wrapped::{self, Wrapped},
        },
    },
    text::glyph,
};

const KINDS: [&str; 3] = ["option.blocks.stored", "option.blocks.fixed", "option.blocks.dynamic"];

/// What a symbol of one of the two codes stands for.
pub fn meaning(lang: Lang, code: usize, symbol: usize) -> String {
    let (first, extra) = alphabets::range(code, symbol);
    let last = (first + (1 << extra) - 1).min(if code == 0 && extra > 0 { 257 } else { usize::MAX });
    let range = if extra == 0 { first.to_string() } else { format!("{first}–{last}") };
    match (code, symbol) {
        (1, _) => range,
        (_, ..END_OF_BLOCK) => glyph::of_byte(symbol as u8),
        (_, END_OF_BLOCK) => lang.word("deflate.end").to_owned(),
        _ => lang.say(&msg!("deflate.length", range = range)),
    }
}

/// Draws the symbols of both codes that have a note. Each stage has cells of its own, which take the place of the last.
/// If some are `in_use`, only those are in colour.
pub fn draw_codes(
    canvas: &mut Canvas,
    area: Rect,
    stage: BlockPart,
    in_use: &[Part],
    notes: &dyn Fn(usize, usize) -> Option<String>,
) {
    let (lang, first_key) = (canvas.lang, alphabets::SYMBOLS[0] * stage as usize);
    let used = |code: usize| in_use.iter().find(|part| part.code == code).map(|part| part.symbol);
    let cells = [0, 1].map(|code: usize| {
        let cell = |symbol| {
            let role =
                if in_use.is_empty() || used(code) == Some(symbol) { role_of(code, symbol) } else { Role::Plain };
            Some((first_key + symbol, Item::plain(meaning(lang, code, symbol), role), notes(code, symbol)?))
        };
        (0..alphabets::SYMBOLS[code]).filter_map(cell).collect::<Vec<_>>()
    });
    let [literals, distances] = [0, 1].map(|code: usize| {
        let spot = cells[code].iter().position(|cell| cell.0 == first_key + used(code).unwrap_or(END_OF_BLOCK));
        let heading = ["deflate.figure.literals", "deflate.figure.distances"][code];
        Wrapped { heading, cells: &cells[code], spot: spot.unwrap_or(0) }
    });
    wrapped::stack_in(canvas, area, &literals, &distances);
}

pub fn role_of(code: usize, symbol: usize) -> Role {
    match (code, symbol) {
        (1, _) => Role::Source,
        (_, ..END_OF_BLOCK) => Role::Literal,
        _ => Role::Now,
    }
}

fn draw_runs(canvas: &mut Canvas, runs: &[Run]) {
    let mut next = 0;
    let cell = |&Run { length, count }: &Run| {
        let (first, words) = (next, if count == 1 { length.to_string() } else { format!("{length}×{count}") });
        next += count;
        let note = if first < END_OF_BLOCK && length > 0 { glyph::of_byte(first as u8) } else { String::new() };
        (first, Item::plain(words, if length == 0 { Role::Quiet } else { Role::Model }), note)
    };
    let (cells, area) = (runs.iter().map(cell).collect::<Vec<_>>(), canvas.area());
    Wrapped { heading: "deflate.figure.lengths", cells: &cells, spot: 0 }.draw_titled(canvas, area);
}

impl Deflate {
    pub(super) fn blocks_table(&self, view: &View, current: Option<usize>) -> Table {
        let (trace, lang) = (&self.trace, view.lang);
        Table::headed(lang, "deflate.table").filled(view, trace.blocks.len(), current.unwrap_or(0), &|nth| {
            let block = &trace.blocks[nth];
            let cells = vec![
                lang.whole(nth + 1),
                lang.word(KINDS[block.kind as usize]).to_owned(),
                lang.whole(block.end.end - block.header.start),
            ];
            let link = Topic::Cluster(nth).at_step(self.first_step(self.encoder.is_none()) + trace.first_piece_of(nth));
            Row::new(cells, if current == Some(nth) { Role::Now } else { Role::Plain }, link)
        })
    }

    pub(super) fn show_block(&self, nth: usize, part: BlockPart, decoding: bool, view: &View) -> Scene {
        let (block, (pair, runs), mut canvas) = (&self.trace.blocks[nth], self.trace.codes(nth), Canvas::new(view));
        let counts = alphabets::count(&self.trace.tokens[block.tokens.clone()]);
        let is_known = |code: usize, symbol: usize| match block.kind {
            BlockKind::Dynamic => pair[code].lengths.get(symbol).is_some_and(|&length| length > 0),
            _ => counts[code][symbol] > 0,
        };
        // The encoder counts, makes codes and describes them. The decoder reads the lengths, and makes the codes last.
        let part = match part {
            BlockPart::Lengths if !decoding => BlockPart::Codes,
            BlockPart::Codes if !decoding && block.kind == BlockKind::Dynamic => BlockPart::Lengths,
            BlockPart::Counts if decoding => BlockPart::Lengths,
            BlockPart::Lengths => BlockPart::Counts,
            part => part,
        };
        let (pick, table_bits) = (|keys: [&'static str; 2]| keys[usize::from(decoding)], block.header.len() - 3);
        let whole = canvas.area();
        let (line, narration) = match part {
            BlockPart::Start => (3, self.start_block(&mut canvas, nth, decoding)),
            BlockPart::Counts => {
                let note = |code: usize, symbol: usize| {
                    if decoding { pair[code].lengths[symbol] } else { counts[code][symbol] as usize }
                };
                draw_codes(&mut canvas, whole, part, &[], &|code, symbol| {
                    is_known(code, symbol).then(|| note(code, symbol).to_string())
                });
                (4, msg!(pick(["deflate.send.counts", "deflate.read.counts"]), tokens = block.tokens.len()))
            }
            BlockPart::Codes => {
                draw_codes(&mut canvas, whole, part, &[], &|code, symbol| {
                    is_known(code, symbol).then(|| pair[code].digits(symbol))
                });
                let key = if block.kind == BlockKind::Fixed {
                    "deflate.codes.fixed"
                } else {
                    pick(["deflate.send.codes", "deflate.read.codes"])
                };
                (4, msg!(key, longest = longest(&pair)))
            }
            BlockPart::Lengths => {
                draw_runs(&mut canvas, &runs);
                (4, msg!(pick(["deflate.send.lengths", "deflate.read.lengths"]), bits = table_bits))
            }
            BlockPart::End => {
                let mut area = canvas.area();
                self.draw_text(&mut canvas, &mut area, None, self.trace.cuts.start(block.tokens.end), decoding);
                draw_coding(&mut canvas, area, self.trace.tokens.len() + nth, &[Part::END], &pair, &counts);
                let next = msg!(if block.is_last { "deflate.end.last" } else { "deflate.end.more" });
                (5, msg!("deflate.end.code", code = pair[0].digits(END_OF_BLOCK)).then(next))
            }
        };
        let table = match part {
            BlockPart::Start => self.blocks_table(view, Some(nth)),
            _ => Self::code_table(view, &counts, &pair, Part::END, part == BlockPart::End),
        };
        self.finish(canvas, &narration, decoding, line, table)
    }

    /// Draws the header's three bits. The encoder's step also has the size of each kind.
    fn start_block(&self, canvas: &mut Canvas, nth: usize, decoding: bool) -> Message {
        let (block, lang, mut area) = (&self.trace.blocks[nth], canvas.lang, canvas.area());
        let (start, kind) = (block.header.start, msg!(KINDS[block.kind as usize]));
        let bit = |key: usize, bits: std::ops::Range<usize>, note: &Message| {
            (2 * nth + key, Item::plain(self.trace.bits.digits(bits), Role::Model), lang.say(note))
        };
        let cells = [
            bit(0, start..start + 1, &msg!(if block.is_last { "deflate.note.last" } else { "deflate.note.more" })),
            bit(1, start + 1..start + 3, &kind),
        ];
        let header = Wrapped { heading: "deflate.figure.header", cells: &cells, spot: 0 };
        let Some(encoder) = self.encoder.as_ref().filter(|_| !decoding) else {
            header.draw_titled(canvas, area);
            return msg!("deflate.read.block", number = nth + 1, kind = kind).then(msg!(
                ["deflate.kind.stored", "deflate.kind.fixed", "deflate.kind.dynamic"][block.kind as usize]
            ));
        };

        let [first, end] = [block.tokens.start, block.tokens.end].map(|token| {
            encoder.cuts.locate(self.trace.cuts.start(token)).map_or(encoder.parse.tokens.len(), |(own, _)| own)
        });
        let sizes = write::sizes(&encoder.parse.tokens[first..end], start);
        let bar = |own: usize| {
            Bar::new(
                lang.word(KINDS[own]),
                sizes[own] as f64,
                if own == block.kind as usize { Role::Now } else { Role::Quiet },
                lang.whole(sizes[own]),
            )
        };
        let below: Rect = area.take_bottom(canvas.sized(85.0, 130.0));
        Sizes { title: "deflate.kinds", bars: (0..3).map(bar).collect() }.draw(canvas, area);
        header.draw_titled(canvas, below);
        msg!(
            if encoder.is_forced { "deflate.send.block.forced" } else { "deflate.send.block" },
            number = nth + 1,
            kind = kind,
            bits = sizes[block.kind as usize]
        )
    }
}

fn longest(pair: &Pair) -> usize {
    pair.iter().flat_map(|code| &code.lengths).copied().max().unwrap_or(0)
}
