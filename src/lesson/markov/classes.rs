//! How states and classes are named, drawn and listed in every phase.

use super::Markov;
use crate::{
    message::{Lang, Role, Span, Value},
    model::markov::{Counts, Pooling},
    scene::{
        Canvas, Item, Rect, Row, Table, Topic, View,
        figure::{
            cards::Column,
            ledger::{Ledger, Line},
        },
    },
    text::symbols::Symbol,
};

/// The most columns that a card has.
const COLUMNS: usize = 5;

impl Markov {
    /// A state, or the end of one with a dot for each symbol that does not matter.
    pub(super) fn name(&self, context: &[Symbol]) -> String {
        let (alphabet, order) = (&self.text().alphabet, self.options.order);
        let dots =
            if order > 4 && context.len() < order { "…".to_owned() } else { "·".repeat(order - context.len()) };
        let name = dots + &alphabet.phrase(context, 12);
        if name.is_empty() { "·".to_owned() } else { name }
    }

    /// The last `depth` symbols of a state.
    pub(super) fn ending(&self, state: usize, depth: usize) -> String {
        self.name(&self.fit.chain.states[state].symbols[self.options.order - depth..])
    }

    /// The symbols that get a column: all of a small alphabet, or else the commonest in `counts`.
    pub(super) fn symbols_to_show(&self, counts: &Counts) -> Vec<Symbol> {
        if self.fit.chain.symbols <= COLUMNS {
            return (0..self.fit.chain.symbols as Symbol).collect();
        }
        let most = if self.text().alphabet.unit.is_words() { 2 } else { 3 + usize::from(counts.0.len() == 4) };
        let mut symbols: Vec<Symbol> = counts.ranked().into_iter().take(most).map(|cell| cell.0).collect();
        symbols.sort_unstable();
        symbols
    }

    /// Each of `symbols` with its count, and then all the others together. A column is full at `scale`.
    pub(super) fn columns(
        &self,
        counts: &Counts,
        symbols: &[Symbol],
        scale: u32,
        figure: &dyn Fn(u32) -> String,
    ) -> Vec<Column> {
        let column = |key, label, count: u32| Column {
            key,
            label,
            share: f64::from(count) / f64::from(scale.max(1)),
            figure: figure(count),
            role: Role::Quiet,
        };
        let rest = counts.total() - symbols.iter().map(|&symbol| counts.of(symbol)).sum::<u32>();
        let own = symbols
            .iter()
            .map(|&symbol| column(symbol as usize, self.text().alphabet.glyph(symbol), counts.of(symbol)));
        own.chain((rest > 0).then(|| column(usize::MAX, "…".to_owned(), rest))).collect()
    }

    /// Columns of chances, with each in percent.
    pub(super) fn chances(&self, counts: &Counts, symbols: &[Symbol]) -> Vec<Column> {
        let percent = |count| format!("{:.0}", 100.0 * f64::from(count) / f64::from(counts.total()));
        self.columns(counts, symbols, counts.total(), &percent)
    }

    /// What comes next, commonest first: `e 12, a 7`.
    pub(super) fn spell_counts(&self, counts: &Counts, view: &View) -> String {
        let most = if view.whole_tables { usize::MAX } else { 4 };
        let cells = if self.fit.chain.symbols <= most.min(COLUMNS) { counts.0.clone() } else { counts.ranked() };
        let cell =
            |&(symbol, count): &(Symbol, u32)| format!("{}:{count}", self.course.coded.glyph_in_table(symbol, view));
        cells
            .iter()
            .take(most)
            .map(cell)
            .chain((cells.len() > most).then(|| "…".to_owned()))
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// Each class's contexts.
    fn contexts(&self, pooling: Pooling) -> Vec<Vec<Vec<Symbol>>> {
        let model = self.fit.model(pooling);
        let mut contexts = vec![Vec::new(); model.classes.len()];
        model.contexts().into_iter().for_each(|(context, class)| contexts[class].push(context));
        contexts
    }

    pub(super) fn class_table(&self, pooling: Pooling, current: Option<usize>, view: &View) -> Table {
        let classes = &self.fit.model(pooling).classes;
        Table::headed(view.lang, "markov.table.classes").filled(view, classes.len(), current.unwrap_or(0), &|class| {
            let cells = vec![view.lang.whole(class + 1), self.spell_counts(&classes[class], view)];
            Row::new(
                cells,
                if current == Some(class) { Role::Source } else { Role::Plain },
                Topic::Cluster(class).link(),
            )
        })
    }

    /// Lists the classes with their contexts. For a known source, each is set against the true ones.
    pub(super) fn draw_classes(&self, canvas: &mut Canvas, area: Rect, pooling: Pooling, truth: Option<&[Vec<usize>]>) {
        let (lang, contexts, model): (Lang, _, _) = (canvas.lang, self.contexts(pooling), self.fit.model(pooling));
        let line = |class: usize| {
            let second = match truth {
                Some(truth) => truth[class].iter().map(|row| lang.whole(row + 1)).collect::<Vec<_>>().join("+"),
                None => lang.value(&Value::Whole(model.classes[class].total().into())),
            };
            let cells = vec![Span::mono(lang.whole(class + 1), Role::Plain), Span::mono(second, Role::Plain)];
            Line { key: class, cells, chips: contexts[class].len(), spot: 0 }
        };
        let chip = |class: usize, index: usize| {
            let item = Item::new(self.name(&contexts[class][index]), Role::Source, Topic::Cluster(class).link());
            (format!("context:{class}.{index}"), item)
        };
        let heading = if truth.is_some() { "figure.truth" } else { "figure.classes" };
        Ledger { heading, count: contexts.len(), current: (0, false), line: &line, chip: &chip }.draw(canvas, area);
    }

    /// For each class of the minimal partition, the true classes of its states.
    pub(super) fn true_classes(&self) -> Option<Vec<Vec<usize>>> {
        let digit = |symbol| usize::from(self.text().alphabet.spelling(symbol)[0] - b'0');
        self.origin.source()?.classes_in(&self.fit.chain, self.fit.model(Pooling::Minimal), &digit)
    }
}
