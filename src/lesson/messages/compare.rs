//! The nine methods on the test messages: overall, by length, and by the number of models.

use super::{Messages, finish};
use crate::{
    experiment::messages::{Bin, CHOSEN, METHODS},
    message::{Lang, Message, Role, Value, msg},
    scene::{
        Canvas, Row, Scene, Table, Topic, View,
        figure::{
            bars::{self, Bar},
            lines::{Lines, Series},
        },
    },
};

const OWN_PAYLOAD: usize = 1;
const GLOBAL: usize = 2;
const CLUSTER: usize = CHOSEN.end - 1;

fn name(method: usize) -> Message {
    msg!(format!("messages.method.{}", METHODS[method]))
}

fn ratio(number: f64) -> Value {
    Value::Fixed(number, 3)
}

/// The decodable method that sends least.
fn best(sent: &dyn Fn(usize) -> usize) -> usize {
    (0..METHODS.len()).filter(|&method| method != OWN_PAYLOAD).min_by_key(|&method| sent(method)).unwrap_or(0)
}

fn all_series(lang: Lang, values: &dyn Fn(usize) -> Vec<Option<f64>>) -> Vec<Series> {
    (0..METHODS.len())
        .map(|method| Series {
            name: lang.say(&name(method)),
            role: Role::Cluster(method as u8),
            values: values(method),
        })
        .collect()
}

impl Messages {
    fn finish_comparing(&self, canvas: Canvas, narration: &Message) -> Scene {
        let (view, experiment) = (canvas.view, &self.experiment);
        let table = Table::headed(view.lang, "messages.table.methods").filled(&view, METHODS.len(), 0, &|method| {
            let cells = vec![
                view.lang.say(&name(method)),
                view.lang.whole(experiment.sent(method)),
                view.lang.fixed(experiment.ratio(method), 3),
            ];
            Row::new(cells, Role::Plain, Topic::Reading(method).link())
        });
        let mut scene = finish(canvas, narration, 0, table);
        scene.pseudocode =
            crate::scene::Pseudocode::new(view.lang, "messages.code.methods", best(&|method| experiment.sent(method)));
        scene
    }

    pub(super) fn compare_all(&self, view: &View) -> Scene {
        let (experiment, lang, mut canvas) = (&self.experiment, view.lang, Canvas::new(view));
        let winner = best(&|method| experiment.sent(method));
        let bar = |method: usize| {
            let role = if method == winner {
                Role::Now
            } else if method == OWN_PAYLOAD {
                Role::Quiet
            } else {
                Role::Source
            };
            Bar::new(&lang.say(&name(method)), experiment.ratio(method), role, lang.fixed(experiment.ratio(method), 3))
        };
        let mut area = canvas.area();
        canvas.caption("caption", area.take_top(24.0), lang.word("messages.caption.ratio"));
        bars::draw(&mut canvas, area, &(0..METHODS.len()).map(bar).collect::<Vec<_>>());
        let versus = if experiment.sent(CLUSTER) < experiment.sent(GLOBAL) {
            "messages.clusters.help"
        } else {
            "messages.clusters.no-help"
        };
        let narration = msg!(
            "messages.overall",
            test = experiment.test.len(),
            best = name(winner),
            ratio = ratio(experiment.ratio(winner))
        )
        .then(msg!(
            versus,
            cluster = ratio(experiment.ratio(CLUSTER)),
            global = ratio(experiment.ratio(GLOBAL))
        ));
        self.finish_comparing(canvas, &narration)
    }

    pub(super) fn compare_by_length(&self, view: &View) -> Scene {
        let (bins, width, mut canvas) = (&self.experiment.bins, self.experiment.bin_width, Canvas::new(view));
        let label = |bin: usize| {
            if bin + 1 < bins.len() { format!("≤{}", (bin + 1) * width) } else { format!(">{}", bin * width) }
        };
        let of_bin =
            |bin: &Bin, method: usize| (bin.original > 0).then(|| bin.sent[method] as f64 / bin.original as f64);
        let series = all_series(view.lang, &|method| bins.iter().map(|bin| of_bin(bin, method)).collect());
        let (places, area) = ((0..bins.len()).map(label).collect::<Vec<_>>(), canvas.area());
        Lines { heading: "figure.by-length", places: &places, series: &series, is_logarithmic: true }
            .draw(&mut canvas, area);
        let filled: Vec<&Bin> = bins.iter().filter(|bin| bin.original > 0).collect();
        let [short, long] = [filled[0], filled[filled.len() - 1]];
        let [own_short, own_long] = [short, long].map(|bin| Value::Fixed(of_bin(bin, 0).unwrap_or(0.0), 2));
        let [best_short, best_long] = [short, long].map(|bin| name(best(&|method| bin.sent[method])));
        let key = if filled.len() > 1 { "messages.length" } else { "messages.length.alike" };
        self.finish_comparing(
            canvas,
            &msg!(key, short = own_short, long = own_long, first = best_short, last = best_long),
        )
    }

    pub(super) fn compare_by_models(&self, view: &View) -> Scene {
        let (experiment, mut canvas) = (&self.experiment, Canvas::new(view));
        let (by_models, original) = (&experiment.by_models, experiment.original() as f64);
        let sent = |method: usize, own: &[usize; 3]| {
            if CHOSEN.contains(&method) { own[method - CHOSEN.start] } else { experiment.sent(method) }
        };
        let series = all_series(view.lang, &|method| {
            by_models.iter().map(|(_, own)| Some(sent(method, own) as f64 / original)).collect()
        });
        let (places, area) = (by_models.iter().map(|(count, _)| count.to_string()).collect::<Vec<_>>(), canvas.area());
        Lines { heading: "figure.by-models", places: &places, series: &series, is_logarithmic: true }
            .draw(&mut canvas, area);
        let (count, own) = by_models.iter().min_by_key(|(_, own)| sent(CLUSTER, own)).unwrap_or(&by_models[0]);
        self.finish_comparing(
            canvas,
            &msg!("messages.count", models = *count, ratio = ratio(sent(CLUSTER, own) as f64 / original)),
        )
    }
}
