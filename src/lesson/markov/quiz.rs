//! Practice: count what follows a state, and say which model is smallest.

use super::{Markov, compare};
use crate::{
    lesson::question::{Draft, Question, Quiz, Verdict, drawing},
    message::{Role, msg},
    model::markov::Pooling,
    scene::{Item, figure::wrapped::Wrapped},
};

/// Counting is asked about among this many first symbols, which all have steps.
const FIRST: usize = 24;

impl Markov {
    /// How often the state before a position, and that with its symbol, have been seen up to there.
    fn seen(&self, position: usize) -> [usize; 2] {
        let (symbols, order) = (&self.text().symbols[..=position], self.options.order);
        let own = &symbols[position - order..];
        [order, order + 1]
            .map(|length| symbols.windows(order + 1).filter(|other| other[..length] == own[..length]).count())
    }

    fn asked(&self) -> Vec<usize> {
        let positions = self.options.order..self.text().len().min(FIRST);
        positions.filter(|&position| self.seen(position)[0] > 1).step_by(4).take(3).collect()
    }

    fn ask_count(&self, position: usize) -> Question<'_> {
        let (text, order, [visits, count]) = (self.text(), self.options.order, self.seen(position));
        let draw = drawing(move |canvas, _| {
            let role = |place: usize| match position - place {
                0 => Role::Now,
                back if back <= order => Role::Source,
                _ => Role::Plain,
            };
            let cells: Vec<_> = (0..=position)
                .map(|place| (place, Item::plain(text.glyph_at(place), role(place)), String::new()))
                .collect();
            let area = canvas.area();
            Wrapped { heading: "quiz.figure.read", cells: &cells, spot: position }.draw_titled(canvas, area);
        });
        let (state, symbol) = (self.name(&text.symbols[position - order..position]), text.glyph_at(position));
        let mark = move |draft: &Draft| match draft.typed.trim().parse::<usize>() {
            Err(_) => Verdict::Unclear(msg!("quiz.unclear.number")),
            Ok(given) if given == count => Verdict::RIGHT,
            Ok(given) if given == visits => Verdict::Wrong(msg!("quiz.count.visits", given = given)),
            Ok(given) => {
                Verdict::Wrong(msg!(if given < count { "quiz.count.few" } else { "quiz.count.many" }, given = given))
            }
        };
        let (values, step) =
            (msg!("", state = state, symbol = symbol, visits = visits), self.first_of("count") + position - order);
        Question {
            field: Some("quiz.field.number"),
            ..Question::new("count", step, &values, &count.to_string(), draw, mark)
        }
    }

    fn ask_smallest(&self) -> Question<'_> {
        let size = |pooling: Pooling| {
            (msg!(compare::name(pooling)), self.sizes[pooling as usize].0 + self.sizes[pooling as usize].1)
        };
        let classes = Pooling::ALL.map(|pooling| {
            msg!(
                "quiz.models.classes",
                name = msg!(compare::name(pooling)),
                classes = self.fit.model(pooling).classes.len()
            )
        });
        let values = msg!(
            "",
            symbols = self.text().len(),
            first = classes[0].clone(),
            second = classes[1].clone(),
            third = classes[2].clone()
        );
        Question::smallest("models", self.first_of("models") + 2, &values, "bits", Pooling::ALL.map(size).to_vec())
    }
}

impl Quiz for Markov {
    fn questions(&self) -> usize {
        self.asked().len() + usize::from(self.course.phases.step_in("models", 2).is_some())
    }

    fn question(&self, number: usize) -> Question<'_> {
        self.asked().get(number).map_or_else(|| self.ask_smallest(), |&position| self.ask_count(position))
    }
}
