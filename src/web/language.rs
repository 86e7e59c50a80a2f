//! The language that the page speaks. Its module holds only English, and fetches another when it is wanted.

use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::{action::Action, dom, host::Host};
use crate::message::Lang;

pub struct Language {
    pub of_browser: Lang,
    /// The latest language that was wanted and has arrived.
    pub spoken: Option<Lang>,
    awaited: Option<Lang>,
}

impl Language {
    pub fn new() -> Self {
        Self { of_browser: dom::browser_lang(), spoken: None, awaited: None }
    }

    pub fn want(&mut self, lang: Lang, host: &Host, act: &Callback<Action>) {
        if lang.is_installed() {
            (self.spoken, self.awaited) = (Some(lang), None);
        } else if self.awaited.replace(lang) != Some(lang) {
            let (fetched, act) = (JsFuture::from(host.fetch_messages(lang.code())), act.clone());
            spawn_local(async move {
                fetched.await.ok().and_then(|file| file.as_string()).into_iter().for_each(|file| lang.install(file));
                act.emit(Action::LanguageFetched(lang));
            });
        }
    }
}
