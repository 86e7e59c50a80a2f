//! The text box, with the examples, the file picker and the options beside it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    dom::{self, Maybe},
    options::{self, Menu},
    popup::{Sheet, closing},
};
use crate::{
    lesson::{example, option::TEXT},
    message::{Lang, msg},
    player::desk::Desk,
    text::glyph::excerpt,
};

/// A browser takes seconds to lay out a longer text, in bytes, so the box shows only its start.
const LONGEST_EDITABLE: usize = 1 << 20;
/// A longer text in the box would slow every step, so the box holds all of it only while it has the focus.
const LONGEST_AT_REST: usize = 50_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub lang: Lang,
    pub chosen: Vec<(String, usize)>,
    /// Whether the text would give an answer away.
    pub hides_text: bool,
    pub popup: Option<Popup>,
    pub act: Callback<Action>,
}

#[component]
pub fn Input(props: &Props) -> Html {
    let Props { desk, lang, chosen, act, .. } = props;
    let (name, text) = (desk.input_name(), if props.hides_text { Default::default() } else { desk.input() });
    let has_focus = use_state_eq(|| false);
    let set_focus = |now: bool| {
        let has_focus = has_focus.setter();
        move |_| has_focus.set(now)
    };
    let is_editable = text.len() <= LONGEST_EDITABLE;
    let is_whole = text.len() <= LONGEST_AT_REST || (is_editable && *has_focus);
    let is_long = text.contains('\n') || text.len() > 60;
    let is_one_line = !text.contains('\n') && !desk.takes_tables();
    let lines = text.trim_end().contains('\n').then(|| lang.say(&msg!("input.lines", lines = text.lines().count())));
    let file = desk.file_name().filter(|_| name == TEXT.name && lines.is_some()).map(|file| excerpt(file, 18) + " · ");
    let placeholder = match desk.file_name() {
        _ if props.hides_text => lang.word("practice.hidden").to_owned(),
        Some(file) if name == TEXT.name => lang.say(&msg!("input.file", name = file)),
        _ => lang.word(&format!("input.{name}.hint")).to_owned(),
    };
    let value = if is_whole { text.to_string() } else { excerpt(&text, 2000) };
    let specs = || desk.kind.options.iter().filter(|spec| Some(spec.name) != desk.kind.alternative);
    let control = |spec| options::control(spec, desk, chosen, *lang, act);

    let examples = example::all(desk.kind).into_iter().map(|example| {
        let is_current = example.request == desk.request();
        let onclick =
            act.reform(move |event: MouseEvent| closing(&event, Action::TakeExample(example.request.clone())));
        html! { <button aria-current={is_current.then_some("true")} {onclick}>{lang.word(&example.title)}</button> }
    });
    let kinds = desk.kind.alternative.map(|alternative| {
        let (label, choices) = (lang.word("input.kind"), [TEXT.name, alternative].map(|name| (name, lang.word(&format!("input.{name}.kind")))));
        html! {
            <label class="option prominent menu">
                <span>{label}</span><Menu {label} choices={choices.to_vec()} value={name} choose={act.reform(Action::Edit)} />
            </label>
        }
    }).unwrap_or_default();
    html! {
        <div class="input">
            <label for="text">{lang.word(&format!("input.{name}"))}</label>
            <div class="box">
                <textarea id="text" class={is_long.then_some("long")} rows="1" dir="auto" spellcheck="false" autocapitalize="off" autocomplete="off"
                    onkeydown={move |event| if is_one_line { finish_on_enter(&event) }} onfocus={set_focus(true)} onblur={set_focus(false)}
                    readonly={!is_whole || props.hides_text} {placeholder} {value} oninput={act.reform(move |event: InputEvent| Action::Set(name, dom::value_of(&event)))} />
                if let Some(lines) = lines { <span class="lines">{file}{lines}</span> }
            </div>
            <div class="choices">
                if !is_editable {
                    <button onclick={act.reform(move |_| Action::Set(name, String::new()))}>{lang.word("input.clear")}</button>
                }
                <Sheet own={Popup::Examples} open={props.popup} label={lang.word("input.examples")} class="list" act={act.clone()}>{for examples}</Sheet>
                <label class="button">
                    {lang.word("input.open")}
                    <input type="file" multiple={desk.takes_tables()} onchange={act.maybe(picked)} />
                </label>
                {kinds.clone()}
                <>{for specs().filter(|spec| spec.prominent).map(control)}</>
                <Sheet own={Popup::Options} open={props.popup} label={lang.word("input.options")} act={act.clone()}
                    class={classes!(specs().all(|spec| spec.prominent).then_some("narrow-only"))}>
                    {kinds}<>{for specs().map(control)}</>
                </Sheet>
            </div>
        </div>
    }
}

/// In a text of one line, Enter ends the typing, and adds no unseen symbol. Documents, messages and points take lines.
fn finish_on_enter(event: &KeyboardEvent) {
    if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
        event.prevent_default();
        dom::focus_lesson(event);
    }
}

fn picked(event: Event) -> Option<Action> {
    let picker: HtmlInputElement = event.target_dyn_into()?;
    let files = dom::files_in(&picker.files()?);
    // Otherwise picking the same file again would be no change.
    picker.set_value("");
    Some(Action::PickFiles(files))
}
