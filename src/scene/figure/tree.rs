//! Draws a forest: a Huffman queue, a code tree or a trie. What does not fit is folded.

use super::{
    slots::Slot,
    unfold::{Forest, Unfolded},
};
use crate::{
    message::{Role, Span, plain_text},
    scene::{Anchor, Canvas, Entry, Item, Mark, Point, Rect, Table, measure},
};

/// Room under the lowest nodes for their captions.
const CAPTION: f64 = 20.0;
const SMALLEST_NODE: f64 = 28.0;
const LARGEST_NODE: f64 = 48.0;

/// What a lesson says about a node.
#[derive(Default)]
pub struct Node {
    pub item: Item,
    /// A box, for a symbol, and not a circle.
    pub square: bool,
    /// Written under it, if nothing hangs there.
    pub caption: String,
    /// The branch that leads to it.
    pub branch: Item,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Binary trees that stand on their leaves, with a bit beside each branch.
    Standing,
    /// A binary tree that hangs from its root, so that depth is code length.
    Hanging,
    /// A tree with any number of children, and a symbol on each branch.
    Trie,
}

/// The room for a forest.
#[derive(Clone, Copy)]
pub struct Frame {
    pub area: Rect,
    pub style: Style,
    /// The longest text that a node can have.
    pub widest_label: f64,
}

impl Frame {
    pub fn new(area: Rect, style: Style, longest_label: &str) -> Self {
        Self { area, style, widest_label: measure::mono_width(longest_label, measure::SMALLEST_FONT + 1.0) }
    }

    pub fn columns(self) -> usize {
        ((self.area.width() / (self.widest_label + 12.0).max(SMALLEST_NODE + 4.0)) as usize).max(2)
    }

    /// Room under the lowest nodes. Only a leaf of a binary tree has a caption.
    fn foot(self) -> f64 {
        if self.style == Style::Trie { 2.0 } else { CAPTION }
    }

    /// The least room between levels, for a branch's label.
    fn clearance(self) -> f64 {
        if self.style == Style::Trie { 32.0 } else { 19.0 }
    }

    /// How many levels fit. A path that long, with its siblings, also fits across.
    pub fn levels(self) -> usize {
        let below_root = (self.area.height() - self.foot() - SMALLEST_NODE) / (SMALLEST_NODE + self.clearance());
        (1 + below_root as usize).clamp(2, self.columns())
    }

    /// The end of a path from the root that fits, with `spare` levels below it.
    pub fn end_of(self, path: &[usize], spare: usize) -> &[usize] {
        &path[path.len().saturating_sub(self.levels().saturating_sub(spare).max(2))..]
    }

    /// Lays a forest out. It is spaced for at least `levels`, so that it keeps its scale as it grows.
    pub fn lay_out(self, forest: &Forest, levels: usize) -> Tree {
        let shown = forest.unfold(self.columns(), self.levels());
        let (columns, heights) = columns_and_heights(&shown);
        let levels = (heights.iter().max().unwrap_or(&0) + 1).max(levels.min(self.levels())) as f64;
        let widest = if self.style == Style::Trie { 130.0 } else { (2.0 * self.widest_label + 30.0).max(86.0) };
        let column = (self.area.width() / shown.columns as f64).min(widest);
        let height = self.area.height() - self.foot();
        let tallest = (height - (levels - 1.0) * (self.clearance() + 6.0)) / levels;
        let node = tallest.min(column * 0.8).clamp(SMALLEST_NODE, LARGEST_NODE).round();
        let level = ((height - node) / (levels - 1.0).max(1.0)).min(node + 56.0);

        let left = self.area.centre().x - column * (shown.columns as f64 - 1.0) / 2.0;
        let place = |index: usize| {
            let y = match self.style {
                Style::Standing => self.area.bottom - CAPTION - node / 2.0 - heights[index] as f64 * level,
                _ => self.area.top + node / 2.0 + shown.branches[index].depth as f64 * level,
            };
            Point::new(left + columns[index] * column, y)
        };
        let (places, has_long_labels) = ((0..shown.branches.len()).map(place).collect(), self.widest_label > 55.0);
        Tree { places, shown, style: self.style, column, level, has_long_labels, node }
    }
}

/// Each branch's column, which is midway between its outer children's, and its height above its leaves.
fn columns_and_heights(shown: &Unfolded) -> (Vec<f64>, Vec<usize>) {
    let branches = &shown.branches;
    let (mut columns, mut heights) = (vec![0.0; branches.len()], vec![0; branches.len()]);
    let mut waiting: Vec<usize> = (0..branches.len()).rev().filter(|&index| branches[index].parent.is_none()).collect();
    let mut next_column = 0.0;
    while let Some(index) = waiting.pop() {
        waiting.extend(branches[index].children.iter().rev());
        columns[index] = next_column;
        next_column += f64::from(branches[index].children.is_empty());
    }
    for (index, branch) in branches.iter().enumerate().rev() {
        if let (Some(&first), Some(&last)) = (branch.children.first(), branch.children.last()) {
            columns[index] = (columns[first] + columns[last]) / 2.0;
            heights[index] = 1 + branch.children.iter().map(|&child| heights[child]).max().unwrap_or(0);
        }
    }
    (columns, heights)
}

/// A forest that is laid out.
pub struct Tree {
    shown: Unfolded,
    places: Vec<Point>,
    style: Style,
    column: f64,
    level: f64,
    has_long_labels: bool,
    /// The height of a node.
    node: f64,
}

impl Tree {
    pub fn place_of(&self, node: usize) -> Option<Point> {
        self.shown.index_of(node).map(|index| self.places[index])
    }

    /// The room that a node of the least width takes.
    pub fn room_of(&self, node: usize) -> Option<Rect> {
        self.place_of(node).map(|place| Rect::around(place, self.node, self.node))
    }

    pub fn column(&self) -> f64 {
        self.column
    }

    /// The room that these trees take, with their captions.
    pub fn extent(&self, roots: &[usize]) -> Option<Rect> {
        let mut waiting: Vec<usize> = roots.iter().filter_map(|&root| self.shown.index_of(root)).collect();
        let mut extent = Rect::around(self.places[*waiting.first()?], 0.0, 0.0);
        while let Some(index) = waiting.pop() {
            waiting.extend(&self.shown.branches[index].children);
            let Point { x, y } = self.places[index];
            extent = Rect {
                left: extent.left.min(x),
                top: extent.top.min(y),
                right: extent.right.max(x),
                bottom: extent.bottom.max(y),
            };
        }
        Some(Rect {
            bottom: extent.bottom + self.node / 2.0 + CAPTION + 3.0,
            ..extent.inset(-self.column / 2.0, -self.node / 2.0 - 6.0)
        })
    }

    /// Draws the forest. `walker` gets an outline that glides.
    pub fn draw(&self, canvas: &mut Canvas, walker: Option<usize>, describe: &dyn Fn(usize) -> Node) {
        let mut table = Table::headed(canvas.lang, "figure.tree");
        let (mut keys, mut names): (Vec<String>, Vec<String>) = (Vec::new(), Vec::new());
        for (index, branch) in self.shown.branches.iter().enumerate() {
            let (key, node) = match branch.slot {
                Slot::Shown(node) => (node.to_string(), describe(node)),
                Slot::Gap(count) => {
                    let text = vec![Span::mono(format!("+{count}"), Role::Quiet)];
                    let key = match branch.parent {
                        Some(parent) => format!("more{}", keys[parent]),
                        None if self.is_last_root(index) => "rest".to_owned(),
                        None => format!("gap{index}"),
                    };
                    (key, Node { item: Item { text, role: Role::Quiet, ..Item::default() }, ..Node::default() })
                }
            };
            let parent_name = branch.parent.map_or(String::new(), |parent| names[parent].clone());
            names.push(plain_text(&node.item.text));
            let cells = vec![names[index].clone(), parent_name, plain_text(&node.branch.text), node.caption.clone()];
            table.describe(canvas.lang, cells, node.item.role);

            if let Some(parent) = branch.parent {
                self.draw_branch(canvas, &key, parent, index, &node.branch);
            }
            let is_walker = walker.is_some_and(|walker| branch.slot == Slot::Shown(walker));
            self.draw_node(canvas, &key, index, node, is_walker);
            keys.push(key);
        }
        canvas.describe(table);
    }

    fn is_last_root(&self, index: usize) -> bool {
        self.shown.branches.get(index + 1).is_none_or(|next| next.parent.is_some())
    }

    fn draw_node(&self, canvas: &mut Canvas, key: &str, index: usize, node: Node, is_walker: bool) {
        let (branch, at) = (&self.shown.branches[index], self.places[index]);
        let size = (self.node * if node.square { 0.56 } else { 0.46 }).max(15.0).round();
        let fitting = ((self.column - 16.0) / measure::width(&node.item.text, 1.0)).floor();
        let size = size.min(fitting.max(15.0));
        let width = (measure::width(&node.item.text, size) + 12.0).max(self.node).min(self.column - 4.0);
        let room = Rect::around(at, width, self.node);
        if is_walker {
            canvas.add(Mark::ring(
                "walker",
                room.inset(-2.0, -2.0),
                if node.square { 8.0 } else { 30.0 },
                node.item.role,
            ));
        }
        if branch.children.is_empty() && !node.caption.is_empty() {
            let (below, text) = (room.at(0.5, 1.0).shifted(0.0, 11.0), vec![Span::mono(node.caption, Role::Quiet)]);
            let caption =
                Mark::text(format!("caption:{key}"), below, Anchor::Middle, (size - 7.0).clamp(14.0, 17.0), text);
            canvas.add(caption.within(self.column - 6.0));
        }
        let is_stand_in = matches!(branch.slot, Slot::Gap(_));
        let origin = match self.style {
            Style::Standing => at,
            _ => branch.parent.map_or(at, |parent| self.places[parent]),
        };
        let entry = node.item.entry.unwrap_or(Entry::Grow(origin));
        let cell = Mark::cell(format!("node:{key}"), room, size, node.item).bold(!is_stand_in).entering(entry);
        let is_folded = branch.hidden > 0 && branch.children.is_empty();
        canvas.add(if node.square { cell } else { cell.round(is_folded || is_stand_in) });
    }

    fn draw_branch(&self, canvas: &mut Canvas, key: &str, parent: usize, child: usize, label: &Item) {
        let (from, to) = (self.places[parent], self.places[child]);
        // The label sits in the first clearance below the parent.
        let mut knee = from.towards(to, self.level / 2.0 / (to.y - from.y));
        let along = (to - from) * (1.0 / (to - from).length());
        let size = (self.node * if self.style == Style::Trie { 0.52 } else { 0.4 }).max(15.0).round();
        // It stands off its branch, or on it where a flat branch leaves no room for that.
        let (lift, headroom) = (11.0 * along.x.abs(), (self.level - self.node - size) / 2.0);
        let is_on_branch = self.style == Style::Trie || (lift > headroom && along.y < 0.5);
        let aside = (if lift > headroom { 12.0 } else { 11.0 * along.y }).copysign(along.x);
        let mut label_at = if is_on_branch { knee } else { knee.shifted(aside, -lift.min(headroom)) };
        if self.style == Style::Trie {
            // Branches that fan out widely turn down above their labels, so that none runs through another's.
            let siblings = self.shown.branches[parent].children.len();
            if siblings > 4 || (siblings > 1 && (self.column < 56.0 || self.has_long_labels)) || along.y < 0.3 {
                label_at = Point::new(to.x, to.y - 0.8 * self.node - 2.0);
                knee = label_at.shifted(0.0, -0.35 * self.node);
            }
        }
        let is_active = !matches!(label.role, Role::Plain | Role::Quiet);
        let origin = Entry::Grow(from);
        let (thickness, role) = if is_active { (3.5, label.role) } else { (1.8, Role::Plain) };
        let line = Mark::line(format!("branch:{key}"), vec![from, knee, to], thickness, role);
        let line = line.entering(origin).lit(label.lit);
        canvas.add(if label.text.is_empty() { line.dashed() } else { line });
        if !label.text.is_empty() {
            let text = Mark::text(format!("label:{key}"), label_at, Anchor::Middle, size, label.text.clone());
            let text = text.within(self.column - 6.0).bold(true).entering(origin).linked(label.link);
            canvas.add(if is_on_branch { text.haloed() } else { text });
        }
    }

    /// Shows that the tree goes on above its top node, along `path`.
    pub fn draw_stem(&self, canvas: &mut Canvas, key: &str, path: Vec<Span>) {
        let top = self.places[0].shifted(0.0, -self.node / 2.0);
        canvas.add(Mark::line(key, vec![top.shifted(0.0, -14.0), top], 3.0, Role::Source).dashed());
        let beside = self.column / 2.0 + 8.0;
        let places = [(Anchor::Start, beside), (Anchor::End, -beside)];
        let (anchor, dx) = places[usize::from(top.x > canvas.view.width / 2.0)];
        let room = (if dx > 0.0 { canvas.view.width - top.x } else { top.x }) - beside - 8.0;
        canvas.place(Mark::text(format!("{key}-path"), top, anchor, 15.0, path).within(room), &[top.shifted(dx, 4.0)]);
    }

    /// Writes a note beside a node, if there is room.
    pub fn annotate(&self, canvas: &mut Canvas, node: usize, words: &str, role: Role) {
        let Some(at) = self.place_of(node) else { return };
        let note = Mark::label(format!("note:{node}"), at, Anchor::Middle, 16.0, words, role).haloed();
        let away = note.bounds().width() / 2.0 + self.node / 2.0;
        let places = [12.0, 28.0].map(|gap| [at.shifted(away + gap, 0.0), at.shifted(-away - gap, 0.0)]);
        canvas.place(note, places.as_flattened());
    }
}
