//! The text itself, a page a step, with each symbol shaded by its bits.

use super::{Compare, RIVALS, finish, name};
use crate::{
    message::{Role, Value, msg},
    scene::{Canvas, Edit, Item, Scene, Topic, View, figure::wrapped::Wrapped},
};

/// How many symbols one step moves on. So many fit on the smallest stage.
pub const PAGE: usize = 24;

impl Compare {
    pub(super) fn shade(&self, page: usize, view: &View) -> Scene {
        let (pricing, mut canvas) = (self.lesson.pricing().expect("every rival is a codec"), Canvas::new(view));
        let (text, lang, first) = (pricing.text, view.lang, page * PAGE);
        let most = (view.width * view.height / if text.alphabet.unit.is_words() { 7000.0 } else { 3600.0 }) as usize;
        let prices: Vec<(f64, usize)> = (first..text.len().min(first + most.max(PAGE))).map(&pricing.price).collect();
        let cell = |(place, &(bits, _)): (usize, &(f64, usize))| {
            let link = Topic::Token(place).at_step(self.phases.start("cost") + page);
            (place, Item::new(text.glyph_at(place), Role::Plain, link), lang.rounded(bits, usize::from(bits < 9.95)))
        };
        let (cells, mut area): (Vec<_>, _) = ((first..).zip(&prices).map(cell).collect(), canvas.area());
        canvas.caption("legend", area.take_top(24.0), &lang.say(&msg!("compare.shade", name = name(self.chosen))));
        // The darkest shade is for three times the mean, so that pages can be compared.
        let mean = pricing.totals.payload_bits / text.len() as f64;
        Wrapped { heading: "compare.figure.costs", cells: &cells, spot: 0 }
            .draw_shaded(&mut canvas, area, &|nth| prices[nth].0 / (3.0 * mean).max(8.0));

        let own = &prices[..prices.len().min(PAGE)];
        let by_price = |a: &usize, b: &usize| own[*a].0.total_cmp(&own[*b].0);
        let [dear, cheap] =
            [(0..own.len()).rev().max_by(by_price), (0..own.len()).min_by(by_price)].map(Option::unwrap_or_default);
        let narration = msg!(
            if own[dear].0 > own[cheap].0 { "compare.costs" } else { "compare.costs.even" },
            dear = text.glyph_at(first + dear),
            most = Value::Rounded(own[dear].0, 1),
            cheap = text.glyph_at(first + cheap),
            least = Value::Rounded(own[cheap].0, 1)
        );
        let lesson: String = RIVALS[self.chosen].1.iter().map(|(name, value)| format!("{name}={value}&")).collect();
        let door = |(place, (_, step)): (usize, &(f64, usize))| Edit {
            topic: Topic::Token(place),
            option: Edit::LESSON.to_owned(),
            value: format!("{lesson}step={step}"),
        };
        let edits = (first..).zip(&prices).map(door).chain(self.choices()).collect();
        Scene {
            edits,
            ..finish(
                canvas,
                &narration.then(msg!("compare.open")),
                4,
                self.table(view, RIVALS.len(), Some(self.chosen)),
            )
        }
    }
}
