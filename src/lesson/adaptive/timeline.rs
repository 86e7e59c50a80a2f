//! The tree at any moment. Copies are kept at intervals, and the symbols since the nearest are replayed.

use crate::{
    codec::adaptive::{Event, Tree},
    text::symbols::Symbol,
};

/// What happens for one symbol.
#[derive(Clone, Copy)]
pub struct Note {
    pub is_new: bool,
    pub code_length: u8,
    /// How many changes of shape its update makes.
    pub events: u8,
}

pub struct Timeline {
    pub notes: Vec<Note>,
    /// Positions, each with the tree before its symbol.
    copies: Vec<(usize, Tree)>,
}

impl Timeline {
    pub fn new(symbols: &[Symbol]) -> Self {
        let (mut tree, mut notes) = (Tree::default(), Vec::with_capacity(symbols.len()));
        let mut copies = vec![(0, tree.clone())];
        for (position, &symbol) in symbols.iter().enumerate() {
            // A larger tree is copied less often, so the copies take less room than the text.
            if position - copies[copies.len() - 1].0 > 256 + 4 * tree.nodes.len() {
                copies.push((position, tree.clone()));
            }
            let mut note = Note {
                is_new: !tree.knows(symbol),
                code_length: tree.code(tree.leaf_for(symbol)).len() as u8,
                events: 0,
            };
            tree.update(symbol, &mut |_, _| note.events += 1);
            notes.push(note);
        }
        Self { notes, copies }
    }

    /// The tree before the symbol at `position` (offset 0), at each event of its update, and then after it.
    pub fn at(&self, symbols: &[Symbol], position: usize, offset: usize) -> (Tree, Option<Event>) {
        let (from, copy) = &self.copies[self.copies.partition_point(|(at, _)| *at <= position) - 1];
        let mut tree = copy.clone();
        symbols[*from..position].iter().for_each(|&symbol| tree.update(symbol, &mut |_, _| {}));
        let (mut seen, mut wanted) = (0, None);
        if offset > 0 {
            tree.update(symbols[position], &mut |tree, event| {
                seen += 1;
                wanted = wanted.take().or((seen == offset).then(|| (tree.clone(), Some(event))));
            });
        }
        wanted.unwrap_or((tree, None))
    }
}
