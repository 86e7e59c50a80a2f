//! The first steps: the introduction, and the documents with their words or the typed points.

use super::{
    KIND, KMeans,
    corpus::Corpus,
    scatter::{self, Line},
};
use crate::{
    lesson::intro,
    message::{Role, Span, msg},
    scene::{Anchor, Canvas, Entry, Form, Mark, Rect, Row, Scene, Table, Topic, View, measure},
    text::terms::words,
};

impl KMeans {
    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        intro::draw(&mut canvas, area, KIND.name);
        let table =
            self.corpus.as_ref().map_or_else(|| self.points_table(view, None), |corpus| documents_table(view, corpus));
        let narration = msg!("kmeans.opening", many = self.many(self.points.len()), k = self.k()).then(msg!("begin"));
        self.finish(canvas, &narration, Line::Vectors, table, None)
    }

    pub(super) fn list_points(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let scatter = self.scatter(scatter::areas(&canvas).0);
        scatter.draw_dots(&mut canvas, &|_| Role::Plain);
        self.label_points(&mut canvas, &scatter, None);
        let narration = msg!("kmeans.typed", many = self.many(self.points.len()));
        self.editable(
            self.finish(canvas, &narration, Line::Vectors, self.points_table(view, None), None),
            &scatter,
            Vec::new(),
        )
    }

    /// The documents, one to a line. Under `terms_only` the rest falls away and the terms close up.
    pub(super) fn list_documents(&self, corpus: &Corpus, terms_only: bool, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let (size, pitch) = (canvas.sized(14.0, 19.0), canvas.sized(23.0, 29.0));
        let room = (area.height() / pitch) as usize;
        let listed = if corpus.len() <= room { corpus.len() } else { room - 1 };
        area = Rect::around(area.centre(), area.width(), pitch * corpus.len().min(room) as f64);
        for document in 0..listed {
            draw_document(&mut canvas, area.take_top(pitch), size, corpus, document, terms_only);
        }
        if listed < corpus.len() {
            canvas.caption(
                "more",
                area,
                &view.lang.say(&msg!("kmeans.note.more", many = self.many(corpus.len() - listed))),
            );
        }
        canvas.describe(documents_table(view, corpus));

        let terms = corpus.tfidf.terms.len();
        let narration = match corpus.stop_words.lang {
            _ if !terms_only => msg!("kmeans.split", unit = corpus.documents.unit(), many = self.many(corpus.len())),
            Some(lang) => {
                msg!("kmeans.terms.stop", language = msg!(format!("kmeans.language.{}", lang.code())), terms = terms)
            }
            None => msg!("kmeans.terms", terms = terms),
        };
        self.finish(canvas, &narration, Line::Vectors, documents_table(view, corpus), None)
    }
}

pub fn documents_table(view: &View, corpus: &Corpus) -> Table {
    Table::headed(view.lang, "kmeans.table.documents").filled(view, corpus.len(), 0, &|document| {
        let text = corpus.excerpt(document, if view.whole_tables { usize::MAX } else { 24 });
        Row::new(vec![(document + 1).to_string(), text], Role::Plain, Topic::Document(document).link())
    })
}

/// The dot and the number that stand for a document in every figure.
pub fn draw_marker(canvas: &mut Canvas, room: Rect, size: f64, document: usize) {
    let link = Topic::Document(document).link();
    let dot = Mark::new(
        format!("point:{document}"),
        Form::Dot { hollow: false },
        vec![room.at(0.0, 0.5).shifted(5.0, 0.0)],
        5.0,
        Role::Plain,
    );
    canvas.add(dot.linked(link));
    let number = vec![Span::mono((document + 1).to_string(), Role::Quiet)];
    canvas.add(
        Mark::text(format!("number:{document}"), room.at(0.0, 0.5).shifted(14.0, 0.0), Anchor::Start, size, number)
            .linked(link),
    );
}

fn draw_document(canvas: &mut Canvas, mut line: Rect, size: f64, corpus: &Corpus, document: usize, terms_only: bool) {
    draw_marker(canvas, line.take_left(28.0 + measure::mono_width("00", size)), size, document);
    let text = corpus.excerpt(document, 200);
    let words = words(&text);
    for (index, word) in words.iter().enumerate() {
        // A word takes with it the punctuation up to the next.
        let with_rest =
            if index == 0 { 0 } else { word.start }..words.get(index + 1).map_or(text.len(), |next| next.start);
        let span = match corpus.term(&text[word.clone()]) {
            _ if !terms_only => Span::mono(&text[with_rest], Role::Plain),
            Some(term) => Span::mono(format!("{}  ", corpus.tfidf.terms[term]), Role::Source),
            None => continue,
        };
        let width = measure::mono_width(&span.text, size);
        let fits = width + size <= line.width();
        let span =
            if fits { Span { text: span.text.trim_end().to_owned(), ..span } } else { Span::mono("…", Role::Quiet) };
        let mark = Mark::text(
            format!("word:{document}.{index}"),
            line.take_left(width).at(0.0, 0.5),
            Anchor::Start,
            size,
            vec![span],
        );
        let origin = mark.points[0];
        canvas.add(mark.entering(Entry::Grow(origin)).linked(Topic::Document(document).link()));
        if !fits {
            break;
        }
    }
}
