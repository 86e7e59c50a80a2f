//! The model writes a text, guesses syllables that it has not seen, and is measured against another.

use super::{Markov, compare};
use crate::{
    message::{Message, Role, Span, Value, msg},
    model::markov::Pooling,
    scene::{
        Anchor, Canvas, Entry, Mark, Panel, Pseudocode, Rect, Scene, Table, View,
        figure::bars::{self, Bar},
        measure,
    },
};

impl Markov {
    fn close(&self, canvas: Canvas, narration: &Message, line: usize) -> Scene {
        let view = canvas.view;
        let table = self.class_table(self.options.pooling, None, &view);
        Scene::new(
            canvas,
            narration,
            Pseudocode::new(view.lang, "markov.predict.code", line),
            vec![Panel::Table(table)],
        )
    }

    pub(super) fn generate(&self, view: &View) -> Scene {
        let (alphabet, mut canvas) = (&self.text().alphabet, Canvas::new(view));
        let (mut area, size, title) = (canvas.area(), canvas.sized(17.0, 27.0), view.lang.word("markov.generated"));
        canvas.caption("generated", area.take_top(26.0), title);
        let (mut lines, mut used) = (vec![Vec::new()], 0.0);
        for (at, &symbol) in self.generated.iter().enumerate() {
            let has_space = at > 0 && alphabet.implies_space(self.generated[at - 1], symbol);
            let glyph = if has_space { " " } else { "" }.to_owned() + &alphabet.glyph(symbol).replace('␣', " ");
            let width = measure::mono_width(&glyph, size);
            if used + width > area.width() {
                lines.push(Vec::new());
                used = 0.0;
            }
            used += width;
            lines
                .last_mut()
                .expect("there is a line")
                .push(Span::mono(glyph, if at < self.options.order { Role::Source } else { Role::Plain }));
        }
        lines.truncate((area.height() / (1.5 * size)) as usize);
        let mut block = Rect::around(area.centre(), area.width(), 1.5 * size * lines.len() as f64);
        canvas.describe(Table { title: title.to_owned(), lead: lines.concat(), ..Table::default() });
        for (index, line) in lines.into_iter().enumerate() {
            let text = Mark::text(
                format!("generated:{index}"),
                block.take_top(1.5 * size).at(0.0, 0.5),
                Anchor::Start,
                size,
                line,
            );
            canvas.add(text.within(area.width() + 0.5).entering(Entry::Fly(area.at(0.5, 0.0))));
        }
        self.close(canvas, &msg!("markov.generate", order = self.options.order), 0)
    }

    fn show_bars(view: &View, heading: &str, bars: &[Bar]) -> Canvas {
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        let mut block =
            Rect::around(area.centre(), area.width().min(760.0), area.height().min(26.0 + 50.0 * bars.len() as f64));
        canvas.caption(heading, block.take_top(26.0), &Table::headed(view.lang, heading).title);
        bars::draw_as(&mut canvas, block, heading, bars);
        canvas
    }

    pub(super) fn guess(&self, view: &View) -> Scene {
        let (lang, errors, own) = (view.lang, self.errors.unwrap_or_default(), self.options.pooling);
        let bar = |key, error: f64, role| Bar::new(lang.word(key), error, role, lang.fixed(error, 3));
        let mut bars = vec![bar("markov.alone", errors[3], Role::Quiet)];
        for pooling in Pooling::ALL.into_iter().rev() {
            bars.push(bar(
                compare::name(pooling),
                errors[pooling as usize],
                if pooling == own { Role::Now } else { Role::Source },
            ));
        }
        let narration =
            msg!("markov.guess", error = Value::percent(errors[own as usize]), alone = Value::percent(errors[3]));
        self.close(Self::show_bars(view, "figure.errors", &bars), &narration, 1)
    }

    pub(super) fn distance(&self, view: &View) -> Scene {
        let (lang, [there, back]) = (view.lang, self.distances.unwrap_or_default());
        let bar = |key, bits: f64, role| Bar::new(lang.word(key), bits, role, lang.fixed(bits, 4));
        let bars = [bar("markov.there", there, Role::Now), bar("markov.back", back, Role::Source)];
        let narration = msg!("markov.apart", there = Value::Fixed(there, 4), back = Value::Fixed(back, 4));
        self.close(Self::show_bars(view, "figure.distances", &bars), &narration, 2)
    }
}
