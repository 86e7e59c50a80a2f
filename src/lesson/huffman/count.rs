//! The introduction, and the counting of the symbols.

use super::{Huffman, KIND, Node, figures::Line};
use crate::{
    lesson::{intro, phases::spread},
    message::{Lang, Message, Role, msg},
    scene::{
        Canvas, Entry, Mark, Rect, Row, Scene, Table, View,
        figure::{
            slots::{self, Slot},
            tree::Style,
            unfold::Forest,
        },
    },
    text::symbols::Text,
};

/// A text of up to this many symbols is counted one symbol a step.
const SHORT: usize = 64;
/// A longer one has this many such steps, and then as many strides.
const SINGLE_STEPS: usize = 8;

/// The counts of the symbols seen so far.
pub struct Tally {
    read: usize,
    counts: Vec<u64>,
}

/// The tally after each step of counting.
pub fn tallies(text: &Text) -> Vec<Tally> {
    let singly = if text.len() <= SHORT { text.len() } else { SINGLE_STEPS };
    let stops = (1..=singly).chain(spread(text.len() - singly, SINGLE_STEPS).map(|last| singly + last + 1));
    let (mut counts, mut read) = (Vec::new(), 0);
    let tally = |stop: usize| {
        for &symbol in &text.symbols[read..stop] {
            counts.resize(counts.len().max(symbol as usize + 1), 0);
            counts[symbol as usize] += 1;
        }
        read = stop;
        Tally { read, counts: counts.clone() }
    };
    stops.map(tally).collect()
}

impl Huffman {
    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let (mut area, length) = (canvas.area(), self.coded.text.len());
        self.tape(&canvas, &mut area, 0)
            .draw(&mut canvas, length, &|position| self.symbol(view, position, Role::Plain));
        intro::draw(&mut canvas, area, KIND.name);
        let table = self.code_table(view, self.by_weight[0], &|_| (String::new(), Role::Plain));
        let narration = match self.typed {
            Some(_) => msg!("huffman.weights", symbols = length, bits = self.fixed_length()),
            None => self.coded.opening(),
        };
        self.finish(canvas, &narration.then(msg!("begin")), Line::Count.of(view), table, length)
    }

    pub(super) fn count(&self, index: usize, view: &View) -> Scene {
        let Tally { read, counts } = &self.tallies[index];
        let is_single = *read == index + 1;
        let commonest = (0..counts.len()).rev().max_by_key(|&leaf| counts[leaf]).unwrap_or(0);
        let current = if is_single { self.coded.text.symbols[index] as Node } else { commonest };
        let role = |leaf: Node| if leaf == current { Role::Now } else { Role::Plain };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let tape = self.tape(&canvas, &mut area, read - 1);
        tape.draw(&mut canvas, self.coded.text.len(), &|position| {
            let role = if position + 1 == *read && is_single {
                Role::Now
            } else if position < *read {
                Role::Done
            } else {
                Role::Plain
            };
            self.symbol(view, position, role)
        });
        tape.cursor(&mut canvas, read - 1, Role::Now);
        canvas.caption("caption", area.take_top(24.0), view.lang.word("huffman.caption.count"));

        let frame = self.frame(view, area, Style::Standing);
        let roots = slots::with_rest(
            slots::choose(counts.len(), frame.columns() - 1, &mut [0, current].into_iter().chain(0..200)),
            counts.len(),
        );
        let row = frame.lay_out(&Forest { roots: &roots, children: &|_| Vec::new(), action: &[] }, 1);
        row.draw(&mut canvas, None, &|leaf| {
            let mut node = self.node(view, leaf, role(leaf), Role::Quiet);
            node.caption = view.lang.whole(counts[leaf] as usize);
            node.item.entry = tape.cell(read - 1).filter(|_| is_single).map(|cell| Entry::Fly(cell.centre()));
            node
        });
        let highest = self.tree.weight(self.by_weight[0]).min(counts[commonest].max(SHORT as u64 / 8)).max(3) as f64;
        for slot in roots {
            let Slot::Shown(leaf) = slot else { continue };
            let Some(foot) = row.room_of(leaf).map(|room| room.at(0.5, 0.0).shifted(0.0, -6.0)) else { continue };
            let height = ((foot.y - area.top) * counts[leaf] as f64 / highest).max(2.0);
            let bar = Rect::sized(foot.x - 11.0, foot.y - height, 22.0, height);
            let bar = Mark::bar(format!("count:{leaf}"), bar, if leaf == current { Role::Now } else { Role::Quiet });
            canvas.add(bar.entering(Entry::Grow(foot)).linked(self.link(leaf)));
        }

        let table = Table::headed(view.lang, "huffman.table.counts").filled(view, counts.len(), current, &|leaf| {
            Row::new(
                vec![self.glyph(leaf), view.lang.whole(counts[leaf] as usize), String::new()],
                role(leaf),
                self.link(leaf),
            )
        });
        let narration = self.narrate_count(view.lang, &self.tallies[index], current, is_single);
        self.finish(canvas, &narration, Line::Count.of(view), table, self.coded.text.len())
    }

    fn narrate_count(&self, lang: Lang, tally: &Tally, current: Node, is_single: bool) -> Message {
        let key = match tally.counts[current] {
            _ if !is_single => "huffman.count.stride",
            1 => "huffman.count.new",
            _ => "huffman.count.again",
        };
        let is_last = tally.read == self.coded.text.len();
        msg!(key, symbol = self.glyph(current), count = tally.counts[current], read = lang.whole(tally.read))
            .and(is_last.then(|| msg!("huffman.count.done", different = tally.counts.len())))
    }
}
