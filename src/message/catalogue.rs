//! The message files: one `key = template` a line, with `#` before a comment.

use std::{collections::BTreeMap, sync::OnceLock};

use serde::{Deserialize, Serialize};

/// A language that the catalogue is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lang {
    #[default]
    En,
    Pt,
    Es,
}

type Catalogue = BTreeMap<&'static str, &'static str>;

impl Lang {
    pub const ALL: [Self; 3] = [Self::En, Self::Pt, Self::Es];

    pub fn code(self) -> &'static str {
        ["en", "pt", "es"][self as usize]
    }

    /// The language of a tag such as `pt-BR`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split('-').next()?;
        Self::ALL.into_iter().find(|lang| primary.eq_ignore_ascii_case(lang.code()))
    }

    fn source(self) -> &'static str {
        match self {
            Self::En => include_str!("../../static/messages/en.txt"),
            Self::Pt => include_str!("../../static/messages/pt.txt"),
            Self::Es => include_str!("../../static/messages/es.txt"),
        }
    }

    pub fn catalogue(self) -> &'static Catalogue {
        static PARSED: [OnceLock<Catalogue>; 3] = [const { OnceLock::new() }; 3];
        PARSED[self as usize].get_or_init(|| {
            let mut catalogue = Catalogue::new();
            let lines = self.source().lines().filter(|line| !line.starts_with('#'));
            for (key, template) in lines.filter_map(|line| line.split_once(" = ")) {
                let earlier = catalogue.insert(key, template);
                debug_assert!(earlier.is_none(), "{key} is defined twice");
            }
            catalogue
        })
    }

    pub(super) fn template(self, key: &str) -> &'static str {
        let template = self.catalogue().get(key).copied();
        debug_assert!(template.is_some(), "no message {key} in {}", self.code());
        template.unwrap_or_default()
    }
}
