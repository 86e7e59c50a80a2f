//! The two closest classes glide into one, until that would lower the BIC.

use super::Markov;
use crate::{
    lesson::phases::spread,
    message::{Message, Role, Value, msg},
    model::markov::{Counts, Fit, Pooling},
    scene::{
        Canvas, Form, Mark, Panel, Point, Rect, Row, Scene, Table, Topic, View,
        figure::{
            bars::{self, Bar},
            cards::{Card, Grid},
        },
    },
    text::glyph::excerpt,
};

/// One to start, two for each merge, one for the pair that is refused, and one for the result.
pub fn steps(Fit { merging, .. }: &Fit) -> usize {
    if merging.starts() == 0 { 0 } else { 2 + 2 * merging.merges.len() + usize::from(merging.refused.is_some()) }
}

/// A class that is not merged yet.
struct Standing {
    class: usize,
    /// The first of the classes that it started as, and how many those are.
    first: usize,
    members: usize,
}

impl Markov {
    /// In the order of their first members.
    fn standing_after(&self, merges: usize) -> Vec<Standing> {
        let (mut standing, mut places) = (Vec::new(), vec![None; self.fit.merging.classes.len()]);
        for (first, class) in self.fit.merging.owners_after(merges).into_iter().enumerate() {
            let place = *places[class].get_or_insert(standing.len());
            standing.extend((place == standing.len()).then_some(Standing { class, first, members: 0 }));
            standing[place].members += 1;
        }
        standing
    }

    fn standing_name(&self, &Standing { first, members, .. }: &Standing) -> String {
        let (states, depth) = &self.fit.starts[first];
        self.ending(states.start, *depth) + &if members > 1 { format!(" +{}", members - 1) } else { String::new() }
    }

    /// The same key as its first state had while it was counted.
    fn card(&self, standing: &Standing, role: Role, compared: Option<&Counts>) -> Card {
        let (counts, key) = (&self.fit.merging.classes[standing.class], self.fit.starts[standing.first].0.start);
        let mut columns = self.chances(counts, &self.symbols_to_show(compared.unwrap_or(counts)));
        columns.iter_mut().filter(|_| role != Role::Plain).for_each(|column| column.role = role);
        Card { key, name: self.standing_name(standing), columns, role, link: Topic::Node(key).link() }
    }

    pub(super) fn merge(&self, offset: usize, view: &View) -> Scene {
        let (merging, lang) = (&self.fit.merging, view.lang);
        if offset + 1 == steps(&self.fit) {
            return self.partition(view);
        }
        let (done, is_joined) = (offset.saturating_sub(1) / 2, offset > 0 && offset.is_multiple_of(2));
        let pair = merging.merges.get(done).copied().or(merging.refused).filter(|_| offset > 0);
        let standing = self.standing_after(done);
        let places: Vec<usize> = (0..standing.len())
            .filter(|&place| pair.is_some_and(|pair| pair.classes.contains(&standing[place].class)))
            .collect();
        let pooled = Counts::pooled(places.iter().map(|&place| &merging.classes[standing[place].class]));
        let joined = places.first().filter(|_| is_joined).map(|&place| Standing {
            class: merging.starts() + done,
            first: standing[place].first,
            members: places.iter().map(|&place| standing[place].members).sum(),
        });

        let mut canvas = Canvas::new(view);
        let mut area = canvas.area();
        let mut gauge = area.take_top(canvas.sized(46.0, 76.0));
        area.take_top(canvas.sized(4.0, 10.0));
        let scores = self.fit.scores();
        let refused = pair.filter(|_| done == merging.merges.len()).map(|pair| self.gain(pair.distance));
        let curve = Curve { scores: &scores, merges: done + usize::from(is_joined), refused };
        let mut panels = Vec::new();
        if canvas.is_narrow() {
            panels.push(curve.panel(view));
        } else {
            let left = gauge.take_left(0.5 * gauge.width());
            curve.draw(&mut canvas, std::mem::replace(&mut gauge, left).inset(14.0, 0.0));
        }
        let bar = |key, amount: f64, role| Bar::new(lang.word(key), amount, role, lang.value(&Value::measure(amount)));
        let mut amounts = vec![bar("markov.threshold", self.fit.chain.threshold(), Role::Quiet)];
        amounts.extend(pair.map(|pair| bar("markov.distance", pair.distance, Role::Now)));
        let height = gauge.height() * amounts.len() as f64 / 2.0;
        bars::draw_as(&mut canvas, gauge.take_top(height), "figure.gauge", &amounts);

        let grid = Grid::new(area, standing.len(), if places.is_empty() { &[0] } else { &places });
        grid.draw(&mut canvas, "figure.chances", None, &|place| match (
            &joined,
            places.iter().position(|&own| own == place),
        ) {
            (Some(joined), Some(0)) => Some(self.card(joined, Role::Now, None)),
            (Some(_), Some(_)) => None,
            (None, Some(_)) => Some(self.card(&standing[place], Role::Source, Some(&pooled))),
            (_, None) => Some(self.card(&standing[place], Role::Plain, None)),
        });
        if let Some((joined, room)) = joined.as_ref().and_then(|joined| Some((joined, grid.room_of(places[0])?))) {
            let key = self.card(&standing[places[1]], Role::Now, None).key;
            Card { key, ..self.card(joined, Role::Now, None) }.draw_ghost(&mut canvas, room);
        }

        let listed = if is_joined { &self.standing_after(done + 1) } else { &standing };
        let table = Table::headed(lang, "markov.table.standing").filled(
            view,
            listed.len(),
            *places.first().unwrap_or(&0),
            &|row| {
                let Standing { class, first, .. } = listed[row];
                let role = match pair {
                    _ if is_joined && class == merging.starts() + done => Role::Now,
                    Some(pair) if pair.classes.contains(&class) => Role::Source,
                    _ => Role::Plain,
                };
                let cells = vec![self.standing_name(&listed[row]), self.spell_counts(&merging.classes[class], view)];
                Row::new(cells, role, Topic::Node(self.fit.starts[first].0.start).link())
            },
        );
        panels.insert(0, Panel::Table(table));

        let (line, narration) = match pair {
            None => (1, self.narrate_start()),
            Some(pair) => {
                let key = match (is_joined, refused.is_some(), pair.distance == 0.0) {
                    (true, ..) => "markov.merge.join",
                    (_, true, _) => "markov.merge.stop",
                    (.., true) => "markov.merge.same",
                    _ => "markov.merge.pair",
                };
                let [first, second] = [0, 1].map(|nth| excerpt(&self.standing_name(&standing[places[nth]]), 16));
                let (distance, threshold) = (Value::measure(pair.distance), Value::measure(self.fit.chain.threshold()));
                let narration = msg!(key, first = first, second = second, distance = distance, threshold = threshold)
                    .with("gain", Value::measure(self.gain(pair.distance).abs()))
                    .with("classes", listed.len().into());
                (if is_joined { 4 } else { 3 }, narration)
            }
        };
        Scene::new(canvas, &narration, Self::pseudocode(view, line), panels)
    }

    /// What merging a pair this far apart adds to the BIC.
    fn gain(&self, distance: f64) -> f64 {
        self.fit.chain.penalty() - distance * self.fit.chain.ln_length()
    }

    fn narrate_start(&self) -> Message {
        let (fit, starts) = (&self.fit, self.fit.merging.starts());
        match fit.chain.states.len() - starts {
            _ if fit.starts_from_leaves => {
                msg!("markov.merge.leaves", states = fit.chain.states.len(), classes = starts)
            }
            0 => msg!("markov.merge.start", classes = starts),
            rare => msg!("markov.merge.rare", classes = starts, rare = rare, alpha = self.options.alpha),
        }
    }

    fn partition(&self, view: &View) -> Scene {
        let (mut canvas, truth) = (Canvas::new(view), self.true_classes());
        let (area, classes) = (canvas.area(), self.fit.model(Pooling::Minimal).classes.len());
        self.draw_classes(&mut canvas, area, Pooling::Minimal, truth.as_deref());
        let verdict = self.origin.source().map(|source| {
            let key = match &truth {
                None => "markov.truth.short",
                Some(found) if source.is_found(found) => "markov.truth.found",
                Some(_) => "markov.truth.missed",
            };
            msg!(key, classes = source.table.classes().len(), order = source.table.order)
        });
        let result = msg!("markov.merge.done", states = self.fit.chain.states.len(), classes = classes);
        let remark = match classes {
            1 => Some(msg!("markov.merge.one")),
            _ => (self.fit.chain.order > 1).then(|| msg!("markov.merge.dots")),
        };
        let narration = result.and(verdict.or(remark));
        let curve = Curve { scores: &self.fit.scores(), merges: self.fit.merging.merges.len(), refused: None };
        let panels = vec![Panel::Table(self.class_table(Pooling::Minimal, None, view)), curve.panel(view)];
        Scene::new(canvas, &narration, Self::pseudocode(view, 5), panels)
    }
}

/// The BIC against the number of merges.
struct Curve<'a> {
    scores: &'a [f64],
    /// How many are made so far.
    merges: usize,
    /// What the merge that is refused would add.
    refused: Option<f64>,
}

impl Curve<'_> {
    fn panel(&self, view: &View) -> Panel {
        let mut canvas = Canvas::new(&View { width: Panel::WIDTH, height: 84.0, ..*view });
        let whole = canvas.whole();
        self.draw(&mut canvas, whole);
        Panel::Picture { title: Table::headed(view.lang, "figure.bic").title, picture: canvas.finish() }
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let (lang, scores, now) = (canvas.lang, self.scores, self.scores[self.merges]);
        let words = lang.say(&msg!("markov.bic", score = Value::Fixed(now, usize::from(now.abs() < 1000.0))));
        canvas.caption("bic", area.take_left(canvas.sized(104.0, 124.0)), &words);
        let (plot, rise) = (
            area.inset(8.0, 7.0),
            (scores[scores.len() - 1] - scores[0]).max(self.refused.map_or(1e-9, f64::abs).min(1.0)),
        );
        let at = |merges: usize, score: f64| {
            plot.at(merges as f64 / scores.len() as f64, (1.0 - (score - scores[0]) / rise).min(1.0))
        };
        let drawn: Vec<usize> = [0].into_iter().chain(spread(self.merges, 60).map(|merge| merge + 1)).collect();
        let mut points: Vec<Point> = drawn.iter().map(|&merges| at(merges, scores[merges])).collect();
        points.push(at(self.merges, now));
        canvas.add(Mark::line(
            "bic-axis",
            vec![plot.at(0.0, 0.0), plot.at(0.0, 1.0), plot.at(1.0, 1.0)],
            1.0,
            Role::Quiet,
        ));
        canvas.add(Mark::line("bic-line", points, 2.5, Role::Plain));
        if let Some(gain) = self.refused {
            canvas.add(
                Mark::line("bic-refused", vec![at(self.merges, now), at(self.merges + 1, now + gain)], 2.5, Role::Now)
                    .dashed(),
            );
        }
        canvas.add(Mark::new("bic-now", Form::Dot { hollow: false }, vec![at(self.merges, now)], 5.0, Role::Now));
        let mut table = Table::headed(lang, "figure.bic");
        let row =
            |&merges: &usize| Row::new(vec![lang.whole(merges), lang.fixed(scores[merges], 1)], Role::Plain, None);
        table.rows.extend(drawn.iter().map(row));
        canvas.describe(table);
    }
}
