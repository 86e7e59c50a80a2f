//! Practice: pick the two trees to join, read a code, and decode some bits.
//!
//! A [`Choice`](crate::lesson::question::Choice) is the number of a join, and the two trees that it takes.

use super::{Huffman, Node};
use crate::{
    codec::bits::digits,
    lesson::{
        phases::spread,
        question::{Draft, Question, Quiz, Verdict, drawing, mark_bits, written},
    },
    message::{Message, Role, msg},
    scene::{
        Item, Topic, View,
        figure::{
            slots::{self, Slot},
            tree::{self, Style},
            unfold::Forest,
            wrapped::{self, Wrapped},
        },
    },
    text::{glyph::excerpt, symbols::Symbol, typed},
};

/// The lesson makes the joins itself while the queue is longer than this.
const MOST_TREES: usize = 12;
/// A code to read is at most this long, so that its whole way is in view on any stage.
const LONGEST_READ: usize = 4;
const DECODED: usize = 4;

enum Task {
    Join(usize),
    Read(Node),
    Decode,
}

impl Huffman {
    fn tasks(&self) -> Vec<Task> {
        let Some(group) = self.tree.groups.first() else { return Vec::new() };
        // The last join leaves no choice.
        let joins = group.joins.end.saturating_sub(MOST_TREES - 1)..group.joins.end.saturating_sub(1);
        let is_short = |leaf: &Node| (2..=LONGEST_READ + 1).contains(&self.tree.path(*leaf).len());
        let leaves: Vec<Node> = self.by_weight.iter().copied().take(64).filter(is_short).collect();
        let reads = spread(leaves.len(), 2).map(|nth| Task::Read(leaves[nth]));
        let decode = (self.tree.groups.len() == 1).then_some(Task::Decode);
        joins.map(Task::Join).chain(reads).chain(decode).collect()
    }

    /// The leaves under a node, from left to right.
    fn leaves_under(&self, node: Node, most: usize) -> Vec<Symbol> {
        let (mut waiting, mut leaves) = (vec![node], Vec::new());
        while let Some(node) = waiting.pop().filter(|_| leaves.len() < most) {
            match self.tree.branches(node) {
                Some([zero, one]) => waiting.extend([one, zero]),
                None => leaves.push(node as Symbol),
            }
        }
        leaves
    }

    fn label(&self, node: Node) -> Message {
        let leaves = excerpt(&written(&self.coded.text.alphabet, &self.leaves_under(node, 9)), 8);
        msg!("quiz.tree", leaves = leaves, weight = self.weight(node))
    }

    /// The queue before a join, in an order that says nothing about weights.
    fn forest(&self, join: usize) -> Vec<Node> {
        let mut trees = self.tree.queue_after(&self.tree.groups[0], join);
        trees.sort_by_cached_key(|&tree| self.leaves_under(tree, usize::MAX).into_iter().min());
        trees
    }

    fn bare_node(&self, view: &View, node: Node, role: Role, topic: Topic) -> tree::Node {
        let mut drawn = self.node(&View { focus: None, ..*view }, node, role, Role::Quiet);
        drawn.item.link = Some(topic.link());
        drawn
    }

    fn ask_join(&self, join: usize) -> Question<'_> {
        let (trees, queue) = (self.forest(join), self.tree.queue_after(&self.tree.groups[0], join));
        let ([first, second], weight) = ([queue[0], queue[1]], |node| self.tree.weight(node));
        let buttons = trees.iter().map(|&tree| (self.label(tree), Topic::Node(tree))).collect();
        let (shown, known) = (trees.clone(), trees);
        let draw = drawing(move |canvas, draft| {
            let (view, frame) = (
                canvas.view,
                self.frame(
                    &canvas.view,
                    canvas.area().inset(0.0, ((canvas.area().height() - 320.0) / 2.0).max(4.0)),
                    Style::Standing,
                ),
            );
            let places =
                slots::with_rest(slots::choose(shown.len(), frame.columns() - 1, &mut (0..MOST_TREES)), shown.len());
            let in_forest = |slot| if let Slot::Shown(place) = slot { Slot::Shown(shown[place]) } else { slot };
            let roots: Vec<Slot> = places.into_iter().map(in_forest).collect();
            let forest =
                frame.lay_out(&Forest { roots: &roots, children: &|node| self.children(node), action: &[] }, 3);
            forest.draw(canvas, None, &|node| {
                let top = Topic::Node(self.tree.path(node).into_iter().find(|top| shown.contains(top)).unwrap_or(node));
                self.bare_node(&view, node, if draft.picked.contains(&top) { Role::Now } else { Role::Plain }, top)
            });
        });
        let mark = move |draft: &Draft| {
            let [Topic::Node(a), Topic::Node(b)] = draft.picked[..] else {
                return Verdict::Unclear(msg!("quiz.pick.two"));
            };
            let mut picked = [a, b];
            picked.sort_by_key(|node| queue.iter().position(|other| other == node));
            match queue.iter().find(|other| !picked.contains(other) && weight(**other) < weight(picked[1])) {
                Some(&lighter) => Verdict::Wrong(msg!(
                    "quiz.join.lighter",
                    picked = self.label(picked[1]),
                    lighter = self.weight(lighter)
                )),
                None => Verdict::Right((picked != [first, second]).then_some([join, picked[0], picked[1]])),
            }
        };
        let values = msg!("", first = self.weight(first), second = self.weight(second));
        let mut question = Question::new("join", self.step_of_join(join), &values, "", draw, mark);
        if join > 0 && join + MOST_TREES - 1 == self.tree.groups[0].joins.end {
            question.prompt = msg!("quiz.join.late", joins = join).then(question.prompt);
        }
        let both = msg!("quiz.both", first = self.label(first), second = self.label(second));
        let tap = Box::new(move |draft: &mut Draft, topic| {
            if matches!(topic, Topic::Node(node) if known.contains(&node)) {
                draft.toggle(topic, 2);
            }
        });
        let solution = (both, Draft::of(vec![Topic::Node(first), Topic::Node(second)]));
        Question { solution, buttons, field: None, tap, ..question }
    }

    fn ask_code(&self, leaf: Node) -> Question<'_> {
        let (code, tree) = (self.code(leaf), &self.final_tree);
        let draw = drawing(move |canvas, _| {
            let (path, frame) = (tree.path(leaf), self.frame(&canvas.view, canvas.area(), Style::Hanging));
            let children = |node| tree.branches(node).map_or(Vec::new(), Vec::from);
            let view = canvas.view;
            frame.lay_out(&Forest { roots: &[Slot::Shown(path[0])], children: &children, action: &path }, 1).draw(
                canvas,
                None,
                &|node| {
                    let mut drawn = self.bare_node(
                        &view,
                        node,
                        if node == leaf { Role::Now } else { Role::Plain },
                        Topic::Node(node),
                    );
                    drawn.branch.text[0].text = digits([tree.bit_into(node)]);
                    drawn.item.text.retain(|_| drawn.square);
                    drawn
                },
            );
        });
        let values = msg!("", symbol = self.glyph(leaf), bits = code.len(), first = &code[..1]);
        let right = code.clone();
        let mark = move |draft: &Draft| {
            mark_bits(&draft.typed, &right, |bits, agreeing| {
                let follow = |node: Node, bit: u8| Some(tree.branches(node)?[usize::from(bit == b'1')]);
                match bits.bytes().try_fold(tree.path(leaf)[0], follow).filter(|&node| tree.is_leaf(node)) {
                    _ if bits.bytes().rev().eq(right.bytes()) => msg!("quiz.read.backwards", bits = bits),
                    Some(other) => msg!("quiz.read.other", bits = bits, symbol = self.glyph(other)),
                    None if agreeing == bits.len() => msg!("quiz.read.short", bits = bits),
                    None if agreeing == right.len() => msg!("quiz.read.long", bits = bits),
                    None => msg!("quiz.read.astray", bits = bits, nth = agreeing + 1),
                }
            })
        };
        let step = self.phases.start("codes") + self.ranks[leaf];
        Question { field: Some("quiz.field.bits"), ..Question::new("read", step, &values, &code, draw, mark) }
    }

    /// The bits are those of a few symbols from the middle of the text.
    fn ask_decoding(&self) -> Question<'_> {
        let (text, encoded) = (&self.coded.text, &self.coded.encoded);
        let start = text.len().saturating_sub(DECODED) / 2;
        let end = text.len().min(start + DECODED);
        let (symbols, bits) =
            (&text.symbols[start..end], encoded.payload.digits(encoded.offset(start)..encoded.offset(end)));
        let heaviest = self.by_weight.iter().map(|&leaf| leaf as Symbol).filter(|leaf| !symbols.contains(leaf));
        let mut known: Vec<Symbol> = symbols.iter().copied().chain(heaviest.take(6)).collect();
        known.sort_unstable_by_key(|&leaf| self.ranks[leaf as Node]);
        known.dedup();
        let (shown, received) = (known.clone(), bits.clone());
        let draw = drawing(move |canvas, _| {
            let bit = |(place, bit): (usize, char)| (place, Item::plain(bit, Role::Source), String::new());
            let code = |&leaf: &Symbol| {
                (
                    leaf as Node,
                    Item::new(self.glyph(leaf as Node), Role::Plain, Topic::Node(leaf as Node).link()),
                    self.code(leaf as Node),
                )
            };
            let (bits, codes): (Vec<_>, Vec<_>) =
                (received.chars().enumerate().map(bit).collect(), shown.iter().map(code).collect());
            let [bits, codes] = [("quiz.figure.bits", &bits), ("quiz.figure.codes", &codes)]
                .map(|(heading, cells)| Wrapped { heading, cells, spot: 0 });
            wrapped::stack(canvas, &bits, &codes);
        });
        let mark = move |draft: &Draft| match typed::agreement(&draft.typed, &text.alphabet, symbols) {
            typed::Agreement { symbols: 0, rest: "" } => Verdict::Unclear(msg!("quiz.unclear.symbols")),
            typed::Agreement { symbols: all, rest: "" } if all == symbols.len() => Verdict::RIGHT,
            typed::Agreement { symbols: right, rest } => Verdict::Wrong(msg!(
                match rest {
                    _ if right == symbols.len() => "quiz.decode.long",
                    "" => "quiz.decode.short",
                    _ => "quiz.decode.astray",
                },
                nth = right + 1,
                rest = excerpt(rest, 12),
                bits = encoded.payload.digits(encoded.offset(start + right)..encoded.offset(end))
            )),
        };
        let values = msg!("", code = self.code(symbols[0] as Node), symbols = symbols.len());
        let step = self.phases.start("decode") + encoded.offset(end);
        Question::new("decode", step, &values, written(&text.alphabet, symbols).trim_end(), draw, mark)
            .with_keys(&text.alphabet, &known)
    }
}

impl Quiz for Huffman {
    fn questions(&self) -> usize {
        self.tasks().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        match self.tasks()[number] {
            Task::Join(join) => self.ask_join(join),
            Task::Read(leaf) => self.ask_code(leaf),
            Task::Decode => self.ask_decoding(),
        }
    }
}
