//! Decides how much of a forest to show: the nodes of the action first, then those nearest to them.

use std::collections::VecDeque;

use super::slots::Slot;

pub struct Branch {
    /// The lesson's own number for the node, or the stand-in for some siblings that are not shown.
    pub slot: Slot,
    pub parent: Option<usize>,
    pub depth: usize,
    /// The branches below it, from left to right. Empty for a leaf or a folded node.
    pub children: Vec<usize>,
    /// How many of its children are not shown.
    pub hidden: usize,
    /// All of its children, each with its branch once it has one.
    candidates: Vec<(usize, Option<usize>)>,
}

/// The part of a forest that is shown. Each branch with nothing below it takes one column.
pub struct Unfolded {
    /// The roots first, and every branch after its parent.
    pub branches: Vec<Branch>,
    pub columns: usize,
}

pub struct Forest<'a> {
    pub roots: &'a [Slot],
    pub children: &'a dyn Fn(usize) -> Vec<usize>,
    /// The nodes to show if at all possible, each after its parent. The last is the centre of attention.
    pub action: &'a [usize],
}

impl Forest<'_> {
    pub fn unfold(&self, columns: usize, levels: usize) -> Unfolded {
        let mut shown = Unfolded { branches: Vec::new(), columns: self.roots.len() };
        self.roots.iter().for_each(|&root| shown.push(self, root, None));
        let may_open = |shown: &Unfolded, index: usize| {
            let branch = &shown.branches[index];
            branch.hidden > 0 && branch.depth + 1 < levels && shown.columns + usize::from(branch.hidden > 1) <= columns
        };

        for &node in self.action {
            let parent = shown.branches.iter().position(|branch| branch.candidates.contains(&(node, None)));
            if let Some(parent) = parent.filter(|&parent| may_open(&shown, parent)) {
                shown.reveal(self, parent, Some(node));
            }
        }

        // The rest take turns, one child at a time, and the action goes first.
        let of_action = self.action.iter().rev().filter_map(|&node| shown.index_of(node));
        let mut turns: VecDeque<usize> = of_action.chain(0..shown.branches.len()).collect();
        while let Some(index) = turns.pop_front() {
            if may_open(&shown, index) {
                let known = shown.branches.len();
                shown.reveal(self, index, None);
                turns.push_back(index);
                turns.extend(known..shown.branches.len());
            }
        }
        shown.close(self);
        shown
    }
}

impl Unfolded {
    pub fn index_of(&self, node: usize) -> Option<usize> {
        self.branches.iter().position(|branch| branch.slot == Slot::Shown(node))
    }

    fn push(&mut self, forest: &Forest, slot: Slot, parent: Option<usize>) {
        let children = if let Slot::Shown(node) = slot { (forest.children)(node) } else { Vec::new() };
        let depth = parent.map_or(0, |parent| self.branches[parent].depth + 1);
        let candidates = children.iter().map(|&child| (child, None)).collect();
        self.branches.push(Branch { slot, parent, depth, children: Vec::new(), hidden: children.len(), candidates });
    }

    /// Shows the given child, or else the first hidden one.
    fn reveal(&mut self, forest: &Forest, parent: usize, child: Option<usize>) {
        let next = self.branches.len();
        let branch = &mut self.branches[parent];
        let mut hidden = branch.candidates.iter_mut().filter(|(_, shown)| shown.is_none());
        let Some((node, shown)) = hidden.find(|(node, _)| child.is_none_or(|child| child == *node)) else { return };
        *shown = Some(next);
        let node = *node;
        branch.hidden -= 1;
        let hidden = branch.hidden;
        self.columns += usize::from(hidden > 0);
        self.push(forest, Slot::Shown(node), Some(parent));
        // A last child takes no more room than its stand-in would.
        if hidden == 1 {
            self.reveal(forest, parent, None);
        }
    }

    /// Puts each branch's children in order, with one stand-in for those that stay hidden.
    fn close(&mut self, forest: &Forest) {
        for index in 0..self.branches.len() {
            let branch = &self.branches[index];
            let mut children: Vec<usize> = branch.candidates.iter().filter_map(|&(_, shown)| shown).collect();
            if branch.hidden > 0 && !children.is_empty() {
                children.push(self.branches.len());
                self.push(forest, Slot::Gap(branch.hidden), Some(index));
            }
            self.branches[index].children = children;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Node n has the children 10n + 1 to 10n + 9.
    fn unfold(action: &[usize], columns: usize) -> Unfolded {
        let children = |node: usize| (1..10).map(|digit| 10 * node + digit).collect();
        Forest { roots: &[Slot::Shown(0)], children: &children, action }.unfold(columns, 4)
    }

    #[test]
    fn the_action_is_shown_and_the_rest_is_counted() {
        let shown = unfold(&[7, 75, 753], 4);
        let slots: Vec<Slot> = shown.branches.iter().map(|branch| branch.slot).collect();
        assert_eq!(slots[..4], [0, 7, 75, 753].map(Slot::Shown));
        assert_eq!(slots[4..], [Slot::Gap(8); 3]);
    }

    #[test]
    fn the_columns_are_used_up_and_never_exceeded() {
        for columns in 1..40 {
            let shown = unfold(&[7, 75, 753], columns);
            assert_eq!(shown.branches.iter().filter(|branch| branch.children.is_empty()).count(), columns);
            assert!(shown.branches.iter().all(|branch| branch.depth < 4));
        }
    }
}
