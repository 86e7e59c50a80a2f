//! Divides a lesson's steps among its phases.

/// Each phase's name and its number of steps. A phase's title is the message `phase.` and its name.
#[derive(Debug, Default)]
pub struct Phases(Vec<(&'static str, usize)>);

impl Phases {
    /// Leaves out the phases that have no steps.
    pub fn new(phases: &[(&'static str, usize)]) -> Self {
        Self(phases.iter().copied().filter(|&(_, steps)| steps > 0).collect())
    }

    pub fn all(&self) -> &[(&'static str, usize)] {
        &self.0
    }

    pub fn steps(&self) -> usize {
        self.0.iter().map(|(_, steps)| steps).sum()
    }

    /// The first step of a phase.
    pub fn start(&self, name: &str) -> usize {
        self.0.iter().take_while(|(other, _)| *other != name).map(|(_, steps)| steps).sum()
    }

    /// The step this far into a phase, or else that phase's last.
    pub fn step_in(&self, name: &str, offset: usize) -> Option<usize> {
        let (_, steps) = self.0.iter().find(|(other, _)| *other == name)?;
        Some(self.start(name) + offset.min(steps - 1))
    }

    /// A step's phase, and how far into it the step is.
    pub fn locate(&self, step: usize) -> (&str, usize) {
        locate(&self.0, step)
    }
}

/// The name of a step's phase, and how far into it the step is.
pub fn locate(phases: &[(impl AsRef<str>, usize)], mut step: usize) -> (&str, usize) {
    for (name, steps) in phases {
        if step < *steps {
            return (name.as_ref(), step);
        }
        step -= steps;
    }
    unreachable!("a step is less than the number of steps")
}

/// Where each of a row of things starts, when they are laid end to end: symbols in tokens, say, or steps.
#[derive(Debug)]
pub struct Runs {
    /// Empty while every run has the length 1.
    starts: Vec<u32>,
    first: usize,
    count: usize,
}

impl Runs {
    pub fn new(first: usize, lengths: impl Iterator<Item = usize>) -> Self {
        let (expected, mut runs) = (lengths.size_hint().0, Self { starts: Vec::new(), first, count: 0 });
        for length in lengths {
            if length != 1 && runs.starts.is_empty() {
                runs.starts.reserve_exact(expected + 1);
                runs.starts.extend(first as u32..=(first + runs.count) as u32);
            }
            runs.starts.extend(runs.starts.last().map(|end| end + length as u32));
            runs.count += 1;
        }
        runs
    }

    pub fn start(&self, run: usize) -> usize {
        if self.starts.is_empty() { self.first + run } else { self.starts[run] as usize }
    }

    pub fn range(&self, run: usize) -> std::ops::Range<usize> {
        self.start(run)..self.start(run + 1)
    }

    pub fn end(&self) -> usize {
        self.start(self.count)
    }

    /// The run that holds a place, and how far into it the place is.
    pub fn locate(&self, place: usize) -> Option<(usize, usize)> {
        let run = match self.starts.is_empty() {
            true => place.checked_sub(self.first)?,
            false => self.starts.partition_point(|&start| start as usize <= place).checked_sub(1)?,
        };
        (place < self.end()).then(|| (run, place - self.start(run)))
    }
}

/// At most `most` of the numbers below `count`, evenly spread and ending on the last.
pub fn spread(count: usize, most: usize) -> impl Iterator<Item = usize> {
    let taken = count.min(most);
    (1..=taken).map(move |nth| (nth as u64 * count as u64 / taken as u64) as usize - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_empty_phase_takes_no_steps() {
        let phases = Phases::new(&[("count", 2), ("build", 0), ("codes", 3)]);
        assert_eq!([1, 2, 4].map(|step| phases.locate(step)), [("count", 1), ("codes", 0), ("codes", 2)]);
        assert_eq!((phases.step_in("codes", 9), phases.step_in("build", 0)), (Some(4), None));
    }

    #[test]
    fn a_place_outside_the_runs_is_in_none() {
        let runs = Runs::new(2, [1, 3].into_iter());
        assert_eq!([1, 2, 5, 6].map(|place| runs.locate(place)), [None, Some((0, 0)), Some((1, 2)), None]);
        let even = Runs::new(2, [1, 1].into_iter());
        assert_eq!([1, 2, 3, 4].map(|place| even.locate(place)), [None, Some((0, 0)), Some((1, 0)), None]);
    }
}
