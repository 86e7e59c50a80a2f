//! Practice: predict the kind of block, and write a token's bits from the block's codes.

use super::{Deflate, blocks::meaning, matches::written, tokens::extra_digits};
use crate::{
    codec::deflate::{
        Token,
        alphabets::{self, Part},
        write,
    },
    lesson::question::{Draft, Question, Quiz, drawing, mark_bits},
    message::{Role, msg},
    scene::{
        Item,
        figure::wrapped::{self, Wrapped},
    },
};

impl Deflate {
    /// The first literal and the first few matches of the first block.
    fn asked(&self) -> Vec<usize> {
        let tokens = || self.trace.blocks[0].tokens.clone();
        let literal = tokens().find(|&token| matches!(self.trace.tokens[token], Token::Literal(_)));
        literal
            .into_iter()
            .chain(tokens().filter(|&token| matches!(self.trace.tokens[token], Token::Match { .. })).take(3))
            .collect()
    }

    fn ask_bits(&self, index: usize) -> Question<'_> {
        let (token, (pair, _)) = (self.trace.tokens[index], self.trace.codes(0));
        let (parts, counts): (Vec<Part>, _) = (
            alphabets::parts(token).collect(),
            alphabets::count(&self.trace.tokens[self.trace.blocks[0].tokens.clone()]),
        );
        let fields: Vec<String> =
            parts.iter().flat_map(|&part| [pair[part.code].digits(part.symbol), extra_digits(part)]).collect();
        let values = msg!("", token = written(token), bits = fields.concat().len(), first = fields[0].as_str());
        let draw = drawing(move |canvas, _| {
            let cells = [0, 1].map(|code| {
                let (own, used) =
                    (parts.get(code).map_or(0, |part| part.symbol), |symbol: &usize| counts[code][*symbol] > 0);
                let near = (0..own).rev().filter(used).take(1).chain((own..counts[code].len()).filter(used).take(3));
                let cell = |symbol: usize| {
                    (symbol, Item::plain(meaning(canvas.lang, code, symbol), Role::Plain), pair[code].digits(symbol))
                };
                near.map(cell).collect::<Vec<_>>()
            });
            let [literals, distances] =
                [("deflate.figure.literals", &cells[0]), ("deflate.figure.distances", &cells[1])]
                    .map(|(heading, cells)| Wrapped { heading, cells, spot: 0 });
            wrapped::stack(canvas, &literals, &distances);
        });
        let (right, solution) = (fields.concat(), fields.join(" ").split_whitespace().collect::<Vec<_>>().join(" "));
        let mark = move |draft: &Draft| {
            mark_bits(&draft.typed, &right, |_, agreeing| {
                let field = (1..=fields.len()).position(|count| fields[..count].concat().len() > agreeing);
                let keys = ["quiz.pack.first", "quiz.pack.extra", "quiz.pack.distance", "quiz.pack.extra"];
                msg!(field.map_or("quiz.pack.long", |field| keys[field]), bits = agreeing)
            })
        };
        let question =
            Question::new("pack", self.step_of(index, self.encoder.is_none()), &values, &solution, draw, mark);
        Question { field: Some("quiz.field.bits"), ..question }
    }

    /// Only an encoder that is free to choose is asked which kind is shortest.
    fn ask_kind(&self) -> Option<Question<'_>> {
        let tokens = write::blocks(&self.encoder.as_ref().filter(|encoder| !encoder.is_forced)?.parse.tokens).next()?;
        let names = ["option.blocks.stored", "option.blocks.fixed", "option.blocks.dynamic"].map(|key| msg!(key));
        let different = alphabets::count(tokens).concat().into_iter().filter(|&count| count > 0).count();
        let (values, sizes) = (msg!("", tokens = tokens.len(), different = different), write::sizes(tokens, 0));
        Some(Question::smallest(
            "block",
            self.first_step(false) + 1,
            &values,
            "bits",
            names.into_iter().zip(sizes).collect(),
        ))
    }
}

impl Quiz for Deflate {
    fn questions(&self) -> usize {
        usize::from(self.ask_kind().is_some()) + self.asked().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        match self.ask_kind() {
            Some(question) if number == 0 => question,
            first => self.ask_bits(self.asked()[number - usize::from(first.is_some())]),
        }
    }
}
