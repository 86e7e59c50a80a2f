//! A modal dialog, with a title and a button that closes it.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{action::Action, marks};
use crate::message::Lang;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: &'static str,
    pub lang: Lang,
    pub act: Callback<Action>,
    pub children: Html,
}

#[component]
pub fn Dialog(Props { title, lang, act, children }: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        drop(dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal()))
    });
    let closing = dialog.clone();
    let close = move |_| drop(closing.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close()));
    html! {
        <dialog ref={dialog} aria-label={*title} onclose={act.reform(|_| Action::Show(None))}>
            <div class="top">
                <h2>{*title}</h2>
                <button class="square" aria-label={lang.word("share.close")} onclick={close}>{marks::icon(marks::CROSS)}</button>
            </div>
            {children.clone()}
        </dialog>
    }
}
