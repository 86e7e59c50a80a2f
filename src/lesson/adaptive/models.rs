//! A static, a semi-static and an adaptive model, side by side on the same text.

use crate::{
    codec::{
        Method,
        huffman::{Options, Tree},
    },
    lesson::{coded::Coded, sizes::Sizes},
    message::{Role, msg},
    model::english,
    scene::{Canvas, Panel, Pseudocode, Row, Scene, Table, View, figure::bars::Bar},
    text::symbols::Text,
};

const NAMES: [&str; Models::STEPS] = ["models.static", "models.semi-static", "models.adaptive"];

/// The bits of the payload and of the table under the first two.
pub struct Models([(usize, usize); 2]);

impl Models {
    pub const STEPS: usize = 3;

    pub fn of(text: &Text) -> Self {
        let all_bytes: Vec<u8> = (0..=u8::MAX).collect();
        let english = Tree::build(&english::weights(), &Text::of_bytes(&all_bytes).alphabet, Options::USUAL);
        let lengths: Vec<usize> = (0..english.leaves()).map(|byte| english.code(byte).len()).collect();
        let own = Method::Huffman(Options::USUAL).encode(text).expect("Huffman takes any text");
        Self([
            (text.bytes().into_iter().map(|byte| lengths[usize::from(byte)]).sum(), 0),
            (own.payload.len(), own.model.len()),
        ])
    }

    pub fn scene(&self, coded: &Coded, current: usize, view: &View) -> Scene {
        let (lang, original) = (view.lang, 8 * coded.totals().input_bytes);
        let sizes = [self.0[0], self.0[1], (coded.encoded.payload.len(), 0)];
        let mut bars = vec![Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original))];
        bars.extend((0..=current).map(|model| Sizes::bar(lang, NAMES[model], sizes[model])));
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        Sizes { title: "size.title", bars }.draw(&mut canvas, area);

        let total = |model: usize| sizes[model].0 + sizes[model].1;
        let table = Table::headed(lang, "models.table").filled(view, current + 1, current, &|model| {
            let cells =
                vec![lang.word(NAMES[model]).to_owned(), [1, 2, 1][model].to_string(), lang.whole(total(model))];
            Row::new(cells, if model == current { Role::Now } else { Role::Plain }, None)
        });
        let best = (0..Self::STEPS).min_by_key(|&model| total(model)).unwrap_or(0);
        let key = ["models.say.static", "models.say.semi-static", "models.say.adaptive"][current];
        let narration = msg!(key, bits = total(current), table = sizes[current].1, best = msg!(NAMES[best]));
        Scene::new(canvas, &narration, Pseudocode::new(lang, "models.code", current), vec![Panel::Table(table)])
    }
}
