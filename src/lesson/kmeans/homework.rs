//! The first two rounds, as a worksheet.

use super::{KMeans, scatter::coordinates};
use crate::{
    lesson::homework::{Homework, Paper},
    message::{Lang, Role, msg},
    scene::{Row, Table},
};

impl Homework for KMeans {
    fn paper(&self, lang: Lang) -> Paper {
        let round = |number: usize| number.min(self.run.rounds.len() - 1);
        let row = |number: usize, place, by_round: [String; 2]| {
            Row::new(
                [(number + 1).to_string(), coordinates(lang, place)].into_iter().chain(by_round).collect(),
                Role::Plain,
                None,
            )
        };
        let of_point = |point: usize| {
            row(
                point,
                self.points[point],
                [0, 1].map(|nth| (self.run.rounds[round(nth)].labels[point] + 1).to_string()),
            )
        };
        let of_centre = |cluster: usize| {
            row(
                cluster,
                self.centres[0][cluster],
                [0, 1].map(|nth| coordinates(lang, self.centres[round(nth) + 1][cluster])),
            )
        };
        let points = Table {
            rows: (0..self.points.len()).map(of_point).collect(),
            ..Table::headed(lang, "paper.kmeans.points")
        };
        let centres =
            Table { rows: (0..self.k()).map(of_centre).collect(), ..Table::headed(lang, "paper.kmeans.centres") };
        Paper {
            task: msg!("paper.kmeans"),
            tables: vec![(points, 2), (centres, 2)],
            figure: Some(1),
            has_drawing: false,
        }
    }
}
