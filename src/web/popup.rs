//! A button that shows and hides some content under it.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    dom::{self, Maybe},
    marks,
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub own: Popup,
    /// The popup that is open, if any.
    pub open: Option<Popup>,
    pub label: &'static str,
    pub class: Classes,
    pub act: Callback<Action>,
    pub children: Html,
}

#[component]
pub fn Sheet(Props { own, open, label, class, act, children }: &Props) -> Html {
    let (own, is_open) = (*own, *open == Some(*own));
    let onkeydown =
        act.maybe(|event: KeyboardEvent| (event.key() == "Escape").then(|| closing(&event, Action::Show(None))));
    html! {
        <div class={classes!("popup", class.clone())} {onkeydown}>
            <button aria-expanded={is_open.to_string()} onclick={act.reform(move |_| Action::Show((!is_open).then_some(own)))}>
                {*label}{marks::icon(marks::CARET)}
            </button>
            if is_open { <div class="sheet">{children.clone()}</div> }
        </div>
    }
}

/// Hands the focus back to a popup's button, before an action takes away what has it.
pub fn closing(event: &Event, action: Action) -> Action {
    let toggle =
        dom::around(event, ".popup").and_then(|popup| popup.first_element_child()?.dyn_into::<HtmlElement>().ok());
    drop(toggle.map(|toggle| toggle.focus()));
    action
}
