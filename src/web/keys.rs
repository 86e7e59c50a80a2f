//! The keys that drive the player, and those that walk through the things in a figure or a table.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::document,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, KeyboardEvent};
use yew::Callback;

use super::{action::Action, dom};
use crate::scene::{Link, Topic};

/// A page hears every key. An element hears only those pressed while it has the focus.
pub fn listen(root: &Element, is_page: bool, act: Callback<Action>) -> EventListener {
    let target: EventTarget = if is_page { document().into() } else { root.clone().into() };
    EventListener::new_with_options(&target, "keydown", EventListenerOptions::enable_prevent_default(), move |event| {
        if let Some(action) = event.dyn_ref().and_then(player_action) {
            event.prevent_default();
            act.emit(action);
        }
    })
}

fn player_action(event: &KeyboardEvent) -> Option<Action> {
    let is_in = |selector| dom::around(event, selector).is_some();
    if event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key() || is_in("dialog") {
        return None;
    }
    let is_typing = is_in("textarea, select, input:not([type=range], [type=file])");
    Some(match event.key().as_str() {
        // A clicker works even while the cursor is still in a short text.
        "PageDown" if !is_in("textarea.long") => Action::Move(1),
        "PageUp" if !is_in("textarea.long") => Action::Move(-1),
        _ if is_typing => return None,
        "ArrowRight" => Action::Move(1),
        "ArrowLeft" => Action::Move(-1),
        "Home" => Action::Seek(0),
        "End" => Action::Seek(usize::MAX),
        " " if !is_in("button, input[type=file]") => Action::TogglePlaying,
        "Escape" if !is_in(".popup") => Action::Present(false),
        _ => return None,
    })
}

/// ↑ and ↓ point at each of the links in turn, and Enter chooses the one that is pointed at.
pub fn walk(event: &KeyboardEvent, all: &mut dyn Iterator<Item = Link>, focus: Option<Topic>) -> Option<Action> {
    let mut links: Vec<Link> = Vec::new();
    for link in all {
        if links.iter().all(|other| other.topic != link.topic) {
            links.push(link);
        }
    }
    let (place, last) = (links.iter().position(|link| Some(link.topic) == focus), links.len().checked_sub(1)?);
    let action = match event.key().as_str() {
        "ArrowDown" => Action::Point(Some(links[place.map_or(0, |place| (place + 1) % links.len())].topic)),
        "ArrowUp" => Action::Point(Some(links[place.and_then(|place| place.checked_sub(1)).unwrap_or(last)].topic)),
        "Enter" => Action::Choose(links[place?]),
        _ => return None,
    };
    event.prevent_default();
    Some(action)
}
