//! The text itself, with each symbol shaded by its bits. A step puts numbers to one stretch of it.

use super::{Compare, RIVALS, finish, name};
use crate::{
    message::{Role, Span, Value, msg},
    scene::{Canvas, Edit, Item, Scene, Topic, View, figure::wrapped::Wrapped},
    text::symbols::Unit,
};

/// How many symbols one step is about. So many fit on the smallest stage.
pub const STRETCH: usize = 24;

/// How many steps' symbols the stage has room for. They stay in place until all have had their step.
fn stretches_in(canvas: &Canvas, unit: Unit) -> usize {
    let cell = canvas.sized(2400.0, 3600.0) * if unit.is_words() { 2.0 } else { 1.0 };
    ((canvas.view.width * canvas.view.height / cell) as usize / STRETCH).max(1)
}

impl Compare {
    pub(super) fn shade(&self, stretch: usize, view: &View) -> Scene {
        let (pricing, mut canvas) = (self.lesson.pricing().expect("every rival is a codec"), Canvas::new(view));
        let (text, lang) = (pricing.text, view.lang);
        let page = STRETCH * stretches_in(&canvas, text.alphabet.unit);
        let (first, start) = (stretch * STRETCH / page * page, stretch * STRETCH % page);
        let prices: Vec<(f64, usize)> = (first..text.len().min(first + page)).map(&pricing.price).collect();
        let told = start..prices.len().min(start + STRETCH);
        let by_price = |a: &usize, b: &usize| prices[*a].0.total_cmp(&prices[*b].0);
        let [dear, cheap] =
            [told.clone().rev().max_by(by_price), told.clone().min_by(by_price)].map(Option::unwrap_or_default);
        let [most, least] = [dear, cheap].map(|nth| Value::Rounded(prices[nth].0, 1));
        let is_even = lang.value(&most) == lang.value(&least);

        let cell = |(nth, &(bits, _)): (usize, &(f64, usize))| {
            let link = Topic::Token(first + nth).at_step(self.phases.start("cost") + stretch);
            let ringed = [(dear, Role::Now), (cheap, Role::Source)].into_iter().find(|ring| ring.0 == nth && !is_even);
            let glyph = vec![Span::mono(text.glyph_at(first + nth), Role::Plain)];
            let item = Item::rich(glyph, ringed.map_or(Role::Plain, |ring| ring.1), link);
            (nth, item, lang.rounded(bits, usize::from(bits < 9.95)))
        };
        let (cells, mut area): (Vec<_>, _) = (prices.iter().enumerate().map(cell).collect(), canvas.area());
        canvas.caption("legend", area.take_top(24.0), &lang.say(&msg!("compare.shade", name = name(self.chosen))));
        // The darkest shade is for three times the mean, so that pages can be compared.
        let darkest = (3.0 * pricing.totals.payload_bits / text.len() as f64).max(8.0);
        let figure = Wrapped { heading: "compare.figure.costs", cells: &cells, spot: start + told.len() / 2 };
        figure.draw_shaded(&mut canvas, area, told, &|nth| prices[nth].0 / darkest);

        let narration = msg!(
            if is_even { "compare.costs.even" } else { "compare.costs" },
            dear = text.glyph_at(first + dear),
            most = most,
            cheap = text.glyph_at(first + cheap),
            least = least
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

#[cfg(test)]
mod tests {
    use crate::{
        lesson::{Request, Settings},
        message::plain_text,
        scene::{Form, Mark, Scene, Topic, View},
    };

    #[test]
    fn the_text_stays_in_place_while_each_stretch_is_priced() {
        let text = format!("{}Z{}", "ab".repeat(15), "ab".repeat(60));
        let lesson = Settings::check(&Request::new("compare").text(&text)).unwrap().open().unwrap();
        let scene =
            |stretch, focus| lesson.scene(lesson.phases().start("cost") + stretch, &View { focus, ..View::STANDARD });
        let shades = |scene: &Scene| -> Vec<_> {
            scene.stage.marks.iter().filter_map(|mark| Some((mark.link?.topic, mark.bounds()))).collect()
        };
        let [first, second, sixth] = [0, 1, 5].map(|stretch| scene(stretch, None));
        assert_eq!(shades(&first), shades(&second));
        assert_eq!((shades(&first).len(), shades(&sixth)[0].0), (120, Topic::Token(120)));

        let priced: String = second.stage.equivalents[0].rows.iter().map(|row| row.cells[0].as_str()).collect();
        assert_eq!(priced, text[24..48]);
        assert!(plain_text(&second.narration).contains("costs 2 bits"));
        let rings = second.stage.marks.iter().filter(|mark| mark.form == Form::Ring);
        assert_eq!(rings.map(Mark::bounds).collect::<Vec<_>>(), [24, 25].map(|place| shades(&second)[place].1));

        let notes = |scene: &Scene| scene.stage.marks.iter().filter(|mark| mark.key.contains("note")).count();
        assert_eq!([notes(&second), notes(&scene(1, Some(Topic::Token(100))))], [24, 25]);
    }
}
