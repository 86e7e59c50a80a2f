//! Decoding: read a token, and copy its match one symbol at a time, so that an overlap explains itself.

use super::{Lz77, window::Window};
use crate::{
    codec::lz77::Match,
    lesson::tokens::Tokens,
    message::{Message, Role, msg, plain_text},
    scene::{Canvas, Entry, Item, Panel, Pseudocode, Rect, Scene, View},
};

impl Lz77 {
    fn finish_decoding(&self, canvas: Canvas, tokens: &Tokens, narration: &Message, line: usize) -> Scene {
        let view = canvas.view;
        let panels = vec![Panel::Table(tokens.table(&view)), self.course.coded.sizes(view.lang).panel(&view)];
        Scene::new(canvas, narration, Pseudocode::new(view.lang, "lz77.decode.code", line), panels)
    }

    /// The decoder before its first token, or after its last.
    pub(super) fn rest(&self, count: usize, view: &View) -> Scene {
        let (course, written) = (&self.course, self.course.cuts.start(count));
        let tokens =
            Tokens { course, fields: &|token| self.fields(token), count, last_is_current: false, decoding: true };
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let bands = Tokens::bands(&canvas, &mut area);
        tokens.draw(&mut canvas, bands, None);
        let window = Window::new(&canvas, area, &course.coded.text, written, Match::default());
        window.tape.draw(&mut canvas, written, &|position| course.symbol(position, Role::Plain, true));
        let behind = written.saturating_sub(self.options.window)..written;
        window.band(&mut canvas, "window", behind, Role::Source, &msg!("lz77.note.window", size = self.options.window));
        window.tape.cursor(&mut canvas, written, Role::Now);
        let narration = if count == 0 { msg!("lz77.decode.start") } else { course.coded.closing() };
        self.finish_decoding(canvas, &tokens, &narration, 0)
    }

    /// A match has a step to read it, and then each symbol has a step.
    pub(super) fn decode(&self, index: usize, offset: usize, view: &View) -> Scene {
        let (course, token, cursor) = (&self.course, self.parse.tokens[index], self.course.cuts.start(index));
        let written = cursor + offset + usize::from(token.length == 0);
        let newest = Some(written.wrapping_sub(1)).filter(|_| written > cursor);
        let copy = newest.filter(|&position| position < cursor + token.length);
        let is_literal = newest.is_some() && copy.is_none();
        let tokens = Tokens {
            course,
            fields: &|token| self.fields(token),
            count: index + 1,
            last_is_current: true,
            decoding: true,
        };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let bands = Tokens::bands(&canvas, &mut area);
        let token_place = tokens.draw(&mut canvas, bands, None);
        // A short match stays in view whole. The view follows a long one.
        let target = newest.unwrap_or(cursor);
        let (anchor, length) = if token.length <= 4 { (cursor, token.length) } else { (target, 0) };
        let window = Window::new(&canvas, area, &course.coded.text, anchor, Match { distance: token.distance, length });
        let source = (!is_literal).then(|| target - token.distance);
        let origin = source.map_or(token_place, |source| window.tape.cell(source).map(Rect::centre));
        let behind = cursor.saturating_sub(self.options.window)..cursor;
        window.tape.draw(&mut canvas, written, &|position| {
            let role = match position {
                _ if Some(position) == source => Role::Source,
                _ if Some(position) == newest && is_literal => Role::Literal,
                _ if position >= cursor => Role::Now,
                _ if behind.contains(&position) => Role::Plain,
                _ => Role::Quiet,
            };
            Item {
                entry: origin.filter(|_| Some(position) == newest).map(Entry::Fly),
                ..course.symbol(position, role, true)
            }
        });
        window.band(&mut canvas, "window", behind, Role::Source, &msg!("lz77.note.window", size = self.options.window));
        if !is_literal {
            window.arc(&mut canvas, target, token.distance);
        }
        if copy.is_some() {
            let progress = msg!("lz77.note.copy", nth = offset, length = token.length);
            window.note(&mut canvas, "length", target..target + 1, Some(target), &progress, Role::Now);
        }

        let (line, key) = match source {
            None if token.length == 0 => (4, "lz77.decode.literal"),
            None => (4, "lz77.decode.next"),
            Some(_) if copy.is_none() && token.length > token.distance => (1, "lz77.decode.read.overlap"),
            Some(_) if copy.is_none() => (1, "lz77.decode.read"),
            Some(source) if source >= cursor => (3, "lz77.decode.copy.overlap"),
            Some(_) => (3, "lz77.decode.copy"),
        };
        let (symbol, written) = (course.coded.decoded.glyph_at(target), plain_text(&tokens.written(index)));
        let narration =
            msg!(key, token = written, symbol = symbol, distance = token.distance, length = token.length, nth = offset);
        self.finish_decoding(canvas, &tokens, &narration, line)
    }
}
