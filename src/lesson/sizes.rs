//! Sizes side by side: small beside the stage, or large on it.

use crate::{
    message::{Lang, Role, Span, msg},
    scene::{
        Anchor, Canvas, Mark, Panel, Rect, Table, View,
        figure::bars::{self, Bar},
        measure,
    },
};

pub struct Sizes {
    /// The key of their title.
    pub title: &'static str,
    pub bars: Vec<Bar>,
}

impl Sizes {
    /// A payload with its table, under the message `label`.
    pub fn bar(lang: Lang, label: &str, (payload, table): (usize, usize)) -> Bar {
        let figure =
            msg!(if table == 0 { "size.no-table" } else { "size.with-table" }, payload = payload, table = table);
        let parts = vec![(payload as f64, Role::Source), (table as f64, Role::Model)];
        Bar { label: lang.word(label).to_owned(), parts, figure: lang.say(&figure) }
    }

    pub fn panel(&self, view: &View) -> Panel {
        let mut canvas = Canvas::new(&View { width: Panel::WIDTH, height: 22.0 * self.bars.len() as f64, ..*view });
        let whole = canvas.whole();
        bars::draw(&mut canvas, whole, &self.bars);
        Panel::Picture { title: view.lang.word(self.title).to_owned(), picture: canvas.finish() }
    }

    /// Says along the bottom of `area` what the three sizes are, if there is room.
    pub fn explain(canvas: &mut Canvas, area: &mut Rect) {
        let (legend, size) =
            (vec![Span::prose(canvas.lang.word("size.legend"), Role::Quiet)], canvas.sized(14.0, 17.0));
        let lines = measure::wrap(&legend, size, area.width().min(800.0));
        let height = 1.3 * size * lines.len() as f64 + 10.0;
        if area.height() - height < 130.0 {
            return;
        }
        let mut block = area.take_bottom(height);
        for (index, line) in lines.into_iter().enumerate() {
            canvas.add(Mark::text(
                format!("legend:{index}"),
                block.take_top(1.3 * size).centre(),
                Anchor::Middle,
                size,
                line,
            ));
        }
        canvas.describe(Table { title: canvas.lang.word("size.title").to_owned(), lead: legend, ..Table::default() });
    }

    /// Draws them large, in the middle of `area`.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let mut block =
            Rect::around(area.centre(), area.width().min(760.0), area.height().min(canvas.sized(170.0, 230.0)));
        canvas.caption("sizes", block.take_top(26.0), canvas.lang.word(self.title));
        bars::draw(canvas, block, &self.bars);
    }
}
