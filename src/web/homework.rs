//! What the dialogs "Check my homework" and "Worksheets" hold.

use yew::prelude::*;

use super::{
    action::Action,
    app::App,
    dom,
    host::Host,
    marks,
    practice::{button, difficulty_menu},
};
use crate::{
    message::msg,
    player::engine::Export,
    practice::worksheet::{Batch, MOST_VARIANTS},
    text::glyph::excerpt,
};

pub fn check(app: &App) -> Html {
    let (lang, act, findings) = (app.lang(), &app.act, app.practice.findings.as_ref());
    let form = app.live().and_then(|shown| shown.asked.as_ref()?.homework.clone());
    let sentences = findings
        .iter()
        .flat_map(|findings| &findings.sentences)
        .map(|sentence| html! { <p>{marks::prose(sentence)}</p> });
    let options = findings.map(|findings| findings.options.clone()).filter(|options| !options.is_empty());
    html! {
        <div class="form">
            <p>{marks::prose(&lang.spans(&msg!("practice.homework.for", text = excerpt(&app.desk.input(), 60))))}</p>
            <label>{form}<textarea rows="5" spellcheck="false" autocapitalize="off" /></label>
            {button(lang.word("practice.check"), "main", act.reform(|event: MouseEvent| Action::CheckHomework(dom::fields_of_form(&event).concat())))}
            <div aria-live="polite">{for sentences}</div>
            {options.map(|options| button(lang.word("practice.homework.use"), "", act.reform(move |_| Action::SetOptions(options.clone())))).unwrap_or_default()}
        </div>
    }
}

pub fn worksheets(app: &App, host: &Host) -> Html {
    let (lang, host, difficulty, name) = (app.lang(), host.clone(), app.practice.difficulty, app.desk.kind.name);
    let save = app.act.reform(move |event: MouseEvent| {
        let fields = dom::fields_of_form(&event);
        let [count, first] = [(0, 4), (1, 1)].map(|(field, usual)| fields[field].parse::<u32>().unwrap_or(usual));
        let batch = Batch { first, count: count as usize, difficulty };
        Action::Export(
            format!("bitwalk-{name}-worksheets.html"),
            Export::Worksheets { batch, font_faces: host.font_faces() },
        )
    });
    let number = |key, most: usize, usual: &'static str| {
        html! { <label>{lang.word(key)}<input type="number" min="1" max={most.to_string()} placeholder={usual} /></label> }
    };
    html! {
        <div class="form">
            <p>{lang.word("practice.worksheets.about")}</p>
            {number("practice.worksheets.count", MOST_VARIANTS, "4")}
            {number("practice.worksheets.first", 999_999_999, "1")}
            <label>{lang.word("practice.difficulty")}{difficulty_menu(app)}</label>
            {button(lang.word("practice.worksheets.save"), "main", save)}
        </div>
    }
}
