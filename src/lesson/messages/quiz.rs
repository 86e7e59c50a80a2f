//! Practice: predict which method sends least.

use super::Messages;
use crate::{
    experiment::messages::METHODS,
    lesson::question::{Question, Quiz},
    message::msg,
};

/// The places in [`METHODS`] of those that each question sets against each other.
const RIVALS: [&[usize]; 2] = [&[0, 2, 7], &[2, 4, 5, 6, 8]];

impl Quiz for Messages {
    fn questions(&self) -> usize {
        RIVALS.len()
    }

    fn question(&self, number: usize) -> Question<'_> {
        let size =
            |&method: &usize| (msg!(format!("messages.method.{}", METHODS[method])), self.experiment.sent(method));
        let values = msg!(
            "",
            bytes = self.experiment.original() / self.experiment.test.len(),
            training = self.experiment.training.len()
        );
        let step = if number == 0 { 1 } else { self.phases.start("compare") };
        Question::smallest("method", step, &values, "quiz.bytes", RIVALS[number].iter().map(size).collect())
    }
}
