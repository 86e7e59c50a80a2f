//! What holds the lessons together: the map, the glossary, and the way on from a lesson's last step.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    app::App,
    dom::Maybe,
    marks,
    practice::button,
};
use crate::{
    lesson::{Kind, course},
    message::{Lang, Span, msg},
    player::glossary,
};

/// One line a lesson: its name, the path of its picture's outlines, and that of its highlight.
const PICTURES: &str = include_str!("../../static/pictures.txt");

fn picture(kind: &Kind) -> Html {
    let paths = PICTURES.lines().find_map(|line| line.strip_prefix(kind.name)?.strip_prefix(" | ")?.split_once(" | "));
    let (outlines, highlight) = paths.unwrap_or_default();
    html! { <svg viewBox="0 0 60 44" aria-hidden="true"><path class="stroke-source" d={outlines} /><path class="stroke-now" d={highlight} /></svg> }
}

pub fn map(app: &App) -> Html {
    let (lang, act) = (app.lang(), &app.act);
    let card = |name: &&str| {
        let (kind, number) = (Kind::named(name)?, course::in_order().position(|kind| kind.name == *name)? + 1);
        let (is_current, word) = (kind.name == app.desk.kind.name, |part| lang.word(&format!("{name}.{part}")));
        let onclick = act.reform(move |_| if is_current { Action::Show(None) } else { Action::Switch(kind) });
        Some(html! {
            <button aria-current={is_current.then_some("page")} {onclick}>
                {picture(kind)}<span><b>{format!("{number}. {}", word("title"))}</b>{word("question")}</span>
            </button>
        })
    };
    let part = |(name, lessons): (&str, &[&str])| {
        html! { <div><h3>{lang.word(&format!("course.{name}"))}</h3>{for lessons.iter().filter_map(card)}</div> }
    };
    html! {
        <div class="map">
            {for course::PARTS.map(part)}
            {button(lang.word("glossary"), "", act.reform(|_| Action::Show(Some(Popup::Glossary(None)))))}
        </div>
    }
}

/// All the terms. One that was asked for comes first.
pub fn glossary(lang: Lang, asked: Option<usize>) -> Html {
    let entry = |term: usize| {
        let [title, _, meaning] = glossary::entry(lang, term);
        html! { <p class={(asked == Some(term)).then_some("asked")}><b>{title}{". "}</b>{meaning}</p> }
    };
    let others = (0..glossary::TERMS.len()).filter(|&term| asked != Some(term));
    html! { <div class="glossary" tabindex="0" role="group" aria-label={lang.word("glossary")}>{for asked.into_iter().chain(others).map(entry)}</div> }
}

/// A narration, in which the first term of the glossary is a link to it.
pub fn linked(spans: &[Span], lang: Lang, act: &Callback<Action>) -> Html {
    let found = spans
        .iter()
        .enumerate()
        .filter(|(_, span)| !span.mono)
        .find_map(|(nth, span)| Some((nth, glossary::find(lang, &span.text)?)));
    let Some((nth, (term, place))) = found else { return marks::prose(spans) };
    let (text, onclick) = (&spans[nth].text, act.reform(move |_| Action::Show(Some(Popup::Glossary(Some(term))))));
    let onkeydown = act.maybe(|event: KeyboardEvent| {
        let link = event.target_dyn_into::<HtmlElement>().filter(|_| event.key() == "Enter")?;
        event.prevent_default();
        link.click();
        None
    });
    html! {
        <>
            {marks::prose(&spans[..nth])}{&text[..place.start]}
            <span class="term" role="link" tabindex="0" {onclick} {onkeydown}>{&text[place.clone()]}</span>
            {&text[place.end..]}{marks::prose(&spans[nth + 1..])}
        </>
    }
}

/// Something to try. Only the whole page points to the next lesson, since an embed is its author's choice.
pub fn afterword(app: &App, suggestion: &str, points_on: bool) -> Html {
    let (lang, act) = (app.lang(), &app.act);
    let onward = match course::after(app.desk.kind) {
        Some(next) => {
            let words = lang.say(&msg!("course.next", name = lang.word(&format!("{}.name", next.name))));
            button(&words, "main", act.reform(move |_| Action::Switch(next)))
        }
        None => button(lang.word("course.map"), "main", act.reform(|_| Action::Show(Some(Popup::Lessons)))),
    };
    html! { <div class="afterword"><p><b>{lang.word("course.try")}{" "}</b>{suggestion}</p>{points_on.then_some(onward)}</div> }
}
