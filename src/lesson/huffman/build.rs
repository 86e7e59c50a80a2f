//! The queue as a forest, whose two lightest trees are taken and joined until one is left.

use super::{Huffman, Node, figures::Line};
use crate::{
    codec::bits::digits,
    message::{Message, Role, msg},
    scene::{
        Canvas, Form, Mark, Scene, View,
        figure::{
            slots::{self, Slot},
            tree::Style,
            unfold::Forest,
        },
    },
};

/// The queue at one step.
struct Moment {
    group: usize,
    queue: Vec<Node>,
    /// The two trees that are taken, or have just been joined.
    pair: Vec<Node>,
    joined: Option<Node>,
}

impl Huffman {
    /// A group's step 0 fills its queue. After it, each join has a step to take and a step to join.
    pub(super) fn build(&self, offset: usize, view: &View) -> Scene {
        let of_first = 1 + 2 * self.tree.groups[0].joins.len();
        let (group, offset) = offset.checked_sub(of_first).map_or((0, offset), |offset| (1, offset));
        let joins = self.tree.groups[group].joins.start + offset / 2;
        let queue = self.tree.queue_after(&self.tree.groups[group], joins);
        let joined = (offset > 0 && offset.is_multiple_of(2)).then(|| self.tree.leaves() + joins - 1);
        let (line, pair) = match joined {
            _ if offset == 0 => (Line::Queue, Vec::new()),
            None => (Line::Take, queue[..2].to_vec()),
            Some(joined) => (Line::Join, self.children(joined)),
        };
        let moment = Moment { group, queue, pair, joined };
        let role_of_leaf = |leaf: Node| match moment.pair.iter().any(|&top| self.is_under(leaf, Some(top))) {
            false => Role::Plain,
            true if joined.is_some() => Role::Now,
            true => Role::Source,
        };

        let mut canvas = Canvas::new(view);
        self.draw_queue(&mut canvas, &moment, &role_of_leaf);
        let first_leaf =
            std::iter::successors(moment.pair.first().copied(), |&node| self.children(node).first().copied()).last();
        let table = self.code_table(view, first_leaf.unwrap_or(self.by_weight[0]), &|leaf| {
            (self.code_so_far(leaf, joins), role_of_leaf(leaf))
        });
        self.finish(canvas, &self.narrate_build(&moment), line.of(view), table, self.coded.text.len())
    }

    fn draw_queue(&self, canvas: &mut Canvas, moment: &Moment, role_of_leaf: &dyn Fn(Node) -> Role) {
        let Moment { group, queue, pair, joined } = moment;
        let (view, mut area, text) = (canvas.view, canvas.area(), &self.coded.text);
        if self.typed.is_none() && !canvas.is_short() {
            let symbol = |position: usize| self.symbol(&view, position, role_of_leaf(text.symbols[position] as Node));
            self.tape(canvas, &mut area, 0).draw(canvas, text.len(), &symbol);
        }
        let caption = self
            .group_name(*group)
            .map_or(msg!("huffman.caption.queue"), |name| msg!("huffman.caption.queue.of", group = name));
        canvas.caption("caption", area.take_top(22.0), &view.lang.say(&caption));

        let frame = self.frame(&view, area.inset(0.0, 4.0), Style::Standing);
        // When not all leaves fit, some columns are kept for unfolding the trees of the action.
        let (room, levels) = match self.tree.groups[*group].leaves.len() <= frame.columns() {
            true => (queue.len(), self.longest_code + 1),
            false => ((frame.columns() * 3 / 5).max(3), 1),
        };
        let new_place = queue.iter().position(|&node| Some(node) == *joined);
        let places = slots::choose(queue.len(), room, &mut [0].into_iter().chain(new_place).chain(1..200));
        let in_queue = |slot| if let Slot::Shown(place) = slot { Slot::Shown(queue[place]) } else { slot };
        let roots: Vec<Slot> = slots::with_rest(places, queue.len()).into_iter().map(in_queue).collect();
        let action: Vec<Node> = joined.iter().chain(pair).copied().collect();
        let forest =
            frame.lay_out(&Forest { roots: &roots, children: &|node| self.children(node), action: &action }, levels);

        forest.draw(canvas, None, &|node| match pair.contains(&node) {
            _ if Some(node) == *joined => self.node(&view, node, Role::Now, Role::Quiet),
            true => self.node(&view, node, Role::Source, Role::Now),
            false => self.node(&view, node, Role::Plain, Role::Quiet),
        });
        match *joined {
            Some(joined) if queue.len() > 1 => {
                forest.annotate(canvas, joined, view.lang.word("huffman.note.new"), Role::Now)
            }
            Some(root) => forest.annotate(canvas, root, view.lang.word("huffman.note.root"), Role::Now),
            None => forest
                .extent(pair)
                .into_iter()
                .for_each(|extent| canvas.add(Mark::boxed("taken", Form::Band, extent, Role::Source))),
        }
    }

    /// The end of a leaf's code that this many joins have settled.
    fn code_so_far(&self, leaf: Node, joins: usize) -> String {
        let path = self.tree.path(leaf);
        let unbuilt = path.iter().take_while(|&&node| node >= self.tree.leaves() + joins).count();
        let bits = digits(path[unbuilt + 1..].iter().map(|&node| self.tree.bit_into(node)));
        if unbuilt == 0 || bits.is_empty() { bits } else { format!("…{bits}") }
    }

    /// A tree as a sentence names it.
    fn name(&self, node: Node) -> Message {
        match self.tree.is_leaf(node) {
            true => msg!("huffman.leaf", symbol = self.glyph(node), weight = self.weight(node)),
            false => msg!("huffman.tree", weight = self.weight(node)),
        }
    }

    fn narrate_build(&self, Moment { group, queue, pair, joined }: &Moment) -> Message {
        let weight = |node: Node| self.tree.weight(node);
        let &[first, second] = &pair[..] else {
            let key = match (self.tree.groups.len(), group) {
                _ if queue.len() == 1 => "huffman.queue.lone",
                (1, _) => "huffman.queue",
                (_, 0) => "huffman.queue.words",
                _ => "huffman.queue.separators",
            };
            return msg!(key, trees = queue.len());
        };
        let Some(joined) = *joined else {
            let why = match queue.get(2) {
                Some(&third) if weight(third) == weight(second) => {
                    msg!("huffman.take.tie", weight = self.weight(third))
                }
                Some(_) => msg!("huffman.take.why"),
                None => msg!("huffman.take.last"),
            };
            return msg!("huffman.take", first = self.name(first), second = self.name(second)).then(why);
        };
        let place = queue.iter().position(|&node| node == joined).unwrap_or(0);
        let ties_with = |other: Option<&Node>| other.is_some_and(|&other| weight(other) == weight(joined));
        let then = match queue.len() {
            1 => "huffman.join.root",
            _ if ties_with(queue.get(place + 1)) => "huffman.join.before",
            _ if ties_with(queue[..place].last()) => "huffman.join.after",
            _ => "huffman.join.back",
        };
        msg!("huffman.join", first = self.weight(first), second = self.weight(second), sum = self.weight(joined))
            .then(msg!(then))
    }
}
