//! Encoding: look at the window, try the starts that match, and write a token.

use super::{Lz77, finding::Finding, window::Window};
use crate::{
    codec::lz77::{Match, Search, Shape, Token, stream::Widths},
    lesson::tokens::Tokens,
    message::{Message, Role, msg, plain_text},
    scene::{Canvas, Item, Panel, Pseudocode, Rect, Row, Scene, Table, Topic, View},
};

/// Whether every start that matches gets a step. On a longer text or window only the best does.
fn is_detailed(search: Search) -> bool {
    search.text.len() <= 1000 && search.options.window.min(search.text.len()) <= 64
}

/// The starts that are tried, as far as a budget of work goes.
fn starts(search: Search, finding: Option<&Finding>) -> Vec<Match> {
    const BUDGET: usize = 200_000;
    if let Some(finding) = finding {
        return finding.tried(search, BUDGET);
    }
    let mut spent = 0;
    let is_affordable = |start: &Match| {
        spent += start.length + 1;
        spent < BUDGET
    };
    search.starts().take_while(is_affordable).collect()
}

/// The starts that get a step of their own.
pub fn tries(search: Search, token: Token, finding: Option<&Finding>) -> Vec<Match> {
    if is_detailed(search) {
        return starts(search, finding).into_iter().filter(|found| found.length > 0).collect();
    }
    (token.length > 0).then_some(Match { distance: token.distance, length: token.length }).into_iter().collect()
}

/// Where the work on one token stands.
#[derive(Clone, Copy, PartialEq)]
enum Doing {
    Look,
    /// The start with this number among the tries.
    Try(usize),
    Write,
}

impl Lz77 {
    fn pseudocode(&self, view: &View, line: usize) -> Pseudocode {
        Pseudocode::new(
            view.lang,
            if self.options.shape == Shape::Triple { "lz77.code.triple" } else { "lz77.code.either" },
            line,
        )
    }

    pub(super) fn introduce(&self, view: &View) -> Scene {
        let primed = (self.options.primed > 0).then(|| msg!("lz77.primed", symbols = self.options.primed));
        let narration = self.course.coded.opening().then(primed.unwrap_or(msg!("begin")));
        self.course.introduce(view, &narration, self.pseudocode(view, 0))
    }

    pub(super) fn sum_up(&self, view: &View) -> Scene {
        let mut scene = self.course.sum_up(view, &|token| self.fields(token), self.pseudocode(view, 0));
        if let Some(finding) = &self.finding {
            scene.panels[1] = finding.panel(view, self.course.tokens());
        }
        scene
    }

    pub(super) fn encode(&self, index: usize, offset: usize, view: &View) -> Scene {
        let (course, token) = (&self.course, self.parse.tokens[index]);
        let search =
            Search { text: &course.coded.text.symbols, cursor: course.cuts.start(index), options: self.options };
        let tries = tries(search, token, self.finding.as_ref());
        let (doing, found) = match offset {
            0 => (Doing::Look, Match::default()),
            _ if offset <= tries.len() => (Doing::Try(offset - 1), tries[offset - 1]),
            _ => (Doing::Write, Match { distance: token.distance, length: token.length }),
        };
        let count = index + usize::from(doing == Doing::Write);
        let tokens = Tokens {
            course,
            fields: &|token| self.fields(token),
            count,
            last_is_current: doing == Doing::Write,
            decoding: false,
        };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let bands = Tokens::bands(&canvas, &mut area);
        if let Some(finding) = &self.finding {
            let mut tried = if doing == Doing::Look { Vec::new() } else { starts(search, Some(finding)) };
            if let Some(place) = tried.iter().position(|&start| start == found).filter(|_| doing != Doing::Write) {
                tried.truncate(place);
            }
            finding.draw(&mut canvas, &mut area, &course.coded.text, search, &tried, found);
        }
        let window = Window::new(&canvas, area, &course.coded.text, search.cursor, found);
        self.draw_search(&mut canvas, &window, search, found, doing, token);
        tokens.draw(&mut canvas, bands, window.tape.span(course.cuts.range(index)).map(Rect::centre));

        let (line, narration) = match doing {
            Doing::Look => (if index == 0 { 1 } else { 4 }, self.narrate_look(index, search)),
            Doing::Try(nth) => self.narrate_try(search, &tries[..nth], found),
            Doing::Write => (3, self.narrate_write(search, &tries, token, plain_text(&tokens.written(index)))),
        };
        let sizes = match &self.finding {
            Some(finding) => finding.panel(view, count),
            None => course.coded.sizes_after(view.lang, course.cuts.start(count), count).panel(view),
        };
        let table = match tries.is_empty() || doing == Doing::Look {
            true => tokens.table(view),
            false => self.starts_table(view, index, search, doing, found),
        };
        Scene::new(canvas, &narration, self.pseudocode(view, line), vec![Panel::Table(table), sizes])
    }

    fn draw_search(
        &self,
        canvas: &mut Canvas,
        window: &Window,
        search: Search,
        found: Match,
        doing: Doing,
        token: Token,
    ) {
        let (cursor, view) = (search.cursor, canvas.view);
        let (behind, ahead) =
            (cursor - search.reach()..cursor, cursor..(cursor + self.options.lookahead).min(search.text.len()));
        let (matched, source) =
            (cursor..cursor + found.length, cursor - found.distance..cursor - found.distance + found.length);
        let is_literal = |position| doing == Doing::Write && token.symbol.is_some() && position == matched.end;
        window.tape.draw(canvas, search.text.len(), &|position| {
            let role = match position {
                _ if is_literal(position) => Role::Literal,
                _ if matched.contains(&position) || (doing == Doing::Look && position == cursor) => Role::Now,
                _ if source.contains(&position) => Role::Source,
                _ if (behind.start..ahead.end).contains(&position) => Role::Plain,
                _ => Role::Quiet,
            };
            let lit = position < cursor && view.focus == Some(Topic::Start(cursor - position));
            Item { lit, ..self.course.symbol(position, role, false) }
        });
        window.band(canvas, "window", behind, Role::Source, &msg!("lz77.note.window", size = self.options.window));
        window.band(canvas, "ahead", ahead, Role::Now, &msg!("lz77.note.ahead", size = self.options.lookahead));

        let arc_start = (found.length > 0).then_some(cursor);
        if found.length > 0 {
            window.underline(canvas, source);
            window.arc(canvas, cursor, found.distance);
            window.note(
                canvas,
                "length",
                matched.clone(),
                arc_start,
                &msg!("lz77.note.long", length = found.length),
                Role::Now,
            );
        }
        let next = matched.end..matched.end + 1;
        if is_literal(matched.end) {
            window.note(
                canvas,
                "next",
                next,
                arc_start,
                &msg!(if found.length > 0 { "lz77.note.next" } else { "lz77.note.literal" }),
                Role::Literal,
            );
        } else if matches!(doing, Doing::Try(_)) && found.length < search.limit_at(found.distance) {
            window.note(canvas, "differs", next, arc_start, &msg!("lz77.note.differs"), Role::Quiet);
        }
    }

    /// The starts tried so far. On a long text it lists those that match.
    fn starts_table(&self, view: &View, index: usize, search: Search, doing: Doing, found: Match) -> Table {
        let detailed = is_detailed(search);
        let mut starts = starts(search, self.finding.as_ref());
        starts.retain(|start| detailed || start.length > 0);
        match starts.iter().position(|&start| start == found) {
            Some(place) if detailed && doing != Doing::Write => starts.truncate(place + 1),
            None if found.length > 0 => starts.push(found),
            _ => {}
        }
        let spot = starts.iter().position(|&start| start == found).unwrap_or(0);
        Table::headed(view.lang, "lz77.table.starts").filled(view, starts.len(), spot, &|row| {
            let Match { distance, length } = starts[row];
            let cells = vec![
                distance.to_string(),
                self.course.phrase(search.cursor..search.cursor + length),
                length.to_string(),
            ];
            let nth_try = || starts[..=row].iter().filter(|start| start.length > 0).count();
            let topic = Topic::Start(distance);
            let link = if detailed && length > 0 {
                topic.at_step(self.course.encoding.start(index) + nth_try())
            } else {
                topic.link()
            };
            Row::new(cells, if starts[row] == found { Role::Now } else { Role::Plain }, link)
        })
    }

    fn narrate_look(&self, index: usize, search: Search) -> Message {
        let (cursor, text) = (search.cursor, &self.course.coded.text);
        let starts = search.text[cursor - search.reach()..cursor]
            .iter()
            .filter(|&&symbol| symbol == search.text[cursor])
            .count();
        let has_left = || search.text[..cursor].contains(&search.text[cursor]);
        let key = match starts {
            _ if search.reach() == 0 => "lz77.look.empty",
            _ if search.limit() == 0 => "lz77.look.last",
            0 if has_left() => "lz77.look.forgotten",
            0 => "lz77.look.new",
            _ => "lz77.look",
        };
        let look = match &self.finding {
            Some(finding) if search.reach() > 0 && search.limit() > 0 => finding.narrate(text, search),
            _ => msg!(key, symbol = text.glyph_at(cursor), starts = starts),
        };
        match index.checked_sub(1) {
            Some(previous) => msg!("lz77.slide", places = self.parse.tokens[previous].covers()).then(look),
            None => look,
        }
    }

    /// The line of the pseudocode, and the narration.
    fn narrate_try(&self, search: Search, earlier: &[Match], found: Match) -> (usize, Message) {
        let (text, end) = (&self.course.coded.text, search.cursor + found.length);
        let stop = match found.length {
            length if length < search.limit_at(found.distance) => {
                msg!("lz77.stop.differs", source = text.glyph_at(end - found.distance), symbol = text.glyph_at(end))
            }
            length if length == self.options.lookahead => msg!("lz77.stop.full"),
            length if length < search.limit() => msg!("lz77.stop.cursor"),
            _ if self.options.shape == Shape::Triple => msg!("lz77.stop.reserved"),
            _ => msg!("lz77.stop.end"),
        };
        let tried =
            msg!("lz77.try", distance = found.distance, phrase = self.course.phrase(search.cursor..end), stop = stop);
        let best = earlier.iter().map(|start| start.length).max().unwrap_or(0);
        let (line, key) = match found.length {
            _ if !is_detailed(search) => (2, "lz77.try.longest"),
            length if length > best => (2, "lz77.try.best"),
            length if length < best => (1, "lz77.try.shorter"),
            _ if self.options.prefer_nearest => (1, "lz77.try.tie.nearest"),
            _ => (1, "lz77.try.tie.farthest"),
        };
        (line, tried.then(msg!(key, length = found.length, best = best)))
    }

    fn narrate_write(&self, search: Search, tries: &[Match], token: Token, written: String) -> Message {
        let symbol = token.symbol.map(|symbol| self.course.coded.text.alphabet.glyph(symbol)).unwrap_or_default();
        let key = match (self.options.shape, token.length) {
            (Shape::Triple, 0) => "lz77.write.none",
            (Shape::Triple, _) => "lz77.write.triple",
            (Shape::Either, 0) if tries.is_empty() && self.options.min_match == 1 => "lz77.write.literal",
            (Shape::Either, 0) => "lz77.write.short",
            (Shape::Either, _) => "lz77.write.pair",
        };
        let phrase = self.course.phrase(search.cursor..search.cursor + token.length);
        msg!(
            key,
            token = written,
            phrase = phrase,
            distance = token.distance,
            symbol = symbol,
            least = self.options.min_match
        )
        .and((token.length > token.distance).then(|| msg!("lz77.write.overlap")))
        .and((search.cursor == 0 && self.options.shape == Shape::Triple).then(|| {
            let widths = Widths::of(true, self.options);
            msg!("lz77.write.widths", distance = widths.distance, length = widths.length)
        }))
    }
}
