//! The first phase: LZ77 cuts the text into literals and matches.

use super::{Deflate, Encoder};
use crate::{
    codec::{deflate::Token, lz77::Match},
    lesson::{coded::PHRASE, lz77::window::Window},
    message::{Role, msg},
    scene::{Canvas, Entry, Item, Rect, Row, Scene, Table, Topic, View, figure::strip::Strip},
    text::glyph,
};

/// A token with its length first, as the file has it.
pub fn written(token: Token) -> String {
    match token {
        Token::Literal(byte) => glyph::of_byte(byte),
        Token::Match { length, distance } => format!("<{length},{distance}>"),
        Token::Stored { length } => format!("[{length}]"),
    }
}

pub fn match_of(token: Token) -> Match {
    match token {
        Token::Match { length, distance } => Match { distance: distance.into(), length: length.into() },
        _ => Match::default(),
    }
}

impl Deflate {
    pub(super) fn phrase(&self, places: std::ops::Range<usize>, view: &View) -> String {
        self.trace
            .text
            .alphabet
            .phrase(&self.trace.text.symbols[places], if view.whole_tables { usize::MAX } else { PHRASE })
    }

    pub(super) fn find_match(&self, Encoder { parse, cuts, .. }: &Encoder, index: usize, view: &View) -> Scene {
        let (text, token, places) = (&self.trace.text, parse.tokens[index], cuts.range(index));
        let deferred =
            parse.deferred.binary_search_by_key(&index, |entry| entry.0).ok().map(|found| parse.deferred[found].1);
        let (cursor, found) = (places.start, deferred.unwrap_or(match_of(token)));
        let link = |token: usize| Topic::Token(token).at_step(1 + token);

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let band = Strip::band(&canvas, &mut area, true);
        let window = Window::new(&canvas, area, text, cursor, found);
        let source = cursor - found.distance..cursor - found.distance + found.length;
        window.tape.draw(&mut canvas, text.len(), &|place| {
            let role = match place {
                _ if places.contains(&place) && matches!(token, Token::Literal(_)) => Role::Literal,
                _ if places.contains(&place) => Role::Now,
                _ if source.contains(&place) => Role::Source,
                _ => Role::Plain,
            };
            Item::new(text.glyph_at(place), role, link(cuts.locate(place).map_or(0, |(token, _)| token)))
        });
        if found.length > 0 {
            window.underline(&mut canvas, source);
            window.arc(&mut canvas, cursor, found.distance);
            let note =
                msg!(if deferred.is_some() { "deflate.note.passed" } else { "lz77.note.long" }, length = found.length);
            window.note(&mut canvas, "length", cursor..cursor + found.length, Some(cursor), &note, Role::Now);
        }
        let (origin, role) =
            (
                window.tape.span(places.clone()).map(Rect::centre),
                |own| if own == index { Role::Now } else { Role::Plain },
            );
        let item = |own: usize| Item {
            entry: origin.filter(|_| own == index).map(Entry::Fly),
            ..Item::new(written(parse.tokens[own]), role(own), link(own))
        };
        Strip { heading: "figure.tokens", band, boxed: true, count: index + 1, current: index, item: &item }
            .draw(&mut canvas);

        let table = Table::headed(view.lang, "lz77.table").filled(view, index + 1, index, &|own| {
            Row::new(
                vec![(own + 1).to_string(), self.phrase(cuts.range(own), view), written(parse.tokens[own])],
                role(own),
                link(own),
            )
        });
        let (line, key) = match token {
            _ if deferred.is_some() => (2, "deflate.lazy"),
            Token::Match { .. } => (1, "deflate.match"),
            _ => (1, "deflate.literal"),
        };
        let phrase = self.phrase(cursor..cursor + found.length.max(1), &View { whole_tables: false, ..*view });
        let narration = msg!(
            key,
            place = cursor + 1,
            symbol = text.glyph_at(cursor),
            phrase = phrase,
            distance = found.distance,
            token = written(token)
        );
        self.finish(canvas, &narration, false, line, table)
    }
}
