//! The text box, with the examples, the file picker and the options beside it.

use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    dom::{self, Maybe},
    marks,
    options::{self, Menu},
};
use crate::{
    lesson::{example, option::TEXT},
    message::{Lang, msg},
    player::desk::Desk,
    text::glyph::excerpt,
};

/// A browser takes seconds to lay out a longer text, in bytes, so the box shows only its start.
const LONGEST_EDITABLE: usize = 1 << 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub lang: Lang,
    pub chosen: Vec<(String, usize)>,
    pub popup: Option<Popup>,
    pub act: Callback<Action>,
}

#[component]
pub fn Input(props: &Props) -> Html {
    let Props { desk, lang, chosen, act, .. } = props;
    let (name, text) = (desk.input_name(), desk.input());
    let is_editable = text.len() <= LONGEST_EDITABLE;
    let is_long = text.contains('\n') || text.len() > 60;
    let placeholder = match desk.file_name() {
        Some(file) if name == TEXT.name => lang.say(&msg!("input.file", name = file)),
        _ => lang.word(&format!("input.{name}.hint")).to_owned(),
    };
    let value = if is_editable { text.to_string() } else { excerpt(&text, 2000) };
    let specs = || desk.kind.options.iter().filter(|spec| Some(spec.name) != desk.kind.alternative);
    let control = |spec| options::control(spec, desk, chosen, *lang, act);

    let examples = example::all(desk.kind).into_iter().map(|example| {
        let onclick = act.reform(move |event: MouseEvent| {
            focus_toggle(&event);
            Action::TakeExample(example.request.clone())
        });
        html! { <button {onclick}>{lang.word(&example.title)}</button> }
    });
    let kinds = desk.kind.alternative.map(|alternative| {
        let (label, choices) = (lang.word("input.kind"), [TEXT.name, alternative].map(|name| (name, lang.word(&format!("input.{name}.kind")))));
        html! {
            <label class="option prominent menu">
                <span>{label}</span><Menu {label} choices={choices.to_vec()} value={name} choose={act.reform(Action::Edit)} />
            </label>
        }
    });
    html! {
        <div class="input">
            <label for="text">{lang.word(&format!("input.{name}"))}</label>
            <div class="box">
                <textarea id="text" class={is_long.then_some("long")} rows="1" dir="auto" spellcheck="false" autocapitalize="off" autocomplete="off"
                    readonly={!is_editable} {placeholder} {value} oninput={act.reform(move |event: InputEvent| Action::Set(name, dom::value_of(&event)))} />
                if text.trim_end().contains('\n') { <span class="lines">{lang.say(&msg!("input.lines", lines = text.lines().count()))}</span> }
            </div>
            <div class="choices">
                if !is_editable {
                    <button onclick={act.reform(move |_| Action::Set(name, String::new()))}>{lang.word("input.clear")}</button>
                }
                {popup(props, Popup::Examples, "examples", examples.collect())}
                <label class="button">
                    {lang.word("input.open")}
                    <input type="file" onchange={act.maybe(picked)} />
                </label>
                {kinds.clone()}
                <>{for specs().filter(|spec| spec.prominent).map(control)}</>
                {popup(props, Popup::Options, "options", html! { <>{kinds}<>{for specs().map(control)}</></> })}
            </div>
        </div>
    }
}

/// A button that shows and hides some content under it.
fn popup(Props { desk, lang, popup, act, .. }: &Props, own: Popup, name: &'static str, content: Html) -> Html {
    let is_open = *popup == Some(own);
    let onkeydown = act.maybe(|event: KeyboardEvent| {
        (event.key() == "Escape").then(|| {
            focus_toggle(&event);
            Action::Show(None)
        })
    });
    let has_rare_options = own != Popup::Options || desk.kind.options.iter().any(|spec| !spec.prominent);
    html! {
        <div class={classes!("popup", name, (!has_rare_options).then_some("narrow-only"))} {onkeydown}>
            <button aria-expanded={is_open.to_string()} onclick={act.reform(move |_| Action::Show((!is_open).then_some(own)))}>
                {lang.word(&format!("input.{name}"))}{marks::icon(marks::CARET)}
            </button>
            if is_open { <div class="sheet">{content}</div> }
        </div>
    }
}

/// Hands the focus back to a popup's button, before what has it is taken away.
fn focus_toggle(event: &Event) {
    let toggle =
        dom::around(event, ".popup").and_then(|popup| popup.first_element_child()?.dyn_into::<HtmlElement>().ok());
    drop(toggle.map(|toggle| toggle.focus()));
}

fn picked(event: Event) -> Option<Action> {
    let picker: HtmlInputElement = event.target_dyn_into()?;
    let file = picker.files()?.get(0)?;
    // Otherwise picking the same file again would be no change.
    picker.set_value("");
    Some(Action::PickFile(file))
}
