//! The outcome of the clustering, for this lesson's end and for the lessons that build on it.

use super::{
    KMeans,
    documents::documents_table,
    scatter::{Line, Scatter, cluster_role},
};
use crate::{
    cluster::{agreement::adjusted_rand_index, kmeans::Round},
    message::{Message, Role, Value, msg},
    scene::{Anchor, Canvas, Mark, Row, Scene, Table, Topic, View},
    text::glyph::excerpt,
};

fn labels_of(round: &Round) -> Vec<usize> {
    round.labels.iter().map(|&label| label.into()).collect()
}

impl KMeans {
    pub fn labels(&self) -> Vec<usize> {
        labels_of(self.run.last())
    }

    /// The labels for k = 1, 2, 3 and so on.
    pub fn labels_by_k(&self) -> Vec<Vec<usize>> {
        self.elbow.iter().map(labels_of).collect()
    }

    pub fn documents(&self) -> Vec<&str> {
        self.corpus.iter().flat_map(|corpus| corpus.documents.all()).collect()
    }

    /// The adjusted Rand index against the true topics, if they are known.
    pub fn agreement(&self) -> Option<f64> {
        Some(adjusted_rand_index(&self.labels(), self.corpus.as_ref()?.documents.topics.as_ref()?))
    }

    pub fn say_agreement(&self) -> Option<Message> {
        self.agreement().map(|index| msg!("kmeans.agreement", index = Value::Fixed(index, 2)))
    }

    /// A cluster's first three terms.
    pub(super) fn name_of(&self, cluster: usize, separator: &str) -> String {
        self.terms_of(cluster).take(3).map(|term| excerpt(term, 14)).collect::<Vec<_>>().join(separator)
    }

    /// Draws the points alone, or in their final clusters with the names of those.
    pub fn draw_summary(&self, canvas: &mut Canvas, is_clustered: bool) {
        let (scatter, labels) = (self.scatter(canvas.whole()), &self.run.last().labels);
        if is_clustered {
            let handles = self.draw_clusters(canvas, &scatter, labels, &self.centres[self.centres.len() - 1]);
            for (cluster, handle) in
                handles.iter().enumerate().filter(|(cluster, _)| !self.top_terms[*cluster].is_empty())
            {
                let (size, name) = (canvas.sized(15.0, 21.0), self.name_of(cluster, " · "));
                let label = Mark::label(
                    format!("name:{cluster}"),
                    handle.at,
                    Anchor::Middle,
                    size,
                    &name,
                    cluster_role(cluster),
                );
                Scatter::label_near(canvas, label.bold(true).haloed(), handle.at, &[32.0, 52.0, 76.0, 104.0]);
            }
        } else {
            scatter.draw_dots(canvas, &|_| Role::Plain);
        }
        self.label_points(canvas, &scatter, is_clustered.then_some(labels));
    }

    /// The last step, where the true topics are known.
    pub(super) fn compare_with_topics(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        self.draw_summary(&mut canvas, true);
        let narration = self.say_agreement().expect("this step is for known topics");
        self.finish(canvas, &narration, Line::Until, self.summary_table(view, true), None)
    }

    /// The document that is pointed at.
    pub fn pointed_table(&self, view: &View) -> Option<Table> {
        Some(self.corpus.as_ref()?.document_table(view, self.pointed(view)?))
    }

    /// The documents, or the clusters with their names.
    pub fn summary_table(&self, view: &View, is_clustered: bool) -> Table {
        let sizes = crate::cluster::kmeans::sizes(&self.run.last().labels, self.k());
        match &self.corpus {
            Some(corpus) if !is_clustered => documents_table(view, corpus),
            _ => self.pointed_table(view).unwrap_or_else(|| {
                Table::headed(view.lang, "kmeans.table.named").filled(view, self.k(), 0, &|cluster| {
                    let cells =
                        vec![(cluster + 1).to_string(), self.name_of(cluster, " "), view.lang.whole(sizes[cluster])];
                    Row::new(cells, cluster_role(cluster), Topic::Cluster(cluster).link())
                })
            }),
        }
    }
}
