//! The TF-IDF table, filled in four steps, in which each cell can show its own arithmetic.

use std::{cmp::Reverse, collections::BTreeMap};

use super::{KMeans, corpus::Corpus, documents::draw_marker, scatter::Line};
use crate::{
    cluster::tfidf::Idf,
    message::{Message, Role, Span, Value, msg},
    scene::{Anchor, Canvas, Entry, Item, Mark, Rect, Row, Scene, Table, Topic, View, measure},
};

/// What the cells hold.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Filling {
    Counts,
    /// The counts still, beside each term's df and idf.
    Rarity,
    Products,
    Scaled,
}

/// The part of the table that is in view.
struct Corner {
    documents: Vec<usize>,
    terms: Vec<usize>,
}

impl Corner {
    /// The first documents that have terms, and the terms that most of them share.
    fn of(corpus: &Corpus, documents: usize, terms: usize) -> Self {
        let counts = &corpus.tfidf.counts;
        let documents: Vec<usize> =
            (0..corpus.len()).filter(|&document| !counts.rows[document].is_empty()).take(documents).collect();
        let mut holders: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for &document in &documents {
            counts.rows[document].iter().for_each(|entry| holders.entry(entry.column).or_default().push(document));
        }
        let mut shared: Vec<usize> = holders.keys().copied().collect();
        shared.sort_by_key(|term| Reverse((holders[term].len(), corpus.tfidf.frequencies[*term])));
        shared.truncate(terms);
        shared.sort_by_key(|term| holders[term][0]);
        Self { documents, terms: shared }
    }

    /// The cell with the highest count, which makes the best example.
    fn example(&self, corpus: &Corpus) -> (usize, usize) {
        let cells = self.terms.iter().flat_map(|&term| self.documents.iter().map(move |&document| (document, term)));
        cells.rev().max_by_key(|&(document, term)| corpus.tfidf.counts.get(document, term) as usize).unwrap_or_default()
    }
}

/// The corner that every stage has room for. The narration's example comes from it.
const SMALLEST_CORNER: (usize, usize) = (2, 4);

impl KMeans {
    pub(super) fn weigh(&self, corpus: &Corpus, offset: usize, view: &View) -> Scene {
        let filling = [Filling::Counts, Filling::Rarity, Filling::Products, Filling::Scaled][offset];
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let sum_band = area.take_bottom(canvas.sized(44.0, 56.0));
        let grid = Grid::new(&canvas, area, corpus);
        let example = grid.corner.example(corpus);
        let current = match view.focus {
            Some(Topic::Weight(document, term)) if document < corpus.len() && term < corpus.tfidf.terms.len() => {
                (document, term)
            }
            _ => example,
        };
        grid.draw(&mut canvas, corpus, filling, current);

        let size = canvas.sized(15.0, 21.0);
        let sum = view.lang.spans(&arithmetic(corpus, filling, current, "kmeans.sum"));
        let heading = msg!("kmeans.sum.heading", term = term_label(corpus, current.1), number = current.0 + 1);
        for (key, down, text) in [("sum-heading", 0.32, view.lang.spans(&heading)), ("sum", 0.8, sum)] {
            canvas.add(Mark::text(key, sum_band.at(0.5, down), Anchor::Middle, size, text).within(sum_band.width()));
        }
        let narration = arithmetic(corpus, filling, example, "kmeans.weigh");
        let document = self.pointed(view).unwrap_or(current.0);
        self.finish(canvas, &narration, Line::Vectors, corpus.document_table(view, document), None)
    }
}

fn term_label(corpus: &Corpus, term: usize) -> String {
    crate::text::glyph::excerpt(&corpus.tfidf.terms[term], 14)
}

/// The message for a filling, with every number that goes into one cell.
fn arithmetic(corpus: &Corpus, filling: Filling, (document, term): (usize, usize), family: &str) -> Message {
    let tfidf = &corpus.tfidf;
    let name = match filling {
        Filling::Counts => "tf",
        Filling::Rarity if corpus.formula == Idf::Smooth => "smooth",
        Filling::Rarity => "plain",
        Filling::Products => "product",
        Filling::Scaled if tfidf.lengths[document] == 0.0 => "weightless",
        Filling::Scaled => "scaled",
    };
    let count = tfidf.counts.get(document, term);
    msg!(
        format!("{family}.{name}"),
        term = term_label(corpus, term),
        number = document + 1,
        documents = corpus.len(),
        tf = count as usize,
        df = tfidf.frequencies[term],
        idf = Value::Fixed(tfidf.idf[term], 2),
        product = Value::Fixed(count * tfidf.idf[term], 2),
        length = Value::Fixed(tfidf.lengths[document], 2),
        weight = Value::Fixed(tfidf.vectors.get(document, term), 2),
    )
}

/// A row for each term, and a column for each document after those for df and idf.
struct Grid {
    corner: Corner,
    /// The heading of the first column of numbers.
    origin: Rect,
    size: f64,
}

impl Grid {
    fn new(canvas: &Canvas, area: Rect, corpus: &Corpus) -> Self {
        let (size, pitch, names) = (canvas.sized(14.0, 18.0), canvas.sized(27.0, 33.0), canvas.sized(80.0, 130.0));
        let width = measure::mono_width("0.00", size) + canvas.sized(9.0, 14.0);
        let columns = (((area.width() - names) / width) as usize).max(SMALLEST_CORNER.0 + 2);
        let corner = Corner::of(corpus, columns - 2, ((area.height() / pitch) as usize - 1).max(SMALLEST_CORNER.1));
        let used = Rect::around(
            area.centre(),
            names + width * (corner.documents.len() + 2) as f64,
            pitch * (corner.terms.len() + 1) as f64,
        );
        Self { corner, origin: Rect::sized(used.left + names, used.top, width, pitch), size }
    }

    /// Row 0 is the heading.
    fn cell(&self, column: usize, row: usize) -> Rect {
        let Rect { left, top, .. } = self.origin;
        let (width, height) = (self.origin.width(), self.origin.height());
        Rect::sized(left + column as f64 * width, top + row as f64 * height, width, height).inset(1.5, 1.5)
    }

    fn draw(&self, canvas: &mut Canvas, corpus: &Corpus, filling: Filling, current: (usize, usize)) {
        let (tfidf, lang) = (&corpus.tfidf, canvas.lang);
        let mut table = Table::headed(lang, "kmeans.table.grid");
        for (column, &document) in self.corner.documents.iter().enumerate() {
            let room = self.cell(column + 2, 0);
            let width = 14.0 + measure::mono_width(&(document + 1).to_string(), self.size - 1.0);
            if width <= room.width() {
                draw_marker(canvas, Rect::around(room.centre(), width, room.height()), self.size - 1.0, document);
            }
            table.columns.push((document + 1).to_string());
        }
        for (column, heading) in table.columns[1..3].iter().enumerate().filter(|_| filling > Filling::Counts) {
            canvas.add(Mark::label(
                format!("heading:{column}"),
                self.cell(column, 0).centre(),
                Anchor::Middle,
                self.size,
                heading,
                Role::Quiet,
            ));
        }

        for (row, &term) in (1..).zip(&self.corner.terms) {
            let role = if term == current.1 { Role::Source } else { Role::Plain };
            // The names stand beside the counts until df and idf come between them.
            let beside = self.cell(if filling == Filling::Counts { 2 } else { 0 }, row).at(0.0, 0.5).shifted(-6.0, 0.0);
            let name = Mark::text(
                format!("term:{term}"),
                beside,
                Anchor::End,
                self.size,
                vec![Span::mono(term_label(corpus, term), role)],
            );
            canvas.add(name.bold(term == current.1).within(canvas.sized(74.0, 124.0)));
            let mut cells =
                vec![tfidf.terms[term].clone(), tfidf.frequencies[term].to_string(), lang.fixed(tfidf.idf[term], 2)];
            for (column, number) in cells[1..].iter().enumerate().filter(|_| filling > Filling::Counts) {
                let (at, text) = (self.cell(column, row).centre(), vec![Span::mono(number, role)]);
                let mark = Mark::text(format!("rarity:{term}.{column}"), at, Anchor::Middle, self.size, text);
                canvas.add(mark.within(self.origin.width() - 3.0).entering(Entry::Grow(at)));
            }
            for (column, &document) in (2..).zip(&self.corner.documents) {
                cells.push(self.draw_cell(
                    canvas,
                    corpus,
                    filling,
                    (document, term),
                    (column, row),
                    current == (document, term),
                ));
            }
            table.rows.push(Row::new(cells, Role::Plain, None));
        }
        canvas.describe(table);
    }

    /// Draws one cell, and returns its number.
    fn draw_cell(
        &self,
        canvas: &mut Canvas,
        corpus: &Corpus,
        filling: Filling,
        (document, term): (usize, usize),
        (column, row): (usize, usize),
        is_current: bool,
    ) -> String {
        let (tfidf, lang, room) = (&corpus.tfidf, canvas.lang, self.cell(column, row));
        let count = tfidf.counts.get(document, term);
        let (generation, number, entry) = match filling {
            _ if count == 0.0 => (0, "0".to_owned(), Entry::Fade),
            Filling::Counts | Filling::Rarity => (0, lang.rounded(count, 0), Entry::Grow(room.centre())),
            Filling::Products => (
                1,
                lang.fixed(count * tfidf.idf[term], if count < 2.0 { 2 } else { 1 }),
                Entry::Fly(self.cell(1, row).centre()),
            ),
            Filling::Scaled => (2, lang.fixed(tfidf.vectors.get(document, term), 2), Entry::Grow(room.centre())),
        };
        let role = if is_current {
            Role::Now
        } else if count == 0.0 {
            Role::Quiet
        } else {
            Role::Plain
        };
        let item = Item::new(if count == 0.0 { "·" } else { &number }, role, Topic::Weight(document, term).link());
        canvas.add(Mark::cell(format!("weight{generation}:{document}.{term}"), room, self.size, item).entering(entry));
        number
    }
}
