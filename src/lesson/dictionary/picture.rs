//! Draws the trie around the walk. In a compact trie, a chain of only children goes by its first node.

use super::{Dictionary, Moment};
use crate::{
    codec::lz78::ROOT,
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Item, Point, Rect, Topic,
        figure::{
            slots::Slot,
            tree::{Frame, Node, Style, Tree},
            unfold::Forest,
        },
    },
};

/// The most characters of a label of several symbols, or of a word.
const LABEL: usize = 7;

pub struct Drawn {
    tree: Tree,
    /// The drawn node at each depth of the walk.
    walk: Vec<usize>,
}

impl Drawn {
    pub fn place_of(&self, depth: usize) -> Option<Point> {
        self.tree.place_of(self.walk[depth.min(self.walk.len() - 1)])
    }

    /// Writes a note beside the walk's end.
    pub fn annotate(&self, canvas: &mut Canvas, note: &Message) {
        self.tree.annotate(canvas, self.walk[self.walk.len() - 1], &canvas.lang.say(note), Role::Now);
    }
}

/// As many parts of a chain as fit in a label, up to the one at `spot` and then past it.
fn fitted(chain: &[usize], spot: usize, joint: &str, part: &dyn Fn(usize) -> Span) -> Vec<Span> {
    let length = |range: std::ops::RangeInclusive<usize>| {
        let dots = usize::from(*range.start() > 0) + usize::from(range.end() + 1 < chain.len());
        chain[range].iter().map(|&node| part(node).text.chars().count() + joint.len()).sum::<usize>() - joint.len()
            + dots
    };
    let first = (spot.saturating_sub(LABEL)..spot).find(|&first| length(first..=spot) <= LABEL).unwrap_or(spot);
    let last = (spot..chain.len().min(spot + LABEL)).rfind(|&last| length(first..=last) <= LABEL).unwrap_or(spot);
    let quiet = |text: &str| Span::mono(text, Role::Quiet);
    let parts = chain[first..=last].iter().flat_map(|&node| [quiet(joint), part(node)]).skip(1);
    let [before, after] = [first > 0, last + 1 < chain.len()].map(|goes_on| goes_on.then(|| quiet("…")));
    before.into_iter().chain(parts).chain(after).filter(|span| !span.text.is_empty()).collect()
}

impl Dictionary {
    /// The only child that a node shares its drawn node with.
    fn next_in_chain(&self, node: usize, newest: usize) -> Option<usize> {
        match self.trie.children(node, newest) {
            &[only] if self.is_compact && node != ROOT => Some(only as usize),
            _ => None,
        }
    }

    pub(super) fn draw_trie(&self, canvas: &mut Canvas, mut area: Rect, moment: &Moment) -> Drawn {
        let (path, newest, view) = (self.trie.path(moment.node), moment.newest, canvas.view);
        let alphabet = &self.course.coded.text.alphabet;
        let chain = |first: usize| {
            std::iter::successors(Some(first), |&node| self.next_in_chain(node, newest)).collect::<Vec<_>>()
        };
        let mut walk = path.clone();
        for depth in (1..path.len()).filter(|&depth| self.next_in_chain(path[depth - 1], newest).is_some()) {
            walk[depth] = walk[depth - 1];
        }
        let mut action = walk.clone();
        action.dedup();

        let digits = self.index(newest).len();
        let has_long_labels = self.is_compact || alphabet.unit.is_words();
        let widest = "0".repeat(if has_long_labels { LABEL.max(digits + 2) } else { digits + usize::from(digits > 1) });
        if Frame::new(area, Style::Trie, &widest).end_of(&action, 0).len() < action.len() {
            area.take_top(10.0);
        }
        let frame = Frame::new(area, Style::Trie, &widest);
        let in_view = frame.end_of(&action, 0);
        let children = |first| {
            let chain = chain(first);
            self.trie.children(chain[chain.len() - 1], newest).iter().map(|&child| child as usize).collect()
        };
        let tree =
            frame.lay_out(&Forest { roots: &[Slot::Shown(in_view[0])], children: &children, action: in_view }, 3);

        let pointed = match view.focus {
            Some(Topic::Token(token)) if token + self.first_added <= newest => self.trie.path(token + self.first_added),
            _ => Vec::new(),
        };
        let role = |node: usize| match path.get(self.trie.depth(node)) == Some(&node) {
            true if moment.grown && node == moment.node => Role::Now,
            true => Role::Source,
            false => Role::Plain,
        };
        let symbol = |node: usize| match node {
            ROOT => Span::default(),
            _ if moment.is_pending && node == newest => Span::mono("?", Role::Now),
            _ => Span::mono(alphabet.glyph_within(self.trie.symbol(node), LABEL), role(node)),
        };
        tree.draw(canvas, walk.last().copied(), &|first| {
            let chain = chain(first);
            let spot = chain.iter().rposition(|&node| role(node) != Role::Plain).unwrap_or(0);
            let link = chain[spot]
                .checked_sub(self.first_added)
                .map(|token| self.course.link(token, moment.written.is_some()));
            let indices = fitted(&chain, spot, ",", &|node| Span::mono(self.index(node), role(node)));
            Node {
                item: Item { text: indices, role: role(chain[spot]), link, ..Item::default() },
                branch: Item {
                    text: fitted(&chain, spot, if alphabet.unit.is_words() { " " } else { "" }, &symbol),
                    role: role(first),
                    lit: pointed.contains(&first),
                    ..Item::default()
                },
                ..Node::default()
            }
        });
        if in_view.len() < action.len() {
            let above = alphabet.phrase(&self.trie.phrase(self.trie.parent(in_view[1])), 12);
            tree.draw_stem(canvas, "stem", view.lang.spans(&msg!("note.above", path = above)));
        }
        Drawn { tree, walk }
    }
}
