//! The message files: one `key = template` a line, with `#` before a comment.
//!
//! `page.txt` has all that the page's own module says, Huffman's lesson included. `lessons.txt` has the rest.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// A language that the catalogue is written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lang {
    #[default]
    En,
    Pt,
    Es,
}

type Catalogue = FxHashMap<&'static str, &'static str>;

static INSTALLED: [OnceLock<String>; 3] = [const { OnceLock::new() }; 3];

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

    pub fn own_name(self) -> &'static str {
        ["English", "Português", "Español"][self as usize]
    }

    pub fn page_file(self) -> &'static str {
        match self {
            _ if !crate::HAS_ALL_LESSONS => INSTALLED[self as usize].get().map_or("", String::as_str),
            Self::En => include_str!("../../static/messages/en/page.txt"),
            Self::Pt => include_str!("../../static/messages/pt/page.txt"),
            Self::Es => include_str!("../../static/messages/es/page.txt"),
        }
    }

    /// Gives the page's own module a language's `page.txt`. It holds none, so that a visitor loads only one.
    pub fn install(self, file: String) {
        INSTALLED[self as usize].get_or_init(|| file);
    }

    pub fn is_installed(self) -> bool {
        !self.page_file().is_empty()
    }

    fn lessons_file(self) -> &'static str {
        match self {
            _ if !crate::HAS_ALL_LESSONS => "",
            Self::En => include_str!("../../static/messages/en/lessons.txt"),
            Self::Pt => include_str!("../../static/messages/pt/lessons.txt"),
            Self::Es => include_str!("../../static/messages/es/lessons.txt"),
        }
    }

    pub fn catalogue(self) -> &'static Catalogue {
        static PARSED: [OnceLock<Catalogue>; 3] = [const { OnceLock::new() }; 3];
        PARSED[self as usize].get_or_init(|| {
            let mut catalogue = Catalogue::default();
            let lines =
                self.page_file().lines().chain(self.lessons_file().lines()).filter(|line| !line.starts_with('#'));
            for (key, template) in lines.filter_map(|line| line.split_once(" = ")) {
                let earlier = catalogue.insert(key, template);
                debug_assert!(earlier.is_none(), "{key} is defined twice");
            }
            catalogue
        })
    }

    pub(super) fn template(self, key: &str) -> &'static str {
        let template = self.is_installed().then(|| self.catalogue().get(key).copied()).flatten();
        debug_assert!(template.is_some(), "no message {key} in {}", self.code());
        template.unwrap_or_default()
    }
}
