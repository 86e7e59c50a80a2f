//! Everything that bitwalk says, in the reader's language.
//!
//! Code builds a [`Message`], a key with arguments. The wording is in `static/messages`.

mod catalogue;
mod number;
mod template;

use std::{borrow::Cow, cmp::Ordering};

use serde::{Deserialize, Serialize};

pub use catalogue::Lang;

/// A key of the catalogue, with the values of its placeholders.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub key: Cow<'static, str>,
    pub args: Vec<(&'static str, Value)>,
}

impl Message {
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self { key: key.into(), args: Vec::new() }
    }

    #[must_use]
    pub fn with(mut self, name: &'static str, value: Value) -> Self {
        self.args.push((name, value));
        self
    }

    /// This sentence, then another.
    #[must_use]
    pub fn then(self, next: Self) -> Self {
        msg!("sentences", first = self, second = next)
    }

    /// This sentence, then another if there is one.
    #[must_use]
    pub fn and(self, next: Option<Self>) -> Self {
        match next {
            Some(next) => self.then(next),
            None => self,
        }
    }
}

/// Builds a [`Message`]: `msg!("huffman.join", left = 3, right = 4)`.
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message::new($key)
            $(.with(stringify!($name), $crate::message::Value::from($value)))*
    };
}
pub(crate) use msg;

/// An argument. Numbers stay numbers until the language is known.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Whole(u64),
    /// Written with exactly this many decimal places.
    Fixed(f64, usize),
    /// Written with at most this many decimal places.
    Rounded(f64, usize),
    Text(String),
    Message(Message),
}

const MOST_PLACES: usize = 9;

fn places_for(measurement: f64) -> usize {
    let magnitude = if measurement == 0.0 { 0.0 } else { libm::log10(measurement.abs()).floor() };
    (2.0 - magnitude).clamp(0.0, 6.0) as usize
}

impl Value {
    /// A measurement, to three significant figures or to the nearest whole number.
    pub fn measure(number: f64) -> Self {
        Self::Rounded(number, places_for(number))
    }

    /// A measurement before and after a change, with the same places: enough to tell them apart.
    pub fn change(before: f64, after: f64) -> [Self; 2] {
        let tells_apart = |&places: &usize| Lang::En.fixed(before, places) != Lang::En.fixed(after, places);
        let least = places_for(before).max(places_for(after));
        let places = (least..=MOST_PLACES).find(tells_apart).unwrap_or(least);
        let needed = number::needed_places(before, places).max(number::needed_places(after, places));
        [before, after].map(|number| Self::Fixed(number, needed))
    }

    /// A share of 1, as a percentage.
    pub fn percent(share: f64) -> Self {
        let places = if share < 0.001 { 3 } else { usize::from(share < 0.1) };
        msg!("percent", number = Self::Rounded(share * 100.0, places)).into()
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Whole(number as u64)
    }
}

impl From<u64> for Value {
    fn from(number: u64) -> Self {
        Self::Whole(number)
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

/// What something means in the current step. Words and figures share these, and so their colours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    #[default]
    Plain,
    /// Captions and scaffolding.
    Quiet,
    /// Already dealt with.
    Done,
    /// What happens now.
    Now,
    /// What it comes from.
    Source,
    /// A symbol that is written out in full.
    Literal,
    /// What the decoder must be told besides the payload.
    Model,
    /// A member of this cluster, counted from 0.
    Cluster(u8),
}

impl Role {
    /// The role of one in a row of things that are dealt with in order.
    pub fn by_progress(index: usize, current: usize) -> Self {
        match index.cmp(&current) {
            Ordering::Less => Self::Done,
            Ordering::Equal => Self::Now,
            Ordering::Greater => Self::Plain,
        }
    }
}

/// A run of text with one meaning.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub role: Role,
    /// Symbols, bits and numbers are set in the fixed-width font.
    pub mono: bool,
}

impl Span {
    pub fn prose(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role, mono: false }
    }

    pub fn mono(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role, mono: true }
    }
}

/// The text of some spans, without their roles.
pub fn plain_text(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}
