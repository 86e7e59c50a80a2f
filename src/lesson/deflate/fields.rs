//! The bytes around the blocks, and the whole file.

use std::ops::Range;

use super::Deflate;
use crate::{
    codec::deflate::gzip::Field,
    message::{Role, Value, msg},
    scene::{Canvas, Item, Rect, Scene, View, figure::wrapped::Wrapped},
    text::glyph::{self, excerpt},
};

/// The most bytes that are shown at once.
const SHOWN: usize = 160;

impl Deflate {
    fn byte(&self, place: usize, role: Role, note: String) -> (usize, Item, String) {
        (place, Item::plain(format!("{:02X}", self.trace.file[place]), role), note)
    }

    /// Draws some of the file's bytes. `note` takes a byte's place among them.
    pub(super) fn draw_bytes(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        bytes: Range<usize>,
        role: Role,
        note: &dyn Fn(usize) -> String,
    ) {
        let cells: Vec<_> =
            bytes.take(SHOWN / 2).enumerate().map(|(nth, place)| self.byte(place, role, note(nth))).collect();
        Wrapped { heading: "deflate.figure.bytes", cells: &cells, spot: 0 }.draw(canvas, area);
    }

    pub(super) fn show_field(&self, nth: usize, decoding: bool, view: &View) -> Scene {
        let ((field, places), lang, mut canvas) = (self.trace.fields[nth].clone(), view.lang, Canvas::new(view));
        let (bytes, area) = (&self.trace.file[places.clone()], canvas.area());
        let names: Vec<&str> = lang.word("deflate.notes").split(" | ").collect();
        let note = |nth: usize| match field {
            Field::Header => [0, 0, 1, 2, 3, 3, 3, 3, 4, 5].map(|name| names[name])[nth].to_owned(),
            Field::Trailer => names[6 + nth / 4].to_owned(),
            Field::Name | Field::Comment if bytes[nth] > 0 => glyph::of_byte(bytes[nth]),
            _ => String::new(),
        };
        self.draw_bytes(
            &mut canvas,
            area,
            places,
            if field == Field::Trailer { Role::Source } else { Role::Now },
            &note,
        );

        // Names and comments are in Latin-1.
        let words = excerpt(
            &bytes.iter().take(200).take_while(|&&byte| byte > 0).copied().map(char::from).collect::<String>(),
            40,
        );
        let length = bytes.last_chunk().map_or(0, |&length| u32::from_le_bytes(length) as usize);
        let (line, key) = match field {
            Field::Header if nth > 0 => (0, "deflate.field.member"),
            Field::Header if decoding => (0, "deflate.read.header"),
            Field::Header => (0, "deflate.send.header"),
            Field::Extra => (1, "deflate.field.extra"),
            Field::Name => (1, "deflate.field.name"),
            Field::Comment => (1, "deflate.field.comment"),
            Field::HeaderCheck => (1, "deflate.field.check"),
            Field::Trailer if decoding => (6, "deflate.read.trailer"),
            Field::Trailer => (6, "deflate.send.trailer"),
        };
        let narration = msg!(key, words = words, bytes = bytes.len(), length = length);
        self.finish(
            canvas,
            &narration,
            decoding,
            if !decoding && line == 0 { 3 } else { line },
            self.blocks_table(view, None),
        )
    }

    /// The start and the end of the file, in the colours of their parts.
    pub(super) fn lay_out_file(&self, view: &View) -> Scene {
        let (trace, mut canvas) = (&self.trace, Canvas::new(view));
        let role = |place: usize| {
            let block = &trace.blocks
                [trace.blocks.partition_point(|block| block.header.start < 8 * place + 8).saturating_sub(1)];
            match 8 * place + 4 {
                _ if !(block.header.start / 8..block.end.end.div_ceil(8)).contains(&place) => Role::Plain,
                bit if bit < block.header.end => Role::Model,
                _ => Role::Source,
            }
        };
        let cells: Vec<_> =
            (0..trace.file.len().min(SHOWN)).map(|place| self.byte(place, role(place), String::new())).collect();
        let area = canvas.area();
        Wrapped { heading: "deflate.figure.file", cells: &cells, spot: 0 }.draw_titled(&mut canvas, area);

        let (original, bytes) = (trace.text.len(), trace.file.len());
        let key = if bytes < original { "deflate.file.shrank" } else { "deflate.file.grew" };
        let narration = msg!(
            key,
            bytes = bytes,
            original = original,
            share = Value::percent(bytes as f64 / original.max(1) as f64)
        );
        self.finish(canvas, &narration, self.encoder.is_none(), 6, self.blocks_table(view, None))
    }
}
