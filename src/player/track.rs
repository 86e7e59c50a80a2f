//! Lays a lesson's phases along the slider, so that a short phase beside a very long one can still be seen and hit.

/// How many letters of the phases' names fit along the track on a projector.
const LETTERS: f64 = 104.0;

/// One phase's part of the track, which runs from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stretch {
    pub start: f64,
    pub length: f64,
    pub first_step: usize,
    pub steps: usize,
}

pub struct Track(pub Vec<Stretch>);

impl Track {
    /// Most of the track is split by the lengths of the phases' `titles`, and the rest by their numbers of steps.
    pub fn new(phases: &[(String, usize)], title: &dyn Fn(&str) -> &'static str) -> Self {
        let letters = |name: &str| title(name).chars().count().max(6) as f64 + 2.0;
        let all_letters: f64 = phases.iter().map(|(name, _)| letters(name)).sum();
        let for_titles = (all_letters / LETTERS).clamp(0.62, 0.92);
        let total: usize = phases.iter().map(|(_, steps)| steps).sum();
        let (mut start, mut first_step) = (0.0, 0);
        let stretch = |&(ref name, steps): &(String, usize)| {
            let length = for_titles * letters(name) / all_letters + (1.0 - for_titles) * steps as f64 / total as f64;
            let stretch = Stretch { start, length, first_step, steps };
            (start, first_step) = (start + length, first_step + steps);
            stretch
        };
        Self(phases.iter().map(stretch).collect())
    }

    /// Where a step lies. The lesson's first and last steps are at the very ends.
    pub fn place(&self, step: usize) -> f64 {
        let Some(stretch) = self.0.iter().find(|stretch| step < stretch.first_step + stretch.steps) else { return 0.0 };
        match step - stretch.first_step {
            _ if step == 0 => 0.0,
            offset if offset + 1 == stretch.steps && self.0.last() == Some(stretch) => 1.0,
            offset => stretch.start + stretch.length * (offset as f64 + 0.5) / stretch.steps as f64,
        }
    }

    pub fn step_at(&self, place: f64) -> usize {
        let stretch = self.0.iter().rfind(|stretch| stretch.start <= place);
        stretch.map_or(0, |stretch| {
            stretch.first_step
                + (((place - stretch.start) / stretch.length * stretch.steps as f64) as usize).min(stretch.steps - 1)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_step_is_found_where_it_is_placed() {
        let track = Track::new(&[3, 50_000, 1, 7].map(|steps| (String::new(), steps)), &|_| "Title");
        assert!((0..50_011).all(|step| track.step_at(track.place(step)) == step));
        assert!(track.0.iter().all(|stretch| stretch.length > 0.15));
        assert_eq!([-1.0, 2.0].map(|place| track.step_at(place)), [0, 50_010]);
    }
}
