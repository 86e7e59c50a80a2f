//! Keeps the page's address current, but no more often than browsers allow.

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::{action::Action, host::Host};
use crate::{message::Lang, player::desk::Desk};

/// Safari refuses more than 100 changes in 30 seconds.
const PAUSE: u32 = 320;

pub struct Address {
    host: Host,
    act: Callback<Action>,
    pause: Option<Timeout>,
    /// The link, and the language of the title, which may arrive after the link names it.
    written: Option<(String, Lang)>,
}

impl Address {
    pub fn new(host: Host, act: Callback<Action>) -> Self {
        Self { host, act, pause: None, written: None }
    }

    /// Writes the address now, or once the pause is over.
    pub fn update(&mut self, desk: &Desk, step: usize, lang: Lang) {
        if self.pause.is_none() {
            self.write(desk, step, lang, false);
        }
    }

    /// Ends the pause, and forgets what was written, which the browser may have changed since.
    pub fn reset(&mut self) {
        self.written = None;
        self.resume();
    }

    pub fn resume(&mut self) {
        self.pause = None;
    }

    /// A new entry is one that Back returns from.
    pub fn write(&mut self, desk: &Desk, step: usize, lang: Lang, is_new_entry: bool) {
        if !self.host.is_page() {
            return;
        }
        let current = (desk.link(desk.looks, step), lang);
        if self.written.as_ref() != Some(&current) {
            let title = format!("{} · bitwalk", lang.word(&format!("{}.title", desk.kind.name)));
            self.host.show_address(&current.0, is_new_entry, &title, lang.code());
            let act = self.act.clone();
            (self.written, self.pause) =
                (Some(current), Some(Timeout::new(PAUSE, move || act.emit(Action::AddressDue))));
        }
    }
}
