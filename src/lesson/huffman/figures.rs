//! What all phases of the Huffman lesson draw alike.

use super::{Huffman, Node};
use crate::{
    message::{Message, Role, msg},
    scene::{
        Canvas, Item, Link, Panel, Pseudocode, Rect, Row, Scene, Table, Topic, View,
        figure::{
            tape::Tape,
            tree::{self, Frame, Style},
        },
    },
};

/// The lines of the pseudocode for building and using the code.
#[derive(Clone, Copy)]
pub enum Line {
    Count,
    Queue,
    Take = 3,
    Join,
    Read,
    Write,
}

impl Line {
    pub fn of(self, view: &View) -> Pseudocode {
        Pseudocode::new(view.lang, "huffman.code", self as usize)
    }
}

impl Huffman {
    /// The node that the user points at, directly or through one of its symbols.
    pub(super) fn pointed(&self, view: &View) -> Option<Node> {
        match view.focus? {
            Topic::Node(node) => (node < self.tree.nodes()).then_some(node),
            Topic::Token(position) => self.coded.text.symbols.get(position).map(|&symbol| symbol as Node),
            _ => None,
        }
    }

    pub(super) fn is_under(&self, node: Node, top: Option<Node>) -> bool {
        top.is_some_and(|top| self.tree.path(node).contains(&top))
    }

    /// Choosing a leaf reads its code, and choosing a join makes it.
    pub(super) fn link(&self, node: Node) -> Link {
        Topic::Node(node).at_step(match node.checked_sub(self.tree.leaves()) {
            None => self.phases.start("codes") + self.ranks[node],
            Some(join) => self.step_of_join(join),
        })
    }

    /// Each group has a step to fill its queue, and each join a step to take and a step to join.
    pub(super) fn step_of_join(&self, join: usize) -> usize {
        let queues = self.tree.groups.iter().filter(|group| group.joins.start <= join).count();
        self.phases.start("build") + queues + 2 * join + 1
    }

    /// What a group holds, if there are two.
    pub(super) fn group_name(&self, group: usize) -> Option<Message> {
        (self.tree.groups.len() > 1).then(|| msg!(["huffman.group.words", "huffman.group.separators"][group]))
    }

    /// Lays the tape out along the top of `area`, around one position.
    pub(super) fn tape(&self, canvas: &Canvas, area: &mut Rect, position: usize) -> Tape {
        Tape::on_top(canvas, area, &self.coded.text, position)
    }

    /// A symbol of the text. Choosing it encodes it.
    pub(super) fn symbol(&self, view: &View, position: usize, role: Role) -> Item {
        let link = Topic::Token(position).at_step(self.phases.start("encode") + position);
        let is_of_pointed_node = matches!(view.focus, Some(Topic::Node(_)))
            && self.is_under(self.coded.text.symbols[position] as Node, self.pointed(view));
        Item { lit: is_of_pointed_node, ..Item::new(self.coded.text.glyph_at(position), role, link) }
    }

    pub(super) fn frame(&self, view: &View, area: Rect, style: Style) -> Frame {
        let weights = self
            .tree
            .groups
            .iter()
            .map(|group| group.root)
            .chain(self.by_weight.last().copied())
            .map(|node| view.lang.value(&self.weight(node)));
        let names = self.by_weight.iter().take(30).map(|&leaf| self.glyph(leaf).chars().take(7).collect());
        let longest = weights.chain(names).max_by_key(|label: &String| label.chars().count());
        Frame::new(area, style, &longest.unwrap_or_default())
    }

    pub(super) fn children(&self, node: Node) -> Vec<Node> {
        self.tree.branches(node).map_or(Vec::new(), Vec::from)
    }

    /// A node in one role, with the branch that leads to it in another.
    pub(super) fn node(&self, view: &View, node: Node, role: Role, branch_role: Role) -> tree::Node {
        let (weight, is_leaf) = (view.lang.value(&self.weight(node)), self.tree.is_leaf(node));
        let (label, caption) = if is_leaf { (self.glyph(node), weight) } else { (weight, String::new()) };
        let pointed = self.pointed(view);
        let bit = if self.tree.bit_into(node) { "1" } else { "0" };
        let leads_to_pointed = pointed.is_some_and(|pointed| self.is_under(pointed, Some(node)));
        tree::Node {
            item: Item { lit: pointed == Some(node), ..Item::new(label, role, self.link(node)) },
            square: is_leaf,
            caption,
            branch: Item { lit: leads_to_pointed, link: None, ..Item::new(bit, branch_role, self.link(node)) },
        }
    }

    /// The table of symbols, heaviest first, with the code that each has by now.
    pub(super) fn code_table(&self, view: &View, spot: Node, code_and_role: &dyn Fn(Node) -> (String, Role)) -> Table {
        let heading = if self.typed.is_some() { "huffman.table.weights" } else { "huffman.table.counts" };
        Table::headed(view.lang, heading).filled(view, self.by_weight.len(), self.ranks[spot], &|rank| {
            let leaf = self.by_weight[rank];
            let (code, role) = code_and_role(leaf);
            let row = Row::new(
                vec![self.coded.glyph_in_table(leaf as u32, view), view.lang.value(&self.weight(leaf)), code],
                role,
                self.link(leaf),
            );
            Row { lit: self.is_under(leaf, self.pointed(view)), ..row }
        })
    }

    /// Completes a scene in which this many symbols are encoded.
    pub(super) fn finish(
        &self,
        canvas: Canvas,
        narration: &Message,
        code: Pseudocode,
        table: Table,
        encoded: usize,
    ) -> Scene {
        let sizes = self.sizes(canvas.lang, encoded).panel(&canvas.view);
        Scene::new(canvas, narration, code, vec![Panel::Table(table), sizes])
    }
}
