//! The ranking as it fills up, and how it changes with the length of the text.

use super::{CODEC, Compare, KIND, NAMES, RIVALS, finish, name};
use crate::{
    lesson::{coded::Totals, intro},
    message::{Role, Value, msg},
    scene::{
        Canvas, Edit, Form, Link, Mark, Rect, Row, Scene, Table, Topic, View,
        figure::{
            bars::{self, Bar},
            lines::{Lines, Series},
        },
    },
};

/// The most lines of the chart.
const LINES: usize = 5;

/// The bytes of a file's payload, of its model, and of all else.
fn parts(size: &Totals) -> [usize; 3] {
    let (payload, model) = ((size.payload_bits / 8.0).ceil() as usize, size.model_bits.div_ceil(8));
    [payload, model, size.file_bytes.saturating_sub(payload + model)]
}

impl Compare {
    /// Choosing a rival shows its costs.
    fn link(&self, rival: usize) -> Link {
        Topic::Cluster(rival).at_step(self.phases.start("cost"))
    }

    pub(super) fn table(&self, view: &View, count: usize, current: Option<usize>) -> Table {
        let (ranking, lang) = (self.whole().ranking(count), view.lang);
        let spot = ranking.iter().position(|entry| Some(entry.0) == current).unwrap_or(0);
        let heading = if view.whole_tables { "compare.table.whole" } else { "compare.table" };
        Table::headed(lang, heading).filled(view, ranking.len(), spot, &|rank| {
            let (rival, size) = ranking[rank];
            let mut cells = vec![(rank + 1).to_string(), lang.say(&name(rival))];
            cells.extend(
                [size.payload_bits as usize, size.model_bits]
                    .map(|bits| bits.to_string())
                    .into_iter()
                    .filter(|_| view.whole_tables),
            );
            cells.push(lang.whole(size.file_bytes));
            Row::new(cells, if Some(rival) == current { Role::Now } else { Role::Plain }, self.link(rival))
        })
    }

    pub(super) fn choices(&self) -> Vec<Edit> {
        self.entrants()
            .map(|rival| Edit {
                topic: Topic::Cluster(rival),
                option: CODEC.name.to_owned(),
                value: NAMES[rival].to_owned(),
            })
            .collect()
    }

    pub(super) fn introduce(&self, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let area = canvas.area();
        intro::draw(&mut canvas, area, KIND.name);
        let opening = msg!("compare.opening", bytes = self.whole().bytes, codecs = self.entrants().count());
        finish(canvas, &opening.then(msg!("begin")), 0, self.table(view, 0, None))
    }

    /// Adds one rival to the ranking. With none, the ranking is complete.
    pub(super) fn rank(&self, current: Option<usize>, view: &View) -> Scene {
        let (lang, original, count) = (view.lang, self.whole().bytes, current.map_or(RIVALS.len(), |rival| rival + 1));
        let (mut canvas, ranking) = (Canvas::new(view), self.whole().ranking(count));
        let (mut area, marked) = (canvas.area(), current.unwrap_or(ranking[0].0));
        canvas.caption("legend", area.take_top(24.0), lang.word("compare.legend"));
        // Where not all fit, the smallest stay, and so does the newest.
        let (room, place) =
            ((area.height() / 21.0) as usize - 2, ranking.iter().position(|entry| entry.0 == marked).unwrap_or(0));
        let shown =
            ranking.iter().enumerate().filter(|&(rank, _)| rank == place || rank + usize::from(place >= room) < room);
        let bar = |&(rival, size): &(usize, &Totals)| {
            let roles = [if rival == marked { Role::Now } else { Role::Source }, Role::Model, Role::Quiet];
            let parts = parts(size).map(|bytes| bytes as f64).into_iter().zip(roles).collect();
            (
                Bar { label: lang.say(&name(rival)), parts, figure: lang.whole(size.file_bytes) },
                rival,
                Some(self.link(rival)),
            )
        };
        let mut rows = vec![
            (
                Bar::new(lang.word("size.original"), original as f64, Role::Quiet, lang.whole(original)),
                RIVALS.len(),
                None,
            ),
            (
                Bar::new(
                    lang.word("size.entropy"),
                    self.entropy,
                    Role::Plain,
                    lang.value(&Value::measure(self.entropy)),
                ),
                RIVALS.len() + 1,
                None,
            ),
        ];
        rows.extend(shown.map(|(_, entry)| bar(entry)));
        let pitch = (area.height() / rows.len().max(room.min(RIVALS.len()) + 2) as f64).min(40.0);
        let (bars, keys): (Vec<Bar>, Vec<_>) = rows.into_iter().map(|(bar, key, link)| (bar, (key, link))).unzip();
        bars::draw_keyed(
            &mut canvas,
            Rect { bottom: area.top + pitch * bars.len() as f64, ..area },
            "compare.figure",
            &bars,
            &|row| keys[row],
        );

        if current.is_none() {
            let winner = Rect::sized(area.left - 4.0, area.top + 2.0 * pitch, area.width() + 8.0, pitch);
            canvas.add(Mark::boxed("winner", Form::Band, winner, Role::Now));
        }

        let size = ranking[place].1;
        let [payload, model, _] = parts(size);
        let narration = match current {
            Some(rival) => {
                msg!("compare.adds", name = name(rival), bytes = size.file_bytes, payload = payload, model = model)
                    .then(msg!(format!("compare.why.{}", NAMES[rival])))
            }
            None => {
                let key = match size.file_bytes {
                    bytes if bytes >= original => "compare.verdict.grew",
                    bytes if (bytes as f64) < self.entropy => "compare.verdict.below",
                    _ => "compare.verdict",
                };
                msg!(
                    key,
                    name = name(marked),
                    bytes = size.file_bytes,
                    share = Value::percent(size.file_bytes as f64 / original as f64)
                )
            }
        };
        Scene {
            edits: self.choices(),
            ..finish(canvas, &narration, if current.is_some() { 1 } else { 2 }, self.table(view, count, Some(marked)))
        }
    }

    /// Draws the winner at each length, the chosen rival, and the best of the rest.
    pub(super) fn chart(&self, view: &View) -> Scene {
        let (lang, mut canvas) = (view.lang, Canvas::new(view));
        let winners: Vec<usize> = self.races.iter().map(|race| race.ranking(RIVALS.len())[0].0).collect();
        let mut drawn = Vec::new();
        for rival in winners
            .iter()
            .rev()
            .copied()
            .chain([self.chosen])
            .chain(self.whole().ranking(RIVALS.len()).iter().map(|entry| entry.0))
        {
            drawn.extend((drawn.len() < LINES && !drawn.contains(&rival)).then_some(rival));
        }
        let line = |(nth, &rival): (u8, &usize)| {
            let values =
                self.races.iter().map(|race| Some(race.sizes[rival].as_ref()?.file_bytes as f64 / race.bytes as f64));
            Series { name: lang.say(&name(rival)), role: Role::Cluster(nth), values: values.collect() }
        };
        let (places, area): (Vec<String>, _) =
            (self.races.iter().map(|race| lang.whole(race.bytes)).collect(), canvas.area());
        Lines {
            heading: "compare.chart",
            places: &places,
            series: &(0..).zip(&drawn).map(line).collect::<Vec<_>>(),
            is_logarithmic: true,
        }
        .draw(&mut canvas, area);

        let best = winners[winners.len() - 1];
        let narration = match winners.iter().rposition(|&winner| winner != best) {
            Some(last) => msg!(
                "compare.turns",
                early = name(winners[last]),
                before = self.races[last].bytes,
                best = name(best),
                after = self.races[last + 1].bytes
            ),
            None => msg!("compare.always", best = name(best)),
        };
        let table = Table::headed(lang, "compare.table.winners").filled(view, winners.len(), 0, &|race| {
            Row::new(vec![places[race].clone(), lang.say(&name(winners[race]))], Role::Plain, None)
        });
        finish(canvas, &narration, 3, table)
    }
}
