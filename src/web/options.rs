//! The control for an option, built from its description.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::{
    action::Action,
    dom::{self, Maybe},
};
use crate::{
    lesson::option::{Accepts, Spec, TEXT},
    message::Lang,
    player::desk::Desk,
    text::table::Sheet,
};

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: &'static str,
    /// Each value with its wording.
    pub choices: Vec<(&'static str, &'static str)>,
    pub value: AttrValue,
    pub choose: Callback<&'static str>,
}

/// Keeps a menu on this value. Once the user has chosen, it no longer follows its options' `selected` attributes.
#[hook]
fn use_chosen(value: AttrValue) -> NodeRef {
    let menu = use_node_ref();
    let shown = menu.clone();
    use_effect(move || drop(shown.cast::<HtmlSelectElement>().inspect(|menu| menu.set_value(&value))));
    menu
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let (menu, choices) = (use_chosen(props.value.clone()), props.choices.clone());
    let onchange = props
        .choose
        .maybe(move |event: Event| choices.iter().map(|choice| choice.0).find(|&value| value == dom::value_of(&event)));
    html! {
        <select ref={menu} aria-label={props.label} {onchange}>
            {for props.choices.iter().map(|&(value, words)| html! { <option {value}>{words}</option> })}
        </select>
    }
}

#[derive(Properties, PartialEq)]
struct ColumnsProps {
    label: &'static str,
    /// The wording for no column.
    none: &'static str,
    columns: Vec<String>,
    value: AttrValue,
    set: Callback<String>,
}

#[component]
fn Columns(props: &ColumnsProps) -> Html {
    let menu = use_chosen(props.value.clone());
    html! {
        <select ref={menu} aria-label={props.label} onchange={props.set.reform(|event: Event| dom::value_of(&event))}>
            <option value="">{props.none}</option>
            {for props.columns.iter().map(|column| html! { <option value={column.clone()}>{column}</option> })}
        </select>
    }
}

#[derive(Properties, PartialEq)]
struct NumberProps {
    least: usize,
    most: usize,
    value: AttrValue,
    set: Callback<String>,
}

/// An emptied box stays empty while the user types, and shows the default once they leave it.
#[component]
fn Number(props: &NumberProps) -> Html {
    let is_emptied = use_state_eq(|| false);
    let (on_input, on_blur) = (is_emptied.setter(), is_emptied.setter());
    let oninput = props.set.reform(move |event: InputEvent| {
        on_input.set(dom::value_of(&event).is_empty());
        dom::value_of(&event)
    });
    let value = if *is_emptied { AttrValue::default() } else { props.value.clone() };
    html! {
        <input type="number" inputmode="numeric" min={props.least.to_string()} max={props.most.to_string()} {value} {oninput}
            onblur={move |_| on_blur.set(false)} />
    }
}

/// `chosen` has the values that the lesson chose for options that were not given.
pub fn control(
    spec: &'static Spec,
    desk: &Desk,
    chosen: &[(String, usize)],
    lang: Lang,
    act: &Callback<Action>,
) -> Html {
    let (label, given) = (lang.word(&format!("option.{}", spec.name)), desk.get(spec.name));
    let set = act.reform(move |value: String| Action::Set(spec.name, value));
    let field = match spec.accepts {
        Accepts::Choice(choices) => {
            let value = given.unwrap_or(choices[0]).to_owned();
            let choices: Vec<_> =
                choices.iter().map(|&choice| (choice, lang.word(&format!("option.{}.{choice}", spec.name)))).collect();
            html! { <Menu {label} {choices} {value} choose={set.reform(str::to_owned)} /> }
        }
        Accepts::Whole { least, most, default } => {
            let is_overridden = desk
                .kind
                .options
                .iter()
                .any(|other| other.overrides.contains(&spec.name) && desk.get(other.name).is_some());
            let chosen = chosen.iter().find(|(name, _)| name == spec.name).map(|(_, value)| value.to_string());
            let given = given.map(str::to_owned);
            let value = if is_overridden { chosen.or(given) } else { given.or(chosen) }
                .or(default.map(|value| value.to_string()));
            html! { <Number {least} {most} value={value.unwrap_or_default()} {set} /> }
        }
        Accepts::Column => {
            let columns = Sheet::start_of(desk.get(TEXT.name).unwrap_or_default()).columns;
            if given.is_none() && (columns.len() < 2 || desk.input_name() != TEXT.name) {
                return Html::default();
            }
            let none = lang.word(&format!("option.{}.none", spec.name));
            html! { <Columns {label} {none} {columns} value={given.unwrap_or_default().to_owned()} {set} /> }
        }
        Accepts::Passage => html! {
            <textarea rows="3" spellcheck="false" autocapitalize="off" placeholder={lang.word(&format!("option.{}.hint", spec.name))}
                value={given.unwrap_or_default().to_owned()} oninput={set.reform(|event: InputEvent| dom::value_of(&event))} />
        },
        Accepts::Text => html! {
            <input type="text" spellcheck="false" autocapitalize="off" placeholder={lang.word(&format!("option.{}.hint", spec.name))}
                value={given.unwrap_or_default().to_owned()} oninput={set.reform(|event: InputEvent| dom::value_of(&event))} />
        },
    };
    let is_menu = matches!(spec.accepts, Accepts::Choice(_));
    html! {
        <label key={spec.name} class={classes!("option", format!("for-{}", spec.name), spec.prominent.then_some("prominent"), is_menu.then_some("menu"))}>
            <span>{label}</span>{field}
        </label>
    }
}
