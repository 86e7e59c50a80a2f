//! Practice: a symbol's surprise, and what kind of code a set of codewords is.

use super::{Entropy, source::surprises, stops};
use crate::{
    lesson::question::{Draft, Question, Quiz, Verdict, drawing},
    message::{Role, Value, msg},
    model::code,
    scene::{Canvas, Item, figure::wrapped::Wrapped},
};

/// A surprise is right to within this many bits.
const TOLERANCE: f64 = 0.06;

fn draw_cells(canvas: &mut Canvas, heading: &'static str, cells: &[(usize, Item, String)]) {
    let area = canvas.area();
    Wrapped { heading, cells, spot: 0 }.draw_titled(canvas, area);
}

impl Entropy {
    /// The first few symbols, each with a chance of its own.
    fn asked(&self) -> Vec<usize> {
        let weights = &self.source.weights[..self.source.len().min(8)];
        (0..weights.len()).filter(|&symbol| !weights[..symbol].contains(&weights[symbol])).take(3).collect()
    }

    fn ask_surprise(&self, symbol: usize) -> Question<'_> {
        let (source, chance) = (&self.source, self.source.chances[symbol]);
        let surprise = surprises(&[chance])[0];
        let draw = drawing(move |canvas, _| {
            let cell = |other: usize| {
                let item = Item::plain(source.glyph(other), if other == symbol { Role::Now } else { Role::Plain });
                (other, item, canvas.lang.value(&source.scale.show(source.weights[other])))
            };
            let cells: Vec<_> = (0..source.len().min(24)).map(cell).collect();
            draw_cells(canvas, "quiz.figure.weights", &cells);
        });
        let mark = move |draft: &Draft| {
            let Some(given) = crate::text::typed::number(&draft.typed) else {
                return Verdict::Unclear(msg!("quiz.unclear.number"));
            };
            let is_near = |bits: f64| (given - bits).abs() <= TOLERANCE;
            let key = match given {
                _ if is_near(surprise) => return Verdict::RIGHT,
                _ if is_near(-surprise) => "quiz.surprise.negative",
                _ if is_near(chance * surprise) => "quiz.surprise.weighted",
                _ if is_near(-libm::log(chance)) || is_near(-libm::log10(chance)) => "quiz.surprise.base",
                _ => "quiz.surprise.other",
            };
            Verdict::Wrong(msg!(
                key,
                given = Value::Rounded(given, 2),
                chance = Value::measure(libm::exp2(-given.clamp(0.0, 19.0)))
            ))
        };
        let [weight, total] =
            [source.weights[symbol], source.weights.iter().sum()].map(|weight| source.scale.show(weight));
        let values = msg!(
            "",
            symbol = source.glyph(symbol),
            weight = weight,
            total = total,
            inverse = Value::measure(1.0 / chance)
        );
        let step = 1 + stops(source.len()).partition_point(|&stop| stop <= symbol);
        let question = Question::new("surprise", step, &values, &format!("{surprise:.2}"), draw, mark);
        Question { field: Some("quiz.field.number"), ..question }
    }

    fn ask_kind(&self) -> Question<'_> {
        let kind = usize::from(!self.races.is_empty()) + usize::from(code::is_ambiguous(&self.races));
        let draw = drawing(|canvas, _| {
            let cell = |(nth, word): (usize, &String)| (nth, Item::plain(word, Role::Plain), String::new());
            draw_cells(canvas, "quiz.figure.code", &self.codewords.iter().enumerate().map(cell).collect::<Vec<_>>());
        });
        let pairs =
            || self.codewords.iter().enumerate().flat_map(|a| self.codewords.iter().enumerate().map(move |b| (a, b)));
        let clash = pairs()
            .find(|(a, b)| a.0 != b.0 && b.1.starts_with(a.1))
            .map(|(a, b)| msg!("quiz.kind.clash", first = a.1.as_str(), second = b.1.as_str()));
        let fault = |picked: usize| match (picked, kind) {
            _ if picked == kind => None,
            (0, _) => clash.clone(),
            (_, 0) => Some(msg!("quiz.kind.no-clash")),
            (1, _) => Some(msg!("quiz.kind.two-readings")),
            _ => Some(msg!("quiz.kind.one-reading")),
        };
        let answers = ["quiz.kind.prefix", "quiz.kind.decodable", "quiz.kind.ambiguous"].into_iter().enumerate();
        let values = msg!("", hint = clash.clone().unwrap_or(msg!("quiz.kind.no-clash")));
        Question::among(
            "kind",
            self.phases.steps() - 1,
            &values,
            draw,
            answers.map(|(nth, key)| (msg!(key), fault(nth))).collect(),
        )
    }
}

impl Quiz for Entropy {
    fn questions(&self) -> usize {
        self.asked().len() + usize::from((1..=24).contains(&self.codewords.len()))
    }

    fn question(&self, number: usize) -> Question<'_> {
        self.asked().get(number).map_or_else(|| self.ask_kind(), |&symbol| self.ask_surprise(symbol))
    }
}
