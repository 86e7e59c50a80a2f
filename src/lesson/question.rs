//! What a lesson asks in practice, and how it marks the answer.

use crate::{
    message::{Message, Role, Span, msg},
    scene::{Canvas, Editing, Item, Picture, Topic, View, figure::wrapped::Wrapped},
    text::{
        glyph::excerpt,
        symbols::{Alphabet, Symbol},
        typed::{self, Agreement},
    },
};

/// The option that a click or a drag on the stage sets while a question is asked.
pub const ANSWER: &str = "answer";

/// A lesson's questions, in the order of its steps.
pub trait Quiz {
    fn questions(&self) -> usize;

    /// `number` is less than the number of questions.
    fn question(&self, number: usize) -> Question<'_>;
}

/// A student's way out of a tie, from which the run goes on. Each lesson says what its numbers mean.
pub type Choice = [usize; 3];

pub enum Verdict {
    /// With a choice, if it is right but not the lesson's own way.
    Right(Option<Choice>),
    Wrong(Message),
    /// It is no answer yet, and does not count as a mistake.
    Unclear(Message),
}

impl Verdict {
    pub const RIGHT: Self = Self::Right(None);
}

/// The answer so far.
#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub typed: String,
    /// What is chosen on the stage or among the buttons, oldest first.
    pub picked: Vec<Topic>,
}

impl Draft {
    pub fn typed(typed: impl Into<String>) -> Self {
        Self { typed: typed.into(), picked: Vec::new() }
    }

    pub fn of(picked: Vec<Topic>) -> Self {
        Self { typed: String::new(), picked }
    }

    /// Picks a topic or drops it again. Past `most`, the oldest pick gives way.
    pub fn toggle(&mut self, topic: Topic, most: usize) {
        match self.picked.iter().position(|&picked| picked == topic) {
            Some(place) => _ = self.picked.remove(place),
            None => self.picked.push(topic),
        }
        self.picked.drain(..self.picked.len().saturating_sub(most));
    }
}

type Draw<'a> = Box<dyn Fn(&View, &Draft) -> (Picture, Option<Editing>) + 'a>;
type Tap<'a> = Box<dyn Fn(&mut Draft, Topic) + 'a>;

pub struct Question<'a> {
    /// What it practises. Its name is the message `skill.` and this.
    pub skill: &'static str,
    /// The lesson's step that shows the answer.
    pub step: usize,
    pub prompt: Message,
    /// A nudge, and then more.
    pub hints: [Message; 2],
    /// The lesson's own answer, in words and as it would be given.
    pub solution: (Message, Draft),
    pub buttons: Vec<(Message, Topic)>,
    /// The key of the hint in the box to type in, if there is a box.
    pub field: Option<&'static str>,
    /// Whether the text box would give the answer away.
    pub hides_text: bool,
    /// Draws all that the answer follows from, and nothing that follows from it.
    pub draw: Draw<'a>,
    /// Takes a press of a button, or of a mark on the stage.
    pub tap: Tap<'a>,
    pub mark: Box<dyn Fn(&Draft) -> Verdict + 'a>,
}

/// Makes a [`Question::draw`] that only fills a canvas.
pub fn drawing<'a>(draw: impl Fn(&mut Canvas, &Draft) + 'a) -> Draw<'a> {
    Box::new(move |view, draft| {
        let mut canvas = Canvas::new(view);
        draw(&mut canvas, draft);
        (canvas.finish(), None)
    })
}

impl<'a> Question<'a> {
    /// A question whose answer is typed. The messages of its prompt and hints are `quiz.`, the skill, and then
    /// nothing, `.nudge` and `.hint`. All three take the arguments of `values`.
    pub fn new(
        skill: &'static str,
        step: usize,
        values: &Message,
        solution: &str,
        draw: Draw<'a>,
        mark: impl Fn(&Draft) -> Verdict + 'a,
    ) -> Self {
        let say = |ending: &str| Message { key: format!("quiz.{skill}{ending}").into(), args: values.args.clone() };
        Self {
            skill,
            step,
            prompt: say(""),
            hints: [say(".nudge"), say(".hint")],
            solution: (msg!("quiz.code", code = solution), Draft::typed(solution)),
            buttons: Vec::new(),
            field: Some("quiz.field"),
            hides_text: false,
            draw,
            tap: Box::new(|_, _| {}),
            mark: Box::new(mark),
        }
    }

    /// A question with a button for each answer. Each wrong one has its diagnosis, and at least one has none.
    pub fn among(
        skill: &'static str,
        step: usize,
        values: &Message,
        draw: Draw<'a>,
        answers: Vec<(Message, Option<Message>)>,
    ) -> Self {
        let right = answers.iter().position(|(_, fault)| fault.is_none()).expect("an answer is right");
        let solution = (answers[right].0.clone(), Draft::of(vec![Topic::Reading(right)]));
        let buttons =
            answers.iter().enumerate().map(|(nth, (label, _))| (label.clone(), Topic::Reading(nth))).collect();
        let count = answers.len();
        let mark = move |draft: &Draft| match draft.picked[..] {
            [Topic::Reading(nth)] => answers[nth].1.clone().map_or(Verdict::RIGHT, Verdict::Wrong),
            _ => Verdict::Unclear(msg!("quiz.pick.one")),
        };
        let tap = Box::new(move |draft: &mut Draft, topic| {
            if matches!(topic, Topic::Reading(nth) if nth < count) {
                draft.picked = vec![topic];
            }
        });
        Self { solution, buttons, field: None, tap, ..Self::new(skill, step, values, "", draw, mark) }
    }

    /// Asks which of some named sizes is the least. `unit` is the key of a message that takes one as `bits`.
    pub fn smallest(
        skill: &'static str,
        step: usize,
        values: &Message,
        unit: &'static str,
        sizes: Vec<(Message, usize)>,
    ) -> Self {
        let (least, names) = (sizes.iter().map(|size| size.1).min().unwrap_or(0), sizes.clone());
        let draw = drawing(move |canvas, draft| {
            let cell = |(nth, (name, _)): (usize, &(Message, usize))| {
                let role = if draft.picked == [Topic::Reading(nth)] { Role::Now } else { Role::Plain };
                (
                    nth,
                    Item::rich(vec![Span::prose(canvas.lang.say(name), role)], role, Topic::Reading(nth).link()),
                    "?".to_owned(),
                )
            };
            let (cells, area) = (names.iter().enumerate().map(cell).collect::<Vec<_>>(), canvas.area());
            Wrapped { heading: "quiz.figure.rivals", cells: &cells, spot: 0 }.draw(canvas, area);
        });
        let answer = |(name, size): (Message, usize)| {
            let fault = msg!(
                "quiz.larger",
                name = name.clone(),
                size = msg!(unit, bits = size),
                more = msg!(unit, bits = size - least)
            );
            (name, (size > least).then_some(fault))
        };
        Self::among(skill, step, values, draw, sizes.into_iter().map(answer).collect())
    }

    /// Makes it a question whose answer is symbols, with a button that types each of these.
    #[must_use]
    pub fn with_keys(self, alphabet: &'a Alphabet, symbols: &[Symbol]) -> Self {
        let mut keys = symbols.to_vec();
        keys.sort_unstable_by_key(|&symbol| alphabet.spelling(symbol));
        keys.dedup();
        let buttons =
            keys.iter().map(|&key| (msg!("quiz.code", code = alphabet.glyph(key)), Topic::Node(key as usize)));
        let tap = Box::new(|draft: &mut Draft, topic| match topic {
            Topic::Node(symbol) if symbol < alphabet.len() => draft.typed += &written(alphabet, &[symbol as Symbol]),
            _ => {}
        });
        Self { buttons: buttons.collect(), tap, field: Some("quiz.field.symbols"), hides_text: true, ..self }
    }
}

/// Symbols as a student would type them.
pub fn written(alphabet: &Alphabet, symbols: &[Symbol]) -> String {
    let gap = if alphabet.unit.is_words() || alphabet.has_names { " " } else { "" };
    symbols.iter().map(|&symbol| alphabet.glyph_within(symbol, usize::MAX) + gap).collect()
}

/// A stage less all that a click on it would lead to.
pub fn unlinked(mut picture: Picture) -> Picture {
    picture.marks.iter_mut().for_each(|mark| (mark.link, mark.lit) = (None, false));
    picture
}

/// Marks typed bits. `diagnose` is told them, and how many of the first agree with the right ones.
pub fn mark_bits(typed: &str, right: &str, diagnose: impl Fn(&str, usize) -> Message) -> Verdict {
    let bits: String = typed.split_whitespace().collect();
    if bits.is_empty() || bits.len() > 200 || bits.contains(|digit| digit != '0' && digit != '1') {
        return Verdict::Unclear(msg!("quiz.unclear.bits"));
    }
    let agreeing = bits.bytes().zip(right.bytes()).take_while(|(a, b)| a == b).count();
    if bits == right { Verdict::RIGHT } else { Verdict::Wrong(diagnose(&bits, agreeing)) }
}

/// Marks the symbols that a decoder is said to write. `slips` are what some usual mistakes give, with their diagnoses.
pub fn mark_output(given: &str, alphabet: &Alphabet, right: &[Symbol], slips: &[(Vec<Symbol>, Message)]) -> Verdict {
    let spells = |symbols: &[Symbol]| {
        typed::agreement(given, alphabet, symbols) == Agreement { symbols: symbols.len(), rest: "" }
    };
    let Agreement { symbols, rest } = typed::agreement(given, alphabet, right);
    let key = match slips.iter().find(|(symbols, _)| spells(symbols)) {
        _ if spells(right) => return Verdict::RIGHT,
        _ if symbols == 0 && rest.is_empty() => return Verdict::Unclear(msg!("quiz.unclear.symbols")),
        Some((_, diagnosis)) => return Verdict::Wrong(diagnosis.clone()),
        None if symbols == right.len() => "quiz.output.long",
        None if rest.is_empty() => "quiz.output.short",
        None => "quiz.output.astray",
    };
    Verdict::Wrong(msg!(key, symbols = symbols, nth = symbols + 1, rest = excerpt(rest, 12)))
}
