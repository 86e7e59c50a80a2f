//! LZ78 on a compact trie, in which a chain of only children is one node with a string for its label.
//!
//! It finds the same phrases as the plain trie. Each symbol of a label keeps its own phrase's index.

use rustc_hash::FxHashMap;

use super::{ROOT, Token};
use crate::text::symbols::Symbol;

/// What a new phrase does to the trie. Its number is how many nodes that adds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The label of a childless node gets one more symbol.
    Extend,
    AddChild,
    /// The text departs from a label, which is cut in two there, and the upper part gets a child.
    Split,
}

#[derive(Default)]
struct Node {
    /// Each symbol, with the index of the phrase that ends on it.
    label: Vec<(Symbol, usize)>,
    has_children: bool,
}

/// The tokens, and the change that each made. A last token with no symbol makes none.
pub fn tokenize(text: &[Symbol]) -> (Vec<Token>, Vec<Change>) {
    let mut nodes = vec![Node { label: Vec::new(), has_children: true }];
    // A child is found by the phrase that its parent's label ends on, which no split changes.
    let mut children: FxHashMap<(usize, Symbol), usize> = FxHashMap::default();
    let (mut tokens, mut changes) = (Vec::new(), Vec::new());
    let (mut node, mut matched, mut index) = (ROOT, 0, ROOT);
    for &symbol in text {
        if matched == nodes[node].label.len()
            && let Some(&child) = children.get(&(index, symbol))
        {
            (node, matched) = (child, 0);
        }
        if let Some(&(_, phrase)) = nodes[node].label.get(matched).filter(|(own, _)| *own == symbol) {
            (matched, index) = (matched + 1, phrase);
            continue;
        }

        tokens.push(Token { index, symbol: Some(symbol) });
        let phrase = (symbol, tokens.len());
        let rest = nodes[node].label.split_off(matched);
        let change = match nodes[node].has_children {
            _ if !rest.is_empty() => Change::Split,
            true => Change::AddChild,
            false => Change::Extend,
        };
        if change == Change::Extend {
            nodes[node].label.push(phrase);
        } else {
            let has_children = std::mem::replace(&mut nodes[node].has_children, true);
            let parts = [Node { label: rest, has_children }, Node { label: vec![phrase], has_children: false }];
            for child in parts.into_iter().filter(|part| !part.label.is_empty()) {
                children.insert((index, child.label[0].0), nodes.len());
                nodes.push(child);
            }
        }
        changes.push(change);
        (node, matched, index) = (ROOT, 0, ROOT);
    }
    if index != ROOT {
        tokens.push(Token { index, symbol: None });
    }
    (tokens, changes)
}
