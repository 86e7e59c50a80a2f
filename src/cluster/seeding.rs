//! Chooses the points on which k-means's centres start.

use super::space::Space;
use crate::model::random::{Random, place_of};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Init {
    /// k-means++: a point's odds are its squared distance from the nearest centre so far.
    PlusPlus,
    /// Every point that is not yet a centre has the same odds.
    Random,
}

/// One draw of the lottery.
#[derive(Clone, Copy, Debug)]
pub struct Draw {
    pub point: usize,
    /// Where the draw fell, from 0 to 1, with all the points' chances laid end to end.
    pub dart: f64,
}

pub struct Lottery<'a> {
    space: &'a dyn Space,
    init: Init,
    taken: Vec<bool>,
    /// Each point's squared distance from the nearest centre, once there is one.
    nearest: Option<Vec<f64>>,
}

impl<'a> Lottery<'a> {
    pub fn new(space: &'a dyn Space, init: Init) -> Self {
        Self { space, init, taken: vec![false; space.points()], nearest: None }
    }

    /// The distances that set the odds, unless there are none or all are zero.
    pub fn distances(&self) -> Option<&Vec<f64>> {
        self.nearest.as_ref().filter(|distances| distances.iter().any(|&distance| distance > 0.0))
    }

    /// Each point's chance of being the next centre.
    pub fn chances(&self) -> Vec<f64> {
        let even = || self.taken.iter().map(|&taken| if taken { 0.0 } else { 1.0 }).collect();
        let odds: Vec<f64> = self.distances().cloned().unwrap_or_else(even);
        let total: f64 = odds.iter().sum();
        odds.into_iter().map(|odds| odds / total).collect()
    }

    /// Puts a centre on a point.
    pub fn take(&mut self, point: usize) {
        self.taken[point] = true;
        if self.init == Init::PlusPlus {
            let centre = self.space.centre_on(point);
            let nearest = self.nearest.get_or_insert_with(|| vec![f64::INFINITY; self.taken.len()]);
            for (other, distance) in nearest.iter_mut().enumerate() {
                *distance = distance.min(self.space.squared_distance(other, &centre));
            }
        }
    }

    pub fn draw(&mut self, random: &mut Random) -> Draw {
        let dart = random.fraction();
        let point = place_of(dart, self.chances().into_iter());
        self.take(point);
        Draw { point, dart }
    }
}
