//! Moves marks from where they are to where the next scene has them, matching them by key.

use rustc_hash::FxHashMap;

use super::{Entry, Mark, Point, canvas::in_layers};

/// Each mark's start and end.
#[derive(Debug, Default)]
pub struct Motion(Vec<(Mark, Mark)>);

impl Motion {
    /// `from` may itself be a moment of a motion, so a new step can interrupt an old one.
    pub fn new(from: &[Mark], to: &[Mark]) -> Self {
        let mut unmatched: FxHashMap<&str, &Mark> = from.iter().map(|mark| (mark.key.as_str(), mark)).collect();
        let starts: Vec<Option<&Mark>> = to.iter().map(|mark| unmatched.remove(mark.key.as_str())).collect();
        let survivors = starts.iter().zip(to).filter_map(|(start, end)| Some((start.as_ref()?, end)));
        let slides: Vec<(&str, Point)> = survivors
            .filter(|(_, end)| end.entry == Entry::Slide)
            .map(|(start, end)| (lane(end), end.bounds().centre() - start.bounds().centre()))
            .collect();
        let slide = |mark: &Mark| {
            let shared = slides.iter().rfind(|(other, _)| mark.entry == Entry::Slide && *other == lane(mark));
            shared.map_or(Point::default(), |&(_, shift)| shift)
        };

        let leaving = from.iter().filter(|mark| mark.opacity > 0.0 && unmatched.contains_key(mark.key.as_str()));
        let leaving = leaving.map(|mark| (mark.clone(), shifted(mark, slide(mark)).faded(0.0).linked(None).lit(false)));
        let staying = starts.iter().zip(to).map(|(start, end)| {
            (start.map_or_else(|| before_entry(end, slide(end)), |start| start.clone()), end.clone())
        });
        Self(in_layers(leaving.chain(staying).collect(), |(_, end)| end.layer()))
    }

    /// Whether every mark is already where it is going.
    pub fn is_still(&self) -> bool {
        self.0
            .iter()
            .all(|(start, end)| (&start.points, start.size, start.opacity) == (&end.points, end.size, end.opacity))
    }

    /// The marks when this share of the time has passed.
    pub fn at(&self, time: f64) -> Vec<Mark> {
        let time = time.clamp(0.0, 1.0);
        let eased = time * time * (3.0 - 2.0 * time);
        let moved = self.0.iter().map(|(start, end)| {
            // What leaves is gone by half-time, and so is out of the way of what arrives.
            let faded = if end.opacity == 0.0 { (2.0 * time).min(1.0) } else { eased };
            let mut mark = end.clone().faded(start.opacity * (1.0 - faded) + end.opacity * faded);
            if time < 1.0 {
                mark.size = start.size + (end.size - start.size) * eased;
                // A line that has gained points grows from its old end.
                for (index, point) in mark.points.iter_mut().enumerate() {
                    *point = start.points[index.min(start.points.len() - 1)].towards(*point, eased);
                }
            }
            mark
        });
        moved.filter(|mark| mark.opacity > 0.0).collect()
    }
}

fn lane(mark: &Mark) -> &str {
    mark.key.split(':').next().unwrap_or_default()
}

fn shifted(mark: &Mark, shift: Point) -> Mark {
    Mark { points: mark.points.iter().map(|&point| point + shift).collect(), ..mark.clone() }
}

fn before_entry(mark: &Mark, slide: Point) -> Mark {
    match mark.entry {
        Entry::Fade | Entry::Slide => shifted(mark, slide * -1.0).faded(0.0),
        Entry::Fly(origin) => shifted(mark, origin - mark.bounds().centre()),
        Entry::Grow(origin) => Mark { points: vec![origin], size: 0.0, ..mark.clone() },
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{message::Role, scene::Rect};

    fn cell(key: &str, left: f64, entry: Entry) -> Mark {
        Mark::bar(key, Rect::sized(left, 0.0, 10.0, 10.0), Role::Plain).entering(entry)
    }

    fn lefts(marks: &[Mark]) -> Vec<(&str, f64)> {
        marks.iter().map(|mark| (mark.key.as_str(), mark.bounds().left)).collect()
    }

    #[test]
    fn a_tape_slides_as_one_and_ends_on_the_new_scene() {
        let from = [cell("tape:0", 0.0, Entry::Slide), cell("tape:1", 10.0, Entry::Slide)];
        let to = [cell("tape:1", 0.0, Entry::Slide), cell("tape:2", 10.0, Entry::Slide)];
        let motion = Motion::new(&from, &to);
        assert_eq!(lefts(&motion.at(0.25)), [("tape:0", -1.5625), ("tape:1", 8.4375), ("tape:2", 18.4375)]);
        assert_eq!(motion.at(1.0), to);
        assert!(!motion.is_still() && Motion::new(&to, &to).is_still());
    }

    #[test]
    fn a_leaf_grows_from_its_parent_and_can_be_interrupted() {
        let leaf = [cell("leaf", 100.0, Entry::Grow(Point::default()))];
        let halfway = Motion::new(&[], &leaf).at(0.5);
        assert_eq!(halfway[0].bounds(), Rect::sized(50.0, 0.0, 5.0, 5.0));
        assert_eq!(lefts(&Motion::new(&halfway, &leaf).at(0.0)), [("leaf", 50.0)]);
    }
}
