//! Choosing the first centres: each point's odds, and then the draw.

use super::{
    KMeans,
    scatter::{self, Line},
};
use crate::{
    cluster::{
        seeding::{Init, Lottery},
        sparse::largest,
    },
    message::{Role, Value, msg},
    scene::{
        Canvas, Entry, Form, Mark, Row, Scene, Table, Topic, View,
        figure::shares::{self, Share},
    },
};

/// The most points whose odds are drawn around them.
const MOST_GLOWS: usize = 250;

impl KMeans {
    /// Each centre has a step for the odds and a step for the draw. Given centres have one step in all.
    pub(super) fn seed(&self, offset: usize, view: &View) -> Scene {
        let mut canvas = Canvas::new(view);
        let (area, band) = scatter::areas(&canvas);
        let scatter = self.scatter(area);
        let (number, is_drawn) = (offset / 2, offset % 2 == 1);
        let Some(draw) = self.run.draws.get(number) else {
            scatter.draw_dots(&mut canvas, &|_| Role::Plain);
            let handles = scatter.draw_centres(&mut canvas, &self.centres[0]);
            self.label_points(&mut canvas, &scatter, None);
            let scene = self.finish(
                canvas,
                &msg!("kmeans.seed.given", k = self.k()),
                Line::Seed,
                self.points_table(view, None),
                None,
            );
            return self.editable(scene, &scatter, handles);
        };

        let mut lottery = Lottery::new(self.space(), self.options.init);
        self.run.draws[..number].iter().for_each(|earlier| lottery.take(earlier.point));
        let chances = lottery.chances();
        let ranked = largest(&chances, usize::MAX);
        let role = |point| if is_drawn && point == draw.point { Role::Now } else { Role::Source };
        let radius = scatter.radius(&canvas);
        let every = scatter.shown.len().div_ceil(MOST_GLOWS);
        for &point in scatter
            .shown
            .iter()
            .step_by(every)
            .filter(|&&point| point != draw.point)
            .chain([&draw.point])
            .filter(|&&point| chances[point] > 0.0)
        {
            // A disc's area, beyond the dot's, is the point's chance.
            let reach = (radius * radius + chances[point] / chances[ranked[0]] * (2.6 * radius).powi(2)).sqrt();
            let glow = Mark::new(
                format!("odds:{point}"),
                Form::Glow,
                vec![scatter.place(point)],
                if lottery.distances().is_some() { reach } else { 1.8 * radius },
                role(point),
            );
            canvas.add(glow.entering(Entry::Grow(scatter.place(point))));
        }
        scatter.draw_dots(&mut canvas, &|_| Role::Plain);
        let handles = scatter.draw_centres(&mut canvas, &self.centres[0][..number + usize::from(is_drawn)]);
        self.label_points(&mut canvas, &scatter, None);
        let share = |point: usize| Share {
            label: (point + 1).to_string(),
            role: role(point),
            link: Topic::Document(point).link(),
        };
        let bar = shares::draw(&mut canvas, band, "figure.odds", &chances, &share);
        if is_drawn {
            let tip = bar.at(draw.dart, 0.0).shifted(0.0, 3.0);
            let dart = Mark::new(
                "dart",
                Form::Line { dashed: false, arrow: true },
                vec![tip.shifted(0.0, -22.0), tip],
                3.0,
                Role::Now,
            );
            canvas.add(dart.entering(Entry::Fly(bar.at(0.0, 0.0).shifted(0.0, -8.0))));
        }

        let spot = ranked.iter().position(|&point| is_drawn && point == draw.point).unwrap_or(0);
        let table = Table::headed(view.lang, "kmeans.table.odds").filled(view, ranked.len(), spot, &|rank| {
            let point = ranked[rank];
            let distance = lottery
                .distances()
                .map_or(String::new(), |distances| view.lang.value(&Value::measure(distances[point])));
            let cells = vec![(point + 1).to_string(), distance, view.lang.value(&Value::percent(chances[point]))];
            Row::new(
                cells,
                if role(point) == Role::Now { Role::Now } else { Role::Plain },
                Topic::Document(point).link(),
            )
        });
        let key = match (is_drawn, lottery.distances()) {
            (true, Some(_)) if draw.point != ranked[0] => "kmeans.seed.draw.luck",
            (true, _) => "kmeans.seed.draw",
            (false, Some(_)) => "kmeans.seed.odds",
            (false, None) if number == 0 => "kmeans.seed.first",
            (false, None) if self.options.init == Init::Random => "kmeans.seed.even",
            (false, None) => "kmeans.seed.covered",
        };
        let about = if is_drawn { draw.point } else { ranked[0] };
        let restarts = (offset == 0 && self.options.restarts > 1)
            .then(|| msg!("kmeans.seed.restarts", restarts = self.options.restarts));
        let narration = msg!(key, centre = number + 1, one = self.one(about), chance = Value::percent(chances[about]))
            .and(restarts);
        self.editable(self.finish(canvas, &narration, Line::Seed, table, None), &scatter, handles)
    }
}
