//! The steps of a search. The text on top is only for the reader: the search sees just the bits.

use std::ops::Range;

use super::{KIND, Search, ribbon::Ribbon};
use crate::{
    codec::{bits::digits, huffman::Node},
    lesson::{coded::PHRASE, intro},
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Entry, Item, Link, Panel, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{strip::Strip, tape::Tape},
    },
    text::glyph::of_start,
};

/// The most bits that a sentence spells out.
const SPELLED: usize = 24;

impl Search {
    fn code_bits(&self, position: usize) -> Range<usize> {
        self.encoded.offset(position)..self.encoded.offset(position + 1)
    }

    /// Choosing a symbol goes to the check of the first hit in its code, if there is one.
    fn link(&self, position: usize) -> Link {
        let hit = self.hits.partition_point(|hit| (hit.code as usize) < position);
        let is_own = self.hits.get(hit).is_some_and(|hit| hit.code as usize == position);
        Link { topic: Topic::Token(position), jump: is_own.then(|| self.phases.start("scan") + 2 * hit + 1) }
    }

    /// Draws the text around a position, with the matches that start before `found_before`. Returns the room left.
    fn draw_text(&self, canvas: &mut Canvas, position: usize, found_before: usize) -> Rect {
        let mut area = canvas.area();
        Tape::on_top(canvas, &mut area, &self.text, position).draw(canvas, self.text.len(), &|other| {
            let start =
                self.matches[..self.matches.partition_point(|&start| start <= other && start < found_before)].last();
            let is_found = start.is_some_and(|start| other < start + self.query.len());
            Item::new(self.text.glyph_at(other), if is_found { Role::Now } else { Role::Plain }, self.link(other))
        });
        area
    }

    /// Draws the payload around `focus`, and marks off the codes that start before the bit `walked`.
    fn draw_payload(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        (focus, role): (&Range<usize>, Role),
        walked: usize,
        code_role: &dyn Fn(usize) -> Role,
    ) -> Ribbon {
        let ribbon = Ribbon::new(canvas, area, self.encoded.payload.len(), focus);
        ribbon.draw(canvas, &self.encoded.payload, focus, role);
        let before = |bit: usize| self.encoded.offsets.partition_point(|&start| (start as usize) < bit);
        let mut codes: Vec<usize> = (before(ribbon.bits.start + 1) - 1..before(ribbon.bits.end.min(walked))).collect();
        // The words that matter get their places first.
        codes.sort_by_key(|&position| code_role(position) == Role::Plain);
        for position in codes {
            ribbon.mark_code(
                canvas,
                &self.code_bits(position),
                self.text.glyph_at(position),
                code_role(position),
                Some(self.link(position)),
            );
        }
        ribbon
    }

    /// Completes a scene in which this many hits are checked.
    fn finish(&self, canvas: Canvas, narration: &Message, line: usize, checked: usize) -> Scene {
        let (view, lang) = (canvas.view, canvas.lang);
        let table = match checked.checked_sub(1) {
            Some(last) => Table::headed(lang, "search.table.hits").filled(&view, checked, last, &|row| {
                let hit = self.hits[row];
                let verdict = lang.word(if hit.is_on_boundary { "search.note.match" } else { "search.note.false" });
                let cells =
                    vec![lang.whole(hit.bit as usize + 1), self.text.glyph_at(hit.code as usize), verdict.to_owned()];
                let link = Topic::Token(hit.code as usize).at_step(self.phases.start("scan") + 2 * row + 1);
                Row::new(cells, if hit.is_on_boundary { Role::Now } else { Role::Plain }, link)
            }),
            None => {
                let spot = self.known.first().map_or(0, |&symbol| symbol as usize);
                Table::headed(lang, "huffman.table.counts").filled(&view, self.tree.leaves(), spot, &|leaf| {
                    let glyph = self
                        .text
                        .alphabet
                        .glyph_within(leaf as u32, if view.whole_tables { usize::MAX } else { PHRASE });
                    let cells = vec![glyph, lang.whole(self.tree.weight(leaf) as usize), digits(self.tree.code(leaf))];
                    Row::new(
                        cells,
                        if line > 0 && self.known.contains(&(leaf as u32)) { Role::Source } else { Role::Plain },
                        None,
                    )
                })
            }
        };
        Scene::new(canvas, narration, Pseudocode::new(lang, "search.code", line), vec![Panel::Table(table)])
    }

    fn phrase(&self) -> String {
        of_start(&String::from_utf8_lossy(&self.query.bytes()), 36).replace('␣', " ")
    }

    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = self.draw_text(&mut canvas, 0, 0);
        intro::draw(&mut canvas, area, KIND.name);
        let task = msg!(if self.is_chosen { "search.task.chosen" } else { "search.task" }, query = self.phrase());
        self.finish(canvas, &task.then(msg!("begin")), 0, 0)
    }

    pub(super) fn show_codes(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = self.draw_text(&mut canvas, 0, 0);
        self.draw_payload(&mut canvas, area, (&(0..0), Role::Plain), usize::MAX, &|_| Role::Plain);
        self.finish(canvas, &msg!("search.codes", bits = self.encoded.payload.len()), 0, 0)
    }

    pub(super) fn look_up(&self, nth: usize, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let mut area = self.draw_text(&mut canvas, 0, 0);
        let band = Strip::band(&canvas, &mut area, true);
        let ribbon = self.draw_payload(&mut canvas, area, (&(0..0), Role::Plain), 0, &|_| Role::Plain);
        let code = |nth: usize| self.known.get(nth).map(|&symbol| digits(self.tree.code(symbol as Node)));
        let so_far: usize = (0..=nth).filter_map(code).map(|code| code.len()).sum();
        ribbon.draw_pattern(&mut canvas, &self.pattern[..so_far], 0, (view.lang.word("search.note.query"), Role::Now));
        let item = |other: usize| {
            let role = if other == nth { Role::Now } else { Role::Plain };
            let text = vec![
                Span::mono(self.query.glyph_at(other) + " ", role),
                Span::mono(code(other).unwrap_or("?".into()), Role::Source),
            ];
            Item { text, role, entry: Some(Entry::Fly(area.centre())), ..Item::default() }
        };
        Strip { heading: "figure.query", band, boxed: true, count: nth + 1, current: nth, item: &item }
            .draw(&mut canvas);

        let (symbol, is_last) = (self.query.glyph_at(nth), nth + 1 == self.query.len());
        let pattern = || msg!("search.pattern", bits = of_start(&digits(self.pattern.iter().copied()), SPELLED));
        let narration = match code(nth) {
            Some(code) => msg!("search.look", symbol = symbol, code = code).and(is_last.then(pattern)),
            None => msg!("search.look.missing", symbol = symbol),
        };
        self.finish(canvas, &narration, 1, 0)
    }

    /// Each hit has a step to find it and a step to check it.
    pub(super) fn scan(&self, number: usize, is_checked: bool, view: &View) -> Scene {
        let hit = self.hits[number];
        let (bit, position, is_match) = (hit.bit as usize, hit.code as usize, is_checked && hit.is_on_boundary);
        let focus = bit..bit + self.pattern.len();
        let mut canvas = Canvas::new(view);
        let area = self.draw_text(&mut canvas, position, position + usize::from(is_match));
        let walked = match number.checked_sub(1) {
            _ if is_checked => focus.end,
            Some(previous) => (self.hits[previous].bit as usize + self.pattern.len()).min(bit),
            None => 0,
        };
        let ribbon = self.draw_payload(&mut canvas, area, (&focus, Role::Now), walked, &|other| match other {
            _ if is_match && other >= position => Role::Now,
            _ if is_checked && other == position => Role::Source,
            _ => Role::Plain,
        });
        let (line, key, note, role) = match (is_checked, hit.is_on_boundary) {
            (false, _) => (2, "search.hit", "search.note.hit", Role::Now),
            (true, true) => (4, "search.match", "search.note.match", Role::Now),
            (true, false) => (3, "search.false", "search.note.false", Role::Done),
        };
        ribbon.draw_pattern(&mut canvas, &self.pattern, bit, (view.lang.word(note), role));
        let inside = bit - self.encoded.offset(position);
        let narration =
            msg!(key, bit = bit + 1, inside = inside, symbol = self.text.glyph_at(position), query = self.phrase());
        self.finish(canvas, &narration, line, number + usize::from(is_checked))
    }

    pub(super) fn sum_up(&self, view: &View) -> Scene {
        let position = self.matches.first().copied().unwrap_or(0);
        let start = self.encoded.offset(position);
        let mut canvas = Canvas::new(view);
        let area = self.draw_text(&mut canvas, position, usize::MAX);
        self.draw_payload(&mut canvas, area, (&(start..start), Role::Plain), self.bits_read(), &|_| Role::Plain);
        let narration = match self.bits_read() {
            0 => msg!("search.result.missing"),
            bits => msg!(
                "search.result",
                matches = self.matches.len(),
                rejected = self.hits.len() - self.matches.len(),
                bits = bits
            ),
        };
        self.finish(canvas, &narration, 4, self.hits.len())
    }

    /// Decodes from a boundary, a symbol a step, and at last from inside a code.
    pub(super) fn decode(&self, nth: usize, view: &View) -> Scene {
        let mut start = self.encoded.offset(self.middle());
        let mut decoded = self.decode_from(start);
        let is_astray = nth >= decoded.len();
        if is_astray {
            start = self.off_boundary().unwrap_or(start);
            decoded = self.decode_from(start);
        }
        decoded.truncate(nth + 1);
        let (symbol, focus) = &decoded[if is_astray { 0 } else { nth }];
        let position = self.encoded.offsets.partition_point(|&offset| offset as usize <= focus.start) - 1;

        let mut canvas = Canvas::new(view);
        let area = self.draw_text(&mut canvas, position, usize::MAX);
        let ribbon = self.draw_payload(&mut canvas, area, (focus, Role::Now), 0, &|_| Role::Plain);
        for (symbol, bits) in decoded.iter().rev() {
            let role = if bits == focus { Role::Now } else { Role::Source };
            ribbon.mark_code(&mut canvas, bits, self.text.alphabet.glyph(*symbol), role, None);
        }
        let key = match nth {
            _ if is_astray => "search.decode.astray",
            0 => "search.decode.first",
            _ => "search.decode",
        };
        let code = self.encoded.payload.digits(focus.clone());
        let narration = msg!(
            key,
            bit = start + 1,
            code = code,
            symbol = self.text.alphabet.glyph(*symbol),
            real = self.text.glyph_at(position)
        );
        self.finish(canvas, &narration, 5, self.hits.len())
    }
}
