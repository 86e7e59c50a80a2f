//! One student's way through a lesson's questions.

use super::{Asked, Deed, Move, Score, Standing};
use crate::{
    lesson::{
        Lesson,
        question::{Choice, Draft, Question, Verdict, unlinked},
    },
    message::{Message, Role, msg},
    scene::{
        Canvas, Pseudocode, Rect, Scene, View,
        figure::bars::{self, Bar},
    },
};

#[derive(Default)]
pub struct Attempt {
    /// The moves so far, and the ties that they have settled.
    pub moves: Vec<Move>,
    pub choices: Vec<Choice>,
    /// Each settled question's skill and step, and whether it was answered unaided.
    record: Vec<(&'static str, usize, bool)>,
    turn: Turn,
}

/// The work on one question.
#[derive(Default)]
struct Turn {
    draft: Draft,
    hints: Vec<Message>,
    has_erred: bool,
    /// The latest word on the answer, with the name of its style.
    verdict: Option<(Message, &'static str)>,
    is_settled: bool,
}

fn questions(lesson: &dyn Lesson) -> usize {
    lesson.quiz().map_or(0, |quiz| quiz.questions())
}

impl Attempt {
    /// The question that is open, unless the last is settled.
    pub fn question<'a>(&self, lesson: &'a dyn Lesson) -> Option<Question<'a>> {
        let quiz = lesson.quiz().filter(|quiz| self.record.len() < quiz.questions() && !self.turn.is_settled)?;
        Some(quiz.question(self.record.len()))
    }

    /// Tells whether the move made a choice, after which the lesson must be run again.
    pub fn make(&mut self, lesson: &dyn Lesson, made: Move) -> bool {
        let (deed, choices) = (made.deed, self.choices.len());
        match self.question(lesson) {
            Some(question) => {
                if made.typed != self.turn.draft.typed && question.field.is_some() {
                    self.turn.draft = Draft::typed(&made.typed);
                }
                self.work(&question, deed);
            }
            None if deed == Deed::Next => self.turn = Turn::default(),
            None => {}
        }
        self.moves.push(made);
        self.choices.len() > choices
    }

    fn work(&mut self, question: &Question, deed: Deed) {
        let turn = &mut self.turn;
        turn.verdict.take_if(|_| deed != Deed::Hint);
        let (verdict, style) = match deed {
            Deed::Tap(topic) => return (question.tap)(&mut turn.draft, topic),
            Deed::Place | Deed::Next => return,
            Deed::Hint => match question.hints.get(turn.hints.len()) {
                Some(hint) => return turn.hints.push(hint.clone()),
                None => (msg!("quiz.revealed", answer = question.solution.0.clone()), "shown"),
            },
            Deed::Check => match (question.mark)(&turn.draft) {
                Verdict::Unclear(why) => (why, "unclear"),
                Verdict::Wrong(why) => (msg!("quiz.wrong").then(why), "wrong"),
                Verdict::Right(choice) => {
                    self.choices.extend(choice);
                    (msg!(if choice.is_some() { "quiz.right.tie" } else { "quiz.right" }), "right")
                }
            },
        };
        turn.has_erred |= style == "wrong";
        (turn.verdict, turn.is_settled) = (Some((verdict, style)), matches!(style, "right" | "shown"));
        if turn.is_settled {
            self.record.push((question.skill, question.step, !turn.has_erred && turn.hints.is_empty()));
        }
    }

    /// The lesson's step at which the student stands, its scene, and what is asked.
    pub fn show(&self, lesson: &dyn Lesson, view: &View) -> (usize, Scene, Asked) {
        let (lang, turn, total) = (view.lang, &self.turn, questions(lesson));
        let number = self.record.len() + usize::from(!turn.is_settled);
        let hints = turn.hints.iter().filter(|_| !turn.is_settled).map(|hint| (hint, "hint"));
        let notes = hints.chain(turn.verdict.iter().map(|(verdict, style)| (verdict, *style)));
        let asked = Asked {
            moves: self.moves.len(),
            title: lang.say(&msg!("quiz.title", number = number, total = total)),
            notes: notes.map(|(note, style)| (lang.spans(note), style.to_owned())).collect(),
            homework: lesson.homework().and_then(|homework| homework.form()).map(|key| lang.word(key).to_owned()),
            has_worksheets: lesson.homework().is_some(),
            ..Asked::default()
        };
        match (self.question(lesson), self.record.last()) {
            (Some(question), _) => {
                let (stage, editing) = (question.draw)(view, &turn.draft);
                let scene = Scene { stage, editing, ..bare(Canvas::new(view), &msg!("quiz.waiting")) };
                let button = |(label, topic): &(Message, _)| {
                    (lang.spans(label), *topic, question.field.is_none().then(|| turn.draft.picked.contains(topic)))
                };
                let asked = Asked {
                    prompt: lang.spans(&question.prompt),
                    buttons: question.buttons.iter().map(button).collect(),
                    field: question.field.map(|key| lang.word(key).to_owned()),
                    typed: turn.draft.typed.clone(),
                    hides_text: question.hides_text,
                    ..asked
                };
                (question.step.saturating_sub(1), scene, asked)
            }
            (None, Some(&(_, step, _))) if turn.is_settled => {
                let step = step.min(lesson.phases().steps() - 1);
                let scene = lesson.scene(step, view);
                let scene = Scene {
                    stage: unlinked(scene.stage),
                    panels: Vec::new(),
                    editing: None,
                    edits: Vec::new(),
                    ..scene
                };
                (step, scene, Asked { standing: Standing::Settled, ..asked })
            }
            _ => self.sum_up(lesson, view, asked),
        }
    }

    fn sum_up(&self, lesson: &dyn Lesson, view: &View, asked: Asked) -> (usize, Scene, Asked) {
        let (lang, mut skills, mut canvas) = (view.lang, Vec::new(), Canvas::new(view));
        self.record.iter().for_each(|(skill, ..)| skills.extend((!skills.contains(skill)).then_some(*skill)));
        let name = |skill: &str| lang.word(&format!("skill.{skill}")).to_owned();
        let of = |skill: &'static str| self.record.iter().filter(move |entry| entry.0 == skill);
        let bar = |&skill: &&'static str| {
            let (right, total) = (of(skill).filter(|entry| entry.2).count(), of(skill).count());
            let parts = vec![(right as f64, Role::Source), ((total - right) as f64, Role::Quiet)];
            Bar { label: name(skill), parts, figure: format!("{right} / {total}") }
        };
        let area = Rect::around(canvas.area().centre(), canvas.area().width().min(720.0), 50.0 * skills.len() as f64);
        bars::draw_as(&mut canvas, area, "quiz.figure.score", &skills.iter().map(bar).collect::<Vec<_>>());

        let missed = |&skill: &&'static str| {
            of(skill).find(|entry| !entry.2).map(|entry| (skill.to_owned(), name(skill), entry.1))
        };
        let score = Score {
            right: self.record.iter().filter(|entry| entry.2).count(),
            total: self.record.len(),
            revisit: skills.iter().filter_map(missed).collect(),
        };
        let (told, advice) = match score.total {
            0 => (msg!("quiz.none"), msg!("quiz.none.advice")),
            total => (
                msg!("quiz.score", right = score.right, total = total),
                msg!(if score.right == total { "quiz.perfect" } else { "quiz.revisit" }),
            ),
        };
        let (title, prompt) = (lang.word("quiz.summary").to_owned(), lang.spans(&told.clone().then(advice)));
        let asked = Asked {
            standing: Standing::Finished,
            title,
            prompt,
            score: Some(score).filter(|score| score.total > 0),
            ..asked
        };
        (lesson.phases().steps() - 1, bare(canvas, &told), asked)
    }
}

/// A scene with nothing beside its stage.
fn bare(canvas: Canvas, narration: &Message) -> Scene {
    Scene::new(canvas, narration, Pseudocode { lines: Vec::new(), current: 0 }, Vec::new())
}
