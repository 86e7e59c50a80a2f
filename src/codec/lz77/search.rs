//! The search for a match, as the textbooks do it: try each start in the window.

use super::{Options, Shape};
use crate::text::symbols::Symbol;

/// `length` symbols that also stand `distance` back. Distance 1 is the previous symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Match {
    pub distance: usize,
    pub length: usize,
}

/// The search at one place of a text.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub text: &'a [Symbol],
    pub cursor: usize,
    pub options: Options,
}

impl Search<'_> {
    /// The farthest distance at which a match can start.
    pub fn reach(self) -> usize {
        self.options.window.min(self.cursor)
    }

    /// The longest that a match can be. A triple must leave a symbol to follow it.
    pub fn limit(self) -> usize {
        let reserved = usize::from(self.options.shape == Shape::Triple);
        self.options.lookahead.min(self.text.len() - self.cursor - reserved)
    }

    /// The longest that a match can be from this distance.
    pub fn limit_at(self, distance: usize) -> usize {
        if self.options.overlap { self.limit() } else { self.limit().min(distance) }
    }

    pub fn match_at(self, distance: usize) -> Match {
        let ahead = &self.text[self.cursor..][..self.limit_at(distance)];
        let behind = &self.text[self.cursor - distance..];
        Match { distance, length: ahead.iter().zip(behind).take_while(|(a, b)| a == b).count() }
    }

    /// Each start of the window in order of preference, up to one that no other could beat.
    /// The first of the longest is the match.
    pub fn starts(self) -> impl Iterator<Item = Match> {
        let reach = self.reach();
        let mut longest = 0;
        (0..reach).map_while(move |tried| {
            let distance = if self.options.prefer_nearest { tried + 1 } else { reach - tried };
            let found = (longest < self.limit()).then(|| self.match_at(distance))?;
            longest = longest.max(found.length);
            Some(found)
        })
    }
}
