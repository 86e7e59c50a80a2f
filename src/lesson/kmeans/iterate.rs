//! The rounds: assign the points, move the centres, and stop when nothing changes.

use super::{
    KMeans,
    scatter::{self, Line, Scatter, cluster_role},
    to_centres,
};
use crate::{
    cluster::{
        kmeans::{self, Label, MOST_ROUNDS},
        space::Space,
    },
    message::{Message, Role, Value, msg},
    scene::{
        Canvas, Entry, Form, Mark, Panel, Rect, Row, Scene, Table, Topic, View,
        figure::{
            chart::Chart,
            shares::{self, Share},
        },
    },
    text::points::Xy,
};

/// The most points that are ringed for changing cluster.
const MOST_RINGS: usize = 150;

/// Draws the clusters' sizes as shares of one bar.
pub fn draw_sizes(canvas: &mut Canvas, band: Rect, labels: &[Label], k: usize) {
    let (sizes, lang) = (kmeans::sizes(labels, k), canvas.lang);
    let amounts: Vec<f64> = sizes.iter().map(|&size| size as f64 / labels.len() as f64).collect();
    let share = |cluster: usize| Share {
        label: lang.whole(sizes[cluster]),
        role: cluster_role(cluster),
        link: Topic::Cluster(cluster).link(),
    };
    shares::draw(canvas, band, "figure.sizes", &amounts, &share);
}

impl KMeans {
    /// Each round has a step to assign and a step to move. A last step finds that nothing changes.
    pub(super) fn iterate(&self, offset: usize, view: &View) -> Scene {
        let (number, has_moved) = (offset / 2, offset % 2 == 1);
        let labels = &self.run.rounds.get(number).unwrap_or(self.run.last()).labels;
        let moves = number + usize::from(has_moved);
        let centres = &self.centres[moves];
        let before = number.checked_sub(1).map(|previous| &self.run.rounds[previous].labels);
        let has_changed = |point: usize| before.is_some_and(|before| before[point] != labels[point]);

        let mut canvas = Canvas::new(view);
        let (area, band) = scatter::areas(&canvas);
        let scatter = self.scatter(area);
        let handles = self.draw_clusters(&mut canvas, &scatter, labels, centres);
        self.draw_trails(&mut canvas, &scatter, moves, has_moved);
        for &point in scatter.shown.iter().filter(|&&point| !has_moved && has_changed(point)).take(MOST_RINGS) {
            let ring = Mark::new(
                format!("changed:{point}"),
                Form::Glow,
                vec![scatter.place(point)],
                2.4 * scatter.radius(&canvas),
                Role::Now,
            );
            canvas.add(ring.entering(Entry::Grow(scatter.place(point))));
        }
        self.label_points(&mut canvas, &scatter, Some(labels));
        draw_sizes(&mut canvas, band, labels, self.k());

        let (line, narration) = match self.run.rounds.get(number) {
            Some(round) if has_moved => {
                let [from, to] = Value::change(round.inertia_before_move, round.inertia);
                let key = if kmeans::is_less(round.inertia, round.inertia_before_move) {
                    "kmeans.move"
                } else {
                    "kmeans.move.still"
                };
                (Line::Move, msg!(key, from = from, to = to))
            }
            Some(_) => (
                Line::Assign,
                self.narrate_assign(number, (0..labels.len()).filter(|&point| has_changed(point)).count()),
            ),
            None => {
                let key = if number == MOST_ROUNDS { "kmeans.stop.limit" } else { "kmeans.stop" };
                let stop = msg!(key, rounds = number, inertia = Value::measure(self.run.last().inertia));
                (Line::Until, stop.and(self.other_starts().filter(|_| number < MOST_ROUNDS)))
            }
        };
        let table = match self.pointed(view).filter(|_| self.corpus.is_none()) {
            Some(point) => self.distances_table(view, point, centres, labels[point]),
            None => self.clusters_table(view, labels, centres),
        };
        self.editable(
            self.finish(canvas, &narration, line, table, Some(self.history_panel(view, moves))),
            &scatter,
            handles,
        )
    }

    /// Draws the way that each centre has come, with a ghost where it stood before its last move.
    fn draw_trails(&self, canvas: &mut Canvas, scatter: &Scatter, moves: usize, has_moved: bool) {
        for cluster in (0..self.k()).filter(|_| moves > 0) {
            let trail: Vec<_> =
                self.centres[..=moves].iter().map(|centres| scatter.plot.place(centres[cluster])).collect();
            let (start, left) = (trail[0], trail[moves - 1]);
            if has_moved {
                canvas.add(Mark::new(
                    format!("ghost:{cluster}.{moves}"),
                    Form::Glow,
                    vec![left],
                    9.0,
                    cluster_role(cluster),
                ));
            }
            canvas.add(
                Mark::line(format!("trail:{cluster}"), trail, 2.5, cluster_role(cluster))
                    .dashed()
                    .entering(Entry::Grow(start)),
            );
        }
    }

    fn narrate_assign(&self, number: usize, changed: usize) -> Message {
        let assigned = match number {
            0 => msg!(if self.is_full { "kmeans.assign.first.full" } else { "kmeans.assign.first" }),
            _ => msg!(
                "kmeans.assign",
                round = number + 1,
                count = changed,
                inertia = Value::measure(self.run.rounds[number].inertia_before_move)
            ),
        };
        let round = &self.run.rounds[number];
        let surprise = match round.rescues.first() {
            Some(rescue) => Some(msg!(
                "kmeans.rescue",
                cluster = usize::from(rescue.to) + 1,
                one = self.one(rescue.point),
                from = usize::from(rescue.from) + 1
            )),
            None if kmeans::sizes(&round.labels, self.k()).contains(&0) => Some(msg!("kmeans.empty")),
            None => self
                .tied_point(number)
                .map(|point| msg!("kmeans.tie", one = self.one(point), cluster = usize::from(round.labels[point]) + 1)),
        };
        assigned.and(surprise.or_else(|| (number == 0 && !self.is_full).then(|| msg!("kmeans.drag"))))
    }

    /// Whether another start could end lower. The elbow chart may have found one that does.
    fn other_starts(&self) -> Option<Message> {
        let inertia = self.run.last().inertia;
        match self.elbow.get(self.k() - 1).filter(|other| other.inertia < 0.99 * inertia) {
            Some(other) => Some(msg!("kmeans.stop.stuck", inertia = Value::measure(other.inertia))),
            None => (inertia > 0.0 && self.k() > 1).then(|| msg!("kmeans.stop.maybe")),
        }
    }

    /// A point that is as near to another centre as to its own.
    fn tied_point(&self, number: usize) -> Option<usize> {
        let (centres, labels) = (to_centres(&self.centres[number]), &self.run.rounds[number].labels);
        (0..self.points.len()).filter(|_| !self.is_full).find(|&point| {
            let (own, distance) = (usize::from(labels[point]), |centre| self.points.squared_distance(point, centre));
            centres[own + 1..].iter().any(|other| !kmeans::is_less(distance(&centres[own]), distance(other)))
        })
    }

    /// A typed point's distance from each centre.
    fn distances_table(&self, view: &View, point: usize, centres: &[Xy], own: Label) -> Table {
        let centres = to_centres(centres);
        let table =
            Table::headed(view.lang, "kmeans.table.distances").filled(view, centres.len(), own.into(), &|cluster| {
                let squared = self.points.squared_distance(point, &centres[cluster]);
                let numbers = [squared.sqrt(), squared].map(|number| view.lang.value(&Value::measure(number)));
                Row::new(
                    [(cluster + 1).to_string()].into_iter().chain(numbers).collect(),
                    if cluster == usize::from(own) { Role::Now } else { Role::Plain },
                    None,
                )
            });
        Table { title: format!("{} {}", table.title, point + 1), ..table }
    }

    /// The inertia at the start, and after each of the first `moves` rounds.
    fn history_panel(&self, view: &View, moves: usize) -> Panel {
        let readings = [&[self.run.rounds[0].inertia_before_move], &self.history()[..]].concat();
        let link =
            |index: usize| Topic::Reading(index).at_step(self.phases.start("iterate") + (2 * index).saturating_sub(1));
        Chart {
            heading: "figure.history",
            first: 0,
            readings: &readings,
            shown: moves + 1,
            current: Some((moves, None)),
            link: &link,
        }
        .panel(view)
    }
}
