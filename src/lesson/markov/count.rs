//! A window slides along the text, and each state counts what follows it.

use std::ops::Range;

use super::Markov;
use crate::{
    message::{Message, Role, Value, msg},
    model::markov::{Chain, Counts},
    scene::{
        Canvas, Entry, Item, Mark, Panel, Point, Rect, Row, Scene, Table, Topic, View,
        figure::{
            cards::{Card, Grid},
            tape::Tape,
        },
    },
    text::symbols::Text,
};

/// In a text of up to this many symbols each has a step. In a longer one, only the first few have.
const SHORT: usize = 200;
const FEW: usize = 24;

fn stepped(text: &Text, order: usize) -> usize {
    text.len().saturating_sub(order).min(if text.len() <= SHORT { SHORT } else { FEW })
}

/// The last shows the whole table.
pub fn steps(text: &Text, order: usize) -> usize {
    stepped(text, order) + 1
}

impl Markov {
    pub(super) fn count(&self, offset: usize, view: &View) -> Scene {
        let (text, order, whole) = (self.text(), self.options.order, &self.fit.chain);
        let up_to =
            |end: usize| Chain::count(&text.symbols[..end], whole.symbols, order).expect("it is part of the whole");
        let position = (offset < stepped(text, order)).then_some(order + offset);
        // Each card keeps the place that it will have after the last of these steps.
        let chains = position.map(|position| [up_to(order + stepped(text, order)), up_to(position + 1)]);
        let [placed, counted] = chains.as_ref().map_or([whole; 2], <[Chain; 2]>::each_ref);
        let state = position.map(|position| &text.symbols[position - order..position]);
        let current = state.and_then(|state| counted.find(state));

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = self.draw_window(
            &mut canvas,
            &mut area,
            position.map_or(text.len()..text.len(), |at| at..at + 1),
            None,
            false,
        );
        let origin = position.and_then(|position| tape.cell(position)).map(Rect::centre);
        let tallest = placed.states.iter().map(|state| state.next.total()).max().unwrap_or(1);
        let card = |index: usize| {
            let own = counted.find(&placed.states[index].symbols)?;
            let (symbols, counts) = (&counted.states[own].symbols, &counted.states[own].next);
            let (key, next) =
                (whole.find(symbols)?, position.filter(|_| current == Some(own)).map(|at| text.symbols[at]));
            let favoured =
                Counts::pooled([counts, &Counts(next.map(|next| (next, counts.total())).into_iter().collect())]);
            let scale = if position.is_some() { tallest } else { counts.total() };
            let mut columns = self.columns(counts, &self.symbols_to_show(&favoured), scale, &|count| count.to_string());
            columns
                .iter_mut()
                .filter(|column| Some(column.key) == next.map(|next| next as usize))
                .for_each(|it| it.role = Role::Now);
            let role = if next.is_some() { Role::Source } else { Role::Plain };
            Some(Card { key, name: self.name(symbols), columns, role, link: Topic::Node(key).link() })
        };
        let wanted = state.and_then(|state| placed.find(state)).unwrap_or(0);
        Grid::new(area, placed.states.len(), &[wanted]).draw(&mut canvas, "figure.states", origin, &card);

        let table = Table::headed(view.lang, "markov.table.states").filled(
            view,
            counted.states.len(),
            current.unwrap_or(0),
            &|row| {
                let state = &counted.states[row];
                let cells = vec![self.name(&state.symbols), self.spell_counts(&state.next, view)];
                let link = whole.find(&state.symbols).map(|key| Topic::Node(key).link());
                Row::new(cells, if current == Some(row) { Role::Source } else { Role::Plain }, link)
            },
        );
        let narration = match position.zip(current) {
            Some((position, current)) => self.narrate_count(position, &counted.states[current].next),
            None => self.narrate_table(),
        };
        Scene::new(canvas, &narration, Self::pseudocode(view, 0), vec![Panel::Table(table)])
    }

    /// Draws the tape, with the state before the symbols `now` framed. A decoder's symbols fly in from `origin`.
    pub(super) fn draw_window(
        &self,
        canvas: &mut Canvas,
        area: &mut Rect,
        now: Range<usize>,
        origin: Option<Point>,
        decoding: bool,
    ) -> Tape {
        let text = self.text();
        let tape = Tape::on_top(canvas, area, text, now.start.min(text.len() - 1));
        let has_state = !now.is_empty() && now.start >= self.options.order;
        let state = now.start - if has_state { self.options.order } else { 0 }..now.start;
        tape.draw(canvas, if decoding { now.end } else { text.len() }, &|at| {
            let role = match at {
                _ if state.contains(&at) => Role::Source,
                _ if now.contains(&at) => Role::Now,
                _ => Role::by_progress(at, now.start),
            };
            let entry = origin.filter(|_| now.contains(&at)).map(Entry::Fly);
            Item { entry, ..self.course.symbol(at, role, decoding) }
        });
        tape.span(state)
            .iter()
            .for_each(|room| canvas.add(Mark::ring("window", room.inset(0.0, -2.0), 8.0, Role::Source)));
        if !now.is_empty() {
            tape.span(now)
                .iter()
                .for_each(|room| canvas.add(Mark::ring("cursor", room.inset(1.0, -1.0), 7.0, Role::Now)));
        }
        tape
    }

    fn narrate_count(&self, position: usize, counts: &Counts) -> Message {
        let (text, order) = (self.text(), self.options.order);
        let count = counts.of(text.symbols[position]);
        let key = match (order, position == order, counts.total(), count) {
            (0, ..) => "markov.count.none",
            (_, true, ..) => "markov.count.first",
            (.., 1, _) => "markov.count.new",
            (.., 1) => "markov.count.other",
            _ => "markov.count.again",
        };
        let state = self.name(&text.symbols[position - order..position]);
        msg!(key, order = order, state = state, symbol = text.glyph_at(position), count = u64::from(count))
    }

    fn narrate_table(&self) -> Message {
        let chain = &self.fit.chain;
        let counted = chain.length.saturating_sub(chain.order);
        if counted == 0 {
            return msg!("markov.count.short", order = chain.order);
        }
        let bits = |likelihood: f64| Value::Fixed(likelihood.abs() / std::f64::consts::LN_2 / counted as f64, 2);
        let (alone, after) =
            (chain.pooled(0..chain.states.len()), chain.states.iter().map(|state| state.next.likelihood()));
        msg!(
            "markov.count.done",
            states = chain.states.len(),
            alone = bits(alone.likelihood()),
            after = bits(after.sum())
        )
    }
}
