//! What else a fitted model can do: guess the next symbol, write a text, and be compared with another.

use super::{Chain, Counts, Fit, Model, Pooling};
use crate::{model::random::Random, text::symbols::Symbol};

const FOLDS: usize = 5;

/// Cross-validation: each fifth of the text is guessed by models of the rest.
/// Gives each pooling's share of wrong guesses, and then that of always guessing the commonest symbol.
pub fn errors(text: &[Symbol], symbols: usize, order: usize, alpha: usize) -> Option<[f64; 4]> {
    let guesses = text.len().checked_sub(order).filter(|&guesses| guesses >= FOLDS)?;
    let mut wrong = [0_usize; 4];
    for fold in 0..FOLDS {
        let held_out = order + guesses * fold / FOLDS..order + guesses * (fold + 1) / FOLDS;
        let fit = Fit::new(Chain::count_outside(text, symbols, order, held_out.clone())?, alpha)?;
        let usual = fit.chain.pooled(0..fit.chain.states.len()).commonest();
        for position in held_out {
            let guess = |model: &Model| model.classes[model.class_after(&text[..position])?].commonest();
            let guesses = Pooling::ALL.map(|pooling| guess(fit.model(pooling)).or(usual)).into_iter().chain([usual]);
            wrong
                .iter_mut()
                .zip(guesses)
                .for_each(|(wrong, guess)| *wrong += usize::from(guess != Some(text[position])));
        }
    }
    Some(wrong.map(|wrong| wrong as f64 / guesses as f64))
}

/// Goes on from `start`, by drawing each symbol with its class's chances. A state with no class draws from all.
pub fn generate(chain: &Chain, model: &Model, start: &[Symbol], length: usize, seed: u64) -> Vec<Symbol> {
    let (mut text, mut random, all) = (start.to_vec(), Random::new(seed), chain.pooled(0..chain.states.len()));
    while text.len() < length && all.total() > 0 {
        let counts = model.class_after(&text).map_or(&all, |class| &model.classes[class]);
        text.push(counts.0[random.pick(counts.0.iter().map(|&(symbol, _)| counts.chance(symbol)))].0);
    }
    text
}

/// Σ P(s) · D(P(·|s) ‖ Q(·|s)) in bits a symbol, for two models over one alphabet. P(s) is how often P's text
/// is in s. A symbol that Q never saw there counts ½, or the distance would be infinite.
pub fn distance(chain: &Chain, p: &Model, q: &Model) -> f64 {
    let (mut bits, mut visits, nothing) = (0.0, 0.0, Counts::default());
    for state in &chain.states {
        let Some(own) = p.class_after(&state.symbols).map(|class| &p.classes[class]) else { continue };
        let other = q.class_after(&state.symbols).map_or(&nothing, |class| &q.classes[class]);
        let unseen = own.0.iter().filter(|cell| other.of(cell.0) == 0).count() as f64;
        let (total, other_total) = (f64::from(own.total()), f64::from(other.total()) + unseen / 2.0);
        let believed = |symbol| match other.0.is_empty() {
            true => 1.0 / chain.symbols as f64,
            false => f64::from(other.of(symbol)).max(0.5) / other_total,
        };
        let wasted = own.0.iter().map(|&(symbol, count)| {
            let chance = f64::from(count) / total;
            chance * libm::log2(chance / believed(symbol))
        });
        bits += f64::from(state.next.total()) * wasted.sum::<f64>();
        visits += f64::from(state.next.total());
    }
    (bits / f64::max(visits, 1.0)).max(0.0)
}
