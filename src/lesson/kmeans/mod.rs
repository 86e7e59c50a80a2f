//! The k-means lesson: documents become points, and points gather around centres.

mod corpus;
mod documents;
mod homework;
mod iterate;
mod project;
mod quiz;
mod scatter;
mod seed;
mod summary;
mod verdict;
mod weights;

use serde::Serialize;

use super::{
    Kind, Lesson, Outcome, Phases, Settings, api,
    documents::{COLUMN, DOCUMENTS, TOPIC},
    homework::Homework,
    option::{SEED, Spec},
    phases::spread,
    question::Quiz,
};
use crate::{
    cluster::{
        kmeans::{self, Label, Options, Round, Run},
        seeding::Init,
        space::{Centre, Space},
    },
    error::{Code, Error, Result},
    message::{Message, msg},
    scene::{Scene, View},
    text::{
        documents::Split,
        points::{self, Xy},
    },
};
use corpus::Corpus;
pub use corpus::{IDF, STOP_WORDS};

const MOST_CLUSTERS: usize = 64;
const DEFAULT_K: usize = 3;

pub const K: Spec = Spec::whole("k", 1, MOST_CLUSTERS, Some(DEFAULT_K)).prominent();
const POINTS: Spec = Spec::text("points");
pub const CENTRES: Spec = Spec::text("centres").overriding(&["k", "init", "seed", "restarts", "space"]);
pub const INIT: Spec = Spec::choice("init", &["plusplus", "random"]);
pub const RESTARTS: Spec = Spec::whole("restarts", 1, 100, Some(1));
pub const ELBOW: Spec = Spec::whole("elbow", 0, 30, Some(7));
pub const SPACE: Spec = Spec::choice("space", &["pca", "full"]);

pub const KIND: Kind = Kind {
    name: "kmeans",
    options: &[POINTS, COLUMN, K, INIT, SEED, RESTARTS, CENTRES, ELBOW, DOCUMENTS, TOPIC, STOP_WORDS, IDF, SPACE],
    alternative: Some(POINTS.name),
    examples: include_str!("../../../static/examples/kmeans.txt"),
    suits: |text| Split::suited_to(text).apply(text).len() >= DEFAULT_K,
    start: |settings| Ok(Box::new(KMeans::run(settings)?)),
    draft: scatter::draft,
    ..Kind::USUAL
};

pub struct KMeans {
    /// `None` for typed points.
    corpus: Option<Corpus>,
    /// The points as they are drawn.
    points: Vec<Xy>,
    /// Whether the whole TF-IDF vectors are clustered, and not the points as they are drawn.
    is_full: bool,
    options: Options,
    run: Run,
    /// Where the centres are drawn at the start, and then after each round.
    centres: Vec<Vec<Xy>>,
    /// The last round for k = 1, 2, 3 and so on.
    elbow: Vec<Round>,
    /// Each cluster's heaviest terms, with their mean weights.
    top_terms: Vec<Vec<(usize, f64)>>,
    phases: Phases,
}

/// The points that are clustered.
fn space<'a>(corpus: Option<&'a Corpus>, points: &'a Vec<Xy>, is_full: bool) -> &'a dyn Space {
    match corpus {
        Some(corpus) if is_full => &corpus.tfidf.vectors,
        _ => points,
    }
}

fn to_centres(places: &[Xy]) -> Vec<Centre> {
    places.iter().map(|place| Centre::new(place.to_vec())).collect()
}

/// The mean of each cluster in the plane. A projection keeps means, so this holds for whole vectors too.
fn means(points: &Vec<Xy>, labels: &[Label], before: &[Xy]) -> Vec<Xy> {
    let means = kmeans::means(points, labels, &to_centres(before));
    means.iter().map(|centre| [centre.coordinates[0], centre.coordinates[1]]).collect()
}

/// The centres that the user placed, if any.
fn given_centres(settings: &Settings, is_full: bool) -> Result<Vec<Xy>> {
    let centres = points::parse(CENTRES.name, settings.given(&CENTRES).unwrap_or_default())?;
    match centres.len() {
        count if count > MOST_CLUSTERS => {
            Err(Error::bad_option(msg!("error.centres.many", centres = count, most = MOST_CLUSTERS)))
        }
        1.. if is_full => Err(Error::bad_option(msg!("error.centres.full"))),
        _ => Ok(centres),
    }
}

impl KMeans {
    pub fn run(settings: &Settings) -> Result<Self> {
        let typed = settings.given(&POINTS).map(|typed| points::parse(POINTS.name, typed)).transpose()?;
        let is_full = typed.is_none() && settings.pick(&SPACE, &[false, true]);
        let given = given_centres(settings, is_full)?;
        let k = if given.is_empty() { settings.whole(&K) } else { given.len() };
        let (corpus, points) = match typed {
            Some(points) if points.is_empty() => return Err(Error::new(Code::EmptyInput, msg!("empty.points"))),
            Some(points) if points.len() < k => {
                return Err(Error::new(Code::TooFewDocuments, msg!("error.few.points", k = k, points = points.len())));
            }
            Some(points) => (None, points),
            None => Corpus::read(settings, k)
                .map(|corpus| (corpus.projection.points.clone(), corpus))
                .map(|(points, corpus)| (Some(corpus), points))?,
        };

        let init = settings.pick(&INIT, &[Init::PlusPlus, Init::Random]);
        let options = Options { init, seed: settings.whole(&SEED) as u64, restarts: settings.whole(&RESTARTS) };
        let space = space(corpus.as_ref(), &points, is_full);
        let mut run = if given.is_empty() {
            kmeans::best_run(space, k, options)
        } else {
            kmeans::run_from(space, to_centres(&given), &settings.choices)
        };
        if given.is_empty() && !settings.choices.is_empty() {
            let drawn = run.draws.iter().map(|draw| space.centre_on(draw.point)).collect();
            run.rounds = kmeans::run_from(space, drawn, &settings.choices).rounds;
        }
        let mut centres =
            vec![given.into_iter().chain(run.draws.iter().map(|draw| points[draw.point])).collect::<Vec<Xy>>()];
        for round in &run.rounds {
            centres.push(means(&points, &round.labels, &centres[centres.len() - 1]));
        }
        let largest_k = settings.whole(&ELBOW).min(points.len());
        let elbow: Vec<Round> =
            (1..=largest_k).filter_map(|k| kmeans::best_run(space, k, options).rounds.pop()).collect();
        let top_terms = corpus.as_ref().map_or(vec![Vec::new(); k], |corpus| corpus.top_terms(&run.last().labels, k));

        let of_corpus = |steps: usize| if corpus.is_some() { steps } else { 0 };
        let phases = Phases::new(&[
            if corpus.is_some() { ("words", 3) } else { ("points", 2) },
            ("tfidf", of_corpus(4)),
            ("project", of_corpus(2)),
            ("seed", (2 * run.draws.len()).max(1)),
            ("iterate", 2 * run.rounds.len() + 1),
            ("elbow", elbow.len()),
            (
                "clusters",
                of_corpus(k).max(1)
                    + usize::from(corpus.as_ref().is_some_and(|corpus| corpus.documents.topics.is_some())),
            ),
        ]);
        Ok(Self { corpus, points, is_full, options, run, centres, elbow, top_terms, phases })
    }
}

#[derive(Debug, Serialize)]
pub struct Findings {
    labels: Vec<Label>,
    points: Vec<Xy>,
    centres: Vec<Xy>,
    inertia: f64,
    history: Vec<f64>,
    terms: Vec<Vec<String>>,
    elbow: Vec<Reading>,
    agreement: Option<f64>,
}

#[derive(Debug, Serialize)]
struct Reading {
    k: usize,
    inertia: f64,
}

impl Lesson for KMeans {
    fn phases(&self) -> &Phases {
        &self.phases
    }

    fn scene(&self, step: usize, view: &View) -> Scene {
        match (self.phases.locate(step), &self.corpus) {
            _ if step == 0 => self.introduce(view),
            (("words", offset), Some(corpus)) => self.list_documents(corpus, offset == 2, view),
            (("tfidf", offset), Some(corpus)) => self.weigh(corpus, offset, view),
            (("project", offset), Some(corpus)) => self.project(corpus, offset, view),
            (("seed", offset), _) => self.seed(offset, view),
            (("iterate", offset), _) => self.iterate(offset, view),
            (("elbow", index), _) => self.try_k(index + 1, view),
            (("clusters", cluster), _) if cluster == self.k() => self.compare_with_topics(view),
            (("clusters", cluster), _) => self.conclude(cluster, view),
            _ => self.list_points(view),
        }
    }

    fn outcome(&self) -> Outcome {
        let findings = Findings {
            labels: self.run.last().labels.clone(),
            points: self.points.clone(),
            centres: self.centres[self.centres.len() - 1].clone(),
            inertia: self.run.last().inertia,
            history: self.history(),
            terms: (0..self.k()).map(|cluster| self.terms_of(cluster).map(str::to_owned).collect()).collect(),
            elbow: (1..).zip(&self.elbow).map(|(k, round)| Reading { k, inertia: round.inertia }).collect(),
            agreement: self.agreement(),
        };
        Outcome::new(self.phases.steps(), api::Findings::KMeans(findings))
    }

    fn quiz(&self) -> Option<&dyn Quiz> {
        Some(self)
    }

    fn homework(&self) -> Option<&dyn Homework> {
        Some(self)
    }

    fn key_steps(&self) -> Vec<usize> {
        let iterate = self.phases.start("iterate");
        let moves = spread(self.run.rounds.len(), 4).map(|round| iterate + 2 * round + 1);
        let ends = self.phases.all().iter().filter_map(|&(phase, steps)| self.phases.step_in(phase, steps));
        let mut steps: Vec<usize> = ends.chain([iterate]).chain(moves).collect();
        steps.sort_unstable();
        steps
    }

    fn chosen(&self) -> Vec<(&'static str, usize)> {
        vec![(K.name, self.k())]
    }
}

impl KMeans {
    pub fn k(&self) -> usize {
        self.centres[0].len()
    }

    fn space(&self) -> &dyn Space {
        space(self.corpus.as_ref(), &self.points, self.is_full)
    }

    fn history(&self) -> Vec<f64> {
        self.run.rounds.iter().map(|round| round.inertia).collect()
    }

    fn terms_of(&self, cluster: usize) -> impl Iterator<Item = &str> {
        self.corpus
            .iter()
            .flat_map(move |corpus| self.top_terms[cluster].iter().map(|&(term, _)| corpus.tfidf.terms[term].as_str()))
    }

    /// A number of documents, or of points.
    fn many(&self, count: usize) -> Message {
        msg!(if self.corpus.is_some() { "kmeans.documents" } else { "kmeans.points" }, count = count)
    }

    /// One document, or one point.
    fn one(&self, point: usize) -> Message {
        msg!(if self.corpus.is_some() { "kmeans.document" } else { "kmeans.point" }, number = point + 1)
    }
}
