//! The row of lessons, with the controls for the whole page.

use yew::prelude::*;

use super::{
    action::{Action, Popup},
    app::App,
    dom::Maybe,
    marks,
    options::Menu,
};
use crate::{
    lesson::{
        LESSONS,
        option::{LANG, THEME},
    },
    message::Lang,
};

pub fn view(app: &App) -> Html {
    let (lang, act) = (app.lang(), &app.act);
    let tabs = LESSONS.map(|kind| {
        let is_current = kind.name == app.desk.kind.name;
        let onclick = act.maybe(move |_| (!is_current).then_some(Action::Switch(kind)));
        html! { <button aria-current={is_current.then_some("page")} {onclick}>{lang.word(&format!("{}.name", kind.name))}</button> }
    });
    let set_look =
        |name: &'static str| act.reform(move |value: &str| Action::SetLook(name.to_owned(), value.to_owned()));
    let themes = ["auto", "light", "dark"].map(|theme| (theme, lang.word(&format!("page.theme.{theme}")))).to_vec();
    let languages = Lang::ALL.map(|own| (own.code(), own.word("page.own-name"))).to_vec();
    html! {
        <div class="header">
            <span class="logo">{"bitwalk"}</span>
            <nav aria-label={lang.word("page.lessons")}>{for tabs}</nav>
            <div class="tools">
                <button class="wide-only" onclick={act.reform(|_| Action::Present(true))}>{lang.word("page.present")}</button>
                <button aria-haspopup="dialog" onclick={act.reform(|_| Action::Show(Some(Popup::Share)))}>{lang.word("share.title")}</button>
                <label class="button compact">
                    {marks::icon(marks::CONTRAST)}
                    <Menu label={lang.word("page.theme")} choices={themes} value={app.desk.looks.theme()} choose={set_look(THEME.name)} />
                </label>
                <label class="button compact">
                    <span aria-hidden="true">{lang.code().to_uppercase()}</span>
                    <Menu label={lang.word("page.language")} choices={languages} value={lang.code()} choose={set_look(LANG.name)} />
                </label>
            </div>
        </div>
    }
}
