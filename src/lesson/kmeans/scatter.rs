//! The scatter plot of the k-means lesson, and what stands beside it.

use super::{CENTRES, KMeans, POINTS};
use crate::{
    cluster::kmeans::{self, Label},
    lesson::Settings,
    message::{Lang, Message, Role, Span, Value, msg},
    scene::{
        Anchor, Canvas, Editing, Entry, Form, Handle, Mark, Panel, Point, Pseudocode, Rect, Row, Scene, Table, Topic,
        View, figure::plot::Plot,
    },
    text::points::{self, Xy},
};

/// With more points than this, one dot stands for those that would lie under it.
const MOST_DOTS: usize = 400;
/// With more points than this, lines to the centres would hide them.
const MOST_SPOKES: usize = 200;

/// The lines of the pseudocode.
#[derive(Clone, Copy)]
pub enum Line {
    Vectors,
    Seed,
    Assign = 3,
    Move,
    Until,
}

pub fn cluster_role(cluster: usize) -> Role {
    Role::Cluster(cluster as u8)
}

pub fn coordinates(lang: Lang, place: Xy) -> String {
    let [x, y] = place.map(|number| Value::Rounded(number, if number.abs() < 1000.0 { 2 } else { 0 }));
    lang.say(&msg!("coordinates", x = x, y = y))
}

/// Typed points near the square from 0 to 10 are shown around its middle, so that a click does not move the plane.
fn plane(area: Rect, places: &[Xy]) -> Plot {
    let is_near = places.iter().all(|[x, y]| (x - 5.0).abs() <= 17.0 && (y - 5.0).abs() <= 11.0);
    let is_tiny = places.len() > 2
        && places.iter().all(|place| [0, 1].iter().all(|&axis| (place[axis] - places[0][axis]).abs() <= 1.0));
    if !is_near || is_tiny {
        return Plot::fitting(area, &mut places.iter().copied());
    }
    Plot::fitting(area, &mut places.iter().chain(&[[0.0, 0.0]]).flat_map(|&[x, y]| [[x, y], [10.0 - x, 10.0 - y]]))
}

/// Cuts off the band under the plot, and returns the plot's area and the band.
pub fn areas(canvas: &Canvas) -> (Rect, Rect) {
    let mut area = canvas.whole();
    let band = area.take_bottom(canvas.sized(36.0, 46.0));
    (area, Rect { left: canvas.area().left, right: canvas.area().right, ..band.inset(0.0, 7.0) })
}

fn editing(plot: Plot, adds_points: bool, handles: Vec<Handle>) -> Editing {
    let click_adds_to = adds_points.then(|| POINTS.name.to_owned());
    Editing {
        plot,
        click_adds_to,
        handles,
        handles_set: CENTRES.name.to_owned(),
        weights: Vec::new(),
        resume_at: Some("iterate".to_owned()),
    }
}

/// The plane with too few points to cluster, on which more can be clicked in.
pub fn draft(settings: &Settings, view: &View) -> Option<Scene> {
    let points = points::parse(POINTS.name, settings.given(&POINTS)?).ok()?;
    let mut canvas = Canvas::new(view);
    let scatter = Scatter::new(plane(areas(&canvas).0, &points), &points);
    scatter.plot.draw_grid(&mut canvas);
    scatter.draw_dots(&mut canvas, &|_| Role::Plain);
    let pseudocode = Pseudocode::new(view.lang, "kmeans.code.points", 0);
    Some(Scene {
        editing: Some(editing(scatter.plot, true, Vec::new())),
        ..Scene::new(canvas, &msg!("empty.points"), pseudocode, Vec::new())
    })
}

pub struct Scatter<'a> {
    pub plot: Plot,
    points: &'a [Xy],
    /// The points that get a dot.
    pub shown: Vec<usize>,
}

impl<'a> Scatter<'a> {
    pub fn new(plot: Plot, points: &'a [Xy]) -> Self {
        Self { shown: plot.thin(points, MOST_DOTS), plot, points }
    }

    pub fn place(&self, point: usize) -> Point {
        self.plot.place(self.points[point])
    }

    pub fn radius(&self, canvas: &Canvas) -> f64 {
        (canvas.sized(36.0, 48.0) / (self.shown.len() as f64).sqrt()).clamp(3.2, canvas.sized(6.0, 7.5))
    }

    pub fn draw_dots(&self, canvas: &mut Canvas, role: &dyn Fn(usize) -> Role) {
        for &point in &self.shown {
            let dot = Mark::new(
                format!("point:{point}"),
                Form::Dot { hollow: false },
                vec![self.place(point)],
                self.radius(canvas),
                role(point),
            );
            let lit = matches!((canvas.view.focus, dot.role), (Some(Topic::Cluster(pointed)), Role::Cluster(own)) if pointed == usize::from(own));
            canvas.add(
                dot.entering(Entry::Grow(self.place(point)))
                    .linked(Topic::Document(point).link())
                    .lit(lit && self.shown.len() <= MOST_SPOKES),
            );
        }
    }

    /// Tints the part of the plane that is nearest to each centre.
    pub fn draw_regions(&self, canvas: &mut Canvas, centres: &[Xy]) {
        let places: Vec<Point> = centres.iter().map(|&centre| self.plot.place(centre)).collect();
        // Of centres in one place, the lowest-numbered takes all.
        for (cluster, &place) in
            places.iter().enumerate().filter(|(cluster, place)| !places[..*cluster].contains(place))
        {
            let mut points = vec![self.plot.area.at(0.0, 0.0), self.plot.area.at(1.0, 1.0), place];
            points.extend(places[..cluster].iter().chain(&places[cluster + 1..]));
            canvas.add(Mark::new(format!("region:{cluster}"), Form::Region, points, 0.0, cluster_role(cluster)));
        }
    }

    /// Joins each point to its centre.
    pub fn draw_spokes(&self, canvas: &mut Canvas, labels: &[Label], centres: &[Xy]) {
        for &point in self.shown.iter().filter(|_| self.shown.len() <= MOST_SPOKES) {
            let cluster = usize::from(labels[point]);
            let spoke = Mark::line(
                format!("spoke:{point}"),
                vec![self.place(point), self.plot.place(centres[cluster])],
                1.3,
                cluster_role(cluster),
            );
            canvas.add(spoke.faded(0.4).entering(Entry::Grow(self.place(point))));
        }
    }

    /// Draws the centres, and returns them as handles.
    pub fn draw_centres(&self, canvas: &mut Canvas, centres: &[Xy]) -> Vec<Handle> {
        let radius = if centres.len() > 12 { 13.0 } else { canvas.sized(13.0, 15.0) };
        let draw = |(cluster, &centre): (usize, &Xy)| {
            let (key, at, role) = (format!("centre:{cluster}"), self.plot.place(centre), cluster_role(cluster));
            let mark = Mark::new(key.clone(), Form::Dot { hollow: true }, vec![at], radius, role)
                .bold(true)
                .entering(Entry::Grow(at));
            canvas.add(
                Mark { text: vec![Span::prose((cluster + 1).to_string(), role)], ..mark }
                    .linked(Topic::Cluster(cluster).link()),
            );
            let name =
                canvas.lang.say(&msg!("kmeans.centre", number = cluster + 1, place = coordinates(canvas.lang, centre)));
            Handle { key, at, name }
        };
        centres.iter().enumerate().map(draw).collect()
    }

    /// Writes a text near a place, where it hides least.
    pub fn label_near(canvas: &mut Canvas, label: Mark, place: Point, distances: &[f64]) {
        let (dx, dy) = (label.bounds().width() / 2.0, label.size / 2.0);
        let around = |&gap: &f64| {
            [(0.0, -dy - gap), (0.0, dy + gap), (dx + gap, 0.0), (-dx - gap, 0.0)].map(|(dx, dy)| place.shifted(dx, dy))
        };
        canvas.place(label, &distances.iter().flat_map(around).collect::<Vec<_>>());
    }
}

impl KMeans {
    /// A scatter that has room for the points and the first centres.
    pub(super) fn scatter(&self, area: Rect) -> Scatter<'_> {
        let places = [&self.points[..], &self.centres[0]].concat();
        let plot =
            if self.corpus.is_some() { Plot::fitting(area, &mut places.into_iter()) } else { plane(area, &places) };
        Scatter::new(plot, &self.points)
    }

    /// The point that the user points at.
    pub(super) fn pointed(&self, view: &View) -> Option<usize> {
        match view.focus? {
            Topic::Document(point) | Topic::Weight(point, _) => (point < self.points.len()).then_some(point),
            _ => None,
        }
    }

    /// Draws the points in their clusters, with the centres and their regions.
    pub(super) fn draw_clusters(
        &self,
        canvas: &mut Canvas,
        scatter: &Scatter,
        labels: &[Label],
        centres: &[Xy],
    ) -> Vec<Handle> {
        // The plane cannot show which whole vectors are nearest to a centre.
        if !self.is_full {
            scatter.draw_regions(canvas, centres);
        }
        scatter.draw_spokes(canvas, labels, centres);
        scatter.draw_dots(canvas, &|point| Role::Cluster(labels[point]));
        scatter.draw_centres(canvas, centres)
    }

    /// Says which point is pointed at, draws the grid under typed points, and lists the points in a table.
    pub(super) fn label_points(&self, canvas: &mut Canvas, scatter: &Scatter, labels: Option<&[Label]>) {
        let (view, lang) = (canvas.view, canvas.lang);
        if let Some(point) = self.pointed(&view) {
            let words =
                self.corpus.as_ref().map_or(coordinates(lang, self.points[point]), |corpus| corpus.excerpt(point, 56));
            let label = Mark::label(
                "pointed",
                Point::default(),
                Anchor::Middle,
                canvas.sized(15.0, 18.0),
                &format!("{}: {words}", point + 1),
                Role::Plain,
            );
            Scatter::label_near(canvas, label.haloed(), scatter.place(point), &[16.0, 34.0, 60.0]);
        }
        if self.corpus.is_none() {
            scatter.plot.draw_grid(canvas);
        }
        canvas.describe(self.points_table(&view, labels));
    }

    pub(super) fn points_table(&self, view: &View, labels: Option<&[Label]>) -> Table {
        Table::headed(view.lang, "kmeans.table.points").filled(
            view,
            self.points.len(),
            self.pointed(view).unwrap_or(0),
            &|point| {
                let cluster = labels.map_or(String::new(), |labels| (usize::from(labels[point]) + 1).to_string());
                Row::new(
                    vec![(point + 1).to_string(), coordinates(view.lang, self.points[point]), cluster],
                    Role::Plain,
                    Topic::Document(point).link(),
                )
            },
        )
    }

    pub(super) fn clusters_table(&self, view: &View, labels: &[Label], centres: &[Xy]) -> Table {
        let sizes = kmeans::sizes(labels, centres.len());
        Table::headed(view.lang, "kmeans.table.clusters").filled(view, centres.len(), 0, &|cluster| {
            let cells = vec![
                (cluster + 1).to_string(),
                view.lang.whole(sizes[cluster]),
                coordinates(view.lang, centres[cluster]),
            ];
            Row::new(cells, cluster_role(cluster), Topic::Cluster(cluster).link())
        })
    }

    /// Completes a scene. A document that is pointed at on the stage takes the table's place.
    pub(super) fn finish(
        &self,
        canvas: Canvas,
        narration: &Message,
        line: Line,
        table: Table,
        chart: Option<Panel>,
    ) -> Scene {
        let view = canvas.view;
        let has_own_row = table.rows.iter().any(|row| row.lit);
        let document = self.corpus.as_ref().zip(self.pointed(&view)).filter(|_| !has_own_row);
        let table = document.map_or(table, |(corpus, document)| corpus.document_table(&view, document));
        let code = if self.corpus.is_some() { "kmeans.code" } else { "kmeans.code.points" };
        let panels = [Panel::Table(table)].into_iter().chain(chart).collect();
        Scene::new(canvas, narration, Pseudocode::new(view.lang, code, line as usize), panels)
    }

    /// Lets the user drag the centres, if all are placed, and click in points.
    pub(super) fn editable(&self, scene: Scene, scatter: &Scatter, handles: Vec<Handle>) -> Scene {
        let handles = if self.is_full || handles.len() < self.k() { Vec::new() } else { handles };
        Scene { editing: Some(editing(scatter.plot, self.corpus.is_none(), handles)), ..scene }
    }
}
