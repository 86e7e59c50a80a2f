//! The context tree is pruned from the bottom up.

use super::Markov;
use crate::{
    lesson::phases::Runs,
    message::{Message, Role, Span, Value, msg},
    model::markov::{Fit, Pooling},
    scene::{
        Canvas, Item, Panel, Pseudocode, Row, Scene, Table, Topic, View,
        figure::{
            slots::Slot,
            tree::{Frame, Node, Style},
            unfold::Forest,
        },
    },
    text::glyph::excerpt,
};

/// A context with children has a step to weigh them, and another if they go. An only child just goes.
pub fn steps(Fit { tree, .. }: &Fit) -> Runs {
    Runs::new(
        0,
        tree.0.iter().map(|context| {
            usize::from(context.leaves_below > 1) + usize::from(context.leaves_below > 0 && !context.is_split)
        }),
    )
}

impl Markov {
    /// The first step shows the whole tree, and the last what is left of it.
    pub(super) fn prune(&self, offset: usize, view: &View) -> Scene {
        let (contexts, root, lang) = (&self.fit.tree.0, self.fit.tree.root(), view.lang);
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        let code = |line| Pseudocode::new(lang, "markov.prune.code", line);
        if offset > self.pruning.end() {
            self.draw_classes(&mut canvas, area, Pooling::Tree, None);
            let [leaves, classes] =
                [Pooling::Tree, Pooling::Minimal].map(|pooling| self.fit.model(pooling).classes.len());
            let narration = msg!("markov.prune.done", leaves = leaves, classes = classes);
            return Scene::new(
                canvas,
                &narration,
                code(4),
                vec![Panel::Table(self.class_table(Pooling::Tree, None, view))],
            );
        }
        let current = offset.checked_sub(1).and_then(|place| self.pruning.locate(place)).map(|(context, _)| context);
        let is_cut = |node: usize| !contexts[node].is_split && offset >= self.pruning.start(node + 1);
        let children = |node: usize| if is_cut(node) { Vec::new() } else { contexts[node].children.clone() };
        // A context's descendants come just before it.
        let towards = |node: &usize| {
            contexts[*node].children.iter().copied().find(|&child| Some(*node) != current && Some(child) >= current)
        };
        let path: Vec<usize> =
            std::iter::successors(Some(root), towards).take(if current.is_some() { usize::MAX } else { 1 }).collect();

        let name = |node: usize| self.ending(contexts[node].states.start, contexts[node].depth);
        let frame = Frame::new(area, Style::Trie, &"0".repeat(name(0).chars().count().min(9)));
        let action = frame.end_of(&path, 1);
        let tree = frame
            .lay_out(&Forest { roots: &[Slot::Shown(action[0])], children: &children, action }, self.options.order + 1);
        tree.draw(&mut canvas, current, &|node| {
            let (context, is_weighed) =
                (&contexts[node], current.is_some_and(|current| contexts[current].children.contains(&node)));
            let role = if current == Some(node) {
                Role::Now
            } else if is_weighed {
                Role::Source
            } else {
                Role::Plain
            };
            let steps = self.pruning.range(node);
            let link =
                Topic::Node(node).at_step(self.first_of("prune") + if steps.is_empty() { 0 } else { 1 + steps.start });
            let older = self.fit.chain.states[context.states.start].symbols.get(self.options.order - context.depth);
            let label = older.map(|&symbol| Span::mono(self.text().alphabet.glyph(symbol), Role::Quiet));
            Node {
                item: Item::new(name(node), role, link),
                square: children(node).is_empty(),
                caption: String::new(),
                branch: Item {
                    text: label.into_iter().collect(),
                    role: if is_weighed { role } else { Role::Plain },
                    ..Item::default()
                },
            }
        });

        let (line, narration) = current
            .map_or((0, msg!("markov.prune.start")), |node| self.narrate_pruning(node, &name(node), is_cut(node)));
        let shown: Vec<usize> =
            current.into_iter().chain(contexts[current.unwrap_or(root)].children.iter().copied()).collect();
        let table = Table::headed(lang, "markov.table.contexts").filled(view, shown.len(), 0, &|row| {
            let counts = self.fit.chain.pooled(contexts[shown[row]].states.clone());
            let role = if current == Some(shown[row]) { Role::Now } else { Role::Plain };
            Row::new(vec![name(shown[row]), self.spell_counts(&counts, view)], role, Topic::Node(shown[row]).link())
        });
        Scene::new(canvas, &narration, code(line), vec![Panel::Table(table)])
    }

    fn narrate_pruning(&self, node: usize, name: &str, is_cut: bool) -> (usize, Message) {
        let context = &self.fit.tree.0[node];
        let (line, key) = match context.leaves_below {
            1 => (3, "markov.prune.only"),
            _ if is_cut => (3, "markov.prune.cut"),
            _ if context.is_split => (2, "markov.prune.keep"),
            _ => (2, "markov.prune.weigh"),
        };
        let cost = Value::measure((context.leaves_below - 1) as f64 * self.fit.chain.penalty());
        (
            line,
            msg!(
                key,
                context = excerpt(name, 16),
                leaves = context.leaves_below,
                gain = Value::measure(context.gain),
                cost = cost
            ),
        )
    }
}
