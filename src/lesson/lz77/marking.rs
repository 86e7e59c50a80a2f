//! Marks a token that a student has written. Any of the longest matches is right.

use crate::{
    codec::lz77::{Match, Search, Shape, Token},
    lesson::coded::PHRASE,
    message::{Message, msg},
    text::{
        glyph::excerpt,
        symbols::{Alphabet, Text},
        typed,
    },
};

#[derive(Clone, Copy, Debug)]
pub struct Given<'a> {
    pub distance: usize,
    pub length: usize,
    pub symbol: Option<&'a str>,
}

pub fn written(alphabet: &Alphabet, Token { distance, length, symbol }: Token, shape: Shape) -> String {
    match symbol.map(|symbol| alphabet.glyph_within(symbol, usize::MAX)) {
        Some(glyph) if shape == Shape::Either => glyph,
        Some(glyph) => format!("({distance},{length},{glyph})"),
        None => format!("({distance},{length})"),
    }
}

/// Says how a token is written.
pub fn form(shape: Shape) -> Message {
    msg!(if shape == Shape::Triple { "quiz.unclear.triple" } else { "quiz.unclear.either" })
}

/// `None` if it is no token of this shape.
pub fn read(token: &str, shape: Shape) -> Option<Given<'_>> {
    let typed::Fields { numbers, rest } = typed::fields(token, 2);
    match (&numbers[..], shape) {
        (&[distance, length], _) => Some(Given { distance, length, symbol: rest }),
        ([] | [_], Shape::Either) if !token.is_empty() => {
            Some(Given { distance: 0, length: 0, symbol: typed::fields(token, 0).rest })
        }
        _ => None,
    }
}

/// What is wrong with a token at the search's cursor, if anything is.
pub fn fault(text: &Text, search: Search, given: &Given) -> Option<Message> {
    let (Search { cursor, options, .. }, Given { distance, length, symbol }) = (search, *given);
    let best =
        search.starts().fold(Match::default(), |best, found| if found.length > best.length { found } else { best });
    let least = if options.shape == Shape::Either { options.min_match } else { 1 };
    let phrase =
        |start: usize| text.alphabet.phrase(&text.symbols[start..text.len().min(start.saturating_add(length))], PHRASE);
    let matches_at =
        |distance: usize| (1..=search.reach()).contains(&distance) && search.match_at(distance).length >= length;
    let is_copy = || text.symbols[cursor - distance..].starts_with(&text.symbols[cursor..cursor + length]);
    let key = match length {
        0 if distance > 0 => "quiz.match.no-length",
        0 if best.length >= least => "quiz.match.missed",
        0 => return fault_of_symbol(text, search, 0, symbol),
        _ if length > text.len() - cursor => "quiz.match.past-end",
        _ if length > options.lookahead => "quiz.match.too-long",
        _ if length > search.limit() => "quiz.match.reserved",
        _ if !matches_at(distance) && (matches_at(distance + 1) || matches_at(distance.max(1) - 1)) => {
            "quiz.match.off-by-one"
        }
        _ if !matches_at(distance)
            && length <= search.reach()
            && distance <= search.limit()
            && distance > 0
            && search.match_at(length).length >= distance
            && distance == best.length =>
        {
            "quiz.match.swapped"
        }
        _ if distance == 0 || distance > cursor => "quiz.match.nowhere",
        _ if distance > options.window => "quiz.match.outside",
        _ if !is_copy() => "quiz.match.differs",
        _ if !matches_at(distance) => "quiz.match.overlaps",
        _ if best.length < least => "quiz.match.too-short",
        _ if length < search.match_at(distance).length => "quiz.match.goes-on",
        _ if length < best.length => "quiz.match.not-longest",
        _ => return fault_of_symbol(text, search, length, symbol),
    };
    Some(msg!(
        key,
        distance = distance,
        length = length,
        window = options.window,
        longest = options.lookahead,
        least = least,
        symbol = text.glyph_at(cursor),
        source = phrase(cursor.saturating_sub(distance)),
        ahead = phrase(cursor)
    ))
}

fn fault_of_symbol(text: &Text, search: Search, length: usize, given: Option<&str>) -> Option<Message> {
    let wanted = (search.options.shape == Shape::Triple || length == 0).then(|| text.symbols[search.cursor + length]);
    match (wanted, given) {
        (Some(wanted), Some(given)) if typed::symbol(given, &text.alphabet) == Some(wanted) => None,
        (Some(_), Some(given)) if !given.is_empty() => {
            Some(msg!("quiz.match.symbol", given = excerpt(given, 12), length = length))
        }
        (Some(_), _) => Some(msg!("quiz.match.no-symbol")),
        (None, Some(given)) if !typed::is_nothing(given) => {
            Some(msg!("quiz.match.extra-symbol", given = excerpt(given, 12)))
        }
        (None, _) => None,
    }
}
