//! The documents fall on the first principal component, and then spread along the second.

use super::{
    KMeans,
    corpus::Corpus,
    scatter::{self, Line, Scatter},
};
use crate::{
    cluster::sparse::largest,
    message::{Role, Span, Value, msg},
    scene::{Anchor, Canvas, Entry, Form, Mark, Rect, Row, Scene, Table, View},
    text::{glyph::excerpt, points::Xy},
};

/// The terms that pull hardest towards one end of a component.
fn top_terms(corpus: &Corpus, axis: usize, sign: f64, most: usize) -> Vec<usize> {
    largest(&corpus.projection.components[axis].loadings.iter().map(|loading| sign * loading).collect::<Vec<_>>(), most)
}

/// The share of the variance that some components hold. Each is rounded first, so that they are seen to add up.
fn variance(corpus: &Corpus, axes: &[usize]) -> Value {
    let places = if corpus.projection.components[0].share < 0.02 { 2 } else { 1 };
    let scale = libm::exp10(places as f64);
    let rounded = |&axis: &usize| (100.0 * scale * corpus.projection.components[axis].share).round() / scale;
    msg!("percent", number = Value::Rounded(axes.iter().map(rounded).sum::<f64>().min(100.0), places)).into()
}

fn names(corpus: &Corpus, terms: &[usize], separator: &str) -> String {
    terms.iter().map(|&term| excerpt(&corpus.tfidf.terms[term], 14)).collect::<Vec<_>>().join(separator)
}

impl KMeans {
    pub(super) fn project(&self, corpus: &Corpus, axis: usize, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let (area, band) = scatter::areas(&canvas);
        let on_one_axis: Vec<Xy> = self.points.iter().map(|&[x, _]| [x, 0.0]).collect();
        let scatter = Scatter::new(self.scatter(area).plot, if axis == 0 { &on_one_axis } else { &self.points });
        scatter.draw_dots(&mut canvas, &|_| Role::Plain);
        for drawn in (0..=axis).rev() {
            draw_axis(&mut canvas, corpus, &scatter, band, drawn, if drawn == axis { Role::Now } else { Role::Source });
        }
        self.label_points(&mut canvas, &scatter, None);

        let components = &corpus.projection.components;
        let [towards, away] = [1.0, -1.0].map(|sign| top_terms(corpus, axis, sign, 4));
        let ranked: Vec<usize> = towards.iter().chain(away.iter().rev()).copied().collect();
        let table = Table::headed(view.lang, "kmeans.table.loadings").filled(view, ranked.len(), 0, &|row| {
            let cells = vec![
                corpus.tfidf.terms[ranked[row]].clone(),
                view.lang.fixed(components[axis].loadings[ranked[row]], 2),
            ];
            Row::new(cells, Role::Plain, None)
        });
        let key = match axis {
            0 if components[0].share == 0.0 => "kmeans.project.none",
            0 => "kmeans.project.first",
            _ if components[1].share == 0.0 => "kmeans.project.flat",
            _ if self.is_full => "kmeans.project.second.full",
            _ => "kmeans.project.second",
        };
        let (share, both) = (variance(corpus, &[axis]), variance(corpus, &[0, 1]));
        let narration = msg!(key, terms = corpus.tfidf.terms.len(), share = share, both = both);
        self.finish(canvas, &narration, Line::Vectors, table, None)
    }
}

/// Draws a component as an arrow through the origin, with its share of the variance and the terms at its ends.
fn draw_axis(canvas: &mut Canvas, corpus: &Corpus, scatter: &Scatter, band: Rect, axis: usize, role: Role) {
    let (area, origin) = (scatter.plot.area.inset(10.0, 8.0), scatter.plot.place([0.0, 0.0]));
    let ends =
        [[(-1e6, 0.0), (1e6, 0.0)], [(0.0, 1e6), (0.0, -1e6)]][axis].map(|(dx, dy)| area.clamp(origin.shifted(dx, dy)));
    let arrow = Mark::new(format!("axis:{axis}"), Form::Line { dashed: false, arrow: true }, ends.to_vec(), 2.0, role);
    canvas.add(arrow.entering(Entry::Grow(origin)));

    let size = canvas.sized(14.0, 19.0);
    let share = variance(corpus, &[axis]);
    let words = canvas.lang.say(&msg!(
        if canvas.is_narrow() { "kmeans.note.axis.short" } else { "kmeans.note.axis" },
        number = axis + 1,
        share = share
    ));
    let caption = Mark::label(
        format!("axis-share:{axis}"),
        band.at(0.25 + 0.5 * axis as f64, 0.5),
        Anchor::Middle,
        size,
        &words,
        role,
    );
    canvas.add(caption.bold(true).within(band.width() / 2.0 - 6.0));

    for (end, sign) in ends.into_iter().zip([-1.0, 1.0]) {
        let terms = names(corpus, &top_terms(corpus, axis, sign, if canvas.is_narrow() { 2 } else { 3 }), " · ");
        let label =
            Mark::text(format!("axis-terms:{axis}{sign}"), end, Anchor::Middle, size, vec![Span::prose(&terms, role)])
                .haloed();
        let aside = label.bounds().width() / 2.0 + 12.0;
        let offsets = [
            [(0.0, -1.2), (0.0, 1.2), (0.0, -2.6), (0.0, 2.6)],
            [(1.0, 0.0), (-1.0, 0.0), (1.0, 1.4 * sign), (-1.0, 1.4 * sign)],
        ][axis];
        if !terms.is_empty() {
            canvas.place(label, &offsets.map(|(across, down)| end.shifted(across * aside, down * size)));
        }
    }
}
