//! What the page's scripts can call.

use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::{
    action::Action,
    app::{App, Props},
    host::Host,
};
use crate::{
    lesson::Request,
    scene::palette,
    share::link::{self, Opened},
};

/// A lesson on the page.
#[wasm_bindgen]
pub struct Player(AppHandle<App>);

#[wasm_bindgen]
impl Player {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element, host: Host) -> Self {
        Self(Renderer::<App>::with_root_and_props(root.clone(), Props { root, host }).render())
    }

    /// `saved` is the link inside a saved page, or else empty.
    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, link: &str, saved: &str) {
        self.0.send_message(Action::Open(link::read_in_saved_page(link, saved)));
    }

    /// Opens an element's attributes. Those that are no options of its lesson belong to the host page.
    #[wasm_bindgen(js_name = openAttributes)]
    pub fn open_attributes(&self, names: Vec<String>, values: Vec<String>) {
        let mut request =
            names.iter().zip(values).fold(Request::blank(), |request, (name, value)| request.option(name, value));
        let kind = request.kind().unwrap_or(crate::lesson::LESSONS[0]);
        request.options.retain(|name, _| name == "lesson" || kind.option(name).is_some());
        self.0.send_message(Action::Open(Opened { request, lacks_input: false, damage: Vec::new() }));
    }

    /// Sets `lang`, `theme` or `mode`.
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(&self, name: String, value: String) {
        self.0.send_message(Action::SetLook(name, value));
    }

    pub fn seek(&self, step: usize) {
        self.0.send_message(Action::Seek(step));
    }

    #[wasm_bindgen(js_name = setPlaying)]
    pub fn set_playing(&self, playing: bool) {
        self.0.send_message(Action::SetPlaying(playing));
    }

    pub fn destroy(self) {
        self.0.destroy();
    }
}

#[wasm_bindgen(js_name = themeStyles)]
pub fn theme_styles() -> String {
    palette::style_sheet()
}
