//! The queue, the pruning and the lookup, against plain versions of each.

use proptest::prelude::*;

use super::*;
use crate::{testing::seeded, text::transitions::Transitions};

const TERNARY: &str = "0 22: .2 .3 .5; 1: .4 .3 .3; 12 002: .4 .1 .5; 102: .1 .4 .5; 202: .3 .5 .2";

fn source(table: &str) -> Source {
    Source::new(Transitions::parse("source", table).unwrap())
}

fn loss(a: &Counts, b: &Counts) -> f64 {
    a.likelihood() + b.likelihood() - Counts::pooled([a, b]).likelihood()
}

/// The best BIC of any tree over these states, by trying both choices at every node.
fn best_score(chain: &Chain, states: std::ops::Range<usize>, depth: usize) -> f64 {
    let own = chain.pooled(states.clone()).likelihood() - chain.penalty();
    match depth < chain.order {
        true => {
            own.max(chain.split(states, depth).into_iter().map(|(_, part)| best_score(chain, part, depth + 1)).sum())
        }
        false => own,
    }
}

/// Texts that repeat themselves enough to have classes worth keeping.
fn texts() -> impl Strategy<Value = Vec<u32>> {
    let pieces = prop::collection::vec((prop::collection::vec(0..3_u32, 1..6), 1..9_usize), 1..12);
    pieces.prop_map(|pieces| pieces.into_iter().flat_map(|(piece, times)| piece.repeat(times)).collect())
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_merge_is_of_the_closest_of_all_pairs(text in texts(), order in 0..4_usize, alpha in 1..4_usize) {
        let Fit { chain, merging, .. } = Fit::new(Chain::count(&text, 3, order).unwrap(), alpha).unwrap();
        for (done, pair) in merging.merges.iter().chain(&merging.refused).enumerate() {
            let left = merging.owners_after(done);
            let distance = |[a, b]: [usize; 2]| loss(&merging.classes[a], &merging.classes[b]) / chain.ln_length();
            let pairs = left.iter().flat_map(|&a| left.iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
            let least = pairs.map(distance).fold(f64::MAX, f64::min);
            prop_assert!((distance(pair.classes) - least).abs() < 1e-9 && (pair.distance - least).abs() < 1e-9);
            prop_assert_eq!(pair.distance < chain.threshold(), done < merging.merges.len());
        }
    }

    #[test]
    fn the_scores_rise_to_the_bic_of_the_last_classes(text in texts(), order in 0..4_usize) {
        let fit = Fit::new(Chain::count(&text, 3, order).unwrap(), 1).unwrap();
        let classes = &fit.model(Pooling::Minimal).classes;
        let direct: f64 = classes.iter().map(|class| class.likelihood() - fit.chain.penalty()).sum();
        prop_assert!(fit.scores().is_sorted() && (fit.scores().pop().unwrap() - direct).abs() < 1e-6);
    }

    #[test]
    fn pruning_finds_the_best_tree(text in texts(), order in 0..4_usize) {
        prop_assume!(text.len() > order);
        let chain = Chain::count(&text, 3, order).unwrap();
        let score = |leaf: &&prune::Context| chain.pooled(leaf.states.clone()).likelihood() - chain.penalty();
        let found: f64 = ContextTree::prune(&chain).leaves().iter().map(score).sum();
        prop_assert!((found - best_score(&chain, 0..chain.states.len(), 0)).abs() < 1e-6);
    }

    #[test]
    fn a_class_counts_what_follows_the_states_that_lead_to_it(text in texts(), order in 0..4_usize, alpha in 1..4_usize) {
        let fit = Fit::new(Chain::count(&text, 3, order).unwrap(), alpha).unwrap();
        for model in Pooling::ALL.map(|pooling| fit.model(pooling)) {
            let mut tally = vec![[0; 3]; model.classes.len()];
            for (position, &symbol) in text.iter().enumerate() {
                model.class_after(&text[..position]).iter().for_each(|&class| tally[class][symbol as usize] += 1);
            }
            prop_assert_eq!(tally, model.classes.iter().map(|class| [0, 1, 2].map(|symbol| class.of(symbol))).collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_test_source_has_its_published_entropy_rate() {
    assert!((source(TERNARY).entropy_rate() - 1.4888).abs() < 5e-5);
}

#[test]
fn the_published_verse_models_are_as_far_apart_as_published() {
    let verse = |zeros: [f64; 8]| {
        let row = |(state, zero): (usize, f64)| format!("{state:03b}: {zero:.2} {:.2}\n", 1.0 - zero);
        source(&zeros.into_iter().enumerate().map(row).collect::<String>())
    };
    let romantic = verse([0.21, 0.91, 0.60, 0.81, 0.40, 0.87, 0.60, 0.81]);
    let parnassian = verse([0.26, 0.92, 0.58, 0.82, 0.45, 0.92, 0.58, 0.92]);
    assert_eq!(
        format!("{:.4} {:.4}", romantic.distance_to(&parnassian), parnassian.distance_to(&romantic)),
        "0.0065 0.0061"
    );
}

#[test]
fn a_guess_is_made_without_the_symbols_that_it_is_about() {
    assert_eq!(predict::errors(&[0, 1].repeat(51)[..101], 2, 1, 1).unwrap()[..3], [0.0; 3]);
    // Only the last fifth has a 1, so nothing foretells it.
    assert_eq!(predict::errors(&[vec![0; 80], vec![1; 20]].concat(), 2, 0, 1), Some([0.2; 4]));
}

#[test]
fn a_generated_text_takes_only_steps_that_the_text_took() {
    let text = [0, 1, 2, 0, 2, 2].repeat(40);
    let fit = Fit::new(Chain::count(&text, 3, 2).unwrap(), 1).unwrap();
    assert_eq!(predict::generate(&fit.chain, fit.model(Pooling::Full), &text[..2], 5, 1)[..4], [0, 1, 2, 0]);
    let generated = predict::generate(&fit.chain, fit.model(Pooling::Full), &text[..2], 99, 7);
    assert!(generated.len() == 99 && generated.windows(3).all(|step| text.windows(3).any(|seen| seen == step)));
}
