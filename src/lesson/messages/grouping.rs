//! CLARA and PAM, scaled down to a few training messages so that each swap can be seen.

use super::finish;
use crate::{
    cluster::{
        clara::{self, Attempt, Plan},
        pca,
        sparse::{Entry as Cell, SparseMatrix},
    },
    lesson::{documents::Documents, phases::Runs},
    message::{Role, Span, Value, msg},
    model::histogram::Histogram,
    model::random::Random,
    scene::{Anchor, Canvas, Entry, Form, Mark, Row, Scene, Table, Topic, View, figure::plot::Plot},
    text::{glyph::excerpt, points::Xy},
};

const MEMBERS: usize = 30;
const MOST_GROUPS: usize = 3;

pub struct Demonstration {
    /// The numbers of its messages.
    members: Vec<usize>,
    /// Where each is drawn. Distances in the plane only hint at the divergences.
    points: Vec<Xy>,
    attempts: Vec<Attempt>,
    /// Each attempt has a step for each stage, and one to assign all the members.
    steps: Runs,
}

impl Demonstration {
    pub fn new(corpus: &Documents, training: &[usize], k: usize, seed: u64) -> Self {
        let members: Vec<usize> = training.iter().copied().take(MEMBERS).collect();
        let histograms: Vec<Histogram> =
            members.iter().map(|&number| Histogram::of(corpus.get(number).as_bytes())).collect();
        // Between the square roots of shares, plain distance is close to the Jensen–Shannon distance.
        let row = |own: &Histogram| {
            own.bars.iter().map(|&(byte, share, _)| Cell { column: byte.into(), value: share.sqrt() }).collect()
        };
        let points = pca::project(&SparseMatrix { columns: 256, rows: histograms.iter().map(row).collect() }).points;
        let plan = Plan { k: k.min(MOST_GROUPS), samples: 3, sample_size: 12 };
        let attempts = clara::run(
            members.len(),
            &|one, others| histograms[one].distances(others.iter().map(|&other| &histograms[other])),
            &plan,
            &mut Random::new(seed),
            &mut || {},
        );
        let steps = Runs::new(0, attempts.iter().map(|attempt| attempt.stages.len() + 1));
        Self { members, points, attempts, steps }
    }

    /// A last one keeps the best.
    pub fn steps(&self) -> usize {
        self.steps.end() + 1
    }

    pub fn scene(&self, corpus: &Documents, step: usize, view: &View) -> Scene {
        let (best, lang) = (clara::best(&self.attempts), view.lang);
        let (number, stage) = self.steps.locate(step).unwrap_or((best, usize::MAX));
        let attempt = &self.attempts[number];
        let (is_assigned, medoids) =
            (stage >= attempt.stages.len(), attempt.stages.get(stage).map_or(attempt.medoids(), |own| &own.0));
        let message = |member: usize| corpus.get(self.members[member]);
        let histogram = |member: usize| Histogram::of(message(member).as_bytes());
        let group = |member: usize| {
            let distance = |&group: &usize| histogram(member).jensen_shannon(&histogram(medoids[group]));
            (0..medoids.len())
                .min_by(|a, b| distance(a).total_cmp(&distance(b)))
                .filter(|_| is_assigned || attempt.sample.contains(&member))
        };

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        canvas.caption("caption", area.take_top(22.0), lang.word("messages.caption.plane"));
        let plot = Plot::fitting(area, &mut self.points.iter().copied());
        let place = |member: usize| plot.place(self.points[member]);
        let mut table = Table::headed(lang, "messages.table.groups");
        for member in 0..self.members.len() {
            let (group, link) = (group(member), Topic::Document(member).link());
            let role = group.map_or(Role::Quiet, |group| Role::Cluster(group as u8));
            let radius = canvas.sized(6.0, 8.0) * if group.is_some() { 1.0 } else { 0.55 };
            canvas.add(
                Mark::new(format!("member:{member}"), Form::Dot { hollow: false }, vec![place(member)], radius, role)
                    .linked(link)
                    .entering(Entry::Grow(place(member))),
            );
            if let Some(group) = group {
                let spoke =
                    Mark::line(format!("spoke:{member}"), vec![place(member), place(medoids[group])], 1.4, role);
                canvas.add(spoke.faded(0.5).entering(Entry::Grow(place(member))));
            }
            let cells = vec![
                (self.members[member] + 1).to_string(),
                excerpt(message(member), 40),
                group.map(|group| group.to_string()).unwrap_or_default(),
            ];
            table.rows.push(Row { lit: canvas.points_at(link.topic), ..Row::new(cells, Role::Plain, link) });
        }
        for (group, &medoid) in medoids.iter().enumerate() {
            let role = Role::Cluster(group as u8);
            let mark = Mark::new(
                format!("medoid:{group}"),
                Form::Dot { hollow: true },
                vec![place(medoid)],
                canvas.sized(13.0, 15.0),
                role,
            )
            .bold(true);
            canvas.add(
                Mark { text: vec![Span::prose(group.to_string(), role)], ..mark }.entering(Entry::Grow(place(medoid))),
            );
        }
        let pointed = (0..self.members.len()).find(|&member| canvas.points_at(Topic::Document(member)));
        let named = medoids
            .iter()
            .enumerate()
            .map(|(group, &medoid)| (format!("medoid-name:{group}"), medoid, Role::Cluster(group as u8)));
        for (key, member, role) in
            pointed.map(|member| ("pointed".to_owned(), member, Role::Plain)).into_iter().chain(named)
        {
            let label = Mark::label(
                key,
                place(member),
                Anchor::Middle,
                canvas.sized(14.0, 17.0),
                &excerpt(message(member), 26),
                role,
            );
            canvas.place(label.haloed(), &[-30.0, 30.0, -52.0, 52.0].map(|dy| place(member).shifted(0.0, dy)));
        }
        let cost = attempt.stages.get(stage).map_or(attempt.cost, |own| own.1);
        let status = msg!(
            if is_assigned { "messages.note.all" } else { "messages.note.sample" },
            number = number + 1,
            cost = Value::Fixed(cost, 2)
        );
        let status = Mark::label(
            format!("status:{step}"),
            area.centre(),
            Anchor::End,
            canvas.sized(14.0, 18.0),
            &lang.say(&status),
            Role::Now,
        );
        canvas.place(status.bold(true), &[area.at(1.0, 1.0), area.at(1.0, 0.03), area.at(0.0, 1.0)]);
        canvas.describe(table.clone());

        let key = match stage {
            usize::MAX => "messages.clara.best",
            _ if is_assigned => "messages.clara.assign",
            0 if number == 0 => "messages.clara.first",
            0 => "messages.clara.sample",
            _ => "messages.clara.swap",
        };
        let before = stage.checked_sub(1).and_then(|before| attempt.stages.get(before));
        let swapped = before.and_then(|before| (0..medoids.len()).find(|&group| before.0[group] != medoids[group]));
        let [before, cost] =
            before.map_or([cost; 2].map(|cost| Value::Fixed(cost, 2)), |before| Value::change(before.1, cost));
        let narration = msg!(
            key,
            number = number + 1,
            members = self.members.len(),
            sample = attempt.sample.len(),
            k = medoids.len(),
            group = swapped.unwrap_or(0),
            before = before,
            cost = cost
        );
        finish(canvas, &narration, 2, table)
    }
}
