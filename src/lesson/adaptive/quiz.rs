//! Practice: what is sent for the next symbol, under the tree as it stands?

use super::Adaptive;
use crate::{
    codec::bits::digits,
    lesson::question::{Draft, Question, Quiz, drawing, mark_bits},
    message::msg,
};

impl Adaptive {
    /// Early symbols whose whole way is in view on any stage.
    fn asked(&self) -> Vec<usize> {
        let notes = self.timeline.notes.iter().enumerate().take(40).skip(2);
        notes
            .filter(|(_, note)| (1..=4).contains(&note.code_length))
            .map(|(position, _)| position)
            .step_by(2)
            .take(6)
            .collect()
    }
}

impl Quiz for Adaptive {
    fn questions(&self) -> usize {
        self.asked().len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let (position, text) = (self.asked()[number], &self.course.coded.text);
        let (tree, is_new) = (self.timeline.at(&text.symbols, position, 0).0, self.timeline.notes[position].is_new);
        let code = digits(tree.code(tree.leaf_for(text.symbols[position])));
        let hint = msg!(if is_new { "quiz.send.hint.new" } else { "quiz.send.hint.known" }, bits = code.len());
        let (values, right) = (msg!("", symbol = text.glyph_at(position), hint = hint), code.clone());
        let mark = move |draft: &Draft| {
            mark_bits(&draft.typed, &right, |bits, agreeing| match agreeing {
                _ if agreeing == bits.len() => msg!("quiz.read.short", bits = bits),
                _ if agreeing == right.len() => msg!("quiz.read.long", bits = bits),
                _ => msg!("quiz.read.astray", bits = bits, nth = agreeing + 1),
            })
        };
        let draw = drawing(move |canvas, _| self.draw_unmarked(canvas, position));
        Question {
            field: Some("quiz.field.bits"),
            ..Question::new("send", self.course.encoding.start(position), &values, &code, draw, mark)
        }
    }
}
