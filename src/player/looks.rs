//! The options that say how the page looks, and that no lesson depends on.

use crate::{
    lesson::option::{Accepts, LANG, MODE, Spec, THEME},
    message::Lang,
};

const SPECS: [&Spec; 3] = [&LANG, &THEME, &MODE];

/// The language, theme and mode, where they were asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Looks([Option<&'static str>; 3]);

impl Looks {
    /// Sets an option, or clears it if the value is not one of its choices. Tells whether the option is one of these.
    pub fn set(&mut self, name: &str, value: &str) -> bool {
        let Some(index) = SPECS.iter().position(|spec| spec.name == name) else { return false };
        let value = Lang::from_tag(value).map_or(value, |lang| lang.code());
        if let Accepts::Choice(choices) = SPECS[index].accepts {
            self.0[index] = choices.iter().copied().find(|&choice| choice == value);
        }
        true
    }

    pub fn lang(self) -> Option<Lang> {
        self.0[0].and_then(Lang::from_tag)
    }

    pub fn theme(self) -> &'static str {
        self.0[1].unwrap_or("auto")
    }

    pub fn mode(self) -> Option<&'static str> {
        self.0[2]
    }

    /// Those that were asked for, as names and values.
    pub fn given(self) -> impl Iterator<Item = (&'static str, String)> {
        SPECS.into_iter().zip(self.0).filter_map(|(spec, value)| Some((spec.name, value?.to_owned())))
    }
}
