//! Practice: assign a point, and place a moved centre.
//!
//! A [`Choice`](crate::lesson::question::Choice) is a round, a point and its cluster.

use super::{
    KMeans,
    scatter::{self, Scatter, coordinates},
    to_centres,
};
use crate::{
    cluster::{kmeans::is_less, space::Space},
    lesson::question::{ANSWER, Draft, Question, Quiz, Verdict},
    message::{Role, Value, msg},
    scene::{Anchor, Canvas, Editing, Form, Handle, Mark, Point, Row, Table, Topic, View},
    text::points::{self, Xy},
};

const ROUNDS: usize = 2;
/// A centre is right if it is within this share of the points' spread from the mean.
const TOLERANCE: f64 = 0.05;

enum Task {
    /// A round and a point.
    Assign(usize, usize),
    /// A round and a cluster.
    Move(usize, usize),
}

fn distance(a: Xy, b: Xy) -> f64 {
    libm::hypot(a[0] - b[0], a[1] - b[1])
}

impl KMeans {
    fn squared_distances(&self, round: usize, point: usize) -> Vec<f64> {
        to_centres(&self.centres[round]).iter().map(|centre| self.points.squared_distance(point, centre)).collect()
    }

    /// In each round, the closest calls are assigned and then a few centres are moved.
    fn tasks(&self) -> Vec<Task> {
        let mut tasks = Vec::new();
        for round in (0..self.run.rounds.len().min(ROUNDS)).filter(|_| !self.is_full) {
            let closeness = |point: usize| {
                let mut distances = self.squared_distances(round, point);
                distances.sort_by(f64::total_cmp);
                let ratio = distances.get(1).map_or(0.0, |second| distances[0] / second.max(f64::MIN_POSITIVE));
                // Unless coordinates are typed, a call must be clear enough to make by eye.
                if self.corpus.is_some() && (0.7..1.0).contains(&ratio) { 0.0 } else { ratio }
            };
            let is_rescued = |point: usize| self.run.rounds[round].rescues.iter().any(|rescue| rescue.point == point);
            let mut calls: Vec<(usize, f64)> = (0..self.points.len().min(2000))
                .filter(|&point| !is_rescued(point))
                .map(|point| (point, closeness(point)))
                .collect();
            calls.sort_by(|a, b| b.1.total_cmp(&a.1));
            let calls = calls.into_iter().take(if self.k() > 1 { 3 - round } else { 0 });
            tasks.extend(calls.map(|(point, _)| Task::Assign(round, point)));
            let moves =
                (0..self.k()).filter(|&cluster| self.centres[round][cluster] != self.centres[round + 1][cluster]);
            tasks.extend(moves.take(2 - round).map(|cluster| Task::Move(round, cluster)));
        }
        tasks
    }

    /// Draws the points in these roles and the centres, with the coordinates of those that a question needs.
    fn draw_task(
        &self,
        canvas: &mut Canvas,
        round: usize,
        role: &dyn Fn(usize) -> Role,
        needed: &[usize],
    ) -> Scatter<'_> {
        let mut scatter = self.scatter(canvas.whole());
        let hidden: Vec<usize> =
            needed.iter().copied().take(12).filter(|point| !scatter.shown.contains(point)).collect();
        scatter.shown.extend(hidden);
        scatter.draw_dots(canvas, role);
        scatter.draw_centres(canvas, &self.centres[round]);
        let (lang, mut table) = (canvas.lang, Table::headed(canvas.lang, "quiz.figure.places"));
        let points = needed.iter().take(60).map(|&point| (self.one(point), self.points[point]));
        let centres =
            (1_usize..).zip(&self.centres[round]).map(|(number, &place)| (msg!("quiz.centre", number = number), place));
        for (nth, (name, place)) in points.chain(centres).enumerate() {
            if self.corpus.is_none() && needed.len() <= 8 && self.k() <= 6 {
                let label = Mark::label(
                    format!("place:{nth}"),
                    Point::default(),
                    Anchor::Middle,
                    15.0,
                    &coordinates(lang, place),
                    Role::Plain,
                );
                Scatter::label_near(canvas, label.haloed(), scatter.plot.place(place), &[17.0, 30.0]);
            }
            table.rows.push(Row::new(vec![lang.say(&name), coordinates(lang, place)], Role::Plain, None));
        }
        if self.corpus.is_none() {
            scatter.plot.draw_grid(canvas);
        }
        canvas.describe(table);
        scatter
    }

    fn ask_cluster(&self, round: usize, point: usize) -> Question<'_> {
        let (own, distances) =
            (usize::from(self.run.rounds[round].labels[point]), self.squared_distances(round, point));
        let draw = Box::new(move |view: &View, _: &Draft| {
            let mut canvas = Canvas::new(&View { focus: None, ..*view });
            let scatter = self.draw_task(
                &mut canvas,
                round,
                &|other| if other == point { Role::Now } else { Role::Quiet },
                &[point],
            );
            canvas.add(Mark::new(
                "asked",
                Form::Glow,
                vec![scatter.place(point)],
                2.6 * scatter.radius(&canvas),
                Role::Now,
            ));
            (canvas.finish(), None)
        });
        let length = |squared: f64| Value::measure(squared.sqrt());
        let values = msg!("", one = self.one(point), round = round + 1, distance = length(distances[own]));
        let mark = move |draft: &Draft| match draft.picked[..] {
            [Topic::Cluster(picked)] if is_less(distances[own], distances[picked]) => Verdict::Wrong(msg!(
                "quiz.assign.farther",
                number = picked + 1,
                given = length(distances[picked]),
                distance = length(distances[own])
            )),
            [Topic::Cluster(picked)] => Verdict::Right((picked != own).then_some([round, point, picked])),
            _ => Verdict::Unclear(msg!("quiz.pick.one")),
        };
        let button = |cluster: usize| (msg!("quiz.centre", number = cluster + 1), Topic::Cluster(cluster));
        let tap = Box::new(|draft: &mut Draft, topic| {
            if matches!(topic, Topic::Cluster(cluster) if cluster < self.k()) {
                draft.picked = vec![topic];
            }
        });
        let (solution, step) =
            ((button(own).0, Draft::of(vec![Topic::Cluster(own)])), self.phases.start("iterate") + 2 * round);
        Question {
            solution,
            buttons: (0..self.k()).map(button).collect(),
            field: None,
            tap,
            ..Question::new("assign", step, &values, "", draw, mark)
        }
    }

    fn ask_mean(&self, round: usize, cluster: usize) -> Question<'_> {
        let (labels, [old, mean]) =
            (&self.run.rounds[round].labels, [round, round + 1].map(|moves| self.centres[moves][cluster]));
        let members: Vec<usize> = (0..labels.len()).filter(|&point| usize::from(labels[point]) == cluster).collect();
        let read = |draft: &Draft| {
            points::parse(ANSWER, &draft.typed).ok().filter(|places| places.len() == 1).map(|places| places[0])
        };
        let spread = |axis: usize| {
            let all = || self.points.iter().map(move |place| place[axis]);
            all().fold(f64::MIN, f64::max) - all().fold(f64::MAX, f64::min)
        };
        let tolerance = (TOLERANCE * spread(0).max(spread(1))).max(1e-6);
        let places = (1.0 - libm::log10(tolerance).floor()).clamp(0.0, 8.0) as usize;
        let [x, y] = mean.map(|coordinate| Value::Rounded(coordinate, places));
        let values =
            msg!("", number = cluster + 1, members = self.many(members.len()), count = members.len(), x = x, y = y);

        let draw = Box::new(move |view: &View, draft: &Draft| {
            let mut canvas = Canvas::new(&View { focus: None, ..*view });
            let role = |point: usize| {
                if usize::from(labels[point]) == cluster { scatter::cluster_role(cluster) } else { Role::Quiet }
            };
            let plot = self.draw_task(&mut canvas, round, &role, &members).plot;
            let at = plot.area.inset(8.0, 8.0).clamp(plot.place(read(draft).unwrap_or(old)));
            canvas.add(
                Mark::new("guess", Form::Dot { hollow: true }, vec![at], 8.0, Role::Now)
                    .bold(true)
                    .faded(read(draft).map_or(0.0, |_| 1.0)),
            );
            let handles =
                vec![Handle { key: "guess".to_owned(), at, name: view.lang.word("quiz.mean.handle").to_owned() }];
            let (click_adds_to, handles_set) = (Some(ANSWER.to_owned()), ANSWER.to_owned());
            let editing = Editing { plot, click_adds_to, handles, handles_set, weights: Vec::new(), resume_at: None };
            (crate::lesson::question::unlinked(canvas.finish()), Some(editing))
        });
        let mark = move |draft: &Draft| match read(draft) {
            None => Verdict::Unclear(msg!("quiz.unclear.place")),
            Some(place) if distance(place, mean) <= tolerance => Verdict::RIGHT,
            Some(place) => {
                let axis = usize::from((place[1] - mean[1]).abs() > (place[0] - mean[0]).abs());
                let key = [["quiz.mean.left", "quiz.mean.right"], ["quiz.mean.low", "quiz.mean.high"]][axis]
                    [usize::from(place[axis] > mean[axis])];
                Verdict::Wrong(msg!(key, given = Value::Rounded(place[axis], places)))
            }
        };
        let step = self.phases.start("iterate") + 2 * round + 1;
        Question {
            field: Some("quiz.field.place"),
            ..Question::new("mean", step, &values, &points::write(&[mean], places), draw, mark)
        }
    }
}

impl Quiz for KMeans {
    fn questions(&self) -> usize {
        self.tasks().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        match self.tasks()[number] {
            Task::Assign(round, point) => self.ask_cluster(round, point),
            Task::Move(round, cluster) => self.ask_mean(round, cluster),
        }
    }
}
