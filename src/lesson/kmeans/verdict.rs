//! What came of it: how other values of k compare, and what each cluster is about.

use super::{
    KMeans,
    iterate::draw_sizes,
    means,
    scatter::{self, Line, Scatter, cluster_role},
};
use crate::{
    cluster::kmeans,
    message::{Message, Role, Value, msg},
    scene::{Anchor, Canvas, Entry, Link, Mark, Rect, Row, Scene, Table, Topic, View, figure::chart::Chart},
};

impl KMeans {
    fn inertias(&self) -> Vec<f64> {
        self.elbow.iter().map(|round| round.inertia).collect()
    }

    fn elbow_link(&self, index: usize) -> Link {
        Topic::Reading(index).at_step(self.phases.start("elbow") + index)
    }

    /// The clusters for one k, beside the chart of inertia against k.
    pub(super) fn try_k(&self, k: usize, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let mut rest = canvas.whole();
        let area = if rest.width() > rest.height() {
            rest.take_left(0.5 * rest.width())
        } else {
            rest.take_top(0.55 * rest.height())
        };
        let (scatter, labels, inertias) = (self.scatter(area), &self.elbow[k - 1].labels, self.inertias());
        let centres = means(&self.points, labels, &vec![self.points[0]; k]);
        self.draw_clusters(&mut canvas, &scatter, labels, &centres);

        let bend = kmeans::elbow(&inertias).filter(|_| k == inertias.len());
        let current = bend.map_or((k - 1, None), |bend| (bend - 1, Some(view.lang.word("kmeans.note.elbow"))));
        let mut room: Rect = rest.inset(canvas.sized(8.0, 20.0), canvas.sized(6.0, 18.0));
        canvas.caption("caption", room.take_top(20.0), &Table::headed(view.lang, "figure.elbow").title);
        let link = |index| self.elbow_link(index);
        Chart { heading: "figure.elbow", first: 1, readings: &inertias, shown: k, current: Some(current), link: &link }
            .draw(&mut canvas, room);
        self.label_points(&mut canvas, &scatter, Some(labels));

        let table = Table::headed(view.lang, "figure.elbow").filled(view, k, k - 1, &|index| {
            let cells = vec![(index + 1).to_string(), view.lang.value(&Value::measure(inertias[index]))];
            Row::new(cells, if index + 1 == k { Role::Now } else { Role::Plain }, link(index))
        });
        self.finish(canvas, &narrate_elbow(&inertias, k), Line::Until, table, None)
    }

    /// The final clusters. Those of documents are named by their terms, one a step.
    pub(super) fn conclude(&self, cluster: usize, view: &View) -> Scene {
        let (labels, centres) = (&self.run.last().labels, &self.centres[self.centres.len() - 1]);
        let mut canvas = Canvas::new(view);
        let (area, band) = scatter::areas(&canvas);
        let scatter = self.scatter(area);
        let handles = self.draw_clusters(&mut canvas, &scatter, labels, centres);
        draw_sizes(&mut canvas, band, labels, self.k());
        if self.corpus.is_some() {
            let around = Rect::around(handles[cluster].at, 52.0, 52.0);
            canvas.add(
                Mark::ring(format!("named:{cluster}"), around, 26.0, Role::Now).entering(Entry::Grow(around.centre())),
            );
        }
        for named in (0..=cluster).rev().filter(|&named| !self.top_terms[named].is_empty()) {
            let (at, size) = (handles[named].at, canvas.sized(15.0, 21.0));
            let label = Mark::label(
                format!("name:{named}"),
                at,
                Anchor::Middle,
                size,
                &self.name_of(named, " · "),
                cluster_role(named),
            );
            let label = label
                .bold(true)
                .haloed()
                .entering(Entry::Grow(at))
                .linked(Topic::Cluster(named).at_step(self.phases.start("clusters") + named));
            Scatter::label_near(&mut canvas, label, at, &[32.0, 52.0, 76.0, 104.0]);
        }
        self.label_points(&mut canvas, &scatter, Some(labels));

        let size = kmeans::sizes(labels, self.k())[cluster];
        let (table, narration) = match &self.corpus {
            None => (
                self.points_table(view, Some(labels)),
                msg!("kmeans.result", k = self.k(), inertia = Value::measure(self.run.last().inertia)),
            ),
            Some(corpus) => {
                let terms = &self.top_terms[cluster];
                let table = Table::headed(view.lang, "kmeans.table.terms").filled(view, terms.len(), 0, &|rank| {
                    Row::new(
                        vec![corpus.tfidf.terms[terms[rank].0].clone(), view.lang.fixed(terms[rank].1, 3)],
                        Role::Plain,
                        None,
                    )
                });
                let key = match size {
                    0 => "kmeans.cluster.empty",
                    _ if terms.is_empty() => "kmeans.cluster.nameless",
                    _ => "kmeans.cluster",
                };
                let narration =
                    msg!(key, cluster = cluster + 1, many = self.many(size), terms = self.name_of(cluster, ", "));
                (Table { title: format!("{} {}", table.title, cluster + 1), ..table }, narration)
            }
        };
        let inertias = self.inertias();
        let current = (self.k() <= inertias.len()).then(|| (self.k() - 1, None));
        let chart = Chart {
            heading: "figure.elbow",
            first: 1,
            readings: &inertias,
            shown: inertias.len(),
            current,
            link: &|index| self.elbow_link(index),
        };
        let chart = (!inertias.is_empty()).then(|| chart.panel(view));
        self.editable(self.finish(canvas, &narration, Line::Until, table, chart), &scatter, handles)
    }
}

fn narrate_elbow(inertias: &[f64], k: usize) -> Message {
    let (inertia, before) = (inertias[k - 1], inertias[k.saturating_sub(2)]);
    let key = match k {
        1 => "kmeans.elbow.first",
        _ if kmeans::is_less(inertia, before) => "kmeans.elbow.falls",
        _ if kmeans::is_less(before, inertia) => "kmeans.elbow.rises",
        _ => "kmeans.elbow.level",
    };
    let verdict = match kmeans::elbow(inertias) {
        Some(bend) => msg!("kmeans.elbow.bend", k = bend),
        None => msg!("kmeans.elbow.none"),
    };
    let [before, inertia] = Value::change(before, inertia);
    msg!(key, k = k, inertia = inertia, before = before).and((k == inertias.len() && k > 2).then_some(verdict))
}
