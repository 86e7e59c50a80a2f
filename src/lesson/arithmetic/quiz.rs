//! Practice: narrow the interval, and find the symbol whose share holds the number.

use super::{Arithmetic, figures::Level};
use crate::{
    lesson::question::{Draft, Question, Quiz, Verdict, drawing, mark_output, written},
    message::{Role, Value, msg},
    scene::{Canvas, Item, figure::wrapped::Wrapped},
};

/// Only so many first symbols are asked about, while the numbers are short.
const FIRST: usize = 3;

impl Arithmetic {
    fn asked(&self) -> usize {
        let is_short = |&position: &usize| self.before(position + 1).information() < 12.0;
        (0..self.course.tokens().min(FIRST)).take_while(is_short).count()
    }

    /// Draws the interval before a symbol, and under it where the shares near that symbol's start.
    fn draw_task(&self, canvas: &mut Canvas, position: usize, number: Option<f64>) {
        let (mut area, (shares, place)) = (canvas.area(), self.share(position));
        let top = area.take_top(canvas.sized(60.0, 100.0));
        self.draw_levels(canvas, top, &[Level { position, taken: Role::Plain, number }]);
        let cell = |own: usize| {
            let item = Item::plain(self.course.coded.text.alphabet.glyph(shares.symbols[own]), Role::Plain);
            (own, item, format!("{}/{}", shares.bounds[own], shares.total()))
        };
        let cells: Vec<_> = (place - place % 12..shares.symbols.len()).take(12).map(cell).collect();
        Wrapped { heading: "quiz.figure.starts", cells: &cells, spot: place % 12 }.draw_titled(canvas, area);
    }

    fn ask_low(&self, position: usize) -> Question<'_> {
        let ([old, new], (shares, place)) =
            ([position, position + 1].map(|count| self.before(count)), self.share(position));
        let [[low, high], [right, upper]] =
            [old, new].map(|state| [state.interval.low, state.interval.high].map(|place| state.absolute(place)));
        let (start, places) = (
            shares.bounds[place] as f64 / shares.total() as f64,
            (new.information() * std::f64::consts::LOG10_2) as usize + 2,
        );
        let mark = move |draft: &Draft| {
            let Some(given) = crate::text::typed::number(&draft.typed) else {
                return Verdict::Unclear(msg!("quiz.unclear.number"));
            };
            let is_near = |number: f64| (given - number).abs() <= libm::exp10(-(places as f64));
            let key = match given {
                _ if is_near(right) => return Verdict::RIGHT,
                _ if is_near(upper) => "quiz.narrow.upper",
                _ if is_near(start) || is_near(low + start) => "quiz.narrow.unscaled",
                _ if given < right => "quiz.narrow.low",
                _ => "quiz.narrow.high",
            };
            Verdict::Wrong(msg!(
                key,
                given = Value::Rounded(given, places),
                width = Value::Rounded(high - low, places + 1)
            ))
        };
        let [low, width, start] = [low, high - low, start].map(|number| Value::Rounded(number, places + 1));
        let values = msg!(
            "",
            symbol = self.course.coded.text.glyph_at(position),
            places = places,
            low = low,
            width = width,
            start = start
        );
        let draw = drawing(move |canvas, _| self.draw_task(canvas, position, None));
        let question = Question::new(
            "narrow",
            self.course.encoding.start(position),
            &values,
            &format!("{right:.places$}"),
            draw,
            mark,
        );
        Question { field: Some("quiz.field.number"), ..question }
    }

    fn ask_symbol(&self, position: usize) -> Question<'_> {
        let (text, (shares, place), along) =
            (&self.course.coded.text, self.share(position), self.number_before(position));
        let right = &text.symbols[position..=position];
        let values = msg!(
            "",
            along = Value::percent(along),
            count = Value::Rounded(along * shares.total() as f64, 2),
            total = shares.total()
        );
        let draw = drawing(move |canvas, _| self.draw_task(canvas, position, Some(along)));
        let mark = move |draft: &Draft| mark_output(&draft.typed, &text.alphabet, right, &[]);
        let keys = &shares.symbols[place - place % 12..shares.symbols.len().min(place - place % 12 + 12)];
        Question::new(
            "locate",
            self.course.decoding.start(position),
            &values,
            written(&text.alphabet, right).trim_end(),
            draw,
            mark,
        )
        .with_keys(&text.alphabet, keys)
    }
}

impl Quiz for Arithmetic {
    fn questions(&self) -> usize {
        self.asked() + self.asked().min(1)
    }

    fn question(&self, number: usize) -> Question<'_> {
        if number < self.asked() { self.ask_low(number) } else { self.ask_symbol(number - 1) }
    }
}
