//! The row of lessons, with the controls for the whole page.

use yew::prelude::*;

use super::{
    action::{Action, Popup},
    app::App,
    marks,
    options::Menu,
};
use crate::{
    lesson::{
        Kind, LESSONS,
        option::{LANG, MODE, THEME},
    },
    message::Lang,
};

/// How many lessons have a tab of their own.
const TABS: usize = 4;

pub fn view(app: &App) -> Html {
    let (lang, act) = (app.lang(), &app.act);
    let (tabs, more) = LESSONS.split_at(TABS);
    let word = |kind: &Kind, part: &str| lang.word(&format!("{}.{part}", kind.name));
    let button = |kind: &'static Kind| {
        let is_current = kind.name == app.desk.kind.name;
        let onclick = act.reform(move |_| if is_current { Action::Show(None) } else { Action::Switch(kind) });
        html! { <button aria-current={is_current.then_some("page")} {onclick}>{word(kind, "name")}</button> }
    };
    let among_more = more.iter().find(|kind| kind.name == app.desk.kind.name);
    let set_look =
        |name: &'static str| act.reform(move |value: &str| Action::SetLook(name.to_owned(), value.to_owned()));
    let themes = ["auto", "light", "dark"].map(|theme| (theme, lang.word(&format!("page.theme.{theme}")))).to_vec();
    let languages = Lang::ALL.map(|own| (own.code(), own.own_name())).to_vec();
    html! {
        <div class="header">
            <span class="logo">{"bitwalk"}</span>
            <nav aria-label={lang.word("page.lessons")}>
                <>{for tabs.iter().map(|kind| button(kind))}</>
                <button aria-haspopup="dialog" aria-current={among_more.map(|_| "page")} onclick={act.reform(|_| Action::Show(Some(Popup::Lessons)))}>
                    {among_more.map_or(lang.word("page.more"), |kind| word(kind, "name"))}{marks::icon(marks::CARET)}
                </button>
            </nav>
            <div class="tools">
                if !app.desk.is_practice() {
                    <button onclick={act.reform(|_| Action::SetLook(MODE.name.to_owned(), "practice".to_owned()))}>{lang.word("practice.start")}</button>
                }
                <button class="wide-only" onclick={act.reform(|_| Action::Present(true))}>{lang.word("page.present")}</button>
                <button aria-haspopup="dialog" onclick={act.reform(|_| Action::Show(Some(Popup::Share)))}>{lang.word("share.title")}</button>
                <label class="button compact">
                    {marks::icon(marks::CONTRAST)}
                    <Menu label={lang.word("page.theme")} choices={themes} value={app.desk.looks.theme()} choose={set_look(THEME.name)} />
                </label>
                <label class="button compact">
                    <span aria-hidden="true">{lang.code().to_ascii_uppercase()}</span>
                    <Menu label={lang.word("page.language")} choices={languages} value={lang.code()} choose={set_look(LANG.name)} />
                </label>
            </div>
        </div>
    }
}
