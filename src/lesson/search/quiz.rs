//! Practice: is a hit of the query's bits a real match?

use super::Search;
use crate::{
    codec::bits::digits,
    lesson::question::{Question, Quiz, drawing},
    message::{Role, msg},
    scene::{
        Item,
        figure::wrapped::{self, Wrapped},
    },
};

impl Search {
    /// The first few real hits, and the first few false ones.
    fn asked(&self) -> Vec<usize> {
        let first =
            |is_real: bool| (0..self.hits.len()).filter(move |&hit| self.hits[hit].is_on_boundary == is_real).take(2);
        let mut asked: Vec<usize> = first(true).chain(first(false)).collect();
        asked.sort_unstable();
        asked
    }
}

impl Quiz for Search {
    fn questions(&self) -> usize {
        self.asked().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let nth = self.asked()[number];
        let (hit, position) = (self.hits[nth], self.hits[nth].code as usize);
        let (first, found) =
            (position.saturating_sub(1), hit.bit as usize..hit.bit as usize + self.pattern.len().min(12));
        let (start, before) = (self.encoded.offset(first), hit.bit as usize - self.encoded.offset(first));
        let draw = drawing(move |canvas, _| {
            let bit = |bit: usize| {
                let role = if found.contains(&bit) { Role::Now } else { Role::Plain };
                (bit, Item::plain(self.encoded.payload.digits(bit..bit + 1), role), String::new())
            };
            let mut symbols: Vec<u32> = self.text.symbols[first..self.text.len().min(position + 2)]
                .iter()
                .chain(&self.known[..1])
                .copied()
                .collect();
            symbols.sort_unstable();
            symbols.dedup();
            let code = |&symbol: &u32| {
                (
                    symbol as usize,
                    Item::plain(self.text.alphabet.glyph(symbol), Role::Plain),
                    digits(self.tree.code(symbol as usize)),
                )
            };
            wrapped::stack(
                canvas,
                &Wrapped {
                    heading: "quiz.figure.bits",
                    cells: &(start..found.end).map(bit).collect::<Vec<_>>(),
                    spot: before,
                },
                &Wrapped {
                    heading: "quiz.figure.codes",
                    cells: &symbols.iter().map(code).collect::<Vec<_>>(),
                    spot: 0,
                },
            );
        });
        let inside = msg!(
            "quiz.hit.inside",
            symbol = self.text.glyph_at(position),
            bits = hit.bit as usize - self.encoded.offset(position)
        );
        let answers = vec![
            (msg!("quiz.hit.real"), (!hit.is_on_boundary).then_some(inside)),
            (msg!("quiz.hit.false"), hit.is_on_boundary.then(|| msg!("quiz.hit.boundary", bits = before))),
        ];
        let values = msg!("", bits = self.encoded.offset(first + 1) - start, before = before);
        Question {
            hides_text: true,
            ..Question::among("hit", self.phases.start("scan") + 2 * nth + 1, &values, draw, answers)
        }
    }
}
