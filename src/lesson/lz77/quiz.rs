//! Practice: mark the match or type the token, and decode tokens.
//!
//! A [`Choice`](crate::lesson::question::Choice) is the number of a token, and its distance.

use super::{Lz77, marking};
use crate::{
    codec::lz77::{Search, Shape, Token},
    lesson::question::{Draft, Question, Quiz, Verdict, drawing, mark_output, written},
    message::{Role, msg},
    scene::{
        Item, Topic,
        figure::wrapped::{self, Wrapped},
    },
};

/// A question shows at most this much of the window, and of the look-ahead.
const BEHIND: usize = 32;
const AHEAD: usize = 10;

impl Lz77 {
    /// The tokens to write, and then those to read. Few of them are plain literals.
    fn tasks(&self) -> [Vec<usize>; 2] {
        let (tokens, mut literals) = (&self.parse.tokens, 0);
        let is_asked = |&index: &usize| {
            literals += usize::from(tokens[index].length == 0);
            let is_short = tokens[index].distance <= BEHIND && tokens[index].length < AHEAD;
            is_short && (tokens[index].length > 0 || literals <= 2)
        };
        let written: Vec<usize> = (0..tokens.len().min(1000)).filter(is_asked).take(10).collect();
        let mut read: Vec<usize> = written.iter().copied().filter(|&index| tokens[index].length > 0).collect();
        read.sort_by_key(|&index| (tokens[index].length > tokens[index].distance, tokens[index].length));
        let mut read = read.split_off(read.len().saturating_sub(2));
        read.sort_unstable();
        [written, read]
    }

    fn search_for(&self, index: usize) -> Search<'_> {
        Search { text: &self.course.coded.text.symbols, cursor: self.course.cuts.start(index), options: self.options }
    }

    /// The window's cells, each with its distance under it.
    fn window_cells(&self, search: Search, is_marked: &dyn Fn(usize) -> bool) -> Vec<(usize, Item, String)> {
        let cell = |place: usize| {
            let role = if is_marked(place) { Role::Source } else { Role::Plain };
            let item = Item::new(self.course.coded.text.glyph_at(place), role, Topic::Token(place).link());
            (place, item, (search.cursor - place).to_string())
        };
        (search.cursor - search.reach().min(BEHIND)..search.cursor).map(cell).collect()
    }

    fn ask_token(&self, index: usize) -> Question<'_> {
        let (search, token, text) = (self.search_for(index), self.parse.tokens[index], &self.course.coded.text);
        let (cursor, shape) = (search.cursor, self.options.shape);
        let ahead = cursor..text.len().min(cursor + AHEAD.min(self.options.lookahead + 1));
        let marked = |draft: &Draft| match draft.picked[..] {
            [Topic::Token(first), .., Topic::Token(last)] => first..last + 1,
            [Topic::Token(only)] => only..only + 1,
            _ => 0..0,
        };
        let shown = ahead.clone();
        let draw = drawing(move |canvas, draft| {
            let behind = self.window_cells(search, &|place| marked(draft).contains(&place));
            let cell = |place: usize| {
                let role = match place {
                    _ if marked(draft).contains(&place) => Role::Source,
                    _ if place == cursor => Role::Now,
                    _ => Role::Plain,
                };
                (place, Item::new(text.glyph_at(place), role, Topic::Token(place).link()), String::new())
            };
            wrapped::stack(
                canvas,
                &Wrapped {
                    heading: "quiz.figure.window",
                    cells: &behind,
                    spot: behind.len().saturating_sub(token.distance.max(1)),
                },
                &Wrapped { heading: "quiz.figure.ahead", cells: &shown.clone().map(cell).collect::<Vec<_>>(), spot: 0 },
            );
        });
        // The first tap is where the source starts, and the second where it ends. A tap on the cursor alone is no match.
        let tap = Box::new(move |draft: &mut Draft, topic| {
            let Topic::Token(place) = topic else { return };
            match draft.picked[..] {
                _ if !(cursor - search.reach()..ahead.end).contains(&place) => return,
                [Topic::Token(first)] if place > first && first < cursor => draft.picked.push(topic),
                _ if place <= cursor => draft.picked = vec![topic],
                _ => return,
            }
            let source = Some(marked(draft)).filter(|source| source.start < cursor).unwrap_or(cursor..cursor);
            let has_symbol = shape == Shape::Triple || source.is_empty();
            let symbol = text.symbols.get(cursor + source.len()).copied().filter(|_| has_symbol);
            draft.typed = marking::written(
                &text.alphabet,
                Token { distance: cursor - source.start, length: source.len(), symbol },
                shape,
            );
        });
        let mark = move |draft: &Draft| match marking::read(&draft.typed, shape) {
            None => Verdict::Unclear(marking::form(shape)),
            Some(given) => match marking::fault(text, search, &given) {
                Some(fault) => Verdict::Wrong(fault),
                None => Verdict::Right((given.distance != token.distance).then_some([index, given.distance, 0])),
            },
        };
        let hint = msg!(
            if token.length > 0 { "quiz.match.hint.some" } else { "quiz.match.hint.none" },
            distance = token.distance
        );
        let values = msg!("", symbol = text.glyph_at(cursor), longest = self.options.lookahead, hint = hint);
        let (step, solution) =
            (self.course.encoding.start(index + 1) - 1, marking::written(&text.alphabet, token, shape));
        let mut question = Question::new("match", step, &values, &solution, draw, mark);
        let rules = [
            (shape == Shape::Either && self.options.min_match > 1)
                .then(|| msg!("quiz.match.least", least = self.options.min_match)),
            (!self.options.overlap).then(|| msg!("quiz.match.no-overlap")),
        ];
        question.prompt = rules.into_iter().fold(question.prompt, |prompt, rule| prompt.and(rule));
        Question {
            tap,
            field: Some(if shape == Shape::Triple { "quiz.field.triple" } else { "quiz.field.either" }),
            ..question
        }
    }

    fn ask_output(&self, index: usize) -> Question<'_> {
        let (search, token, text) = (self.search_for(index), self.parse.tokens[index], &self.course.coded.text);
        let (symbols, cursor) = (&text.symbols[self.course.cuts.range(index)], search.cursor);
        let draw = drawing(move |canvas, _| {
            let (mut cells, area) = (self.window_cells(search, &|_| false), canvas.area());
            cells
                .iter_mut()
                .for_each(|(place, item, _)| item.link = Some(Topic::Node(text.symbols[*place] as usize).link()));
            Wrapped { heading: "quiz.figure.output", cells: &cells, spot: cells.len() - token.distance }
                .draw_titled(canvas, area);
        });
        let mark = move |draft: &Draft| {
            let copy_from = |distance: usize| {
                let source = cursor.checked_sub(distance).filter(|_| distance > 0)?;
                Some(
                    (0..token.length)
                        .map(|along| text.symbols[source + along % distance])
                        .chain(token.symbol)
                        .collect(),
                )
            };
            let slips = [token.distance - 1, token.distance + 1].into_iter().filter_map(|distance| {
                Some((copy_from(distance)?, msg!("quiz.copy.off-by-one", given = distance, distance = token.distance)))
            });
            let stopped = symbols.iter().copied().take(token.distance).chain(token.symbol).collect();
            let stopped = (token.length > token.distance)
                .then(|| (stopped, msg!("quiz.copy.overlap", distance = token.distance, length = token.length)));
            mark_output(&draft.typed, &text.alphabet, symbols, &slips.chain(stopped).collect::<Vec<_>>())
        };
        let values = msg!(
            "",
            token = marking::written(&text.alphabet, token, self.options.shape),
            distance = token.distance,
            length = token.length,
            symbol = text.glyph_at(cursor)
        );
        let (step, keys) = (
            self.course.decoding.start(index + 1) - 1,
            &text.symbols[cursor.saturating_sub(4)..cursor + symbols.len()],
        );
        Question::new("copy", step, &values, written(&text.alphabet, symbols).trim_end(), draw, mark)
            .with_keys(&text.alphabet, keys)
    }
}

impl Quiz for Lz77 {
    fn questions(&self) -> usize {
        self.tasks().concat().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let [written, read] = self.tasks();
        written
            .get(number)
            .map_or_else(|| self.ask_output(read[number - written.len()]), |&index| self.ask_token(index))
    }
}
