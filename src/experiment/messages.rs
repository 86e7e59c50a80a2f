//! Predefined Huffman models for short messages: train on some, and measure nine methods on the rest.

use super::senders::{Sender, train_contexts};
use crate::{
    cluster::clara::{self, Plan},
    codec::predefined::{Choice, MOST_MODELS, Model},
    meter::Progress,
    model::histogram::{self, Histogram},
    model::random::Random,
};

pub const METHODS: [&str; 9] =
    ["own-table", "own-payload", "global", "random", "medoid", "cluster", "context", "gzip", "smaz"];

/// The places in [`METHODS`] of the three that have several models.
pub const CHOSEN: std::ops::Range<usize> = 3..6;

/// Each random model sums this share of the training messages.
const RANDOM_SHARE: f64 = 0.05;

/// The most bins of message length. The last is open-ended.
const BINS: usize = 7;

/// The messages of one range of lengths.
#[derive(Clone, Default)]
pub struct Bin {
    pub original: usize,
    /// By method.
    pub sent: [usize; METHODS.len()],
}

pub struct Experiment {
    /// The numbers of the messages. No message is in both, and each copy of a message counts on its own.
    pub training: Vec<usize>,
    pub test: Vec<usize>,
    /// The `cluster` method's, with how many messages each sums.
    pub models: Vec<Model>,
    pub sizes: Vec<usize>,
    pub bin_width: usize,
    pub bins: Vec<Bin>,
    /// Some numbers of models, each with the bytes that the [`CHOSEN`] methods then send.
    pub by_models: Vec<(usize, [usize; 3])>,
}

/// How many of some messages are for training. At least one is, and one is left.
pub fn training_size(messages: usize, share: f64) -> usize {
    ((messages as f64 * share).round() as usize).clamp(1, messages - 1)
}

impl Experiment {
    /// There are at least two messages, and `k` is at most the number for training.
    pub fn run(messages: &[&[u8]], share: f64, k: usize, seed: u64) -> Self {
        let mut training = Random::new(seed).shuffled(messages.len());
        let test = training.split_off(training_size(messages.len(), share));
        let [trained_on, tested] =
            [&training, &test].map(|numbers| numbers.iter().map(|&number| messages[number]).collect::<Vec<_>>());
        let [known, histograms] =
            [&trained_on, &tested].map(|some| some.iter().map(|message| Histogram::of(message)).collect::<Vec<_>>());
        let lengths = |sender: &Sender| {
            tested.iter().zip(&histograms).map(|(message, own)| sender.send(message, own).len()).collect::<Vec<_>>()
        };

        let mut counts: Vec<usize> = (0..=MOST_MODELS.ilog2())
            .map(|power| 1 << power)
            .filter(|&count| count <= training.len())
            .chain([k])
            .collect();
        counts.sort_unstable();
        counts.dedup();
        const FIXED: usize = 40;
        let mut progress = Progress::new(6 * FIXED + counts.iter().map(|count| 6 * (count + 8)).sum::<usize>());
        let (mut by_models, mut of_k) = (Vec::new(), None);
        for count in counts {
            let (sets, sizes) = train(&trained_on, &known, count, seed, &mut || progress.advance(count + 8));
            let sent = sets.each_ref().map(|models| lengths(&Sender::Chosen(Choice::new(models))));
            by_models.push((count, sent.each_ref().map(|lengths| lengths.iter().sum())));
            of_k = if count == k { Some((sets, sizes, sent)) } else { of_k };
            progress.advance(count + 8);
        }
        let ([_, _, models], sizes, chosen) = of_k.expect("k is among the counts");

        let (global, contexts) =
            (Model::new(histogram::count(trained_on.iter().copied())), train_contexts(&trained_on));
        let fixed = [
            Sender::OwnTable,
            Sender::OwnPayload,
            Sender::Global(&global),
            Sender::Context(&contexts),
            Sender::Gzip,
            Sender::Smaz,
        ];
        let mut sent = Vec::from(fixed.map(|sender| (lengths(&sender), progress.advance(FIXED)).0));
        sent.splice(CHOSEN.start..CHOSEN.start, chosen);

        let longest = tested.iter().map(|message| message.len()).max().unwrap_or(1);
        let bin_width = [10, 20].into_iter().find(|width| longest <= width * BINS).unwrap_or(50);
        let mut bins = vec![Bin::default(); longest.div_ceil(bin_width).min(BINS)];
        for (number, message) in tested.iter().enumerate() {
            let bin = &mut bins[((message.len() - 1) / bin_width).min(BINS - 1)];
            bin.original += message.len();
            bin.sent.iter_mut().zip(&sent).for_each(|(total, lengths)| *total += lengths[number]);
        }
        Self { training, test, models, sizes, bin_width, bins, by_models }
    }

    pub fn original(&self) -> usize {
        self.bins.iter().map(|bin| bin.original).sum()
    }

    pub fn sent(&self, method: usize) -> usize {
        self.bins.iter().map(|bin| bin.sent[method]).sum()
    }

    pub fn ratio(&self, method: usize) -> f64 {
        self.sent(method) as f64 / self.original() as f64
    }
}

/// The models of the [`CHOSEN`] methods, and the sizes of CLARA's groups.
fn train(
    messages: &[&[u8]],
    histograms: &[Histogram],
    k: usize,
    seed: u64,
    on_attempt: &mut dyn FnMut(),
) -> ([Vec<Model>; 3], Vec<usize>) {
    let mut random = Random::new(seed);
    let sum = |members: &[usize]| Model::new(histogram::count(members.iter().map(|&member| messages[member])));
    let attempts = clara::run(
        messages.len(),
        &|one, others| histograms[one].distances(others.iter().map(|&other| &histograms[other])),
        &Plan::usual(k),
        &mut random,
        on_attempt,
    );
    let best = &attempts[clara::best(&attempts)];
    let mut groups = vec![Vec::new(); k];
    best.labels.iter().enumerate().for_each(|(member, &group)| groups[group].push(member));

    let share = (messages.len() as f64 * RANDOM_SHARE).ceil() as usize;
    let at_random = (0..k).map(|_| sum(&random.shuffled(messages.len())[..share])).collect();
    let sets = [
        at_random,
        best.medoids().iter().map(|&medoid| sum(&[medoid])).collect(),
        groups.iter().map(|group| sum(group)).collect(),
    ];
    (sets, groups.iter().map(Vec::len).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_kinds_of_message_get_a_model_each_and_none_is_both_trained_on_and_tested() {
        let messages = [&b"abababababababababababababababab"[..], b"xyzwxyzwxyzwxyzw"].repeat(10);
        let experiment = Experiment::run(&messages, 0.5, 2, 1);
        let mut all = [experiment.training.clone(), experiment.test.clone()].concat();
        all.sort_unstable();
        assert!(all.into_iter().eq(0..20) && experiment.test.len() == 10);
        assert!(
            experiment
                .models
                .iter()
                .all(|model| (model.counts[usize::from(b'a')] == 0) != (model.counts[usize::from(b'x')] == 0))
        );
        assert_eq!(experiment.by_models[1], (2, [3, 4, 5].map(|method| experiment.sent(method))));
    }
}
