//! The language that the page speaks. Each is fetched when it is first wanted.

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
            let (fetched, host, act) = (JsFuture::from(host.fetch_messages(lang.code())), host.clone(), act.clone());
            let is_last_resort = self.spoken.is_none() && lang == Lang::default();
            spawn_local(async move {
                match fetched.await {
                    Ok(file) => lang.install(file.as_string().unwrap_or_default()),
                    Err(error) if is_last_resort => return host.give_up(error),
                    Err(_) => {}
                }
                act.emit(Action::LanguageFetched(lang));
            });
        }
    }
}
