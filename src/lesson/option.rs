//! Describes an option once, for checking its value and for building its control.

use crate::{
    error::{Error, Result},
    message::msg,
    text::glyph::excerpt,
};

/// An option. Its label is the message `option.` and its name; a choice's adds a dot and the choice.
pub struct Spec {
    pub name: &'static str,
    pub accepts: Accepts,
    /// Whether its control stands beside the text, and not behind "Options".
    pub prominent: bool,
    /// The options that have no effect while this one is given.
    pub overrides: &'static [&'static str],
    /// The phase that the page goes to when it is given, since no earlier one shows it.
    pub shown_in: Option<&'static str>,
}

pub enum Accepts {
    /// The first is the default.
    Choice(&'static [&'static str]),
    /// With no default, the lesson chooses.
    Whole {
        least: usize,
        most: usize,
        default: Option<usize>,
    },
    Text,
    /// A text of many lines, which a link packs as it does the input.
    Passage,
    /// The heading of a column of the text, which is then a table.
    Column,
}

const LARGEST: usize = u32::MAX as usize;

pub const TEXT: Spec = Spec::text("text");
pub const SYMBOLS: Spec = Spec::choice("symbols", &["chars", "bytes", "words", "spaceless"]);
pub const STEP: Spec = Spec::whole("step", 0, LARGEST, Some(0));
pub const LANG: Spec = Spec::choice("lang", &["en", "pt", "es"]);
pub const THEME: Spec = Spec::choice("theme", &["auto", "light", "dark"]);
pub const MODE: Spec = Spec::choice("mode", &["explore", "embed", "present", "practice"]);
pub const SEED: Spec = Spec::whole("seed", 0, LARGEST, Some(1));
pub const VERSUS: Spec = Spec::new("versus", Accepts::Passage);

/// The options that every lesson takes.
pub const COMMON: [Spec; 6] = [TEXT, SYMBOLS, STEP, LANG, THEME, MODE];

impl Spec {
    const fn new(name: &'static str, accepts: Accepts) -> Self {
        Self { name, accepts, prominent: false, overrides: &[], shown_in: None }
    }

    pub const fn choice(name: &'static str, choices: &'static [&'static str]) -> Self {
        Self::new(name, Accepts::Choice(choices))
    }

    pub const fn whole(name: &'static str, least: usize, most: usize, default: Option<usize>) -> Self {
        Self::new(name, Accepts::Whole { least, most, default })
    }

    pub const fn text(name: &'static str) -> Self {
        Self::new(name, Accepts::Text)
    }

    pub const fn column(name: &'static str) -> Self {
        Self::new(name, Accepts::Column)
    }

    pub const fn prominent(self) -> Self {
        Self { prominent: true, ..self }
    }

    pub const fn overriding(self, overrides: &'static [&'static str]) -> Self {
        Self { overrides, ..self }
    }

    pub const fn shown_in(self, phase: &'static str) -> Self {
        Self { shown_in: Some(phase), ..self }
    }

    pub fn check(&self, value: &str) -> Result<()> {
        let message = match self.accepts {
            Accepts::Choice(choices) if !choices.contains(&value) => msg!("error.choice", choices = choices.join(", ")),
            Accepts::Whole { least, most, .. } if !value.trim().parse().is_ok_and(|n| (least..=most).contains(&n)) => {
                msg!("error.whole", least = least, most = most)
            }
            _ => return Ok(()),
        };
        Err(Error::bad_option(message.with("option", self.name.into()).with("value", excerpt(value, 24).into())))
    }
}
