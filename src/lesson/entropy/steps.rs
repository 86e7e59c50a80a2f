//! The steps about a source: its entropy, the bound that this sets, and the cost of a wrong model.

use super::{Entropy, KIND, finish, profile::Profile, role_if, source::surprises, stops};
use crate::{
    lesson::intro,
    message::{Message, Role, Value, msg},
    model::divergence,
    scene::{Canvas, Link, Row, Scene, Table, Topic, View},
};

fn bits(number: f64) -> Value {
    if number < 0.01 { Value::measure(number) } else { Value::Rounded(number, 3) }
}

/// A chance, with enough places that one near 1 is not taken for it.
fn chance_of(chance: f64) -> Value {
    match Value::measure(1.0 - chance) {
        Value::Rounded(_, places) if chance > 0.99 => Value::Rounded(chance, places),
        _ => Value::measure(chance),
    }
}

impl Entropy {
    /// Choosing a symbol adds its surprise.
    fn link(&self, symbol: usize) -> Link {
        Topic::Node(symbol).at_step(1 + stops(self.source.len()).partition_point(|&stop| stop <= symbol))
    }

    /// Each symbol with its chance, and then some more figures.
    fn table(
        &self,
        view: &View,
        heading: &str,
        current: Option<usize>,
        figures: &dyn Fn(usize) -> [Value; 2],
    ) -> Table {
        Table::headed(view.lang, heading).filled(view, self.source.len(), current.unwrap_or(0), &|symbol| {
            let values = [chance_of(self.source.chances[symbol])].into_iter().chain(figures(symbol));
            let cells = [self.source.glyph(symbol)].into_iter().chain(values.map(|value| view.lang.value(&value)));
            Row::new(cells.collect(), role_if(current == Some(symbol)), self.link(symbol))
        })
    }

    fn surprise_table(&self, view: &View, current: Option<usize>) -> Table {
        self.table(view, "entropy.table", current, &|symbol| {
            let chance = self.source.chances[symbol];
            let surprise = surprises(&[chance])[0];
            [Value::Fixed(surprise, 2), Value::Fixed(chance * surprise, 3)]
        })
    }

    fn show(&self, view: &View, profile: &Profile, narration: &Message, line: usize, table: Table) -> Scene {
        let mut canvas = Canvas::new(view);
        let editing = profile.draw(&mut canvas, &self.source);
        Scene { editing, ..finish(canvas, narration, ("entropy.code", line), table) }
    }

    fn entropy_level(&self, role: Role) -> (&'static str, f64, Message, Role) {
        ("entropy", self.source.entropy, msg!("entropy.level", name = "H", bits = bits(self.source.entropy)), role)
    }

    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        intro::draw(&mut canvas, area, KIND.name);
        let narration = msg!("entropy.opening", symbols = self.source.len()).then(msg!("begin"));
        finish(canvas, &narration, ("entropy.code", 0), self.surprise_table(view, None))
    }

    pub(super) fn surprise(&self, offset: usize, view: &View) -> Scene {
        let (source, stops, surprises) = (&self.source, stops(self.source.len()), surprises(&self.source.chances));
        let current = stops.get(offset).map(|&stop| offset.checked_sub(1).map_or(0, |before| stops[before])..stop);
        let (line, narration) = match &current {
            Some(current) => {
                let (first, sum) = (current.start, bits(source.mean(&surprises[..current.end])));
                let (chance, part) = (chance_of(source.chances[first]), bits(source.chances[first] * surprises[first]));
                let key = if current.len() > 1 { "entropy.stride" } else { "entropy.surprise" };
                (
                    1,
                    msg!(
                        key,
                        symbol = source.glyph(first),
                        chance = chance,
                        surprise = bits(surprises[first]),
                        part = part,
                        sum = sum,
                        count = current.len()
                    ),
                )
            }
            None => (2, msg!("entropy.sum", entropy = bits(source.entropy))),
        };
        let table = self.surprise_table(view, current.as_ref().map(|current| current.start));
        let levels = current.is_none().then(|| self.entropy_level(Role::Now)).into_iter().collect();
        let profile = Profile {
            caption: "entropy.caption.surprise",
            bits: &surprises,
            outline: None,
            current,
            levels,
            link: &|symbol| self.link(symbol),
        };
        let mut scene = self.show(view, &profile, &narration, line, table);
        if line == 2 && scene.editing.is_some() {
            scene.narration = view.lang.spans(&narration.then(msg!("entropy.drag")));
        }
        scene
    }

    /// Surprises rounded up make a code that is less than a bit too long, and Huffman's is no longer.
    pub(super) fn bound(&self, offset: usize, view: &View) -> Scene {
        let (source, surprises) = (&self.source, surprises(&self.source.chances));
        let rounded: Vec<f64> = surprises.iter().map(|surprise| (surprise - 1e-9).ceil().max(1.0)).collect();
        let huffman: Vec<f64> = source.codes.iter().map(|code| code.len() as f64).collect();
        let (caption, lengths) =
            if offset == 0 { ("entropy.caption.rounded", &rounded) } else { ("entropy.caption.huffman", &huffman) };
        let (mean, ceiling) = (source.mean(lengths), source.entropy + 1.0);
        let mut levels = vec![
            self.entropy_level(Role::Source),
            ("mean", mean, msg!("entropy.level", name = "L", bits = bits(mean)), Role::Now),
        ];
        levels.extend(
            (offset == 2).then(|| {
                ("ceiling", ceiling, msg!("entropy.level", name = "H + 1", bits = bits(ceiling)), Role::Plain)
            }),
        );
        let key = match offset {
            _ if source.len() == 1 => "entropy.bound.lone",
            0 => "entropy.rounded",
            1 if (mean - source.entropy).abs() < 1e-12 => "entropy.huffman.exact",
            1 => "entropy.huffman",
            _ => "entropy.bound",
        };
        // Two that differ are not shown as the same.
        let places = if (1e-12..1e-3).contains(&(mean - source.entropy).min(ceiling - mean)) { 8 } else { 3 };
        let [mean, entropy, ceiling] = [mean, source.entropy, ceiling].map(|bits| Value::Rounded(bits, places));
        let narration = msg!(key, mean = mean, entropy = entropy, ceiling = ceiling);
        let table = self.table(view, "entropy.table.lengths", None, &|symbol| {
            [Value::Fixed(surprises[symbol], 2), bits(lengths[symbol])]
        });
        let profile = Profile {
            caption,
            bits: lengths,
            outline: Some(&surprises),
            current: None,
            levels,
            link: &|symbol| self.link(symbol),
        };
        self.show(view, &profile, &narration, 3, table)
    }

    /// With no model given, the wrong one takes all symbols to be equally likely.
    pub(super) fn mislead(&self, offset: usize, view: &View) -> Scene {
        let source = &self.source;
        let believed = self.against.clone().unwrap_or_else(|| vec![1.0 / source.len() as f64; source.len()]);
        let ([right, wrong], waste) =
            ([&source.chances, &believed].map(|chances| surprises(chances)), divergence(&source.chances, &believed));
        let mean = source.entropy + waste;
        let mut levels = vec![("mean", mean, msg!("entropy.level.wrong", bits = bits(mean)), Role::Now)];
        levels.splice(..0, (offset == 1).then(|| self.entropy_level(Role::Source)));
        let key = match offset {
            0 if self.against.is_some() => "entropy.wrong",
            0 => "entropy.wrong.even",
            _ if waste < 1e-12 => "entropy.divergence.none",
            _ => "entropy.divergence",
        };
        let narration = msg!(key, mean = bits(mean), entropy = bits(source.entropy), waste = bits(waste));
        let table = self.table(view, "entropy.table.wrong", None, &|symbol| {
            [Value::measure(believed[symbol]), Value::Fixed(wrong[symbol], 2)]
        });
        let profile = Profile {
            caption: "entropy.caption.wrong",
            bits: &wrong,
            outline: Some(&right),
            current: None,
            levels,
            link: &|symbol| self.link(symbol),
        };
        self.show(view, &profile, &narration, 4, table)
    }
}
