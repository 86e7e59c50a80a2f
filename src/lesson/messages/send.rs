//! Choosing a model for the message, sending it, and decoding it.

use super::{Messages, finish};
use crate::{
    codec::bits::digits,
    lesson::sizes::Sizes,
    message::{Message, Role, Span, Value, msg},
    model::histogram::Histogram,
    scene::{
        Canvas, Entry, Item, Row, Scene, Table, Topic, View,
        figure::{
            bars::Bar,
            ledger::{Ledger, Line},
            strip::Strip,
            tape::Tape,
        },
    },
    text::glyph,
};

/// How many models get a bar in the ranking.
const RANKED: usize = 6;

impl Messages {
    fn chosen_model(&self) -> usize {
        self.coded.encoded.payload.as_bytes()[0].into()
    }

    pub(super) fn rank(&self, view: &View) -> Scene {
        let (text, models, lang, mut canvas) = (&self.coded.text, self.models(), view.lang, Canvas::new(view));
        let (message, mut area) = (text.bytes(), canvas.area());
        let histogram = Histogram::of(&message);
        let mut ranking: Vec<(usize, f64, usize)> = models
            .iter()
            .enumerate()
            .map(|(number, model)| (number, model.divergence(&histogram), model.cost(&message)))
            .collect();
        ranking.sort_by(|a, b| a.1.total_cmp(&b.1));
        let role = |rank: usize| if rank == 0 { Role::Now } else { Role::Quiet };

        Tape::on_top(&canvas, &mut area, text, 0)
            .draw(&mut canvas, text.len(), &|position| self.symbol(position, Role::Plain, false));
        let bar = |(rank, &(number, divergence, _))| {
            Bar::new(
                &lang.say(&msg!("messages.model", number = number)),
                divergence,
                role(rank),
                lang.fixed(divergence, 3),
            )
        };
        Sizes {
            title: "messages.caption.divergence",
            bars: ranking.iter().enumerate().take(RANKED).map(bar).collect(),
        }
        .draw(&mut canvas, area);
        let table = Table::headed(lang, "messages.table.ranking").filled(view, ranking.len(), 0, &|rank| {
            let (number, divergence, bits) = ranking[rank];
            Row::new(vec![number.to_string(), lang.fixed(divergence, 3), lang.whole(bits)], role(rank), None)
        });

        let (winner, divergence, bits) = ranking[0];
        let shortest = ranking.iter().min_by_key(|own| own.2).filter(|own| own.2 < bits);
        let key = if self.loaded.is_some() { "messages.rank.loaded" } else { "messages.rank" };
        let narration = msg!(key, number = winner, divergence = Value::Fixed(divergence, 3))
            .and(shortest.map(|&(number, _, own)| msg!("messages.rank.other", number = number, bits = bits - own)));
        finish(canvas, &narration, 4, table)
    }

    /// A byte of the message, or of the decoder's output. Choosing it goes to its step.
    fn symbol(&self, position: usize, role: Role, decoding: bool) -> Item {
        let (text, first) = if decoding {
            (&self.coded.decoded, self.phases.start("decode") + 1)
        } else {
            (&self.coded.text, self.phases.start("send") + 2)
        };
        Item::new(text.glyph_at(position), role, Topic::Token(position).at_step(first + position))
    }

    /// Piece 0 is the model's byte, each byte of the message is a piece, and the filler is the last.
    pub(super) fn transmit(&self, piece: usize, decoding: bool, view: &View) -> Scene {
        let (text, encoded, lang) = (&self.coded.text, &self.coded.encoded, view.lang);
        let (model, position) =
            (&self.models()[self.chosen_model()], piece.checked_sub(1).filter(|&position| position < text.len()));
        let byte = position.map(|position| text.alphabet.spelling(text.symbols[position])[0]);
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let (tape, band) =
            (Tape::on_top(&canvas, &mut area, text, piece.saturating_sub(1)), Strip::band(&canvas, &mut area, false));

        let mut bytes = Self::commonest(&model.counts);
        bytes.extend(
            text.bytes()
                .into_iter()
                .filter(|&byte| model.counts[usize::from(byte)] == 0)
                .collect::<std::collections::BTreeSet<_>>(),
        );
        let spot = bytes.iter().position(|&own| Some(own) == byte);
        let cells = |row: usize| {
            let own = usize::from(bytes[row]);
            vec![
                glyph::of_byte(bytes[row]),
                lang.whole(model.counts[own] as usize),
                digits(model.codes[own].iter().copied()),
            ]
        };
        let line = |row: usize| Line {
            key: row,
            cells: cells(row)
                .into_iter()
                .map(|cell| Span::mono(cell, if Some(row) == spot { Role::Now } else { Role::Plain }))
                .collect(),
            ..Line::default()
        };
        canvas.caption(
            "caption",
            area.take_top(20.0),
            &lang.say(&msg!("messages.model", number = self.chosen_model())),
        );
        Ledger {
            heading: "figure.model",
            count: bytes.len(),
            current: (spot.unwrap_or(0), spot.is_some()),
            line: &line,
            chip: &|_, _| Default::default(),
        }
        .draw(&mut canvas, area);

        let from = Some(Entry::Fly(area.centre()));
        tape.draw(&mut canvas, if decoding { piece.min(text.len()) } else { text.len() }, &|other| Item {
            entry: from.filter(|_| decoding && other + 1 == piece),
            ..self.symbol(other, Role::by_progress(other + 1, piece), decoding)
        });
        let bits = |piece: usize| match piece.checked_sub(1) {
            None => 0..8,
            Some(position) => {
                encoded.offset(position)..if position < text.len() {
                    encoded.offset(position + 1)
                } else {
                    encoded.payload.len()
                }
            }
        };
        let pieces = text.len() + 1 + usize::from(!bits(text.len() + 1).is_empty());
        let item = |other: usize| {
            let role = if other == piece {
                Role::Now
            } else if other == 0 {
                Role::Model
            } else {
                Role::Quiet
            };
            let link = other
                .checked_sub(1)
                .filter(|&position| position < text.len())
                .and_then(|position| self.symbol(position, role, decoding).link);
            Item {
                text: vec![Span::mono(encoded.payload.digits(bits(other)), role)],
                role,
                link,
                entry: from.filter(|_| !decoding && other == piece),
                ..Item::default()
            }
        };
        let strip = Strip {
            heading: "figure.bits",
            band,
            boxed: false,
            count: if decoding { pieces } else { piece + 1 },
            current: piece,
            item: &item,
        };
        if let Some(room) = strip.draw(&mut canvas).filter(|_| decoding && piece < pieces) {
            Strip::point_out(&mut canvas, room);
        }

        let table = Table::headed(lang, "huffman.table.counts").filled(view, bytes.len(), spot.unwrap_or(0), &|row| {
            Row::new(cells(row), if Some(row) == spot { Role::Now } else { Role::Plain }, None)
        });
        finish(
            canvas,
            &self.narrate(piece, byte, decoding, encoded.payload.digits(bits(piece))),
            5 + usize::from(decoding),
            table,
        )
    }

    fn narrate(&self, piece: usize, byte: Option<u8>, decoding: bool, code: String) -> Message {
        let is_unseen = byte.is_some_and(|byte| self.models()[self.chosen_model()].counts[usize::from(byte)] == 0);
        let key = match (piece, byte, decoding) {
            (0, _, false) => "messages.send.model",
            (0, _, true) => "messages.read.model",
            (_, Some(_), false) if is_unseen => "messages.send.unseen",
            (_, Some(_), false) => "messages.send",
            (_, Some(_), true) => "messages.read",
            _ if code.is_empty() => "messages.read.end",
            _ => "messages.read.filler",
        };
        let (sent, original) = (self.coded.encoded.payload.len() / 8, self.coded.decoded.len());
        msg!(
            key,
            number = self.chosen_model(),
            symbol = byte.map(glyph::of_byte).unwrap_or_default(),
            bits = code.len(),
            code = code,
            sent = sent,
            original = original
        )
    }
}
